//! The role of each record once the layout is settled, and the texts that a row gives for p.

use std::rc::Rc;

use super::{
    Found,
    cells::has,
    first_rows::FirstRows,
    header::Header,
    lexer::{Kind, Separator},
    list::items,
    names::Name,
    record::{Form, Record},
    rules::Reading,
};
use crate::notation::{csv::bare, reads_as_number};

const OTHER_NUMBERS: &str =
    "begins other numbers, so the rest is not read; give it as a file of its own";

#[derive(PartialEq, Eq)]
pub(super) enum Role {
    /// A row, with its texts for p.
    Row(Vec<String>),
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
            Self::Row(texts) => Vec::from_iter(texts.into_iter().map(|text| record.value(text))),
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
    list_separator: Separator,
}

impl Layout {
    pub fn new(first_rows: &FirstRows, reading: Reading) -> Self {
        Self {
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
            return Role::Row(vec![cell]);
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
            _ if record.numbers() > 1 && !reads_as_number(&record.content) => {
                Err("has several numbers, unlike the first row")
            }
            _ => Ok(vec![bare(&record.content).into()]),
        };
        texts.map_or_else(Role::BadRow, Role::Row)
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
        let frame = |row: &Record| row.is_bracketed().then(|| row.label.clone());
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
