//! The list of every supersingular j in F_p with its form, made by walking isogenies. These j are
//! called the *spine*. Read "Listing the j" in `docs/method.md` beside it.
//!
//! An isogeny of degree ℓ composes a curve's form with a known form, and takes its j to a root of
//! Φ_ℓ(X, j). So each step gives a j and its form together, and the form gives its discriminants.
//!
//! Time: about ℓ² products in F_p for each j, where ℓ is the second odd prime that splits.
//! Memory: 16 bytes for each j, and up to 21 more during the walk.

mod common_root;
mod direction;
mod entry;
mod equation;
mod isogeny;
mod level;
mod level_walk;
mod order;
mod prime_table;
mod start;
mod stepper;

use std::ops::ControlFlow;

pub(crate) use self::{
    direction::Direction,
    entry::{Entry, FormKey},
    equation::Equation,
    level::Level,
    order::{Order, Orders},
};
use self::{
    level_walk::{Findings, walk_level},
    stepper::Stepper,
};
use super::class_polynomial::RoundingError;
use crate::arith::{Prime, field::Field};

/// The j are listed for p below 10 to this power. It is the last below the limit of a `Field`.
pub(crate) const LIMIT_EXPONENT: u32 = 14;

/// Whether the paper covers `p`, and it is within the limit.
pub(crate) fn is_offered_for(p: Prime) -> bool {
    (5..10u128.pow(LIMIT_EXPONENT)).contains(&p.get())
}

/// Why there is no list. All but the first would be a fault of the program or the machine.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum WalkError {
    #[error("the walk was stopped")]
    Stopped,
    #[error(transparent)]
    Rounding(#[from] RoundingError),
    #[error("the walk failed its check: no class polynomial confirms its direction")]
    NoStart,
    #[error("the walk failed its check: a step from j = {j} is no isogeny")]
    NoIsogeny { j: u64 },
    #[error("the walk failed its check: two forms have j = {j}")]
    Repeated { j: u64 },
    #[error(
        "the walk failed its check: it found {found} j-invariants, where the proven h gives {expected}"
    )]
    WrongCount { found: usize, expected: usize },
}

/// Every supersingular j in F_p, in increasing order, for a p that is offered.
///
/// The list is checked against `h`, the proven class number. `report` is called with the share of
/// the work that is done, and may stop it.
pub(crate) fn list(
    p: Prime,
    h: u64,
    mut report: impl FnMut(f64) -> ControlFlow<()>,
) -> Result<Vec<Entry>, WalkError> {
    let curves = |level: &Level| level.size(p, h) as usize;
    let expected = Level::all(p).iter().map(curves).sum::<usize>() / 2;
    let mut findings = Findings {
        entries: Vec::with_capacity(expected + expected / 16),
        report: &mut |count| report((count as f64 / expected as f64).min(1.0)),
    };
    let mut stepper = Stepper::new(Field::of(p));
    for level in Level::all(p) {
        walk_level(
            p,
            *level,
            curves(level).div_ceil(2),
            &mut stepper,
            &mut findings,
        )?;
    }
    verified(findings.entries, expected)
}

/// The entries by increasing j, if there are as many as `expected` and no j belongs to two forms.
///
/// A form that was reached twice must have had the same j both times, or it now counts twice.
fn verified(mut entries: Vec<Entry>, expected: usize) -> Result<Vec<Entry>, WalkError> {
    entries.retain(|entry| entry.key != FormKey::SURFACE_1728);
    entries.sort_unstable_by_key(|entry| entry.j);
    entries.dedup();
    if let Some(pair) = entries.windows(2).find(|pair| pair[0].j == pair[1].j) {
        return Err(WalkError::Repeated { j: pair[0].j });
    }
    if entries.len() != expected {
        return Err(WalkError::WrongCount {
            found: entries.len(),
            expected,
        });
    }
    Ok(entries)
}

#[cfg(test)]
pub(super) mod tests;
