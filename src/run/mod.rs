//! A count on background threads, steered by commands and reported through events.

pub(crate) mod checkpoint;
mod engine;
mod event;
mod fault;
mod follower;
mod milestones;
mod outbox;
mod pace;
mod recent;
mod speedometer;
mod workers;

use std::{
    num::NonZeroUsize,
    ops::RangeBounds,
    thread::{self, JoinHandle},
};

use crossbeam_channel::{Receiver, Sender, bounded};

use self::{checkpoint::Checkpoint, engine::Engine};
pub use self::{
    event::{Command, Event, EventKind, Progress, RunError, State, Target},
    pace::Pace,
    recent::Recent,
};
pub(crate) use self::{
    fault::fault_point, follower::Follower, milestones::Sample, speedometer::Speedometer,
};
use crate::{
    arith::Prime,
    method::{Bounds, CheckError, ClassNumber, Span},
    proof::{self, ClassGroup},
    sieve::{Detail, Scratch, Sieve},
};

const COMMAND_CAPACITY: usize = 256;
const EVENT_CAPACITY: usize = 128;

/// Below this many discriminants a count is over before threads would have started.
const THREADS_PAY_FROM: u64 = 1 << 18;

/// The class number of Q(√−p), by Algorithm 3 on every core.
///
/// ```
/// let answer = classwatch::class_number("10^11+283".parse()?)?;
/// assert_eq!(answer.h(), 88847);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn class_number(p: Prime) -> Result<ClassNumber, RunError> {
    if let Some(answer) = count_if_small(p, &mut Scratch::default()) {
        return answer;
    }
    let run = RunOptions::new(p).totals_only().start()?;
    match run.events().last().map(|event| event.kind) {
        Some(EventKind::Finished(Some(answer))) => Ok(answer),
        Some(EventKind::Failed(error)) => Err(error),
        _ => Err(RunError::ThreadDied),
    }
}

/// The class group of Q(√−p) with a proof of its order that rests on no conjecture, in
/// milliseconds.
///
/// Should that proof not close, Algorithm 3 counts the order, which takes as long as
/// [`class_number`].
///
/// ```
/// let group = classwatch::class_group("3299".parse()?)?;
/// assert_eq!((group.h(), group.cyclic_factors()), (27, vec![9, 3]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn class_group(p: Prime) -> Result<ClassGroup, RunError> {
    proof::prove(p).map_or_else(|| class_group_by_counting(p), Ok)
}

fn class_group_by_counting(p: Prime) -> Result<ClassGroup, RunError> {
    let h = class_number(p)?.h();
    Ok(proof::from_count(p, h).ok_or(CheckError::no_such_group(p, h))?)
}

/// The class number, counted on this thread, if that takes no more than a moment.
pub(crate) fn count_if_small(
    p: Prime,
    scratch: &mut Scratch,
) -> Option<Result<ClassNumber, RunError>> {
    let all = Bounds::of(p).all();
    (all.len() < THREADS_PAY_FROM).then(|| {
        let total = Sieve::new(p).tally(all, Detail::SplitOnly, scratch);
        Ok(ClassNumber::from_totals_in_batch(p, total.s(), total.t())?)
    })
}

/// One thread for each core that this process may use. Slurm does not always bind a task to its
/// cores, so its variable is read too.
pub(crate) fn default_threads() -> NonZeroUsize {
    let cores = thread::available_parallelism().unwrap_or(NonZeroUsize::MIN);
    std::env::var("SLURM_CPUS_PER_TASK")
        .ok()
        .and_then(|count| count.parse().ok())
        .map_or(cores, |count| cores.min(count))
}

/// How to start a [`Run`]. By default it goes through every discriminant at full speed on every
/// core.
#[derive(Debug)]
#[must_use]
pub struct RunOptions {
    p: Prime,
    span: Span,
    threads: NonZeroUsize,
    pace: Pace,
    paused: bool,
    every_step: bool,
    /// Whether to count all outcomes and to keep the history of the count.
    detail: Detail,
    with_recent: bool,
    checkpoint: Option<Checkpoint>,
}

impl RunOptions {
    /// The default options for `p`.
    pub fn new(p: Prime) -> Self {
        Self {
            p,
            span: Bounds::of(p).all(),
            threads: default_threads(),
            pace: Pace::Full,
            paused: false,
            every_step: false,
            detail: Detail::AllOutcomes,
            with_recent: true,
            checkpoint: None,
        }
    }

    /// Takes only the discriminants with |D| in `range`. A part of the range gives no class number.
    pub fn range(self, range: impl RangeBounds<u64>) -> Self {
        Self {
            span: Bounds::of(self.p).all().restricted_to(&range),
            ..self
        }
    }

    /// Sieves on this many threads.
    pub fn threads(self, threads: NonZeroUsize) -> Self {
        Self { threads, ..self }
    }

    /// Starts at this pace.
    pub fn pace(self, pace: Pace) -> Self {
        Self { pace, ..self }
    }

    /// Waits for a command before taking the first discriminant.
    pub fn paused(self) -> Self {
        Self {
            paused: true,
            ..self
        }
    }

    /// Sends [`EventKind::Step`] for every discriminant at any pace, and waits for the events to be
    /// read.
    pub fn every_step(self) -> Self {
        Self {
            every_step: true,
            ..self
        }
    }

    /// Does only what h needs, which is faster: skipped and inert are not told apart, and
    /// [`Recent`] is empty.
    pub fn totals_only(self) -> Self {
        Self {
            detail: Detail::SplitOnly,
            with_recent: false,
            ..self
        }
    }

    /// Goes on from `checkpoint`, which must be for the same prime and range, and saves to it.
    pub(crate) fn checkpoint(self, checkpoint: Checkpoint) -> Self {
        // The dashboard may be the one to resume a whole run, and it shows every count.
        let detail = if self.is_whole() {
            Detail::AllOutcomes
        } else {
            self.detail
        };
        Self {
            checkpoint: Some(checkpoint),
            detail,
            ..self
        }
    }

    pub(crate) fn span(&self) -> Span {
        self.span
    }

    fn is_whole(&self) -> bool {
        self.span.len() == Bounds::of(self.p).all().len()
    }

    /// Starts the run. Fails only if the system refuses a thread.
    pub fn start(self) -> Result<Run, RunError> {
        let (commands, command_receiver) = bounded(COMMAND_CAPACITY);
        let (event_sender, events) = bounded(EVENT_CAPACITY);
        let thread = spawn("run", move || {
            Engine::run(self, command_receiver, event_sender)
        })?;
        Ok(Run {
            commands,
            events,
            thread: Some(thread),
        })
    }
}

pub(crate) fn spawn<T: Send + 'static>(
    name: &str,
    work: impl FnOnce() -> T + Send + 'static,
) -> Result<JoinHandle<T>, RunError> {
    thread::Builder::new()
        .name(name.to_owned())
        .spawn(work)
        .map_err(|error| RunError::NoThread(error.to_string()))
}

/// A count in progress. Dropping it cancels it.
///
/// Any mix of commands, on any number of threads, ends on the same totals. A reader that falls
/// behind does not slow the run or grow a queue: what it missed comes as one larger block.
#[derive(Debug)]
pub struct Run {
    commands: Sender<Command>,
    events: Receiver<Event>,
    /// Ends with the reason why the last checkpoint could not be saved, if there is one.
    thread: Option<JoinHandle<Option<String>>>,
}

impl Run {
    /// Gives the run a command. It has no effect once the run is cancelled or has failed.
    pub fn send(&self, command: Command) {
        let _ = self.commands.send(command);
    }

    /// Waits for events, up to and including the next [`EventKind::Finished`] or
    /// [`EventKind::Failed`].
    ///
    /// A finished run still takes commands, and this may then be called again.
    pub fn events(&self) -> impl Iterator<Item = Event> + '_ {
        let mut is_over = false;
        std::iter::from_fn(move || {
            let event = if is_over {
                None
            } else {
                self.events.recv().ok()
            }?;
            is_over = matches!(event.kind, EventKind::Finished(_) | EventKind::Failed(_));
            Some(event)
        })
    }

    /// The next event, if one is waiting.
    pub fn try_event(&self) -> Option<Event> {
        self.events.try_recv().ok()
    }

    pub(crate) fn receiver(&self) -> &Receiver<Event> {
        &self.events
    }

    /// Cancels the run and waits for its last checkpoint. Returns why that could not be saved.
    pub(crate) fn stop(&mut self) -> Option<String> {
        self.send(Command::Cancel);
        self.thread.take()?.join().ok()?
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        self.stop();
    }
}

#[cfg(test)]
mod tests;
