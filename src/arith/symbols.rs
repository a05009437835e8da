//! Quadratic residue symbols.

use num_modular::ModularSymbols;

use super::Prime;

/// The Jacobi symbol (a/n), for odd `n`, by the binary algorithm.
///
/// The loop is written without branches, because the processor could not predict them.
pub(crate) fn jacobi(mut a: u64, mut n: u64) -> i8 {
    // Bit 1 of `flips` is set when the symbol has changed its sign an odd number of times.
    let mut flips = 0;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        // Each factor 2 changes the sign if n ≡ 3, 5 (mod 8).
        flips ^= u64::from(twos) << 1 & (n ^ n >> 1);
        // By reciprocity, exchanging a and n changes it if both are 3 (mod 4).
        flips ^= u64::from(a < n).wrapping_neg() & a & n;
        (a, n) = (a.abs_diff(n), a.min(n));
    }
    if n == 1 { 1 - (flips & 2) as i8 } else { 0 }
}

/// The Legendre symbol (a/p), for odd `p`.
pub(crate) fn legendre(a: i64, p: Prime) -> i8 {
    let of_sign = if a < 0 && p.modulo(4) == 3 { -1 } else { 1 };
    of_sign * u128::from(a.unsigned_abs()).jacobi(&p.get())
}

/// The Kronecker symbol (d/q) of a discriminant `d` at a prime `q`.
pub(crate) fn kronecker(d: i128, q: u64) -> i8 {
    match (q, d.rem_euclid(8)) {
        (2, 1) => 1,
        (2, 5) => -1,
        (2, _) => 0,
        _ => jacobi(d.rem_euclid(q.into()) as u64, q),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn jacobi_equals_that_of_num_modular() {
        let mut random = fastrand::Rng::with_seed(10);
        for bits in (1..=64).cycle().take(20_000) {
            let a = random.u64(..) >> (64 - bits);
            let n = random.u64(..) >> (64 - bits) | 1;
            assert_eq!(jacobi(a, n), a.jacobi(&n), "({a}/{n})");
        }
    }
}
