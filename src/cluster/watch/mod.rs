//! Following checkpoints and shard results that other processes write. It only reads, and takes no
//! lock.

mod coverage;
mod files;
mod snapshot;
mod tracker;
mod trend;

use std::{
    collections::HashMap,
    path::PathBuf,
    time::{Duration, Instant},
};

use crossbeam_channel::{Receiver, bounded};

pub(crate) use self::snapshot::{Activity, ShardProgress, Snapshot, WatchedCount, WholeRun};
use self::{
    files::{Files, Part, Scan},
    tracker::Tracker,
};
use crate::{
    arith::Prime,
    run::{RunError, spawn},
};

const INTERVAL: Duration = Duration::from_secs(1);

/// Sends a snapshot of `paths` every second, until the receiver is dropped.
pub(crate) fn follow(paths: Vec<PathBuf>) -> Result<Receiver<Snapshot>, RunError> {
    let (sender, snapshots) = bounded(1);
    let mut watcher = Watcher::new(paths);
    spawn("watcher", move || {
        while sender.send(watcher.snapshot(Instant::now())).is_ok() {
            std::thread::sleep(INTERVAL);
        }
    })?;
    Ok(snapshots)
}

pub(crate) struct Watcher {
    files: Files,
    tracker: Option<Tracker>,
}

impl Watcher {
    pub fn new(paths: Vec<PathBuf>) -> Self {
        Self {
            files: Files::new(paths),
            tracker: None,
        }
    }

    /// What the files say at the time `now`, by this machine's clock. Their own times are never
    /// compared with it.
    pub fn snapshot(&mut self, now: Instant) -> Snapshot {
        let Scan {
            parts,
            mut problems,
        } = self.files.scan();
        let mut votes: HashMap<Prime, usize> = HashMap::new();
        for part in &parts {
            *votes.entry(part.p).or_default() += 1;
        }
        // The prime is that of most files, and then stays for as long as it has any.
        let kept = self
            .tracker
            .as_ref()
            .map(|tracker| tracker.p)
            .filter(|p| votes.contains_key(p));
        let Some(p) = kept.or(votes
            .into_iter()
            .max_by_key(|&(p, count)| (count, p))
            .map(|(p, _)| p))
        else {
            return Snapshot {
                count: None,
                problems,
            };
        };
        let tracker = self
            .tracker
            .take()
            .filter(|tracker| tracker.p == p)
            .unwrap_or_else(|| Tracker::new(p, now));
        let (parts, others): (Vec<&Part>, Vec<&Part>) =
            parts.into_iter().partition(|part| part.p == p);
        problems.extend(
            others
                .iter()
                .map(|part| format!("{}: it is for another prime, p = {}", part.name, part.p)),
        );
        problems.extend(coverage::disagreements(&parts));
        problems.dedup();
        Snapshot {
            count: Some(self.tracker.insert(tracker).count(&parts, now)),
            problems,
        }
    }
}

#[cfg(test)]
pub(crate) mod tests;
