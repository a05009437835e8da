//! The state of `classwatch watch`, which has no run of its own.

use std::{path::PathBuf, time::Instant};

use crossbeam_channel::Receiver;

use crate::{
    cluster::watch::{self, Snapshot},
    run::RunError,
    ui::live_run::Update,
};

pub(in crate::ui) struct Watching {
    /// The latest snapshot of the files.
    pub snapshot: Option<Snapshot>,
    /// Since when an unfinished count has been on screen.
    pub awaited_since: Option<Instant>,
    pub snapshots: Receiver<Snapshot>,
}

impl Watching {
    pub fn start(paths: Vec<PathBuf>) -> Result<Self, RunError> {
        Ok(Self {
            snapshot: None,
            awaited_since: None,
            snapshots: watch::follow(paths)?,
        })
    }

    /// Takes in the latest snapshot, if there is a new one.
    pub fn take_update(&mut self) -> Option<Update> {
        let snapshot = self.snapshot.insert(self.snapshots.try_recv().ok()?);
        let answer = snapshot
            .count
            .as_ref()
            .and_then(|count| count.answer.clone());
        let mut finished_in = None;
        if let Some(Ok(_)) = answer {
            finished_in = self.awaited_since.take().map(|since| since.elapsed());
        } else if snapshot.count.is_some() {
            self.awaited_since.get_or_insert_with(Instant::now);
        }
        Some(Update {
            answer,
            finished_in,
            ..Update::default()
        })
    }
}
