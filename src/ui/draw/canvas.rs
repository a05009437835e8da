//! Puts marked-up text and frames on a buffer, in the theme's colours and character set.

use std::borrow::Cow;

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Rect},
    style::Style,
    symbols::merge::MergeStrategy,
    text::Span,
    widgets::{Block, Clear, Widget},
};

use super::{Role, Theme, markup::for_each_run};
use crate::notation::to_ascii;

pub(in crate::ui) struct Canvas<'a> {
    buffer: &'a mut Buffer,
    pub theme: Theme,
    /// The texts that did not fit where they were put. The tests hold this empty.
    cut: Vec<String>,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: Theme) -> Self {
        buffer.set_style(buffer.area, theme.background());
        Self { buffer, theme, cut: Vec::new() }
    }

    /// Finishes the frame, and returns the texts that were cut.
    pub fn finish(self) -> Vec<String> {
        if self.theme.ascii {
            // Only the lines of frames are left to translate, one character for one.
            for cell in self.buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
                cell.set_symbol(&to_ascii(cell.symbol())[..1]);
            }
        }
        self.cut
    }

    fn spelled<'t>(&self, run: &'t str) -> Cow<'t, str> {
        match run {
            _ if run.is_ascii() => run.into(),
            _ if self.theme.ascii => to_ascii(run).into(),
            _ => run.replace('\u{a0}', " ").into(),
        }
    }

    /// The columns that `text` takes.
    pub fn width(&self, text: &str) -> usize {
        let mut width = 0;
        for_each_run(text, |run, _| width += Span::raw(self.spelled(run)).width());
        width
    }

    pub fn widest<T: AsRef<str>>(&self, texts: impl IntoIterator<Item = T>) -> usize {
        texts.into_iter().map(|text| self.width(text.as_ref())).max().unwrap_or(0)
    }

    fn style(&self, roles: &[Role]) -> Style {
        let base = Style::reset().patch(self.theme.background());
        roles.iter().fold(base, |style, &role| style.patch(self.theme.style(role)))
    }

    /// Writes `text` in `row` of `area`, `indent` columns in.
    pub fn put_at(&mut self, area: Rect, row: usize, indent: usize, text: &str) {
        let area = area.intersection(self.buffer.area);
        let width = self.width(text);
        if width > 0 && (row >= area.height.into() || indent + width > area.width.into()) {
            self.cut.push(text.to_owned());
        }
        if row < area.height.into() && indent < area.width.into() {
            let (mut x, y) = (area.x + indent as u16, area.y + row as u16);
            for_each_run(text, |run, roles| {
                let (run, style) = (self.spelled(run), self.style(roles));
                (x, _) = self.buffer.set_stringn(x, y, run, (area.right() - x).into(), style);
            });
        }
    }

    pub fn put(&mut self, area: Rect, row: usize, text: &str) {
        self.put_at(area, row, 0, text);
    }

    pub fn put_right(&mut self, area: Rect, row: usize, text: &str) {
        self.put_at(area, row, usize::from(area.width).saturating_sub(self.width(text)), text);
    }

    pub fn put_centred(&mut self, area: Rect, row: usize, text: &str) {
        self.put_at(area, row, usize::from(area.width).saturating_sub(self.width(text)) / 2, text);
    }

    pub fn put_lines(&mut self, area: Rect, lines: &[String]) {
        lines.iter().enumerate().for_each(|(row, line)| self.put(area, row, line));
    }

    /// Sets one cell, which must already be in the theme's character set.
    pub(super) fn put_cell(&mut self, x: u16, y: u16, symbol: char, role: Role) {
        let style = self.style(&[role]);
        if let Some(cell) = self.buffer.cell_mut((x, y)) {
            cell.set_char(symbol).set_style(style);
        }
    }

    pub fn clear(&mut self, area: Rect) {
        // A frame joins lines and empty cells, but would leave a written space in place.
        Clear.render(area, self.buffer);
        self.buffer.set_style(area, self.theme.background());
    }

    /// Draws a frame that joins those it overlaps, with the first of `titles` that fits. Returns the room inside.
    pub fn panel(&mut self, area: Rect, titles: &[String]) -> Rect {
        let frame =
            Block::bordered().border_style(self.style(&[Role::Dim])).merge_borders(MergeStrategy::Exact);
        frame.render(area.intersection(self.buffer.area), self.buffer);
        let top = area.inner(Margin::new(1, 0));
        if let Some(title) = self.first_fit(titles, usize::from(top.width).saturating_sub(2)) {
            self.put(top, 0, &format!(" {title} "));
        }
        area.inner(Margin::new(2, 1))
    }
}

/// Splits off a frame of `height` rows at the top. The two share their common border.
pub(in crate::ui) fn cut_top(area: Rect, height: usize) -> (Rect, Rect) {
    let height = height.clamp(1, area.height.max(1).into()) as u16;
    (Rect { height, ..area }, Rect { y: area.y + height - 1, height: area.height + 1 - height, ..area })
}

/// Splits off a frame of `width` columns at the left. The two share their common border.
pub(in crate::ui) fn cut_left(area: Rect, width: usize) -> (Rect, Rect) {
    let width = width.clamp(1, area.width.max(1).into()) as u16;
    (Rect { width, ..area }, Rect { x: area.x + width - 1, width: area.width + 1 - width, ..area })
}
