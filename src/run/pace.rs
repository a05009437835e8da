//! How fast a run goes, and the budget that holds it to that.

use std::{num::NonZeroU64, time::Duration};

/// The paces that slower and faster go through, in discriminants a second.
const RATES: [u64; 13] = [
    1,
    2,
    5,
    10,
    20,
    50,
    100,
    1000,
    10_000,
    100_000,
    1_000_000,
    10_000_000,
    100_000_000,
];

/// How fast a run goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Pace {
    /// As fast as the machine can.
    Full,
    /// This many discriminants a second.
    PerSecond(NonZeroU64),
    /// Evenly, so that the rest of the run takes this long, if the machine is fast enough.
    Lasting(Duration),
}

impl Pace {
    pub(crate) fn per_second(rate: u64) -> Self {
        Self::PerSecond(NonZeroU64::new(rate).unwrap_or(NonZeroU64::MIN))
    }
}

/// Turns time into a number of discriminants that may be taken.
pub(super) struct Throttle {
    pace: Pace,
    /// Discriminants a second; infinite at full speed.
    rate: f64,
    /// How many discriminants the time so far has allowed that are not yet taken.
    credit: f64,
}

impl Throttle {
    /// A throttle for `pace`, with `ahead` discriminants to go.
    pub fn new(pace: Pace, ahead: u64) -> Self {
        let rate = match pace {
            Pace::Full => f64::INFINITY,
            Pace::PerSecond(rate) => rate.get() as f64,
            Pace::Lasting(duration) => ahead.max(1) as f64 / duration.as_secs_f64(),
        };
        Self {
            pace,
            rate,
            credit: 0.0,
        }
    }

    pub fn pace(&self) -> Pace {
        self.pace
    }

    pub fn rate(&self) -> f64 {
        self.rate
    }

    /// The next pace down. `useful` is the highest rate that differs visibly from full speed.
    pub fn slower(&self, useful: f64) -> Pace {
        let is_slower = |&rate: &u64| (rate as f64) < self.rate && rate as f64 <= useful;
        Pace::per_second(RATES.into_iter().rfind(is_slower).unwrap_or(1))
    }

    /// The next pace up.
    pub fn faster(&self, useful: f64) -> Pace {
        let is_faster = |&rate: &u64| rate as f64 > self.rate && rate as f64 <= useful;
        RATES
            .into_iter()
            .find(is_faster)
            .map_or(Pace::Full, Pace::per_second)
    }

    pub fn earn(&mut self, time: Duration) {
        // A second's worth lets a run catch up after a hitch, but not race after a long one.
        self.credit = (self.credit + self.rate * time.as_secs_f64()).min(self.rate + 1.0);
    }

    /// How many discriminants may be taken now.
    pub fn allowance(&self) -> u64 {
        if self.rate.is_finite() {
            self.credit as u64
        } else {
            u64::MAX
        }
    }

    pub fn spend(&mut self, discriminants: u64) {
        self.credit -= discriminants as f64;
    }

    /// How long it is worth sleeping before asking for the allowance again.
    pub fn sleep_time(&self) -> Duration {
        Duration::from_secs_f64(if self.rate.is_finite() {
            ((1.0 - self.credit) / self.rate).clamp(0.01, 0.2)
        } else {
            0.05
        })
    }
}
