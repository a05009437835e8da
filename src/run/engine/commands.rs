//! What each command does.

use std::time::Duration;

use super::{Engine, Motion};
use crate::{
    method::{Bounds, Discriminant, Outcome, Span, Step, Tally},
    run::{Command, EventKind, Pace, Target, milestones::Milestone, pace::Throttle},
};

impl Engine {
    pub(super) fn handle(&mut self, command: Command) {
        let end = self.options.span.last;
        self.commands_handled += 1;
        self.workers.abandon();
        self.speedometer.reset();
        match command {
            Command::Pause | Command::Cancel => self.motion = Motion::Still,
            Command::Resume => self.move_towards(Motion::Playing, end),
            Command::PlayTo(position) => {
                self.move_towards(Motion::Playing, self.round_down(position));
                self.set_pace(self.throttle.pace());
            }
            Command::Step => {
                let from = if let Motion::Stepping(goal) = self.motion {
                    goal
                } else {
                    self.here.position
                };
                self.move_towards(
                    Motion::Stepping,
                    Discriminant::at_least(from + 1).abs().min(end),
                );
            }
            Command::Back => self.step_back(),
            Command::Seek(target) => self.seek(target),
            Command::SetPace(pace) => self.set_pace(pace),
            Command::Slower => self.set_pace(self.throttle.slower(self.fastest_useful_rate())),
            Command::Faster => self.set_pace(self.throttle.faster(self.fastest_useful_rate())),
            Command::Restart => {
                self.jump(self.record.nearest(self.options.span.after));
                self.elapsed = Duration::ZERO;
                self.motion = Motion::Playing(end);
                self.set_pace(self.throttle.pace());
            }
        }
        // A step sends an event of its own, which a status ahead of it would only hold up.
        if command != Command::Step || self.motion == Motion::Still {
            self.outbox.post(EventKind::Status);
        }
    }

    /// Sets out for `goal`, or stands still if that is not ahead.
    fn move_towards(&mut self, motion: fn(u64) -> Motion, goal: u64) {
        self.motion = if goal > self.here.position {
            motion(goal)
        } else {
            Motion::Still
        };
    }

    fn set_pace(&mut self, pace: Pace) {
        let goal = if let Motion::Playing(goal) = self.motion {
            goal
        } else {
            self.options.span.last
        };
        self.throttle = Throttle::new(pace, self.ahead(goal).len());
    }

    /// The fastest pace worth offering. One that would finish in under two seconds looks like full
    /// speed.
    fn fastest_useful_rate(&self) -> f64 {
        self.options.span.len() as f64 / 2.0
    }

    /// The position of the last discriminant up to `position`, kept within the run.
    fn round_down(&self, position: u64) -> u64 {
        let Span { after, last } = self.options.span;
        Discriminant::position_after(Discriminant::count_up_to(position.min(last))).max(after)
    }

    fn jump(&mut self, to: Milestone) {
        self.here = to;
        self.motion = Motion::Still;
        self.outbox.jumped();
    }

    fn step_back(&mut self) {
        self.motion = Motion::Still;
        if let Some(d) = self.counted().discriminants().next_back() {
            let mut total = self.here.total.clone();
            total.remove(&Tally::from(&Step::new(self.options.p, d)));
            self.jump(Milestone {
                position: self.round_down(d.abs() - 1),
                total,
            });
        }
    }

    fn seek(&mut self, target: Target) {
        let goal = match target {
            Target::Position(position) => Some(self.round_down(position)),
            Target::NextSplit => self.next_split(),
            Target::NextPairing => self.next_pairing(),
        };
        let Some(goal) = goal else {
            self.motion = Motion::Still;
            return self.outbox.post(EventKind::NotFound(target));
        };
        let known = self.record.nearest(goal);
        if goal < self.here.position || known.position > self.here.position {
            self.jump(known);
        }
        self.motion = Motion::Seeking(goal);
    }

    fn next_split(&self) -> Option<u64> {
        let mut ahead = self.ahead(self.options.span.last).discriminants();
        ahead
            .find(|&d| Step::new(self.options.p, d).outcome == Outcome::Split)
            .map(Discriminant::abs)
    }

    fn next_pairing(&mut self) -> Option<u64> {
        let end = self.options.span.last;
        let mut after = self
            .here
            .position
            .max(Bounds::of(self.options.p).before_pairing_zone);
        let mut width = 1 << 10;
        while after < end {
            let last = end.min(after + width);
            if let Some(pairing) = self
                .sieve
                .pairings(Span { after, last }, &mut self.scratch)
                .first()
            {
                return Some(pairing.d2.abs());
            }
            (after, width) = (last, 4 * width);
        }
        None
    }
}
