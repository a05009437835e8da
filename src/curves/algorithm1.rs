//! Algorithm 1: the supersingular j-invariants in F_p themselves, as roots of class polynomials.
//!
//! They are the roots in F_p of the H_D with (D/p) = −1 and |D| < 4√(p/3) (Theorems 1 and 2).
//! Time: about p^1.2 in practice, nearly all of it in computing H_D over the integers.

use std::collections::BTreeMap;

use dashu_int::{IBig, ops::RemEuclid};

use super::class_polynomial::{RoundingError, class_polynomial};
use crate::{
    arith::{Prime, field::Field, polynomial::PolynomialRing, symbols::legendre},
    method::{Bounds, Discriminant},
};

/// Algorithm 1, and H_D mod p on the screens, are offered for p below 10 to this power.
pub(crate) const LIMIT_EXPONENT: u32 = 8;

/// H_D mod p and its roots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reduction {
    pub d: Discriminant,
    /// The coefficients, from the constant term up.
    pub coefficients: Vec<u64>,
    /// The roots in F_p, in order.
    pub roots: Vec<u64>,
}

impl Reduction {
    /// Reduces H_D modulo `p`, which must be within the limit of a `Field`.
    pub fn new(p: Prime, d: Discriminant) -> Result<Self, RoundingError> {
        let field = Field::of(p);
        let reduce = |c: IBig| {
            u64::try_from(c.rem_euclid(IBig::from(field.p()))).expect("a residue is below p")
        };
        let coefficients: Vec<u64> = class_polynomial(d)?.into_iter().map(reduce).collect();
        let roots = PolynomialRing::new(field).roots(&coefficients);
        Ok(Self {
            d,
            coefficients,
            roots,
        })
    }
}

/// The discriminants whose polynomials Algorithm 1 takes.
pub(crate) fn discriminants(p: Prime) -> impl Iterator<Item = Discriminant> {
    Bounds::of(p)
        .all()
        .discriminants()
        .filter(move |d| legendre(d.get(), p) == -1)
}

/// The set S_p: each supersingular j, with the discriminants that give it in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct SupersingularSet(BTreeMap<u64, Vec<Discriminant>>);

impl SupersingularSet {
    pub fn add(&mut self, reduction: &Reduction) {
        for &j in &reduction.roots {
            let sources = self.0.entry(j).or_default();
            sources.insert(sources.partition_point(|&d| d < reduction.d), reduction.d);
        }
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Each j with its discriminants, by increasing j. The tests compare the walk of `spine` with
    /// this.
    #[cfg(test)]
    pub fn iter(&self) -> impl Iterator<Item = (u64, &[Discriminant])> {
        self.0.iter().map(|(&j, sources)| (j, sources.as_slice()))
    }
}

#[cfg(test)]
mod tests;
