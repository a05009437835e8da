//! The modular fundamental domain, with each root of a class polynomial as a point τ.

use std::f64::consts::FRAC_PI_3;

use super::{Appears, Arc, Drawing, Point, Proportions, Shape, Symbol, point, text::Tone};
use crate::curves::picture::{self, Tau, circle_depth};

/// The unit circle has this radius in a drawing by height.
pub(crate) const UNIT: f64 = 400.0;
/// By depth the unit circle is no circle, and is drawn in this many straight pieces.
const PIECES: u8 = 20;

/// What the vertical axis shows. Its values are called levels.
#[derive(Clone, Copy)]
pub(crate) enum Axis {
    /// Im τ, so that the domain is to scale.
    Height,
    /// 1/Im τ, running down. The domain is then finite, and the roots fill it evenly.
    Depth,
}

/// The part of the plane that a drawing shows: from Re τ = `left` to ½, and between two levels.
#[derive(Clone, Copy)]
pub(crate) struct Domain {
    pub axis: Axis,
    pub left: f64,
    pub top: f64,
    pub bottom: f64,
}

impl Domain {
    pub fn place(self, re: f64, level: f64) -> Point {
        match self.axis {
            Axis::Height => point(UNIT * re, UNIT * level),
            Axis::Depth => point(300.0 * re, -100.0 * level),
        }
    }

    pub fn place_of(self, Tau { re, im }: Tau) -> Point {
        match self.axis {
            Axis::Height => self.place(re, im),
            Axis::Depth => self.place(re, 1.0 / im),
        }
    }

    /// A line from the left side to the right, at the `level` for each Re τ.
    pub fn across(self, level: impl Fn(f64) -> f64) -> Shape {
        let res = (0..=PIECES)
            .map(|piece| self.left + (0.5 - self.left) * f64::from(piece) / f64::from(PIECES));
        Shape::Line(res.map(|re| self.place(re, level(re))).collect())
    }

    /// The unit circle.
    pub fn arc(self) -> Shape {
        match self.axis {
            Axis::Height => Shape::Arc {
                arc: Arc::circle(Point::ZERO, UNIT).between(FRAC_PI_3, self.left.acos()),
                has_head: false,
            },
            Axis::Depth => self.across(circle_depth),
        }
    }

    /// The domain, shaded, with its sides and its arc.
    pub fn drawing(self, description: &'static str) -> Drawing {
        let mut drawing = Drawing::new(Proportions::Loose, description);
        let start = Appears::Click(0);
        let arc = self.arc().points();
        let top = self.place(0.0, self.top).y;
        let corners = [arc[arc.len() - 1], arc[0]].map(|end| point(end.x, top));
        drawing.region(start, Tone::Root, arc.into_iter().chain(corners));
        for re in [self.left, 0.5] {
            let ends = [self.top, self.bottom].map(|level| self.place(re, level));
            drawing.line(start, Tone::Guide, ends);
        }
        drawing.mark(start, Tone::Plain, self.arc());
        drawing
    }
}

/// A new j is a blue disc, and a pairing an orange diamond.
pub(crate) fn tone_and_symbol(root: picture::Point) -> (Tone, Symbol) {
    match root.mirror {
        None => (Tone::Root, Symbol::Disc),
        Some(_) => (Tone::Repeat, Symbol::Diamond),
    }
}

/// Whether the roots are few enough for a symbol each.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Grain {
    Symbols,
    Specks,
}

/// Adds `root`, which appears when the run reaches its discriminant.
pub(crate) fn add_root(drawing: &mut Drawing, root: picture::Point, at: Point, grain: Grain) {
    let (tone, symbol) = tone_and_symbol(root);
    let symbol = if grain == Grain::Symbols {
        symbol
    } else {
        Symbol::Speck
    };
    drawing.dot(Appears::Position(root.d.abs()), tone, at, symbol);
}
