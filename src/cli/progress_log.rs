//! `--progress`: a plain line on stderr at an interval, for the log of a batch job.

use std::{
    sync::{Mutex, PoisonError},
    time::{Duration, Instant},
};

use super::messages::say;
use crate::{
    figure::{
        formula::to_ascii,
        phrases::{Band, Precision, fine_percentage, time_left},
    },
    method::{Estimate, Span},
    run::Progress,
};

/// One log serves a whole command, so that the interval also holds from one prime to the next.
pub(super) struct ProgressLog {
    interval: Duration,
    last_line: Mutex<Instant>,
}

impl ProgressLog {
    pub fn new(interval: Duration) -> Self {
        Self {
            interval,
            last_line: Mutex::new(Instant::now()),
        }
    }

    pub fn write_if_due(&self, line: impl FnOnce() -> String) {
        let mut last_line = self
            .last_line
            .lock()
            .unwrap_or_else(PoisonError::into_inner);
        let waited = last_line.elapsed();
        if waited >= self.interval {
            // The lines keep their beat, but do not make up for a time when the process was
            // stopped.
            *last_line += if waited / 2 < self.interval {
                self.interval
            } else {
                waited
            };
            say(to_ascii(&line()));
        }
    }
}

/// One line of the log: "3.41% counted, h is about 792,770,000,000 +/- 15,000,000 (heuristic), 1h
/// 32m left".
pub(super) fn describe(progress: &Progress) -> String {
    let mut parts = vec![format!(
        "{} counted",
        fine_percentage(progress.p, progress.share())
    )];
    // A shard has an estimate too, from its own part of the range.
    let counted = Span {
        after: progress.start,
        last: progress.position,
    };
    if let Some(estimate) =
        Estimate::of_union(progress.p, [counted], progress.total.supersingular())
    {
        let Band { h, margin, .. } = Precision::Rounded.band(estimate);
        parts.push(format!("h is about {h} +/- {margin} (heuristic)"));
    }
    if let Some(remaining) = progress.remaining {
        parts.push(format!("{} left", time_left(remaining)));
    }
    parts.join(", ")
}
