//! Following checkpoints and shard results that other processes write. It only reads, and takes no lock.

mod cover;
mod files;
mod subject;
mod survey;

use std::{
    collections::HashMap,
    path::PathBuf,
    time::{Duration, Instant},
};

use crossbeam_channel::{Receiver, bounded};

pub(crate) use self::survey::{Activity, Count, ShardProgress, Survey};
use self::{
    files::{Files, Part},
    subject::Subject,
};
use super::{RunError, spawn};
use crate::arith::Prime;

const INTERVAL: Duration = Duration::from_secs(1);

/// Surveys `paths` every second until the receiver is dropped.
pub(crate) fn follow(paths: Vec<PathBuf>) -> Result<Receiver<Survey>, RunError> {
    let (sender, surveys) = bounded(1);
    let mut watcher = Watcher::new(paths);
    spawn("watcher", move || {
        while sender.send(watcher.survey(Instant::now())).is_ok() {
            std::thread::sleep(INTERVAL);
        }
    })?;
    Ok(surveys)
}

pub(crate) struct Watcher {
    files: Files,
    subject: Option<Subject>,
}

impl Watcher {
    pub fn new(paths: Vec<PathBuf>) -> Self {
        Self { files: Files::new(paths), subject: None }
    }

    /// What the files say at the time `now`, by this machine's clock. Their own times are never compared with it.
    pub fn survey(&mut self, now: Instant) -> Survey {
        let (parts, mut problems) = self.files.scan();
        let mut votes: HashMap<Prime, usize> = HashMap::new();
        parts.iter().for_each(|part| *votes.entry(part.p).or_default() += 1);
        // The prime is that of most files, and then stays for as long as it has any.
        let kept = self.subject.as_ref().map(|subject| subject.p).filter(|p| votes.contains_key(p));
        let Some(p) = kept.or(votes.into_iter().max_by_key(|&(p, count)| (count, p)).map(|(p, _)| p)) else {
            return Survey { count: None, problems };
        };
        let subject = self.subject.take().filter(|subject| subject.p == p).unwrap_or_else(|| Subject::new(p));
        let (parts, others): (Vec<&Part>, Vec<&Part>) = parts.into_iter().partition(|part| part.p == p);
        problems.extend(
            others.iter().map(|part| format!("{}: it is for another prime, p = {}", part.name, part.p)),
        );
        problems.extend(cover::disagreements(&parts));
        problems.dedup();
        Survey { count: Some(self.subject.insert(subject).count(&parts, now)), problems }
    }
}

#[cfg(test)]
pub(crate) mod tests;
