//! Triangles that stand for any on a side, for the explanations of the step view.

use super::AT_ONCE;
use crate::figure::{
    Anchor, Drawing, Point, Proportions, Shape, point,
    text::{Text, Tone, math, words},
};

/// What a sketch of a triangle shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Sketch {
    /// The area, which all the triangles share.
    Area,
    /// The height, which cuts off the right triangle for Pythagoras.
    Height,
    /// Sides that find no tip to meet at.
    NoTip,
}

impl Sketch {
    /// A triangle of height 1 that stands for any on the side √|D|.
    pub fn drawing(self) -> Drawing {
        let mut drawing = Drawing::new(Proportions::Fixed, "A triangle on a short side");
        let [left, right, tip] = [Point::ZERO, point(1.1, 0.0), point(0.45, 1.0)];
        let mut edge = |tone, from, to| drawing.mark(AT_ONCE, tone, Shape::Edge { from, to });
        match self {
            Self::Area => {
                edge(Tone::Faint, right, tip);
                edge(Tone::Faint, left, tip);
            }
            Self::Height => {
                edge(Tone::Guide, point(tip.x, 0.0), tip);
                edge(Tone::Faint, right, tip);
                edge(Tone::Plain, left, tip);
            }
            Self::NoTip => {
                edge(Tone::Guide, right, right.lerp(tip, 0.65));
                edge(Tone::Guide, left, left.lerp(tip, 0.65));
            }
        }
        edge(Tone::Plain, left, right);

        let base = left.midpoint(right);
        let mut write = |at, anchor, text: Text| drawing.label(at, anchor, [text.at(AT_ONCE)]);
        match self {
            Self::Area => {
                write(base, Anchor::Below, words("area `√p`"));
            }
            Self::Height => {
                write(base, Anchor::Below, math("√|D|"));
                write(left.midpoint(tip), Anchor::Left, math("√M"));
            }
            Self::NoTip => {
                write(base, Anchor::Below, math("√|D|"));
                write(tip, Anchor::Centre, words("no `x`").bold());
            }
        }
        drawing
    }
}
