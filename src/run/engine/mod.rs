//! The loop of the run's own thread. It does not wait for the reader of its events, and counts only
//! small amounts itself, so it is quick to answer a command. It does wait for the disk while it
//! saves a checkpoint.

mod commands;
mod counting;
mod reporting;

use std::{
    sync::Arc,
    time::{Duration, Instant},
};

use crossbeam_channel::{Receiver, Select, Sender, TryRecvError};

use super::{
    Command, Event, EventKind, RunError, RunOptions, Sample, fault_point,
    milestones::{Milestone, Record},
    outbox::Outbox,
    pace::Throttle,
    speedometer::Speedometer,
    workers::Workers,
};
use crate::{
    method::{ClassNumber, Span},
    sieve::{CostModel, Scratch, Sieve},
};

/// A longer gap between two turns of the loop is a suspended process, not time spent counting.
const LONGEST_TURN: Duration = Duration::from_secs(1);

/// Where the run is heading, and how. Each variant holds the position at which it stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Motion {
    Still,
    Playing(u64),
    Stepping(u64),
    Seeking(u64),
}

pub(super) struct Engine {
    options: RunOptions,
    sieve: Arc<Sieve>,
    scratch: Scratch,
    workers: Workers,

    /// Where the run stands.
    here: Milestone,
    record: Record,
    answer: Option<ClassNumber>,
    motion: Motion,
    commands_handled: u64,
    throttle: Throttle,
    elapsed: Duration,
    last_turn: Instant,
    speedometer: Speedometer,

    events: Sender<Event>,
    outbox: Outbox,
    /// The chart as last sent; events share it.
    history: Arc<[Sample]>,
}

impl Engine {
    /// Serves commands until the run is cancelled or fails. Returns why its last save failed, if it
    /// did.
    pub fn run(
        mut options: RunOptions,
        commands: Receiver<Command>,
        events: Sender<Event>,
    ) -> Option<String> {
        let stored = options
            .checkpoint
            .as_mut()
            .and_then(|checkpoint| checkpoint.take_record());
        let mut engine = Self::new(
            stored.unwrap_or_else(|| Record::new(options.span)),
            options,
            events,
        );
        let outcome = engine.serve(&commands);
        engine.workers.abandon();
        let save_failure = engine
            .options
            .checkpoint
            .take()
            .and_then(|checkpoint| checkpoint.close(&engine.record));
        if let Err(error) = outcome {
            engine.outbox.post(EventKind::Failed(error));
            engine.deliver_last_events(&commands);
        }
        save_failure
    }

    fn new(record: Record, options: RunOptions, events: Sender<Event>) -> Self {
        let sieve = Arc::new(Sieve::new(options.p));
        let here = record.furthest.clone();
        let ahead = Span {
            after: here.position,
            last: options.span.last,
        };
        Self {
            scratch: Scratch::default(),
            workers: Workers::new(options.threads),
            motion: if options.paused && ahead.len() > 0 {
                Motion::Still
            } else {
                Motion::Playing(ahead.last)
            },
            throttle: Throttle::new(options.pace, ahead.len()),
            elapsed: record.elapsed,
            last_turn: Instant::now(),
            speedometer: Speedometer::new(CostModel::new(&sieve, options.detail)),
            answer: None,
            commands_handled: 0,
            outbox: Outbox::new(),
            history: Arc::new([]),
            events,
            here,
            record,
            sieve,
            options,
        }
    }

    fn serve(&mut self, commands: &Receiver<Command>) -> Result<(), RunError> {
        loop {
            fault_point("run");
            self.keep_time();
            self.send_due_events();
            let has_more_at_once = self.count()?;
            self.save_if_due();
            self.send_due_events();
            if !has_more_at_once {
                self.wait(commands);
            }
            self.keep_time();
            match commands.try_recv() {
                Ok(Command::Cancel) | Err(TryRecvError::Disconnected) => return Ok(()),
                Ok(command) => self.handle(command),
                Err(TryRecvError::Empty) => {}
            }
        }
    }

    fn keep_time(&mut self) {
        let now = Instant::now();
        let turn = (now - std::mem::replace(&mut self.last_turn, now)).min(LONGEST_TURN);
        if let Motion::Playing(_) | Motion::Seeking(_) = self.motion {
            self.elapsed += turn;
            self.throttle.earn(turn);
            self.speedometer.record(self.elapsed, &[self.counted()]);
        }
    }

    fn save_if_due(&mut self) {
        let Some(checkpoint) = &mut self.options.checkpoint else {
            return;
        };
        if let Some(outcome) = checkpoint.save_if_due(&self.record) {
            self.outbox.post(EventKind::SaveFailed(outcome.err()));
        }
    }

    /// Sleeps until there is something to do. A run that stands still and has saved uses no
    /// processor.
    fn wait(&self, commands: &Receiver<Command>) {
        let mut select = Select::new();
        select.recv(commands);
        select.recv(self.workers.outcomes());
        if self.outbox.is_due() || self.waits_for_reader() {
            select.send(&self.events);
        }
        let is_unsaved = self
            .options
            .checkpoint
            .as_ref()
            .is_some_and(|checkpoint| checkpoint.has_unsaved_work(&self.record));
        if self.motion != Motion::Still {
            let _ = select.ready_timeout(self.throttle.sleep_time());
        } else if is_unsaved {
            let _ = select.ready_timeout(LONGEST_TURN);
        } else {
            select.ready();
        }
    }

    /// Waits until the reader has taken the event that reports a failure, unless the run is
    /// cancelled first.
    fn deliver_last_events(&mut self, commands: &Receiver<Command>) {
        loop {
            self.send_due_events();
            let is_cancelled = matches!(
                commands.try_recv(),
                Ok(Command::Cancel) | Err(TryRecvError::Disconnected)
            );
            if self.outbox.is_empty() || is_cancelled {
                return;
            }
            let mut select = Select::new();
            select.recv(commands);
            select.send(&self.events);
            select.ready();
        }
    }

    /// The discriminants from the start of the run up to here.
    fn counted(&self) -> Span {
        Span {
            after: self.options.span.after,
            last: self.here.position,
        }
    }

    /// The discriminants from here up to `last`.
    fn ahead(&self, last: u64) -> Span {
        Span {
            after: self.here.position,
            last,
        }
    }
}
