//! The reading of each record once the layout is settled: it is a row, a comment, a title or the
//! header of other numbers.

use std::rc::Rc;

use itertools::Itertools;

use super::{
    Found, Piece,
    cells::{filled, has, text},
    first_rows::FirstRows,
    header::Header,
    lexer::{Kind, Separator},
    names::Name,
    record::{Form, Record, looks_numeric},
    rules::Reading,
};
use crate::notation::{Count, Expected, count, csv::bare, reads_as_number, reads_as_prime};

pub(super) struct Layout {
    reading: Reading,
    first: Rc<Record>,
    header: Vec<String>,
    /// The separator of a table, or the strongest of a list so far.
    separator: Separator,
    /// Whether a new header or label has come, after which nothing more is read.
    has_changed: bool,
}

impl Layout {
    pub fn new(first_rows: &FirstRows, reading: Reading) -> Self {
        let first = Rc::clone(first_rows.first());
        let header = first_rows.header.cells.clone();
        let separator = if let Reading::List = reading {
            Separator::Space
        } else {
            first_rows.separator()
        };
        Self {
            reading,
            first,
            header,
            separator,
            has_changed: false,
        }
    }

    /// The pieces of `record`. There are none after the header or the label has changed.
    pub fn read(&mut self, record: &Rc<Record>) -> Option<Vec<Found>> {
        if self.has_changed {
            return None;
        }
        let is_other_label = record.has_foreign_label() && record.label != self.first.label;
        if self.is_outside_rows(record) {
            return Some(Vec::from_iter(remark(record)));
        }
        let found = |piece| Found {
            line: record.line,
            piece,
        };
        if let Reading::Column(table) = &self.reading
            && (!is_other_label || self.separator != Separator::Space)
            && let Some(cell) = table.full_row(record)
        {
            return Some(vec![found(Piece::Good(cell))]);
        }
        if is_other_label && reads_as_number(&record.content) {
            return Some(Vec::from_iter(remark(record)));
        }
        let header = Header::of(record, None);
        let is_comment = record.content.is_empty() || record.is_numbered() && self.index() == 0;
        let pieces = if is_other_label || self.is_new_header(record, header.as_ref()) {
            self.has_changed = true;
            vec![fault(
                record,
                "begins other numbers, so the rest is not read; give it as a file of its own",
            )]
        } else if is_comment || header.is_some_and(|header| self.is_own(&header)) {
            Vec::new()
        } else {
            self.row(record)
                .unwrap_or_else(|reason| vec![fault(record, reason)])
        };
        Some(pieces.into_iter().map(found).collect())
    }

    /// The index of p's column.
    fn index(&self) -> usize {
        if let Reading::Column(table) = &self.reading {
            table.index
        } else {
            0
        }
    }

    /// Whether `record` is unreadable, is an item of an inner list, or lacks the rows' bars or
    /// brackets.
    fn is_outside_rows(&self, record: &Record) -> bool {
        let lacks_bars =
            self.separator >= Separator::Ampersand && !has(&record.tokens, self.separator);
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
            Some(header) if header.names.iter().any(Name::is_known) || self.first.numbers() > 1 => {
                true
            }
            _ => record.follows_blank && !record.content.is_empty() && !record.is_row(),
        }
    }

    /// Whether `header` only repeats the one that the rows already have.
    fn is_own(&self, header: &Header) -> bool {
        header.cells == self.header || Name::column_of_p(&header.names, None) == Some(self.index())
    }

    fn row(&mut self, row: &Record) -> Result<Vec<Piece>, &'static str> {
        let is_one = || {
            count(&row.content, Expected::Several) == Count::One && reads_as_number(&row.content)
        };
        if matches!(self.reading, Reading::List) && text(row.body()).trim_end().ends_with(',') {
            self.separator = self.separator.max(Separator::Comma);
        }
        match &self.reading {
            Reading::Column(table) => Ok(vec![Piece::Good(table.read(row)?)]),
            Reading::List if !is_one() => {
                self.separator = self.separator.max(row.separator);
                Ok(items(row, self.separator)?
                    .into_iter()
                    .map(Piece::Good)
                    .collect())
            }
            _ if row.numbers() > 1 && !reads_as_number(&row.content) => {
                Err("has several numbers, unlike the first row")
            }
            _ => Ok(vec![Piece::Good(bare(&row.content).into())]),
        }
    }
}

/// The items of a list. If one does not fit, the whole line is refused, as it may be divided
/// wrongly.
fn items(row: &Record, separator: Separator) -> Result<Vec<String>, &'static str> {
    let is_several = |item: &String| count(item, Expected::One) == Count::Several;
    let mut items = filled(row.body(), |found| {
        found == separator || found == Separator::And
    });
    // A typed list may leave out the space after a comma.
    if separator == Separator::SpacedComma && items.iter().any(is_several) {
        items = filled(row.body(), |found| found >= Separator::Comma);
    }
    // The comma of LaTeX's thin space divides nothing.
    let join = |first: String, second: String| match first.ends_with('\\') {
        true => Ok(format!("{first},{second}")),
        false => Err((first, second)),
    };
    let items: Vec<String> = items.into_iter().coalesce(join).collect();
    let is_group = |item: &String| item.len() == 3 && item.starts_with('0') && !item.contains('x');
    let is_word = |item: &String| !reads_as_number(item) || item.starts_with('(');
    let has_words = separator == Separator::Space && items.iter().any(is_word);
    let could_be_one =
        reads_as_prime(&row.content) && !items.iter().all(|item| reads_as_prime(item));
    let has_misfit =
        has_words || could_be_one || items.iter().any(|item| is_group(item) || is_several(item));
    if items.len() > 1 && (has_misfit || !row.is_marked() && !looks_numeric(&items[0])) {
        return Err("is not a plain list; write only primes, with ', ' between them");
    }
    Ok(items)
}

/// What to say of a record that is no row: a note, or an error if it may have been meant to give
/// primes.
pub(super) fn remark(title: &Record) -> Option<Found> {
    let is_list = 2 * title.numbers() > title.words.len();
    let tokens = &title.uncommented()[title.body.start..];
    let cells = filled(tokens, |found| {
        found >= Separator::Comma || is_list && found == title.separator
    });
    let piece = match &title.form {
        Form::Fault(reason) => Piece::Bad(reason.clone()),
        _ if title.is_comment() || title.tokens.is_empty() => return None,
        _ if cells.iter().any(|cell| reads_as_prime(cell)) => fault(
            title,
            "is labelled or laid out unlike a row of p; if p is meant, write it alone",
        ),
        _ => Piece::Note(format!("{} is taken as a heading", title.quoted())),
    };
    Some(Found {
        line: title.line,
        piece,
    })
}

fn fault(record: &Record, reason: &str) -> Piece {
    Piece::Bad(format!("{} {reason}", record.quoted()))
}
