//! Moving forward: by the readable steps when each is to be seen, and by the sieve otherwise.

use super::{Engine, Motion};
use crate::{
    method::{ClassNumber, Discriminant, Span, Step, Tally},
    run::{EventKind, RunError},
    sieve::Detail,
};

/// Up to this many discriminants a second, each gets an event of its own.
const FASTEST_STEPPING: f64 = 1000.0;

/// Commands are looked at again after this many steps.
const STEPS_PER_TURN: usize = 64;

/// A seek this short is done on the spot, so that a command right behind it finds it complete.
const SHORT_SEEK: u64 = 1 << 17;

/// The widest block, unless the sieve needs wider: a few milliseconds of work.
const WIDEST_BLOCK: u64 = 1 << 21;

impl Engine {
    /// Does what the motion and the pace allow now. Returns whether more could be done without
    /// waiting.
    pub(super) fn count(&mut self) -> Result<bool, RunError> {
        while let Some((block, tally)) = self.workers.next_done()? {
            self.add_block(block, &tally);
        }
        let (goal, has_more) = match self.motion {
            Motion::Still => return Ok(false),
            Motion::Stepping(goal) => (goal, self.take_steps(goal, u64::MAX)),
            Motion::Playing(goal)
                if self.options.every_step || self.throttle.rate() <= FASTEST_STEPPING =>
            {
                (goal, self.take_steps(goal, self.throttle.allowance()))
            }
            Motion::Playing(goal) => {
                self.submit_blocks(goal, self.throttle.allowance())?;
                (goal, false)
            }
            Motion::Seeking(goal)
                if self.ahead(goal).len() <= SHORT_SEEK
                    && self.workers.submitted_to().is_none() =>
            {
                while self.here.position < goal {
                    let block = self.next_block(self.here.position, goal);
                    let tally = self
                        .sieve
                        .tally(block, self.options.detail, &mut self.scratch);
                    self.add_block(block, &tally);
                }
                (goal, false)
            }
            Motion::Seeking(goal) => {
                self.submit_blocks(goal, u64::MAX)?;
                (goal, false)
            }
        };
        if self.ahead(goal).len() == 0 {
            self.arrive(goal)?;
        }
        Ok(has_more)
    }

    /// Whether the next step is held up only because its event could not be sent.
    pub(super) fn waits_for_reader(&self) -> bool {
        self.options.every_step
            && match self.motion {
                Motion::Stepping(_) => true,
                Motion::Playing(_) => self.throttle.allowance() > 0,
                Motion::Still | Motion::Seeking(_) => false,
            }
    }

    fn can_send_step(&self) -> bool {
        self.outbox.is_empty() && !self.events.is_full()
    }

    /// Takes at most `allowance` steps towards `goal`. Returns whether it stopped only to let
    /// commands in.
    fn take_steps(&mut self, goal: u64, allowance: u64) -> bool {
        let due = self
            .ahead(goal)
            .discriminants()
            .take(allowance.min(STEPS_PER_TURN as u64) as usize);
        let mut taken = 0;
        for d in due {
            if self.options.every_step && !self.can_send_step() {
                break;
            }
            let step = Step::new(self.options.p, d);
            let tally = Tally::from(&step);
            self.add(d.abs(), &tally);
            if self.can_send_step() {
                self.send(EventKind::Step(step));
            } else {
                self.outbox.advanced(&tally);
            }
            taken += 1;
        }
        if matches!(self.motion, Motion::Playing(_)) {
            self.throttle.spend(taken as u64);
        }
        taken == STEPS_PER_TURN
    }

    fn submit_blocks(&mut self, goal: u64, allowance: u64) -> Result<(), RunError> {
        let first = self.workers.submitted_to().unwrap_or(self.here.position);
        let allowed = allowance.min(
            Span {
                after: first,
                last: goal,
            }
            .len(),
        );
        let limit = Discriminant::position_after(Discriminant::count_up_to(first) + allowed);
        let mut after = first;
        while after < limit && self.workers.has_room() {
            let block = self.next_block(after, limit);
            self.workers
                .submit(block, &self.sieve, self.options.detail)?;
            after = block.last;
        }
        if matches!(self.motion, Motion::Playing(_)) {
            self.throttle.spend(
                Span {
                    after: first,
                    last: after,
                }
                .len(),
            );
        }
        Ok(())
    }

    fn next_block(&self, after: u64, limit: u64) -> Span {
        // Each thread gets many blocks, so that all finish at nearly the same time.
        let share = self.options.span.len() / (32 * self.options.threads.get() as u64);
        let width = share.min(WIDEST_BLOCK).max(self.sieve.segment_width());
        let mut last = limit.min(Discriminant::at_least(after + width - 3).abs());
        if self.options.detail == Detail::AllOutcomes {
            last = last.min(self.record.next_place(after));
        }
        Span { after, last }
    }

    fn add_block(&mut self, block: Span, tally: &Tally) {
        self.add(block.last, tally);
        self.outbox.advanced(tally);
    }

    fn add(&mut self, position: u64, tally: &Tally) {
        let previous = std::mem::replace(&mut self.here.position, position);
        self.here.total += tally;
        self.record.reach(previous, &self.here, self.elapsed);
    }

    /// Stops at `goal`, up to which no discriminant is left, and gives the answer if that is the
    /// end.
    fn arrive(&mut self, goal: u64) -> Result<(), RunError> {
        self.motion = Motion::Still;
        if self.ahead(self.options.span.last).len() > 0 {
            self.outbox.post(EventKind::Status);
            return Ok(());
        }
        self.add(goal.max(self.options.span.last), &Tally::default());
        let total = &self.here.total;
        let answer = self
            .options
            .is_whole()
            .then(|| ClassNumber::from_totals(self.options.p, total.s(), total.t()));
        self.answer = answer.transpose()?;
        self.save_if_due();
        self.outbox.post(EventKind::Finished(self.answer));
        Ok(())
    }
}
