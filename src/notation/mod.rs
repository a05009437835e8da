//! Numbers and text as people write and read them.

#[cfg(feature = "cli")]
mod count;
mod expression;
mod fault;
mod fraction;
mod read;
#[cfg(feature = "cli")]
mod request;
pub(crate) mod tokens;
#[cfg(feature = "cli")]
pub(crate) mod write;

pub use self::read::ParsePrimeError;
#[cfg(feature = "cli")]
pub(crate) use self::{
    count::{Count, Expected, count, is_dotted, is_in_groups, parts},
    fault::MAX_LENGTH,
    request::{
        Reading, Request, read_integer, read_request, read_typed, reads_as_number, reads_as_prime,
    },
    write::{
        NO_BREAK_SPACE, clock_time, compact, grouped, is_direction_mark, rounded, subscript,
        superscript, ungrouped,
    },
};
