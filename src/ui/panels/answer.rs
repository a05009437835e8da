//! How s and t give h, as a sum on paper.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Rect},
    macros::line,
    style::{Color, Stylize},
    text::Line,
    widgets::Widget,
};

use crate::{
    method::{ClassNumber, Formula},
    notation::{grouped, ungrouped},
    phrases::{self, NOT_COVERED, counted},
    ui::style::{Charset, FAINT, Grid, PAIR, Panel, Prose, SPLIT},
};

pub(in crate::ui) struct Answer {
    pub charset: Charset,
    pub answer: ClassNumber,
}

/// Wordings of the class group, longest first. There are none if only the lighter check was made.
pub(super) fn group_names(answer: ClassNumber) -> Vec<String> {
    let Some(factors) = answer.group.map(|group| group.cyclic_factors()) else { return Vec::new() };
    let product = factors.iter().map(|order| format!("Z/{order}")).collect::<Vec<_>>().join(" × ");
    match factors.len() {
        0 => vec!["trivial group".into()],
        1 => vec!["cyclic group".into()],
        _ => vec![format!("group {product}"), product],
    }
}

impl Answer {
    pub const HEIGHT: u16 = 4;
}

impl Panel for Answer {
    fn charset(&self) -> Charset {
        self.charset
    }

    fn titles(&self) -> Vec<Line<'static>> {
        let congruence =
            (self.answer.p().get() > 3).then(|| phrases::congruence(Formula::of(self.answer.p())));
        congruence
            .map(|text| format!("the answer, for p {text}").into())
            .into_iter()
            .chain(["the answer".into()])
            .collect()
    }

    fn notes(&self) -> Vec<Line<'static>> {
        group_names(self.answer).into_iter().map(Line::from).collect()
    }
}

impl Widget for Answer {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let answer = self.answer;
        let (Some(s), Some(t), Some(count)) = (answer.s(), answer.t(), answer.supersingular()) else {
            let forms = format!(
                "{} of discriminant {}.",
                counted(answer.h(), "reduced form"),
                ungrouped(answer.discriminant())
            );
            return Prose::new(self.charset, [forms.into(), NOT_COVERED.fg(FAINT)]).render(area, buffer);
        };
        let grid = |count_name, wording: Option<usize>| {
            let rows = [
                ("s", s, SPLIT, ["roots of class polynomials", "roots"]),
                ("t", t, PAIR, ["pairings: roots met twice", "pairings"]),
                (count_name, count, Color::Reset, ["supersingular j in F_p", "j in F_p"]),
                (phrases::rule(Formula::of(answer.p())), answer.h(), SPLIT, ["the class number", "classes"]),
            ];
            let mut grid = Grid::new(self.charset, [], 1);
            for (name, value, colour, meanings) in rows {
                let value = grouped(value).fg(colour).bold();
                let cells = [line![name, " ="].right_aligned(), line![value].right_aligned()];
                grid.push(cells.into_iter().chain(wording.map(|index| line![meanings[index].fg(FAINT)])));
            }
            grid
        };
        let mut grids = [Some(0), Some(1), None].into_iter().map(|wording| grid("#S = s − t", wording));
        let grid = grids.find(|grid| grid.width() <= area.width).unwrap_or_else(|| grid("#S", None));
        let area = area.centered(Constraint::Length(grid.width()), Constraint::Length(grid.height()));
        grid.render(area, buffer);
    }
}
