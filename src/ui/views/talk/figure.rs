//! What a scene shows above its caption.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Rect},
    widgets::Widget,
};

use crate::ui::look::{Grid, Prose};

type Draw<'a> = Box<dyn FnOnce(Rect, &mut Buffer) + 'a>;

#[derive(Default)]
pub(in crate::ui) struct Figure<'a> {
    pub least_rows: u16,
    /// Whether it makes use of more.
    pub grows: bool,
    draw: Option<Draw<'a>>,
}

impl<'a> Figure<'a> {
    pub(super) fn fixed(rows: u16, draw: impl FnOnce(Rect, &mut Buffer) + 'a) -> Self {
        Self { least_rows: rows, grows: false, draw: Some(Box::new(draw)) }
    }

    pub(super) fn growing(least_rows: u16, draw: impl FnOnce(Rect, &mut Buffer) + 'a) -> Self {
        Self { grows: true, ..Self::fixed(least_rows, draw) }
    }

    pub(super) fn of_grid(grid: Grid<'a>) -> Self {
        Self::fixed(grid.height(), |area, buffer| {
            let place = area.centered_horizontally(Constraint::Length(grid.width()));
            grid.render(place, buffer);
        })
    }

    pub(super) fn of_prose(prose: Prose<'a>, width: u16) -> Self {
        Self::fixed(prose.height(width), move |area, buffer| {
            prose.centered().render(area.centered_horizontally(Constraint::Length(width)), buffer)
        })
    }

    /// The same room, with nothing in it unless `is_shown`.
    pub(super) fn shown_if(self, is_shown: bool) -> Self {
        Self { draw: self.draw.filter(|_| is_shown), ..self }
    }
}

impl Widget for Figure<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        self.draw.into_iter().for_each(|draw| draw(area, buffer));
    }
}
