//! Modular quotients and square roots in lanes, each by powering so that no lane branches.

use super::montgomery::{LANES, Lanes, NARROW_LIMIT, Rings, lanes};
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
        [Self::Mueller, Self::Lagrange, Self::Atkin, Self::Lagrange][(q >> 1 & 3) as usize]
    }
}

#[inline(always)]
fn all_narrow(moduli: &Lanes) -> bool {
    moduli.iter().fold(0, |any, n| any | n) < NARROW_LIMIT
}

/// `dividend`/`divisor` mod `modulus`, where `totient` is φ(modulus) and the dividend is reduced.
#[inline(always)]
pub(in crate::sieve) fn quotients(
    dividend: &Lanes,
    divisor: &Lanes,
    modulus: &Lanes,
    totient: &Lanes,
) -> Lanes {
    let exponent = lanes!(|i| totient[i] - 1);
    if all_narrow(modulus) {
        let rings = Rings::<32>::new(modulus);
        rings.scaled_power(dividend, &rings.enter(divisor), &exponent)
    } else {
        let rings = Rings::<64>::new(modulus);
        rings.scaled_power(dividend, &rings.enter(divisor), &exponent)
    }
}

/// ±√(−4p)/`divisor` modulo the primes `q`, or 0 in a lane where the formula failed.
///
/// Only `Mueller` can fail, and it may succeed with another `attempt`, counted from 1.
#[inline(always)]
pub(in crate::sieve) fn root_quotients(
    formula: RootFormula,
    p: Prime,
    divisor: &Lanes,
    q: &Lanes,
    attempt: &Lanes,
) -> Lanes {
    if all_narrow(q) {
        root_quotients_in(&Rings::<32>::new(q), formula, p, divisor, q, attempt)
    } else {
        root_quotients_in(&Rings::<64>::new(q), formula, p, divisor, q, attempt)
    }
}

/// With a = −4p and u = a·divisor², the wanted number is a/√u.
#[inline(always)]
fn root_quotients_in<const BITS: u32>(
    rings: &Rings<BITS>,
    formula: RootFormula,
    p: Prime,
    divisor: &Lanes,
    q: &Lanes,
    attempt: &Lanes,
) -> Lanes {
    let four_p = rings.enter_all(4 * p.get());
    let a = lanes!(|i| rings.sub_lane(i, 0, four_p[i]));
    let divisor = rings.enter(divisor);
    let u = rings.mul(&a, &rings.mul(&divisor, &divisor));
    let result = match formula {
        RootFormula::Lagrange => rings.scaled_power(&a, &u, &lanes!(|i| q[i] / 4)),
        RootFormula::Atkin => {
            // With v = (2u)^((q−5)/8), the number 2uv² is a root of −1, and 1/√u = v·(2uv² − 1).
            let two_u = lanes!(|i| rings.add_lane(i, u[i], u[i]));
            let v = rings.scaled_power(&rings.one, &two_u, &lanes!(|i| q[i] / 8));
            let root_of_minus_one = rings.mul(&two_u, &rings.mul(&v, &v));
            rings.mul(&rings.mul(&a, &v), &lanes!(|i| rings.sub_lane(i, root_of_minus_one[i], rings.one[i])))
        }
        RootFormula::Mueller => {
            // With w = u·k², V_((q−1)/4) for the trace w − 2 is ±√w whenever w − 4 is no square.
            let k = rings.enter(attempt);
            let w = rings.mul(&u, &rings.mul(&k, &k));
            let trace = lanes!(|i| rings.sub_lane(i, rings.sub_lane(i, w[i], rings.one[i]), rings.one[i]));
            let root = rings.lucas(&trace, &lanes!(|i| q[i] / 4));
            let square = rings.mul(&root, &root);
            let scale = rings.mul(&a, &k);
            rings.scaled_power(
                &lanes!(|i| if square[i] == w[i] { scale[i] } else { 0 }),
                &root,
                &lanes!(|i| q[i] - 2),
            )
        }
    };
    rings.leave(&result)
}
