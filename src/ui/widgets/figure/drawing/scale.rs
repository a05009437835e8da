//! The map from the coordinates of a drawing to cells.

use ratatui::layout::{Position, Rect, Size};

use crate::{
    figure::{Anchor, Drawing, Point, Proportions, point},
    ui::widgets::figure::text_box::Stack,
};

/// A cell is about this many times as tall as it is wide.
const CELL_SHAPE: f64 = 2.0;

/// A place in cells, not yet rounded. The middle of a cell has whole coordinates, and y points
/// down.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Spot {
    pub x: f64,
    pub y: f64,
}

pub(super) struct Scale {
    /// The rows that the drawing and its labels take, at the full width of the room.
    pub area: Rect,
    /// The top left corner of the marks, in the drawing and in cells.
    corner: Point,
    origin: Spot,
    columns_per_unit: f64,
    rows_per_unit: f64,
}

/// The marks are first laid out from here, so that labels have room on every side.
const FAR: f64 = 10_000.0;

impl Scale {
    /// The largest scale at which everything lies within `room`, which begins at the row `top`.
    pub fn fitting(drawing: &Drawing, labels: &[Stack], room: Size, top: u16) -> Option<Self> {
        let points: Vec<Point> = drawing.outline().collect();
        let xs = points.iter().map(|point| point.x);
        let ys = points.iter().map(|point| point.y);
        let corner = point(xs.clone().reduce(f64::min)?, ys.clone().reduce(f64::max)?);
        let opposite = point(xs.reduce(f64::max)?, ys.reduce(f64::min)?);

        // The marks start with all of the room, and give up whatever the labels overhang.
        let mut allowed = room;
        while allowed.width > 1 && allowed.height > 1 {
            let mut scale = Self::within(allowed, corner, opposite, drawing.proportions);
            let mut used = Rect::from((scale.cell(corner), Size::new(1, 1)));
            used = used.union(Rect::from((scale.cell(opposite), Size::new(1, 1))));
            for (label, stack) in drawing.labels.iter().zip(labels) {
                used = used.union(beside(scale.cell(label.at), label.anchor, stack.size()));
            }
            if used.width <= room.width && used.height <= room.height {
                scale.origin.x += f64::from((room.width - used.width) / 2) - f64::from(used.x);
                scale.origin.y += f64::from(top) - f64::from(used.y);
                scale.area = Rect::new(0, top, room.width, used.height);
                return Some(scale);
            }
            allowed.width = allowed
                .width
                .saturating_sub(used.width.saturating_sub(room.width));
            allowed.height = allowed
                .height
                .saturating_sub(used.height.saturating_sub(room.height));
        }
        None
    }

    fn within(size: Size, corner: Point, opposite: Point, proportions: Proportions) -> Self {
        let stretch = proportions.most_stretch();
        // An axis along which nothing varies sets no limit.
        let columns = f64::from(size.width - 1) / (opposite.x - corner.x).max(1e-9);
        let rows = f64::from(size.height - 1) / (corner.y - opposite.y).max(1e-9);
        let columns = columns.min(rows * CELL_SHAPE * stretch);
        Self {
            area: Rect::ZERO,
            corner,
            origin: Spot { x: FAR, y: FAR },
            // Things that stand at whole x must be evenly spaced.
            columns_per_unit: if columns >= 2.0 {
                columns.floor()
            } else {
                columns
            },
            rows_per_unit: rows.min(columns / CELL_SHAPE * stretch),
        }
    }

    pub fn spot(&self, point: Point) -> Spot {
        Spot {
            x: self.origin.x + (point.x - self.corner.x) * self.columns_per_unit,
            y: self.origin.y + (self.corner.y - point.y) * self.rows_per_unit,
        }
    }

    pub fn cell(&self, point: Point) -> Position {
        // The origin is added after rounding, so that moving it cannot change which way a half
        // goes.
        let across = ((point.x - self.corner.x) * self.columns_per_unit).round();
        let down = ((self.corner.y - point.y) * self.rows_per_unit).round();
        Position::new(
            (self.origin.x + across) as u16,
            (self.origin.y + down) as u16,
        )
    }
}

/// Where a label of this size stands. One that may go on any side claims only its own cell.
pub(super) fn beside(at: Position, anchor: Anchor, size: Size) -> Rect {
    let Size { width, height } = size;
    let left = at.x.saturating_sub(width / 2);
    let top = at.y.saturating_sub(height / 2);
    match anchor {
        Anchor::Centre | Anchor::Inside(_) => Rect::new(left, top, width, height),
        Anchor::Above => Rect::new(left, at.y.saturating_sub(height), width, height),
        Anchor::Below => Rect::new(left, at.y + 1, width, height),
        Anchor::Left => Rect::new(at.x.saturating_sub(width + 1), top, width, height),
        Anchor::Right => Rect::new(at.x + 2, top, width, height),
        Anchor::Beside => Rect::new(at.x, at.y, 1, 1),
    }
}
