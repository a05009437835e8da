//! Drawings at a given scale in just the cells that they need, and rows of them on shelves.

use std::ops::Range;

use kurbo::Vec2;
use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
    widgets::Widget,
};

use super::{
    places::label_offset,
    plot::Plot,
    stacks,
    strokes::{HALF_HEIGHT, HALF_WIDTH},
};
use crate::{
    figure::{CELL_SHAPE, Drawing, Point, Scale},
    ui::widgets::Charset,
};

/// The columns between two tiles on a shelf, if no more can be spared.
const LEAST_GAP: u16 = 2;
const WIDEST_GAP: u16 = 12;

/// A drawing that is true to scale, and stands on its x-axis.
pub(in crate::ui) struct Tile {
    plot: Plot,
    pub size: Size,
    /// How many of its rows lie below that of the axis.
    depth: u16,
}

impl Tile {
    /// The scale at which a `height` reaches from the lowest dot of these `rows` to the highest.
    pub fn scale_for(rows: u16, height: f64) -> f64 {
        (f64::from(rows) - 1.0 + 2.0 * HALF_HEIGHT) / height
    }

    /// The length that takes these `columns` at `scale`.
    pub fn length_of(columns: f64, scale: f64) -> f64 {
        columns / (CELL_SHAPE * scale)
    }

    /// `drawing` with `scale` rows for each of its units.
    pub fn new(charset: Charset, drawing: Drawing, scale: f64) -> Self {
        let lower_left_dot = Point::new(-HALF_WIDTH, HALF_HEIGHT);
        let factors = Vec2::new(CELL_SHAPE * scale, -scale);
        let scale = Scale::through(Point::ZERO, lower_left_dot, factors);

        let mut cells = kurbo::Rect::ZERO;
        for point in drawing.marks.iter().flat_map(|mark| mark.shape.points()) {
            cells = cells.union_pt(scale.cell(point));
        }
        for (label, stack) in drawing.labels.iter().zip(stacks(charset, &drawing, 1)) {
            let size = stack.size();
            let offset = label_offset(label.anchor, size);
            let first = scale.cell(label.at) + (f64::from(offset.x), f64::from(offset.y));
            let last = first + (f64::from(size.width) - 1.0, f64::from(size.height) - 1.0);
            cells = cells.union_pt(first).union_pt(last);
        }
        Self {
            plot: Plot::new(charset, drawing, scale.moved(-cells.origin().to_vec2())),
            size: Size::new(cells.width() as u16 + 1, cells.height() as u16 + 1),
            depth: cells.y1 as u16,
        }
    }

    /// Whether no label has to give way to another.
    pub fn is_clear(&self) -> bool {
        self.plot.fits(self.size.into())
    }
}

impl Widget for Tile {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        self.plot.render(area, buffer);
    }
}

/// Tiles from left to right, on as many shelves as they need. An empty row parts two shelves.
pub(in crate::ui) struct Shelves(pub Vec<Tile>);

/// The tiles that stand side by side, with their axes in one row.
struct Shelf {
    indices: Range<usize>,
    /// The sum of their widths.
    width: u16,
    /// The rows down to that of the axis, and those below it.
    above: u16,
    below: u16,
}

impl Shelf {
    fn gaps(&self) -> u16 {
        self.indices.len() as u16 - 1
    }
}

impl Shelves {
    fn arrange(tiles: &[Tile], width: u16) -> Vec<Shelf> {
        let mut shelves: Vec<Shelf> = Vec::new();
        for (index, tile) in tiles.iter().enumerate() {
            let above = tile.size.height - tile.depth;
            match shelves.last_mut() {
                Some(shelf)
                    if shelf.width + tile.size.width + LEAST_GAP * (shelf.gaps() + 1) <= width =>
                {
                    shelf.indices.end += 1;
                    shelf.width += tile.size.width;
                    shelf.above = shelf.above.max(above);
                    shelf.below = shelf.below.max(tile.depth);
                }
                _ => shelves.push(Shelf {
                    indices: index..index + 1,
                    width: tile.size.width,
                    above,
                    below: tile.depth,
                }),
            }
        }
        shelves
    }

    fn height(shelves: &[Shelf]) -> u16 {
        let rows = shelves.iter().map(|shelf| shelf.above + shelf.below + 1);
        rows.sum::<u16>().saturating_sub(1)
    }

    pub fn fit(tiles: &[Tile], room: Size) -> bool {
        tiles.iter().all(|tile| tile.size.width <= room.width)
            && Self::height(&Self::arrange(tiles, room.width)) <= room.height
    }

    /// As many of `tiles` as fit in `room`, from the first on.
    pub fn filled(tiles: impl Iterator<Item = Tile>, room: Size) -> Self {
        let mut taken = Vec::new();
        for tile in tiles {
            taken.push(tile);
            if !Self::fit(&taken, room) {
                taken.pop();
                break;
            }
        }
        Self(taken)
    }
}

impl Widget for Shelves {
    /// Draws them in the middle of `area`, in which they must fit.
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let shelves = Self::arrange(&self.0, area.width);
        let mut top = area.y + (area.height - Self::height(&shelves)) / 2;
        let mut tiles = self.0.into_iter();
        for shelf in shelves {
            let spare = area.width - shelf.width;
            let gap = (spare / (shelf.gaps() + 1)).clamp(LEAST_GAP, WIDEST_GAP);
            let mut x = area.x + (spare - gap * shelf.gaps()) / 2;
            for tile in tiles.by_ref().take(shelf.indices.len()) {
                let Size { width, height } = tile.size;
                let y = top + shelf.above + tile.depth - height;
                tile.render(Rect::new(x, y, width, height), buffer);
                x += width + gap;
            }
            top += shelf.above + shelf.below + 1;
        }
    }
}
