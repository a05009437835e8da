//! A record: one line, tuple, matrix row or JSON object, as the rules see it.

use std::ops::Range;

use super::{
    Found, Piece,
    cells::{filled, separator_of, text, trimmed},
    names::Name,
    token::{Kind, Separator, Token},
};
use crate::{
    notation::{reads_as_number, reads_as_prime},
    quote::quoted,
};

const UNLIKE_A_ROW: &str = "is labelled or laid out unlike a row of p; if p is meant, write it as \
    the other rows are, with no label but p";

/// What part of its file a record is.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) enum Form {
    #[default]
    Line,
    /// A part of a very long line.
    LinePart,
    /// All that is inside one pair of brackets.
    Brackets,
    /// A row of a matrix, or of a list of rows.
    Nested,
    /// A part of a list in brackets that takes several records.
    ListPart,
    /// Text that could not be read, and why.
    Fault(String),
}

#[derive(Debug, Default)]
pub(super) struct Record {
    pub line: usize,
    pub form: Form,
    pub follows_blank: bool,
    pub label: Option<Name>,
    pub tokens: Vec<Token>,
    /// The place of the tokens after the marker and the label, and before the comment.
    pub body: Range<usize>,
    /// The body as text.
    pub content: String,
    /// The separator that divides the body into cells.
    pub separator: Separator,
    pub word_count: usize,
}

impl Record {
    pub fn new(tokens: Vec<Token>, form: Form) -> Self {
        let is_start = |token: &&Token| matches!(token.kind, Kind::Marker | Kind::Label);
        let start = tokens.iter().take_while(is_start).count();
        let comment = tokens.iter().position(|token| token.kind == Kind::Comment);
        let end = comment.unwrap_or(tokens.len());
        let label = tokens[..start]
            .last()
            .filter(|last| last.kind == Kind::Label);
        let record = Self {
            form,
            label: label.and_then(|token| Name::of_label(&token.text)),
            body: start..end,
            tokens,
            ..Self::default()
        };
        record.divided()
    }

    /// The record with the content, the words and the separator of its body as that now is.
    pub fn divided(mut self) -> Self {
        let body = &self.tokens[self.body.clone()];
        self.content = text(trimmed(body));
        self.word_count = self.words().count();
        // Beside a lone cell, a separator can only stand for an empty one.
        let is_lone = self.word_count == 1;
        self.separator = separator_of(if is_lone { body } else { trimmed(body) }, reads_as_number);
        self
    }

    pub fn labelled(self, label: Option<Name>) -> Self {
        Self { label, ..self }
    }

    pub fn body(&self) -> &[Token] {
        &self.tokens[self.body.clone()]
    }

    /// What stands between separators of any kind.
    fn words(&self) -> impl Iterator<Item = String> {
        filled(self.body(), |_| true)
    }

    pub fn quoted(&self) -> String {
        format!("'{}'", quoted(text(&self.tokens).trim()))
    }

    pub fn indent(&self) -> usize {
        let line = text(&self.tokens);
        line.len() - line.trim_start_matches(' ').len()
    }

    pub fn has(&self, kind: Kind) -> bool {
        self.tokens.iter().any(|token| token.kind == kind)
    }

    /// The tokens before the comment, or all of them if its mark may be the start of a cell.
    pub fn uncommented(&self) -> &[Token] {
        let follows_word = matches!(self.body(), [.., word, space]
            if word.separator().is_none() && space.separator() == Some(Separator::Space));
        let has_remark = follows_word && self.comment_after_space().is_some();
        if has_remark {
            &self.tokens[..self.body.end]
        } else {
            &self.tokens
        }
    }

    pub fn is_comment(&self) -> bool {
        self.has(Kind::Comment) && text(&self.tokens[..self.body.end]).trim().is_empty()
    }

    /// The comment, if a space sets it off from its mark.
    pub fn comment_after_space(&self) -> Option<&[Token]> {
        let [mark, space, comment @ ..] = &self.tokens[self.body.end..] else {
            return None;
        };
        let is_set_off = space.separator() == Some(Separator::Space)
            && !mark.text.contains(char::is_alphanumeric);
        is_set_off.then_some(comment)
    }

    pub fn is_bracketed(&self) -> bool {
        matches!(self.form, Form::Brackets | Form::Nested | Form::ListPart)
    }

    /// Whether brackets, a marker or a label set it off.
    pub fn is_marked(&self) -> bool {
        self.is_bracketed() || self.body.start > 0
    }

    /// Whether it has a label that names neither primes nor their discriminants.
    pub fn has_foreign_label(&self) -> bool {
        matches!(self.label, Some(Name::ClassNumber | Name::Other(_)))
    }

    /// Whether it begins like `#2`, which numbers a row in a table and is a comment elsewhere.
    pub fn is_numbered(&self) -> bool {
        self.content
            .strip_prefix('#')
            .is_some_and(|rest| rest.starts_with(char::is_numeric))
    }

    pub fn begins_with_number(&self) -> bool {
        self.words().next().is_some_and(|word| looks_numeric(&word))
    }

    /// Whether it can be a row, which must hold a number. Under a label that is not p's, it must be
    /// a list of them.
    pub fn is_row(&self) -> bool {
        let numbers = self.numbers();
        if self.has_foreign_label() && !self.is_bracketed() {
            return numbers > 0
                && numbers == self.word_count
                && !reads_as_number(&text(self.body()));
        }
        numbers > 0 || self.begins_with_number() || self.label == Some(Name::Wanted)
    }

    /// How many of its words are numbers.
    pub fn numbers(&self) -> usize {
        self.words().filter(|word| reads_as_number(word)).count()
    }

    /// What its first cell would name as a heading.
    pub fn heading(&self) -> Name {
        let first = filled(self.body(), |by| by >= self.separator).next();
        let name = first.filter(|cell| !reads_as_number(cell));
        Name::of_column(&name.unwrap_or_default(), None)
    }

    pub fn found(&self, piece: Piece) -> Found {
        let line = self.line;
        Found { line, piece }
    }

    pub fn complaint(&self, reason: &str) -> Piece {
        Piece::Bad(format!("{} {reason}", self.quoted()))
    }

    /// What to say if it is no row: a note, or a complaint if it may have been meant to give
    /// primes.
    pub fn remark(&self) -> Option<Piece> {
        let is_list = 2 * self.numbers() > self.word_count;
        let divides = |found| found >= Separator::Comma || is_list && found == self.separator;
        let mut cells = filled(&self.uncommented()[self.body.start..], divides);
        let has_prime = cells.any(|cell| reads_as_prime(&cell));
        Some(match &self.form {
            Form::Fault(reason) => Piece::Bad(reason.clone()),
            _ if self.is_comment() || self.tokens.is_empty() => return None,
            _ if has_prime => self.complaint(UNLIKE_A_ROW),
            _ => Piece::Note(format!("{} is taken as a heading", self.quoted())),
        })
    }
}

/// Whether `cell` is a number or a slip for one, such as `6o7`, `#N/A` or `prime(100)`.
pub(super) fn looks_numeric(cell: &str) -> bool {
    let is_call = cell.ends_with(')') && cell.contains(char::is_numeric);
    is_call
        || cell.starts_with(|c: char| c.is_numeric() || "#-−".contains(c))
        || reads_as_number(cell)
}
