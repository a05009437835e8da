//! The front of a file: its header and its first rows, from which the rules decide.

use std::{mem, rc::Rc};

use itertools::Itertools;

use super::{
    cells::{cells, separator_of, text, trimmed},
    lexer::{Kind, Separator},
    names::Name,
    record::{Form, Record},
};
use crate::notation::{reads_as_number, reads_as_prime};

/// A line with spaces that has one of these words is a title, even if it has a word for each column.
const TITLE_WORDS: [&str; 8] = ["primes", "numbers", "values", "list", "of", "the", "for", "is"];

/// A file without a header has one with no cells.
#[derive(Default)]
pub(super) struct Header {
    pub record: Rc<Record>,
    pub separator: Separator,
    pub cells: Vec<String>,
    pub names: Vec<Name>,
}

impl Header {
    /// A line without numbers may be a header. A comment or a lone word must have a known name to be one.
    pub fn of(record: &Rc<Record>, wanted: Option<&str>) -> Option<Self> {
        let tokens = match record.comment_after_space() {
            Some(comment) if record.is_comment() => comment,
            _ => record.uncommented(),
        };
        let separator = separator_of(trimmed(tokens), |cell| Name::of_column(cell, wanted).is_of_primes());
        let cells = cells(tokens, separator);
        let names: Vec<Name> = cells.iter().map(|cell| Name::of_column(cell, wanted)).collect();
        let is_prose = separator == Separator::Space
            || separator == Separator::SpacedComma && !names.contains(&Name::ClassNumber);
        let is_title_word = |cell: &String| TITLE_WORDS.contains(&cell.to_lowercase().as_str());
        let is_title = is_prose && cells.len() > 1 && cells.iter().any(is_title_word);
        let is_likely = names.iter().any(Name::is_known) || !record.is_comment() && !cells.iter().all_equal();
        // Beside p, a heading may be like `2027` or `p mod 8`.
        let is_beside_p = record.body.start == 0 && names.iter().any(Name::is_of_primes);
        let is_data = is_row(record) && !is_beside_p || cells.iter().any(|cell| reads_as_prime(cell));
        (is_likely && !is_title && !is_data).then(|| Self { record: record.clone(), separator, cells, names })
    }

    pub fn has_columns(&self) -> bool {
        self.cells.len() > 1
    }

    /// Whether it names p and is no comment, so that whatever follows it is a row.
    fn is_firm(&self) -> bool {
        self.names.iter().any(Name::is_of_primes) && !self.record.is_comment()
    }

    /// A header has a name for each cell. With a known name it need not, but words above a list are a title.
    fn heads(&self, row: &Record) -> bool {
        let is_prose = self.separator == Separator::Space || self.record.is_comment();
        let is_list = row.form == Form::Stretch || row.form == Form::Brackets && row.label.is_some();
        let is_unlike = cells(row.body(), self.separator).len() == 1
            || row.has(Kind::Label)
            || row.separator >= Separator::Ampersand && row.separator != self.separator;
        let is_title = self.has_columns() && (is_list || is_prose && is_unlike);
        let fits = cells(&row.tokens, self.separator).len() == self.cells.len();
        !is_title && (fits && !(is_prose && row.is_marked()) || self.names.iter().any(Name::is_known))
    }
}

#[derive(Default)]
pub(super) struct Front<'a> {
    pub column: Option<&'a str>,
    pub header: Header,
    /// The records from the first row on, and those of them that are rows.
    pub held: Vec<Rc<Record>>,
    pub rows: Vec<Rc<Record>>,
}

impl Front<'_> {
    /// Takes the next record, and gives back those that have turned out to be titles.
    pub fn push(&mut self, record: Rc<Record>) -> Vec<Rc<Record>> {
        let (is_headed, is_above_rows) = (self.header.is_firm(), self.rows.is_empty());
        let could_be_row = !record.content.is_empty()
            || record.has(Kind::Comment) && self.header.separator > Separator::Space;
        let is_row = is_row(&record) || is_headed && could_be_row;
        match Header::of(&record, self.column) {
            Some(header) if header.is_firm() || is_above_rows && !is_headed => {
                return self.start_again(header);
            }
            _ if is_above_rows && !is_row => return vec![record],
            _ => {}
        }
        let follows_title = is_row && self.is_title_above(&record);
        let titles = if follows_title { self.start_again(Header::default()) } else { Vec::new() };
        self.rows.extend(is_row.then(|| record.clone()));
        self.held.push(record);
        titles
    }

    /// A header must suit the first row. A line such as `Homework 3` is a row only if the next is like it.
    fn is_title_above(&self, row: &Record) -> bool {
        let Some(first) = self.rows.first() else { return !self.header.heads(row) };
        let has_other_words = row.begins_with_number() || row.words.len() != first.words.len();
        let is_unlike =
            row.separator != first.separator || row.separator == Separator::Space && has_other_words;
        is_unlike && !first.begins_with_number() && !self.header.heads(row)
    }

    pub fn start_again(&mut self, header: Header) -> Vec<Rc<Record>> {
        self.rows.clear();
        [mem::replace(&mut self.header, header).record].into_iter().chain(self.held.drain(..)).collect()
    }

    /// There must be a row.
    pub fn first(&self) -> &Rc<Record> {
        self.rows.iter().find(|row| !row.is_numbered() && !row.is_comment()).unwrap_or(&self.rows[0])
    }

    pub fn separator(&self) -> Separator {
        if self.header.has_columns() { self.header.separator } else { self.first().separator }
    }

    pub fn could_be_list(&self) -> bool {
        !self.header.has_columns() && self.first().form != Form::Nested
    }

    /// The cells of each row.
    pub fn grid(&self) -> Vec<Vec<String>> {
        self.rows.iter().map(|row| cells(row.body(), self.separator())).collect()
    }

    /// Whether the rows begin with a bar, as in Markdown, so that their first cell is not a column.
    pub fn has_outer_bar(&self) -> bool {
        self.first().tokens.first().is_some_and(|token| token.separator() == Some(Separator::Bar))
    }
}

/// A row holds a number. Under a label that is not p's, it must be a list.
pub(super) fn is_row(record: &Record) -> bool {
    let numbers = record.numbers();
    if record.has_foreign_label() && !record.is_bracketed() {
        return numbers > 0 && numbers == record.words.len() && !reads_as_number(&text(record.body()));
    }
    numbers > 0 || record.begins_with_number() || record.label == Some(Name::Wanted)
}
