//! The rate at which the watched count grows.

use std::{
    collections::VecDeque,
    time::{Duration, Instant},
};

/// The rate is taken over this long, which evens out the steps in which checkpoints move.
const WINDOW: Duration = Duration::from_secs(40);

/// How much was counted at one time.
pub(super) struct Reading {
    pub time: Instant,
    pub discriminants: u64,
    /// Their cost in the units of `CostModel`.
    pub cost: u64,
}

#[derive(Clone, Copy)]
pub(super) struct Rate {
    pub discriminants_per_second: f64,
    cost_per_second: f64,
}

impl Rate {
    /// How long work of this `cost` will take.
    pub fn time_for(self, cost: u64) -> Option<Duration> {
        Duration::try_from_secs_f64(cost as f64 / self.cost_per_second).ok()
    }
}

#[derive(Default)]
pub(super) struct RateMeter {
    /// The readings at which the count was seen to grow, oldest first.
    readings: VecDeque<Reading>,
    /// The discriminants at the previous call of `update`.
    previous: Option<u64>,
}

impl RateMeter {
    /// Takes a reading, and returns the rate if it is known.
    ///
    /// What the first reading finds was counted at some unknown time, so it adds nothing to the
    /// rate.
    pub fn update(&mut self, reading: Reading) -> Option<Rate> {
        let now = reading.time;
        match self.previous.replace(reading.discriminants) {
            Some(before) if reading.discriminants > before => self.readings.push_back(reading),
            Some(before) if reading.discriminants < before => self.readings.clear(),
            _ => {}
        }
        self.readings.retain(|reading| now - reading.time <= WINDOW);
        let first = self.readings.front()?;
        let last = self.readings.back()?;
        let seconds = (last.time - first.time).as_secs_f64();
        (seconds > 0.0).then(|| Rate {
            discriminants_per_second: (last.discriminants - first.discriminants) as f64 / seconds,
            cost_per_second: last.cost.saturating_sub(first.cost) as f64 / seconds,
        })
    }
}
