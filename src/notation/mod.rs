//! A prime as people write it, and numbers as we write them.

mod count;
mod expression;
mod fault;
mod fraction;
mod read;
mod request;
mod scripts;
mod tokens;
mod write;

pub use self::read::ParsePrimeError;
pub(crate) use self::{
    count::{
        Count, Expected, count, is_dotted, is_in_groups, parts, reads_as_number, reads_as_prime,
    },
    fault::MAX_LENGTH,
    request::{NotedPrime, Request, read_integer, read_request, read_typed},
    scripts::Place,
    write::{
        NO_BREAK_SPACE, clock_time, compact, grouped, is_direction_mark, rounded, subscript,
        superscript, ungrouped,
    },
};
