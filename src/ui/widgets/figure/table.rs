//! A table in cells, with as much space between its rows as its room allows.

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Position, Rect, Size},
    widgets::{self, Widget},
};

use super::text_box::TextBox;
use crate::{
    figure::{Block, Moment, Table},
    ui::widgets::{Charset, theme::LINE},
};

/// The empty rows between the rows of a block, and between blocks.
#[derive(Clone, Copy)]
struct Spacing {
    rows: u16,
    blocks: u16,
}

const SPACINGS: [Spacing; 4] = [
    Spacing { rows: 1, blocks: 3 },
    Spacing { rows: 1, blocks: 2 },
    Spacing { rows: 0, blocks: 2 },
    Spacing { rows: 0, blocks: 1 },
];

const BOX_PADDING: Margin = Margin::new(2, 1);

const NARROWEST_GAP: u16 = 2;
/// The gap between columns grows by one for this many columns of room.
const ROOM_FOR_EACH_GAP: u16 = 19;

/// Draws `table` in a buffer of its own. `None` if it does not fit in `room`.
pub(super) fn draw(
    charset: Charset,
    table: &Table,
    moment: Moment,
    room: Size,
    large: u16,
) -> Option<Buffer> {
    let blocks: Vec<MeasuredBlock> = table
        .blocks
        .iter()
        .map(|block| MeasuredBlock::new(charset, block, room.width, large))
        .collect::<Option<_>>()?;
    let height = |spacing: Spacing| {
        let heights = blocks
            .iter()
            .map(|block| block.height(spacing) + spacing.blocks);
        heights.sum::<u16>().saturating_sub(spacing.blocks)
    };
    let spacing = SPACINGS
        .into_iter()
        .find(|&spacing| height(spacing) <= room.height)?;

    let width = blocks.iter().map(MeasuredBlock::width).max().unwrap_or(0);
    let mut buffer = Buffer::empty(Rect::new(0, 0, width, height(spacing)));
    let mut y = 0;
    for block in &blocks {
        block.draw(
            Position::new((width - block.width()) / 2, y),
            spacing,
            moment,
            &mut buffer,
        );
        y += block.height(spacing) + spacing.blocks;
    }
    Some(buffer)
}

/// A block whose columns have their widths.
struct MeasuredBlock<'a> {
    block: &'a Block,
    rows: Vec<Vec<TextBox>>,
    widths: Vec<u16>,
    gap: u16,
}

impl<'a> MeasuredBlock<'a> {
    /// Measures `block`. `None` if it is wider than `room`.
    fn new(charset: Charset, block: &'a Block, room: u16, large: u16) -> Option<Self> {
        let text_boxes = |row: &Vec<_>| {
            row.iter()
                .map(|entry| TextBox::new(charset, entry, large))
                .collect()
        };
        let rows: Vec<Vec<TextBox>> = block.rows.iter().map(text_boxes).collect();
        let mut widths = vec![0; block.columns.len()];
        for row in &rows {
            for (width, text_box) in widths.iter_mut().zip(row) {
                *width = text_box.size.width.max(*width);
            }
        }
        let mut set = Self {
            block,
            rows,
            widths,
            gap: (room / ROOM_FOR_EACH_GAP).max(NARROWEST_GAP),
        };
        while set.width() > room && set.gap > NARROWEST_GAP {
            set.gap -= 1;
        }
        (set.width() <= room).then_some(set)
    }

    fn gap_before(&self, column: usize) -> u16 {
        if column == 0 {
            0
        } else if self.block.close_columns.contains(&column) {
            1
        } else {
            self.gap
        }
    }

    /// Where the first `count` columns end.
    fn width_of(&self, count: usize) -> u16 {
        (0..count)
            .map(|column| self.gap_before(column) + self.widths[column])
            .sum()
    }

    /// What its box takes on each side of the text.
    fn padding(&self) -> Margin {
        if self.block.is_boxed {
            BOX_PADDING
        } else {
            Margin::default()
        }
    }

    fn width(&self) -> u16 {
        self.width_of(self.widths.len()) + 2 * self.padding().horizontal
    }

    /// The rows from the top of this row to the top of the next. The header's rule takes the place
    /// of an empty row.
    fn advance(&self, index: usize, spacing: Spacing) -> u16 {
        let row = &self.rows[index];
        let below = row
            .iter()
            .map(|text_box| text_box.size.height - text_box.baseline)
            .max()
            .unwrap_or(1);
        let gap = match self.rows.get(index + 1) {
            None => 0,
            Some(_) if index == 0 && self.block.has_header => 1,
            Some(_) => spacing.rows,
        };
        baseline(row) + below + gap
    }

    fn height(&self, spacing: Spacing) -> u16 {
        let rows = (0..self.rows.len()).map(|index| self.advance(index, spacing));
        rows.sum::<u16>() + 2 * self.padding().vertical
    }

    fn draw(&self, corner: Position, spacing: Spacing, moment: Moment, buffer: &mut Buffer) {
        let mut cells = self.rows.iter().flatten();
        if self.block.is_boxed && cells.any(|text_box| text_box.is_shown(moment)) {
            let size = Size::new(self.width(), self.height(spacing));
            widgets::Block::bordered().render(Rect::from((corner, size)), buffer);
        }
        let padding = self.padding();
        let corner = Position::new(corner.x + padding.horizontal, corner.y + padding.vertical);
        let mut y = corner.y;
        for (index, row) in self.rows.iter().enumerate() {
            for (column, text_box) in row
                .iter()
                .enumerate()
                .filter(|(_, text_box)| text_box.is_shown(moment))
            {
                let x = corner.x + self.width_of(column) + self.gap_before(column);
                let at = Position::new(x, y + baseline(row) - text_box.baseline);
                text_box.draw(at, self.widths[column], self.block.columns[column], buffer);
            }
            y += self.advance(index, spacing);
            if index == 0 && self.block.has_header && self.rows.len() > 1 {
                let shown = row
                    .iter()
                    .rposition(|text_box| text_box.is_shown(moment))
                    .map_or(0, |last| last + 1);
                buffer.set_string(
                    corner.x,
                    y - 1,
                    "─".repeat(self.width_of(shown).into()),
                    LINE,
                );
            }
        }
    }
}

fn baseline(row: &[TextBox]) -> u16 {
    row.iter()
        .map(|text_box| text_box.baseline)
        .max()
        .unwrap_or(0)
}
