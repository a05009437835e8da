//! The faults that a written number can have, each with its message.

use crate::{
    arith::{Prime, PrimeError, is_prime},
    quote::quoted,
};

/// The longest text that is read as a number.
pub(crate) const MAX_LENGTH: usize = 1000;
/// The deepest nesting of parentheses, signs and powers.
pub(super) const MAX_DEPTH: usize = 64;

/// Why a text is not the number that was wanted. Positions count characters from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Fault {
    #[error("it is empty; give a prime, such as 607 or 10^11+283")]
    Empty,
    #[error("unexpected '{}' at position {}; write a whole number or an expression such as 10^11+283", quoted(.0), .1)]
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
    #[error(
        "the dot in the number at position {0} could group digits or begin decimals; leave it out, or add a 0 to the decimals"
    )]
    DoubtfulDot(usize),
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
    #[error("it looks like a date; if it is a difference, put spaces around the minus signs")]
    Date,
    #[error("it looks like a range, which is written with two dots, as in 100..200")]
    DashedRange,
    /// The discriminant −4p with p ≡ 3 (mod 4), which is not that of the field.
    #[error(
        "that is the discriminant of the order Z[√−{0}], and not of the field Q(√−{0}); for the field, give {0}"
    )]
    Order(Prime),
    /// The negative of a number that is neither a prime nor four times one, with its part that has
    /// no square factor.
    #[error("{}", other_field(*.0))]
    OtherField(u64),
    #[error("that is the field Q(i), which is not of the form Q(√−p); its class number is 1")]
    Gaussian,
    #[error("that is a real field, and classwatch is for Q(√−p); put a minus sign before p")]
    RealField,
    #[error("it is a range, and this takes one prime; `compute` and `prove` take ranges")]
    Range,
    #[error("a range goes from a lower to a higher bound that is not negative, as in 100..200")]
    Backwards,
    /// The text could be the primes in `parts`, or the digits of one number. `whole` is that number
    /// if it is prime.
    #[error("it could be one number or {}; give one prime, and write it without spaces", if .parts.len() == 2 { "two" } else { "several" })]
    Several {
        parts: Vec<Prime>,
        whole: Option<Prime>,
    },
    #[error(transparent)]
    NotPrime(PrimeError),
}

fn other_field(m: u64) -> String {
    if is_prime(m.into()) {
        format!("that is not the discriminant of its field Q(√−{m}); for the field, give {m}")
    } else {
        format!("that is the field Q(√−{m}), which is not of the form Q(√−p), as {m} is not prime")
    }
}
