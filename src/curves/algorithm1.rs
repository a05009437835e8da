//! Algorithm 1: the supersingular j-invariants in F_p themselves, as roots of class polynomials.
//!
//! They are the roots in F_p of the H_D with (D/p) = −1 and |D| < 4√(p/3) (Theorems 1 and 2).
//! Time: about p^1.2 in practice, nearly all of it in computing H_D over the integers.

use std::{collections::BTreeMap, num::NonZeroUsize, thread};

use crossbeam_channel::bounded;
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
pub(crate) type SupersingularSet = BTreeMap<u64, Vec<Discriminant>>;

/// The supersingular j-invariants in F_p. `report` is called with the share of the work that is
/// done.
pub(crate) fn supersingular_set(
    p: Prime,
    threads: NonZeroUsize,
    mut report: impl FnMut(f64),
) -> Result<SupersingularSet, RoundingError> {
    let discriminants: Vec<Discriminant> = discriminants(p).collect();
    // The time for one polynomial grows about as |D|^1.5.
    let cost = |d: Discriminant| (d.abs() as f64).powf(1.5);
    let total_cost: f64 = discriminants.iter().copied().map(cost).sum();
    let (queue, waiting) = bounded(discriminants.len());
    for d in discriminants {
        queue.send(d).expect("the queue has room for all");
    }
    drop(queue);

    thread::scope(|scope| {
        let (sender, reductions) = bounded(threads.get());
        for (waiting, sender) in std::iter::repeat_n((waiting, sender), threads.get()) {
            scope.spawn(move || {
                for d in waiting {
                    if sender.send(Reduction::new(p, d)).is_err() {
                        break;
                    }
                }
            });
        }
        let mut set = SupersingularSet::default();
        let mut done = 0.0;
        for reduction in reductions {
            let reduction = reduction?;
            for j in reduction.roots {
                let sources = set.entry(j).or_default();
                sources.push(reduction.d);
                sources.sort_unstable();
            }
            done += cost(reduction.d);
            report(done / total_cost);
        }
        Ok(set)
    })
}

#[cfg(test)]
pub(super) mod tests;
