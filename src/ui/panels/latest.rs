//! The latest discriminants, factored, with their outcomes. The newest is at the top.

use ratatui::layout::Rect;

use super::phrases::{self, factored, outcome_role, with_factors};
use crate::{
    method::{Outcome, Step},
    notation::grouped,
    ui::{
        draw::{Canvas, dim},
        state::LiveRun,
    },
};

pub(in crate::ui) fn titles() -> Vec<String> {
    vec!["latest discriminants".into(), "latest".into()]
}

fn outcome(step: &Step, is_wordy: bool) -> String {
    let text = match (step.outcome, is_wordy) {
        (Outcome::Skipped, false) => "split in K".into(),
        (Outcome::Skipped, true) => "split in K: skipped".into(),
        (Outcome::Inert, false) => "inert in K".into(),
        (Outcome::Inert, true) => "inert in K: no root".into(),
        (Outcome::Split, false) => format!("split in E +{}", step.roots()),
        (Outcome::Split, true) => format!("split in E: s += {}", step.roots()),
    };
    outcome_role(step.outcome).mark(text)
}

pub(in crate::ui) fn render(canvas: &mut Canvas, area: Rect, live: &LiveRun) {
    let (width, end) = (usize::from(area.width), live.progress.end);
    if live.recent.steps.is_empty() {
        let reason =
            if end == 0 { phrases::not_covered() } else { dim("None taken yet; → takes the first.") };
        return canvas.put_lines(area, &canvas.wrap(&reason, width));
    }
    // The columns follow from p and not from the rows, so that they stand still while the rows fly by.
    let factors_width = 2 * end.to_string().len() + 3;
    let full_width = grouped(end).len() + 4 + factors_width;
    let shows_d = full_width + 14 <= width;
    let column = if shows_d { full_width } else { factors_width.min(width.saturating_sub(14)) };
    let is_wordy = column + 21 <= width;

    let mut lines = Vec::new();
    for step in live.recent.steps.iter().rev() {
        let name = if shows_d { with_factors(step) } else { factored(step) };
        let name = if step.outcome == Outcome::Skipped { dim(name) } else { name };
        let entry = canvas.flow(
            &[canvas.pad_right(&name, column.saturating_sub(1)), outcome(step, is_wordy)],
            width,
            1,
        );
        if lines.len() + entry.len() > area.height.into() {
            break;
        }
        lines.extend(entry);
    }
    canvas.put_lines(area, &lines);
}
