//! The points of the chart of a watched count. The files keep no common history, so it is built
//! while watching.

use super::{files::Part, snapshot::WatchedCount};
use crate::{
    arith::Prime,
    method::{Bounds, Estimate, TrendPoint},
};

/// One point is kept for each of this many slots to a doubling of the share. No chart has dots for
/// more.
const SLOTS_PER_DOUBLING: f64 = 256.0;

/// What was counted before the watch began gives at most about this many points.
const EARLIER_POINTS: usize = 100;

/// Adds the present estimate of `count` to `trend`. `parts` are those that make up the count, in
/// order.
pub(super) fn extend(trend: &mut Vec<TrendPoint>, parts: &[&Part], count: &WatchedCount) {
    let slot = |share: f64| (share.log2() * SLOTS_PER_DOUBLING).floor();
    trend.retain(|point| slot(point.share) < slot(count.share));
    if trend.is_empty() {
        // The earlier work is charted as if its parts had been counted from left to right.
        for length in (1..parts.len()).step_by(parts.len() / EARLIER_POINTS + 1) {
            trend.extend(point_of(count.p, &parts[..length]));
        }
    }
    if let Some(estimate) = count.estimate {
        trend.push(TrendPoint {
            share: count.share,
            estimate,
        });
    }
}

fn point_of(p: Prime, parts: &[&Part]) -> Option<TrendPoint> {
    let counted: u64 = parts.iter().map(|part| part.counted().len()).sum();
    let found = parts.iter().map(|part| part.s - part.t).sum();
    Some(TrendPoint {
        share: counted as f64 / Bounds::of(p).all().len() as f64,
        estimate: Estimate::of_union(p, parts.iter().map(|part| part.counted()), found)?,
    })
}
