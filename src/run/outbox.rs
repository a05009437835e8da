//! The events that a run has yet to send. They take a fixed amount of memory however long the
//! reader stays away.

use std::{
    mem::discriminant,
    time::{Duration, Instant},
};

use super::EventKind;
use crate::method::Tally;

/// No screen needs blocks more often than this.
const BLOCK_INTERVAL: Duration = Duration::from_millis(50);

/// How the run has moved since its last event.
pub(super) enum Movement {
    Advanced(Box<Tally>),
    Jumped,
}

pub(super) enum Item {
    Movement(Movement),
    Notice(EventKind),
}

pub(super) struct Outbox {
    movement: Option<Movement>,
    /// The events other than movement, at most one of each kind.
    notices: Vec<EventKind>,
    last_movement_sent: Instant,
}

impl Outbox {
    pub fn new() -> Self {
        Self {
            movement: Some(Movement::Jumped),
            notices: Vec::new(),
            last_movement_sent: Instant::now(),
        }
    }

    pub fn advanced(&mut self, tally: &Tally) {
        match &mut self.movement {
            Some(Movement::Advanced(sum)) => **sum += tally,
            Some(Movement::Jumped) => {}
            None => self.movement = Some(Movement::Advanced(Box::new(tally.clone()))),
        }
    }

    pub fn jumped(&mut self) {
        self.movement = Some(Movement::Jumped);
        self.notices
            .retain(|kind| !matches!(kind, EventKind::Finished(_)));
    }

    pub fn post(&mut self, kind: EventKind) {
        self.notices
            .retain(|older| discriminant(older) != discriminant(&kind));
        self.notices.push(kind);
    }

    pub fn is_empty(&self) -> bool {
        self.movement.is_none() && self.notices.is_empty()
    }

    /// Whether something should be sent as soon as the channel has room.
    pub fn is_due(&self) -> bool {
        !self.notices.is_empty()
            || match self.movement {
                Some(Movement::Advanced(_)) => self.last_movement_sent.elapsed() >= BLOCK_INTERVAL,
                Some(Movement::Jumped) => true,
                None => false,
            }
    }

    /// The next thing that is due. Movement goes first, so that a notice never runs ahead of the
    /// totals.
    pub fn take(&mut self) -> Option<Item> {
        if !self.is_due() {
            return None;
        }
        Some(match self.movement.take() {
            Some(movement) => {
                self.last_movement_sent = Instant::now();
                Item::Movement(movement)
            }
            None => Item::Notice(self.notices.remove(0)),
        })
    }
}
