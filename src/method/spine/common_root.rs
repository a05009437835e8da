//! The j that is a neighbour of two known j under two degrees, as the common root of two polynomials.
//!
//! This is where the walk spends its time. A gcd takes about ℓ₁·ℓ₂ products, and finding a root of
//! one polynomial takes ℓ²·log p (Enge and Sutherland, *Class invariants by the CRT method*).

use std::rc::Rc;

use crate::arith::{
    field::{Field, product},
    modular_polynomial::ModularPolynomial,
};

/// One j for the smaller degree, and one for the larger.
#[derive(Clone, Copy)]
pub(super) struct Neighbours {
    pub by_small: u64,
    pub by_large: u64,
}

/// Φ for two degrees, and room to work in.
pub(super) struct CommonRoot {
    field: Field,
    small: Rc<ModularPolynomial>,
    large: Rc<ModularPolynomial>,
    powers: Vec<u64>,
    f: Vec<u64>,
    g: Vec<u64>,
}

impl CommonRoot {
    pub fn new(field: Field, small: Rc<ModularPolynomial>, large: Rc<ModularPolynomial>) -> Self {
        let (powers, f, g) = (vec![0; large.len()], vec![0; large.len()], vec![0; small.len()]);
        Self { field, small, large, powers, f, g }
    }

    /// The one common root for each of `pairs`. It is `None` if there may be several, or there is none.
    pub fn of_each(&mut self, pairs: &[Neighbours]) -> Vec<Option<u64>> {
        let gcds: Vec<Option<[u64; 2]>> = pairs.iter().map(|&pair| self.linear_gcd(pair)).collect();
        let mut inverses: Vec<u64> = gcds.iter().map(|gcd| gcd.map_or(1, |[_, leading]| leading)).collect();
        self.field.invert_all(&mut inverses);
        let root =
            |[constant, _]: [u64; 2], inverse| self.field.negate(self.field.multiply(constant, inverse));
        gcds.into_iter().zip(inverses).map(|(gcd, inverse)| gcd.map(|gcd| root(gcd, inverse))).collect()
    }

    /// Euclid's algorithm with no inversions, in the usual case that each remainder is one degree lower.
    fn linear_gcd(&mut self, pair: Neighbours) -> Option<[u64; 2]> {
        let field = self.field;
        fill_with_powers(field, pair.by_large, &mut self.powers);
        self.large.at_powers(&self.powers, &mut self.f);
        fill_with_powers(field, pair.by_small, &mut self.powers[..self.g.len()]);
        self.small.at_powers(&self.powers, &mut self.g);

        let mut higher = &mut self.g[..];
        let mut lower = remainder_by_monic(field, &mut self.f, higher);
        while lower.last() != Some(&0) {
            let remainder = scaled_remainder(field, higher, lower);
            if let [constant] = *remainder {
                // Only a last remainder of zero shows that the root is a root of both.
                return (constant == 0).then_some([lower[0], lower[1]]);
            }
            (higher, lower) = (lower, remainder);
        }
        None
    }
}

/// Each power is the product of two about half as high, so that few have to wait for one another.
fn fill_with_powers(field: Field, j: u64, powers: &mut [u64]) {
    powers[..2].copy_from_slice(&[1, j]);
    for n in 2..powers.len() {
        powers[n] = field.multiply(powers[n / 2], powers[n.div_ceil(2)]);
    }
}

/// f mod g in the lower part of `f`. The upper part is left holding minus the quotient.
fn remainder_by_monic<'a>(field: Field, f: &'a mut [u64], g: &[u64]) -> &'a mut [u64] {
    let degree = g.len() - 1;
    for n in (0..f.len()).rev() {
        let (first, last) = (degree.max(n + 1), f.len().min(n + degree + 1));
        let divisor = g[..=n + degree - first].iter().rev();
        let from_above: u128 = f[first..last].iter().zip(divisor).map(|(&q, &g)| product(q, g)).sum();
        let value = field.reduce(from_above + u128::from(f[n]));
        f[n] = if n >= degree { field.negate(value) } else { value };
    }
    &mut f[..degree]
}

/// c²·f mod g in the lower part of `f`, where g is one degree lower than f and has the leading coefficient c.
fn scaled_remainder<'a>(field: Field, f: &'a mut [u64], g: &[u64]) -> &'a mut [u64] {
    let degree = g.len() - 1;
    let (c, minus_leading) = (g[degree], field.negate(f[degree + 1]));
    // The quotient is −(u·X + v).
    let (scale, u) = (field.multiply(c, c), field.multiply(c, minus_leading));
    let v = field.reduce(product(f[degree + 1], g[degree - 1]) + product(field.negate(c), f[degree]));
    let mut g_below = 0;
    for (f, &g) in f.iter_mut().zip(&g[..degree]) {
        *f = field.reduce(product(scale, *f) + product(u, g_below) + product(v, g));
        g_below = g;
    }
    &mut f[..degree]
}
