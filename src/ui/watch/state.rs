//! The state of `classwatch watch`, which has no run of its own.

use std::{path::PathBuf, time::Instant};

use crossbeam_channel::Receiver;

use crate::{
    cluster::watch::{self, Snapshot},
    run::RunError,
    ui::app::{App, BELL_AFTER, Ending, Source},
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
}

impl App {
    pub fn snapshot(&self) -> Option<&Snapshot> {
        if let Source::Watch(watching) = &self.source {
            watching.snapshot.as_ref()
        } else {
            None
        }
    }

    /// Takes in the latest snapshot. Returns whether there was a new one.
    pub fn take_snapshot(&mut self) -> bool {
        let Source::Watch(watching) = &mut self.source else {
            return false;
        };
        let Ok(snapshot) = watching.snapshots.try_recv() else {
            return false;
        };
        // Only what the files say at the end is left in the terminal.
        self.answers.clear();
        match snapshot
            .count
            .as_ref()
            .and_then(|count| count.answer.clone())
        {
            Some(Ok(answer)) => {
                self.answers.push(answer);
                self.is_bell_due |= watching
                    .awaited_since
                    .take()
                    .is_some_and(|since| since.elapsed() > BELL_AFTER);
            }
            Some(Err(failure)) => self.ending = Some(Ending::Failed(failure)),
            None if snapshot.count.is_some() => {
                watching.awaited_since.get_or_insert_with(Instant::now);
            }
            None => {}
        }
        watching.snapshot = Some(snapshot);
        true
    }

    /// The warnings that stand at the foot of the screen until their cause is put right.
    pub fn warnings(&self) -> Vec<String> {
        let unsaved = self
            .live()
            .and_then(|live| live.warning.as_ref())
            .map(|reason| format!("Not saving: {reason}"));
        unsaved
            .into_iter()
            .chain(
                self.snapshot()
                    .iter()
                    .flat_map(|snapshot| snapshot.problems.clone()),
            )
            .collect()
    }
}
