//! The size of a table. Each back end has tables of its own, and gives them the spaces that are
//! assumed here.

use kurbo::Size;

use super::Row;
use crate::{
    figure::{Appears, Block, Entry, Table},
    talk::export::text::TypeSize,
};

/// These lengths are in ems, as in `assets/export/figures.tex` and `style.css`.
const COLUMN_GAP: f64 = 1.2;
const CLOSE_COLUMN_GAP: f64 = 0.35;
const ROW_HEIGHT: f64 = 0.91;
const ROW_DEPTH: f64 = 0.39;
const HEADER_RULE: f64 = 0.6;
/// From the outside of a box to its text, at the sides and at the top.
const BOX_PADDING: Size = Size::new(1.2, 0.4);
const BLOCK_GAP: f64 = 0.75;

pub(in crate::talk) struct PlacedTable<'a> {
    pub blocks: Vec<PlacedBlock<'a>>,
    pub type_size: TypeSize,
}

pub(in crate::talk) struct PlacedBlock<'a> {
    pub block: &'a Block,
    pub rows: Vec<Vec<Row>>,
}

impl<'a> PlacedTable<'a> {
    pub(super) fn new(table: &'a Table, type_size: TypeSize) -> Self {
        let blocks = table
            .blocks
            .iter()
            .map(|block| PlacedBlock::new(block, type_size))
            .collect();
        Self { blocks, type_size }
    }

    pub(super) fn size(&self) -> Size {
        let em = self.type_size.em();
        let gaps = BLOCK_GAP * em * self.blocks.len().saturating_sub(1) as f64;
        let height: f64 = self.blocks.iter().map(|block| block.height(em)).sum();
        let widths = self.blocks.iter().map(|block| block.width(self.type_size));
        Size::new(widths.fold(0.0, f64::max), height + gaps)
    }
}

impl<'a> PlacedBlock<'a> {
    fn new(block: &'a Block, size: TypeSize) -> Self {
        let cell = |entry: &Entry| {
            if block.columns.len() == 1 {
                Row::alone(entry, size)
            } else {
                Row::new(entry, size)
            }
        };
        Self {
            block,
            rows: block
                .rows
                .iter()
                .map(|row| row.iter().map(cell).collect())
                .collect(),
        }
    }

    /// A block, and so the rule under its header, appears with the first of its cells.
    pub fn appears(&self) -> Appears {
        let click = |cell: &Row| {
            if let Appears::Click(click) = cell.appears {
                click
            } else {
                0
            }
        };
        Appears::Click(self.rows.iter().flatten().map(click).min().unwrap_or(0))
    }

    fn padding(&self) -> Size {
        if self.block.is_boxed {
            BOX_PADDING
        } else {
            Size::ZERO
        }
    }

    fn width(&self, size: TypeSize) -> f64 {
        // TeX's em widens with its font, and so do the gaps.
        let em = size.em() * size.widening();
        let mut width = 2.0 * self.padding().width * em;
        for column in 0..self.block.columns.len() {
            if column > 0 {
                width += em
                    * if self.block.close_columns.contains(&column) {
                        CLOSE_COLUMN_GAP
                    } else {
                        COLUMN_GAP
                    };
            }
            width += self
                .rows
                .iter()
                .filter_map(|row| row.get(column))
                .map(Row::width)
                .fold(0.0, f64::max);
        }
        width
    }

    fn height(&self, em: f64) -> f64 {
        let mut height = 2.0 * self.padding().height * em;
        if self.block.has_header {
            height += HEADER_RULE * em;
        }
        for row in &self.rows {
            height += row.iter().map(Row::height).fold(ROW_HEIGHT * em, f64::max);
            height += row.iter().map(Row::depth).fold(ROW_DEPTH * em, f64::max);
        }
        height
    }
}
