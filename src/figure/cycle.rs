//! A cycle of isogenies as a ring, with its curves clockwise from the top.

use super::{
    Anchor, Appears, Arc, Drawing, Point, Shape, Symbol,
    phrases::counted,
    text::{Text, Tone, math, words},
};
use crate::curves::table::{CurveTable, Cycle, Stop};

pub(crate) const RADIUS: f64 = 100.0;

/// How a curve is shown.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Detail {
    /// By its j, in a disc. Only a fine drawing may have these.
    Disc,
    J,
    Dot(Symbol),
}

#[derive(Clone, Copy)]
pub(crate) struct Ring<'a> {
    pub curve_table: &'a CurveTable,
    pub cycle: Cycle,
    pub centre: Point,
    pub appears: Appears,
}

impl Ring<'_> {
    /// The angle of the curve that `index` steps lead to.
    pub fn angle(self, index: u64) -> f64 {
        Arc::clockwise(index, self.cycle.length)
    }

    pub fn circle(self) -> Arc {
        Arc::circle(self.centre, RADIUS)
    }

    pub fn place(self, stop: Stop) -> Point {
        self.circle().at(self.angle(stop.index))
    }

    pub fn add_arc(self, drawing: &mut Drawing, tone: Tone, arc: Arc) {
        let has_head = false;
        drawing.mark(self.appears, tone, Shape::Arc { arc, has_head });
    }

    pub fn add_curve(self, drawing: &mut Drawing, stop: Stop, detail: Detail, tone: Tone) {
        let anchor = match detail {
            Detail::Disc => Anchor::Inside(Symbol::Disc),
            Detail::J => Anchor::Centre,
            Detail::Dot(symbol) => {
                return drawing.dot(self.appears, tone, self.place(stop), symbol);
            }
        };
        let j = math(self.curve_table.j_of(stop.form)).tone(tone).bold();
        drawing.label(self.place(stop), anchor, [j.at(self.appears)]);
    }

    /// How many curves it has, in words.
    pub fn size(self) -> Text {
        words(counted(self.cycle.length, "curve")).faint()
    }

    /// Writes `lines` in its middle.
    pub fn add_name(self, drawing: &mut Drawing, lines: Vec<Text>) {
        let lines = lines.into_iter().map(|line| line.at(self.appears));
        drawing.label(self.centre, Anchor::Centre, lines);
    }
}
