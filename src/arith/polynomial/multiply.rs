//! Products of polynomials over F_p: term by term if they are short, and as big integers if they
//! are long.

use dashu_int::UBig;

use crate::arith::field::{Field, product};

/// From this many terms in each factor, the big integers are quicker.
const LONG: usize = 200;

/// All `f.len() + g.len() − 1` coefficients of f·g, or none if a factor has none.
pub(super) fn multiply(field: Field, f: &[u64], g: &[u64]) -> Vec<u64> {
    match f.len().min(g.len()) {
        0 => Vec::new(),
        1..LONG if f == g => (0..2 * f.len() - 1)
            .map(|n| field.reduce(coefficient_of_square(f, n)))
            .collect(),
        1..LONG => (0..f.len() + g.len() - 1)
            .map(|n| field.reduce(coefficient(f, g, n)))
            .collect(),
        LONG.. => by_substitution(field, f, g),
    }
}

/// The coefficient of Xⁿ in f·g, not reduced.
pub(super) fn coefficient(f: &[u64], g: &[u64], n: usize) -> u128 {
    // These are the i for which both fᵢ and g_(n−i) exist.
    let first = (n + 1).saturating_sub(g.len());
    let end = (n + 1).min(f.len());
    if first >= end {
        return 0;
    }
    f[first..end]
        .iter()
        .zip(g[n + 1 - end..n + 1 - first].iter().rev())
        .map(|(&a, &b)| product(a, b))
        .sum()
}

/// The coefficient of Xⁿ in f², not reduced. Each product of two different terms comes twice.
fn coefficient_of_square(f: &[u64], n: usize) -> u128 {
    let middle = if n.is_multiple_of(2) {
        product(f[n / 2], f[n / 2])
    } else {
        0
    };
    2 * coefficient(&f[..n.div_ceil(2)], f, n) + middle
}

/// Kronecker's substitution: with X a power of 256 that no coefficient reaches, the digits of
/// f(X)·g(X) are those of f·g.
fn by_substitution(field: Field, f: &[u64], g: &[u64]) -> Vec<u64> {
    let largest = product(field.p(), field.p()) * f.len().min(g.len()) as u128;
    let width = largest.ilog2() as usize / 8 + 1;
    let value = |coefficients: &[u64]| {
        let mut bytes = Vec::with_capacity(width * coefficients.len());
        for &coefficient in coefficients {
            bytes.extend_from_slice(&u128::from(coefficient).to_le_bytes()[..width]);
        }
        UBig::from_le_bytes(&bytes)
    };
    let whole = if f == g {
        value(f).sqr()
    } else {
        value(f) * value(g)
    };

    let mut coefficients = vec![0; f.len() + g.len() - 1];
    for (coefficient, digit) in coefficients
        .iter_mut()
        .zip(whole.to_le_bytes().chunks(width))
    {
        let mut bytes = [0; 16];
        bytes[..digit.len()].copy_from_slice(digit);
        // These sums may have more terms than `Field::reduce` allows.
        *coefficient = (u128::from_le_bytes(bytes) % u128::from(field.p())) as u64;
    }
    coefficients
}
