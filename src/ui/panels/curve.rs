//! The curve at which a walk stands, and how far from home that is.

use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
    macros::{line, vertical},
    style::Stylize,
    text::Line,
    widgets::Widget,
};

use crate::{
    method::curves::{Atlas, Curve, Level, Walk},
    phrases::{self, counted, tied},
    ui::look::{BigText, FAINT, PAIR, Panel, Prose},
};

pub(in crate::ui) struct CurveCard<'a> {
    pub atlas: &'a Atlas,
    pub walk: Walk,
    /// How far the run is.
    pub position: u64,
}

impl CurveCard<'_> {
    fn curve(&self) -> Curve {
        self.atlas.curves[self.walk.curve(self.atlas)]
    }

    /// What the walk has shown.
    fn moral(&self) -> Line<'static> {
        let (atlas, level) = (self.atlas, self.curve().label.level);
        let (length, h) = (self.walk.cycle(atlas).curves.len() as u64, atlas.h());
        let degree = self.walk.degree(atlas);
        if !self.walk.is_home(atlas) {
            return match self.walk.steps.unsigned_abs() as u64 {
                0 => format!(
                    "→ takes an isogeny of degree {degree} to the next curve. How many lead back home?"
                )
                .fg(FAINT)
                .into(),
                steps => line![counted(steps, "step").fg(PAIR).bold(), " from home."],
            };
        }
        let (curves, home) =
            (atlas.count(level), format!("Home after {}.", counted(length, "step")).fg(PAIR).bold());
        let size = tied(if curves == h { format!("h = {h}") } else { format!("3h = {curves}") });
        match curves / length {
            1 => line![home, format!(" That was the whole {level}, so "), size.bold(), "."],
            cycles => line![home, format!(" The {level} has {cycles} such cycles, so "), size.bold(), "."],
        }
    }
}

impl Panel for CurveCard<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let label = self.curve().label;
        vec![line![format!("j = {}", label.j).bold(), format!(", {}", label.level)]]
    }
}

impl Widget for CurveCard<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Curve { label, equation } = self.curve();
        let mark = if label.level == Level::Surface { "′" } else { "" };
        let verb = if label.d.abs() <= self.position { "found by " } else { "will be found by " };
        let facts = [
            line![phrases::equation(equation).bold()],
            line!["form ".fg(FAINT), phrases::form(label.form)],
            line!["End ≅ ".fg(FAINT), tied(format!("O{mark}({}, {})", label.q, label.r))],
            line![verb.fg(FAINT), tied(format!("D = {}", phrases::d(label.d)))],
            Line::default(),
        ];
        let (facts, moral) = (Prose::new(facts), Prose::line(self.moral()));
        let [top, below, _, spare] =
            vertical![==facts.height(area.width), ==moral.height(area.width), *=0, *=1].areas(area);
        facts.render(top, buffer);
        moral.render(below, buffer);
        let (headline, rows, colour) = match self.walk.steps.unsigned_abs() {
            _ if self.walk.is_home(self.atlas) => (format!("h = {}", self.atlas.h()), 9, PAIR),
            0 => return,
            steps => (steps.to_string(), 3, FAINT),
        };
        BigText::fitting(&headline, Size::new(spare.width, spare.height.saturating_sub(1).min(rows)), colour)
            .render(spare, buffer);
    }
}
