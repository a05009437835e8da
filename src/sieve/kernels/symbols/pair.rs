//! The latest two terms of a sequence, kept so that a step writes only one of them.

use fearless_simd::{i32x16, prelude::*};

/// Two slots that take turns, as each new term overwrites the older one. The number of steps taken
/// so far tells which that is.
///
/// Stores limit the speed when the state of a batch does not fit the registers. Under AVX-512 it
/// does fit, and a changing index would force it into memory. There the older term stays first.
#[derive(Clone, Copy)]
pub(super) struct Pair<S: Simd> {
    /// After the first step, these are the older and the newer term.
    pub slots: [i32x16<S>; 2],
}

impl<S: Simd> Pair<S> {
    const IS_IN_REGISTERS: bool = S::i32s::LEN == 16;

    /// The pair after the first step.
    #[inline(always)]
    pub fn new(older: i32x16<S>, newer: i32x16<S>) -> Self {
        Self {
            slots: [older, newer],
        }
    }

    /// The older and the newer term, after this many `steps`.
    #[inline(always)]
    pub fn after(&self, steps: u32) -> [i32x16<S>; 2] {
        if Self::IS_IN_REGISTERS {
            return self.slots;
        }
        let older = older_slot(steps);
        [self.slots[older], self.slots[1 - older]]
    }

    /// Takes in the `term` of the step that follows this many `steps`.
    #[inline(always)]
    pub fn push(&mut self, steps: u32, term: i32x16<S>) {
        if Self::IS_IN_REGISTERS {
            self.slots = [self.slots[1], term];
        } else {
            self.slots[older_slot(steps)] = term;
        }
    }
}

#[inline(always)]
fn older_slot(steps: u32) -> usize {
    usize::from(steps.is_multiple_of(2))
}
