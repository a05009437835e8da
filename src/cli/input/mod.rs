//! The primes that a command is given, as arguments and in a file.
//!
//! A file streams through three stages, on a thread of its own: `lexer` makes tokens, `records`
//! makes rows of them, and `rules` picks a list or a column. `reader` turns each record into
//! primes, a note or an error.

mod arguments;
mod cells;
mod fields;
mod first_rows;
mod header;
mod layout;
mod lexer;
mod list;
mod names;
mod reader;
mod record;
mod records;
mod rules;
mod table;
mod token;

use std::{cell::Cell, io, iter, path::Path};

use crossbeam_channel::{Receiver, bounded};

pub(super) use self::arguments::{is_one_prime, separate_primes, single_prime};
use super::{
    failure::Failure,
    files::{self, Opened},
};
use crate::{
    arith::{Prime, primes_in},
    files::lines::Lines,
    notation::{NotedPrime, Request, read_request, reads_as_prime},
    run::spawn,
};

/// After this many complaints, or this many notes, the rest are only counted.
pub(super) const MOST_MESSAGES: u64 = 20;

const NO_NUMBERS: &str =
    "it holds no numbers in a known layout; write one prime a line, or [163, 607]";
const DOUBTFUL_BARS: &str = "its code page leaves open where a cell ends; save it as UTF-8";

/// What the input holds, in order.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Row<T = Prime> {
    Good(T),
    /// Something to tell that is no fault.
    Note(String),
    Bad(String),
}

/// A row whose prime or range is still text.
type Piece = Row<String>;

/// A piece, and the number of its line.
struct Found {
    line: usize,
    piece: Piece,
}

/// A row, and which share of the input is read with it, if its length is known.
pub(super) struct RowRead<T = Prime> {
    pub row: Row<T>,
    pub share: Option<f64>,
}

/// A function that refuses, with a reason, a number that is too large for the command.
pub(super) type Limit = Box<dyn Fn(u128) -> Result<(), String> + Send>;

/// Starts reading `texts`, and then the file at `path`. Fails only if that cannot be opened.
pub(super) fn read(
    texts: Vec<String>,
    path: Option<&Path>,
    column: Option<String>,
    limit: Limit,
) -> Result<Receiver<RowRead>, Failure> {
    let file = path.map(files::open).transpose()?;
    let (sender, rows) = bounded(1024);
    spawn("reader", move || {
        let parts = (texts.len() + usize::from(file.is_some())) as f64;
        let send = |row, part: usize, share: Option<f64>| {
            let share = share.map(|share| (part as f64 + share) / parts);
            sender.send(RowRead { row, share }).is_ok()
        };
        for (part, text) in texts.iter().enumerate() {
            for piece in arguments::pieces(text) {
                expand(piece, &limit, |row, share| send(row, part, Some(share)));
            }
        }
        if let Some(file) = file {
            read_file(file, column.as_deref(), &limit, |row, share| {
                send(row, texts.len(), share)
            });
        }
    })?;
    Ok(rows)
}

fn read_file(
    file: Opened,
    column: Option<&str>,
    limit: &Limit,
    send: impl Fn(Row, Option<f64>) -> bool,
) {
    let name = file.name;
    let mut source = Lines::new(file.reader);
    let bytes_read = Cell::new(0);
    let mut failure = None;
    let mut why_no_numbers = "it is empty";
    let lines = iter::from_fn(|| {
        let mut line = source.next()?;
        if source.has_doubtful_bars() {
            line = Err(io::Error::other(DOUBTFUL_BARS));
        }
        bytes_read.set(source.bytes_read);
        match &line {
            Ok(line) if line.text.trim().is_empty() => {}
            Ok(_) => why_no_numbers = NO_NUMBERS,
            Err(error) => failure = Some(format!("cannot read {name}: {error}")),
        }
        line.ok()
    });
    let share = || Some(bytes_read.get() as f64 / file.length?.max(1) as f64);
    let mut has_numbers = false;
    let mut faults = 0;
    let outcome = reader::read(lines.fuse(), column, &mut |Found { line, mut piece }| {
        has_numbers |= !matches!(piece, Piece::Note(_));
        // Saying why a number is no prime takes far longer than testing it.
        let is_bad = |text: &str| !text.contains("..") && !reads_as_prime(text);
        if faults >= MOST_MESSAGES && matches!(&piece, Piece::Good(text) if is_bad(text)) {
            piece = Piece::Bad("it is not a prime".into());
        }
        expand(piece, limit, |mut row, _| {
            faults += u64::from(matches!(row, Row::Bad(_)));
            if let Row::Note(message) | Row::Bad(message) = &mut row {
                *message = format!("{name}, line {line}: {message}");
            }
            send(row, share())
        });
    });
    let refusal = outcome
        .err()
        .or((!has_numbers).then(|| why_no_numbers.into()));
    if let Some(message) = failure.or(refusal.map(|reason| format!("{name}: {reason}"))) {
        send(Row::Bad(message), None);
    }
}

/// Turns `piece` into rows, each with the share of the piece that it completes, while `send`
/// returns true.
fn expand(piece: Piece, limit: &Limit, mut send: impl FnMut(Row, f64) -> bool) {
    let request = match piece {
        Piece::Good(text) => read_request(&text).map_err(|error| error.to_string()),
        Piece::Bad(reason) => Err(reason),
        Piece::Note(note) => {
            send(Row::Note(note), 0.0);
            return;
        }
    };
    let admitted = request.and_then(|request| limit(request.largest()).map(|()| request));
    match admitted {
        Err(reason) => {
            send(Row::Bad(reason), 1.0);
        }
        Ok(Request::One(NotedPrime { p, note })) => {
            if let Some(note) = note {
                send(Row::Note(note), 0.0);
            }
            send(Row::Good(p), 1.0);
        }
        Ok(Request::Range(range)) => {
            let first = *range.start();
            let last = *range.end();
            let mut primes = primes_in(range).peekable();
            if primes.peek().is_none() {
                let note = format!("there is no prime from {first} to {last}");
                send(Row::Note(note), 1.0);
            }
            for p in primes {
                let share = (p.get() - first + 1) as f64 / (last - first + 1) as f64;
                if !send(Row::Good(p), share) {
                    break;
                }
            }
        }
    }
}

#[cfg(test)]
mod tests;
