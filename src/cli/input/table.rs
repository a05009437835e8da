//! The cell of p in each row of a table.

use super::{
    cells::{cells, has},
    first_rows::FirstRows,
    record::{Form, Record},
    token::{Separator, Token},
};
use crate::notation::{reads_as_number, reads_as_prime};

pub(super) struct Table {
    separator: Separator,
    pub index: usize,
    /// The index of its heading, which is one less if the header has none for the first column.
    pub heading: usize,
    /// How many cells a full row has. Without a header, rows may differ.
    width: Option<usize>,
}

impl Table {
    pub fn new(first_rows: &FirstRows, index: usize) -> Self {
        let header = &first_rows.header;
        let shift = usize::from(has_index_column(first_rows, index));
        let width = (header.has_columns() || shift > 0).then_some(header.cells.len() + shift);
        Self {
            separator: first_rows.separator(),
            index: index + shift,
            heading: index,
            width,
        }
    }

    /// The text in p's column, or what is wrong with the row.
    pub fn read(&self, row: &Record) -> Result<String, &'static str> {
        match self.full_row(row) {
            _ if row.form == Form::LinePart => Err("is too long for a row of a table"),
            Some(cell) => Ok(cell),
            None => self.cell(row.body()),
        }
    }

    /// The number in p's column, if `record` is a full row when no mark in it begins a comment.
    pub fn full_row(&self, record: &Record) -> Option<String> {
        // A comment whose mark is followed by a space is no row if it begins with a number, which
        // is a row put aside, or if it lacks the table's separator.
        if record.is_comment()
            && let Some(comment @ [first, ..]) = record.comment_after_space()
        {
            let is_prose = self.separator == Separator::Space || !has(comment, self.separator);
            if is_prose || reads_as_number(&first.text) {
                return None;
            }
        }
        let width = || cells(&record.tokens, self.separator).len();
        let is_full = self.width.is_none_or(|full| full == width());
        let cell = self.cell(&record.tokens).ok()?;
        (is_full && reads_as_number(&cell)).then_some(cell)
    }

    fn cell(&self, tokens: &[Token]) -> Result<String, &'static str> {
        let cells = cells(tokens, self.separator);
        let full = self.width.unwrap_or(cells.len());
        let may_shift =
            |cell: &String| self.index > 0 && !cell.is_empty() || cell.contains(char::is_numeric);
        if cells.iter().skip(full).any(may_shift) {
            return Err(
                "has more cells than the header; write numbers without groups, and text in quotes",
            );
        }
        let is_indented = tokens.first().is_none_or(|it| it.separator().is_some());
        if cells.len() < full && (self.index > 0 || is_indented) {
            return Err("has fewer cells than the header, so p is in doubt; give it every cell");
        }
        let cell = cells.get(self.index).filter(|cell| !cell.is_empty());
        let cell = cell.ok_or("has nothing for p")?;
        let near = &cells[self.index.saturating_sub(1)..cells.len().min(self.index + 2)];
        let may_be_split = |pair: &[String]| pair[1].starts_with('0') || cells.len() > full;
        let is_one = |pair: &[String]| may_be_split(pair) && reads_as_prime(&pair.join(","));
        if near.windows(2).any(is_one) {
            return Err("could be one number or two; write each number without groups of digits");
        }
        Ok(cell.clone())
    }
}

/// Whether the first column numbers the rows and has no heading, as from pandas and R. Those indent
/// the header, or count from 0 or 1.
pub(super) fn has_index_column(first_rows: &FirstRows, index: usize) -> bool {
    let header = &first_rows.header;
    let grid = first_rows.grid();
    if header.cells.is_empty() || grid[0].len() != header.cells.len() + 1 {
        return false;
    }
    let start = grid[0][..2].join(" ");
    let could_be_grouped = first_rows.first().content.starts_with(&start) && reads_as_prime(&start);
    let counts_from = |start| {
        grid.iter()
            .zip(start..)
            .all(|(row, n)| row.first() == Some(&format!("{n}")))
    };
    let counts = grid.len() > 1 && (counts_from(0) || counts_from(1));
    let is_prime_as_it_is = grid[0].get(index).is_some_and(|cell| reads_as_prime(cell));
    header.record.indent() > grid[0][0].len() && !could_be_grouped || counts && !is_prime_as_it_is
}
