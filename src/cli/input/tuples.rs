//! The parser for rows in brackets: a list of lists or tuples, a matrix, or one bracketed row a line.

use std::collections::VecDeque;

use super::{
    brackets::{CLOSERS, OPENERS, begins_list, items, unquoted},
    column::Column,
    marks::{content, looks_numeric, rough_cells, unlabelled},
    source::{Emit, Piece, Source},
};
use crate::notation::{csv::bare, echo, text::LONGEST_PIECE};

/// How many rows are looked at to find the only column of numbers.
const SAMPLE: usize = 100;

pub(super) struct Layout {
    /// How many brackets stand around all the rows.
    pub outer: usize,
    pub header: Vec<String>,
}

/// The cells of the text between a row's brackets. A matrix is printed with spaces only.
pub(super) fn cells(row: &str) -> Vec<String> {
    let mut cells = items(row, |c, _| c == ',');
    if cells.len() == 1 && row.split_whitespace().all(looks_numeric) {
        cells = row.split_whitespace().collect();
    }
    cells.into_iter().map(|cell| bare(cell).to_owned()).collect()
}

pub(super) fn read(
    source: &mut Source,
    layout: Layout,
    wanted: Option<&str>,
    emit: Emit,
) -> Result<(), String> {
    let mut rows = Rows {
        source,
        outer: layout.outer,
        depth: 0,
        line: 0,
        text: String::new(),
        found: VecDeque::new(),
        has_closed: false,
    };
    let mut header = layout.header;
    let mut early: Vec<Found> = rows.next().into_iter().collect();
    let cells_of = |found: &[Found]| {
        Vec::from_iter(found.iter().filter_map(|(_, row)| row.as_ref().ok()).map(|row| cells(row)))
    };
    if let [names] = &cells_of(&early)[..]
        && !names.iter().any(|name| looks_numeric(name))
    {
        (header, early) = (names.clone(), rows.next().into_iter().collect());
    }
    let width = cells_of(&early).first().map_or(0, Vec::len);
    if header.len() != width {
        header.clear();
    }
    let column = match Column::named(&header, width, wanted)? {
        Some(column) => column,
        None => {
            early.extend(rows.by_ref().take(SAMPLE));
            let column = Column::inferred(&header, &cells_of(&early))?;
            column.note(&cells_of(&early)).into_iter().for_each(|note| emit(early[0].0, note));
            column
        }
    };
    for (line, row) in early.into_iter().chain(rows) {
        row.map_or_else(Some, |row| column.pick(&cells(&row), &row))
            .into_iter()
            .for_each(|piece| emit(line, piece));
    }
    Ok(())
}

/// The text of a row, or what there is to tell of text that is in none, with its line.
type Found = (usize, Result<String, Piece>);

struct Rows<'a> {
    source: &'a mut Source,
    outer: usize,
    depth: usize,
    line: usize,
    /// Of the row, or between two rows, so far.
    text: String,
    found: VecDeque<Found>,
    /// Whether the outer bracket has closed.
    has_closed: bool,
}

impl Rows<'_> {
    fn scan(&mut self, text: &str) {
        let mut start = 0;
        for (at, c) in unquoted(text) {
            let (opens, closes) = (OPENERS.contains(&c), CLOSERS.contains(&c));
            let is_in_row = self.depth > self.outer;
            if (opens && !is_in_row)
                || (closes && self.depth <= self.outer + 1)
                || (c == ';' && self.depth == self.outer + 1)
            {
                self.text += &text[start..at];
                start = at + 1;
                self.finish(is_in_row);
            }
            self.depth = (self.depth + usize::from(opens)).saturating_sub(closes.into());
            self.has_closed |= closes && self.depth == 0 && self.outer > 0;
        }
        // A backslash joins two lines, even in the middle of a number.
        self.text +=
            &text[start..].strip_suffix('\\').map_or_else(|| format!("{} ", &text[start..]), str::to_owned);
        if self.depth <= self.outer || self.text.len() > LONGEST_PIECE {
            self.finish(false);
        }
    }

    fn finish(&mut self, is_row: bool) {
        let text = std::mem::take(&mut self.text);
        match text.trim_matches(|c: char| c.is_whitespace() || ",;~.…*".contains(c)) {
            "" => {}
            _ if is_row => self.found.push_back((self.line, Ok(text.trim().to_owned()))),
            stray => self.found.push_back((
                self.line,
                Err(Piece::Fault(format!("'{}' is not a row in brackets", echo(stray)))),
            )),
        }
    }
}

impl Iterator for Rows<'_> {
    type Item = Found;

    fn next(&mut self) -> Option<Found> {
        while self.found.is_empty() {
            let Some(line) = self.source.next_line() else {
                let fault = Piece::Fault("a bracket is never closed, so the table may be cut short".into());
                return (std::mem::take(&mut self.depth) > 0).then_some((self.line, Err(fault)));
            };
            let text = content(&line.text);
            let rest = if self.depth == 0 { unlabelled(text).1 } else { text };
            self.line = line.number;
            if text.is_empty() {
                self.source.skip_rest(&line);
            } else if !self.has_closed {
                self.scan(rest);
            } else {
                // A download may end with code that uses its table.
                let has_numbers = rough_cells(rest).all(looks_numeric)
                    || begins_list(rest) && rough_cells(rest).any(looks_numeric);
                let message = format!("'{}' follows the end of the table, and is not read", echo(text));
                self.found.push_back((
                    line.number,
                    Err(if has_numbers { Piece::Fault(message) } else { Piece::Note(message) }),
                ));
            }
        }
        self.found.pop_front()
    }
}
