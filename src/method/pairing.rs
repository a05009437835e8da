//! Pairings, which are the roots that two class polynomials share: step 5 of Algorithm 3, and
//! Theorem 8.

use super::Discriminant;
use crate::arith::{Prime, PrimePower, roots::sqrts_mod};

/// Discriminants with D₁·D₂ − x² = 4p and |D₁| < |D₂|: their class polynomials share one root mod
/// p.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pairing {
    /// The earlier discriminant.
    pub d1: Discriminant,
    /// The discriminant at which the pairing is found.
    pub d2: Discriminant,
    /// The integer x ≥ 0.
    pub x: u64,
}

impl Pairing {
    /// The pairing that |D₂| = `n` and `x` are known to give.
    pub(crate) fn new(p: Prime, n: u64, x: u64) -> Self {
        Self {
            d1: Discriminant::at_least(cofactor(p, n, x) as u64),
            d2: Discriminant::at_least(n),
            x,
        }
    }
}

/// M = (x² + 4p)/N.
pub(crate) fn cofactor(p: Prime, n: u64, x: u64) -> u128 {
    (u128::from(x).pow(2) + 4 * p.get()) / u128::from(n)
}

/// A solution of x² + 4p = N·M.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Solution {
    pub x: u64,
    pub m: u128,
    pub verdict: Verdict,
}

/// Whether a solution is a pairing, or else the condition it fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    /// −M is this discriminant, and M < N.
    Pairs(Discriminant),
    /// M ≢ 0, 3 (mod 4).
    NotADiscriminant,
    /// M ≥ N.
    NotSmaller,
}

/// The solutions with 0 ≤ x ≤ N/2, by increasing x. The others are N − x and give a larger M.
///
/// The paper also asks for M > √(3p). That always holds, as M ≥ 4p/N and N < 4√(p/3).
pub(crate) fn solutions(p: Prime, d: Discriminant, factors: &[PrimePower]) -> Vec<Solution> {
    let n = d.abs();
    let judge = |x: u64| {
        let m = cofactor(p, n, x);
        let verdict = match m % 4 {
            1 | 2 => Verdict::NotADiscriminant,
            _ if m >= n.into() => Verdict::NotSmaller,
            _ => Verdict::Pairs(Discriminant::at_least(m as u64)),
        };
        Solution { x, m, verdict }
    };
    let minus_4p = p.minus_four_times_modulo(n);
    sqrts_mod(minus_4p, factors)
        .into_iter()
        .filter(|&x| 2 * x <= n)
        .map(judge)
        .collect()
}
