//! The isogeny of odd prime degree ℓ whose kernel is an eigenspace of Frobenius, by Vélu's formulas.
//!
//! The kernel is found as in Schoof's algorithm: the points of order ℓ with (x^p, y^p) = λ·(x, y).
//! Time: ℓ⁴·log p.

use num_modular::ModularCoreOps;

use super::Equation;
use crate::arith::polynomial::PolynomialRing;

/// The curve that `curve` maps to, for 0 < `eigenvalue` < `degree`/2.
pub(super) fn image(curve: Equation, degree: u64, eigenvalue: u64) -> Equation {
    let Equation { a, b, p } = curve;
    let kernel = kernel_polynomial(curve, degree as usize, eigenvalue as usize);
    // Newton's identities give the power sums of the kernel's x from the top coefficients.
    let n = kernel.len() as u64 - 1;
    let [c1, c2, c3] = [1, 2, 3].map(|i| kernel.iter().rev().nth(i).copied().unwrap_or(0));
    let s1 = 0.subm(c1, &p);
    let s2 = 0.subm(c1 * s1 + 2 * c2, &p);
    let s3 = 0.subm(c1 * s2 + c2 * s1 + 3 * c3, &p);
    let (v, w) = (6 * s2 + 2 * a * n, 10 * s3 + 6 * a * s1 + 4 * b * n);
    Equation { a: a.subm(5 * v, &p), b: b.subm(7 * w, &p), p }
}

/// The monic polynomial whose roots are the x of the kernel.
fn kernel_polynomial(curve: Equation, degree: usize, lambda: usize) -> Vec<u64> {
    let Equation { a, b, p } = curve;
    let ring = PolynomialRing::new(p as u32);
    let product = |factors: &[&[u64]]| factors.iter().fold(vec![1], |all, f| ring.multiply(&all, f));
    let cubic = [b, a, 0, 1];
    let four_y_squared = ring.multiply(&cubic, &[4]);
    let f = division_polynomials(curve, &four_y_squared, degree);
    let torsion = ring.monic(&f[degree]).expect("ℓ is not p");

    // λ·(x, y) = (x − ψ_(λ−1)·ψ_(λ+1)/ψ_λ², ψ_2λ/(2·ψ_λ⁴)).
    let (of_square, of_neighbours): (&[u64], &[u64]) =
        if lambda.is_multiple_of(2) { (&four_y_squared, &[1]) } else { (&[1], &four_y_squared) };
    let square = product(&[&f[lambda], &f[lambda], of_square]);
    let shift = ring.subtract(vec![0, 1], &ring.power(&[0, 1], p, &torsion));
    let same_x = ring
        .subtract(product(&[&shift, &square]), &product(&[&f[lambda - 1], &f[lambda + 1], of_neighbours]));
    // The two eigenvalues are ±λ, so only y tells their spaces apart.
    let both = ring.gcd(torsion, same_x);
    let same_y =
        ring.subtract(product(&[&ring.power(&cubic, p / 2, &both), &square, &square]), &f[2 * lambda]);
    ring.gcd(both, same_y)
}

/// ψ_n for odd n and ψ_n/2y for even n, from n = 0 to at least `last`.
fn division_polynomials(curve: Equation, four_y_squared: &[u64], last: usize) -> Vec<Vec<u64>> {
    let ring = PolynomialRing::new(curve.p as u32);
    let (a, b) = (i128::from(curve.a), i128::from(curve.b));
    let reduced = |f: &[i128]| f.iter().map(|c| c.rem_euclid(curve.p.into()) as u64).collect::<Vec<_>>();
    let third = reduced(&[-a * a, 12 * b, 6 * a, 0, 3]);
    let fourth =
        reduced(&[-8 * b * b - a * a * a, -4 * a * b, -5 * a * a, 20 * b, 5 * a, 0, 1].map(|c| 2 * c));
    let sixteen_y_fourth = ring.multiply(four_y_squared, four_y_squared);
    let mut f = vec![Vec::new(), vec![1], vec![1], third, fourth];
    for n in 5..=last {
        let product =
            |indices: [usize; 4]| indices.iter().fold(vec![1], |all, &i| ring.multiply(&all, &f[i]));
        let m = n / 2;
        let [plus, minus] = match n % 4 {
            1 => [
                ring.multiply(&product([m + 2, m, m, m]), &sixteen_y_fourth),
                product([m - 1, m + 1, m + 1, m + 1]),
            ],
            3 => [
                product([m + 2, m, m, m]),
                ring.multiply(&product([m - 1, m + 1, m + 1, m + 1]), &sixteen_y_fourth),
            ],
            _ => [product([m, m + 2, m - 1, m - 1]), product([m, m - 2, m + 1, m + 1])],
        };
        f.push(ring.subtract(plus, &minus));
    }
    f
}
