//! The commands that a run takes, and the events that it sends.

use std::{sync::Arc, time::Duration};

use super::{Pace, Recent, Sample};
use crate::method::TrendPoint;
use crate::{
    arith::Prime,
    method::{Bounds, CheckError, ClassNumber, Estimate, Step, Tally},
};

/// An instruction to a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Command {
    /// Stops where it is. This also gives up a [`Command::Seek`].
    Pause,
    /// Goes on at the current pace.
    Resume,
    /// Goes on at the current pace, and pauses once this |D| is reached.
    PlayTo(u64),
    /// Takes one discriminant and pauses.
    Step,
    /// Undoes the latest discriminant and pauses.
    Back,
    /// Goes forward or back to a place as fast as it can, and pauses.
    Seek(Target),
    /// Changes the pace.
    SetPace(Pace),
    /// Goes to the next slower pace, down to one discriminant a second.
    Slower,
    /// Goes to the next faster pace, up to full speed.
    Faster,
    /// Counts again from the first discriminant, at the current pace.
    Restart,
    /// Ends the run.
    Cancel,
}

/// A place to seek.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// Just after all discriminants with |D| up to this. 0 is the start and `u64::MAX` the end.
    Position(u64),
    /// Just after the next split discriminant.
    NextSplit,
    /// Just after the next discriminant that has a pairing.
    NextPairing,
}

/// What a run is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum State {
    /// Counting at its pace.
    Running,
    /// Counting at full speed up to this |D|.
    Seeking(u64),
    /// Waiting for a command.
    Paused,
    /// At the end, waiting for a command.
    Finished,
}

/// Something that happened, and where the run stood afterwards.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Event {
    /// What happened.
    pub kind: EventKind,
    /// Where the run stood.
    pub progress: Progress,
    pub(super) receipt: Receipt,
}

/// What a run has made of its commands, by which their sender knows when they have taken effect.
#[derive(Clone, Copy, Debug)]
pub(super) struct Receipt {
    pub commands_handled: u64,
    /// Whether the run stands still and has nothing more to tell.
    pub is_at_rest: bool,
}

/// What happened.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum EventKind {
    /// One discriminant was taken. Sent when stepping and at up to 1000 discriminants a second.
    Step(Step),
    /// The discriminants since the previous event were taken, with this exact tally.
    Block(Box<Tally>, Recent),
    /// The run is at a new place, not by adding to the old one: at its start, or after a jump or a
    /// step back.
    Moved(Recent),
    /// The state or the pace changed.
    Status,
    /// A [`Command::Seek`] found no such place ahead, and the run paused where it was.
    NotFound(Target),
    /// A checkpoint could not be saved, for this reason; or, with `None`, saving works again.
    SaveFailed(Option<String>),
    /// The end was reached. There is an answer unless the run covers only part of the range.
    Finished(Option<ClassNumber>),
    /// The run cannot go on.
    Failed(RunError),
}

/// Where a run stands.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The prime.
    pub p: Prime,
    /// Every discriminant of the run with |D| up to this is counted.
    pub position: u64,
    /// The position at which the run ends.
    pub end: u64,
    /// The totals so far.
    pub total: Tally,
    /// What the run is doing.
    pub state: State,
    /// The pace it goes at when it is running.
    pub pace: Pace,
    /// The time spent counting, pauses left out.
    pub elapsed: Duration,
    /// Discriminants a second, lately.
    pub rate: Option<f64>,
    /// The expected time to the end. It allows for the dearer pairing zone.
    pub remaining: Option<Duration>,
    /// The answer. It is known once the end has been reached, so that no event says `Finished`
    /// without it.
    pub(crate) answer: Option<ClassNumber>,
    /// The expected time until the pairing zone, where |D| > 2√p.
    pub(crate) until_zone: Option<Duration>,
    /// The position from which the totals count.
    pub(crate) start: u64,
    /// The count at fixed places up to `position`, for a chart.
    pub(crate) history: Arc<[Sample]>,
}

impl Progress {
    /// The share of the run's range of |D| that is counted, from 0 to 1.
    pub fn share(&self) -> f64 {
        if self.position >= self.end {
            1.0
        } else {
            (self.position - self.start) as f64 / (self.end - self.start) as f64
        }
    }

    /// What the count so far says about h. `None` before the first j-invariant, and if the run
    /// began part way.
    pub fn estimate(&self) -> Option<Estimate> {
        let began_part_way = self.start >= 3;
        if began_part_way {
            None
        } else {
            Estimate::new(self.p, self.position, self.total.supersingular())
        }
    }

    /// The totals at fixed places of the run, and now.
    pub(crate) fn samples(&self) -> impl Iterator<Item = Sample> {
        let now = Sample::new(self.position, &self.total);
        self.history.iter().copied().chain([now])
    }

    /// The estimate against the share of the run, at fixed places and now.
    pub(crate) fn trend(&self) -> Vec<TrendPoint> {
        let mut trend = Vec::new();
        for Sample {
            position, found, ..
        } in self.samples()
        {
            if let Some(estimate) = Estimate::new(self.p, position, found) {
                trend.push(TrendPoint {
                    share: position as f64 / self.end as f64,
                    estimate,
                });
            }
        }
        trend
    }

    /// Whether the run is on its way somewhere.
    pub(crate) fn is_moving(&self) -> bool {
        matches!(self.state, State::Running | State::Seeking(_))
    }

    /// Whether the run has come to the |D| > 2√p, which can have pairings.
    pub(crate) fn is_in_pairing_zone(&self) -> bool {
        self.position > Bounds::of(self.p).before_pairing_zone
    }

    /// The answer, while the run stands at its end.
    pub(crate) fn result(&self) -> Option<ClassNumber> {
        if self.state == State::Finished {
            self.answer
        } else {
            None
        }
    }
}

/// Why a count gave no answer.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RunError {
    /// The answer failed its independent check.
    #[error(transparent)]
    Check(#[from] CheckError),
    /// The system refused to start a thread, for this reason.
    #[error("cannot start a thread: {0}")]
    NoThread(String),
    /// A thread of the count panicked.
    #[error("a thread of the count died")]
    ThreadDied,
}
