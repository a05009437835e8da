//! Primes from a file: one a line, a column of a table, or a list in brackets.

mod list;
mod source;
mod table;

use std::path::Path;

pub(super) use self::source::Source;
use super::{failure::Failure, messages::say};
use crate::{arith::Prime, notation::echo};

/// The text of one prime or why there is none, and its line number.
type Entry = (usize, Result<String, String>);

/// What a file holds.
#[derive(Debug, Default, PartialEq, Eq)]
struct Contents {
    entries: Vec<Entry>,
    /// Lines passed over as titles, with their numbers. A typo could hide among them, so they are told.
    titles: Vec<(usize, String)>,
}

/// Each row's prime or complaint, in order. Fails only if the file as a whole cannot be understood.
pub(super) fn read_primes(path: &Path, column: Option<&str>) -> Result<Vec<Result<Prime, String>>, Failure> {
    let source = Source::read(path)?;
    let contents = contents(&source.text, column)
        .map_err(|reason| Failure::BadInput(format!("{}: {reason}", source.name)))?;
    for (line, title) in &contents.titles {
        say(format!("{}: '{}' is taken as a heading", source.place(*line), echo(title)));
    }
    let read = |(line, text): Entry| {
        let prime = text.and_then(|text| text.parse::<Prime>().map_err(|error| error.to_string()));
        prime.map_err(|reason| format!("{}: {reason}", source.place(line)))
    };
    Ok(contents.entries.into_iter().map(read).collect())
}

fn contents(text: &str, column: Option<&str>) -> Result<Contents, String> {
    let lines: Vec<(usize, &str)> = records(text)
        .map(|(number, line)| (number, without_comment(line)))
        .filter(|(_, line)| !is_blank(line))
        .collect();
    // A header that names the primes settles where the rows begin, whatever the titles above it hold.
    let above_primes: Vec<_> =
        lines.iter().take_while(|(_, line)| !list::begins(line) && !table::may_hold_prime(line)).collect();
    let after_header =
        above_primes.iter().rposition(|(_, line)| table::is_prime_header(line)).map(|index| index + 1);
    let first_with_number =
        || lines.iter().position(|(_, line)| list::begins(line) || table::holds_number(line));
    let first_row = after_header.or_else(first_with_number).filter(|&index| index < lines.len());
    let (headings, rows) = lines.split_at(first_row.ok_or("it holds no numbers")?);
    let contents = if list::begins(rows[0].1) {
        Contents { entries: list::entries(rows), titles: owned(headings) }
    } else {
        table::contents(headings, rows, column)?
    };
    if contents.entries.is_empty() { Err("it holds no numbers".into()) } else { Ok(contents) }
}

/// The lines with their numbers, except that a quoted cell may go on over several.
fn records(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let (mut rest, mut number) = (text, 1);
    std::iter::from_fn(move || {
        let line_end = |from: usize| rest[from..].find('\n').map_or(rest.len(), |offset| from + offset);
        let mut end = line_end(0);
        // Only a quote that begins a later cell, and whose partner ends one, is taken to span lines.
        if let Some(opening) = rest[..end].rfind('"').filter(|&i| rest[..i].ends_with([',', ';', '\t']))
            && rest[..opening].matches('"').count().is_multiple_of(2)
            && let Some(closing) = rest[end..].find('"').map(|offset| end + offset)
            && rest[closing + 1..].chars().next().is_none_or(|c| matches!(c, ',' | ';' | '\t' | '\n'))
        {
            end = line_end(closing);
        }
        let record = Some((number, &rest[..end])).filter(|_| !rest.is_empty())?;
        number += 1 + record.1.matches('\n').count();
        rest = rest.get(end + 1..).unwrap_or_default();
        Some(record)
    })
}

fn owned(lines: &[(usize, &str)]) -> Vec<(usize, String)> {
    lines.iter().map(|&(number, line)| (number, line.to_owned())).collect()
}

/// Drops comments as the shell, Sage, GP, Magma and LaTeX write them.
fn without_comment(line: &str) -> &str {
    let is_comment = |i: usize, rest: &str| match rest.as_bytes() {
        // A table may have a column named #, or a cell like "see #3".
        [b'#', b',' | b';' | b'\t', ..] => false,
        [b'#', ..] if is_spreadsheet_error(rest) => false,
        [b'#', ..] | [b'/', b'/', ..] => {
            i == 0 || line[..i].ends_with(|c: char| c.is_whitespace() || c.is_ascii_digit())
        }
        [b'\\', b'\\', ..] => true,
        // %1 is how GP labels its output.
        [b'%', next, ..] => i == 0 && !next.is_ascii_digit(),
        _ => false,
    };
    let mut is_quoted = false;
    let start = line.char_indices().find(|&(i, c)| {
        is_quoted ^= c == '"';
        !is_quoted && is_comment(i, &line[i..])
    });
    start.map_or(line, |(i, _)| &line[..i])
}

/// Whether `text` begins with a cell like `#N/A` or `#VALUE!`: a lost number, which must not pass for a comment.
fn is_spreadsheet_error(text: &str) -> bool {
    let cell = text.split([',', ';', '\t']).next().unwrap_or_default().trim_end();
    let is_capitals = cell.len() > 3 && !cell.contains(|c: char| c.is_lowercase() || c == ' ');
    is_capitals && (cell.ends_with(['!', '?']) || cell.contains('/'))
}

/// A spreadsheet writes an empty row as its separators alone, and a chat puts ``` around a paste.
fn is_blank(line: &str) -> bool {
    line.starts_with("```")
        || line.chars().all(|c| c.is_whitespace() || matches!(c, ',' | ';' | '"' | '\u{1a}'))
}

#[cfg(test)]
mod tests;
