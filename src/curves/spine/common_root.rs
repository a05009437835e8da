//! The j that is a neighbour of two known j under two degrees, as the common root of two
//! polynomials.
//!
//! This is where the walk spends its time. A gcd takes about ℓ₁·ℓ₂ products, and finding a root of
//! one polynomial takes ℓ²·log p (Enge and Sutherland, *Class invariants by the CRT method*).

use std::{array::from_fn, rc::Rc};

use crate::arith::{
    field::{Field, product},
    modular_polynomial::ModularPolynomial,
};

/// The steps of one gcd must wait for one another, so this many gcds go side by side.
const WIDTH: usize = 4;

/// One element of F_p for each of those gcds.
type Batch = [u64; WIDTH];

/// Two known neighbours of the wanted j: one under the smaller degree, and one under the larger.
#[derive(Clone, Copy)]
pub(super) struct Neighbours {
    pub by_small: u64,
    pub by_large: u64,
}

/// The polynomial leading·X + constant.
#[derive(Clone, Copy)]
struct Linear {
    leading: u64,
    constant: u64,
}

/// The modular polynomials of two degrees, with buffers for their gcds.
pub(super) struct CommonRoot {
    field: Field,
    small: Rc<ModularPolynomial>,
    large: Rc<ModularPolynomial>,
    powers: Vec<Batch>,
    f: Vec<Batch>,
    g: Vec<Batch>,
}

impl CommonRoot {
    pub fn new(field: Field, small: Rc<ModularPolynomial>, large: Rc<ModularPolynomial>) -> Self {
        let room = |polynomial: &ModularPolynomial| vec![[0; WIDTH]; polynomial.rows().len()];
        Self {
            field,
            powers: room(&large),
            f: room(&large),
            g: room(&small),
            small,
            large,
        }
    }

    /// The one common root for each of `pairs`. It is `None` if there may be several, or there is
    /// none.
    pub fn of_each(&mut self, pairs: &[Neighbours]) -> Vec<Option<u64>> {
        let field = self.field;
        let mut gcds = Vec::with_capacity(pairs.len());
        for batch in pairs.chunks(WIDTH) {
            gcds.extend(&self.linear_gcds(from_fn(|i| batch[i % batch.len()]))[..batch.len()]);
        }
        let mut inverses: Vec<u64> = gcds
            .iter()
            .map(|gcd: &Option<Linear>| gcd.map_or(1, |gcd| gcd.leading))
            .collect();
        field.invert_all(&mut inverses);
        let root = |gcd: Linear, inverse| field.negate(field.multiply(gcd.constant, inverse));
        gcds.into_iter()
            .zip(inverses)
            .map(|(gcd, inverse)| gcd.map(|gcd| root(gcd, inverse)))
            .collect()
    }

    /// Euclid's algorithm with no inversions, in the usual case that each remainder is one degree
    /// lower.
    fn linear_gcds(&mut self, pairs: [Neighbours; WIDTH]) -> [Option<Linear>; WIDTH] {
        let field = self.field;
        substitute(
            field,
            &self.large,
            pairs.map(|pair| pair.by_large),
            &mut self.powers,
            &mut self.f,
        );
        substitute(
            field,
            &self.small,
            pairs.map(|pair| pair.by_small),
            &mut self.powers,
            &mut self.g,
        );

        let mut higher = &mut self.g[..];
        let mut lower = remainder_by_monic(field, &mut self.f, higher);
        let mut is_usual = [true; WIDTH];
        loop {
            let leading = lower[lower.len() - 1];
            is_usual = from_fn(|i| is_usual[i] && leading[i] != 0);
            let remainder = scaled_remainder(field, higher, lower);
            if let [last] = *remainder {
                // Only a last remainder of zero shows that the root is a root of both.
                let gcd = |i: usize| Linear {
                    leading: leading[i],
                    constant: lower[0][i],
                };
                return from_fn(|i| (is_usual[i] && last[i] == 0).then(|| gcd(i)));
            }
            (higher, lower) = (lower, remainder);
        }
    }
}

/// Writes Φ(X, j) to `coefficients`.
fn substitute(
    field: Field,
    phi: &ModularPolynomial,
    j: Batch,
    powers: &mut [Batch],
    coefficients: &mut [Batch],
) {
    powers[..2].copy_from_slice(&[[1; WIDTH], j]);
    for n in 2..coefficients.len() {
        powers[n] = from_fn(|i| field.multiply(powers[n / 2][i], powers[n.div_ceil(2)][i]));
    }
    for (coefficient, row) in coefficients.iter_mut().zip(phi.rows()) {
        let mut sums = [0; WIDTH];
        for (&c, power) in row.iter().zip(&*powers) {
            sums = from_fn(|i| sums[i] + product(c, power[i]));
        }
        *coefficient = sums.map(|sum| field.reduce(sum));
    }
}

/// f mod g in the lower part of `f`. The upper part is left holding minus the quotient.
fn remainder_by_monic<'a>(field: Field, f: &'a mut [Batch], g: &[Batch]) -> &'a mut [Batch] {
    let degree = g.len() - 1;
    for n in (0..f.len()).rev() {
        let first = degree.max(n + 1);
        let last = f.len().min(n + degree + 1);
        let mut sums = f[n].map(u128::from);
        for (q, g) in f[first..last]
            .iter()
            .zip(g[..=n + degree - first].iter().rev())
        {
            sums = from_fn(|i| sums[i] + product(q[i], g[i]));
        }
        let value = sums.map(|sum| field.reduce(sum));
        f[n] = if n >= degree {
            value.map(|c| field.negate(c))
        } else {
            value
        };
    }
    &mut f[..degree]
}

/// c²·f mod g in the lower part of `f`, where g is one degree lower than f and has the leading
/// coefficient c.
fn scaled_remainder<'a>(field: Field, f: &'a mut [Batch], g: &[Batch]) -> &'a mut [Batch] {
    let degree = g.len() - 1;
    let c = g[degree];
    let top = f[degree + 1];
    let next = f[degree];
    let scale: Batch = from_fn(|i| field.multiply(c[i], c[i]));
    // The quotient is −(u·X + v).
    let u: Batch = from_fn(|i| field.multiply(field.negate(c[i]), top[i]));
    let v: Batch =
        from_fn(|i| field.dot(&[top[i], field.negate(c[i])], &[g[degree - 1][i], next[i]]));
    let mut below = &[0; WIDTH];
    for (f, g) in f.iter_mut().zip(&g[..degree]) {
        *f = from_fn(|i| {
            field.reduce(product(scale[i], f[i]) + product(u[i], below[i]) + product(v[i], g[i]))
        });
        below = g;
    }
    &mut f[..degree]
}
