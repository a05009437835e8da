//! The one reader of primes, for arguments, the prompt and files.

use std::{fmt, str::FromStr};

use super::{
    expression::evaluate,
    fault::{Fault, MAX_LENGTH},
    tokens::{Token, tokenize},
};
use crate::{
    arith::{Prime, factor, is_prime},
    quote::quoted,
};

/// Why a text does not name a [`Prime`]. Its message gives the cause and the way forward.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParsePrimeError {
    /// The text that was read, shortened and safe to print.
    text: String,
    pub(super) fault: Box<Fault>,
}

impl ParsePrimeError {
    pub(super) fn new(text: &str, fault: Fault) -> Self {
        Self {
            text: quoted(text.trim()),
            fault: Box::new(fault),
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

pub(super) fn value_of(text: &str) -> Result<i128, Fault> {
    if text.chars().nth(MAX_LENGTH).is_some() {
        Err(Fault::TooLong)
    } else {
        evaluate(&tokenize(text)?)
    }
}

/// What stands for −p in `h(-163)` or `Q(sqrt(-163))`, with spaces before it so that the positions
/// in a message stay right.
pub(super) fn inside_field(text: &str) -> Option<String> {
    let after = |text: &'_ str, prefixes: &[&str]| {
        prefixes
            .iter()
            .find_map(|front| text.trim_start().strip_prefix(front))
            .map(str::to_owned)
    };
    let trimmed = text.trim_end_matches(['$', ';', ' ']).strip_suffix(')')?;
    let front = trimmed.trim_start_matches(['$', ' ']);
    let in_field = || {
        after(
            &after(front, &["Q(", "ℚ(", "QQ(", "\\mathbb{Q}(", "\\mathbf{Q}("])?,
            &["sqrt", "Sqrt", "\\sqrt", "√"],
        )
    };
    let inside = after(front, &["h("])
        .or_else(in_field)
        .or_else(|| (front == "Q(i").then(|| "-1".into()))?;
    Some(
        " ".repeat(
            trimmed
                .chars()
                .count()
                .saturating_sub(inside.chars().count()),
        ) + &inside,
    )
}

/// Whether `text` has the form of 2026-12-21.
fn is_date(text: &str) -> bool {
    let parts: Vec<&str> = text.trim().split('-').collect();
    parts.iter().map(|part| part.len()).eq([4, 2, 2])
        && parts
            .iter()
            .all(|part| part.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Whether `text` is nothing but numbers or powers with dashes between them, as in 3-100.
fn is_dashed(text: &str) -> bool {
    let tokens = tokenize(text).unwrap_or_default();
    let is_number = |token: &Token| matches!(token, Token::Number(_) | Token::Dotted(_));
    tokens.first().is_some_and(|first| is_number(&first.token))
        && tokens
            .iter()
            .all(|next| is_number(&next.token) || matches!(next.token, Token::Sign('-' | '^')))
}

/// The number that `text` offers as p. People think of −p, and of the discriminant −4p, so both
/// will do.
pub(super) fn candidate(text: &str) -> Result<u128, Fault> {
    if is_date(text) {
        return Err(Fault::Date);
    }
    let field = inside_field(text);
    let value = match value_of(field.as_deref().unwrap_or(text)) {
        Err(Fault::Unexpected(sign, _)) if sign == "." && range_ends(text).is_some() => {
            Err(Fault::Range)
        }
        value => value,
    }?;
    let n = value.unsigned_abs();
    match value {
        1.. if field.is_some() || text.trim_start_matches(['$', ' ']).starts_with('D') => {
            Err(Fault::RealField)
        }
        0.. => Ok(n),
        _ if is_dashed(text) => Err(Fault::DashedRange),
        _ if n == 4 || n == 1 && field.is_some() => Err(Fault::Gaussian),
        _ if n % 4 != 0 || !is_prime(n / 4) => Ok(n),
        _ => match Prime::new(n / 4) {
            Ok(p) if p.get() % 4 == 3 => Err(Fault::Order(p)),
            Ok(p) => Ok(p.get()),
            Err(_) => Ok(n),
        },
    }
}

/// Reads a number or an exact expression: p, −p, the discriminant of Q(√−p), or that field itself.
impl FromStr for Prime {
    type Err = ParsePrimeError;

    fn from_str(text: &str) -> Result<Self, ParsePrimeError> {
        let prove = |n: u128| match Prime::new(n) {
            Err(_) if n.is_multiple_of(10) && is_spreadsheet_notation(text.trim()) => {
                Err(Fault::Rounded)
            }
            Err(error) => Err(other_field(text).unwrap_or(Fault::NotPrime(error))),
            Ok(p) => Ok(p),
        };
        candidate(text)
            .and_then(prove)
            .map_err(|fault| ParsePrimeError::new(text, fault))
    }
}

/// The field that `text` names, if it is negative and small enough to be factored.
fn other_field(text: &str) -> Option<Fault> {
    let value = value_of(inside_field(text).as_deref().unwrap_or(text)).ok()?;
    let n = u64::try_from(value.checked_neg()?)
        .ok()
        .filter(|&n| n > 0)?;
    let odd_powers = factor(n)
        .into_iter()
        .filter(|power| power.exponent % 2 == 1);
    Some(match odd_powers.map(|power| power.prime).product() {
        1 => Fault::Gaussian,
        m => Fault::OtherField(m),
    })
}

pub(super) fn range_ends(text: &str) -> Option<(&str, &str)> {
    text.split_once("..")
        .filter(|(first, last)| !first.trim().is_empty() && !last.starts_with('.'))
}

/// Whether `text` is like `1.00E+11`, with nothing added to it.
fn is_spreadsheet_notation(text: &str) -> bool {
    let is_plain = |part: &str| {
        part.chars()
            .all(|c| c.is_ascii_digit() || matches!(c, '.' | ',' | '-'))
    };
    text.to_uppercase()
        .split_once("E+")
        .is_some_and(|(mantissa, exponent)| is_plain(mantissa) && exponent.parse::<u32>().is_ok())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<u128, String> {
        text.parse()
            .map(Prime::get)
            .map_err(|error: ParsePrimeError| error.to_string())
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
            "h(-100000000283)",
            "Q(sqrt(-100000000283))",
            "Q(√−100,000,000,283)",
            "$\\mathbb{Q}(\\sqrt{-100000000283})$",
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
            ("NextPrime(163)", 167),
            ("NextPrime[163]", 167),
            ("PreviousPrime(163)", 157),
            ("nextprime(163)", 163),
            ("1-4*41", 163),
            ("h(1-164)", 163),
            ("nextprime(1.234*10^6)", 1_234_001),
            ("nextprime(1.234×10⁶)", 1_234_001),
            ("nextprime(1.234*1e6)", 1_234_001),
            ("1.5*10^3+11", 1511),
            ("nextprime(23/2)", 13),
            ("1.009", 1009),
            ("2*1.013+1", 2027),
            ("-20", 5),
            ("-8", 2),
            ("h(-52)", 13),
        ];
        for (text, value) in cases {
            assert_eq!(read(text), Ok(value), "{text}");
        }
    }

    #[test]
    fn a_refusal_names_the_cause() {
        let deep = format!("{}7{}", "(".repeat(200), ")".repeat(200));
        let long = "(".repeat(100_000);
        let cases = [
            (
                "561",
                "561 is not prime: it is divisible by 3; the nearest primes are 557 and 563",
            ),
            (
                "3215031751",
                "divisible by 151; the nearest primes are 3215031749 and 3215031767",
            ),
            (
                "318665857834031151167461",
                "is not prime; the nearest primes are",
            ),
            ("-4", "Q(i), which is not of the form Q(√−p)"),
            ("Q(i)", "not of the form"),
            ("Q(sqrt(163))", "a real field"),
            ("h(163)", "a real field"),
            ("D = 29", "a real field"),
            ("10^6*1.234+1", "could group digits or begin decimals"),
            (
                "nextprime(1.234*2^20)",
                "could group digits or begin decimals",
            ),
            ("2026-12-21", "a date"),
            ("100..200", "it is a range"),
            ("3-100", "written with two dots"),
            ("2–199", "written with two dots"),
            ("10^6 - 10^7", "written with two dots"),
            (
                "-1676",
                "the order Z[√−419], and not of the field Q(√−419); for the field, give 419",
            ),
            ("h(-28)", "the order Z[√−7]"),
            ("-84", "the field Q(√−21), which is not of the form Q(√−p)"),
            ("h(-84)", "the field Q(√−21), which"),
            ("Q(sqrt(-21))", "the field Q(√−21), which"),
            ("-15", "the field Q(√−15), which"),
            ("-60", "the field Q(√−15), which"),
            ("-63", "its field Q(√−7); for the field, give 7"),
            ("-32", "its field Q(√−2); for the field, give 2"),
            ("-16", "the field Q(i)"),
            ("-(2^70+1)", "is not prime: it is divisible by 5"),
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
            (
                "7\u{1b}[2J",
                "'7\\u{1b}[2J': unexpected '\\u{1b}' at position 2",
            ),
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
            let text: String = (0..random.usize(..8))
                .filter_map(|_| random.choice(pieces))
                .collect();
            if let Err(error) = value_of(&text).map_err(|fault| ParsePrimeError::new(&text, fault))
            {
                assert!(!error.to_string().contains(char::is_control), "{text:?}");
            }
        }
    }
}
