//! The running estimate of h. It is heuristic, is not in the paper, and decides no answer.

use std::f64::consts::PI;

use super::{Bounds, Formula};
use crate::arith::Prime;

/// What a partial count says about h.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Estimate {
    /// The heuristic estimate of h. It is exact once the count is complete.
    pub h: f64,
    /// Half the width of a heuristic band of two standard deviations around `h`.
    pub margin: f64,
    /// A proven lower bound on h.
    pub at_least: u64,
}

impl Estimate {
    /// The estimate from the `found` = s − t j-invariants of all |D| ≤ `position`; `None` while there are none.
    pub(crate) fn new(p: Prime, position: u64, found: u64) -> Option<Self> {
        if found == 0 {
            return None;
        }
        let share = expected_share(p, position);
        let formula = Formula::of(p);
        let h = formula.ratio() * found as f64 / share;
        let margin = 2.0 * h * ((1.0 - share) / found as f64).sqrt();
        Some(Self { h, margin, at_least: formula.apply(found) })
    }
}

/// The j-invariants are spread evenly over the modular fundamental domain, and those of
/// |D| ≤ `position` lie above the height y = 2√p/position. This is that part's share of the area.
fn expected_share(p: Prime, position: u64) -> f64 {
    if position >= Bounds::of(p).last() {
        return 1.0;
    }
    let y = 2.0 * (p.get() as f64).sqrt() / position as f64;
    let inside_unit_circle = if y < 1.0 { 2.0 * ((1.0 - y * y).sqrt() / y - y.acos()) } else { 0.0 };
    (3.0 / PI * (1.0 / y - inside_unit_circle)).min(1.0)
}
