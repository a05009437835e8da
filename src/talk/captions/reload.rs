//! Following the speaker's file while the talk runs.
//!
//! The file is read again and again by its name, which works however an editor saves it and on any
//! file system.

use std::{
    fs::File,
    path::{Path, PathBuf},
    time::Duration,
};

use crossbeam_channel::{Receiver, RecvTimeoutError, Sender, bounded};
use serde::{Deserialize, Serialize};

use super::Captions;
use crate::{
    files::words::{decode_words, read_bytes},
    quote::printable,
    run::{RunError, spawn},
};

/// A change counts once two readings this far apart agree, as an editor may be half way through
/// saving it.
const INTERVAL: Duration = Duration::from_millis(200);

pub(crate) struct Reloads {
    /// What the file says: once at first, as it may have changed since it was read, and then after
    /// each change.
    pub receiver: Receiver<Result<Captions, Mistake>>,
    /// Dropping this ends the thread.
    _stop: Sender<()>,
}

/// What is wrong with the file, in wordings from long to short.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Mistake(pub Vec<String>);

impl Reloads {
    pub fn start(path: PathBuf) -> Result<Self, RunError> {
        let (sender, receiver) = bounded(1);
        let (stop, stopped) = bounded(0);
        spawn("captions", move || {
            let mut previous = None;
            let mut is_sent = false;
            while stopped.recv_timeout(INTERVAL) == Err(RecvTimeoutError::Timeout) {
                let reading = File::open(&path)
                    .map_err(|error| error.to_string())
                    .and_then(read_bytes);
                if previous.as_ref() != Some(&reading) {
                    previous = Some(reading);
                    is_sent = false;
                } else if !is_sent {
                    is_sent = sender.send(captions(&path, reading)).is_ok();
                }
            }
        })?;
        Ok(Self {
            receiver,
            _stop: stop,
        })
    }
}

fn captions(path: &Path, reading: Result<Vec<u8>, String>) -> Result<Captions, Mistake> {
    let name = printable(&path.file_name().unwrap_or_default().to_string_lossy());
    let text = reading
        .and_then(|bytes| decode_words(&bytes))
        .map_err(|reason| {
            let beginnings = [format!("cannot read {name}"), "cannot read the file".into()];
            Mistake::new(&beginnings, &reason)
        })?;
    Captions::with(&text).map_err(|error| {
        let line = format!("line {}", error.line);
        Mistake::new(&[format!("{name}, {line}"), line], &error.reason)
    })
}

impl Mistake {
    /// Its wordings have each of `beginnings`, and lose the clauses of `reason` from the end.
    pub fn new(beginnings: &[String], reason: &str) -> Self {
        let marks = reason.rmatch_indices([';', ',']).map(|(at, _)| at);
        let mut wordings = Vec::new();
        for end in [reason.len()].into_iter().chain(marks) {
            for beginning in beginnings {
                wordings.push(format!("{beginning}: {}", &reason[..end]));
            }
        }
        Self(wordings)
    }
}
