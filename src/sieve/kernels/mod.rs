//! The hot loops. Each is written once on the vectors of `fearless_simd`, which compiles it for
//! every instruction set.
//!
//! Only code that is inlined into a `dispatch!` gets those instructions, hence `#[inline(always)]`.

mod doubles;
mod instruction_set;
mod masks;
mod residues;
mod rings;
mod symbols;

pub(super) use instruction_set::InstructionSet;
pub(super) use masks::{BATCH_LEN, Positions, exceeding, low_bits, trim};
pub(super) use residues::{RootFormula, quotients, root_quotients};
pub(super) use rings::{LANES, Lanes};
pub(super) use symbols::nonresidues;
