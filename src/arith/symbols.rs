//! Quadratic residue symbols.

use num_modular::ModularSymbols;

use super::Prime;

/// The Jacobi symbol (a/n), for odd `n`.
pub(crate) fn jacobi(a: u64, n: u64) -> i8 {
    a.jacobi(&n)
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
