//! The three corners of a triangle, from which every picture of one is drawn.

use kurbo::Vec2;

use crate::{
    curves::triangle::Triangle,
    figure::{Anchor, Appears, Drawing, Entry, Point, Shape, point, text::Tone},
};

/// The side of the equilateral triangle of area √p, in the units of `Outline::of`.
pub(crate) const EQUILATERAL_SIDE: f64 = 100.0;

/// A triangle on a level base.
#[derive(Clone, Copy)]
pub(crate) struct Outline {
    pub left: Point,
    pub right: Point,
    pub tip: Point,
}

#[derive(Clone, Copy)]
pub(crate) enum Side {
    Base,
    Left,
    Right,
}

/// The colours of a triangle's inside and of its sides.
#[derive(Clone, Copy)]
pub(crate) struct Tones {
    pub inside: Tone,
    pub base: Tone,
    pub left: Tone,
    pub right: Tone,
}

/// The shares of the height that a label beside a slanting side has for its middle and its foot.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub middle: f64,
    pub foot: f64,
}

const SIDE_LABEL: Level = Level {
    middle: 0.42,
    foot: 0.34,
};

impl Outline {
    /// A triangle whose base runs right from the origin. Its tip is the share `along` of the way.
    pub fn new(width: f64, along: f64, height: f64) -> Self {
        Self {
            left: Point::ZERO,
            right: point(width, 0.0),
            tip: point(along * width, height),
        }
    }

    /// `triangle` to scale, in units that give the triangles of every prime the same area.
    pub fn of(triangle: Triangle) -> Self {
        let equilateral_side = 2.0 * Triangle::least_height(triangle.p) / 3f64.sqrt();
        Self::new(triangle.width(), triangle.along(), triangle.height())
            .scaled(EQUILATERAL_SIDE / equilateral_side)
    }

    pub fn equilateral() -> Self {
        Self::new(EQUILATERAL_SIDE, 0.5, EQUILATERAL_SIDE * 3f64.sqrt() / 2.0)
    }

    pub fn scaled(self, factor: f64) -> Self {
        self.mapped(|corner| (corner.to_vec2() * factor).to_point())
    }

    /// The same triangle with the middle of its base at `place`.
    pub fn standing_at(self, place: Point) -> Self {
        let shift: Vec2 = place - self.middle_of_base();
        self.mapped(|corner| corner + shift)
    }

    fn mapped(self, map: impl Fn(Point) -> Point) -> Self {
        Self {
            left: map(self.left),
            right: map(self.right),
            tip: map(self.tip),
        }
    }

    pub fn width(self) -> f64 {
        self.right.x - self.left.x
    }

    pub fn height(self) -> f64 {
        self.tip.y - self.left.y
    }

    pub fn middle_of_base(self) -> Point {
        self.left.midpoint(self.right)
    }

    /// Draws it. Drawn again at a later click, it changes its colours.
    pub fn add(self, drawing: &mut Drawing, appears: Appears, tones: Tones) {
        drawing.region(appears, tones.inside, [self.left, self.right, self.tip]);
        // The short sides are drawn last, so that they keep their colour at the corners.
        for (tone, from, to) in [
            (tones.right, self.right, self.tip),
            (tones.left, self.left, self.tip),
            (tones.base, self.left, self.right),
        ] {
            drawing.mark(appears, tone, Shape::Edge { from, to });
        }
    }

    /// Writes `lines` outside of `side`.
    pub fn label(self, drawing: &mut Drawing, side: Side, lines: impl IntoIterator<Item = Entry>) {
        let (at, anchor) = match side {
            Side::Base => (self.middle_of_base(), Anchor::Below),
            Side::Left => (self.beside(self.left, SIDE_LABEL), Anchor::Left),
            Side::Right => (self.beside(self.right, SIDE_LABEL), Anchor::Right),
        };
        drawing.label(at, anchor, lines);
    }

    /// The point for a label at `level` of the side that goes up from `corner`. It is as far out as
    /// the side is at the label's foot.
    pub(super) fn beside(self, corner: Point, level: Level) -> Point {
        let [middle, foot] = [level.middle, level.foot].map(|share| corner.lerp(self.tip, share));
        point(foot.x, middle.y)
    }
}

impl Tones {
    /// Sides that are all of one colour, round a grey inside.
    pub const fn all(tone: Tone) -> Self {
        Self {
            inside: Tone::Faint,
            base: tone,
            left: tone,
            right: tone,
        }
    }

    /// Grey, with the short sides of `triangle` in blue.
    pub fn short_sides(triangle: Triangle) -> Self {
        Self {
            base: Tone::Root,
            left: match triangle.other_short_side() {
                Some(_) => Tone::Root,
                None => Tone::Faint,
            },
            ..Self::all(Tone::Faint)
        }
    }

    /// A triangle that is counted twice: orange, with its two short sides in blue.
    pub const PAIRING: Self = Self {
        inside: Tone::Repeat,
        base: Tone::Root,
        left: Tone::Root,
        right: Tone::Repeat,
    };
}
