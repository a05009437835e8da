//! The latest discriminants, factored, with their outcomes. The newest is at the top.

use ratatui::macros::line;

use crate::{
    figure::phrases::{factored, with_factors},
    method::{Outcome, Step},
    ui::widgets::prelude::*,
};

const OUTCOME_WIDTH: u16 = "split +512".len() as u16;
const WORDY_OUTCOME_WIDTH: u16 = "split  s += 512".len() as u16;

pub(super) struct Latest<'a> {
    pub charset: Charset,
    /// The latest steps, oldest first.
    pub steps: &'a [Step],
    /// The last |D| of the run.
    pub end: u64,
}

impl Panel for Latest<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec!["latest discriminants".into(), "latest".into()]
    }
}

impl Widget for Latest<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        if self.steps.is_empty() {
            let reason = if self.end == 0 {
                NOT_COVERED
            } else {
                "None is taken yet."
            };
            return Prose::notice(self.charset, area, [reason]).render(area, buffer);
        }
        // The columns follow from p and not from the rows, so that they stand still while the rows
        // change.
        let factors_width = 2 * self.end.to_string().len() as u16 + 3;
        let full_width = self.end.to_string().len() as u16 + 4 + factors_width;
        let is_wordy = full_width + WORDY_OUTCOME_WIDTH < area.width;
        let room = area.width.saturating_sub(
            if is_wordy {
                WORDY_OUTCOME_WIDTH
            } else {
                OUTCOME_WIDTH
            } + 1,
        );
        let mut grid = Grid::new(self.charset, [room.min(full_width)], 1);
        for step in self.steps.iter().rev().take(area.height.into()) {
            let both = (room + 3 >= full_width).then(|| with_factors(step));
            let name = fit::best(
                self.charset,
                room,
                both.into_iter().chain([factored(step), phrases::d(step.d)]),
            );
            let outcome = match step.outcome {
                Outcome::Split if is_wordy => format!("split  s += {}", grouped(step.roots())),
                Outcome::Split => format!("split +{}", grouped(step.roots())),
                other => other.to_string(),
            };
            let name = if step.outcome == Outcome::Skipped {
                name.fg(FAINT)
            } else {
                name
            };
            grid.push([name, line![outcome.fg(outcome_colour(step.outcome))]]);
        }
        grid.render(area, buffer);
    }
}
