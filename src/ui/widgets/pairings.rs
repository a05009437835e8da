//! The pairings found, newest first.

use ratatui::macros::line;

use super::prelude::*;
use crate::{
    curves::{on_demand::OnDemand, spine},
    figure::phrases::in_time,
    method::Pairing,
    run::Progress,
};

pub(in crate::ui) struct Pairings<'a> {
    pub charset: Charset,
    /// The latest pairings, oldest first.
    pub listed: &'a [Pairing],
    /// The selected pairing. It may lie ahead of the run, and so not be listed.
    pub selected: Option<Pairing>,
    /// Where the shared j come from, if the run is our own.
    pub on_demand: Option<&'a OnDemand>,
    pub progress: &'a Progress,
    pub precision: Precision,
}

/// How a pairing is set out, from the widest way to the narrowest.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    Row,
    TightRow,
    Stack,
}

/// What is told of each pairing besides D₁ and D₂.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Extras {
    XAndJ,
    X,
    Nothing,
}

#[derive(Clone, Copy)]
struct Layout {
    shape: Shape,
    extras: Extras,
}

impl Layout {
    fn names(self) -> &'static [&'static str] {
        match self.extras {
            Extras::XAndJ => &["D₁", "D₂", "x", "j"],
            Extras::X => &["D₁", "D₂", "x"],
            Extras::Nothing => &["D₁", "D₂"],
        }
    }
}

impl Pairings<'_> {
    pub const EQUATION: &'static str = "D₁·D₂ − x² = 4p";

    /// How many there are, which is t.
    pub fn count(&self) -> Span<'static> {
        let t = self.progress.total.t();
        let ending = if t == 1 { "" } else { "s" };
        format!("{} pairing{ending}", self.precision.write(t)).fg(PAIR)
    }

    /// Whether the shared j are known or on their way.
    fn offers_j(&self) -> bool {
        self.on_demand.is_some() && spine::is_offered_for(self.progress.p)
    }

    fn shared_j(&self, pairing: Pairing) -> String {
        let curve_table = self.on_demand.and_then(OnDemand::curve_table);
        curve_table.map_or("…".into(), |curve_table| {
            curve_table.shared_j(pairing).to_string()
        })
    }

    /// The best layout for `width`. A row with everything is best, and a row that lacks its last
    /// column is better than a stack.
    fn layout(&self, width: u16) -> Layout {
        let choices = if self.offers_j() {
            [Extras::XAndJ, Extras::X]
        } else {
            [Extras::X, Extras::Nothing]
        };
        for extras in choices {
            for shape in [Shape::Row, Shape::TightRow] {
                if self.grid(Layout { shape, extras }, &[]).width() <= width {
                    return Layout { shape, extras };
                }
            }
        }
        Layout {
            shape: Shape::Stack,
            extras: choices[0],
        }
    }

    /// The value of the selected pairing that `layout` has no column for.
    fn left_out(&self, layout: Layout) -> Option<String> {
        let pairing = self.selected?;
        match layout.extras {
            Extras::X if self.offers_j() => Some(format!("▶ j = {}", self.shared_j(pairing))),
            Extras::Nothing => Some(format!("▶ x = {}", pairing.x)),
            Extras::XAndJ | Extras::X => None,
        }
    }

    fn grid(&self, layout: Layout, pairings: &[Pairing]) -> Grid<'static> {
        let shape = layout.shape;
        let has_j = layout.extras == Extras::XAndJ;
        let column = self.progress.end.to_string().len() as u16 + 1;
        let j_column = if has_j {
            self.progress.p.to_string().len() as u16
        } else {
            0
        };
        let number = |text: String| line![text].right_aligned();
        let mut widths = match shape {
            Shape::Stack => vec![2, column.max(j_column)],
            Shape::Row => vec![column, column + 1, column, j_column + 1],
            Shape::TightRow => vec![column, column, column - 1, j_column],
        };
        widths.truncate(layout.names().len());
        let mut grid = Grid::new(self.charset, widths, 1);
        if shape != Shape::Stack {
            let names = layout.names().iter().map(|&name| number(name.into()));
            grid.push_styled(names, FAINT.into());
        }
        for &pairing in pairings {
            let style = if self.selected == Some(pairing) {
                SELECTED.fg(PAIR)
            } else {
                Style::new()
            };
            let j = has_j.then(|| self.shared_j(pairing));
            let values = [pairing.d1.get(), pairing.d2.get(), pairing.x as i64].map(ungrouped);
            let values = values
                .into_iter()
                .chain(j)
                .take(layout.names().len())
                .map(number);
            if shape == Shape::Stack {
                for (&name, value) in layout.names().iter().zip(values) {
                    grid.push_styled([name.into(), value], style);
                }
            } else {
                grid.push_styled(values, style);
            }
        }
        grid
    }

    /// Why there is no pairing to list, in wordings from long to short.
    fn why_empty(&self) -> Vec<String> {
        let Progress {
            p,
            position,
            end,
            until_zone,
            ..
        } = *self.progress;
        if !p.is_covered() {
            vec![NOT_COVERED.into()]
        } else if position == end {
            vec!["There are none for this\u{a0}p.".into()]
        } else if self.progress.is_in_pairing_zone() {
            vec!["None yet, though |D| is past 2√p.".into()]
        } else {
            let wait = in_time(until_zone);
            let when = format!(
                "They begin where |D| passes 2√p\u{a0}≈\u{a0}{}{wait}.",
                phrases::start_of_zone(p)
            );
            let what = "A pairing is a root that two class polynomials share. It is counted twice in s, so it adds 1 to t.";
            vec![
                format!("{what} {when}"),
                when,
                format!("They begin at 2√p{wait}."),
            ]
        }
    }
}

impl Panel for Pairings<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let equation = format!(": {}", Self::EQUATION).fg(FAINT);
        vec![line![self.count(), equation], line![self.count()]]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        let Some(selected) = self.selected else {
            return Vec::new();
        };
        match self
            .listed
            .iter()
            .rev()
            .position(|&pairing| pairing == selected)
        {
            Some(index) => {
                vec![format!("{} of the latest {}", index + 1, self.listed.len()).into()]
            }
            None => vec!["selected; 2 goes to D₂".into()],
        }
    }
}

impl Widget for Pairings<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let ahead = self
            .selected
            .filter(|selected| !self.listed.contains(selected));
        let all: Vec<Pairing> = ahead
            .into_iter()
            .chain(self.listed.iter().rev().copied())
            .collect();
        if all.is_empty() {
            return Prose::notice(self.charset, area, self.why_empty()).render(area, buffer);
        }
        let layout = self.layout(area.width);
        let footer = self.left_out(layout);
        let [area, below] = vertical![*=1, ==u16::from(footer.is_some())].areas(area);
        if let Some(footer) = footer {
            Prose::line(self.charset, footer.fg(PAIR))
                .centered()
                .render(below, buffer);
        }
        let (heading_rows, rows_each) = match layout.shape {
            Shape::Stack => (0, layout.names().len() as u16),
            Shape::Row | Shape::TightRow => (1, 1),
        };
        let visible = usize::from(area.height.saturating_sub(heading_rows) / rows_each);
        let selected = all
            .iter()
            .position(|&pairing| Some(pairing) == self.selected)
            .unwrap_or(0);
        let first = selected
            .saturating_sub(visible / 2)
            .min(all.len().saturating_sub(visible));
        let grid = self.grid(layout, &all[first..all.len().min(first + visible)]);
        let table = area.centered_horizontally(Constraint::Length(grid.width()));
        grid.render(table, buffer);
        if self.selected.is_some() && visible > 0 {
            // The mark stands in the border's margin, so that the numbers have the whole width.
            let y = table.y + heading_rows + rows_each * (selected - first) as u16;
            let mark = Rect::new(table.x - 1, y, 1, 1);
            Span::styled("▶", SELECTED.fg(PAIR)).render(mark, buffer);
            scrollbar(first, visible, all.len(), area, buffer);
        }
    }
}
