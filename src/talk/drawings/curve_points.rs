//! The points of a curve mod p, on two axes that meet at (0, 0).

use crate::{curves::table::PlottedCurve, talk::prelude::*};

/// The length of each axis.
pub(in crate::talk) const SIDE: f64 = 100.0;

/// Whole dots are tried for up to this many points, as they can be seen from the back of a hall.
const MOST_DOTS: usize = 120;

/// The symbols that the points of `plotted` are tried in.
pub(in crate::talk) fn symbols(plotted: &PlottedCurve) -> &'static [Symbol] {
    if plotted.points.len() <= MOST_DOTS {
        &[Symbol::Disc, Symbol::Speck]
    } else {
        &[Symbol::Speck]
    }
}

/// Adds the axes and the points of `plotted`, with (0, 0) at `origin`.
pub(in crate::talk) fn add(
    drawing: &mut Drawing,
    appears: Appears,
    origin: Point,
    plotted: &PlottedCurve,
    symbol: Symbol,
) {
    let axes = [origin + (0.0, SIDE), origin, origin + (SIDE, 0.0)];
    drawing.line(appears, Tone::Guide, axes);
    let scale = SIDE / (plotted.curve.equation.field.p() - 1) as f64;
    for &(x, y) in &plotted.points {
        let at = origin + (scale * x as f64, scale * y as f64);
        drawing.dot(appears, Tone::Plain, at, symbol);
    }
}
