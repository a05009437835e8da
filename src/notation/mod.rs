//! Numbers and text as people write and read them.

mod count;
#[cfg(feature = "cli")]
pub(crate) mod csv;
mod expression;
mod fault;
mod fraction;
mod read;
#[cfg(feature = "cli")]
pub(crate) mod text;
mod tokens;
#[cfg(feature = "cli")]
pub(crate) mod words;
mod write;

pub(crate) use count::{Count, Expected, count, is_in_groups, parts};
pub use read::ParsePrimeError;
pub(crate) use read::{Request, read_integer, read_request, read_typed, reads_as_number, reads_as_prime};
pub(crate) use write::{
    TIE, clock, compact, echo, grouped, is_direction_mark, printable, rounded, subscript, superscript,
    to_ascii, ungrouped,
};
