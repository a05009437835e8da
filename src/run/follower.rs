//! A run as its events have described it, for whoever shows it.

use crossbeam_channel::Receiver;

use super::{
    Command, Event, EventKind, Progress, Recent, Run, RunError, RunOptions, event::Receipt,
};

pub(crate) struct Follower {
    pub progress: Progress,
    pub recent: Recent,
    run: Run,
    commands_sent: u64,
    receipt: Receipt,
}

impl Follower {
    /// Starts a run, and waits for its first event, which says where it begins.
    pub fn start(options: RunOptions) -> Result<Self, RunError> {
        let run = options.start()?;
        let first = run.events().next().ok_or(RunError::ThreadDied)?;
        let mut follower = Self {
            progress: first.progress.clone(),
            recent: Recent::default(),
            run,
            commands_sent: 0,
            receipt: first.receipt,
        };
        follower.accept(first)?;
        Ok(follower)
    }

    pub fn send(&mut self, command: Command) {
        self.commands_sent += 1;
        self.run.send(command);
    }

    /// The events that are still to be given to `accept`.
    pub fn events(&self) -> &Receiver<Event> {
        self.run.receiver()
    }

    /// Takes in `event`, and returns its kind if it tells of more than a movement.
    pub fn accept(&mut self, event: Event) -> Result<Option<EventKind>, RunError> {
        self.progress = event.progress;
        self.receipt = event.receipt;
        match event.kind {
            EventKind::Step(step) => self.recent.push(step),
            EventKind::Block(_, recent) | EventKind::Moved(recent) => self.recent = recent,
            EventKind::Failed(error) => return Err(error),
            notice => return Ok(Some(notice)),
        }
        Ok(None)
    }

    /// Whether `progress` shows the effect of every command so far.
    pub fn has_handled_all(&self) -> bool {
        self.receipt.commands_handled == self.commands_sent
    }

    /// Whether nothing will change until the next command.
    pub fn is_settled(&self) -> bool {
        self.has_handled_all() && self.receipt.is_at_rest
    }

    /// Cancels the run and waits for its last checkpoint. Returns why that could not be saved.
    pub fn stop(&mut self) -> Option<String> {
        self.run.stop()
    }
}
