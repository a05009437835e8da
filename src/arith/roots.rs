//! Square roots modulo primes, prime powers and composites.

use num_integer::Integer;
use num_modular::{ModularCoreOps, ModularPow};

use super::{PrimePower, symbols::jacobi};

/// The inverse of `a` modulo `m`, for coprime `a` and `m`.
fn inverse(a: u64, m: u64) -> u64 {
    let m = m as i64;
    (a as i64).extended_gcd(&m).x.rem_euclid(m) as u64
}

/// One square root of `a` modulo the odd prime `q` (Tonelli and Shanks), if `a` is a non-zero
/// square.
pub(crate) fn sqrt_mod_prime(a: u64, q: u64) -> Option<u64> {
    if jacobi(a, q) != 1 {
        return None;
    }
    let mut order_bits = (q - 1).trailing_zeros();
    let odd_part = (q - 1) >> order_bits;
    // Invariant: root² = a·error, and the order of error divides 2^(order_bits − 1).
    let half_power = a.powm(odd_part / 2, &q);
    let mut root = half_power.mulm(a, &q);
    let mut error = root.mulm(half_power, &q);
    if error == 1 {
        return Some(root);
    }
    let mut generator = (2..q).find(|&z| jacobi(z, q) == -1)?.powm(odd_part, &q);
    while error != 1 {
        let squares = std::iter::successors(Some(error), |&e| Some(e.mulm(e, &q)));
        let error_bits = squares.take_while(|&e| e != 1).count() as u32;
        let correction = generator.powm(1 << (order_bits - error_bits - 1), &q);
        root = root.mulm(correction, &q);
        generator = correction.mulm(correction, &q);
        error = error.mulm(generator, &q);
        order_bits = error_bits;
    }
    Some(root)
}

/// Hensel's lemma: turns a root of `a` modulo q^e into one modulo `modulus` = q^(e+1), for odd
/// q ∤ a.
pub(crate) fn lift_root(root: u64, a: u64, modulus: u64) -> u64 {
    let error = root.mulm(root, &modulus).subm(a, &modulus);
    root.subm(error.mulm(inverse(2 * root, modulus), &modulus), &modulus)
}

/// Every x modulo 2^exponent with x² ≡ a, found one bit at a time.
pub(crate) fn sqrts_mod_power_of_two(a: u64, exponent: u32) -> Vec<u64> {
    let mut roots = vec![0u64];
    for bits in 1..=exponent {
        let is_root = |x: &u64| x.wrapping_mul(*x).wrapping_sub(a).trailing_zeros() >= bits;
        roots = roots
            .into_iter()
            .flat_map(|x| [x, x + (1 << (bits - 1))])
            .filter(is_root)
            .collect();
    }
    roots
}

fn sqrts_mod_prime_power(a: u64, power: PrimePower) -> Vec<u64> {
    let q = power.prime;
    if q == 2 {
        return sqrts_mod_power_of_two(a, power.exponent);
    }
    let Some(mut root) = sqrt_mod_prime(a % q, q) else {
        return Vec::new();
    };
    for exponent in 2..=power.exponent {
        root = lift_root(root, a, q.pow(exponent));
    }
    vec![root, power.value() - root]
}

/// Every x with x² ≡ a modulo the product of `factors`, in order. No odd factor may divide `a`.
pub(crate) fn sqrts_mod(a: u64, factors: &[PrimePower]) -> Vec<u64> {
    let mut roots = vec![0u64];
    let mut modulus = 1;
    for &power in factors {
        let m = power.value();
        let local_roots = sqrts_mod_prime_power(a, power);
        let modulus_inverse = inverse(modulus, m);
        let chinese_remainder =
            |x: u64, local: u64| x + modulus * local.subm(x, &m).mulm(modulus_inverse, &m);
        roots = roots
            .iter()
            .flat_map(|&x| local_roots.iter().map(move |&r| chinese_remainder(x, r)))
            .collect();
        modulus *= m;
    }
    roots.sort_unstable();
    roots
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::factor;

    #[test]
    fn roots_equal_those_found_by_trying_every_residue() {
        for n in 1..1500u64 {
            for a in [1511, 4 * 1511, 4 * 1523, 1553, 4 * 1553] {
                let expected: Vec<u64> = (0..n).filter(|x| x * x % n == a % n).collect();
                assert_eq!(sqrts_mod(a % n, &factor(n)), expected, "x² ≡ {a} (mod {n})");
            }
        }
    }

    #[test]
    fn finds_roots_when_q_minus_one_is_very_even() {
        let q = 3 * (1 << 36) + 1;
        for x in [2, 3, 123_456_789_012u64] {
            let root = sqrt_mod_prime(x.mulm(x, &q), q).unwrap();
            assert!(root == x || root == q - x);
        }
    }
}
