//! Algorithm 3, numbered as in the paper, with the line where a step ended.

use ratatui::{buffer::Buffer, layout::Rect, macros::line, style::Style, text::Line, widgets::Widget};

use crate::{
    method::{Outcome, Step},
    ui::style::{Charset, FAINT, Grid, Panel, SELECTED},
};

const LINES: [&str; 10] = [
    "1 s = 0, t = 0",
    "2 for |D| < 4√(p/3):",
    "   skip D if (D/p) = +1",
    "3  factor D, build E",
    "4  if p splits in E:",
    "    s += 2^(μ−1)",
    "    if |D| > 2√p:",
    "5    solve x² + 4p = |D|·M",
    "     t += the x that pair",
    "6 h follows from s − t",
];

pub(in crate::ui) struct Pseudocode<'a> {
    pub charset: Charset,
    pub step: Option<&'a Step>,
}

impl Pseudocode<'_> {
    pub const HEIGHT: u16 = LINES.len() as u16;

    pub fn width(charset: Charset) -> u16 {
        LINES.into_iter().map(|line| charset.width(line)).max().unwrap_or(0) + 1
    }
}

impl Panel for Pseudocode<'_> {
    fn charset(&self) -> Charset {
        self.charset
    }

    fn titles(&self) -> Vec<Line<'static>> {
        vec!["Algorithm 3".into()]
    }
}

impl Widget for Pseudocode<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let current = self.step.map_or(0, |step| match step.outcome {
            Outcome::Skipped => 2,
            Outcome::Inert => 4,
            Outcome::Split if step.solutions.is_empty() => 5,
            Outcome::Split => 8,
        });
        let mut grid = Grid::new(self.charset, [area.width], 0);
        for (row, text) in LINES.into_iter().enumerate() {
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
