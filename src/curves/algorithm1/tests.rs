//! Tests of the paper's theorems against real class polynomials.

use super::*;
use crate::{
    arith::{primes_in, symbols::jacobi},
    curves::algorithm2,
    method::{Step, Tally, steps},
    reference,
};

pub(in crate::curves) fn set_of(p: Prime) -> SupersingularSet {
    supersingular_set(p, NonZeroUsize::MIN, |_| {}).unwrap()
}

#[test]
fn finds_the_reference_j_invariants() {
    for row in reference::rows("j-invariants") {
        let found: Vec<String> = set_of(row.prime()).keys().map(u64::to_string).collect();
        assert_eq!(found.join(" "), row.text("j"), "p = {}", row.prime());
    }
}

#[test]
fn finds_the_roots_of_every_step_for_607() {
    let p = Prime::new(607).unwrap();
    let rows: Vec<_> = reference::rows("steps-607").collect();
    assert_eq!(rows.len(), steps(p, ..).count());
    for (row, step) in rows.iter().zip(steps(p, ..)) {
        let roots = if step.legendre == -1 {
            Reduction::new(p, step.d).unwrap().roots
        } else {
            Vec::new()
        };
        assert_eq!(roots, row.numbers("j"), "D = {}", step.d);
    }
}

#[test]
fn the_three_algorithms_agree_up_to_2000() {
    for p in primes_in(5..=2000) {
        let third: Tally = steps(p, ..).collect();
        assert_eq!(
            algorithm2::totals(p, |_| {}),
            algorithm2::Totals {
                s: third.s(),
                t: third.t()
            },
            "p = {p}"
        );
        assert_eq!(set_of(p).len() as u64, third.supersingular(), "p = {p}");
    }
}

#[test]
fn theorem_5_a_polynomial_has_two_to_the_mu_minus_one_roots_or_none() {
    for p in primes_in(5..=1000).chain(Prime::new(100_003)) {
        for d in discriminants(p) {
            let roots = Reduction::new(p, d).unwrap().roots;
            assert_eq!(
                roots.len() as u64,
                Step::new(p, d).roots(),
                "p = {p}, D = {d}"
            );
        }
    }
}

#[test]
fn theorems_8_and_9_roots_are_shared_by_pairings_and_never_by_three() {
    for p in primes_in(5..=1000).chain(Prime::new(100_003)) {
        let set = set_of(p);
        let mut sharing: Vec<_> = set.into_values().filter(|s| s.len() > 1).collect();
        let mut paired = Vec::new();
        for step in steps(p, ..) {
            paired.extend(step.pairings().map(|pairing| vec![pairing.d1, pairing.d2]));
        }
        sharing.sort();
        paired.sort();
        assert_eq!(sharing, paired, "p = {p}");
    }
}

#[test]
fn the_listed_j_are_those_of_curves_with_p_plus_one_points() {
    for p in primes_in(5..=400) {
        let q = p.get() as u64;
        let has_trace_zero = |&j: &u64| {
            let k = (1728 + q * q * q * q * q - j) % q;
            let (a, b) = match (j, k) {
                (0, _) => (0, 1),
                (_, 0) => (1, 0),
                _ => (3 * j * k % q, 2 * j * k * k % q),
            };
            (0..q)
                .map(|x| i64::from(jacobi((x * x * x + a * x + b) % q, q)))
                .sum::<i64>()
                == 0
        };
        let listed: Vec<u64> = set_of(p).into_keys().collect();
        assert_eq!(
            listed,
            (0..q).filter(has_trace_zero).collect::<Vec<_>>(),
            "p = {p}"
        );
    }
}
