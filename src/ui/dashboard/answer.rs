//! The answer: how s and t give h, laid out as a sum on paper.

use ratatui::macros::line;

use crate::{
    method::{ClassNumber, Formula},
    ui::widgets::prelude::*,
};

pub(in crate::ui) struct Answer {
    pub charset: Charset,
    pub answer: ClassNumber,
}

/// How fully each row says what its number means.
#[derive(Clone, Copy)]
enum Meanings {
    Long,
    Short,
    None,
}

impl Answer {
    pub const HEIGHT: u16 = 4;
}

impl Panel for Answer {
    fn titles(&self) -> Vec<Line<'static>> {
        let p = self.answer.p();
        let mut titles = Vec::new();
        if p.get() > 3 {
            titles
                .push(format!("the answer, for p {}", phrases::congruence(Formula::of(p))).into());
        }
        titles.push("the answer".into());
        titles
    }
}

impl Widget for Answer {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let answer = self.answer;
        let (Some(s), Some(t), Some(count)) = (answer.s(), answer.t(), answer.supersingular())
        else {
            let forms = format!(
                "{} of discriminant {}.",
                counted(answer.h(), "reduced form"),
                ungrouped(answer.discriminant())
            );
            return Prose::new(self.charset, [forms.into(), NOT_COVERED.fg(FAINT)])
                .render(area, buffer);
        };
        let grid = |count_name, meanings: Meanings| {
            let rows = [
                ("s", s, SPLIT, ["roots of class polynomials", "roots"]),
                ("t", t, PAIR, ["pairings: roots met twice", "pairings"]),
                (
                    count_name,
                    count,
                    Color::Reset,
                    ["supersingular j in F_p", "j in F_p"],
                ),
                (
                    phrases::rule(Formula::of(answer.p())),
                    answer.h(),
                    SPLIT,
                    ["the class number", "classes"],
                ),
            ];
            let mut grid = Grid::new(self.charset, [], 1);
            for (name, value, colour, [long, short]) in rows {
                let value = grouped(value).fg(colour).bold();
                let mut cells = vec![
                    line![name, " ="].right_aligned(),
                    line![value].right_aligned(),
                ];
                match meanings {
                    Meanings::Long => cells.push(line![long.fg(FAINT)]),
                    Meanings::Short => cells.push(line![short.fg(FAINT)]),
                    Meanings::None => {}
                }
                grid.push(cells);
            }
            grid
        };
        let mut grids = [Meanings::Long, Meanings::Short, Meanings::None]
            .into_iter()
            .map(|meanings| grid("#S = s − t", meanings));
        let grid = grids
            .find(|grid| grid.width() <= area.width)
            .unwrap_or_else(|| grid("#S", Meanings::None));
        let area = area.centered(
            Constraint::Length(grid.width()),
            Constraint::Length(grid.height()),
        );
        grid.render(area, buffer);
    }
}
