//! The card of the curve at which a walk stands, with how far that is from where the walk began.

use ratatui::macros::line;

use crate::{
    arith::forms::Form,
    curves::{
        spine::{FormKey, Level},
        table::{Curve, CurveTable, Walk},
    },
    ui::widgets::prelude::*,
};

pub(super) struct CurveCard<'a> {
    pub charset: Charset,
    pub curve_table: &'a CurveTable,
    pub walk: Walk,
    /// The present curve, once its equation has been worked out.
    pub curve: Option<Curve>,
    /// The |D| that the run has reached.
    pub position: u64,
}

impl CurveCard<'_> {
    fn form(&self) -> Form {
        self.walk.stop(self.curve_table).form
    }

    /// What the walk has shown.
    fn conclusion(&self) -> Line<'static> {
        let curve_table = self.curve_table;
        let level = Level::of(self.form());
        let length = self.walk.cycle(curve_table).length;
        let h = curve_table.h;
        let degree = self.walk.degree(curve_table);
        if !self.walk.is_home(curve_table) {
            return match self.walk.steps.unsigned_abs() {
                0 => format!(
                    "→ takes an isogeny of degree {degree} to the next curve. How many lead back home?"
                )
                .fg(FAINT)
                .into(),
                steps => line![counted(steps, "step").fg(PAIR).bold(), " from home."],
            };
        }
        let curves = curve_table.count(level);
        let home = format!("Home after {}.", counted(length, "step"))
            .fg(PAIR)
            .bold();
        let size = unbroken(format!(
            "{} = {}",
            if curves == h { "h" } else { "3h" },
            grouped(curves)
        ));
        match curves / length {
            1 => line![
                home,
                format!(" That was the whole {level}, so "),
                size.bold(),
                "."
            ],
            cycles => line![
                home,
                format!(" The {level} has {} such cycles, so ", grouped(cycles)),
                size.bold(),
                "."
            ],
        }
    }
}

impl Panel for CurveCard<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let j = format!("j = {}", self.curve_table.j_of(self.form())).bold();
        vec![
            line![j.clone(), format!(", {}", Level::of(self.form()))],
            line![j],
        ]
    }
}

impl Widget for CurveCard<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let form = self.form();
        let d = FormKey::of(self.form()).d();
        let mark = if Level::of(form) == Level::Surface {
            "′"
        } else {
            ""
        };
        let verb = if d.abs() <= self.position {
            "found by "
        } else {
            "will be found by "
        };
        let (equation, order) = match self.curve {
            Some(Curve {
                equation, order, ..
            }) => (
                phrases::equation(equation),
                format!("O{mark}({}, {})", order.q, order.r),
            ),
            None => ("y² = …".into(), "…".into()),
        };
        let fits = order.chars().count() <= area.width.into();
        let facts = [
            line![equation.bold()],
            line!["form ".fg(FAINT), phrases::form(form)],
            line![
                "End ≅ ".fg(FAINT),
                if fits { unbroken(order) } else { order }
            ],
            line![verb.fg(FAINT), unbroken(format!("D = {}", phrases::d(d)))],
            Line::default(),
        ];
        let facts = Prose::new(self.charset, facts);
        let conclusion = Prose::line(self.charset, self.conclusion());
        let [top, below, _, spare] =
            vertical![==facts.height(area.width), ==conclusion.height(area.width), *=0, *=1]
                .areas(area);
        facts.render(top, buffer);
        conclusion.render(below, buffer);
        let (name, count, rows, colour) = match self.walk.steps.unsigned_abs() {
            _ if self.walk.is_home(self.curve_table) => ("h =", self.curve_table.h, 9, PAIR),
            0 => return,
            steps => ("", steps, 3, FAINT),
        };
        let room = Size::new(spare.width, spare.height.saturating_sub(1).min(rows));
        BigText::named(self.charset, name, &grouped(count), room, colour).render(spare, buffer);
    }
}
