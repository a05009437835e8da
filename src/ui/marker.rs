//! The marker of the step view, which goes through Algorithm 3 a statement at a time.
//!
//! The run takes a whole discriminant at once. The marker says how much of the latest one is shown,
//! and moves the run when it crosses to another.

use std::collections::VecDeque;

use crate::{
    figure::listing::Statement,
    method::{Discriminant, Outcome, Step},
    run::{Command, Follower, Target},
};

/// What a key of the step view asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Move {
    NextLine,
    PreviousLine,
    NextD,
    PreviousD,
    NextSplit,
    NextPairing,
}

#[derive(Default)]
pub(super) struct Marker {
    rest: Rest,
    /// The moves that wait until the run has answered the one before. A move depends on where the
    /// run stands, and keys may come faster than its events.
    waiting: VecDeque<Move>,
}

/// Where the marker rests.
#[derive(Clone, Copy, Default)]
enum Rest {
    /// As far on as the run is, which at its end is line 6.
    #[default]
    WithRun,
    /// On the last statement for the run's discriminant, and so never on line 6.
    AfterD,
    /// On `statement` while the run is at `position`, and otherwise as `AfterD`.
    Within { position: u64, statement: Statement },
}

impl Marker {
    /// The statement that was taken last.
    pub fn statement(&self, run: &Follower) -> Statement {
        let is_finished = run.progress.result().is_some();
        match (run.recent.steps.last(), self.rest) {
            (None, _) | (_, Rest::WithRun) if is_finished => Statement::Answer,
            (None, _) => Statement::Start,
            (
                Some(step),
                Rest::Within {
                    position,
                    statement,
                },
            ) if position == step.d.abs() => statement,
            (Some(step), _) => Statement::last_for(step),
        }
    }

    /// The latest step, if not all of it is shown yet.
    pub fn unfinished<'a>(&self, run: &'a Follower) -> Option<&'a Step> {
        let step = run.recent.steps.last()?;
        (self.statement(run) < Statement::last_for(step)).then_some(step)
    }

    /// Shows all that the run has found.
    pub fn release(&mut self) {
        self.rest = Rest::WithRun;
    }

    /// Takes note of a `command` that the run is given by another key.
    pub fn follow(&mut self, command: Command) {
        match command {
            Command::SetPace(_) | Command::Slower | Command::Faster => return,
            Command::Pause | Command::Cancel => {}
            Command::Resume
            | Command::PlayTo(_)
            | Command::Restart
            | Command::Seek(Target::Position(u64::MAX)) => self.release(),
            Command::Step | Command::Back | Command::Seek(_) => self.rest = Rest::AfterD,
        }
        self.waiting.clear();
    }

    pub fn ask(&mut self, next: Move) {
        self.waiting.push_back(next);
    }

    /// Makes the moves that need no longer wait. They stop a run that is on its way.
    pub fn advance(&mut self, run: &mut Follower) {
        while run.is_settled()
            && let Some(next) = self.waiting.pop_front()
        {
            if let Some(command) = self.make(next, run) {
                run.send(command);
            }
        }
        if !self.waiting.is_empty() && run.has_handled_all() && run.progress.is_moving() {
            run.send(Command::Pause);
        }
    }

    /// Moves the marker, and returns what the run must do to keep up.
    fn make(&mut self, next: Move, run: &Follower) -> Option<Command> {
        let statement = self.statement(run);
        let unfinished = self.unfinished(run);
        let position = run.progress.position;
        let within = |statement| Rest::Within {
            position,
            statement,
        };
        let is_split = unfinished.is_some_and(|step| step.outcome == Outcome::Split);
        let has_pairing = unfinished.is_some_and(|step| step.pairings().next().is_some());
        // A search that finds nothing must not take the marker back from line 6.
        let after_search = if statement == Statement::Answer {
            Rest::WithRun
        } else {
            Rest::AfterD
        };

        let (rest, command) = match next {
            Move::NextLine if unfinished.is_some() => (within(statement.moved(1)), None),
            // What is asked for may lie in the rest of this discriminant.
            Move::NextD if unfinished.is_some() => (Rest::AfterD, None),
            Move::NextSplit if is_split => (Rest::AfterD, None),
            Move::NextPairing if has_pairing => (Rest::AfterD, None),

            Move::NextLine | Move::NextD if position == run.progress.end => (Rest::WithRun, None),
            Move::NextLine => {
                let first_of_next = Rest::Within {
                    position: Discriminant::at_least(position + 1).abs(),
                    statement: Statement::ForEach,
                };
                (first_of_next, Some(Command::Step))
            }
            Move::NextD => (Rest::AfterD, Some(Command::Step)),
            Move::NextSplit => (after_search, Some(Command::Seek(Target::NextSplit))),
            Move::NextPairing => (after_search, Some(Command::Seek(Target::NextPairing))),

            Move::PreviousLine if statement == Statement::Answer => (Rest::AfterD, None),
            Move::PreviousLine if statement > Statement::ForEach => {
                (within(statement.moved(-1)), None)
            }
            // Until the run has gone back, no more of this discriminant may be shown.
            Move::PreviousLine | Move::PreviousD => (within(statement), Some(Command::Back)),
        };
        self.rest = rest;
        command
    }
}
