//! The card that says what the selected point of the picture stands for.

use ratatui::macros::line;

use crate::{
    arith::{Prime, forms::Form},
    curves::{
        picture::{Point, Tau},
        table::CurveTable,
    },
    figure::{domain::tone_and_symbol, phrases::listed},
    ui::widgets::{figure::colour, prelude::*},
};

pub(super) struct PointCard<'a> {
    pub charset: Charset,
    pub p: Prime,
    pub point: Option<Point>,
    pub curve_table: Option<&'a CurveTable>,
    /// Whether the picture is the fundamental domain, which has no legend of its own.
    pub with_legend: bool,
}

impl PointCard<'_> {
    fn facts(&self, point: Point) -> Vec<Line<'static>> {
        let (tone, symbol) = tone_and_symbol(point);
        let form = point.form(self.p);
        let Tau { re, im } = point.tau(self.p);
        let j = self
            .curve_table
            .map(|curve_table| unbroken(format!("j = {}", curve_table.j_at(point))));
        let verdict = match point.mirror {
            None => line![" is reduced: a new j.".fg(SPLIT)],
            Some(d1) => {
                let backwards = Form {
                    a: form.c as i64,
                    b: form.b,
                    c: form.a.into(),
                };
                line![
                    " is ",
                    phrases::form(backwards).bold(),
                    " backwards: ",
                    format!("a pairing with D₁\u{a0}=\u{a0}{}.", phrases::d(d1)).fg(PAIR)
                ]
            }
        };
        vec![
            line![
                String::from_iter(symbol.sign()).fg(colour(tone)),
                " ",
                j.unwrap_or("a root".into()).bold(),
                format!(" from D\u{a0}=\u{a0}{}", phrases::d(point.d))
            ],
            line![
                unbroken("(N, x, M) = ").fg(FAINT),
                format!("({})", listed([form.a.into(), point.x.into(), form.c]))
            ],
            line!["τ = ".fg(FAINT), unbroken(format!("{re:.3} + {im:.3}i"))],
            Line::from_iter(
                ["Its form ".into(), phrases::form(form).bold()]
                    .into_iter()
                    .chain(verdict),
            ),
        ]
    }
}

impl Panel for PointCard<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec![
            if self.point.is_some() {
                "the selected point"
            } else {
                "↑↓ selects a point"
            }
            .into(),
        ]
    }
}

impl Widget for PointCard<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let facts = match self.point {
            Some(point) => self.facts(point),
            None => vec![
                format!(
                    "Each root of H_D has a solution of {}, where {}, and so a point {}.",
                    unbroken("x² + 4p = N·M"),
                    unbroken("N = |D|"),
                    unbroken("τ = (x + 2i√p)/N")
                )
                .into(),
            ],
        };
        let legend = [
            line!["●".fg(SPLIT), " a new j"],
            line!["○".fg(FAINT), " its twist"],
            line!["◆".fg(PAIR), " a pairing: |τ| < 1"],
            line!["≈".fg(FAINT), " above: not to scale"],
        ];
        let legend = if self.with_legend { &legend[..] } else { &[] };
        let spaced: Vec<Line> = facts
            .iter()
            .flat_map(|line| [line.clone(), Line::default()])
            .collect();
        let run_on: Line = facts
            .iter()
            .flat_map(|line| line.spans.iter().cloned().chain(["  ".into()]))
            .collect();
        let wordings = [
            [&spaced[..], legend].concat(),
            [&facts[..], &[Line::default()], legend].concat(),
            facts.clone(),
        ];
        let prose = wordings
            .into_iter()
            .map(|lines| Prose::new(self.charset, lines))
            .find(|prose| prose.fits(area));
        prose
            .unwrap_or(Prose::line(self.charset, run_on))
            .render(area, buffer);
    }
}
