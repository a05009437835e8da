//! Which column of a table holds the primes.

use super::{
    marks::{looks_numeric, prime_name},
    source::Piece,
};
use crate::notation::echo;

pub(super) struct Column {
    pub index: usize,
    header: Vec<String>,
    /// Whether nothing names it, and it was the only one with numbers.
    is_inferred: bool,
}

pub(super) fn unclear(header: &[String], width: usize) -> String {
    format!(
        "it is unclear which column holds the primes; give {}, or put [ ] around a list",
        choices(header, width)
    )
}

fn choices(header: &[String], width: usize) -> String {
    match header {
        [] | [_] => format!("--column N, with N from 1 to {width}"),
        _ => format!("--column and one of {}, or its number", echo(&header.join(", "))),
    }
}

impl Column {
    /// The one that `wanted` or the header names, for rows that are `width` cells wide.
    pub fn named(header: &[String], width: usize, wanted: Option<&str>) -> Result<Option<Self>, String> {
        let width = width.max(header.len());
        let index = if let Some(wanted) = wanted {
            let by_name = header.iter().position(|name| name.eq_ignore_ascii_case(wanted));
            let by_number = wanted
                .parse()
                .ok()
                .filter(|number| (1..=width).contains(number))
                .map(|number: usize| number - 1);
            by_name.or(by_number).ok_or(format!(
                "it has no column '{}'; give {}",
                echo(wanted),
                choices(header, width)
            ))?
        } else {
            match Vec::from_iter((0..header.len()).filter(|&i| prime_name(&header[i]).is_some()))[..] {
                [] => return Ok(None),
                [index] => index,
                _ => return Err(unclear(header, width)),
            }
        };
        Ok(Some(Self { index, header: header.to_vec(), is_inferred: false }))
    }

    /// The only one with numbers in `rows`.
    pub fn inferred(header: &[String], rows: &[Vec<String>]) -> Result<Self, String> {
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let has_numbers =
            |&i: &usize| rows.iter().any(|row| row.get(i).is_some_and(|cell| looks_numeric(cell)));
        match Vec::from_iter((0..width).filter(has_numbers))[..] {
            [index] => Ok(Self { index, header: header.to_vec(), is_inferred: true }),
            _ => Err(unclear(header, width)),
        }
    }

    /// Says that text is being set aside, unless the header has accounted for it.
    pub fn note(&self, rows: &[Vec<String>]) -> Option<Piece> {
        let other = rows
            .iter()
            .flat_map(|row| row.iter().enumerate())
            .find(|&(i, cell)| i != self.index && !cell.is_empty());
        let (_, example) = other.filter(|_| self.header.len() < 2)?;
        Some(Piece::Note(format!(
            "the primes are taken from column {}, and the others, with '{}', are set aside",
            self.index + 1,
            echo(example)
        )))
    }

    pub fn width(&self) -> usize {
        self.header.len()
    }

    /// What `cells` give, which were read from `row`. Nothing for a header, which files joined with `cat` repeat.
    pub fn pick(&self, cells: &[String], row: &str) -> Option<Piece> {
        let filled =
            |cells: &[String]| cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        if cells[..filled(cells)] == self.header {
            return None;
        }
        let is_stray = |i: usize| {
            i != self.index && (self.is_inferred || self.header.len() > 1 && i >= self.header.len())
        };
        let complaint = match cells.get(self.index).filter(|cell| !cell.is_empty()) {
            _ if cells.iter().enumerate().any(|(i, cell)| is_stray(i) && looks_numeric(cell)) => {
                let fault = if self.is_inferred {
                    "numbers in more than one column; give --column, or"
                } else {
                    "more cells than the header;"
                };
                format!("has {fault} put quotes around a number with commas")
            }
            Some(cell) => return Some(Piece::Value(cell.clone())),
            None => format!("has nothing in column {}", self.index + 1),
        };
        Some(Piece::Fault(format!("'{}' {complaint}", echo(row))))
    }
}
