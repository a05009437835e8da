//! Turning the engine's state into events.

use super::{Engine, Motion};
use crate::{
    method::Bounds,
    run::{
        Event, EventKind, Progress, Recent, State,
        event::Receipt,
        outbox::{Item, Movement},
    },
};

impl Engine {
    pub(super) fn send_due_events(&mut self) {
        while !self.events.is_full()
            && let Some(item) = self.outbox.take()
        {
            let kind = match item {
                Item::Movement(Movement::Advanced(tally)) => EventKind::Block(tally, self.recent()),
                Item::Movement(Movement::Jumped) => EventKind::Moved(self.recent()),
                Item::Notice(kind) => kind,
            };
            self.send(kind);
        }
    }

    /// Sends an event. The channel must have room, which cannot change meanwhile as only this
    /// thread sends.
    pub(super) fn send(&mut self, kind: EventKind) {
        let progress = self.progress();
        let receipt = Receipt {
            commands_handled: self.commands_handled,
            is_at_rest: self.motion == Motion::Still && self.outbox.is_empty(),
        };
        let _ = self.events.try_send(Event {
            kind,
            progress,
            receipt,
        });
    }

    fn recent(&mut self) -> Recent {
        if !self.options.with_recent {
            return Recent::default();
        }

        Recent::of(
            self.options.p,
            &self.sieve,
            self.counted(),
            self.here.total.t(),
            &mut self.scratch,
        )
    }

    fn progress(&mut self) -> Progress {
        if self.record.up_to(self.here.position).len() != self.history.len() {
            self.history = self.record.samples_up_to(self.here.position);
        }
        let p = self.options.p;
        let end = self.options.span.last;
        let (state, limit, goal) = match self.motion {
            Motion::Playing(_) => (State::Running, self.throttle.rate(), end),
            Motion::Seeking(goal) => (State::Seeking(goal), f64::INFINITY, goal),
            Motion::Still if self.here.position == end => (State::Finished, f64::INFINITY, end),
            Motion::Still | Motion::Stepping(_) => (State::Paused, f64::INFINITY, end),
        };
        let is_moving = matches!(state, State::Running | State::Seeking(_));
        let time_to = |last: u64| {
            if is_moving {
                self.speedometer.time_for(&[self.ahead(last)], limit)
            } else {
                None
            }
        };
        Progress {
            p,
            position: self.here.position,
            end,
            total: self.here.total.clone(),
            state,
            pace: self.throttle.pace(),
            elapsed: self.elapsed,
            rate: if is_moving {
                self.speedometer.rate(limit)
            } else {
                None
            },
            remaining: time_to(goal),
            answer: self.answer,
            until_zone: time_to(Bounds::of(p).before_pairing_zone),
            start: self.options.span.after,
            history: self.history.clone(),
        }
    }
}
