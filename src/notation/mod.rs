//! Numbers as people write and read them.

mod expression;
mod read;
mod tokens;
mod write;

pub use read::ParsePrimeError;
pub(crate) use read::read_integer;
pub(crate) use write::{clock, compact, echo, grouped, printable, rounded, subscript, superscript, to_ascii};
