//! The pairings found, newest first.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Rect},
    macros::{line, vertical},
    style::{Style, Stylize},
    text::Line,
    widgets::Widget,
};

use crate::{
    method::{Bounds, Pairing, spine},
    notation::{clock, grouped},
    phrases::{NOT_COVERED, Precision},
    run::{Progress, illustrations::Illustrations},
    ui::look::{FAINT, Grid, PAIR, Panel, Prose, SELECTED, scrollbar},
};

pub(in crate::ui) struct Pairings<'a> {
    /// The latest, oldest first.
    pub listed: &'a [Pairing],
    /// It may lie ahead of the run, and so not be listed.
    pub selected: Option<Pairing>,
    /// Where the shared j come from, if the run is our own.
    pub known: Option<&'a Illustrations>,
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

#[derive(Clone, Copy)]
struct Layout {
    shape: Shape,
    /// Whether each pairing has the j that its polynomials share.
    has_j: bool,
}

impl Layout {
    fn names(self) -> &'static [&'static str] {
        if self.has_j { &["D₁", "D₂", "x", "j"] } else { &["D₁", "D₂", "x"] }
    }
}

impl Pairings<'_> {
    /// Whether the shared j are known or on their way.
    fn offers_j(&self) -> bool {
        self.known.is_some() && spine::is_offered_for(self.progress.p)
    }

    fn shared_j(&self, pairing: Pairing) -> String {
        let atlas = self.known.and_then(Illustrations::atlas);
        atlas.map_or("…".into(), |atlas| atlas.shared_j(pairing).to_string())
    }

    /// A row with j is best, and a row without it is better than a stack.
    fn layout(&self, width: u16) -> Layout {
        let with = |has_j| [Shape::Row, Shape::RowWithoutCommas].map(|shape| Layout { shape, has_j });
        let mut rows = with(self.offers_j()).into_iter().chain(with(false));
        let stack = Layout { shape: Shape::Stack, has_j: self.offers_j() };
        rows.find(|&layout| self.grid(layout, &[]).width() <= width).unwrap_or(stack)
    }

    fn grid(&self, layout: Layout, pairings: &[Pairing]) -> Grid<'static> {
        let Layout { shape, has_j } = layout;
        let write =
            |n: i64| if shape == Shape::RowWithoutCommas { grouped(n).replace(',', "") } else { grouped(n) };
        let column = write(-(self.progress.end as i64)).chars().count() as u16;
        let j_column = if has_j { self.progress.p.to_string().len() as u16 } else { 0 };
        let number = |text: String| line![text].right_aligned();
        let mut widths = match shape {
            Shape::Stack => vec![1, 2, column.max(j_column)],
            Shape::Row => vec![1, column, column + 1, column, j_column + 1],
            Shape::RowWithoutCommas => vec![1, column, column, column - 1, j_column],
        };
        widths.truncate(1 + layout.names().len());
        let mut grid = Grid::new(widths, 1);
        if shape != Shape::Stack {
            let names = layout.names().iter().map(|&name| number(name.into()));
            grid.push_styled([Line::default()].into_iter().chain(names), FAINT.into());
        }
        for &pairing in pairings {
            let (mark, style) =
                if self.selected == Some(pairing) { ("▶", SELECTED.fg(PAIR)) } else { ("", Style::new()) };
            let j = has_j.then(|| self.shared_j(pairing));
            let values = [pairing.d1.get(), pairing.d2.get(), pairing.x as i64].map(write);
            let values = values.into_iter().chain(j).map(number);
            if shape == Shape::Stack {
                for (&name, value) in layout.names().iter().zip(values) {
                    grid.push_styled([mark.into(), name.into(), value], style);
                }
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
        let layout = self.layout(area.width);
        // Where rows have no room for j, that of the selected pairing stands under them.
        let footer = self.selected.filter(|_| self.offers_j() && !layout.has_j);
        let [area, below] = vertical![*=1, ==u16::from(footer.is_some())].areas(area);
        if let Some(pairing) = footer {
            Prose::line(format!("▶ j = {}", self.shared_j(pairing)).fg(PAIR))
                .centered()
                .render(below, buffer);
        }
        let visible = match layout.shape {
            Shape::Stack => usize::from(area.height) / layout.names().len(),
            Shape::Row | Shape::RowWithoutCommas => usize::from(area.height.saturating_sub(1)),
        };
        let selected = all.iter().position(|&pairing| Some(pairing) == self.selected).unwrap_or(0);
        let first = selected.saturating_sub(visible / 2).min(all.len().saturating_sub(visible));
        let grid = self.grid(layout, &all[first..all.len().min(first + visible)]);
        let table = area.centered_horizontally(Constraint::Length(grid.width()));
        grid.render(table, buffer);
        if self.selected.is_some() {
            scrollbar(first, visible, all.len(), area, buffer);
        }
    }
}
