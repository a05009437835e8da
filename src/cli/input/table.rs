//! The parser for rows of cells: CSV, TSV, Markdown, or columns with spaces between them.

use super::{
    column::Column,
    marks::{content, is_numbered_row},
    source::{Emit, Piece, Source},
};
use crate::notation::{
    csv::{Splitter, bare},
    echo,
    text::Line,
};

/// A quoted cell may go on over this many lines.
const LONGEST_RECORD: usize = 200;

pub(super) struct Layout {
    pub delimiter: char,
    /// Whether the rows stand between Markdown's outer bars.
    pub is_framed: bool,
    pub column: Column,
}

pub(super) fn unframed(row: &str) -> &str {
    row.trim().strip_prefix('|').map_or(row, |inside| inside.strip_suffix('|').unwrap_or(inside))
}

pub(super) fn read(source: &mut Source, Layout { delimiter, is_framed, column }: Layout, emit: Emit) {
    let mut splitter = Splitter::new(delimiter);
    while let Some(line) = source.next_line() {
        source.skip_rest(&line);
        // A line like "#2,607" is a row, unless its # stands before the prime.
        let is_row = !content(&line.text).is_empty() || is_numbered_row(&line.text) && column.index > 0;
        let piece = match is_row.then(|| record(&line, is_framed, source, &mut splitter)) {
            None => None,
            Some(Err(reason)) => Some(Piece::Fault(format!("'{}' {reason}", echo(&line.text)))),
            // With spaces between cells, a missing one would move the others.
            Some(Ok(cells)) if delimiter == ' ' && column.index > 0 && cells.len() < column.width() => {
                Some(Piece::Fault(format!("'{}' has fewer cells than the header", echo(&line.text))))
            }
            Some(Ok(cells)) => column.pick(&without_comment(cells, &column), &line.text),
        };
        piece.into_iter().for_each(|piece| emit(line.number, piece));
    }
}

/// The cells of the record that `line` begins. Takes its further lines from `source`.
fn record(
    line: &Line,
    is_framed: bool,
    source: &mut Source,
    splitter: &mut Splitter,
) -> Result<Vec<String>, &'static str> {
    if line.goes_on {
        return Err("is over 1 MiB long");
    }
    let mut text = if is_framed { unframed(&line.text) } else { &line.text }.to_owned();
    for taken in 0..LONGEST_RECORD {
        if let Some(cells) = splitter.cells(&text) {
            (0..taken).for_each(|_| drop(source.next_line()));
            return Ok(cells);
        }
        let Some(next) = source.peek(taken) else { break };
        // CSV would let a second stray quote close the first, and swallow the rows between them.
        let after_quote =
            next.text.replace("\"\"", "").split_once('"').map(|(_, rest)| rest.trim().to_owned());
        if after_quote.is_some_and(|rest| !rest.is_empty() && !rest.starts_with(splitter.delimiter)) {
            break;
        }
        text = format!("{text}\n{}", next.text);
    }
    splitter.cells(content(&line.text)).ok_or("has a quote that is never closed")
}

/// `cells` up to a comment that begins at the primes or after them. Before them, "see #3" is just a cell.
fn without_comment(mut cells: Vec<String>, column: &Column) -> Vec<String> {
    let begins_comment = |&i: &usize| cells[i].contains(['#', '/', '\\']) && content(&cells[i]) != cells[i];
    if let Some(i) = (column.index..cells.len()).find(begins_comment) {
        cells[i] = bare(content(&cells[i])).to_owned();
        cells.truncate(i + 1);
    }
    cells
}
