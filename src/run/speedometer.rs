//! The recent speed of a count, and the time it still needs. It serves a run and a watcher alike.

use std::{collections::VecDeque, time::Duration};

use crate::{method::Span, sieve::CostModel};

/// Readings grow rarer between these two as a count goes on, so that an ETA of hours does not
/// follow every hiccup.
const SHORTEST_INTERVAL: Duration = Duration::from_millis(100);
const LONGEST_INTERVAL: Duration = Duration::from_secs(2);
const READINGS_KEPT: usize = 50;

/// How much was counted in some time.
#[derive(Clone, Copy)]
struct Reading {
    time: Duration,
    discriminants: u64,
    cost: u64,
}

pub(crate) struct Speedometer {
    model: CostModel,
    /// The latest readings, oldest first.
    readings: VecDeque<Reading>,
    /// The time of the first reading since there were none.
    since: Duration,
}

impl Speedometer {
    pub fn new(model: CostModel) -> Self {
        Self {
            model,
            readings: VecDeque::new(),
            since: Duration::ZERO,
        }
    }

    /// Forgets the readings, which say nothing after a jump or a change of pace.
    pub fn reset(&mut self) {
        self.readings.clear();
    }

    pub fn forget_before(&mut self, time: Duration) {
        self.readings.retain(|reading| reading.time >= time);
    }

    /// Notes that the spans `counted` are done at this `time`.
    pub fn record(&mut self, time: Duration, counted: &[Span]) {
        if self.readings.is_empty() {
            self.since = time;
        }
        let interval =
            (time.saturating_sub(self.since) / 100).clamp(SHORTEST_INTERVAL, LONGEST_INTERVAL);
        if self
            .readings
            .back()
            .is_none_or(|latest| time >= latest.time + interval)
        {
            self.readings.push_back(Reading {
                time,
                discriminants: Span::total_len(counted),
                cost: self.cost(counted),
            });
        }
        if self.readings.len() > READINGS_KEPT {
            self.readings.pop_front();
        }
    }

    fn cost(&self, spans: &[Span]) -> u64 {
        spans.iter().map(|&span| self.model.of(span)).sum()
    }

    /// What was counted between the oldest reading and the latest. `None` if nothing was.
    fn lately(&self) -> Option<Reading> {
        let oldest = self.readings.front()?;
        let latest = self.readings.back()?;
        (latest.discriminants > oldest.discriminants).then(|| Reading {
            time: latest.time - oldest.time,
            discriminants: latest.discriminants - oldest.discriminants,
            cost: latest.cost.saturating_sub(oldest.cost),
        })
    }

    /// Discriminants a second, for a count held to `limit`, which may be infinite.
    pub fn rate(&self, limit: f64) -> Option<f64> {
        if self.keeps_up(limit) {
            return Some(limit);
        }
        let lately = self.lately()?;
        Some(lately.discriminants as f64 / lately.time.as_secs_f64())
    }

    /// How long the spans `ahead` will take.
    pub fn time_for(&self, ahead: &[Span], limit: f64) -> Option<Duration> {
        let seconds = if self.keeps_up(limit) {
            Span::total_len(ahead) as f64 / limit
        } else {
            let lately = self.lately()?;
            lately.time.as_secs_f64() * self.cost(ahead) as f64 / lately.cost as f64
        };
        Duration::try_from_secs_f64(seconds).ok()
    }

    /// Whether the count is held to `limit` and the machine is fast enough for that.
    fn keeps_up(&self, limit: f64) -> bool {
        let lags = |lately: Reading| {
            (lately.discriminants as f64 + 1000.0) < 0.7 * limit * lately.time.as_secs_f64()
        };
        limit.is_finite() && !self.lately().is_some_and(lags)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        arith::Prime,
        method::Bounds,
        sieve::{Detail, Sieve},
    };

    fn up_to(last: u64) -> [Span; 1] {
        [Span { after: 0, last }]
    }

    #[test]
    fn a_hiccup_of_three_seconds_hardly_moves_the_rate_of_a_long_run() {
        let p = "10^24+7".parse().unwrap();
        let mut speedometer = Speedometer::new(CostModel::new(&Sieve::new(p), Detail::AllOutcomes));
        // Ten minutes at a million discriminants a second, and then no progress.
        for tenths in 0..6030 {
            speedometer.record(
                Duration::from_millis(100 * tenths),
                &up_to(200_000 * tenths.min(6000)),
            );
        }
        assert!(speedometer.rate(f64::INFINITY).unwrap() > 0.96e6);
    }

    #[test]
    fn the_zone_is_expected_to_take_longer_at_full_speed_but_not_at_a_set_pace() {
        let p = Prime::new(100_000_000_000_099).unwrap();
        let mut speedometer = Speedometer::new(CostModel::new(&Sieve::new(p), Detail::AllOutcomes));
        let zone = Bounds::of(p).zone();
        speedometer.record(
            Duration::ZERO,
            &up_to(zone.after - (zone.last - zone.after)),
        );
        speedometer.record(Duration::from_secs(10), &up_to(zone.after));
        assert!(speedometer.time_for(&[zone], f64::INFINITY).unwrap() > Duration::from_secs(20));
        assert_eq!(
            speedometer
                .time_for(&[zone], zone.len() as f64 / 10.0)
                .unwrap()
                .as_secs_f64()
                .round(),
            10.0
        );
    }
}
