//! The pairings found, newest first.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Rect},
    macros::line,
    style::{Style, Stylize},
    text::Line,
    widgets::Widget,
};

use crate::{
    method::{Bounds, Pairing},
    notation::{clock, grouped},
    phrases::{NOT_COVERED, Precision},
    run::Progress,
    ui::look::{FAINT, Grid, PAIR, Panel, Prose, SELECTED, scrollbar},
};

pub(in crate::ui) struct Pairings<'a> {
    /// The latest, oldest first.
    pub listed: &'a [Pairing],
    /// It may lie ahead of the run, and so not be listed.
    pub selected: Option<Pairing>,
    pub progress: &'a Progress,
    pub precision: Precision,
}

/// How a pairing is set out, from the widest way to the narrowest.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Row,
    RowWithoutCommas,
    Stack,
}

impl Pairings<'_> {
    fn grid(&self, shape: Shape, pairings: &[Pairing]) -> Grid<'static> {
        let write =
            |n: i64| if shape == Shape::RowWithoutCommas { grouped(n).replace(',', "") } else { grouped(n) };
        let column = write(-(self.progress.end as i64)).chars().count() as u16;
        let number = |text: String| line![text].right_aligned();
        let mut grid = match shape {
            Shape::Stack => Grid::new([1, 2, column], 1),
            Shape::Row => Grid::new([1, column, column + 1, column], 1),
            Shape::RowWithoutCommas => Grid::new([1, column, column, column - 1], 1),
        };
        let names = ["D₁", "D₂", "x"];
        if shape != Shape::Stack {
            grid.push_styled(
                [Line::default()].into_iter().chain(names.map(|name| number(name.into()))),
                FAINT.into(),
            );
        }
        for &pairing in pairings {
            let (mark, style) =
                if self.selected == Some(pairing) { ("▶", SELECTED.fg(PAIR)) } else { ("", Style::new()) };
            let values = [pairing.d1.get(), pairing.d2.get(), pairing.x as i64].map(|n| number(write(n)));
            if shape == Shape::Stack {
                names
                    .into_iter()
                    .zip(values)
                    .for_each(|(name, value)| grid.push_styled([mark.into(), name.into(), value], style));
            } else {
                grid.push_styled([mark.into()].into_iter().chain(values), style);
            }
        }
        grid
    }

    /// Longest first.
    fn why_empty(&self) -> Vec<String> {
        let Progress { p, position, end, until_zone, .. } = *self.progress;
        let edge = Bounds::of(p).before_zone;
        if end == 0 {
            vec![NOT_COVERED.into()]
        } else if position == end {
            vec!["There are none for this p.".into()]
        } else if position > edge {
            vec!["None yet, though |D| is past 2√p.".into()]
        } else {
            let wait = until_zone.map(|time| format!(", in\u{a0}{}", clock(time))).unwrap_or_default();
            let when = format!("They begin at ┊, where |D| passes 2√p\u{a0}≈\u{a0}{}{wait}.", grouped(edge));
            let what = "A pairing is a root that two class polynomials share. It is counted twice in s, so it adds 1 to t.";
            vec![format!("{what} {when}"), when, format!("They begin at ┊{wait}.")]
        }
    }
}

impl Panel for Pairings<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let t = self.progress.total.t();
        let total = format!("{} pairing{}", self.precision.write(t), if t == 1 { "" } else { "s" }).fg(PAIR);
        vec![line![total.clone(), ": D₁·D₂ − x² = 4p".fg(FAINT)], line![total]]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        let count = self.listed.len();
        match self.selected.map(|selected| self.listed.iter().rev().position(|&pairing| pairing == selected))
        {
            Some(Some(index)) => vec![format!("{} of the latest {count}", index + 1).into()],
            Some(None) => vec!["selected; 2 goes to D₂".into()],
            None => Vec::new(),
        }
    }
}

impl Widget for Pairings<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let ahead = self.selected.filter(|selected| !self.listed.contains(selected));
        let all: Vec<Pairing> = ahead.into_iter().chain(self.listed.iter().rev().copied()).collect();
        if all.is_empty() {
            return Prose::notice(area, self.why_empty()).render(area, buffer);
        }
        let fits = |&shape: &Shape| self.grid(shape, &[]).width() <= area.width;
        let shape = [Shape::Row, Shape::RowWithoutCommas].into_iter().find(fits).unwrap_or(Shape::Stack);
        let visible =
            usize::from(if shape == Shape::Stack { area.height / 3 } else { area.height.saturating_sub(1) });
        let selected = all.iter().position(|&pairing| Some(pairing) == self.selected).unwrap_or(0);
        let first = selected.saturating_sub(visible / 2).min(all.len().saturating_sub(visible));
        let grid = self.grid(shape, &all[first..all.len().min(first + visible)]);
        let table = area.centered_horizontally(Constraint::Length(grid.width()));
        grid.render(table, buffer);
        if self.selected.is_some() {
            scrollbar(first, visible, all.len(), area, buffer);
        }
    }
}
