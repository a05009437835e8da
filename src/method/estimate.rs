//! The running estimate of h. It is heuristic, is not in the paper, and decides no answer.

use std::f64::consts::PI;

use super::{Bounds, Formula, Span};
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
    /// The estimate from the `found` = s − t j-invariants of all |D| ≤ `position`; `None` while
    /// there are none.
    pub(crate) fn new(p: Prime, position: u64, found: u64) -> Option<Self> {
        Self::of_union(
            p,
            [Span {
                after: 0,
                last: position,
            }],
            found,
        )
    }

    /// The estimate from the `found` j-invariants of some `spans`, which must not overlap.
    pub(crate) fn of_union(
        p: Prime,
        spans: impl IntoIterator<Item = Span>,
        found: u64,
    ) -> Option<Self> {
        let shares = spans
            .into_iter()
            .map(|span| expected_share(p, span.last) - expected_share(p, span.after));
        let share = shares.sum::<f64>().min(1.0);
        let formula = Formula::of(p);
        let h = formula.ratio() * found as f64 / share;
        (found > 0).then(|| Self {
            h,
            margin: margin(p, h, share),
            at_least: formula.apply(found),
        })
    }

    /// How many pairings the |D| > `position` are expected to give. They are the points inside the
    /// unit circle, which lie as densely as the others.
    pub(crate) fn pairings_after(self, p: Prime, position: u64) -> f64 {
        let area = |position| area_inside_unit_circle(height_of(p, position));
        let ahead = area(Bounds::of(p).last()) - area(position);
        self.h / Formula::of(p).ratio() * 3.0 / PI * ahead
    }

    /// How far from h a chart of the first `shown` share of the range must reach. The band then
    /// enters it early, and is seen to narrow.
    pub(crate) fn reach(self, p: Prime, shown: f64) -> f64 {
        const BAND_ENTERS_AT: f64 = 0.08;
        let widest = self.margin_at(p, BAND_ENTERS_AT * shown);
        widest.max(1.2 * self.margin).max(1.0)
    }

    /// The margin to be expected when the first `share` of the range of |D| is counted.
    pub(crate) fn margin_at(self, p: Prime, share: f64) -> f64 {
        margin(
            p,
            self.h,
            expected_share(p, (share * Bounds::of(p).last() as f64).ceil() as u64),
        )
    }
}

/// A point of the chart: the estimate when this `share` of the run was counted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct TrendPoint {
    pub share: f64,
    pub estimate: Estimate,
}

/// The margin 2h·√((1 − F)/c), where the count c is the share F of all j-invariants.
fn margin(p: Prime, h: f64, share: f64) -> f64 {
    2.0 * (Formula::of(p).ratio() * h * (1.0 - share) / share).sqrt()
}

/// The share of all j-invariants that the |D| ≤ `position` are expected to give.
///
/// The j-invariants are spread evenly over the modular fundamental domain, and these lie above
/// the height y = 2√p/position. So the share is that of the area above y.
fn expected_share(p: Prime, position: u64) -> f64 {
    if position >= Bounds::of(p).last() {
        return 1.0;
    }
    let y = height_of(p, position);
    (3.0 / PI * (1.0 / y - area_inside_unit_circle(y))).min(1.0)
}

/// The height Im τ of the points that |D| = `position` gives.
fn height_of(p: Prime, position: u64) -> f64 {
    2.0 * (p.get() as f64).sqrt() / position as f64
}

/// The hyperbolic area inside the unit circle and above the height `y`.
fn area_inside_unit_circle(y: f64) -> f64 {
    if y < 1.0 {
        2.0 * ((1.0 - y * y).sqrt() / y - y.acos())
    } else {
        0.0
    }
}
