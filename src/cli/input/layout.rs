//! The role of each record once the layout is settled, and the texts that a row gives for p.

use std::rc::Rc;

use super::{
    Found, Piece,
    cells::has,
    first_rows::FirstRows,
    header::Header,
    lexer::{Kind, Separator},
    list::items,
    names::Name,
    record::{Form, Record, is_dotted},
    rules::Reading,
};
use crate::notation::{csv::bare, quoted, read_integer, reads_as_number};

const OTHER_NUMBERS: &str =
    "begins other numbers, so the rest is not read; give it as a file of its own";
const REAL_FIELD: &str =
    "is a positive discriminant, which names a real field; for Q(√−p), give it a minus sign";
const DECIMAL: &str = "is not a whole number; if its dot groups digits, leave the dot out";

#[derive(PartialEq, Eq)]
pub(super) enum Role {
    /// A row, with what it gives for p.
    Row(Vec<Piece>),
    /// A row, with what is wrong with it.
    BadRow(&'static str),
    /// A comment, or the header once more.
    Nothing,
    /// A title, or something else that stands beside the rows.
    Aside,
    /// The header or the label of numbers that are not p.
    OtherNumbers,
}

impl Role {
    pub fn pieces(self, record: &Record) -> Vec<Found> {
        match self {
            Self::Row(pieces) => Vec::from_iter(pieces.into_iter().map(|p| record.found(p))),
            Self::BadRow(reason) => vec![record.complaint(reason)],
            Self::Nothing => Vec::new(),
            Self::Aside => Vec::from_iter(record.remark()),
            Self::OtherNumbers => vec![record.complaint(OTHER_NUMBERS)],
        }
    }
}

pub(super) struct Layout {
    reading: Reading,
    /// The first row, which the others must be like.
    first: Rc<Record>,
    header: Vec<String>,
    separator: Separator,
    has_discriminants: bool,
    list_separator: Separator,
}

impl Layout {
    pub fn new(first_rows: &FirstRows, reading: Reading) -> Self {
        let heading = match &reading {
            Reading::Column(table) => first_rows.header.cells.get(table.heading),
            _ => first_rows.header.cells.first(),
        };
        let name = heading.map(String::as_str).or(first_rows.column);
        Self {
            has_discriminants: name
                .is_some_and(|name| Name::of_column(name, None) == Name::Discriminant),
            reading,
            first: Rc::clone(first_rows.first()),
            header: first_rows.header.cells.clone(),
            separator: first_rows.separator(),
            list_separator: Separator::Space,
        }
    }

    /// The first of these tests that holds decides.
    pub fn role(&mut self, record: &Rc<Record>) -> Role {
        if self.is_outside_rows(record) {
            return Role::Aside;
        }
        let has_other_label = record.has_foreign_label() && record.label != self.first.label;
        // What looks like a label or a comment may be free text in a cell, if the row is full.
        if let Reading::Column(table) = &self.reading
            && (!has_other_label || self.separator != Separator::Space)
            && let Some(cell) = table.full_row(record)
        {
            return self.row(record, vec![cell]);
        }
        if has_other_label && reads_as_number(&record.content) {
            return Role::Aside;
        }
        let header = Header::of(record, None);
        if has_other_label || self.is_new_header(record, header.as_ref()) {
            return Role::OtherNumbers;
        }
        let is_comment = record.content.is_empty() || record.is_numbered() && self.index() == 0;
        if is_comment || header.is_some_and(|header| self.is_own(&header)) {
            return Role::Nothing;
        }
        let texts = match &self.reading {
            Reading::Column(table) => table.read(record).map(|cell| vec![cell]),
            Reading::List => items(record, &mut self.list_separator),
            // The first of several inner lists may happen to have one item.
            _ if self.first.form.is_bracketed() && record.form.is_bracketed() => {
                items(record, &mut self.list_separator)
            }
            _ if record.numbers() > 1 && !reads_as_number(&record.content) => {
                Err("has several numbers, unlike the first row")
            }
            _ => Ok(vec![bare(&record.content).into()]),
        };
        texts.map_or_else(Role::BadRow, |texts| self.row(record, texts))
    }

    /// The row with these `texts`, without those to which their place gives another meaning.
    fn row(&self, record: &Record, texts: Vec<String>) -> Role {
        let is_discriminant = self.has_discriminants || record.label == Some(Name::Discriminant);
        let refusal = |text: &str, reason| Piece::Bad(format!("'{}' {reason}", quoted(text)));
        let piece = |text: String| match text.strip_suffix(".000") {
            _ if is_discriminant && read_integer(&text).is_ok_and(|n| n > 0) => {
                refusal(&text, REAL_FIELD)
            }
            Some(whole) if record.has_decimals => Piece::Good(whole.into()),
            None if record.has_decimals && is_dotted(&text) => refusal(&text, DECIMAL),
            _ => Piece::Good(text),
        };
        Role::Row(texts.into_iter().map(piece).collect())
    }

    /// The index of p's column.
    fn index(&self) -> usize {
        match &self.reading {
            Reading::Column(table) => table.index,
            _ => 0,
        }
    }

    /// Whether `record` is unreadable, is an item of an inner list, or lacks the rows' bars or
    /// brackets.
    fn is_outside_rows(&self, record: &Record) -> bool {
        let lacks_bars = self.separator >= Separator::Ampersand
            && !matches!(self.reading, Reading::List)
            && !has(&record.tokens, self.separator);
        let frame = |row: &Record| row.form.is_bracketed().then(|| row.label.clone());
        let is_reframed =
            !matches!(self.reading, Reading::OneALine) && frame(record) != frame(&self.first);
        let is_inner = record.has(Kind::Marker) && record.indent() >= self.first.indent() + 2;
        lacks_bars || is_reframed || is_inner || matches!(record.form, Form::Fault(_))
    }

    /// Whether `record` is the header of other numbers. A lone word among the rows is only a bad
    /// row, and a comment must have a name for each column.
    fn is_new_header(&self, record: &Record, header: Option<&Header>) -> bool {
        match header {
            Some(header) if self.is_own(header) => false,
            Some(header) if record.is_comment() => header.cells.len() == self.first.words.len(),
            Some(header) if header.names.iter().any(Name::is_known) => true,
            Some(_) if self.first.numbers() > 1 => true,
            _ => record.follows_blank && !record.content.is_empty() && !record.is_row(),
        }
    }

    /// Whether `header` only repeats the one that the rows already have.
    fn is_own(&self, header: &Header) -> bool {
        header.cells == self.header || Name::column_of_p(&header.names, None) == Some(self.index())
    }
}
