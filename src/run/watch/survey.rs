//! What the watched files say at one moment.

use std::{ops::RangeInclusive, sync::Arc, time::Duration};

use crate::{
    arith::Prime,
    method::{ClassNumber, Estimate, Span, Tally, picture::Picture},
    run::{
        Progress, Recent,
        shard::{Cuts, Shard},
    },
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
    pub(super) cuts: Arc<Cuts>,
    /// Into how many shards it is cut, if the files tell. The next three are numbers of those, such as `2,4-6`.
    pub shards: Option<u64>,
    pub running: String,
    pub stalled: String,
    pub missing: String,
    /// The estimate against the share.
    pub trend: Vec<(f64, Estimate)>,
    /// If the files are checkpoints of whole runs.
    pub whole: Option<Whole>,
}

/// How far some adjacent shards have come together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ShardProgress {
    /// Of their discriminants.
    pub share: f64,
    /// What most needs to be known, so that one stalled shard in a thousand is seen.
    pub activity: Activity,
}

impl Count {
    /// If the files do not tell the number of shards, shard 1 is the whole range.
    pub fn progress_of(&self, shards: RangeInclusive<u64>) -> ShardProgress {
        let span_of = |index| self.cuts.span(Shard { index, count: self.shards.unwrap_or(1) });
        let whole = Span { after: span_of(*shards.start()).after, last: span_of(*shards.end()).last };
        let first = self.map.partition_point(|(span, _)| span.last <= whole.after);
        let stretches = self.map[first..].iter().take_while(|(span, _)| span.after < whole.last);
        let (mut done, mut seen) = (0, Vec::new());
        for &(span, activity) in stretches {
            let length = Span { after: span.after.max(whole.after), last: span.last.min(whole.last) }.len();
            if activity == Activity::Done {
                done += length;
            } else if length > 0 {
                seen.push(activity);
            }
        }
        let by_urgency = [Activity::Stalled, Activity::Running, Activity::NotBegun];
        match by_urgency.into_iter().find(|activity| seen.contains(activity)) {
            Some(activity) => ShardProgress { share: done as f64 / whole.len() as f64, activity },
            None => ShardProgress { share: 1.0, activity: Activity::Done },
        }
    }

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
