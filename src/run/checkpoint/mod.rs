//! Saving a run so that it can go on later: when to save, and what to do when that fails.

mod file;
mod format;
mod lock;
pub(crate) mod replace;

use std::{
    path::{Path, PathBuf},
    time::{Duration, Instant},
};

use self::{file::LockedFile, format::Refusal};
pub(crate) use self::{
    file::MAX_FILE_SIZE,
    format::{Stored, is_start_of_checkpoint, read},
};
use super::milestones::Record;
use crate::{arith::Prime, method::Span};

/// Saves begin this close together, so that even a run killed early has got somewhere, and double
/// from there.
const FIRST_INTERVAL: Duration = Duration::from_millis(50);
const LONGEST_INTERVAL: Duration = Duration::from_secs(3);

/// A run shorter than this is not worth a file that nobody asked for.
const AUTOMATIC_AFTER: Duration = Duration::from_secs(10);

/// Why a checkpoint cannot be used. The file is left as it was.
#[derive(Debug, thiserror::Error)]
#[error("checkpoint {}: {cause}", .path.display())]
pub(crate) struct CheckpointError {
    path: PathBuf,
    cause: Cause,
}

#[derive(Debug, thiserror::Error)]
enum Cause {
    #[error("{0}; it was left untouched")]
    Refused(#[from] Refusal),
    #[error("another run is using it; `classwatch watch` on this file follows that run")]
    InUse,
    #[error("cannot read it: {0}")]
    Unreadable(std::io::Error),
    #[error("cannot write it: {0}")]
    Unwritable(std::io::Error),
}

/// Who wanted the checkpoint.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// The user named the file. It is written at once, and kept when the run is finished.
    Requested,
    /// Nobody asked. It is written only for a long run, and removed when that is finished.
    Automatic,
}

/// The checkpoint of one run.
#[derive(Debug)]
pub(crate) struct Checkpoint {
    path: PathBuf,
    p: Prime,
    origin: Origin,
    file: Option<LockedFile>,
    /// What the file held when it was opened, until the run takes it.
    stored: Option<Record>,
    saved_position: u64,
    interval: Duration,
    last_attempt: Instant,
    failure: Option<String>,
}

impl Checkpoint {
    /// Opens or creates the checkpoint of the run over `span` for `p`.
    pub fn open(
        path: &Path,
        p: Prime,
        span: Span,
        origin: Origin,
    ) -> Result<Self, CheckpointError> {
        let mut checkpoint = Self {
            path: path.to_owned(),
            p,
            origin,
            file: None,
            stored: None,
            saved_position: span.after,
            interval: FIRST_INTERVAL,
            last_attempt: Instant::now(),
            failure: None,
        };
        checkpoint.begin(span).map_err(|cause| CheckpointError {
            path: path.to_owned(),
            cause,
        })?;
        Ok(checkpoint)
    }

    /// Reads the file if there is one, and creates it if the user has named it.
    fn begin(&mut self, span: Span) -> Result<(), Cause> {
        if self.origin == Origin::Requested || self.path.exists() {
            self.stored = self.claim(span)?;
        }
        // Writing now reports a bad path before any work is done.
        if let Some(file) = &self.file
            && self.stored.is_none()
        {
            file.replace(&format::encode(self.p, &Record::new(span)))?;
        }
        Ok(())
    }

    /// Locks the file and reads what it holds.
    fn claim(&mut self, span: Span) -> Result<Option<Record>, Cause> {
        if self.origin == Origin::Automatic
            && let Some(folder) = self.path.parent()
        {
            std::fs::create_dir_all(folder).map_err(Cause::Unwritable)?;
        }
        let file = LockedFile::lock(&self.path)?;
        let stored = file
            .read()?
            .map(|bytes| format::decode(&bytes, self.p, span))
            .transpose()?;
        self.saved_position = stored
            .as_ref()
            .map_or(span.after, |record| record.furthest.position);
        self.file = Some(file);
        Ok(stored)
    }

    /// The position that the run goes on from, if the file held any progress.
    pub fn resumes_from(&self) -> Option<u64> {
        self.stored
            .as_ref()
            .filter(|record| record.furthest.position > record.span.after)
            .map(|record| record.furthest.position)
    }

    /// A warning for the user, if the file system has no locks.
    pub fn lock_warning(&self) -> Option<String> {
        let reason = self.file.as_ref()?.lock.failure.as_ref()?;
        Some(format!(
            "checkpoint {}: cannot lock it ({reason}); going on without, so start no second run on it",
            self.path.display()
        ))
    }

    pub(super) fn take_record(&mut self) -> Option<Record> {
        self.stored.take()
    }

    /// Whether `record` holds work that belongs in the file and is not there yet.
    pub(super) fn has_unsaved_work(&self, record: &Record) -> bool {
        let is_wanted =
            self.file.is_some() || record.elapsed >= AUTOMATIC_AFTER && !record.is_complete();
        is_wanted && record.furthest.position > self.saved_position
    }

    /// Saves if it is time to. Returns the outcome when it differs from the previous one.
    pub(super) fn save_if_due(&mut self, record: &Record) -> Option<Result<(), String>> {
        let is_last_save = record.is_complete() && self.failure.is_none();
        if !self.has_unsaved_work(record)
            || !is_last_save && self.last_attempt.elapsed() < self.interval
        {
            return None;
        }
        self.last_attempt = Instant::now();
        self.interval = (2 * self.interval).min(LONGEST_INTERVAL);
        let outcome = self.save(record);
        let previous = std::mem::replace(&mut self.failure, outcome.clone().err());
        (previous != self.failure).then_some(outcome)
    }

    /// Saves one last time. Returns why that failed, if it did.
    pub(super) fn close(mut self, record: &Record) -> Option<String> {
        if self.has_unsaved_work(record) {
            self.save(record).err()
        } else {
            None
        }
    }

    fn save(&mut self, record: &Record) -> Result<(), String> {
        self.write(record).map_err(|cause| {
            CheckpointError {
                path: self.path.clone(),
                cause,
            }
            .to_string()
        })
    }

    fn write(&mut self, record: &Record) -> Result<(), Cause> {
        if self.file.is_none() {
            self.claim(record.span)?;
        }
        // Another run may have left a file that is further on than this one.
        if let Some(file) = &self.file
            && self.has_unsaved_work(record)
        {
            if self.origin == Origin::Automatic && record.is_complete() {
                file.remove()?;
                self.file = None;
            } else {
                file.replace(&format::encode(self.p, record))?;
            }
            self.saved_position = record.furthest.position;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests;
