//! Text files as people save them: their encodings, their lines, and the cells of their tables.
//!
//! Lists of primes, shard results and captions are all read through here.

mod code_page;
pub(crate) mod csv;
pub(crate) mod lines;
pub(crate) mod words;
