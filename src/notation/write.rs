//! Counts, numbers and times, written as the screens and slides show them.

use std::{fmt::Display, time::Duration};

use super::Place;
use crate::arith::Prime;

/// A space at which no line breaks.
pub(crate) const NO_BREAK_SPACE: &str = "\u{a0}";

/// A count, with commas: 1,728 and 88,847.
///
/// One rule holds on every screen and slide. A number that says how many is grouped, and no other
/// is.
pub(crate) fn grouped(count: u64) -> String {
    let digits = count.to_string();
    let mut written = String::new();
    for (i, digit) in digits.chars().enumerate() {
        if i > 0 && (digits.len() - i).is_multiple_of(3) {
            written.push(',');
        }
        written.push(digit);
    }
    written
}

/// A number of the arithmetic, such as p, D or j, with a true minus sign: −88847.
///
/// These stand in lists, products and fields, where a comma would read as a separator.
pub(crate) fn ungrouped(n: impl Display) -> String {
    n.to_string().replace('-', "−")
}

/// A count with only three digits if it has five or more: 1,728, 88.8 k and 701 M. It is rounded
/// down, so that it stays a lower bound.
pub(crate) fn rounded(n: u64) -> String {
    let digits = n.to_string();
    let thousands = (digits.len() - 1) / 3;
    let (whole, decimals) = digits[..digits.len().min(3)].split_at(digits.len() - 3 * thousands);
    match ["", "k", "M", "G", "T"].get(thousands) {
        Some(prefix) if digits.len() > 4 => {
            format!(
                "{whole}{}{decimals} {prefix}",
                if decimals.is_empty() { "" } else { "." }
            )
        }
        _ => grouped(n),
    }
}

/// A prime in a short form that reads back in: `10^19+51` or `2^61−1` if it has one, else its
/// digits.
pub(crate) fn compact(p: Prime) -> String {
    let n = p.get();
    let powers = [
        (10u128, n.ilog10()),
        (10, n.ilog10() + 1),
        (2, n.ilog2()),
        (2, n.ilog2() + 1),
    ];
    let is_near = |&(base, exponent): &(u128, u32)| {
        n > 100_000_000 && n.abs_diff(base.pow(exponent)) < 10_000
    };
    match powers.into_iter().find(is_near) {
        Some((base, exponent)) => {
            let power = base.pow(exponent);
            format!(
                "{base}^{exponent}{}{}",
                if n > power { '+' } else { '−' },
                n.abs_diff(power)
            )
        }
        None => ungrouped(n),
    }
}

pub(crate) fn superscript(n: impl Display) -> String {
    Place::Superscript.set(&n.to_string()).unwrap_or_default()
}

pub(crate) fn subscript(n: impl Display) -> String {
    Place::Subscript.set(&n.to_string()).unwrap_or_default()
}

/// A duration as m:ss or h:mm:ss.
pub(crate) fn clock_time(time: Duration) -> String {
    let seconds = time.as_secs();
    match seconds / 3600 {
        0 => format!("{}:{:02}", seconds / 60, seconds % 60),
        hours => format!("{hours}:{:02}:{:02}", seconds / 60 % 60, seconds % 60),
    }
}

/// Whether `c` sets the direction of Arabic or Hebrew text. The marks that override the direction
/// do not count.
pub(crate) fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202c}' | '\u{2066}'..='\u{2069}')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_count_of_four_digits_or_more_is_grouped() {
        assert_eq!(
            [999, 1728, 88847, 701606949].map(grouped),
            ["999", "1,728", "88,847", "701,606,949"]
        );
    }

    #[test]
    fn a_rounded_count_is_never_too_large() {
        assert_eq!(
            [0, 9999, 88_899, 999_999, 1_209_000_000].map(rounded),
            ["0", "9,999", "88.8 k", "999 k", "1.20 G"]
        );
    }

    #[test]
    fn compact_forms_read_back() {
        for text in [
            "607",
            "1000003",
            "10^19+51",
            "2^61−1",
            "10^12−11",
            "193310265163",
        ] {
            assert_eq!(compact(text.parse().unwrap()), text);
        }
    }
}
