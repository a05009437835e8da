//! A snapshot of what the watched files say at one moment.

use std::{ops::RangeInclusive, sync::Arc, time::Duration};

use crate::{
    arith::Prime,
    cluster::shard::{Cuts, Shard, ShardList},
    method::{ClassNumber, Estimate, Span, Tally, TrendPoint},
    run::{Progress, Recent},
};

pub(crate) struct Snapshot {
    /// `None` while there is no checkpoint or result to read.
    pub count: Option<WatchedCount>,
    /// The files that are left out, each with the reason.
    pub problems: Vec<String>,
}

/// What is happening to a stretch of the range.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Activity {
    Done,
    Running,
    Stalled,
    NotBegun,
}

/// A part of the range with one activity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stretch {
    pub span: Span,
    pub activity: Activity,
}

/// The totals of all files, with overlaps counted once.
pub(crate) struct WatchedCount {
    pub p: Prime,
    /// The share of all discriminants that is counted.
    pub share: f64,
    pub discriminants: u64,
    pub s: u64,
    pub t: u64,
    /// The counts by genus type. They cover only the parts that have a checkpoint, as a result
    /// holds only s and t.
    pub by_genus: Tally,
    pub estimate: Option<Estimate>,
    /// h, or why it failed its check. `None` until everything is counted.
    pub answer: Option<Result<ClassNumber, String>>,
    /// Discriminants a second, of all runs together.
    pub rate: Option<f64>,
    pub remaining: Option<Duration>,
    /// What is happening to each part of the range, in order.
    pub stretches: Vec<Stretch>,
    pub(super) cuts: Arc<Cuts>,
    /// Into how many shards the range is cut, if the files tell. Otherwise the three lists below
    /// are empty.
    pub shards: Option<u64>,
    pub running: ShardList,
    pub stalled: ShardList,
    pub missing: ShardList,
    /// The estimate against the share.
    pub trend: Vec<TrendPoint>,
    /// `None` unless the files are checkpoints of whole runs.
    pub whole: Option<WholeRun>,
}

/// How far some adjacent shards have come together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ShardProgress {
    /// The share of their discriminants that is counted.
    pub share: f64,
    /// The most urgent of their activities, so that one stalled shard in a thousand is seen.
    pub activity: Activity,
}

impl WatchedCount {
    /// The progress of these `shards` together. If the files do not tell the number of shards,
    /// shard 1 is the whole range.
    pub fn progress_of(&self, shards: RangeInclusive<u64>) -> ShardProgress {
        let span_of = |index| {
            self.cuts.span(Shard {
                index,
                count: self.shards.unwrap_or(1),
            })
        };
        let whole = Span {
            after: span_of(*shards.start()).after,
            last: span_of(*shards.end()).last,
        };
        let first = self
            .stretches
            .partition_point(|stretch| stretch.span.last <= whole.after);
        let stretches = self.stretches[first..]
            .iter()
            .take_while(|stretch| stretch.span.after < whole.last);
        let mut done = 0;
        let mut seen = Vec::new();
        for &Stretch { span, activity } in stretches {
            let length = Span {
                after: span.after.max(whole.after),
                last: span.last.min(whole.last),
            }
            .len();
            if activity == Activity::Done {
                done += length;
            } else if length > 0 {
                seen.push(activity);
            }
        }
        let by_urgency = [Activity::Stalled, Activity::Running, Activity::NotBegun];
        match by_urgency
            .into_iter()
            .find(|activity| seen.contains(activity))
        {
            Some(activity) => ShardProgress {
                share: done as f64 / whole.len() as f64,
                activity,
            },
            None => ShardProgress {
                share: 1.0,
                activity: Activity::Done,
            },
        }
    }

    /// The parts of the range that are still to be counted.
    pub(super) fn ahead(&self) -> Vec<Span> {
        let stretches = self.stretches.iter();
        stretches
            .filter(|stretch| stretch.activity != Activity::Done)
            .map(|stretch| stretch.span)
            .collect()
    }

    pub fn has(&self, activity: Activity) -> bool {
        self.stretches
            .iter()
            .any(|stretch| stretch.activity == activity)
    }

    pub fn result(&self) -> Option<ClassNumber> {
        self.answer.clone()?.ok()
    }
}

/// A whole run, as its own dashboard would show it.
pub(crate) struct WholeRun {
    pub progress: Progress,
    pub recent: Recent,
}
