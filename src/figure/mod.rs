//! What a picture or a formula says, as data for every back end.
//!
//! A figure is a table or a drawing, whose parts appear one after another. `band`, `domain`,
//! `cycle` and `triangle` make the pictures that the screens and the pages share.

pub(crate) mod band;
pub(crate) mod cycle;
pub(crate) mod domain;
mod drawing;
pub(crate) mod formula;
pub(crate) mod listing;
pub(crate) mod phrases;
mod scale;
mod table;
pub(crate) mod text;
pub(crate) mod triangle;

pub(crate) use kurbo::Point;

use self::text::Text;
pub(crate) use self::{
    drawing::{
        Anchor, Arc, Break, Direction, Drawing, Label, Mark, Proportions, Shape, Symbol, point,
    },
    scale::{CELL_SHAPE, Fitted, PAGE_MARGIN, Scale, Unit},
    table::{Align, Block, Table},
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Figure {
    Table(Table),
    Drawing(Drawing),
}

impl Figure {
    pub fn has_large_number(&self) -> bool {
        let is_large = |entry: &Entry| entry.text.is_large;
        match self {
            Self::Table(table) => table
                .blocks
                .iter()
                .flat_map(|block| &block.rows)
                .flatten()
                .any(is_large),
            Self::Drawing(drawing) => {
                let labels = drawing.labels.iter().flat_map(|label| &label.lines);
                labels
                    .chain(&drawing.heading)
                    .chain(&drawing.caption)
                    .any(is_large)
            }
        }
    }
}

/// When a part of a figure appears. It then stays, and it has its place from the start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Appears {
    /// With the line of this index.
    Click(usize),
    /// When the run has reached this |D|.
    Position(u64),
}

/// How far a slide has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Moment {
    pub click: usize,
    pub position: u64,
}

impl Moment {
    /// Everything has appeared.
    pub const END: Self = Self {
        click: usize::MAX,
        position: u64::MAX,
    };

    pub fn shows(self, appears: Appears) -> bool {
        match appears {
            Appears::Click(click) => click <= self.click,
            Appears::Position(position) => position <= self.position,
        }
    }
}

/// A cell of a table, or a line of a label.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub text: Text,
    pub appears: Appears,
}

impl Text {
    pub fn at(self, appears: Appears) -> Entry {
        Entry {
            text: self,
            appears,
        }
    }
}

impl From<Table> for Figure {
    fn from(table: Table) -> Self {
        Self::Table(table)
    }
}

impl From<Drawing> for Figure {
    fn from(drawing: Drawing) -> Self {
        Self::Drawing(drawing)
    }
}
