//! The triangle of a supersingular j as a drawing. Its base runs right from the origin.

use super::{
    Anchor, Appears, Drawing, Point, Proportions, Shape, phrases, point,
    text::{Text, Tone, math, words},
};
use crate::curves::{table::CurveTable, triangle::Triangle};

const AT_ONCE: Appears = Appears::Click(0);

/// The shares of the height that a label beside a slanting side has for its middle and its foot.
#[derive(Clone, Copy)]
struct Level {
    middle: f64,
    foot: f64,
}

const SIDE_LABEL: Level = Level {
    middle: 0.42,
    foot: 0.34,
};
const NOTES: Level = Level {
    middle: 0.8,
    foot: 0.6,
};

/// The sign that a triangle with the sparest labels has if it is not to scale.
pub(crate) const NOT_TO_SCALE: &str = "≈";

/// What a back end can draw, in the units of the triangle. A thinner one is drawn at these limits,
/// and says that it is not to scale.
#[derive(Clone, Copy)]
pub(crate) struct Limits {
    pub least_width: f64,
    pub most_height: f64,
}

/// What is written around a triangle. The notes give its j and tell who else counts it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Labels {
    /// Each side has its square, and the notes stand under the base.
    NotesBelow,
    /// The same with the notes beside the tip, which saves height.
    NotesBeside,
    /// The squares and the notes are one list on the right, which saves width.
    Listed,
    /// Only the squares that have been counted, and j.
    Spare,
}

#[derive(Clone, Copy)]
pub(crate) struct TriangleFigure {
    pub triangle: Triangle,
    pub j: Option<u64>,
    /// Whether it is shown as counted on both of its short sides.
    pub is_counted_twice: bool,
}

struct Corners {
    left: Point,
    right: Point,
    tip: Point,
}

struct Side {
    name: &'static str,
    square: u128,
    tone: Tone,
    /// Its ends. A slanting side goes up.
    from: Point,
    to: Point,
}

impl TriangleFigure {
    /// `triangle` as the discriminants up to `position` have counted it.
    pub fn at(position: u64, triangle: Triangle, curve_table: Option<&CurveTable>) -> Self {
        Self {
            triangle,
            j: curve_table.map(|curve_table| curve_table.j_at(triangle.point)),
            is_counted_twice: triangle.is_counted_twice_by(position),
        }
    }

    pub fn is_to_scale(self, limits: Limits) -> bool {
        self.triangle.width() >= limits.least_width && self.triangle.height() <= limits.most_height
    }

    pub fn drawing(self, limits: Limits, labels: Labels) -> Drawing {
        let mut drawing = Drawing::new(Proportions::Fixed, "A triangle with its squared sides");
        let corners = self.corners(limits);
        let fill = if self.is_counted_twice {
            Tone::Repeat
        } else {
            Tone::Faint
        };
        drawing.region(AT_ONCE, fill, [corners.left, corners.right, corners.tip]);
        let [base, left, right] = self.sides(&corners);
        // The short sides are drawn last, so that they keep their colour at the corners.
        for &Side { tone, from, to, .. } in [&right, &left, &base] {
            drawing.mark(AT_ONCE, tone, Shape::Edge { from, to });
        }

        let mut write = |at: Point, anchor: Anchor, lines: Vec<Text>| {
            drawing.label(at, anchor, lines.into_iter().map(|line| line.at(AT_ONCE)));
        };
        let notes = self.notes(limits);
        if matches!(labels, Labels::NotesBelow | Labels::NotesBeside) {
            write(left.beside(SIDE_LABEL), Anchor::Left, vec![left.label()]);
            write(right.beside(SIDE_LABEL), Anchor::Right, vec![right.label()]);
        }
        match labels {
            Labels::NotesBelow => {
                let lines = [vec![base.label()], notes].concat();
                write(base.middle(), Anchor::Below, lines);
            }
            Labels::NotesBeside => {
                write(base.middle(), Anchor::Below, vec![base.label()]);
                write(right.beside(NOTES), Anchor::Right, notes);
            }
            Labels::Listed => {
                let squares = [base, left, right].map(|side| side.named_label());
                let middle = point(corners.right.x, corners.tip.y / 2.0);
                write(middle, Anchor::Right, [squares.into(), notes].concat());
            }
            Labels::Spare => {
                let mut counted = base.label();
                if self.is_counted_twice {
                    // A comma would make one number of the two.
                    counted = counted.then(words(";").tone(left.tone)).then(left.label());
                }
                let lines = [counted].into_iter().chain(self.j.map(math)).collect();
                write(base.middle(), Anchor::Below, lines);
                if !self.is_to_scale(limits) {
                    let middle = corners.tip.midpoint(base.middle());
                    write(middle, Anchor::Centre, vec![math(NOT_TO_SCALE)]);
                }
            }
        }
        drawing
    }

    /// What its drawing says, as a sentence.
    pub fn in_words(self) -> Text {
        let Triangle {
            x,
            base,
            left,
            right,
            ..
        } = self.triangle;
        let mut sentence =
            format!("`x = {x}` gives the squared sides `{base}`, `{left}` and `{right}`");
        if let Some(j) = self.j {
            sentence += &format!(", and `j = {j}`");
        }
        if let Some(earlier) = self.triangle.counted_before() {
            sentence += &format!(", counted at `{}`", phrases::d(earlier));
        }
        words(sentence + ".")
    }

    fn corners(self, limits: Limits) -> Corners {
        let triangle = self.triangle;
        let width = triangle.width().max(limits.least_width);
        let along = width * triangle.x as f64 / triangle.base as f64;
        Corners {
            left: Point::ZERO,
            right: point(width, 0.0),
            tip: point(along, triangle.height().min(limits.most_height)),
        }
    }

    /// The base, the left side and the right one.
    fn sides(self, corners: &Corners) -> [Side; 3] {
        let triangle = self.triangle;
        let tone = |is_short: bool| match (self.is_counted_twice, is_short) {
            (true, _) => Tone::Repeat,
            (false, true) => Tone::Root,
            (false, false) => Tone::Faint,
        };
        [
            Side {
                name: "base  ",
                square: triangle.base.into(),
                tone: tone(true),
                from: corners.left,
                to: corners.right,
            },
            Side {
                name: "left  ",
                square: triangle.left,
                tone: tone(triangle.other_short_side().is_some()),
                from: corners.left,
                to: corners.tip,
            },
            Side {
                name: "right ",
                square: triangle.right,
                tone: tone(false),
                from: corners.right,
                to: corners.tip,
            },
        ]
    }

    fn notes(self, limits: Limits) -> Vec<Text> {
        let triangle = self.triangle;
        let mut notes = vec![match self.j {
            Some(j) => math(format!("j = {j}")),
            None => math(format!("x = {}", triangle.x)),
        }];
        if let Some(other) = triangle.other_short_side()
            && self.is_counted_twice
        {
            let when = if triangle.counted_before().is_some() {
                "counted"
            } else {
                "again"
            };
            notes.push(words(format!("{when} at `{}`", phrases::d(other))).tone(Tone::Repeat));
        }
        if !self.is_to_scale(limits) {
            notes.push(words("not to scale").faint());
        }
        notes
    }
}

impl Side {
    fn middle(&self) -> Point {
        self.from.midpoint(self.to)
    }

    /// The point for a label at `level`. It is as far out as the side is at the label's foot.
    fn beside(&self, level: Level) -> Point {
        let [middle, foot] = [level.middle, level.foot].map(|share| self.from.lerp(self.to, share));
        point(foot.x, middle.y)
    }

    fn label(&self) -> Text {
        math(self.square).tone(self.tone)
    }

    fn named_label(&self) -> Text {
        words(self.name).faint().then(self.label())
    }
}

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
