//! Algorithm 3 with the marker on one statement, and the working beside each that has been taken.

use crate::{
    example::{Turn, closing, opening},
    figure::{
        listing::{Statement, cases_of_the_answer},
        text::Text,
    },
    method::{ClassNumber, Formula},
    run::Progress,
    ui::widgets::{ListingForm, figure::typeset_all, frame::label, prelude::*},
};

/// From this width on, each level is indented by two columns and not by one.
const WIDE: u16 = 84;
const NUMBER_WIDTH: u16 = 2;
const GAP: u16 = 2;

pub(super) struct Listing<'a> {
    pub charset: Charset,
    pub form: ListingForm,
    pub progress: &'a Progress,
    pub turn: Option<Turn<'a>>,
    /// The statement that the marker is on.
    pub reached: Statement,
    pub answer: Option<ClassNumber>,
}

impl Listing<'_> {
    /// The working for `statement`, in wordings from long to short. It has none until it is taken.
    fn working(&self, statement: Statement) -> Vec<Text> {
        let Progress { p, end, total, .. } = self.progress;
        match (statement, self.turn, self.answer) {
            _ if !p.is_covered() || statement > self.reached => Vec::new(),
            (Statement::Start, ..) => opening(*p, *end),
            (Statement::Answer, _, Some(answer)) => closing(answer, total),
            (_, Some(turn), _) => turn.working(statement),
            (_, None, _) => Vec::new(),
        }
    }

    /// The `rows` of `statement`, less the cases of line 6 that do not hold for p.
    fn rows_that_apply(&self, statement: Statement, rows: Rect) -> Rect {
        if statement != Statement::Answer || self.form == ListingForm::Brief {
            return rows;
        }
        let mut cases = Formula::ALL.into_iter().zip(rows.rows());
        cases
            .find(|&(formula, _)| formula == Formula::of(self.progress.p))
            .map_or(rows, |(_, row)| row)
    }
}

impl Panel for Listing<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec!["Algorithm 3".into()]
    }
}

impl Widget for Listing<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { charset, form, .. } = self;
        let indent = if area.width >= WIDE { 2 } else { 1 };
        let columns = horizontal![==1, ==form.width(charset, indent), ==GAP, *=1];

        // The name of the discriminant stands in the border, above its working.
        let [_, _, _, column] = columns.areas(area);
        if let Some(turn) = self.turn {
            let titles = typeset_all(charset, turn.titles(self.reached)).collect();
            let place = Rect::new(column.x - 1, area.y - 1, column.width + 2, 1);
            label(charset, column.width, titles, Color::Reset).render(place, buffer);
        }

        let mut rest = area;
        for statement in Statement::ALL {
            let rows = form.rows(charset, statement, indent);
            let place;
            [place, rest] = vertical![==rows.len() as u16, *=1].areas(rest);
            let [_, words, _, _] = columns.areas(place);
            Prose::new(charset, rows).render(words, buffer);
            buffer.set_style(words, Style::new().fg(FAINT));

            let [marker, words, _, working] = columns.areas(self.rows_that_apply(statement, place));
            let mut wordings = self.working(statement);
            if !wordings.is_empty() {
                let [_, without_number] = horizontal![==NUMBER_WIDTH, *=1].areas(words);
                buffer.set_style(without_number, Style::new().fg(Color::Reset));
                if statement == self.reached {
                    "▶".bold().render(marker, buffer);
                    buffer.set_style(words, Style::new().bold());
                }
            } else if statement == Statement::Answer && form == ListingForm::Brief {
                wordings = cases_of_the_answer().into_iter().map(Text::faint).collect();
            }
            Prose::wrapped(charset, working, typeset_all(charset, wordings))
                .render(working, buffer);
        }
    }
}
