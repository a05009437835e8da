//! Text and tables that are measured before they are drawn, so that nothing is cut unseen.
//!
//! ratatui cuts what does not fit without a sign, and the front of a number looks like a number. So
//! panels offer shorter wordings, and whatever is cut all the same ends in a mark that the tests
//! look for.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Rect},
    style::{Style, Stylize},
    text::Line,
    widgets::{Paragraph, Row, Table, Widget, Wrap},
};

use super::{Charset, theme::FAINT};

/// The mark that stands where a line goes on unseen, as in a text editor.
pub(in crate::ui) const CUT: &str = "$";

pub(in crate::ui) fn mark_cut(area: Rect, buffer: &mut Buffer) {
    let corner = (
        area.right().max(area.x + 1) - 1,
        area.bottom().max(area.y + 1) - 1,
    );
    if let Some(cell) = buffer.cell_mut(corner) {
        cell.set_symbol(CUT);
    }
}

/// The first of `wordings` that fits in `room` columns.
pub(in crate::ui) fn first<'a, L: Into<Line<'a>>>(
    charset: Charset,
    room: u16,
    wordings: impl IntoIterator<Item = L>,
) -> Option<Line<'a>> {
    wordings
        .into_iter()
        .map(|line| charset.spell(line))
        .find(|line| charset.width(line.clone()) <= room)
}

/// The first of `wordings` that fits in `room` columns, or else the last.
pub(in crate::ui) fn best<'a, L: Into<Line<'a>>>(
    charset: Charset,
    room: u16,
    wordings: impl IntoIterator<Item = L>,
) -> Line<'a> {
    let wordings: Vec<Line> = wordings
        .into_iter()
        .map(|line| charset.spell(line))
        .collect();
    first(charset, room, wordings.clone())
        .or(wordings.last().cloned())
        .unwrap_or_default()
}

/// The largest count up to `most` for which `fits` holds, or 0. What fits with many must fit with
/// fewer.
pub(in crate::ui) fn most(most: usize, fits: impl Fn(usize) -> bool) -> usize {
    if fits(most) {
        most
    } else {
        Vec::from_iter(1..most).partition_point(|&count| fits(count))
    }
}

/// The columns that `line` needs, if it is to be wrapped at its spaces alone.
pub(in crate::ui) fn longest_word(charset: Charset, line: &Line) -> u16 {
    let text = line.to_string();
    let widths = text.split(' ').map(|word| charset.width(word));
    widths.max().unwrap_or(0)
}

/// Lines that wrap at spaces.
#[derive(Clone)]
pub(in crate::ui) struct Prose<'a> {
    paragraph: Paragraph<'a>,
    width: u16,
}

impl<'a> Prose<'a> {
    pub fn new<L: Into<Line<'a>>>(charset: Charset, lines: impl IntoIterator<Item = L>) -> Self {
        let lines: Vec<Line> = lines.into_iter().map(|line| charset.spell(line)).collect();
        let width = lines
            .iter()
            .map(|line| charset.width(line.clone()))
            .max()
            .unwrap_or(0);
        Self {
            paragraph: Paragraph::new(lines).wrap(Wrap { trim: false }),
            width,
        }
    }

    pub fn line(charset: Charset, line: impl Into<Line<'a>>) -> Self {
        Self::new(charset, [line])
    }

    /// The first of `wordings` that fits in one row of `area`, or else the last.
    pub fn best<L: Into<Line<'a>>>(
        charset: Charset,
        area: Rect,
        wordings: impl IntoIterator<Item = L>,
    ) -> Self {
        Self::line(charset, best(charset, area.width, wordings))
    }

    /// The first of `wordings` that `area` has room for with no word broken, or else the last.
    pub fn wrapped<L: Into<Line<'a>>>(
        charset: Charset,
        area: Rect,
        wordings: impl IntoIterator<Item = L>,
    ) -> Self {
        let mut prose = Self::line(charset, "");
        for wording in wordings {
            let line = charset.spell(wording);
            let is_whole = longest_word(charset, &line) <= area.width;
            prose = Self::line(charset, line);
            if is_whole && prose.fits(area) {
                break;
            }
        }
        prose
    }

    /// A faint remark on why a place is empty: the first of `wordings` that `area` has room for.
    pub fn notice<L: Into<Line<'a>>>(
        charset: Charset,
        area: Rect,
        wordings: impl IntoIterator<Item = L>,
    ) -> Self {
        let faint = wordings.into_iter().map(|line| line.into().fg(FAINT));
        Self::wrapped(charset, area, faint)
    }

    pub fn centered(self) -> Self {
        Self {
            paragraph: self.paragraph.centered(),
            ..self
        }
    }

    pub fn height(&self, width: u16) -> u16 {
        self.paragraph.line_count(width.max(1)) as u16
    }

    pub fn width(&self) -> u16 {
        self.width
    }

    pub fn fits(&self, area: Rect) -> bool {
        self.height(area.width) <= area.height
    }
}

impl Widget for Prose<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        (&self.paragraph).render(area, buffer);
        if !self.fits(area) && self.width() > 0 {
            mark_cut(area, buffer);
        }
    }
}

/// A table whose columns are as wide as their cells. Each cell's line has its own alignment.
#[derive(Clone)]
pub(in crate::ui) struct Grid<'a> {
    charset: Charset,
    rows: Vec<Row<'a>>,
    widths: Vec<u16>,
    spacing: u16,
}

impl<'a> Grid<'a> {
    /// `least_widths` keep the columns in their places while the cells change.
    pub fn new(charset: Charset, least_widths: impl Into<Vec<u16>>, spacing: u16) -> Self {
        Self {
            charset,
            rows: Vec::new(),
            widths: least_widths.into(),
            spacing,
        }
    }

    pub fn push(&mut self, cells: impl IntoIterator<Item = Line<'a>>) {
        self.push_styled(cells, Style::new());
    }

    pub fn push_styled(&mut self, cells: impl IntoIterator<Item = Line<'a>>, style: Style) {
        let cells: Vec<Line> = cells
            .into_iter()
            .map(|line| self.charset.spell(line))
            .collect();
        self.widths.resize(self.widths.len().max(cells.len()), 0);
        for (column, cell) in self.widths.iter_mut().zip(&cells) {
            *column = self.charset.width(cell.clone()).max(*column);
        }
        self.rows.push(Row::new(cells).style(style));
    }

    pub fn width(&self) -> u16 {
        (self
            .widths
            .iter()
            .map(|width| width + self.spacing)
            .sum::<u16>())
        .saturating_sub(self.spacing)
    }

    pub fn height(&self) -> u16 {
        self.rows.len() as u16
    }
}

impl Widget for Grid<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let is_cut = self.width() > area.width || self.height() > area.height;
        let widths = self.widths.into_iter().map(Constraint::Length);
        Table::new(self.rows, widths)
            .column_spacing(self.spacing)
            .render(area, buffer);
        if is_cut {
            mark_cut(area, buffer);
        }
    }
}
