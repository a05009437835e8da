//! The recent rate of a run, and the time it still needs.

use std::{collections::VecDeque, time::Duration};

use crate::{method::Span, sieve::CostModel};

/// Readings grow rarer between these two as a run goes on, so that an ETA of hours does not follow
/// every hiccup.
const SHORTEST_INTERVAL: Duration = Duration::from_millis(100);
const LONGEST_INTERVAL: Duration = Duration::from_secs(2);
const READINGS_KEPT: usize = 50;

#[derive(Clone, Copy)]
struct Reading {
    elapsed: Duration,
    position: u64,
}

/// What the run covered between its oldest reading and its latest.
#[derive(Clone, Copy)]
struct Window {
    span: Span,
    seconds: f64,
}

pub(super) struct Speedometer {
    cost: CostModel,
    /// The latest readings, oldest first.
    readings: VecDeque<Reading>,
    /// The elapsed time at the first reading since the last reset.
    since: Duration,
}

impl Speedometer {
    pub fn new(cost: CostModel) -> Self {
        Self {
            cost,
            readings: VecDeque::new(),
            since: Duration::ZERO,
        }
    }

    /// Forgets the readings, which say nothing after a jump or a change of pace.
    pub fn reset(&mut self) {
        self.readings.clear();
    }

    pub fn record(&mut self, elapsed: Duration, position: u64) {
        if self.readings.is_empty() {
            self.since = elapsed;
        }
        let interval =
            (elapsed.saturating_sub(self.since) / 100).clamp(SHORTEST_INTERVAL, LONGEST_INTERVAL);
        if self
            .readings
            .back()
            .is_none_or(|latest| elapsed >= latest.elapsed + interval)
        {
            self.readings.push_back(Reading { elapsed, position });
        }
        if self.readings.len() > READINGS_KEPT {
            self.readings.pop_front();
        }
    }

    /// `None` until the run has been seen to move.
    fn window(&self) -> Option<Window> {
        let oldest = self.readings.front()?;
        let latest = self.readings.back()?;
        (latest.position > oldest.position).then(|| Window {
            span: Span {
                after: oldest.position,
                last: latest.position,
            },
            seconds: (latest.elapsed - oldest.elapsed).as_secs_f64(),
        })
    }

    /// Discriminants a second, for a run held to `limit`, which may be infinite.
    pub fn rate(&self, limit: f64) -> Option<f64> {
        let measured = self
            .window()
            .map(|Window { span, seconds }| span.len() as f64 / seconds);
        if self.keeps_up(limit) {
            Some(limit)
        } else {
            measured
        }
    }

    /// How long `span` will take.
    pub fn time_for(&self, span: Span, limit: f64) -> Option<Duration> {
        let cost = |span: Span| self.cost.of(span) as f64;
        let seconds = if self.keeps_up(limit) {
            span.len() as f64 / limit
        } else {
            self.window()
                .map(|window| window.seconds * cost(span) / cost(window.span))?
        };
        Duration::try_from_secs_f64(seconds).ok()
    }

    /// Whether the run is held to `limit` and the machine is fast enough for that.
    fn keeps_up(&self, limit: f64) -> bool {
        let lags = |Window { span, seconds }| (span.len() as f64 + 1000.0) < 0.7 * limit * seconds;
        limit.is_finite() && !self.window().is_some_and(lags)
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

    #[test]
    fn a_hiccup_of_three_seconds_hardly_moves_the_rate_of_a_long_run() {
        let p = "10^24+7".parse().unwrap();
        let mut speedometer = Speedometer::new(CostModel::new(&Sieve::new(p), Detail::AllOutcomes));
        // Ten minutes at a million discriminants a second, and then no progress.
        for tenths in 0..6030 {
            speedometer.record(
                Duration::from_millis(100 * tenths),
                200_000 * tenths.min(6000),
            );
        }
        assert!(speedometer.rate(f64::INFINITY).unwrap() > 0.96e6);
    }

    #[test]
    fn the_zone_is_expected_to_take_longer_at_full_speed_but_not_at_a_set_pace() {
        let p = Prime::new(100_000_000_000_099).unwrap();
        let mut speedometer = Speedometer::new(CostModel::new(&Sieve::new(p), Detail::AllOutcomes));
        let zone = Bounds::of(p).zone();
        speedometer.record(Duration::ZERO, zone.after - (zone.last - zone.after));
        speedometer.record(Duration::from_secs(10), zone.after);
        assert!(speedometer.time_for(zone, f64::INFINITY).unwrap() > Duration::from_secs(20));
        assert_eq!(
            speedometer
                .time_for(zone, zone.len() as f64 / 10.0)
                .unwrap()
                .as_secs_f64()
                .round(),
            10.0
        );
    }
}
