//! What the watched files say at one moment.

use std::{sync::Arc, time::Duration};

use crate::{
    arith::Prime,
    method::{ClassNumber, Estimate, Span, Tally, picture::Picture},
    run::{Progress, Recent},
};

pub(crate) struct Survey {
    /// `None` while there is no checkpoint or result to read.
    pub count: Option<Count>,
    /// The files that are left out, each with the reason.
    pub problems: Vec<String>,
}

/// What is happening to a stretch of the range. Where two apply, the earlier holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Activity {
    Done,
    Running,
    Stalled,
    NotBegun,
}

/// The totals of all files, with overlaps counted once.
pub(crate) struct Count {
    pub p: Prime,
    /// Of the discriminants.
    pub share: f64,
    pub s: u64,
    pub t: u64,
    /// Of the parts that have a checkpoint, as a result holds only s and t.
    pub by_genus: Tally,
    pub estimate: Option<Estimate>,
    /// Once everything is in: h, or why it failed its check.
    pub answer: Option<Result<ClassNumber, String>>,
    /// Discriminants a second, of all runs together.
    pub rate: Option<f64>,
    pub remaining: Option<Duration>,
    /// The whole range, in order.
    pub map: Vec<(Span, Activity)>,
    /// Into how many shards it is cut, if the files tell. The next three are numbers of those, as `sbatch --array` takes them.
    pub shards: Option<u64>,
    pub running: String,
    pub stalled: String,
    pub missing: String,
    /// The estimate against the share.
    pub trend: Vec<(f64, Estimate)>,
    /// If the files are checkpoints of whole runs.
    pub whole: Option<Whole>,
}

impl Count {
    pub fn has(&self, activity: Activity) -> bool {
        self.map.iter().any(|&(_, other)| other == activity)
    }

    pub fn result(&self) -> Option<ClassNumber> {
        self.answer.clone()?.ok()
    }
}

/// A whole run, as its own dashboard would show it.
pub(crate) struct Whole {
    pub progress: Progress,
    pub recent: Recent,
    pub picture: Arc<Picture>,
}
