//! Algorithm 3, written to be read beside the paper: Xiao, Luo and Deng, *Supersingular
//! j-invariants and the Class Number of Q(√−p)*, arXiv 2101.04937. No threads and no I/O.
//!
//! Names follow the paper, and N stands for |D|.

mod algorithm3;
pub(crate) mod check;
mod class_number;
mod discriminant;
mod estimate;
mod genus;
mod genus_field;
pub(crate) mod pairing;
mod tally;

pub use algorithm3::{Outcome, Step, steps};
pub use check::CheckError;
pub use class_number::ClassNumber;
pub(crate) use class_number::Formula;
pub use discriminant::Discriminant;
pub(crate) use discriminant::{Bounds, Span};
pub use estimate::Estimate;
pub(crate) use estimate::TrendPoint;
pub use genus::{Generator, GenusType};
pub(crate) use genus_field::{GenusGenerator, signed_prime};
pub use pairing::Pairing;
pub(crate) use pairing::{Solution, Verdict};
pub(crate) use tally::MAX_MU;
pub use tally::Tally;
