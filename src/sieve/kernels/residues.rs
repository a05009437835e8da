//! Modular quotients and square roots in lanes, each by powering so that no lane branches.

use super::{
    InstructionSet,
    montgomery::{LANES, Lanes, Multiplier, NARROW_LIMIT, Narrow, Rings, Wide, lanes},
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

/// Evaluates `$body` with `$rings` as the rings modulo `$moduli`, on the best multiplier for them.
macro_rules! in_rings {
    ($set:expr, $moduli:expr, |$rings:ident| $body:expr) => {'chosen: {
        #[cfg(target_arch = "x86_64")]
        if let Some(ifma) = $set.ifma() {
            break 'chosen in_rings!(@on ifma, ifma, $moduli, |$rings| $body);
        }
        if $moduli.iter().all(|&n| n < NARROW_LIMIT) {
            break 'chosen in_rings!(@on $set, Narrow, $moduli, |$rings| $body);
        }
        in_rings!(@on $set, Wide, $moduli, |$rings| $body)
    }};
    (@on $runner:expr, $multiplier:expr, $moduli:expr, |$rings:ident| $body:expr) => {
        $runner.run(#[inline(always)] || {
            let $rings = &Rings::new($multiplier, $moduli);
            $body
        })
    };
}

/// `dividend`/`divisor` mod `modulus`, where `totient` is φ(modulus) and the dividend is reduced.
pub(in crate::sieve) fn quotients(
    set: InstructionSet,
    dividend: &Lanes,
    divisor: &Lanes,
    modulus: &Lanes,
    totient: &Lanes,
) -> Lanes {
    in_rings!(set, modulus, |rings| rings.scaled_power(
        dividend,
        &rings.enter(divisor),
        &lanes!(|i| totient[i] - 1)
    ))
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
    in_rings!(set, q, |rings| root_quotients_in(
        rings, formula, p, divisor, q, attempt
    ))
}

/// With a = −4p and u = a·divisor², the wanted number is a/√u.
#[inline(always)]
fn root_quotients_in(
    rings: &Rings<impl Multiplier>,
    formula: RootFormula,
    p: Prime,
    divisor: &Lanes,
    q: &Lanes,
    attempt: &Lanes,
) -> Lanes {
    let a = rings.sub(&[0; LANES], &rings.enter_all(4 * p.get()));
    let divisor = rings.enter(divisor);
    let u = rings.mul(&a, &rings.mul(&divisor, &divisor));
    let result = match formula {
        RootFormula::Lagrange => rings.scaled_power(&a, &u, &lanes!(|i| q[i] / 4)),
        RootFormula::Atkin => {
            // With v = (2u)^((q−5)/8), the number 2uv² is a root of −1, and 1/√u = v·(2uv² − 1).
            let two_u = rings.add(&u, &u);
            let v = rings.scaled_power(&rings.one, &two_u, &lanes!(|i| q[i] / 8));
            let root_of_minus_one = rings.mul(&two_u, &rings.mul(&v, &v));
            rings.mul(
                &rings.mul(&a, &v),
                &rings.sub(&root_of_minus_one, &rings.one),
            )
        }
        RootFormula::Mueller => {
            // With w = u·k², V_((q−1)/4) for the trace w − 2 is ±√w whenever w − 4 is no square.
            let k = rings.enter(attempt);
            let w = rings.mul(&u, &rings.mul(&k, &k));
            let root = rings.lucas(
                &rings.sub(&rings.sub(&w, &rings.one), &rings.one),
                &lanes!(|i| q[i] / 4),
            );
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
