//! Algorithm 3, numbered as in the paper, with the line where a step ended.

use ratatui::macros::line;

use crate::{
    method::{Outcome, Step},
    ui::widgets::prelude::*,
};

/// The line at which the work on one discriminant ends.
#[derive(Clone, Copy, PartialEq, Eq)]
enum End {
    NotBegun,
    Skipped,
    Inert,
    RootsAdded,
    PairingsAdded,
}

impl End {
    fn of(step: Option<&Step>) -> Self {
        let Some(step) = step else {
            return Self::NotBegun;
        };
        match step.outcome {
            Outcome::Skipped => Self::Skipped,
            Outcome::Inert => Self::Inert,
            Outcome::Split if step.solutions.is_empty() => Self::RootsAdded,
            Outcome::Split => Self::PairingsAdded,
        }
    }
}

/// Each line, and the end that it stands for if it is one.
const LINES: [(&str, Option<End>); 10] = [
    ("1 s = 0, t = 0", Some(End::NotBegun)),
    ("2 for |D| < 4√(p/3):", None),
    ("   skip D if (D/p) = +1", Some(End::Skipped)),
    ("3  factor D, build E", None),
    ("4  if p splits in E:", Some(End::Inert)),
    ("    s += 2^(μ−1)", Some(End::RootsAdded)),
    ("    if |D| > 2√p:", None),
    ("5    solve x² + 4p = |D|·M", None),
    ("     t += the x that pair", Some(End::PairingsAdded)),
    ("6 h follows from s − t", None),
];

pub(super) struct Pseudocode<'a> {
    pub charset: Charset,
    pub step: Option<&'a Step>,
}

impl Pseudocode<'_> {
    pub const HEIGHT: u16 = LINES.len() as u16;

    pub fn width(charset: Charset) -> u16 {
        LINES
            .into_iter()
            .map(|(line, _)| charset.width(line))
            .max()
            .unwrap_or(0)
            + 1
    }
}

impl Panel for Pseudocode<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec!["Algorithm 3".into()]
    }
}

impl Widget for Pseudocode<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let end = Some(End::of(self.step));
        let current = LINES
            .iter()
            .position(|&(_, other)| other == end)
            .unwrap_or(0);
        let mut grid = Grid::new(self.charset, [area.width], 0);
        for (row, (text, _)) in LINES.into_iter().enumerate() {
            let (mark, style) = match row.cmp(&current) {
                std::cmp::Ordering::Less => (" ", Style::new()),
                std::cmp::Ordering::Equal => ("▶", SELECTED),
                std::cmp::Ordering::Greater => (" ", FAINT.into()),
            };
            grid.push_styled([line![mark, text]], style);
        }
        grid.render(area, buffer);
    }
}
