//! Tests of the list of the j, against Algorithm 1 and against PARI/GP.

use std::collections::BTreeMap;

use super::{stepper::Twist, *};
use crate::{
    arith::{forms::Form, is_prime, prime_at_least, primes_in},
    curves::algorithm1::{self, Reduction, tests::set_of},
    method::{Bounds, Discriminant},
    proof, reference,
};

pub(in crate::curves) fn h(p: Prime) -> u64 {
    proof::prove(p).unwrap().h()
}

pub(in crate::curves) fn walked(p: Prime) -> Vec<Entry> {
    list(p, h(p), |_| ControlFlow::Continue(())).unwrap_or_else(|error| panic!("p = {p}: {error}"))
}

fn assert_equals_algorithm_1(p: Prime) {
    let expected = Vec::from_iter(set_of(p));
    let sources = |key: FormKey| [key.d()].into_iter().chain(key.paired_d(p)).collect();
    let found: Vec<_> = walked(p)
        .iter()
        .map(|entry| (entry.j, sources(entry.key)))
        .collect();
    assert_eq!(found, expected, "p = {p}");
}

fn assert_has_the_sums_of(row: &reference::Row) {
    let p = row.prime().get();
    let entries = walked(row.prime());
    let sum = |power| {
        entries
            .iter()
            .map(|entry| u128::from(entry.j).pow(power) % p)
            .sum::<u128>()
            % p
    };
    assert_eq!(
        [entries.len() as u64, sum(1) as u64, sum(2) as u64],
        ["count", "sum_mod_p", "sum_of_squares_mod_p"].map(|column| row.number(column)),
        "p = {p}"
    );
}

#[test]
fn equals_algorithm_1_below_3000() {
    for p in primes_in(5..=3000) {
        assert_equals_algorithm_1(p);
    }
}

#[test]
#[ignore = "slow"]
fn equals_algorithm_1_below_20000() {
    for p in primes_in(3000..=20_000) {
        assert_equals_algorithm_1(p);
    }
}

#[test]
#[ignore = "slow"]
fn equals_algorithm_1_for_a_sample_up_to_ten_million() {
    let mut random = fastrand::Rng::with_seed(21);
    for (size, count) in [(100_000, 10), (1_000_000, 2), (10_000_000, 1)] {
        for residue in [1, 3, 5, 7] {
            for _ in 0..count {
                let mut primes = primes_in(random.u128(size / 2..size * 9 / 10)..=size);
                assert_equals_algorithm_1(primes.find(|p| p.modulo(8) == residue).unwrap());
            }
        }
    }
}

fn is_quick(row: &reference::Row) -> bool {
    row.number("count") < 200_000 && row.number("least_odd_split_prime") < 50
}

#[test]
fn has_the_sums_of_paris_list() {
    for row in reference::rows("spines").filter(is_quick) {
        assert_has_the_sums_of(&row);
    }
}

#[test]
#[ignore = "slow"]
fn has_the_sums_of_paris_longer_lists() {
    for row in reference::rows("spines").filter(|row| !is_quick(row)) {
        assert_has_the_sums_of(&row);
    }
}

/// The sums above would not show a j with the wrong form, and a wrong direction gives nearly every
/// j one.
fn assert_has_the_roots_of_the_first_polynomials(p: Prime, limit: u64) {
    let mut found: BTreeMap<Discriminant, Vec<u64>> = BTreeMap::new();
    for entry in walked(p) {
        found.entry(entry.key.d()).or_default().push(entry.j);
    }
    let last = limit.min(Bounds::of(p).before_pairing_zone);
    for d in algorithm1::discriminants(p).take_while(|d| d.abs() <= last) {
        assert_eq!(
            found.remove(&d).unwrap_or_default(),
            Reduction::new(p, d).unwrap().roots,
            "p = {p}, D = {d}"
        );
    }
}

#[test]
fn large_primes_have_the_roots_of_their_first_polynomials() {
    let not_cyclic = reference::rows("class-groups").filter(|row| row.numbers("group").len() > 1);
    let mut primes: Vec<Prime> = not_cyclic
        .map(|row| row.prime())
        .filter(|p| p.get() < 1 << 34)
        .collect();
    primes.extend(primes_in(100_000_000..=100_000_400));
    // If 3^k is a norm, the cycles of degree 3 are short. If 5·3^k is, the lanes run into one
    // another at once.
    for norm in [1, 4, 5, 20]
        .into_iter()
        .flat_map(|factor| [15, 17].map(|k| factor * 3u128.pow(k)))
    {
        primes.extend((1..).filter_map(|x| Prime::new(norm - x * x).ok()).take(2));
    }
    for p in primes {
        assert_has_the_roots_of_the_first_polynomials(p, 200);
    }
}

/// The least odd primes that split are 127 and 131.
#[test]
#[ignore = "slow"]
fn a_prime_with_no_small_split_prime_has_them_too() {
    assert_has_the_roots_of_the_first_polynomials(Prime::new(52_947_440_683).unwrap(), 1000);
}

/// The cycle is that of `tests/data/cycles.csv`. It passes j = 514 ≡ 1728, where a step cannot tell
/// the level from j.
#[test]
fn single_steps_go_twice_round_a_cycle_of_each_level() {
    let p = Prime::new(607).unwrap();
    let rows: Vec<_> = reference::rows("cycles")
        .filter(|row| row.prime() == p)
        .collect();
    assert_eq!(rows.len(), 2);
    for row in rows {
        let level = if row.text("level") == "surface" {
            Level::Surface
        } else {
            Level::Floor
        };
        let direction = Direction::all(p, level)
            .find(|direction| direction.degree == row.number("l"))
            .unwrap();
        let mut stepper = Stepper::new(Field::of(p));
        let mut position = start::start(p, level, &[], &mut stepper).unwrap();
        for j in row.numbers("j").repeat(2) {
            assert_eq!(position.j, j);
            // Forgetting the equation makes each doubtful step work it out anew.
            if let Twist::Reached { equation, .. } = &mut position.twist {
                *equation = None;
            }
            position = stepper.step(position, direction).unwrap();
        }
    }
}

#[test]
fn forms_and_orders_match_the_reference() {
    let rows: Vec<_> = reference::rows("curves").collect();
    for rows in rows.chunk_by(|a, b| a.text("p") == b.text("p")) {
        let p = rows[0].prime();
        let columns = |entry: &Entry| {
            let form = entry.key.form(p);
            [
                entry.j,
                form.a as u64,
                form.b as u64,
                form.c as u64,
                Orders::new(p, 0).of(form).q,
            ]
        };
        let expected: Vec<_> = rows
            .iter()
            .map(|row| ["j", "a", "b", "c", "q"].map(|column| row.number(column)))
            .collect();
        assert_eq!(
            walked(p).iter().map(columns).collect::<Vec<_>>(),
            expected,
            "p = {p}"
        );
    }
}

#[test]
fn each_j_is_a_root_of_the_class_polynomial_of_its_order() {
    for p in primes_in(5..=101) {
        for Entry { j, key } in walked(p) {
            let form = key.form(p);
            let q = Orders::new(p, 0).of(form).q;
            let n = if Level::of(form) == Level::Floor {
                q
            } else {
                4 * q
            };
            assert!(
                Reduction::new(p, Discriminant::new(n).unwrap())
                    .unwrap()
                    .roots
                    .contains(&j)
            );
        }
    }
}

#[test]
fn q_and_r_equal_those_found_by_trying_everything() {
    for p in primes_in(5..=400).chain((0..4).filter_map(|i| prime_at_least(1_000_000 + 35 * i))) {
        let entries = walked(p);
        let with_table = Orders::new(p, entries.len());
        let without = Orders::new(p, 0);
        for form in entries.iter().map(|entry| entry.key.form(p)) {
            let Form { a, b, c } = form;
            let order = with_table.of(form);
            let values = (0..=40)
                .flat_map(|y| (-150..=150).map(move |x| a * x * x + b * x * y + c as i64 * y * y));
            let values = values
                .map(|value| value as u128)
                .filter(|&q| q % 8 == 3 && q <= order.q.into());
            let q = values
                .filter(|&q| q != p.get() && is_prime(q))
                .min()
                .unwrap();
            let modulus = if form.discriminant() == -(p.get() as i128) {
                4 * q
            } else {
                q
            };
            let r = (1..)
                .find(|r| (r * r + p.get()).is_multiple_of(modulus))
                .unwrap();
            let expected = Order {
                q: q as u64,
                r: r as u64,
            };
            assert_eq!(
                [order, without.of(form), without.of(form.inverse())],
                [expected; 3],
                "p = {p}, {form:?}"
            );
        }
    }
}

#[test]
fn a_list_that_disagrees_with_the_class_number_is_refused() {
    let p = Prime::new(607).unwrap();
    for h in [11, 15] {
        let refusal = WalkError::WrongCount {
            found: 13,
            expected: h as usize,
        };
        assert_eq!(list(p, h, |_| ControlFlow::Continue(())), Err(refusal));
    }
}

#[test]
fn a_j_with_two_forms_and_a_form_with_two_j_are_refused() {
    let entries = walked(Prime::new(607).unwrap());
    let with = |extra: Entry| verified([&entries[..], &[extra]].concat(), 13);
    assert_eq!(with(entries[3]), Ok(entries.clone()));
    assert_eq!(
        with(Entry {
            j: entries[4].j,
            ..entries[3]
        }),
        Err(WalkError::Repeated { j: entries[4].j })
    );
    assert_eq!(
        with(Entry { j: 1, ..entries[3] }),
        Err(WalkError::WrongCount {
            found: 14,
            expected: 13
        })
    );
}

#[test]
fn progress_rises_to_the_end_and_can_stop_the_walk() {
    let p = Prime::new(99_999_989).unwrap();
    let mut shares = Vec::new();
    let listed = list(p, h(p), |share| {
        shares.push(share);
        ControlFlow::Continue(())
    });
    assert!(
        listed.is_ok() && shares.is_sorted() && shares[0] < 0.01 && shares.last() == Some(&1.0)
    );
    let stopping = |share| {
        if share < 0.5 {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    };
    assert_eq!(list(p, h(p), stopping), Err(WalkError::Stopped));
}
