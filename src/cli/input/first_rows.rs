//! The header and the first rows of a file, from which the rules decide how it is read.

use std::{iter, mem, rc::Rc};

use super::{
    cells::{cells, text},
    header::Header,
    record::{Form, Record},
    token::{Kind, Separator},
};

#[derive(Default)]
pub(super) struct FirstRows<'a> {
    /// What `--column` says.
    pub column: Option<&'a str>,
    pub header: Header,
    /// Whether a title says that the numbers are discriminants.
    pub has_title_of_discriminants: bool,
    /// The records from the first row on, and the length of their text.
    pub held: Vec<Rc<Record>>,
    pub bytes: usize,
    /// Those of `held` that are rows.
    pub rows: Vec<Rc<Record>>,
}

impl FirstRows<'_> {
    /// Takes the next record, and gives back those that have turned out to be titles.
    pub fn push(&mut self, record: Rc<Record>) -> Vec<Rc<Record>> {
        let is_headed = self.header.is_certain();
        let is_above_rows = self.rows.is_empty();
        let could_be_row = !record.content.is_empty()
            || record.has(Kind::Comment) && self.header.separator > Separator::Space;
        let is_row = record.is_row() || is_headed && could_be_row;
        match Header::of(&record, self.column) {
            Some(header) if header.is_certain() || is_above_rows && !is_headed => {
                return self.start_again(header);
            }
            _ if is_above_rows && !is_row => return vec![record],
            _ => {}
        }
        let follows_title = is_row && self.is_title_above(&record);
        let titles = if follows_title {
            self.start_again(Header::default())
        } else {
            Vec::new()
        };
        if is_row {
            self.rows.push(record.clone());
        }
        self.bytes += text(&record.tokens).len();
        self.held.push(record);
        titles
    }

    /// Whether `row` shows that what is held so far was a title. A header must suit the first row,
    /// and a line such as `Homework 3` is a row only if the next is like it.
    fn is_title_above(&self, row: &Record) -> bool {
        let Some(first) = self.rows.first() else {
            return !self.header.suits(row);
        };
        let has_other_words = row.begins_with_number() || row.word_count != first.word_count;
        let is_unlike = row.separator != first.separator
            || row.separator == Separator::Space && has_other_words;
        is_unlike && !first.begins_with_number() && !self.header.suits(row)
    }

    /// Begins anew under `header`, and gives back the old header and the records held so far.
    fn start_again(&mut self, header: Header) -> Vec<Rc<Record>> {
        let old = mem::replace(&mut self.header, header);
        self.rows.clear();
        self.bytes = 0;
        iter::once(old.record).chain(self.held.drain(..)).collect()
    }

    /// The first ordinary row. There must be a row.
    pub fn first(&self) -> &Rc<Record> {
        let is_ordinary = |row: &&Rc<Record>| !row.is_numbered() && !row.is_comment();
        self.rows.iter().find(is_ordinary).unwrap_or(&self.rows[0])
    }

    pub fn separator(&self) -> Separator {
        if self.header.has_columns() {
            self.header.separator
        } else {
            self.first().separator
        }
    }

    pub fn could_be_list(&self) -> bool {
        !self.header.has_columns() && self.first().form != Form::Nested
    }

    /// The cells of each row.
    pub fn grid(&self) -> Vec<Vec<String>> {
        let cells_of = |row: &Rc<Record>| cells(row.body(), self.separator());
        self.rows.iter().map(cells_of).collect()
    }

    /// Whether the rows begin with a bar, as in Markdown, so that their first cell is not a column.
    pub fn has_outer_bar(&self) -> bool {
        let first_token = self.first().tokens.first();
        first_token.is_some_and(|token| token.separator() == Some(Separator::Bar))
    }
}
