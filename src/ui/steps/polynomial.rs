//! The class polynomial of the present discriminant mod p, and its roots in F_p.

use ratatui::macros::line;

use crate::{
    arith::Prime,
    curves::{
        algorithm1,
        on_demand::{OnDemand, has_polynomials},
        triangle::Triangle,
    },
    figure::text::words,
    method::{Outcome, Step},
    ui::widgets::{figure::typeset, prelude::*},
};

/// A list of roots is cut to no more than this many.
const MOST_ROOTS: usize = 64;

pub(super) struct Polynomial<'a> {
    pub charset: Charset,
    pub p: Prime,
    /// The present step, once all of it is worked.
    pub step: Option<&'a Step>,
    pub on_demand: &'a OnDemand,
}

impl Polynomial<'_> {
    fn polynomial(&self, step: &Step) -> Vec<Line<'static>> {
        match self.on_demand.polynomial(step.d) {
            Some(reduction) => phrases::reduction(reduction)
                .into_iter()
                .map(Line::from)
                .collect(),
            None if has_polynomials(self.p) => vec!["Computing it…".fg(FAINT).into()],
            None => {
                let limit = format!(
                    "It is shown for p\u{a0}<\u{a0}10^{}.",
                    algorithm1::LIMIT_EXPONENT
                );
                vec![limit.fg(FAINT).into()]
            }
        }
    }

    /// Its roots in the order of their triangles, in wordings from long to short.
    fn roots(&self, step: &Step) -> Vec<Line<'static>> {
        if step.outcome == Outcome::Inert {
            return vec![typeset(self.charset, &words("no root in `F_p`"))];
        }
        let count = Line::from(counted(step.roots(), "root"));
        let Some(curve_table) = self.on_demand.curve_table() else {
            return vec![count];
        };
        let mut roots = Vec::new();
        for triangle in Triangle::all_of(self.p, step) {
            let colour = if triangle.is_pairing() { PAIR } else { SPLIT };
            roots.push(curve_table.j_at(triangle.point).to_string().fg(colour));
        }

        // Commas between them would make one number of 384 and 574.
        let with = |shown: usize| {
            let mut list = line![if roots.len() == 1 { "root" } else { "roots" }];
            for (index, root) in roots[..shown].iter().enumerate() {
                list.push_span(match index {
                    0 => " ",
                    _ if index + 1 == roots.len() => " and ",
                    _ => "; ",
                });
                list.push_span(root.clone());
            }
            if shown < roots.len() {
                list.push_span(format!(" and {} more", roots.len() - shown));
            }
            list
        };
        let lists = (1..=roots.len().min(MOST_ROOTS)).rev().map(with);
        lists.chain([count]).collect()
    }
}

impl Panel for Polynomial<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec!["class polynomial mod p".into(), "H_D mod p".into()]
    }
}

impl Widget for Polynomial<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let charset = self.charset;
        let step = match self.step {
            Some(step) if step.outcome != Outcome::Skipped => step,
            Some(_) => {
                return Prose::notice(charset, area, ["A skipped D needs none."])
                    .render(area, buffer);
            }
            None => {
                return Prose::notice(charset, area, ["Shown once D is worked."])
                    .render(area, buffer);
            }
        };
        let half = Rect {
            height: area.height / 2,
            ..area
        };
        let roots = Prose::wrapped(charset, half, self.roots(step));
        let [room, _] = vertical![*=1, ==roots.height(area.width)].areas(area);
        let polynomial = Prose::wrapped(charset, room, self.polynomial(step));
        let [top, rest] =
            vertical![==polynomial.height(area.width).min(room.height), *=1].areas(area);
        polynomial.render(top, buffer);
        roots.render(rest, buffer);
    }
}
