//! The one reader of primes, for arguments, the prompt and files.

use std::{fmt, str::FromStr};

use super::{
    echo,
    expression::{MAX_DEPTH, evaluate},
    tokens::tokenize,
};
use crate::arith::{Prime, PrimeError};

/// The longest text that is read as a number.
const MAX_LENGTH: usize = 1000;

/// What is wrong with a written number. Positions count characters from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Fault {
    #[error("it is empty; give a prime, such as 607 or 10^11+283")]
    Empty,
    #[error("unexpected '{}' at position {}; write a whole number or an expression such as 10^11+283", echo(.0), .1)]
    Unexpected(String, usize),
    #[error(
        "a second number begins at position {0}; group digits in threes, or put an operator between the numbers"
    )]
    StrayNumber(usize),
    #[error("it ends where a number should follow")]
    EndsEarly,
    #[error("the parenthesis at position {0} is never closed")]
    Unclosed(usize),
    #[error("it is not a whole number; p must be a prime, such as 607")]
    NotWhole,
    #[error("there is no prime below 2")]
    NoPrimeBelow,
    #[error("{}", PrimeError::TooLarge)]
    PastLimit,
    #[error("it nests too deeply: the limit is {MAX_DEPTH} levels")]
    TooDeep,
    #[error("it is too long: the limit is {MAX_LENGTH} characters, and p must be below 2^81")]
    TooLong,
    #[error(
        "it looks rounded by a spreadsheet, with its last digits lost; format the cells as text and enter the number again"
    )]
    Rounded,
    #[error("it is the discriminant for p = {0}; give {0}")]
    Discriminant(Prime),
    #[error(transparent)]
    NotPrime(PrimeError),
}

/// Why a text does not name a [`Prime`]. Its message gives the cause and the way forward.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParsePrimeError {
    /// Shortened, and safe to print.
    text: String,
    fault: Box<Fault>,
}

impl ParsePrimeError {
    fn new(text: &str, fault: Fault) -> Self {
        Self { text: echo(text.trim()), fault: Box::new(fault) }
    }

    /// The primes that may have been meant.
    pub(crate) fn suggestions(&self) -> Vec<Prime> {
        match *self.fault {
            Fault::Discriminant(p) => vec![p],
            Fault::NotPrime(PrimeError::Composite { below, above, .. }) => {
                [below].into_iter().chain(above).collect()
            }
            _ => Vec::new(),
        }
    }
}

impl fmt::Display for ParsePrimeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let message = self.fault.to_string();
        if message.starts_with(&format!("{} is", self.text)) {
            f.write_str(&message)
        } else {
            write!(f, "'{}': {message}", self.text)
        }
    }
}

impl std::error::Error for ParsePrimeError {}

/// The exact value of an integer expression.
pub(crate) fn read_integer(text: &str) -> Result<i128, ParsePrimeError> {
    let value = if text.chars().nth(MAX_LENGTH).is_some() {
        Err(Fault::TooLong)
    } else {
        tokenize(text).and_then(evaluate)
    };
    value.map_err(|fault| ParsePrimeError::new(text, fault))
}

/// Reads a number or an exact expression. A minus sign is allowed, since people think of −p.
impl FromStr for Prime {
    type Err = ParsePrimeError;

    fn from_str(text: &str) -> Result<Self, ParsePrimeError> {
        let value = read_integer(text)?;
        let n = value.unsigned_abs();
        Prime::new(n).map_err(|error| {
            let quarter = (value < 0 && n % 4 == 0).then(|| Prime::new(n / 4).ok()).flatten();
            let fault = match quarter {
                Some(p) if p.modulo(4) != 3 => Fault::Discriminant(p),
                _ if n % 10 == 0 && is_spreadsheet_notation(text.trim()) => Fault::Rounded,
                _ => Fault::NotPrime(error),
            };
            ParsePrimeError::new(text, fault)
        })
    }
}

/// Whether `text` is like `1.00E+11`, with nothing added to it.
fn is_spreadsheet_notation(text: &str) -> bool {
    let is_plain = |part: &str| part.chars().all(|c| c.is_ascii_digit() || matches!(c, '.' | ',' | '-'));
    text.to_uppercase()
        .split_once("E+")
        .is_some_and(|(mantissa, exponent)| is_plain(mantissa) && exponent.parse::<u32>().is_ok())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<u128, String> {
        text.parse().map(Prime::get).map_err(|error: ParsePrimeError| error.to_string())
    }

    #[test]
    fn every_spelling_means_the_same_prime() {
        let spellings = [
            "100000000283",
            "10^11+283",
            "1e11 + 283",
            "1E+11+283",
            "10**11+283",
            "10^{11}+283",
            "$10^{11}+283$",
            "\\(10^{11}+283\\)",
            "10¹¹+283",
            "100,000,000,283",
            "100 000 000 283",
            "100\u{2009}000\u{2009}000\u{2009}283",
            "100\u{202f}000\u{202f}000\u{202f}283",
            "100\\,000\\,000\\,283",
            "100{,}000{,}000{,}283",
            "100_000_000_283",
            "100.000.000.283",
            "100'000'000'283",
            "100’000’000’283",
            "0x174876E91B",
            "p=10^11+283",
            "$p = 10^{11} + 283$",
            "-100000000283",
            "−100000000283",
            "-(10^11+283)",
            "1.00000000283E+11",
            "100000000283.0",
            "100,000,000,283.00",
            "2*5×10^10+283",
            "10\\cdot 10^{10}+283",
            "nextprime(10^11+280)",
            "prevprime(10^11+284)",
            "nextprime(10^11+283)",
            "previous_prime(10^11+284)",
            "(2*10^11+566)/2",
            " 100000000283;\n",
            "0100000000283",
            "0.1e12+283",
            "１０^１１＋２８３",
        ];
        for text in spellings {
            assert_eq!(read(text), Ok(100_000_000_283), "{text}");
        }
    }

    #[test]
    fn arithmetic_is_exact_and_has_the_precedence_of_gp() {
        let cases = [
            ("1e19+51", 10_000_000_000_000_000_051),
            ("2^3^2+9", 521),
            ("-2^2+11", 7),
            ("20-4-3", 13),
            ("1.234e3+3", 1237),
            ("2^61-1", 2_305_843_009_213_693_951),
            ("prevprime(2^81)", 2_417_851_639_229_258_349_412_301),
            ("next_prime(7)", 11),
        ];
        for (text, value) in cases {
            assert_eq!(read(text), Ok(value), "{text}");
        }
    }

    #[test]
    fn a_refusal_names_the_cause() {
        let (deep, long) = (format!("{}7{}", "(".repeat(200), ")".repeat(200)), "(".repeat(100_000));
        let cases = [
            ("561", "561 is not prime: it is divisible by 3; the nearest primes are 557 and 563"),
            ("3215031751", "divisible by 151; the nearest primes are 3215031749 and 3215031767"),
            ("318665857834031151167461", "is not prime; the nearest primes are"),
            ("-52", "'-52': it is the discriminant for p = 13"),
            ("-28", "28 is not prime"),
            ("1", "the smallest prime is 2"),
            ("1.5", "not a whole number"),
            ("7/0", "not a whole number"),
            ("", "it is empty"),
            ("10^11+28e", "unexpected 'e' at position 9"),
            ("6o7", "unexpected 'o' at position 2"),
            ("10,07", "unexpected ',' at position 3"),
            ("60 7", "a second number begins at position 4"),
            ("10^", "it ends where"),
            ("(7", "position 1 is never closed"),
            ("9^9^9", "must be below 2^81"),
            ("1e999999999999", "must be below 2^81"),
            ("2^89-1", "must be below 2^81"),
            ("nextprime(2^81-2)", "must be below 2^81"),
            ("1.00E+11", "rounded by a spreadsheet"),
            ("1,23457E+11", "rounded by a spreadsheet"),
            ("7\u{1b}[2J", "'7\\u{1b}[2J': unexpected '\\u{1b}' at position 2"),
            (&deep, "the limit is 64 levels"),
            (&long, "the limit is 1000 characters"),
        ];
        for (text, cause) in cases {
            let message = read(text).unwrap_err();
            assert!(message.contains(cause) && message.len() < 300, "{message}");
        }
    }

    #[test]
    fn no_text_panics_or_echoes_a_control_character() {
        let pieces = [
            "1",
            "0",
            "999",
            "e",
            "E+",
            "^",
            "-",
            "(",
            ")",
            "/",
            ".",
            ",",
            " ",
            "\\",
            "0x",
            "²",
            "_",
            "nextprime(",
            "\u{7}",
            "é",
            "2^126*",
        ];
        let mut random = fastrand::Rng::with_seed(5);
        for _ in 0..20_000 {
            let text: String = (0..random.usize(..8)).filter_map(|_| random.choice(pieces)).collect();
            if let Err(error) = read_integer(&text) {
                assert!(!error.to_string().contains(char::is_control), "{text:?}");
            }
        }
    }
}
