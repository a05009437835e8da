//! The classical modular polynomial Φ_ℓ(X, Y) mod p, from the q-expansion of j.
//!
//! Φ_ℓ(j, j′) = 0 exactly when an isogeny of degree ℓ joins curves with these j-invariants. The
//! ℓ + 1 roots of Φ_ℓ(X, j(q)) are j(q^ℓ) and the ℓ *conjugates* j(ζ·q^(1/ℓ)), one for each ζ with
//! ζ^ℓ = 1.
//!
//! Time: ℓ products of series with ℓ² terms, and ℓ⁴/4 products in F_p.

use super::{
    field::Field,
    polynomial::{PolynomialRing, trimmed},
};

/// Φ_ℓ(X, Y) mod p, for one ℓ.
pub(crate) struct ModularPolynomial {
    field: Field,
    rows: Vec<Vec<u64>>,
}

impl ModularPolynomial {
    /// Φ_ℓ for an odd prime `degree` ℓ. `None` unless ℓ < p, as Newton's identities divide by the
    /// numbers up to ℓ.
    pub fn new(field: Field, degree: u64) -> Option<Self> {
        let l = degree as usize;
        let powers = PowersOfJ::new(field, l);
        let symmetric = elementary_symmetric(field, &powers.sums_over_conjugates)?;

        // The coefficient of X^(ℓ+1−m) is ±(e_m + j(q^ℓ)·e_(m−1)), and
        // j(q^ℓ) = q^(−ℓ) + 744 + O(q^ℓ).
        let mut rows = vec![vec![1]];
        for m in 1..=l + 1 {
            let before = &symmetric[m - 1];
            // Index k of `poles` is for q^(−k). Only these terms are needed to write the series in
            // powers of j.
            let mut poles: Vec<u64> = before
                .terms
                .iter()
                .rev()
                .copied()
                .chain([before.pole])
                .collect();
            poles[0] = field.add(poles[0], field.multiply(744, before.terms[0]));
            poles[1] = field.add(poles[1], field.multiply(744, before.pole));
            // There are only ℓ conjugates, so e_(ℓ+1) = 0.
            if let Some(current) = symmetric.get(m) {
                poles[0] = field.add(poles[0], current.terms[0]);
                poles[1] = field.add(poles[1], current.pole);
            }
            let row = powers.express(field, poles);
            rows.push(if m % 2 == 0 {
                row
            } else {
                row.into_iter().map(|c| field.negate(c)).collect()
            });
        }
        rows.reverse();
        Some(Self { field, rows })
    }

    /// The coefficients of X⁰ to X^(ℓ+1), each as a polynomial in Y.
    pub fn rows(&self) -> &[Vec<u64>] {
        &self.rows
    }

    /// The monic polynomial Φ_ℓ(X, j).
    pub fn at(&self, j: u64) -> Vec<u64> {
        let ring = PolynomialRing::new(self.field);
        self.rows.iter().map(|row| ring.evaluate(row, j)).collect()
    }
}

/// A series in q with at most a simple pole, up to q^ℓ.
struct Series {
    /// The coefficient of 1/q.
    pole: u64,
    terms: Vec<u64>,
}

/// The parts of j⁰, j¹, …, j^(ℓ+1) that Φ_ℓ depends on.
struct PowersOfJ {
    /// Entry m has the coefficients of q⁰, q⁻¹, …, q^(−m) in jᵐ.
    poles: Vec<Vec<u64>>,
    /// Entry m − 1 is the sum of the m-th powers of the conjugates, for m from 1 to ℓ.
    sums_over_conjugates: Vec<Series>,
}

impl PowersOfJ {
    fn new(field: Field, l: usize) -> Self {
        let ring = PolynomialRing::new(field);
        let terms = l * l + l + 1;
        let q_times_j = q_times_j(field, terms);
        let mut powers = Self {
            poles: vec![vec![1]],
            sums_over_conjugates: Vec::new(),
        };
        let mut power = vec![1];
        for m in 1..=l + 1 {
            // Index i of `power` is for q^(i−m) in jᵐ.
            power = ring.multiply_series(&power, &q_times_j, terms);
            powers
                .poles
                .push(power[..=m].iter().rev().copied().collect());
            if m <= l {
                // Summing over ζ leaves ℓ times the terms whose exponent is a multiple of ℓ.
                let kept = power[m..].iter().step_by(l).take(l + 1);
                powers.sums_over_conjugates.push(Series {
                    pole: if m == l { field.element(l as i64) } else { 0 },
                    terms: kept.map(|&c| field.multiply(c, l as u64)).collect(),
                });
            }
        }
        powers
    }

    /// The polynomial in j whose expansion has these coefficients of q⁰, q⁻¹, q⁻², ….
    fn express(&self, field: Field, mut poles: Vec<u64>) -> Vec<u64> {
        // Taking away a multiple of jᵐ removes the pole of order m, whose place then holds that
        // multiple.
        for m in (1..poles.len()).rev() {
            for k in 0..m {
                poles[k] = field.subtract(poles[k], field.multiply(poles[m], self.poles[m][k]));
            }
        }
        trimmed(poles)
    }
}

/// e_0, …, e_ℓ of the conjugates from their power sums s_i, by Newton's identities m·e_m = Σ
/// (−1)^(i−1)·e_(m−i)·s_i.
fn elementary_symmetric(field: Field, sums: &[Series]) -> Option<Vec<Series>> {
    let ring = PolynomialRing::new(field);
    let terms = sums.len() + 1;
    let mut one = vec![0; terms];
    one[0] = 1;
    let mut symmetric = vec![Series {
        pole: 0,
        terms: one,
    }];
    for m in 1..=sums.len() {
        let mut total = Vec::new();
        // Going down from i = m, and subtracting the total each time, makes the signs alternate.
        for (sum, earlier) in sums[..m].iter().rev().zip(&symmetric) {
            total = ring.subtract(
                ring.multiply_series(&sum.terms, &earlier.terms, terms),
                &total,
            );
        }
        let inverse = field.invert(field.element(m as i64))?;
        // Only s_ℓ has a pole. It is multiplied by e_0 = 1, and its sign is plus because ℓ is odd.
        let pole = field.multiply(sums[m - 1].pole, inverse);
        symmetric.push(Series {
            pole,
            terms: ring.multiply_series(&total, &[inverse], terms),
        });
    }
    Some(symmetric)
}

/// The first `terms` coefficients of q·j = E₄³/(Δ/q), where 1728·Δ = E₄³ − E₆².
fn q_times_j(field: Field, terms: usize) -> Vec<u64> {
    let ring = PolynomialRing::new(field);
    let times = |f: &[u64], g: &[u64]| ring.multiply_series(f, g, terms + 1);
    let e4 = eisenstein(field, 4, 240, terms + 1);
    let e6 = eisenstein(field, 6, -504, terms + 1);
    let cube = times(&times(&e4, &e4), &e4);
    let scale = field.invert(field.element(1728)).expect("p is above 3");
    let delta = times(&ring.subtract(cube.clone(), &times(&e6, &e6)), &[scale]);
    ring.multiply_series(&cube, &ring.invert_series(&delta[1..], terms), terms)
}

/// 1 + `factor`·Σ σ(n)·qⁿ, where σ(n) is the sum of d^(`weight`−1) over the divisors d of n.
fn eisenstein(field: Field, weight: usize, factor: i64, terms: usize) -> Vec<u64> {
    let mut series = vec![0; terms];
    series[0] = 1;
    for divisor in 1..terms {
        let mut term = field.element(factor);
        for _ in 1..weight {
            term = field.multiply(term, divisor as u64);
        }
        for multiple in (divisor..terms).step_by(divisor) {
            series[multiple] = field.add(series[multiple], term);
        }
    }
    series
}

#[cfg(test)]
mod tests {
    use dashu_int::{IBig, ops::RemEuclid};

    use super::*;
    use crate::reference;

    #[test]
    fn equals_paris_modular_polynomial() {
        let rows: Vec<_> = reference::rows("modular-polynomials").collect();
        for rows in rows.chunk_by(|a, b| a.text("l") == b.text("l")) {
            for p in [17, 101, 99_999_999_999_973] {
                let reduced = |text: &str| -> u64 {
                    text.parse::<IBig>()
                        .unwrap()
                        .rem_euclid(IBig::from(p))
                        .try_into()
                        .unwrap()
                };
                let found = ModularPolynomial::new(Field::new(p), rows[0].number("l")).unwrap();
                assert_eq!(found.rows.len(), rows.len());
                for (found, row) in found.rows.iter().rev().zip(rows) {
                    let expected = trimmed(
                        row.text("coefficients")
                            .split(' ')
                            .map(reduced)
                            .rev()
                            .collect(),
                    );
                    assert_eq!(*found, expected, "ℓ = {}, p = {p}", row.text("l"));
                }
            }
        }
    }

    /// Nothing in the computation treats X and Y alike, so this checks a degree that has no
    /// reference.
    #[test]
    fn is_symmetric_for_a_degree_whose_series_are_long() {
        let field = Field::new(1_000_132_417);
        let phi = ModularPolynomial::new(field, 43).unwrap();
        let ring = PolynomialRing::new(field);
        assert_eq!(
            ring.evaluate(&phi.at(12_345), 67_890),
            ring.evaluate(&phi.at(67_890), 12_345)
        );
        // 4·43 = 3² + 163, so the curve of discriminant −163 has an endomorphism of degree 43.
        let j = field.element(-640_320i64.pow(3));
        assert_eq!(ring.evaluate(&phi.at(j), j), 0);
    }

    #[test]
    fn is_refused_for_a_degree_above_p() {
        assert!(ModularPolynomial::new(Field::new(5), 7).is_none());
    }
}
