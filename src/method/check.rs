//! The lighter check of an answer, for where `proof` would cost more than the count. It is strong
//! evidence, not a proof.
//!
//! The order of every class divides h, which catches almost any wrong number but a multiple of h.
//! The class number formula, with its Euler product cut short, catches the multiples.

use std::{
    f64::consts::{PI, SQRT_2},
    sync::LazyLock,
};

use crate::arith::{
    Prime,
    forms::{Form, field_discriminant},
    primes_up_to,
    symbols::kronecker,
};

/// The primes of the Euler product. They are few, because a small p is counted in microseconds and
/// the check must not cost more.
static PRIMES: LazyLock<Vec<u64>> = LazyLock::new(|| primes_up_to(223));

/// A computed class number failed the independent check: a fault in the program, the machine or
/// stored results.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("CHECK FAILED for p = {p}: {reason}. The result is wrong and must not be used")]
pub struct CheckError {
    p: Prime,
    reason: String,
}

impl CheckError {
    pub(super) fn disagreement(p: Prime, counted: u64, proven: u64) -> Self {
        Self {
            p,
            reason: format!(
                "the count gives h = {counted}, but the class group has order {proven}"
            ),
        }
    }

    pub(crate) fn no_such_group(p: Prime, counted: u64) -> Self {
        Self {
            p,
            reason: format!(
                "the count gives h = {counted}, but the forms make no group of that order"
            ),
        }
    }

    pub(super) fn odd_count(p: Prime, count: u64) -> Self {
        Self {
            p,
            reason: format!(
                "the count of j-invariants is {count}, but must be even for p ≡ 3 (mod 8)"
            ),
        }
    }
}

/// Checks that `h` behaves as the class number of Q(√−p) must.
pub(crate) fn check(p: Prime, h: u64) -> Result<(), CheckError> {
    let d = field_discriminant(p);
    let fail = |reason| Err(CheckError { p, reason });
    let approximation = euler_product(d, &PRIMES);
    // √2 lies halfway between h and 2h, and over ten standard deviations out for the factors left
    // off.
    if !(1.0 / SQRT_2..SQRT_2).contains(&(h as f64 / approximation)) {
        return fail(format!(
            "h = {h} is far from the Euler product, which gives about {approximation:.0}"
        ));
    }
    let prime_forms = PRIMES[1..].iter().filter_map(|&q| Form::of_prime(d, q));
    // A principal form would pass any h. If the first few dozen are all principal, h is 1.
    let mut witnesses = prime_forms
        .take(24)
        .filter(|form| !form.is_identity())
        .take(2);
    match witnesses.find(|form| !form.pow(h).is_identity()) {
        Some(Form { a, b, c }) => fail(format!(
            "the form ({a}, {b}, {c}) to the power h = {h} is not the identity"
        )),
        None => Ok(()),
    }
}

/// (w/2)·(√|d|/π)·∏(1 − (d/q)/q)⁻¹, where w counts the units.
fn euler_product(d: i128, primes: &[u64]) -> f64 {
    let half_units = if d == -3 { 3.0 } else { 1.0 };
    let product: f64 = primes
        .iter()
        .map(|&q| q as f64 / (q as f64 - f64::from(kronecker(d, q))))
        .product();
    half_units * (-d as f64).sqrt() / PI * product
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{arith::forms::reduced_forms, method::ClassNumber, reference};

    fn accepts_only(p: Prime, h: u64) {
        assert_eq!(check(p, h), Ok(()));
        for wrong in [h - 1, h + 1, 2 * h, 3 * h, h / 2] {
            assert!(
                check(p, wrong).is_err(),
                "accepted {wrong} for p = {p}, where h = {h}"
            );
        }
    }

    #[test]
    fn accepts_the_reference_values_and_rejects_their_neighbours() {
        for row in reference::rows("large-class-numbers").chain(reference::rows("class-numbers")) {
            accepts_only(row.prime(), row.number("h"));
        }
    }

    #[test]
    fn tells_right_from_wrong_for_every_small_prime() {
        for p in primes_up_to(12_000)
            .into_iter()
            .map(|p| Prime::new(p.into()).unwrap())
        {
            accepts_only(p, reduced_forms(-field_discriminant(p) as u64).len() as u64);
        }
    }

    #[test]
    fn rejects_the_two_wrong_entries_of_the_papers_table() {
        for (p, printed) in [
            (100_000_000_000_099, 1981515),
            (1_000_000_000_009_867, 4921593),
        ] {
            assert!(check(Prime::new(p).unwrap(), printed).is_err());
        }
    }

    #[test]
    fn a_wrong_count_fails_against_the_proof_even_where_it_is_a_multiple_of_every_order() {
        // The group of 4027 is 3 × 3, so every form has the identity as its 12th power.
        let message = ClassNumber::from_totals(Prime::new(4027).unwrap(), 24, 0)
            .unwrap_err()
            .to_string();
        assert!(
            message.starts_with("CHECK FAILED") && message.contains("has order 9"),
            "{message}"
        );
    }

    #[test]
    fn rejects_an_odd_count_that_would_round_to_the_right_h() {
        let p = Prime::new(100_000_000_283).unwrap();
        assert_eq!(
            ClassNumber::from_totals(p, 195826, 18132).map(|answer| answer.h()),
            Ok(88847)
        );
        assert!(ClassNumber::from_totals(p, 195825, 18132).is_err());
    }
}
