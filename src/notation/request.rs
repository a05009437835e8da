//! What the command line, the prompt and files read besides a plain prime: integers, ranges, and
//! notes on doubtful readings.

use std::ops::RangeInclusive;

use super::{
    count::{Count, Expected, count, parts, reads_as_number, reads_as_prime},
    fault::Fault,
    read::{ParsePrimeError, inside_field, range_ends, value_of},
};
use crate::{
    arith::{Prime, PrimeError},
    quote::quoted,
};

impl ParsePrimeError {
    /// The primes that may have been meant.
    pub(crate) fn suggestions(&self) -> Vec<Prime> {
        match *self.fault {
            Fault::Several { ref parts, whole } => parts.iter().copied().chain(whole).collect(),
            Fault::Order(p) => vec![p],
            Fault::NotPrime(PrimeError::Composite { below, above, .. }) => {
                [below].into_iter().chain(above).collect()
            }
            _ => Vec::new(),
        }
    }
}

/// The exact value of an integer expression.
pub(crate) fn read_integer(text: &str) -> Result<i128, ParsePrimeError> {
    value_of(text).map_err(|fault| ParsePrimeError::new(text, fault))
}

/// A prime that was read from a text.
#[derive(Debug)]
pub(crate) struct NotedPrime {
    pub p: Prime,
    /// A note on how the text was read, if another prime may have been meant.
    pub note: Option<String>,
}

/// Reads a prime, with a note if a leading minus sign may have been meant for the whole sum and
/// that is prime too.
fn read_noted(text: &str) -> Result<NotedPrime, ParsePrimeError> {
    let p: Prime = text.parse()?;
    let inside = inside_field(text);
    let sum = inside
        .as_deref()
        .unwrap_or(text)
        .rsplit('=')
        .next()
        .unwrap_or_default()
        .trim()
        .trim_matches('$');
    let sum = sum
        .strip_prefix(['(', '{'])
        .and_then(|sum| sum.strip_suffix([')', '}']))
        .unwrap_or(sum);
    let mut note = None;
    if let Some(rest) = sum.strip_prefix(['-', '−', '–'])
        && let negated = format!("-({rest})")
        && reads_as_prime(&negated)
        && let Ok(other) = negated.parse::<Prime>()
        && other != p
    {
        note = Some(format!(
            "'{}' is read as p = {p}, with the minus sign on its first term alone; for p = {other} write {}",
            quoted(text.trim()),
            quoted(&negated)
        ));
    }
    Ok(NotedPrime { p, note })
}

/// Reads what is typed where one prime is wanted. `101 107` is refused, as it may be two.
pub(crate) fn read_typed(text: &str) -> Result<NotedPrime, ParsePrimeError> {
    let primes: Option<Vec<Prime>> = parts(text).iter().map(|part| part.parse().ok()).collect();
    let could_be_several = count(text, Expected::One) != Count::One && !text.contains(',');
    match primes {
        Some(primes) if could_be_several && reads_as_number(text) => Err(ParsePrimeError::new(
            text,
            Fault::Several {
                parts: primes,
                whole: text.parse().ok(),
            },
        )),
        _ => read_noted(text),
    }
}

/// What `compute` and `prove` can be asked for.
pub(crate) enum Request {
    One(NotedPrime),
    /// Every prime in this range.
    Range(RangeInclusive<u128>),
}

impl Request {
    pub fn largest(&self) -> u128 {
        match self {
            Self::One(noted) => noted.p.get(),
            Self::Range(range) => *range.end(),
        }
    }
}

/// A prime, or a range such as `100..200`.
pub(crate) fn read_request(text: &str) -> Result<Request, ParsePrimeError> {
    let Some((first, last)) = range_ends(text) else {
        return read_noted(text).map(Request::One);
    };
    match [read_integer(first)?, read_integer(last)?] {
        [_, last] if last > Prime::LIMIT as i128 => {
            Err(ParsePrimeError::new(text, Fault::PastLimit))
        }
        [first, last] if (0..=last).contains(&first) => {
            Ok(Request::Range(first as u128..=last as u128))
        }
        _ => Err(ParsePrimeError::new(text, Fault::Backwards)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_typed_prime_is_refused_or_noted_where_another_may_be_meant() {
        let error = read_typed("101 107").unwrap_err();
        assert_eq!(
            Vec::from_iter(error.suggestions().into_iter().map(Prime::get)),
            [101, 107, 101_107]
        );
        assert!(
            read_typed("-23 -31 -47")
                .unwrap_err()
                .to_string()
                .contains("one number or several")
        );
        assert_eq!(
            read_typed("-1676").unwrap_err().suggestions(),
            [Prime::new(419).unwrap()]
        );
        assert_eq!(
            read_typed("10 007").map(|NotedPrime { p, note }| (p.get(), note)),
            Ok((10_007, None))
        );
        let NotedPrime { p, note } = read_typed("-10^12+39").unwrap();
        assert!(p.get() == 999_999_999_961 && note.unwrap().contains("1000000000039"));
        assert_eq!(
            ["-2^2+11", "-(10^12+39)"].map(|text| read_typed(text).unwrap().note),
            [None, None]
        );
    }
}
