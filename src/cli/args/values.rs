//! Readers for the values of options.

use std::{num::NonZeroUsize, time::Duration};

use crate::notation::read_integer;

const MOST_THREADS: usize = 1024;

pub(super) fn threads(text: &str) -> Result<NonZeroUsize, String> {
    let count = text
        .parse()
        .ok()
        .filter(|count: &NonZeroUsize| count.get() <= MOST_THREADS);
    count.ok_or(format!("give a number from 1 to {MOST_THREADS}"))
}

/// A time such as `30s`, `2m` or `1h 30m`. A bare number is seconds.
pub(super) fn duration(text: &str) -> Result<Duration, String> {
    let duration =
        humantime::parse_duration(text).or_else(|_| humantime::parse_duration(&format!("{text}s")));
    duration
        .ok()
        .filter(|duration| !duration.is_zero())
        .ok_or("give a time above zero, such as 30s or 2m".into())
}

/// A bound on |D|, which may be written as D.
pub(super) fn magnitude(text: &str) -> Result<u64, String> {
    let value = read_integer(text).map_err(|error| error.to_string())?;
    Ok(value.unsigned_abs().try_into().unwrap_or(u64::MAX))
}
