//! A file or stdin as lines, with a bounded look ahead, and the pieces that parsers make of them.

use std::{
    collections::VecDeque,
    io::{self, Read},
    path::Path,
    sync::{
        Arc,
        atomic::{AtomicU64, Ordering},
    },
};

use crate::{
    cli::{
        failure::Failure,
        files::{self, Opened},
    },
    notation::text::{LONGEST_PIECE, Line, Lines},
};

/// No parser sees further ahead than this many lines, or this many bytes.
const LOOK_AHEAD: usize = 10_000;
const LOOK_AHEAD_BYTES: usize = 4 * LONGEST_PIECE;

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Piece {
    /// The text of a prime or a range.
    Value(String),
    Note(String),
    Fault(String),
}

/// Takes a piece and the number of its line.
pub(super) type Emit<'a> = &'a mut dyn FnMut(usize, Piece);

pub(super) struct Source {
    pub name: String,
    lines: Lines<Box<dyn Read + Send>>,
    ahead: VecDeque<Line>,
    bytes_ahead: usize,
    error: Option<io::Error>,
    /// Of a regular file.
    length: Option<u64>,
    bytes_read: Arc<AtomicU64>,
}

impl Source {
    /// Opens `path`, or stdin for `-`.
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let Opened { name, reader, length } = files::open(path)?;
        Ok(Self { length, ..Self::new(name, reader) })
    }

    pub(super) fn new(name: String, reader: Box<dyn Read + Send>) -> Self {
        Self {
            name,
            lines: Lines::new(reader),
            ahead: VecDeque::new(),
            bytes_ahead: 0,
            error: None,
            length: None,
            bytes_read: Arc::default(),
        }
    }

    /// The line `index` places ahead, waiting for it if need be. `None` at the end, and past the look ahead.
    pub(super) fn peek(&mut self, index: usize) -> Option<&Line> {
        while self.ahead.len() <= index
            && self.ahead.len() < LOOK_AHEAD
            && self.bytes_ahead < LOOK_AHEAD_BYTES
            && self.error.is_none()
        {
            let line = self.lines.next()?.map_err(|error| self.error = Some(error)).ok()?;
            self.bytes_read.store(self.lines.bytes_read, Ordering::Relaxed);
            self.bytes_ahead += line.text.len();
            self.ahead.push_back(line);
        }
        self.ahead.get(index)
    }

    pub(super) fn next_line(&mut self) -> Option<Line> {
        self.peek(0)?;
        self.ahead.pop_front().inspect(|line| self.bytes_ahead -= line.text.len())
    }

    /// Passes over the other pieces of `line`, if it is a long one.
    pub(super) fn skip_rest(&mut self, line: &Line) {
        while line.goes_on && self.next_line().is_some_and(|piece| piece.goes_on) {}
    }

    /// Tells which share of a regular file has been read, also while a parser has the source.
    pub(super) fn progress(&self) -> impl Fn() -> Option<f64> + use<> {
        let (length, bytes_read) = (self.length, self.bytes_read.clone());
        move || length.map(|length| bytes_read.load(Ordering::Relaxed) as f64 / length.max(1) as f64)
    }

    /// Why the lines ended early, if they did.
    pub(super) fn failure(&self) -> Option<String> {
        self.error.as_ref().map(|error| format!("cannot read {}: {error}", self.name))
    }
}
