//! The cells that a drawing is set in.

use ratatui::layout::{Position, Rect};

use crate::{
    figure::{Point, Scale},
    ui::widgets::Charset,
};

#[derive(Clone, Copy)]
pub(super) struct Sheet {
    pub charset: Charset,
    pub scale: Scale,
    /// The cells that the marks and their labels may take.
    pub area: Rect,
}

impl Sheet {
    pub fn cell(self, point: Point) -> Position {
        let Point { x, y } = self.scale.cell(point);
        Position::new(x as u16, y as u16)
    }
}
