//! The bar chart of the split discriminants by μ.

use ratatui::macros::line;

use crate::{
    method::{MAX_MU, Tally},
    ui::widgets::prelude::*,
};

pub(super) struct Mu<'a> {
    pub charset: Charset,
    pub total: &'a Tally,
}

impl Panel for Mu<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec![
            line!["split, by μ", ": each adds 2^(μ−1) to s".fg(FAINT)],
            "split, by μ".into(),
        ]
    }
}

impl Widget for Mu<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let mut counts: Vec<u64> = (1..=MAX_MU as u32)
            .map(|mu| self.total.split_with_mu(mu))
            .collect();
        while counts.last() == Some(&0) {
            counts.pop();
        }
        let Some(&most) = counts.iter().max() else {
            return Prose::notice(self.charset, area, ["No discriminant is split yet."])
                .render(area, buffer);
        };
        let rest: u64 = counts
            .iter()
            .skip(usize::from(area.height).saturating_sub(1))
            .sum();
        let is_folded = counts.len() > area.height.into();
        if is_folded {
            counts.truncate(usize::from(area.height).saturating_sub(1));
            counts.push(rest);
        }
        let name_width = self.charset.width("μ ≥ 10");
        let number_width = grouped(most.max(rest)).len() as u16;
        let room = u64::from(area.width.saturating_sub(name_width + number_width + 2));
        let mut grid = Grid::new(self.charset, [name_width, number_width], 1);
        for (mu, &count) in (1..).zip(&counts) {
            let relation = if is_folded && mu == counts.len() {
                "≥"
            } else {
                "="
            };
            let bar = "■".repeat((count * room).div_ceil(most).min(room) as usize);
            grid.push([
                line![format!("μ {relation} {mu}").fg(FAINT)],
                line![grouped(count)].right_aligned(),
                line![bar.fg(SPLIT)],
            ]);
        }
        grid.render(area, buffer);
    }
}
