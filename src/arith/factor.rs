//! Factorisations and lists of primes.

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

/// The factorisation of `n ≥ 1`, by increasing prime.
pub(crate) fn factor(n: u64) -> Vec<PrimePower> {
    num_prime::nt_funcs::factorize64(n)
        .into_iter()
        .map(|(prime, exponent)| PrimePower { prime, exponent: exponent as u32 })
        .collect()
}

/// The primes up to and including `limit`, in order.
pub(crate) fn primes_up_to(limit: u64) -> Vec<u64> {
    // A batch of small p asks for a short list each time, and a table look-up beats a new sieve.
    if limit < 1 << 10 {
        return (2..=limit).filter(|&n| n < 4 || n % 2 == 1 && super::is_prime(n.into())).collect();
    }
    num_prime::nt_funcs::primes(limit)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prime_counts_match_the_known_values_of_pi() {
        for (limit, pi) in [(1, 0), (2, 1), (97, 25), (1023, 172), (1031, 173), (1_000_003, 78_499)] {
            assert_eq!(primes_up_to(limit).len(), pi, "π({limit})");
        }
    }

    #[test]
    fn factors_squares_and_cubes_of_large_primes() {
        let power = |prime, exponent| PrimePower { prime, exponent };
        assert_eq!(factor(1), []);
        assert_eq!(factor(4 * 1_000_003 * 1_000_003), [power(2, 2), power(1_000_003, 2)]);
        assert_eq!(factor(10_007u64.pow(3)), [power(10_007, 3)]);
    }
}
