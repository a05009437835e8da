//! The role of each record once the layout is settled, and the texts that a row gives for p.

use std::rc::Rc;

use super::{
    Found, Piece,
    cells::has,
    first_rows::FirstRows,
    header::Header,
    list::{items, only_item},
    names::Name,
    record::{Form, Record},
    rules::Ruling,
    token::{Kind, Separator},
};
use crate::{
    notation::{MAX_LENGTH, is_dotted, read_integer, reads_as_number},
    quote::quoted,
};

const OTHER_NUMBERS: &str = "begins other numbers, so the rest is not read; if they hold primes, \
    give them a file of their own";
const REAL_FIELD: &str =
    "is a positive discriminant, which names a real field; for Q(√−p), give it a minus sign";
const DECIMAL: &str = "is not a whole number; if its dot groups digits, leave the dot out";
const TOO_LONG: &str = "is too long for a number";

/// No range takes more bytes than this, in whatever characters its two ends are written.
const LONGEST_TEXT: usize = 10 * MAX_LENGTH;

/// What a record is to the rows of p.
enum Role {
    /// A row, with its texts for p or with what is wrong with it.
    Row(Result<Vec<String>, &'static str>),
    /// A comment, or the header once more.
    Nothing,
    /// A title, or something else that stands beside the rows.
    Aside,
    /// The header or the label of numbers that are not p.
    OtherNumbers,
}

pub(super) struct Layout {
    ruling: Ruling,
    /// The first row, which the others must be like.
    first: Rc<Record>,
    header: Vec<String>,
    separator: Separator,
    has_discriminants: bool,
    list_separator: Separator,
    /// Whether other numbers have begun, after which nothing more is read.
    has_ended: bool,
}

impl Layout {
    pub fn new(first_rows: FirstRows, ruling: Ruling) -> Self {
        let column = ruling.table().map_or(0, |table| table.heading);
        let heading = first_rows.header.cells.get(column).map(String::as_str);
        let name = Name::of_column(heading.or(first_rows.column).unwrap_or(""), None);
        let is_titled = heading.is_none() && first_rows.has_title_of_discriminants;
        Self {
            has_discriminants: name == Name::Discriminant || is_titled,
            has_ended: false,
            ruling,
            first: Rc::clone(first_rows.first()),
            separator: first_rows.separator(),
            header: first_rows.header.cells,
            list_separator: Separator::Space,
        }
    }

    /// The pieces of `record`. There are none once other numbers have begun.
    pub fn read(&mut self, record: Rc<Record>) -> Option<impl Iterator<Item = Found> + use<>> {
        if self.has_ended {
            return None;
        }
        let pieces = match self.role(&record) {
            Role::Row(Ok(texts)) => self.values(&record, texts),
            Role::Row(Err(reason)) => vec![record.complaint(reason)],
            Role::Nothing => Vec::new(),
            Role::Aside => Vec::from_iter(record.remark()),
            Role::OtherNumbers => {
                self.has_ended = true;
                vec![record.complaint(OTHER_NUMBERS)]
            }
        };
        Some(pieces.into_iter().map(move |piece| record.found(piece)))
    }

    /// The first of these tests that holds decides.
    fn role(&mut self, record: &Rc<Record>) -> Role {
        if self.is_outside_rows(record) {
            return Role::Aside;
        }
        let has_other_label = record.has_foreign_label() && record.label != self.first.label;
        // What looks like a label or a comment may be free text in a cell, if the row is full.
        if let Some(table) = self.ruling.table()
            && (!has_other_label || self.separator != Separator::Space)
            && let Some(cell) = table.full_row(record)
        {
            return Role::Row(Ok(vec![cell]));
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
        // The first of several inner lists may happen to have one item.
        let is_inner_list = self.first.is_bracketed() && record.is_bracketed();
        Role::Row(match &self.ruling {
            Ruling::Column(table) => table.read(record).map(|cell| vec![cell]),
            Ruling::OneALine if !is_inner_list => only_item(record),
            _ => items(record, &mut self.list_separator),
        })
    }

    /// The `texts` of a row, and complaints for those to which their place gives another meaning.
    fn values(&self, row: &Record, texts: Vec<String>) -> Vec<Piece> {
        // In a table, what looks like a label is the text of the first cell.
        let is_labelled = self.index() == 0 && row.label == Some(Name::Discriminant);
        let has_discriminants = self.has_discriminants || is_labelled;
        let is_positive = |text: &str| read_integer(text).is_ok_and(|n| n > 0);
        let is_real = |text: &str| has_discriminants && text.split("..").any(is_positive);
        // A program writes no groups of digits, except in a string.
        let has_decimals = row.is_bracketed() && row.tokens.iter().any(|t| is_dotted(&t.text));
        let refusal = |text: &str, reason| Piece::Bad(format!("'{}' {reason}", quoted(text)));
        let piece = |text: String| match text.strip_suffix(".000") {
            // Pieces may wait for later ones, so none may be as long as a line can be.
            _ if text.len() > LONGEST_TEXT => refusal(&text, TOO_LONG),
            _ if is_real(&text) => refusal(&text, REAL_FIELD),
            Some(whole) if has_decimals => Piece::Good(whole.into()),
            None if has_decimals && is_dotted(&text) => refusal(&text, DECIMAL),
            _ => Piece::Good(text),
        };
        texts.into_iter().map(piece).collect()
    }

    /// The index of p's column.
    fn index(&self) -> usize {
        self.ruling.table().map_or(0, |table| table.index)
    }

    /// Whether `record` is unreadable, is an item of an inner list, or lacks the rows' bars or
    /// brackets.
    fn is_outside_rows(&self, record: &Record) -> bool {
        let lacks_bars = self.separator >= Separator::Ampersand
            && !matches!(self.ruling, Ruling::List)
            && !has(&record.tokens, self.separator);
        let frame = |row: &Record| row.is_bracketed().then(|| row.label.clone());
        let is_reframed =
            !matches!(self.ruling, Ruling::OneALine) && frame(record) != frame(&self.first);
        let is_inner = record.has(Kind::Marker) && record.indent() >= self.first.indent() + 2;
        lacks_bars || is_reframed || is_inner || matches!(record.form, Form::Fault(_))
    }

    /// Whether `record` is the header of other numbers. A lone word among the rows is only a bad
    /// row, and a comment must have a name for each column.
    fn is_new_header(&self, record: &Record, header: Option<&Header>) -> bool {
        match header {
            Some(header) if self.is_own(header) => false,
            Some(header) if record.is_comment() => header.cells.len() == self.first.word_count,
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
