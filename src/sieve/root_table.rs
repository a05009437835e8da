//! The square roots of −4p that the pairing zone looks up.

use super::{
    Sieve,
    kernels::{LANES, RootFormula, root_quotients},
    marks::powers_of,
    row::Stride,
};
use crate::arith::{
    Prime, inverse_mod_word,
    roots::{lift_root, sqrt_mod_prime, sqrts_mod_power_of_two},
};

/// Larger powers of a prime divide so few N that their roots are lifted when needed.
const TABULATED_POWER_LIMIT: u64 = 1 << 20;

/// A good sieving prime q.
pub(super) struct GoodPrime {
    pub stride: Stride,
    /// q⁻¹ mod 2⁶⁴. Multiplying by it divides a multiple of q exactly.
    pub inverse: u64,
    /// Where in `RootTable::odd` the roots modulo q, q², … begin.
    first_root: usize,
}

/// The square roots of −4p modulo the powers of the sieving primes.
pub(super) struct RootTable {
    pub primes: Vec<GoodPrime>,
    p: Prime,
    /// One root for each prime and for each small power; the other is its negative.
    odd: Vec<u64>,
    /// For N = 2^k·m, entry `[k][m mod 4 == 3]` has the x mod 2^k for which −M is a discriminant.
    even: Vec<[Vec<u64>; 2]>,
}

impl RootTable {
    pub fn new(sieve: &Sieve) -> Self {
        let p = sieve.p;
        let good_primes = &sieve.marks.good_primes;
        let mut primes = Vec::new();
        let mut odd = Vec::new();
        for (&q, mut root) in good_primes.iter().zip(prime_roots(sieve, good_primes)) {
            primes.push(GoodPrime {
                stride: Stride::new(q),
                inverse: inverse_mod_word(q),
                first_root: odd.len(),
            });
            odd.push(root);
            for power in powers_of(q, TABULATED_POWER_LIMIT.min(sieve.bounds.last())).skip(1) {
                root = lift_root(root, p.minus_four_times_modulo(power), power);
                odd.push(root);
            }
        }
        Self {
            primes,
            p,
            odd,
            even: (0..=sieve.bounds.last().ilog2())
                .map(|k| even_roots(p, k))
                .collect(),
        }
    }

    /// A root modulo `power`, which is `prime` to the `exponent`.
    #[inline(always)]
    pub fn odd(&self, prime: &GoodPrime, exponent: usize, power: u64) -> u64 {
        if exponent == 1 || power <= TABULATED_POWER_LIMIT {
            return self.odd[prime.first_root + exponent - 1];
        }
        let lift = |root, power| lift_root(root, self.p.minus_four_times_modulo(power), power);
        powers_of(prime.stride.modulus, power)
            .skip(1)
            .fold(self.odd[prime.first_root], lift)
    }

    #[inline(always)]
    pub fn even(&self, k: u32, odd_part: u64) -> &[u64] {
        &self.even[k as usize][(odd_part >> 1 & 1) as usize]
    }
}

/// A root of −4p modulo each of `primes`: in lanes where there are many, and singly for the rest.
fn prime_roots(sieve: &Sieve, primes: &[u64]) -> Vec<u64> {
    let mut roots = vec![0; primes.len()];
    for formula in RootFormula::ALL {
        let indices: Vec<usize> = (0..primes.len())
            .filter(|&i| RootFormula::for_prime(primes[i]) == formula)
            .collect();
        for batch in indices.as_chunks::<LANES>().0 {
            let found = root_quotients(
                sieve.instructions,
                formula,
                sieve.p,
                &[1; LANES],
                &batch.map(|i| primes[i]),
                &[1; LANES],
            );
            for (&i, root) in batch.iter().zip(found) {
                roots[i] = root;
            }
        }
    }
    for (root, &q) in roots.iter_mut().zip(primes).filter(|(root, _)| **root == 0) {
        *root = scalar_root(sieve.p, q);
    }
    roots
}

/// A root of −4p modulo the good prime `q`.
pub(super) fn scalar_root(p: Prime, q: u64) -> u64 {
    sqrt_mod_prime(p.minus_four_times_modulo(q), q).expect("−p is a square modulo a good prime")
}

fn even_roots(p: Prime, k: u32) -> [Vec<u64>; 2] {
    let four_p = (4 * p.get()) as u64;
    let roots = sqrts_mod_power_of_two(four_p.wrapping_neg(), k);
    // M·m = (x² + 4p)/2^k, and m is its own inverse mod 4.
    let gives_discriminant = |x: u64, m: u64| {
        matches!(
            (x.wrapping_mul(x).wrapping_add(four_p) >> k) % 4 * m % 4,
            0 | 3
        )
    };
    // An odd N is 3 mod 4, so only its entry for m ≡ 3 is ever read.
    [1, 3].map(|m| {
        roots
            .iter()
            .copied()
            .filter(|&x| gives_discriminant(x, m))
            .collect()
    })
}
