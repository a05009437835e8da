//! The isogeny of odd prime degree ℓ whose kernel is an eigenspace of Frobenius, by Vélu's
//! formulas.
//!
//! The kernel is found as in Schoof's algorithm: the points of order ℓ with (x^p, y^p) = λ·(x, y).
//! Time: log p products of polynomials of degree ℓ²/2, and ℓ⁴ products in F_p for one gcd.

use std::collections::HashMap;

use super::Equation;
use crate::arith::polynomial::PolynomialRing;

/// The curve that `curve` maps to, for 0 < `eigenvalue` < `degree`.
pub(super) fn image(curve: Equation, degree: u64, eigenvalue: u64) -> Equation {
    let Equation { a, b, field } = curve;
    let kernel = kernel_polynomial(curve, degree, eigenvalue);
    // Newton's identities give the power sums of the kernel's x from the top coefficients.
    let n = kernel.len() as u64 - 1;
    let [c1, c2, c3] = [1, 2, 3].map(|i| kernel.iter().rev().nth(i).copied().unwrap_or(0));
    let s1 = field.negate(c1);
    let s2 = field.negate(field.dot(&[c1, 2], &[s1, c2]));
    let s3 = field.negate(field.dot(&[c1, c2, 3], &[s2, s1, c3]));
    let v = field.dot(&[6, 2 * n], &[s2, a]);
    let w = field.dot(&[10, 6 * a, 4 * n], &[s3, s1, b]);
    Equation {
        a: field.subtract(a, field.multiply(5, v)),
        b: field.subtract(b, field.multiply(7, w)),
        field,
    }
}

/// The monic polynomial whose roots are the x of the kernel.
fn kernel_polynomial(curve: Equation, degree: u64, eigenvalue: u64) -> Vec<u64> {
    let field = curve.field;
    let p = curve.field.p();
    let ring = PolynomialRing::new(field);
    let mut f = DivisionPolynomials::new(curve);
    let torsion = ring.monic(&f.get(degree)).expect("ℓ is not p");

    // λ·(x, y) = (x − ψ_(λ−1)·ψ_(λ+1)/ψ_λ², ψ_2λ/(2·ψ_λ⁴)), and −λ changes only the sign of y.
    let lambda = eigenvalue.min(degree - eigenvalue);
    let square = f.product_of_psi(lambda, lambda);
    let neighbours = f.product_of_psi(lambda - 1, lambda + 1);
    let shift = ring.subtract(vec![0, 1], &ring.power(&[0, 1], p, &torsion));
    let same_x = ring.subtract(ring.multiply(&shift, &square), &neighbours);
    // The two eigenvalues are ±λ, so only y tells their spaces apart.
    let both = ring.gcd(torsion, same_x);

    let sign = if lambda == eigenvalue { 1 } else { p - 1 };
    let frobenius_of_y = ring.multiply(&ring.power(&curve.cubic(), p / 2, &both), &[sign]);
    let same_y = ring.subtract(
        ring.multiply(&frobenius_of_y, &ring.multiply(&square, &square)),
        &f.get(2 * lambda),
    );
    ring.gcd(both, same_y)
}

/// The polynomials in x that are ψ_n for odd n and ψ_n/2y for even n. Each needs only a few others,
/// which are kept.
struct DivisionPolynomials {
    ring: PolynomialRing,
    four_y_squared: Vec<u64>,
    known: HashMap<u64, Vec<u64>>,
}

impl DivisionPolynomials {
    fn new(curve: Equation) -> Self {
        let Equation { a, b, field } = curve;
        let ring = PolynomialRing::new(field);
        let term = |factor: i64, factors: &[u64]| {
            field.multiply(field.element(factor), field.multiply_all(factors))
        };
        let third = vec![
            term(-1, &[a, a]),
            term(12, &[b]),
            term(6, &[a]),
            0,
            term(3, &[]),
        ];
        let fourth = vec![
            field.add(term(-16, &[b, b]), term(-2, &[a, a, a])),
            term(-8, &[a, b]),
            term(-10, &[a, a]),
            term(40, &[b]),
            term(10, &[a]),
            0,
            term(2, &[]),
        ];
        let known = (0..)
            .zip([Vec::new(), vec![1], vec![1], third, fourth])
            .collect();
        Self {
            ring,
            four_y_squared: ring.multiply(&curve.cubic(), &[4]),
            known,
        }
    }

    fn get(&mut self, n: u64) -> Vec<u64> {
        if let Some(f) = self.known.get(&n) {
            return f.clone();
        }
        let ring = self.ring;
        let m = n / 2;
        let f = if n % 2 == 1 {
            // ψ_(2m+1) = ψ_(m+2)·ψ_m³ − ψ_(m−1)·ψ_(m+1)³.
            let plus = ring.multiply(&self.product_of_psi(m + 2, m), &self.product_of_psi(m, m));
            let minus = ring.multiply(
                &self.product_of_psi(m - 1, m + 1),
                &self.product_of_psi(m + 1, m + 1),
            );
            ring.subtract(plus, &minus)
        } else {
            // 2y·ψ_2m = ψ_m·(ψ_(m+2)·ψ_(m−1)² − ψ_(m−2)·ψ_(m+1)²), in which the factors 2y cancel.
            let plus = self.product([m + 2, m - 1, m - 1]);
            let minus = self.product([m - 2, m + 1, m + 1]);
            ring.multiply(&self.get(m), &ring.subtract(plus, &minus))
        };
        self.known.insert(n, f.clone());
        f
    }

    fn product<const COUNT: usize>(&mut self, indices: [u64; COUNT]) -> Vec<u64> {
        let ring = self.ring;
        indices
            .into_iter()
            .fold(vec![1], |all, n| ring.multiply(&all, &self.get(n)))
    }

    /// ψ_m·ψ_n itself, for m and n of one parity.
    fn product_of_psi(&mut self, m: u64, n: u64) -> Vec<u64> {
        let product = self.product([m, n]);
        if m.is_multiple_of(2) {
            self.ring.multiply(&product, &self.four_y_squared)
        } else {
            product
        }
    }
}
