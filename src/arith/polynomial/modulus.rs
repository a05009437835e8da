//! A polynomial that is prepared as the modulus of many products.

use super::PolynomialRing;

/// From this degree on, two fast products are quicker than a long division.
const LONG: usize = 400;

/// A monic polynomial, made ready for dividing by.
pub(super) struct Modulus<'a> {
    ring: PolynomialRing,
    f: &'a [u64],
    /// The inverse of the power series with the coefficients of f in reverse. Only a long f has it.
    reversed_inverse: Option<Vec<u64>>,
}

impl<'a> Modulus<'a> {
    pub fn new(ring: PolynomialRing, f: &'a [u64]) -> Self {
        let reversed_inverse = (f.len() > LONG).then(|| ring.invert_series(&reversed(f), f.len()));
        Self {
            ring,
            f,
            reversed_inverse,
        }
    }

    /// g·h mod f, for g and h of a lower degree than f.
    pub fn multiply(&self, g: &[u64], h: &[u64]) -> Vec<u64> {
        let Self { ring, f, .. } = *self;
        let whole = ring.multiply(g, h);
        let Some(inverse) = &self.reversed_inverse else {
            return ring.divide(&whole, f).remainder;
        };
        // Read backwards, the quotient is the beginning of a quotient of series.
        let terms = (whole.len() + 1).saturating_sub(f.len());
        let quotient = reversed(&ring.multiply_series(&reversed(&whole), inverse, terms));
        ring.subtract(whole, &ring.multiply(&quotient, f))
    }
}

fn reversed(f: &[u64]) -> Vec<u64> {
    f.iter().rev().copied().collect()
}
