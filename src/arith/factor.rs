//! Factorisations and lists of primes.

use std::sync::LazyLock;

use num_integer::Integer;
use num_modular::{ModularInteger, MontgomeryInt};

use super::is_prime;

/// One factor q^e of a factorisation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PrimePower {
    /// The prime q.
    pub prime: u64,
    /// The exponent e, at least 1.
    pub exponent: u32,
}

impl PrimePower {
    /// The number q^e.
    pub fn value(self) -> u64 {
        self.prime.pow(self.exponent)
    }
}

/// Trial division goes this far, and Pollard's rho takes what is left.
const TRIAL_LIMIT: u64 = 1 << 11;

/// The odd primes below `TRIAL_LIMIT`.
static TRIAL_DIVISORS: LazyLock<Vec<TrialDivisor>> = LazyLock::new(|| {
    let mut divisors = Vec::new();
    for prime in primes_up_to(TRIAL_LIMIT).into_iter().skip(1) {
        divisors.push(TrialDivisor {
            prime,
            inverse: inverse_mod_word(prime),
            largest_quotient: u64::MAX / prime,
        });
    }
    divisors
});

/// A prime q with a test of divisibility that takes one product: q divides n exactly when
/// n·q⁻¹ mod 2^64 is small enough to be a quotient by q.
struct TrialDivisor {
    prime: u64,
    inverse: u64,
    largest_quotient: u64,
}

/// n⁻¹ mod 2⁶⁴ for odd n, by Newton's iteration from five correct bits.
#[inline(always)]
pub(crate) fn inverse_mod_word(n: u64) -> u64 {
    let refine = |x: u64| x.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(x)));
    refine(refine(refine(refine(n.wrapping_mul(3) ^ 2))))
}

/// The factorisation of `n ≥ 1`, by increasing prime.
pub(crate) fn factor(n: u64) -> Vec<PrimePower> {
    let mut factors = Vec::new();
    if n.is_even() {
        factors.push(PrimePower {
            prime: 2,
            exponent: n.trailing_zeros(),
        });
    }
    let mut add = |prime| match factors.last_mut() {
        Some(last) if last.prime == prime => last.exponent += 1,
        _ => factors.push(PrimePower { prime, exponent: 1 }),
    };
    let mut rest = n >> n.trailing_zeros();
    for &TrialDivisor {
        prime,
        inverse,
        largest_quotient,
    } in TRIAL_DIVISORS.iter()
    {
        if prime * prime > rest {
            break;
        }
        while rest.wrapping_mul(inverse) <= largest_quotient {
            rest = rest.wrapping_mul(inverse);
            add(prime);
        }
    }
    for prime in large_primes(rest) {
        add(prime);
    }
    factors
}

/// The primes of an `n` that trial division has finished with, in order and with repeats.
fn large_primes(n: u64) -> Vec<u64> {
    if n < TRIAL_LIMIT * TRIAL_LIMIT || is_prime(n.into()) {
        return if n > 1 { vec![n] } else { Vec::new() };
    }
    let divisor = (1..)
        .find_map(|shift| rho(n, shift))
        .expect("some shift splits a composite");
    let mut primes = [large_primes(divisor), large_primes(n / divisor)].concat();
    primes.sort_unstable();
    primes
}

/// A proper divisor of the odd composite `n`, if the walk x → x² + `shift` finds one (Pollard and
/// Brent).
fn rho(n: u64, shift: u64) -> Option<u64> {
    const STEPS_PER_GCD: usize = 16;
    let shift = MontgomeryInt::new(shift, &n);
    let mut hare = shift;
    let mut product = shift;
    for doubling in 0.. {
        let tortoise = hare;
        for _ in 0..1u64 << doubling {
            for _ in 0..STEPS_PER_GCD {
                hare = hare.square() + shift;
                product *= hare - tortoise;
            }
            match product.repr().gcd(&n) {
                1 => {}
                divisor => return Some(divisor).filter(|&divisor| divisor < n),
            }
        }
    }
    None
}

/// The primes up to and including `limit`, in order, by the sieve of Eratosthenes.
pub(crate) fn primes_up_to(limit: u64) -> Vec<u64> {
    // Entry i stands for 2i + 1.
    let mut is_composite = vec![false; limit.div_ceil(2) as usize];
    let mut primes = if limit >= 2 { vec![2] } else { Vec::new() };
    for i in 1..is_composite.len() {
        if !is_composite[i] {
            primes.push(2 * i as u64 + 1);
            for multiple in (2 * i * (i + 1)..is_composite.len()).step_by(2 * i + 1) {
                is_composite[multiple] = true;
            }
        }
    }
    primes
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prime_counts_match_the_known_values_of_pi() {
        for (limit, pi) in [
            (1, 0),
            (2, 1),
            (97, 25),
            (1023, 172),
            (1031, 173),
            (1_000_003, 78_499),
        ] {
            assert_eq!(primes_up_to(limit).len(), pi, "π({limit})");
        }
    }

    #[test]
    fn factors_are_increasing_primes_that_multiply_back() {
        let mut random = fastrand::Rng::with_seed(9);
        for n in (1..3000).chain((0..3000).map(|i| random.u64(1..1 << (15 + i % 30)))) {
            let factors = factor(n);
            assert_eq!(factors.iter().map(|f| f.value()).product::<u64>(), n);
            assert!(factors.is_sorted_by(|a, b| a.prime < b.prime), "{n}");
            assert!(factors.iter().all(|f| is_prime(f.prime.into())), "{n}");
        }
    }

    #[test]
    fn factors_squares_and_cubes_of_large_primes() {
        let power = |prime, exponent| PrimePower { prime, exponent };
        assert_eq!(factor(1), []);
        assert_eq!(
            factor(4 * 1_000_003 * 1_000_003),
            [power(2, 2), power(1_000_003, 2)]
        );
        assert_eq!(factor(10_007u64.pow(3)), [power(10_007, 3)]);
    }
}
