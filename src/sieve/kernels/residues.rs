//! Modular quotients and square roots in lanes, by methods in which no lane branches.

use fearless_simd::{Simd, dispatch};

use super::{
    InstructionSet,
    rings::{Lanes, Rings},
};
use crate::arith::Prime;

/// How a square root is taken modulo a prime q.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::sieve) enum RootFormula {
    /// q ≡ 3 (mod 4): one power.
    Lagrange,
    /// q ≡ 5 (mod 8): one power.
    Atkin,
    /// q ≡ 1 (mod 8): a Lucas sequence, which works for about half of all attempts.
    Mueller,
}

impl RootFormula {
    pub const ALL: [Self; 3] = [Self::Lagrange, Self::Atkin, Self::Mueller];

    #[inline(always)]
    pub fn for_prime(q: u64) -> Self {
        match q % 8 {
            1 => Self::Mueller,
            5 => Self::Atkin,
            _ => Self::Lagrange,
        }
    }
}

/// `dividend`/`divisor` mod `modulus`.
pub(in crate::sieve) fn quotients(
    set: InstructionSet,
    dividend: &Lanes,
    divisor: &Lanes,
    modulus: &Lanes,
) -> Lanes {
    dispatch!(set.level(), simd => {
        let rings = Rings::new(simd, modulus);
        let inverse = rings.inverse(&rings.enter(divisor));
        rings.leave(&rings.mul(&rings.enter(dividend), &inverse))
    })
}

/// ±√(−4p)/`divisor` modulo the primes `q`, or 0 in a lane where the formula failed.
///
/// Only `Mueller` can fail, and it may succeed with another `attempt`, counted from 1.
pub(in crate::sieve) fn root_quotients(
    set: InstructionSet,
    formula: RootFormula,
    p: Prime,
    divisor: &Lanes,
    q: &Lanes,
    attempt: &Lanes,
) -> Lanes {
    dispatch!(set.level(), simd => {
        root_quotients_in(&Rings::new(simd, q), formula, p, divisor, q, attempt)
    })
}

/// With a = −4p and u = a·divisor², the wanted number is a/√u. One power gives 1/√u.
#[inline(always)]
fn root_quotients_in(
    rings: &Rings<impl Simd>,
    formula: RootFormula,
    p: Prime,
    divisor: &Lanes,
    q: &Lanes,
    attempt: &Lanes,
) -> Lanes {
    let a = rings.sub(&rings.small(0), &rings.enter_all(4 * p.get()));
    let divisor = rings.enter(divisor);
    let u = rings.mul(&a, &rings.mul(&divisor, &divisor));
    let result = match formula {
        RootFormula::Lagrange => rings.mul(&a, &rings.power(&u, &q.map(|q| q / 4))),
        RootFormula::Atkin => {
            // With v = (2u)^((q−5)/8), the number 2uv² is a root of −1, and 1/√u = v·(2uv² − 1).
            let two_u = rings.add(&u, &u);
            let v = rings.power(&two_u, &q.map(|q| q / 8));
            let root_of_minus_one = rings.mul(&two_u, &rings.mul(&v, &v));
            rings.mul(
                &rings.mul(&a, &v),
                &rings.sub(&root_of_minus_one, &rings.small(1)),
            )
        }
        RootFormula::Mueller => {
            // With w = a·k², V_((q−1)/4) for the trace w − 2 is ±√w whenever w − 4 is no square.
            let k = rings.enter(attempt);
            let w = rings.mul(&a, &rings.mul(&k, &k));
            let root = rings.lucas(&rings.sub(&w, &rings.small(2)), &q.map(|q| q / 4));
            let quotient = rings.mul(&root, &rings.inverse(&rings.mul(&k, &divisor)));
            rings.where_equal(&rings.mul(&root, &root), &w, &quotient)
        }
    };
    rings.leave(&result)
}
