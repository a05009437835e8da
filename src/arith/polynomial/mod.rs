//! Polynomials and power series over F_p, and their roots. Coefficients are listed from the
//! constant term up.

mod modulus;
mod multiply;

use self::modulus::Modulus;
use super::field::{Field, product};

/// The ring of polynomials over F_p. A polynomial that it returns never has zero as its leading
/// coefficient.
#[derive(Clone, Copy)]
pub(crate) struct PolynomialRing {
    field: Field,
}

pub(crate) struct Division {
    pub quotient: Vec<u64>,
    pub remainder: Vec<u64>,
}

impl PolynomialRing {
    pub fn new(field: Field) -> Self {
        Self { field }
    }

    pub fn evaluate(self, f: &[u64], x: u64) -> u64 {
        f.iter().rev().fold(0, |value, &c| {
            self.field.reduce(product(value, x) + u128::from(c))
        })
    }

    /// The distinct roots in F_p of the monic `f`, in order.
    pub fn roots(self, f: &[u64]) -> Vec<u64> {
        let x_to_the_p = self.power(&[0, 1], self.field.p(), f);
        let linear_factors = self.gcd(f.to_vec(), self.subtract(x_to_the_p, &[0, 1]));
        let mut roots = Vec::new();
        self.separate(linear_factors, 0, &mut roots);
        roots.sort_unstable();
        roots
    }

    /// Collects the roots r of a product of distinct linear factors, parting them by whether
    /// r + shift is a square.
    fn separate(self, f: Vec<u64>, shift: u64, roots: &mut Vec<u64>) {
        let p = self.field.p();
        match f[..] {
            [] | [_] => {}
            [constant, _] => roots.push(self.field.negate(constant)),
            _ => {
                let character = self.power(&[shift % p, 1], p / 2, &f);
                let squares = self.gcd(f.clone(), self.subtract(character, &[1]));
                let others = self.divide(&f, &squares).quotient;
                self.separate(squares, shift + 1, roots);
                self.separate(others, shift + 1, roots);
            }
        }
    }

    /// `base`^`exponent` modulo the monic `f`.
    pub fn power(self, base: &[u64], exponent: u64, f: &[u64]) -> Vec<u64> {
        let modulus = Modulus::new(self, f);
        let base = self.divide(base, f).remainder;
        let mut power = base.clone();
        for bit in (0..exponent.ilog2()).rev() {
            power = modulus.multiply(&power, &power);
            if exponent >> bit & 1 == 1 {
                power = modulus.multiply(&power, &base);
            }
        }
        power
    }

    pub fn multiply(self, f: &[u64], g: &[u64]) -> Vec<u64> {
        trimmed(multiply::multiply(self.field, f, g))
    }

    /// Quotient and remainder by a monic divisor.
    pub fn divide(self, f: &[u64], divisor: &[u64]) -> Division {
        let field = self.field;
        let degree = divisor.len() - 1;
        // Each coefficient of the quotient follows from those above it, while the rest are still
        // zero.
        let mut quotient = vec![0; f.len().saturating_sub(degree)];
        for i in (0..quotient.len()).rev() {
            let from_above = field.reduce(multiply::coefficient(&quotient, divisor, i + degree));
            quotient[i] = field.subtract(f[i + degree], from_above);
        }
        let rest = |(n, &c): (usize, &u64)| {
            field.subtract(
                c,
                field.reduce(multiply::coefficient(divisor, &quotient, n)),
            )
        };
        let remainder = f.iter().take(degree).enumerate().map(rest).collect();
        Division {
            quotient,
            remainder: trimmed(remainder),
        }
    }

    /// The monic greatest common divisor of `f` and `g`. `f` must be monic.
    pub fn gcd(self, mut f: Vec<u64>, mut g: Vec<u64>) -> Vec<u64> {
        while let Some(monic) = self.monic(&g) {
            g = self.divide(&f, &monic).remainder;
            f = monic;
        }
        f
    }

    pub fn subtract(self, mut f: Vec<u64>, g: &[u64]) -> Vec<u64> {
        f.resize(f.len().max(g.len()), 0);
        for (a, &b) in f.iter_mut().zip(g) {
            *a = self.field.subtract(*a, b);
        }
        trimmed(f)
    }

    /// `f` divided by its leading coefficient, unless it is zero.
    pub fn monic(self, f: &[u64]) -> Option<Vec<u64>> {
        let inverse = self.field.invert(*f.last()?)?;
        Some(f.iter().map(|&c| self.field.multiply(c, inverse)).collect())
    }

    /// The first `terms` coefficients of the product of two power series, zeros included.
    pub fn multiply_series(self, f: &[u64], g: &[u64], terms: usize) -> Vec<u64> {
        let mut series = multiply::multiply(
            self.field,
            &f[..terms.min(f.len())],
            &g[..terms.min(g.len())],
        );
        series.resize(terms, 0);
        series
    }

    /// The first `terms` coefficients of 1/`f`, for a series that begins with 1. Each step of
    /// Newton's method doubles the number of known coefficients.
    pub fn invert_series(self, f: &[u64], terms: usize) -> Vec<u64> {
        if terms <= 1 {
            return vec![1; terms];
        }
        let rough = self.invert_series(f, terms.div_ceil(2));
        let correction = self.subtract(vec![2], &self.multiply_series(f, &rough, terms));
        self.multiply_series(&rough, &correction, terms)
    }
}

/// `f` without the zeros at its end.
pub(super) fn trimmed(mut f: Vec<u64>) -> Vec<u64> {
    while f.last() == Some(&0) {
        f.pop();
    }
    f
}

#[cfg(test)]
mod tests;
