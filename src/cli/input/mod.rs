//! The primes that a command is given, as arguments and in a file.
//!
//! `shape` settles once what a file is, and one parser reads it: `sequence`, `table` or `tuples`.
//! Each `Piece` of it becomes answers, a note or a complaint; nothing else is passed over but
//! comments and the columns that were set aside. All of it streams, on a thread of its own.

mod arguments;
mod brackets;
mod column;
mod front;
#[allow(dead_code)]
mod lexer;
mod marks;
#[allow(dead_code)]
mod names;
#[allow(dead_code)]
mod record;
#[allow(dead_code)]
mod records;
mod sequence;
mod shape;
mod source;
mod table;
mod tuples;

use std::path::Path;

use crossbeam_channel::{Receiver, bounded};

pub(super) use self::arguments::{is_one_prime, separate_primes, single_prime};
use self::{
    shape::Shape,
    source::{Piece, Source},
};
use super::failure::Failure;
use crate::{
    arith::{Prime, primes_in},
    notation::{Request, read_request},
    run::spawn,
};

/// What the input holds, in order.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Row<T = Prime> {
    Good(T),
    /// Something to tell that is no fault.
    Note(String),
    Bad(String),
}

/// A row, and which share of the input is read with it, if its length is known.
pub(super) type Placed<T = Prime> = (Row<T>, Option<f64>);

/// Says why a command cannot take numbers as large as this one.
pub(super) type Limit = Box<dyn Fn(u128) -> Result<(), String> + Send>;

/// Starts reading `texts`, and then the file at `path`. Fails only if that cannot be opened.
pub(super) fn read(
    texts: Vec<String>,
    path: Option<&Path>,
    column: Option<String>,
    limit: Limit,
) -> Result<Receiver<Placed>, Failure> {
    let source = path.map(Source::open).transpose()?;
    let (sender, rows) = bounded(1024);
    spawn("reader", move || {
        let parts = (texts.len() + usize::from(source.is_some())) as f64;
        let send = |row, part: usize, share: Option<f64>| {
            sender.send((row, share.map(|share| (part as f64 + share) / parts))).is_ok()
        };
        for (part, text) in texts.iter().enumerate() {
            arguments::pieces(text)
                .into_iter()
                .for_each(|piece| expand(piece, &limit, &mut |row, share| send(row, part, Some(share))));
        }
        source.into_iter().for_each(|source| {
            read_file(source, column.as_deref(), &limit, &mut |row, share| send(row, texts.len(), share))
        });
    })?;
    Ok(rows)
}

fn read_file(
    mut source: Source,
    column: Option<&str>,
    limit: &Limit,
    send: &mut dyn FnMut(Row, Option<f64>) -> bool,
) {
    let (name, progress) = (source.name.clone(), source.progress());
    let mut has_numbers = false;
    let mut emit = |line: usize, piece: Piece| {
        has_numbers |= !matches!(piece, Piece::Note(_));
        expand(piece, limit, &mut |row, _| {
            let placed = |message: String| format!("{name}, line {line}: {message}");
            let row = match row {
                Row::Good(p) => Row::Good(p),
                Row::Note(note) => Row::Note(placed(note)),
                Row::Bad(reason) => Row::Bad(placed(reason)),
            };
            send(row, progress())
        });
    };
    let outcome = shape::settle(&mut source, column, &mut emit).and_then(|shape| {
        match shape {
            Shape::Sequence(style) => sequence::read(&mut source, style, &mut emit),
            Shape::Table(layout) => table::read(&mut source, layout, &mut emit),
            Shape::Tuples(layout) => tuples::read(&mut source, layout, column, &mut emit)?,
        }
        Ok(())
    });
    let refusal = outcome
        .err()
        .or((!has_numbers).then(|| "it holds no numbers".into()))
        .map(|reason| format!("{name}: {reason}"));
    source.failure().or(refusal).map(|message| send(Row::Bad(message), None));
}

/// Turns `piece` into rows, each with the share of the piece that it completes, while `send` returns true.
fn expand(piece: Piece, limit: &Limit, send: &mut dyn FnMut(Row, f64) -> bool) {
    let request = match piece {
        Piece::Value(text) => read_request(&text).map_err(|error| error.to_string()),
        Piece::Fault(reason) => Err(reason),
        Piece::Note(note) => {
            send(Row::Note(note), 0.0);
            return;
        }
    };
    let admitted = request.and_then(|request| limit(request.largest()).map(|()| request));
    match admitted {
        Err(reason) => _ = send(Row::Bad(reason), 1.0),
        Ok(Request::One(p, note)) => {
            note.map(|note| send(Row::Note(note), 0.0));
            send(Row::Good(p), 1.0);
        }
        Ok(Request::Range(range)) => {
            let (first, last) = (*range.start(), *range.end());
            let mut primes = primes_in(range).peekable();
            if primes.peek().is_none() {
                send(Row::Note(format!("there is no prime from {first} to {last}")), 1.0);
            }
            primes.all(|p| send(Row::Good(p), (p.get() - first + 1) as f64 / (last - first + 1) as f64));
        }
    }
}

#[cfg(test)]
mod tests;
