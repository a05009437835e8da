//! Rows and columns: finds the separator, the header and the column of primes, and never guesses between two readings.

use super::{Contents, Entry, is_spreadsheet_error, list, owned};
use crate::{
    arith::Prime,
    notation::{echo, read_integer},
};

/// Headers that name the column of primes.
const PRIME_HEADERS: [&str; 4] = ["p", "prime", "primes", "prime p"];

/// Stands for the separator of a file with one column, and occurs in no text.
const NO_SEPARATOR: u8 = 0xFF;

/// The cells of `line` under any separator, for a first look before the right one is known.
fn rough_cells(line: &str) -> impl Iterator<Item = &str> {
    line.split([',', ';', '\t', '|']).map(|cell| cell.trim().trim_matches('"'))
}

/// Whether any cell of `line` is meant as a number, however badly it is written.
pub(super) fn holds_number(line: &str) -> bool {
    rough_cells(line).any(|cell| looks_numeric(cell) || is_spreadsheet_error(cell))
}

pub(super) fn may_hold_prime(line: &str) -> bool {
    is_prime(line) || rough_cells(line).any(is_prime)
}

pub(super) fn is_prime_header(line: &str) -> bool {
    rough_cells(line).any(names_primes) && !holds_number(line)
}

fn looks_numeric(cell: &str) -> bool {
    let core = cell.trim_start_matches(['-', '−', '+', '$', '(', '=', '\'', '"', ' ']);
    core.starts_with(|c: char| c.is_ascii_digit()) || read_integer(cell).is_ok()
}

fn is_prime(text: &str) -> bool {
    text.parse::<Prime>().is_ok()
}

/// `headings` are the lines before the first number; the last of them may name the columns.
pub(super) fn contents(
    headings: &[(usize, &str)],
    rows: &[(usize, &str)],
    column: Option<&str>,
) -> Result<Contents, String> {
    let declared =
        headings.iter().find_map(|(_, line)| line.trim_matches('"').strip_prefix("sep=")?.bytes().next());
    let headings: Vec<_> =
        headings.iter().copied().filter(|(_, line)| !line.trim_matches('"').starts_with("sep=")).collect();
    let header_line = headings.last().map(|&(_, line)| line);
    let separator = declared.unwrap_or_else(|| separator(header_line, rows, column.is_some()));
    let table: Vec<Vec<String>> = rows.iter().map(|(_, line)| cells(line, separator)).collect();
    let header = header_line.map(|line| cells(line, separator)).unwrap_or_default();

    let is_header = |cells: &[String]| cells.len() > 1 || cells.iter().any(|name| names_primes(name));
    let titles = owned(&headings[..headings.len() - usize::from(is_header(&header))]);
    if let ([row], [], None) = (&table[..], &header[..], column)
        && row.iter().filter(|cell| looks_numeric(cell)).all(|cell| is_prime(cell))
        && separator != NO_SEPARATOR
    {
        // One line of primes is a list without its brackets.
        let primes = row.iter().filter(|cell| looks_numeric(cell));
        return Ok(Contents { entries: primes.map(|cell| (rows[0].0, Ok(cell.clone()))).collect(), titles });
    }

    let index = column_index(&header, &table, column)?;
    let entry = |(&(number, line), row): (&(usize, &str), &Vec<String>)| -> Entry {
        let is_overlong = header.len() > 1 && row.iter().skip(header.len()).any(|cell| looks_numeric(cell));
        let text = match row.get(index).filter(|cell| !cell.is_empty()) {
            _ if is_overlong => Err(format!(
                "'{}' has more cells than the header; put quotes around a number with commas",
                echo(line)
            )),
            None => Err(format!("'{}' has nothing in column {}", echo(line), index + 1)),
            Some(cell) if separator == NO_SEPARATOR && !line.contains('"') && could_be_several(cell) => {
                Err(ambiguity(cell))
            }
            Some(cell) => Ok(cell.clone()),
        };
        (number, text)
    };
    let is_list = |line: &str| separator == NO_SEPARATOR && is_whole_list(line);
    // Files joined with `cat` repeat their header.
    let data = rows.iter().zip(&table).filter(|(_, row)| **row != header);
    let entries = data
        .flat_map(|pair| if is_list(pair.0.1) { list::entries(&[*pair.0]) } else { vec![entry(pair)] })
        .collect();
    Ok(Contents { entries, titles })
}

/// Whether `line` is a list, and not a row that begins with a citation such as [2].
fn is_whole_list(line: &str) -> bool {
    list::begins(line) && line.trim_end().trim_end_matches([';', '~']).ends_with([']', '}'])
}

fn names_primes(header: &str) -> bool {
    PRIME_HEADERS.contains(&header.trim_matches('$').to_lowercase().as_str())
}

fn cells(line: &str, separator: u8) -> Vec<String> {
    if separator == b' ' {
        return line.split_whitespace().map(str::to_owned).collect();
    }
    // Excel keeps a long number whole by writing it as ="123" or '123.
    let bare =
        |cell: &str| cell.trim().trim_start_matches(['=', '\'']).trim_matches(['"', '\'']).trim().to_owned();
    if !line.contains('"') {
        return line.split(|c: char| c.is_ascii() && c as u8 == separator).map(bare).collect();
    }
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .delimiter(separator)
        .from_reader(line.trim_start_matches(' ').as_bytes());
    reader
        .records()
        .next()
        .and_then(Result::ok)
        .map_or_else(|| vec![bare(line)], |record| record.iter().map(bare).collect())
}

/// Commas and spaces also group digits, so they separate only if the header or most rows cannot be read otherwise.
fn separator(header: Option<&str>, rows: &[(usize, &str)], has_chosen_column: bool) -> u8 {
    let parts = |line: &str, separator| cells(line, separator).len();
    let for_most = |holds: &dyn Fn(&str) -> bool| {
        2 * rows.iter().filter(|(_, line)| !is_whole_list(line) && holds(line)).count() > rows.len()
    };
    let is_separator = |&separator: &u8| {
        if !for_most(&|line| parts(line, separator) > 1) {
            return false;
        }
        let header = header.map(|line| cells(line, separator)).unwrap_or_default();
        let is_named = header.len() > 1 && header.iter().any(|name| names_primes(name));
        let is_plain =
            |line: &str| separator == b',' || line.split_whitespace().all(|cell| read_integer(cell).is_ok());
        match separator {
            b',' | b' ' if is_named || has_chosen_column => for_most(&is_plain),
            b',' | b' ' => for_most(&|line| is_plain(line) && read_integer(line).is_err()),
            _ => true,
        }
    };
    [b'\t', b';', b'|', b',', b' '].into_iter().find(is_separator).unwrap_or(NO_SEPARATOR)
}

fn column_index(header: &[String], table: &[Vec<String>], wanted: Option<&str>) -> Result<usize, String> {
    let width = table.iter().map(Vec::len).max().unwrap_or(0).max(header.len());
    let choices = match header {
        [] | [_] => format!("--column N, with N from 1 to {width}"),
        _ => format!("--column and one of {}, or its number", echo(&header.join(", "))),
    };
    if let Some(wanted) = wanted {
        let by_name = header.iter().position(|name| name.eq_ignore_ascii_case(wanted));
        let by_number =
            wanted.parse().ok().filter(|number| (1..=width).contains(number)).map(|number: usize| number - 1);
        return by_name.or(by_number).ok_or(format!("it has no column '{}'; give {choices}", echo(wanted)));
    }
    let named: Vec<usize> = (0..header.len()).filter(|&i| names_primes(&header[i])).collect();
    let is_numeric = |&i: &usize| table.iter().any(|row| row.get(i).is_some_and(|cell| looks_numeric(cell)));
    match if named.is_empty() { (0..width).filter(is_numeric).collect() } else { named }[..] {
        [index] => Ok(index),
        _ if width == 1 => Ok(0),
        _ => Err(format!(
            "it is unclear which column holds the primes; give {choices}, or put [ ] around a list"
        )),
    }
}

fn groups(cell: &str) -> Vec<&str> {
    cell.split([',', ' ']).collect()
}

/// Whether a number with grouped digits also makes sense as several numbers, or as a row of a table.
pub(super) fn could_be_several(cell: &str) -> bool {
    let groups = groups(cell);
    let is_bare = |group: &&str| {
        group.starts_with(|c| matches!(c, '1'..='9')) && group.bytes().all(|b| b.is_ascii_digit())
    };
    if groups.len() < 2 || !groups.iter().all(is_bare) || read_integer(cell).is_err() {
        return false;
    }
    let primes = groups.iter().filter(|group| is_prime(group)).count();
    primes == groups.len() || primes > 0 && (groups.len() == 2 || !is_prime(cell))
}

pub(super) fn ambiguity(cell: &str) -> String {
    let groups = groups(cell);
    format!(
        "'{cell}' could be one number or {}; write {} for one, [{}] for a list, or give --column for a table",
        if groups.len() == 2 { "two" } else { "several" },
        groups.concat(),
        groups.join(", "),
    )
}
