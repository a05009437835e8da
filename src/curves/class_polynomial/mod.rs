//! Hilbert class polynomials H_D = ∏(X − j(τ)), with one τ for each reduced form of discriminant D.
//!
//! The j(τ) are evaluated in fixed point, with as many bits as a bound on the coefficients asks
//! for, and the product is rounded to integers. A coefficient that is not close to one is an error.

mod fixed_point;
mod j_function;

use std::f64::consts::{LOG2_E, PI};

use dashu_int::IBig;

use self::{fixed_point::FixedPoint, j_function::JFunction};
use crate::{
    arith::forms::{Form, reduced_forms},
    method::Discriminant,
};

/// Bits kept beyond the bound on the coefficients, to absorb the rounding errors on the way.
const GUARD_BITS: usize = 96;

/// A coefficient must lie within 2^(−`CHECKED_BITS`) of an integer.
const CHECKED_BITS: usize = 32;

/// The coefficients of a class polynomial did not come out as integers.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the class polynomial of D = {0} failed its rounding check")]
pub(crate) struct RoundingError(Discriminant);

/// H_D over the integers, from the constant term up. D need not be fundamental.
pub(crate) fn class_polynomial(d: Discriminant) -> Result<Vec<IBig>, RoundingError> {
    let forms = reduced_forms(d.abs());
    with_precision(d, &forms, coefficient_bits(d, &forms) + GUARD_BITS)
}

/// A bound on the bits of a coefficient of H_D.
///
/// Each is at most ∏(1 + |j(τ)|), and |j(τ)| < e^(π√|D|/a) + 2115 on the fundamental domain.
fn coefficient_bits(d: Discriminant, forms: &[Form]) -> usize {
    let bits = |form: &Form| {
        let exponent = PI * (d.abs() as f64).sqrt() / form.a as f64;
        LOG2_E * (exponent + (2116.0 * (-exponent).exp()).ln_1p())
    };
    forms.iter().map(bits).sum::<f64>().ceil() as usize
}

fn with_precision(
    d: Discriminant,
    forms: &[Form],
    bits: usize,
) -> Result<Vec<IBig>, RoundingError> {
    let real = FixedPoint { bits };
    let j_function = JFunction::new(d.abs(), real);
    let mut product = vec![real.one()];
    // The forms (a, b, c) and (a, −b, c) have conjugate j, so one evaluation serves both.
    // Small roots go first, which keeps the partial products short.
    for form in forms.iter().rev().filter(|form| form.b >= 0) {
        let j = j_function.at(form);
        let factor = if form.b == 0 || form.b == form.a || form.c == form.a.into() {
            vec![-j.re, real.one()]
        } else {
            vec![real.norm(&j), -(j.re << 1), real.one()]
        };
        product = multiply(real, &product, &factor);
    }
    product
        .iter()
        .map(|c| real.to_integer(c, CHECKED_BITS).ok_or(RoundingError(d)))
        .collect()
}

/// The product of `f` and the monic `g`.
fn multiply(real: FixedPoint, f: &[IBig], g: &[IBig]) -> Vec<IBig> {
    let degree = g.len() - 1;
    let mut product = [vec![IBig::ZERO; degree], f.to_vec()].concat();
    for (i, a) in f.iter().enumerate() {
        for (sum, b) in product[i..].iter_mut().zip(&g[..degree]) {
            *sum += real.mul(a, b);
        }
    }
    product
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reference;

    #[test]
    fn matches_polclass_for_maximal_and_other_orders() {
        for row in reference::rows("class-polynomials") {
            let found = class_polynomial(Discriminant::new(row.number("n")).unwrap()).unwrap();
            let found: Vec<String> = found.iter().map(IBig::to_string).collect();
            assert_eq!(found.join(" "), row.text("coefficients"));
        }
    }

    #[test]
    fn too_little_precision_fails_the_rounding_check() {
        let d = Discriminant::new(479).unwrap();
        let forms = reduced_forms(479);
        assert_eq!(
            with_precision(d, &forms, coefficient_bits(d, &forms) / 2),
            Err(RoundingError(d))
        );
    }
}
