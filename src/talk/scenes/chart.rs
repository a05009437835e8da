//! The axes that the charts of `estimate` and `finale` share.

use crate::talk::prelude::*;

const WIDTH: f64 = 320.0;
const HEIGHT: f64 = 100.0;

/// The point at these shares of the two axes.
pub(super) fn at(across: f64, up: f64) -> Point {
    point(WIDTH * across, HEIGHT * up)
}

/// Empty axes, with the values at their ends and between them a name for the horizontal one.
pub(super) fn axes(
    description: &'static str,
    [left, name, right]: [Text; 3],
    [bottom, top]: [Text; 2],
) -> Drawing {
    let mut drawing = Drawing::new(Proportions::Free, description);
    drawing.line(
        Click(0),
        Tone::Guide,
        [at(0.0, 1.0), at(0.0, 0.0), at(1.0, 0.0)],
    );
    for (across, text) in [(0.0, left), (0.5, name), (1.0, right)] {
        drawing.label(at(across, 0.0), Anchor::Below, [text.faint().at(Click(0))]);
    }
    for (up, text) in [(0.0, bottom), (1.0, top)] {
        drawing.label(at(0.0, up), Anchor::Left, [text.faint().at(Click(0))]);
    }
    drawing
}
