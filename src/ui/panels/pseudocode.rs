//! Algorithm 3, numbered as in the paper, with the line where the latest step ended.

use ratatui::layout::Rect;

use crate::{
    method::Outcome,
    ui::{
        draw::{Canvas, dim, selected},
        state::LiveRun,
    },
};

const LINES: [&str; 10] = [
    "1 s = 0, t = 0",
    "2 for |D| < 4√(p/3):",
    "   skip D if (D/p) = +1",
    "3  factor D, build E",
    "4  if p splits fully in E:",
    "    s += 2^(μ−1)",
    "    if |D| > 2√p:",
    "5    solve x² ≡ −4p mod |D|",
    "     t += the x that pair",
    "6 h follows from s − t",
];

pub(in crate::ui) const HEIGHT: usize = LINES.len();

pub(in crate::ui) fn width(canvas: &Canvas) -> usize {
    canvas.widest(LINES) + 1
}

pub(in crate::ui) fn render(canvas: &mut Canvas, area: Rect, live: &LiveRun) {
    let current = live.current_step().map_or(0, |step| match step.outcome {
        Outcome::Skipped => 2,
        Outcome::Inert => 4,
        Outcome::Split if step.solutions.is_empty() => 5,
        Outcome::Split => 8,
    });
    for (row, line) in LINES.iter().enumerate() {
        let line = match row {
            _ if row == current => selected(canvas.pad_right(&format!("▶{line}"), area.width.into())),
            _ if row < current || live.result().is_some() => format!(" {line}"),
            _ => dim(format!(" {line}")),
        };
        canvas.put(area, row, &line);
    }
}
