//! The triangle of a supersingular j as a drawing. Its base runs right from the origin.

mod outline;
mod sketch;

use self::outline::Level;
pub(crate) use self::{
    outline::{EQUILATERAL_SIDE, Outline, Side, Tones},
    sketch::Sketch,
};
use super::{
    Anchor, Appears, Drawing, Proportions, phrases, point,
    text::{Text, Tone, math, words},
};
use crate::curves::{table::CurveTable, triangle::Triangle};

const AT_ONCE: Appears = Appears::Click(0);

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
        let triangle = self.triangle;
        let outline = Outline::new(
            triangle.width().max(limits.least_width),
            triangle.along(),
            triangle.height().min(limits.most_height),
        );
        let tones = self.tones();
        outline.add(&mut drawing, AT_ONCE, tones);

        let base = math(triangle.base).tone(tones.base);
        let left = math(triangle.left).tone(tones.left);
        let right = math(triangle.right).tone(tones.right);
        let at_once = |lines: Vec<Text>| lines.into_iter().map(|line| line.at(AT_ONCE));
        let notes = self.notes(limits);
        if matches!(labels, Labels::NotesBelow | Labels::NotesBeside) {
            outline.label(&mut drawing, Side::Left, [left.clone().at(AT_ONCE)]);
            outline.label(&mut drawing, Side::Right, [right.clone().at(AT_ONCE)]);
        }
        match labels {
            Labels::NotesBelow => {
                let lines = [vec![base], notes].concat();
                outline.label(&mut drawing, Side::Base, at_once(lines));
            }
            Labels::NotesBeside => {
                outline.label(&mut drawing, Side::Base, [base.at(AT_ONCE)]);
                let beside_tip = outline.beside(outline.right, NOTES);
                drawing.label(beside_tip, Anchor::Right, at_once(notes));
            }
            Labels::Listed => {
                let squares = [("base  ", base), ("left  ", left), ("right ", right)]
                    .map(|(name, square)| words(name).faint().then(square));
                let middle = point(outline.right.x, outline.tip.y / 2.0);
                let lines = [squares.into(), notes].concat();
                drawing.label(middle, Anchor::Right, at_once(lines));
            }
            Labels::Spare => {
                let mut counted = base;
                if self.is_counted_twice {
                    // A comma would make one number of the two.
                    counted = counted.then(words(";").tone(tones.left)).then(left);
                }
                let lines = [counted].into_iter().chain(self.j.map(math)).collect();
                outline.label(&mut drawing, Side::Base, at_once(lines));
                if !self.is_to_scale(limits) {
                    let middle = outline.tip.midpoint(outline.middle_of_base());
                    drawing.label(middle, Anchor::Centre, [math(NOT_TO_SCALE).at(AT_ONCE)]);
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

    fn tones(self) -> Tones {
        if self.is_counted_twice {
            Tones {
                inside: Tone::Repeat,
                ..Tones::all(Tone::Repeat)
            }
        } else {
            Tones::short_sides(self.triangle)
        }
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
            let when = if triangle.is_pairing() {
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
