//! A record, and the cells that its tokens make under a separator.

use std::{collections::BTreeSet, ops::Range};

use super::{
    lexer::{Kind, Separator, Token},
    names::Name,
};
use crate::notation::{csv::bare, echo, reads_as_number};

/// Where a record stands in its file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) enum Form {
    #[default]
    Line,
    /// A part of a very long line.
    Part,
    /// All that is inside one pair of brackets.
    Brackets,
    /// A row of a matrix, or of a list of rows.
    Nested,
    /// A stretch of a list in brackets that takes several records.
    Stretch,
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
    /// The body as text, its separator, and what stands between separators of any kind.
    pub content: String,
    pub separator: Separator,
    pub words: Vec<String>,
}

impl Record {
    pub fn new(tokens: Vec<Token>, form: Form) -> Self {
        let is_start = |token: &&Token| matches!(token.kind, Kind::Marker | Kind::Label);
        let start = tokens.iter().take_while(is_start).count();
        let end = tokens.iter().position(|token| token.kind == Kind::Comment).unwrap_or(tokens.len());
        let label = tokens[..start].last().filter(|token| token.kind == Kind::Label);
        let (label, body) = (label.and_then(|token| Name::of_label(&token.text)), &tokens[start..end]);
        let (content, words) = (text(trimmed(body)), filled(body, |_| true));
        // Beside a lone cell, a separator can only stand for an empty one.
        let separator = separator_of(if words.len() == 1 { body } else { trimmed(body) }, reads_as_number);
        Self { form, label, tokens, body: start..end, content, separator, words, ..Self::default() }
    }

    pub fn body(&self) -> &[Token] {
        &self.tokens[self.body.clone()]
    }

    pub fn quoted(&self) -> String {
        format!("'{}'", echo(text(&self.tokens).trim()))
    }

    pub fn has_comment(&self) -> bool {
        self.body.end < self.tokens.len()
    }

    /// The tokens before the comment, or all of them if its mark may be the start of a cell.
    pub fn uncommented(&self) -> &[Token] {
        let follows_word = matches!(self.body(), [.., word, space]
            if word.separator().is_none() && space.separator() == Some(Separator::Space));
        let has_remark = follows_word && self.comment_after_space().is_some();
        if has_remark { &self.tokens[..self.body.end] } else { &self.tokens }
    }

    pub fn is_comment(&self) -> bool {
        self.has_comment() && text(&self.tokens[..self.body.end]).trim().is_empty()
    }

    /// The comment, if a space sets it off from its mark.
    pub fn comment_after_space(&self) -> Option<&[Token]> {
        let [mark, space, comment @ ..] = &self.tokens[self.body.end..] else { return None };
        let is_set_off =
            space.separator() == Some(Separator::Space) && !mark.text.contains(char::is_alphanumeric);
        is_set_off.then_some(comment)
    }

    pub fn is_bracketed(&self) -> bool {
        matches!(self.form, Form::Brackets | Form::Nested | Form::Stretch)
    }

    /// Whether brackets, a marker or a label set it off.
    pub fn is_marked(&self) -> bool {
        self.is_bracketed() || self.body.start > 0
    }

    pub fn has_foreign_label(&self) -> bool {
        self.label.as_ref().is_some_and(|label| !label.is_of_primes())
    }

    /// Whether it begins like `#2`, which numbers a row in a table and is a comment elsewhere.
    pub fn is_numbered(&self) -> bool {
        self.content.strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_numeric))
    }

    pub fn begins_with_number(&self) -> bool {
        self.words.first().is_some_and(|word| looks_numeric(word))
    }

    pub fn numbers(&self) -> usize {
        self.words.iter().filter(|word| reads_as_number(word)).count()
    }
}

/// Whether `cell` is a number or a slip for one, such as `6o7`, `#N/A` or `prime(100)`.
pub(super) fn looks_numeric(cell: &str) -> bool {
    let is_call = cell.ends_with(')') && cell.contains(char::is_numeric);
    is_call || cell.starts_with(|c: char| c.is_numeric() || "#-−".contains(c)) || reads_as_number(cell)
}

pub(super) fn text(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text.as_str()).collect()
}

/// `tokens` without separators at either end.
pub(super) fn trimmed(tokens: &[Token]) -> &[Token] {
    let end = tokens.iter().rposition(|token| token.separator().is_none()).map_or(0, |last| last + 1);
    &tokens[tokens.iter().position(|token| token.separator().is_none()).unwrap_or(end)..end]
}

/// The tokens that no brackets enclose, with their places. Only in a list are `<` and `>` brackets.
pub(super) fn outside_brackets(tokens: &[Token]) -> impl Iterator<Item = (usize, &Token)> {
    let mut depth = 0usize;
    tokens.iter().enumerate().filter(move |(_, token)| {
        depth += usize::from(token.kind == Kind::Open && token.text != "<");
        depth = depth.saturating_sub(usize::from(token.kind == Kind::Close && token.text != ">"));
        depth == 0
    })
}

/// The strongest separator that sets a sought cell apart, as others may be in free text; else the strongest.
pub(super) fn separator_of(tokens: &[Token], is_sought: impl Fn(&str) -> bool) -> Separator {
    let found = outside_brackets(tokens).filter_map(|(_, token)| token.separator());
    let kinds: BTreeSet<Separator> = found.filter(|&kind| kind > Separator::Space).collect();
    let is_sought = |run: &[Token]| !text(run).contains('\t') && is_sought(bare(&text(run)));
    let sets_apart = |kind: &&Separator| runs(tokens, |found| found == **kind).into_iter().any(is_sought);
    *kinds.iter().rfind(sets_apart).or(kinds.last()).unwrap_or(&Separator::Space)
}

/// The runs of tokens between the separators that `divides` accepts.
fn runs(tokens: &[Token], divides: impl Fn(Separator) -> bool) -> Vec<&[Token]> {
    let (mut runs, mut start) = (Vec::new(), 0);
    for (at, _) in outside_brackets(tokens).filter(|(_, token)| token.separator().is_some_and(&divides)) {
        runs.push(&tokens[start..at]);
        start = at + 1;
    }
    runs.push(&tokens[start..]);
    runs
}

/// The texts of the runs that are not empty, without their quotes.
pub(super) fn filled(tokens: &[Token], divides: impl Fn(Separator) -> bool) -> Vec<String> {
    let runs = runs(tokens, divides).into_iter().map(trimmed);
    runs.filter(|run| !run.is_empty()).map(|run| bare(&text(run)).into()).collect()
}

/// The cells of a row of a table. Blanks leave no empty cells.
pub(super) fn cells(tokens: &[Token], separator: Separator) -> Vec<String> {
    if separator == Separator::Space {
        return filled(tokens, |found| found <= Separator::Space || found == Separator::Tab);
    }
    let is_comma = |separator| matches!(separator, Separator::Comma | Separator::SpacedComma);
    let runs = runs(tokens, |found| found == separator || is_comma(found) && is_comma(separator));
    runs.iter().map(|run| bare(&text(trimmed(run))).into()).collect()
}
