//! How many numbers a text holds. With commas or spaces in it, as in `3,163` or `-23 -31`, it may
//! be one or several.

use super::{
    fault::Fault,
    read::{candidate, inside_field, range_ends, value_of},
};
use crate::arith::{Prime, is_prime};

/// How many numbers a text holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Count {
    One,
    Several,
    Ambiguous,
}

/// What the place of a text leads one to expect of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expected {
    /// It is typed where a prime is wanted, or is an item of a list.
    One,
    /// It is a stretch of a list.
    Several,
    /// It is the first row of a file, which may as well be a table.
    Unknown,
}

const MINUS_SIGNS: [char; 3] = ['-', '−', '–'];
const SIGNS: [char; 4] = ['-', '−', '–', '+'];

/// Whether `text` parses as a `Prime`, without the cost of saying why not.
pub(crate) fn reads_as_prime(text: &str) -> bool {
    candidate(text).is_ok_and(|n| n < Prime::LIMIT && is_prime(n))
}

/// Whether `text` is a number, a field or a range, be it prime or not.
pub(crate) fn reads_as_number(text: &str) -> bool {
    let is_digits = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let has_value = |text: &str| {
        matches!(
            value_of(text),
            Ok(_) | Err(Fault::NotWhole | Fault::PastLimit)
        )
    };
    is_digits
        || has_value(inside_field(text).as_deref().unwrap_or(text))
        || range_ends(text).is_some_and(|(first, last)| has_value(first) && has_value(last))
}

/// What stands between the commas and blanks of `text`.
pub(crate) fn parts(text: &str) -> Vec<&str> {
    text.trim_matches(['(', ')'])
        .split([',', ' ', '\t'])
        .filter(|part| !part.is_empty())
        .collect()
}

pub(crate) fn count(text: &str, expected: Expected) -> Count {
    let parts = parts(text);
    if parts.len() < 2 {
        Count::One
    } else if !reads_as_number(text) {
        Count::Several
    } else if !parts.iter().all(|part| is_plain(part)) {
        Count::One
    } else if parts[1..].iter().any(|part| part.starts_with(SIGNS)) {
        count_terms(&parts, expected)
    } else {
        count_groups(&parts, reads_as_prime(text), expected)
    }
}

/// Whether `text` is nothing but groups of digits, with a minus sign at most before the first.
pub(crate) fn is_in_groups(text: &str) -> bool {
    let groups = parts(text.trim_start_matches(MINUS_SIGNS));
    groups.len() > 1
        && groups
            .iter()
            .all(|group| group.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether `text` is like `1.009`, where the dot may group digits or begin decimals.
pub(crate) fn is_dotted(text: &str) -> bool {
    text.split_once('.').is_some_and(|(whole, rest)| {
        whole.parse::<i16>().is_ok() && rest.len() == 3 && rest.parse::<u16>().is_ok()
    })
}

/// Whether `part` is a sign, digits or both, so that it is no piece of a formula.
fn is_plain(part: &str) -> bool {
    let digits = part.trim_start_matches(SIGNS);
    !digits.contains("..") && digits.chars().all(|c| c.is_ascii_digit() || c == '.')
}

/// Decides for the terms of a sum, which may also be signed numbers side by side.
fn count_terms(terms: &[&str], expected: Expected) -> Count {
    let is_signed = |term: &&str| term.starts_with(SIGNS) && !term.ends_with(SIGNS);
    let could_be_row = reads_as_prime(terms[0]) && terms[1].starts_with(MINUS_SIGNS);
    if terms
        .iter()
        .all(|term| is_signed(term) && term.starts_with(MINUS_SIGNS))
    {
        Count::Several
    } else if terms[1..].iter().any(is_signed) || could_be_row && expected == Expected::Unknown {
        Count::Ambiguous
    } else {
        Count::One
    }
}

/// Decides for the groups of a number's digits, which may also be the items of a list or the cells
/// of a row.
fn count_groups(groups: &[&str], is_prime: bool, expected: Expected) -> Count {
    if groups[1..].iter().any(|group| group.starts_with('0')) {
        return Count::One;
    }
    let primes = groups.iter().filter(|group| reads_as_prime(group)).count();
    // Three groups or more seldom make a prime by chance.
    let is_long_prime = is_prime && groups.len() > 2;
    match expected {
        Expected::Several => Count::Several,
        _ if primes == groups.len() && groups.len() > 2 && !is_prime => Count::Several,
        _ if primes == groups.len() => Count::Ambiguous,
        Expected::Unknown if primes > 0 && !is_long_prime => Count::Ambiguous,
        _ => Count::One,
    }
}

#[cfg(test)]
mod tests {
    use super::{
        Count::{Ambiguous, One, Several},
        *,
    };

    #[test]
    fn the_place_of_a_text_settles_only_what_the_text_leaves_open() {
        // The columns are for one number, a list and a first row.
        let cases = [
            ("163", [One, One, One]),
            ("10 007", [One, One, One]),
            ("10^12 -11", [One, One, One]),
            ("100 .. 200", [One, One, One]),
            ("1000 + 9", [One, One, One]),
            ("163 10007", [Several, Several, Several]),
            ("-23 -31 -47", [Several, Several, Several]),
            ("101,103,107", [Several, Several, Several]),
            ("163 -607", [Ambiguous, Ambiguous, Ambiguous]),
            ("3,163", [Ambiguous, Several, Ambiguous]),
            ("1,163", [One, Several, Ambiguous]),
            ("2,147,483,647", [One, Several, One]),
            ("23 - 3", [One, One, Ambiguous]),
        ];
        for (text, counts) in cases {
            let found = [Expected::One, Expected::Several, Expected::Unknown]
                .map(|place| count(text, place));
            assert_eq!(found, counts, "{text}");
        }
    }
}
