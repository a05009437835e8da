//! What the dashboard knows of a count, whether that is one run or many shards.

use std::time::Duration;

use crate::{
    arith::Prime,
    figure::phrases::{NOT_COVERED, percentage},
    method::{ClassNumber, Estimate, Outcome, Tally, TrendPoint},
    run::Progress,
};

pub(in crate::ui) struct Count<'a> {
    pub p: Prime,
    pub is_moving: bool,
    pub discriminants: u64,
    pub s: u64,
    pub t: u64,
    /// The counts by genus type and μ. Those of shards may cover only some of the discriminants.
    pub details: &'a Tally,
    pub zone: Zone,
    /// The estimates so far, of which the last is the present one.
    pub trend: Vec<TrendPoint>,
    pub estimate: Option<Estimate>,
    pub answer: Option<ClassNumber>,
}

/// Where a count stands to the pairing zone, in which |D| > 2√p.
#[derive(Clone, Copy)]
pub(in crate::ui) enum Zone {
    /// It is still to come, after this wait if that is known.
    Ahead(Option<Duration>),
    Reached,
}

impl<'a> Count<'a> {
    pub fn of(progress: &'a Progress) -> Self {
        let total = &progress.total;
        let has_reached_zone = progress.is_in_pairing_zone() || progress.position == progress.end;
        Self {
            p: progress.p,
            is_moving: progress.is_moving(),
            discriminants: total.discriminants(),
            s: total.s(),
            t: total.t(),
            details: total,
            zone: if has_reached_zone {
                Zone::Reached
            } else {
                Zone::Ahead(progress.until_zone)
            },
            trend: progress.trend(),
            estimate: progress.estimate(),
            answer: progress.result(),
        }
    }

    /// Why there are no `details` to show, unless the count has simply not begun.
    pub fn why_no_details(&self) -> Option<&'static str> {
        if !self.p.is_covered() {
            Some(NOT_COVERED)
        } else if self.details.discriminants() == 0 && self.discriminants > 0 {
            Some("Only checkpoints have these counts; a result holds just s and t.")
        } else {
            None
        }
    }

    /// `title` with the share of the count that the `details` cover, if that is only a part.
    pub fn partial_title(&self, title: &str) -> Option<String> {
        let covered = self.details.discriminants();
        if covered == 0 || covered >= self.discriminants {
            return None;
        }
        let share = percentage(covered as f64 / self.discriminants as f64);
        Some(format!("{title}, for {share} of the count"))
    }

    /// How many of all the discriminants have this `outcome`, if that was kept.
    pub fn with_outcome(&self, outcome: Outcome) -> Option<u64> {
        let is_whole = self.details.discriminants() == self.discriminants;
        let is_kept = outcome == Outcome::Split || self.details.inert.is_some();
        (is_whole && is_kept).then(|| self.details.with_outcome(outcome))
    }
}
