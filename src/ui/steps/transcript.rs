//! The whole of a worked example as plain text, in the words of the step view.

use ratatui::macros::line;

use crate::{
    curves::triangle::Triangle,
    example::{Example, Turn, closing, opening, reasons},
    figure::{listing::Statement, text::Text},
    method::{Bounds, Outcome},
    notation::NO_BREAK_SPACE,
    ui::widgets::{ListingForm, Wrapped, figure::typeset, prelude::*},
};

const WIDTH: u16 = 80;
const INDENT: u16 = 2;
const GAP: u16 = 2;

struct Transcript {
    charset: Charset,
    text: String,
    /// The column at which the working begins.
    working_column: u16,
}

pub(crate) fn transcript(charset: Charset, example: &Example) -> String {
    let p = example.answer.p();
    let mut transcript = Transcript {
        charset,
        text: String::new(),
        working_column: ListingForm::Brief.width(charset, 1) + GAP,
    };
    transcript.paragraph(0, &reasons::title(p));
    for paragraph in reasons::introduction() {
        transcript.text.push('\n');
        transcript.paragraph(0, &paragraph);
    }

    transcript.text.push('\n');
    for statement in Statement::ALL {
        for row in ListingForm::Full.rows(charset, statement, 2) {
            transcript.end_row(&row.to_string());
        }
    }

    transcript.text.push('\n');
    transcript.statement(Statement::Start, &opening(p, Bounds::of(p).last()));
    for turn in example.turns() {
        transcript.text.push('\n');
        transcript.turn(example, turn);
    }
    transcript.text.push('\n');
    transcript.statement(Statement::Answer, &closing(example.answer, &example.total));
    transcript.paragraph(
        INDENT,
        &reasons::conclusion(example.answer, &example.total)[0],
    );
    transcript.text
}

impl Transcript {
    fn turn(&mut self, example: &Example, turn: Turn) {
        let last = Statement::last_for(turn.step);
        self.paragraph(0, &turn.titles(last)[0]);
        for statement in Statement::ALL {
            if (Statement::ForEach..=last).contains(&statement) {
                self.statement(statement, &turn.working(statement));
            }
        }
        if turn.step.outcome != Outcome::Split {
            return self.paragraph(INDENT, &turn.why_no_x()[0]);
        }
        for triangle in Triangle::all_of(turn.p, turn.step) {
            let figure = example.figure(triangle, turn.step.d.abs());
            self.paragraph(INDENT, &figure.in_words());
        }
        self.paragraph(INDENT, &turn.reason(last)[0]);
    }

    /// Adds `statement` beside the longest wording of its `working`.
    fn statement(&mut self, statement: Statement, working: &[Text]) {
        let margin = ListingForm::Brief
            .rows(self.charset, statement, 1)
            .remove(0);
        self.add(margin, self.working_column, &working[0]);
    }

    fn paragraph(&mut self, indent: u16, text: &Text) {
        self.add(line![], indent, text);
    }

    /// Adds `text` from `column` on, with `margin` to the left of its first row.
    fn add(&mut self, mut margin: Line, column: u16, text: &Text) {
        let charset = self.charset;
        // A formula that is too long for the room makes its rows longer, and is never broken.
        let width = fit::longest_word(charset, &typeset(charset, text)).max(WIDTH - column);
        for row in Wrapped::new(charset, text, width).rows() {
            let padding = " ".repeat((column - charset.width(margin.clone())).into());
            self.end_row(&format!("{margin}{padding}{row}"));
            margin = line![];
        }
    }

    fn end_row(&mut self, row: &str) {
        self.text += row.replace(NO_BREAK_SPACE, " ").trim_end();
        self.text.push('\n');
    }
}
