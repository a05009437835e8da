//! The bar chart of the split discriminants by μ.

use ratatui::macros::line;

use super::{bar::Share, count::Count};
use crate::{method::MAX_MU, ui::widgets::prelude::*};

const SHORTEST_BAR: u16 = 4;
const GAP: u16 = 3;
/// In a tall panel the bars stand up to this many rows apart.
const MOST_PITCH: usize = 4;

pub(super) struct Mu<'a> {
    pub charset: Charset,
    pub count: &'a Count<'a>,
}

impl Panel for Mu<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let title = "the split D by μ";
        if let Some(title) = self.count.partial_title(title) {
            return vec![title.into()];
        }
        vec![
            line![title, ": each adds 2^(μ−1) to s".fg(FAINT)],
            title.into(),
        ]
    }
}

impl Widget for Mu<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let mut counts: Vec<u64> = (1..=MAX_MU as u32)
            .map(|mu| self.count.details.split_with_mu(mu))
            .collect();
        while counts.last() == Some(&0) {
            counts.pop();
        }
        let whole: u64 = counts.iter().sum();
        if whole == 0 {
            let reason = self.count.why_no_details();
            let reason = reason.unwrap_or("No discriminant is split yet.");
            return Prose::notice(self.charset, area, [reason]).render(area, buffer);
        }
        let name_width = self.charset.width("μ ≥ 10");
        let number_width = grouped(whole).len() as u16;
        let before_bar = name_width + number_width + "100%".len() as u16 + 3;

        // The rows go on in further columns. If those are too few, the last row takes all the rest.
        let rows = usize::from(area.height.max(1));
        let most_columns = ((area.width + GAP) / (before_bar + SHORTEST_BAR + GAP)).max(1);
        let places = rows * usize::from(most_columns);
        let is_folded = counts.len() > places;
        if is_folded {
            let rest = counts.drain(places - 1..).sum();
            counts.push(rest);
        }
        let columns = counts.len().div_ceil(rows);
        let rows = counts.len().div_ceil(columns);
        let width = (area.width + GAP) / columns as u16 - GAP;
        let pitch = (usize::from(area.height) / rows).clamp(1, MOST_PITCH);
        let area = area.centered_vertically(Constraint::Length(((rows - 1) * pitch + 1) as u16));

        let mut mu = 0;
        for (column, counts_of_column) in (0..).zip(counts.chunks(rows)) {
            let mut grid = Grid::new(self.charset, [name_width, number_width], 1);
            for (index, &part) in counts_of_column.iter().enumerate() {
                while usize::from(grid.height()) < index * pitch {
                    grid.push([]);
                }
                mu += 1;
                let is_rest = is_folded && mu == counts.len();
                let relation = if is_rest { "≥" } else { "=" };
                let share = Share { part, whole };
                grid.push([
                    line![format!("μ {relation} {mu}")],
                    line![grouped(part).fg(SPLIT)].right_aligned(),
                    share.bar(width.saturating_sub(before_bar)),
                    line![format!("{:>4}", share.percentage())],
                ]);
            }
            let x = area.x + column * (width + GAP);
            grid.render(Rect { x, width, ..area }, buffer);
        }
    }
}
