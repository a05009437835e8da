//! The estimate of h within its band, against the share that is counted, as every chart draws it.

use super::{Appears, Drawing, Point, text::Tone};
use crate::{
    arith::Prime,
    method::{Estimate, TrendPoint},
};

const AT_ONCE: Appears = Appears::Click(0);

/// The band that is still to come is drawn in this many pieces.
const PIECES_AHEAD: u32 = 24;

/// What a chart shows.
#[derive(Clone, Copy)]
pub(crate) struct Window {
    /// The share of the run at its right edge.
    pub end: f64,
    /// The value of h in its middle, and the distance from there to its top.
    pub centre: f64,
    pub reach: f64,
    /// How many points it can tell apart from left to right. More would only thicken a line.
    pub resolution: f64,
    /// The point of the drawing at some shares of its width and its height.
    pub at: fn(f64, f64) -> Point,
}

impl Window {
    /// The share of the height at which the value `h` lies.
    fn up(self, h: f64) -> f64 {
        0.5 + (h - self.centre) / (2.0 * self.reach)
    }

    /// The point for `h` at this `share` of the run, unless that is outside.
    fn place(self, share: f64, h: f64) -> Option<Point> {
        let up = self.up(h);
        let is_inside = (0.0..=1.0).contains(&up);
        is_inside.then(|| (self.at)(share / self.end, up))
    }
}

/// Draws the estimates of `trend`, of which the last is the present one. The band is grey, and goes
/// on more faintly as it is expected to narrow.
pub(crate) fn add_band(drawing: &mut Drawing, p: Prime, trend: &[TrendPoint], window: Window) {
    let Some(now) = trend.last() else { return };
    // The latest come first, so that a line begins after its last visit outside the chart.
    let mut past: Vec<&TrendPoint> = trend.iter().rev().collect();
    past.dedup_by_key(|point| (point.share / window.end * window.resolution) as u32);
    let value = |estimate: Estimate, side: f64| estimate.h + side * estimate.margin;

    let edge = |side: f64| {
        past.iter().map(move |point| {
            let up = window.up(value(point.estimate, side));
            (window.at)(point.share / window.end, up.clamp(0.0, 1.0))
        })
    };
    drawing.region(AT_ONCE, Tone::Faint, edge(1.0).chain(edge(-1.0).rev()));

    for side in [-1.0, 1.0] {
        let mut ahead = Vec::new();
        if now.share < window.end {
            for piece in 0..=PIECES_AHEAD {
                let part = f64::from(piece) / f64::from(PIECES_AHEAD);
                let share = now.share + part * (window.end - now.share);
                let margin = now.estimate.margin_at(p, share);
                ahead.extend(window.place(share, now.estimate.h + side * margin));
            }
        }
        drawing.line(AT_ONCE, Tone::Guide, ahead);
    }
    for (side, tone) in [(-1.0, Tone::Faint), (1.0, Tone::Faint), (0.0, Tone::Plain)] {
        let inside = past
            .iter()
            .map_while(|point| window.place(point.share, value(point.estimate, side)));
        drawing.line(AT_ONCE, tone, inside);
    }
}
