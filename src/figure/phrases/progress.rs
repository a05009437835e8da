//! The words for how far a run is, and for how long it will take.

use std::{ops::Range, time::Duration};

use jiff::{ZonedDateTime, tz::TimeZone};

use super::unbroken;
use crate::{
    arith::Prime,
    method::Bounds,
    notation::{clock_time, grouped},
};

const HOUR: u64 = 3600;
const DAY: u64 = 24 * HOUR;
const YEAR: u64 = 365 * DAY + 6 * HOUR;

/// A run of this many discriminants takes minutes at least.
const LONG_RUN: u64 = 100_000_000_000;

/// A wait in this range of seconds is also told as a time of day. For a longer one, a weekday would
/// not do.
const WITH_TIME_OF_DAY: Range<u64> = 10 * 60..4 * DAY;

pub(crate) fn is_long_run(p: Prime) -> bool {
    Bounds::of(p).all().len() >= LONG_RUN
}

/// `share` as a percentage. It is rounded down, so that 100.0% means finished.
pub(crate) fn percentage(share: f64) -> String {
    with_decimals(share, 1)
}

/// `share` as a percentage, with enough digits to see a run for `p` move.
pub(crate) fn fine_percentage(p: Prime, share: f64) -> String {
    if share <= 0.0 || share >= 1.0 {
        percentage(share)
    } else if share < 0.00001 {
        "<0.001%".into()
    } else if share < 0.001 {
        with_decimals(share, 3)
    } else if share < 0.01 || is_long_run(p) {
        with_decimals(share, 2)
    } else {
        percentage(share)
    }
}

fn with_decimals(share: f64, decimals: usize) -> String {
    let scale = 10f64.powi(decimals as i32);
    format!("{:.decimals$}%", (100.0 * scale * share).floor() / scale)
}

/// A measured time: "12 ms", "4.2 s" or "3:07".
pub(crate) fn time_taken(time: Duration) -> String {
    match time.as_secs() {
        0 => format!("{} ms", time.as_micros().div_ceil(1000)),
        1..60 => format!("{:.1} s", time.as_secs_f64()),
        _ => clock_time(time),
    }
}

/// An expected time, the rougher the longer it is: "3:07", "25 min", "1h 32m", "13 days" or "36,590
/// years".
pub(crate) fn time_left(time: Duration) -> String {
    let seconds = time.as_secs_f64().round() as u64;
    // Beside a time of day, a colon would make this look like another.
    if seconds < WITH_TIME_OF_DAY.start {
        clock_time(Duration::from_secs(seconds))
    } else if seconds < HOUR {
        format!("{} min", seconds / 60)
    } else if seconds < WITH_TIME_OF_DAY.end {
        format!("{}h {:02}m", seconds / HOUR, seconds / 60 % 60)
    } else if seconds < 2 * YEAR {
        format!("{} days", seconds / DAY)
    } else {
        format!("{} years", grouped(seconds / YEAR))
    }
}

/// ", in 25 min", to end a phrase about what is to come. It is empty while the wait is unknown.
pub(crate) fn in_time(wait: Option<Duration>) -> String {
    wait.map(|time| format!(", {}", unbroken(format!("in {}", time_left(time)))))
        .unwrap_or_default()
}

/// When a run should end: "14:05", or on another day "Fri 03:10". `None` if that is soon or far
/// off.
pub(crate) fn time_of_end(now: &ZonedDateTime, remaining: Duration) -> Option<String> {
    if !WITH_TIME_OF_DAY.contains(&remaining.as_secs()) {
        return None;
    }
    let end = now.checked_add(remaining).ok()?;
    let is_today = end.date() == now.date();
    let time = end.strftime(if is_today { "%H:%M" } else { "%a %H:%M" });
    Some(format!("{time}{}", zone_mark(now.time_zone())))
}

/// What follows a time of day. The clock falls back on UTC if it cannot tell the zone, as from
/// TZ=CET-1CEST, which does not say when summer time begins.
pub(crate) fn zone_mark(zone: &TimeZone) -> &'static str {
    if zone.is_unknown() { " UTC" } else { "" }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn a_long_run_is_seen_to_move_and_is_never_finished_early() {
        let [long, short] = ["10^24+7", "10^19+51"].map(|p| p.parse().unwrap());
        let shares = [0.0, 1e-9, 0.000_314, 0.003_14, 0.314_15, 0.999_999, 1.0];
        assert_eq!(
            shares.map(|share| fine_percentage(long, share)),
            [
                "0.0%", "<0.001%", "0.031%", "0.31%", "31.41%", "99.99%", "100.0%"
            ]
        );
        assert_eq!(fine_percentage(short, 0.314_15), "31.4%");
    }

    #[test]
    fn a_longer_time_is_told_more_roughly() {
        assert_eq!(
            [187, 1510, 5530, 1_154_700, 1_154_700_538_379]
                .map(|seconds| time_left(Duration::from_secs(seconds))),
            ["3:07", "25 min", "1h 32m", "13 days", "36,590 years"]
        );
    }

    #[test]
    fn the_end_is_marked_as_utc_if_the_zone_is_unknown() {
        let noon = date(2027, 3, 27).at(12, 0, 0, 0);
        let ends = [TimeZone::unknown(), TimeZone::UTC].map(|zone| {
            let now = noon.to_zoned_datetime(zone).unwrap();
            time_of_end(&now, Duration::from_secs(HOUR)).unwrap()
        });
        assert_eq!(ends, ["13:00 UTC", "13:00"]);
    }

    /// Central Europe's clocks go forward at 2:00 on Sunday, 28 March 2027.
    #[test]
    fn the_end_is_told_by_the_local_clock() {
        let zone = TimeZone::posix("CET-1CEST,M3.5.0,M10.5.0/3").unwrap();
        let now = date(2027, 3, 27)
            .at(22, 0, 0, 0)
            .to_zoned_datetime(zone)
            .unwrap();
        let ends = [9, 95, 6 * 60, 5 * 24 * 60]
            .map(|minutes| time_of_end(&now, Duration::from_secs(60 * minutes)));
        assert_eq!(
            ends,
            [None, Some("23:35".into()), Some("Sun 05:00".into()), None]
        );
    }
}
