//! The words of Algorithm 3's listing, at three lengths.

use ratatui::macros::line;

use super::{figure::typeset, prelude::*};
use crate::figure::{listing::Statement, text::Text};

/// How the statements are worded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ui) enum ListingForm {
    /// Only the statements that have a count, in a row each.
    Outline,
    Brief,
    Full,
}

impl ListingForm {
    /// The rows of `statement`, each with its line number and `indent` columns for each level.
    pub fn rows(self, charset: Charset, statement: Statement, indent: usize) -> Vec<Line<'static>> {
        let mut rows: Vec<Line> = Vec::new();
        for text in self.texts(statement) {
            let number = match self.line_number(statement) {
                Some(number) if rows.is_empty() => format!("{number} "),
                _ => "  ".into(),
            };
            // The rows of line 6 are its three cases. Any other row goes on from the one above.
            let goes_on = !rows.is_empty() && statement != Statement::Answer;
            let depth = indent * self.depth(statement) + usize::from(goes_on);
            let mut row = line![number.fg(FAINT), " ".repeat(depth)];
            row.spans.extend(typeset(charset, &text).spans);
            rows.push(row);
        }
        rows
    }

    /// The number of the paper's line that `statement` begins, if it begins one.
    pub fn line_number(self, statement: Statement) -> Option<u8> {
        match (self, statement) {
            (Self::Outline, Statement::AddToT) => Statement::Solve.line_number(),
            _ => statement.line_number(),
        }
    }

    /// How many levels `statement` is indented. In the outline, the row of t stands for the whole
    /// test of the pairing zone, and so begins where that does.
    fn depth(self, statement: Statement) -> usize {
        match (self, statement) {
            (Self::Outline, Statement::AddToT) => Statement::IfInZone.depth(),
            _ => statement.depth(),
        }
    }

    pub fn texts(self, statement: Statement) -> Vec<Text> {
        match self {
            Self::Outline => statement.outline().into_iter().collect(),
            Self::Brief => vec![statement.brief()],
            Self::Full => statement.full(),
        }
    }

    pub fn height(self) -> u16 {
        let rows = Statement::ALL.map(|statement| self.texts(statement).len() as u16);
        rows.iter().sum()
    }

    pub fn width(self, charset: Charset, indent: usize) -> u16 {
        let rows = Statement::ALL
            .into_iter()
            .flat_map(|statement| self.rows(charset, statement, indent));
        rows.map(|row| charset.width(row)).max().unwrap_or(0)
    }
}
