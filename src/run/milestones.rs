//! The totals at fixed places of a run. They give its chart, the places to jump back to, and its
//! checkpoint.

use std::{sync::Arc, time::Duration};

use crate::method::{Discriminant, Span, Tally};

/// Milestones lie this many to each doubling of |D|, so a chart of any first part of the run is
/// full.
const PER_OCTAVE: u64 = 64;
/// Only this many last doublings have so many milestones. The earlier ones pass in a moment, and
/// get fewer.
const DENSE_OCTAVES: u32 = 10;
const PER_EARLY_OCTAVE: u64 = 16;

/// A point of the chart: s and s − t over all |D| ≤ `position`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sample {
    pub position: u64,
    pub s: u64,
    pub found: u64,
}

impl Sample {
    pub(super) fn new(position: u64, total: &Tally) -> Self {
        Self {
            position,
            s: total.s(),
            found: total.supersingular(),
        }
    }
}

/// The totals of a run up to `position`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Milestone {
    pub position: u64,
    pub total: Tally,
}

/// Everything a run has established. Going back takes nothing away from it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Record {
    pub span: Span,
    /// The milestones that were passed, in order. None is past `furthest`.
    pub milestones: Vec<Milestone>,
    pub furthest: Milestone,
    /// The time it took to reach `furthest`.
    pub elapsed: Duration,
}

impl Record {
    pub fn new(span: Span) -> Self {
        Self {
            span,
            milestones: Vec::new(),
            furthest: Self::origin(span),
            elapsed: Duration::ZERO,
        }
    }

    fn origin(span: Span) -> Milestone {
        Milestone {
            position: span.after,
            total: Tally::default(),
        }
    }

    /// The first place for a milestone past `position`. A block must end there at the latest.
    pub fn next_place(&self, position: u64) -> u64 {
        let octave = 1 << position.max(1).ilog2();
        let per_octave = if octave >= self.span.last >> DENSE_OCTAVES {
            PER_OCTAVE
        } else {
            PER_EARLY_OCTAVE
        };
        let spacing = (octave / per_octave).max(1);
        Discriminant::at_least((position / spacing + 1) * spacing)
            .abs()
            .min(self.span.last)
    }

    /// Notes that the run went from `previous` to `here`.
    pub fn reach(&mut self, previous: u64, here: &Milestone, elapsed: Duration) {
        if here.position > self.furthest.position {
            if here.position == self.next_place(previous) {
                self.milestones.push(here.clone());
            }
            self.furthest = here.clone();
            self.elapsed = elapsed;
        }
    }

    pub fn up_to(&self, position: u64) -> &[Milestone] {
        &self.milestones[..self
            .milestones
            .partition_point(|milestone| milestone.position <= position)]
    }

    /// The chart as far as `position`.
    pub fn samples_up_to(&self, position: u64) -> Arc<[Sample]> {
        self.up_to(position)
            .iter()
            .map(|milestone| Sample::new(milestone.position, &milestone.total))
            .collect()
    }

    /// The furthest known totals at or before `position`.
    pub fn nearest(&self, position: u64) -> Milestone {
        let furthest = Some(&self.furthest).filter(|furthest| furthest.position <= position);
        furthest
            .or(self.up_to(position).last())
            .cloned()
            .unwrap_or_else(|| Self::origin(self.span))
    }

    pub fn is_complete(&self) -> bool {
        self.furthest.position == self.span.last
    }
}
