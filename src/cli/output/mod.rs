//! Results on stdout, as text, JSON or CSV.

mod destination;
mod format;
mod records;

use std::{
    io::Write,
    time::{Duration, Instant},
};

pub(super) use self::{
    destination::{Destination, Subject},
    format::{Format, Record},
    records::{Answer, JInvariant, OnlyH, TraceLine},
};
use super::{failure::Failure, progress_bar::ProgressBar};

const FLUSH_BYTES: usize = 1 << 15;
const FLUSH_INTERVAL: Duration = Duration::from_millis(100);

/// The writer of results. It writes whole lines only, so that an interrupted program leaves no half
/// of a number behind.
pub(super) struct Output {
    format: Format,
    pending: Vec<u8>,
    has_header: bool,
    last_flush: Instant,
    bar: Option<ProgressBar>,
}

impl Output {
    pub fn new(format: Format) -> Self {
        Self {
            format,
            pending: Vec::new(),
            has_header: false,
            last_flush: Instant::now(),
            bar: None,
        }
    }

    /// Keeps the lines clear of `bar`, which may be on the same terminal.
    pub fn above(self, bar: &ProgressBar) -> Self {
        Self {
            bar: Some(bar.clone()),
            ..self
        }
    }

    /// Writes the format's header if it has one, so that it is there even if no record follows.
    pub fn begin<R: Record>(&mut self) {
        if !self.has_header {
            self.format.append_header::<R>(&mut self.pending);
            self.has_header = true;
        }
    }

    pub fn write<R: Record>(&mut self, record: &R) -> Result<(), Failure> {
        self.begin::<R>();
        self.format.append::<R>([record], &mut self.pending);
        self.flush_if_due()
    }

    /// Writes whole lines that `Format::append` has made.
    pub fn write_lines(&mut self, lines: &[u8]) -> Result<(), Failure> {
        self.pending.extend_from_slice(lines);
        self.flush_if_due()
    }

    pub fn flush_if_due(&mut self) -> Result<(), Failure> {
        let is_due =
            self.pending.len() >= FLUSH_BYTES || self.last_flush.elapsed() >= FLUSH_INTERVAL;
        if is_due { self.flush() } else { Ok(()) }
    }

    pub fn flush(&mut self) -> Result<(), Failure> {
        self.last_flush = Instant::now();
        let bytes = std::mem::take(&mut self.pending);
        match &self.bar {
            Some(bar) if !bytes.is_empty() => bar.suspend(|| print(&bytes)),
            _ => print(&bytes),
        }
    }
}

pub(super) fn print(bytes: &[u8]) -> Result<(), Failure> {
    let mut stdout = std::io::stdout().lock();
    stdout
        .write_all(bytes)
        .and_then(|()| stdout.flush())
        .map_err(Failure::of_output)
}
