//! Tests of the sieve on every instruction set, against reference values and the readable version.

use super::*;
use crate::{
    arith::{prime_at_most, primes_up_to},
    method::steps,
    reference,
};

fn assert_equals_readable_version(p: Prime, span: Span) {
    let readable: Vec<_> = steps(p, span.after + 1..=span.last).collect();
    let pairings: Vec<Pairing> = readable.iter().flat_map(|step| step.pairings()).collect();
    let expected: Tally = readable.into_iter().collect();
    let mut sieve = Sieve::new(p);
    let scratch = &mut Scratch::default();
    for set in InstructionSet::available() {
        sieve.instructions = set;
        let context = format!("{set}, p = {p}, {span:?}");
        assert_eq!(
            sieve.tally(span, Detail::AllOutcomes, scratch),
            expected,
            "{context}"
        );
        assert_eq!(
            sieve.tally(span, Detail::SplitOnly, scratch),
            Tally {
                inert: None,
                ..expected
            },
            "{context}"
        );
        assert_eq!(sieve.pairings(span, scratch), pairings, "{context}");
    }
}

#[test]
fn matches_the_reference_windows() {
    let rows: Vec<_> = reference::rows("windows").collect();
    for rows in rows.chunk_by(|a, b| a.text("p") == b.text("p")) {
        let mut sieve = Sieve::new(rows[0].prime());
        for (row, set) in rows.iter().flat_map(|row| {
            InstructionSet::available()
                .into_iter()
                .map(move |set| (row, set))
        }) {
            sieve.instructions = set;
            let span = Span {
                after: row.number("from") - 1,
                last: row.number("to"),
            };
            let tally = sieve.tally(span, Detail::SplitOnly, &mut Scratch::default());
            assert_eq!(
                (tally.s(), tally.t()),
                (row.number("s"), row.number("t")),
                "{set}, {span:?}"
            );
        }
    }
}

#[test]
fn equals_the_readable_version_for_every_small_prime() {
    for p in primes_up_to(6000)
        .into_iter()
        .map(|p| Prime::new(p.into()).unwrap())
    {
        assert_equals_readable_version(p, Bounds::of(p).all());
    }
}

#[test]
fn equals_the_readable_version_over_several_segments() {
    let p = Prime::new(100_000_000_063).unwrap();
    assert_equals_readable_version(p, Bounds::of(p).all());
}

#[test]
fn equals_the_readable_version_at_extreme_discriminants() {
    // A power of two, of an odd prime, a prime square past 2^32 times 4, and the most odd primes.
    for n in [
        1u64 << 41,
        3u64.pow(25),
        4 * 65_537 * 65_537,
        32 * 100_280_245_065,
        1 << 31,
        1 << 33,
    ] {
        // The first prime that puts n in the pairing zone and makes it split.
        let candidates = std::iter::successors(prime_at_most(u128::from(n).pow(2) / 5), |p| {
            prime_at_most(p.get() - 1)
        });
        let p = candidates
            .take(1 << 20)
            .find(|&p| steps(p, n..=n).any(|step| step.roots() > 0))
            .unwrap();
        assert_equals_readable_version(
            p,
            Span {
                after: n - 50,
                last: n + 50,
            },
        );
    }
}

#[test]
fn equals_the_readable_version_on_random_ranges() {
    let mut random = fastrand::Rng::with_seed(2101);
    for _ in 0..160 {
        let bits = random.u32(4..=81);
        let p = prime_at_most(random.u128(1 << (bits - 1)..1 << bits)).unwrap();
        let bounds = Bounds::of(p);
        let zone = Bounds::of(p).zone();
        let after = match random.u8(0..3) {
            0 => random.u64(..bounds.last()),
            1 => zone.after.saturating_sub(random.u64(..2000)),
            _ => random.u64(zone.after..=zone.last),
        };
        assert_equals_readable_version(
            p,
            Span {
                after,
                last: (after + random.u64(..3000)).min(bounds.last()),
            },
        );
    }
}
