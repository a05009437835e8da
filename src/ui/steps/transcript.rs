//! The whole of a worked example as plain text, in the words of the step view.

use ratatui::macros::line;

use super::listing::Form;
use crate::{
    curves::triangle::Triangle,
    example::{Example, Turn, closing, opening, reasons},
    figure::{listing::Statement, text::Text},
    method::{Bounds, Outcome},
    notation::NO_BREAK_SPACE,
    ui::widgets::{figure::typeset, prelude::*},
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
        working_column: Form::Brief.width(charset, 1) + GAP,
    };
    transcript.paragraph(0, &reasons::title(p));
    for paragraph in reasons::introduction() {
        transcript.text.push('\n');
        transcript.paragraph(0, &paragraph);
    }

    transcript.text.push('\n');
    for statement in Statement::ALL {
        for row in Form::Full.rows(charset, statement, 2) {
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
        let margin = Form::Brief.rows(self.charset, statement, 1).remove(0);
        self.add(margin, self.working_column, &working[0]);
    }

    fn paragraph(&mut self, indent: u16, text: &Text) {
        self.add(line![], indent, text);
    }

    /// Adds `text` from `column` on, wrapped at its spaces, with `margin` to the left of it. A
    /// formula that is too long for a row runs over, and is never cut.
    fn add(&mut self, margin: Line, column: u16, text: &Text) {
        let charset = self.charset;
        let padding = column - charset.width(margin.clone());
        let mut row = format!("{margin}{}", " ".repeat(padding.into()));
        let mut is_fresh = true;
        for word in typeset(charset, text).to_string().split(' ') {
            if !is_fresh && charset.width(format!("{row} {word}")) > WIDTH {
                self.end_row(&row);
                row = " ".repeat(column.into());
                is_fresh = true;
            }
            if !is_fresh {
                row.push(' ');
            }
            row += word;
            is_fresh &= word.is_empty();
        }
        self.end_row(&row);
    }

    fn end_row(&mut self, row: &str) {
        self.text += row.replace(NO_BREAK_SPACE, " ").trim_end();
        self.text.push('\n');
    }
}
