//! Tables, which are text in rows and columns.

use super::{Appears, Entry, text::Text};

/// Blocks one under another, each centred and with columns of its own.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Table {
    pub blocks: Vec<Block>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Align {
    Left,
    Centre,
    Right,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Block {
    pub columns: Vec<Align>,
    /// The indices of the columns that go on from the one before, as the sides of an equation do.
    pub close_columns: Vec<usize>,
    /// The rows, each of which may stop short of the last column.
    pub rows: Vec<Vec<Entry>>,
    /// Whether the first row names the columns, and so has a rule under it.
    pub has_header: bool,
    /// Whether it stands in a box, as a theorem does.
    pub is_boxed: bool,
}

impl Table {
    pub fn block(mut self, block: Block) -> Self {
        self.blocks.push(block);
        self
    }

    /// Adds a block of centred lines.
    pub fn lines(self, lines: impl IntoIterator<Item = Entry>) -> Self {
        let rows = lines.into_iter().map(|line| vec![line]).collect();
        self.block(Block {
            rows,
            ..Block::new([Align::Centre])
        })
    }
}

impl Block {
    pub fn new(columns: impl IntoIterator<Item = Align>) -> Self {
        Self {
            columns: columns.into_iter().collect(),
            close_columns: Vec::new(),
            rows: Vec::new(),
            has_header: false,
            is_boxed: false,
        }
    }

    pub fn close(self, columns: impl IntoIterator<Item = usize>) -> Self {
        Self {
            close_columns: columns.into_iter().collect(),
            ..self
        }
    }

    pub fn boxed(self) -> Self {
        Self {
            is_boxed: true,
            ..self
        }
    }

    /// Adds a row whose cells appear together.
    pub fn row(&mut self, appears: Appears, cells: impl IntoIterator<Item = Text>) {
        self.rows
            .push(cells.into_iter().map(|text| text.at(appears)).collect());
    }
}
