//! The hot loops. They are integer arithmetic on short arrays, written so that the compiler
//! vectorises them, and compiled once for each instruction set; `dispatch` picks at run time.

#[cfg(target_arch = "x86_64")]
mod avx512;
mod dispatch;
mod masks;
mod montgomery;
mod residues;
mod symbols;

pub(super) use dispatch::InstructionSet;
pub(super) use masks::{Positions, exceeding, low_bits};
pub(super) use montgomery::{LANES, Lanes, NARROW_LIMIT};
pub(super) use residues::{RootFormula, quotients, root_quotients};
pub(super) use symbols::{SYMBOL_LANES, Symbols};
