//! The Legendre symbols (−N/p) of many N at once.

mod euclid;
mod pair;

use fearless_simd::{Level, dispatch, mask32x16, prelude::*, u16x16, u64x8};

use self::euclid::{Euclid, Ints, LOW_BITS, NARROW_BITS, Stage, WideEuclid};
use super::{
    doubles::{UNITS, to_double},
    masks::{BATCH_LEN, Batch},
};
use crate::{
    arith::{Prime, symbols::legendre},
    sieve::row::Row,
};

/// A step must wait for the one before it, so several vectors take turns.
const VECTORS: usize = BATCH_LEN / 16;

/// Only a huge quotient of wide remainders needs so many steps. At most about one batch in 10⁴ has
/// one, and is left to the scalar symbol.
const MAX_STEPS: u32 = 64;

/// Gives `masks` one mask for each batch of indices into `row`, with a set bit for each N that has
/// (−N/p) = −1. The row must lie below both p and 2^42.
pub(in crate::sieve) fn nonresidues(
    level: Level,
    p: Prime,
    row: Row,
    batches: &[Batch],
    masks: &mut Vec<u64>,
) {
    let symbols = Symbols::new(p, row);
    masks.resize(batches.len(), 0);
    dispatch!(level, simd => {
        let mut scratch = Scratch::new(simd);
        for (mask, indices) in masks.iter_mut().zip(batches) {
            *mask = symbols
                .in_lanes(simd, indices, &mut scratch)
                .unwrap_or_else(|| symbols.one_at_a_time(indices));
        }
    });
}

/// Room for the state of one batch. It is kept from batch to batch, as clearing it takes as long as
/// a step.
struct Scratch<S: Simd> {
    narrow: [Euclid<S>; VECTORS],
    wide: [WideEuclid<S>; VECTORS],
}

impl<S: Simd> Scratch<S> {
    #[inline(always)]
    fn new(simd: S) -> Self {
        let zero = Ints::splat(simd, 0);
        let narrow = Euclid::new(zero, zero, zero);
        Self {
            narrow: [narrow; VECTORS],
            wide: [WideEuclid::new(narrow, zero, zero); VECTORS],
        }
    }
}

/// What the symbols of one row have in common.
struct Symbols {
    p: Prime,
    rounded_p: f64,
    /// The index i stands for n = `first` + i·2^`shift`. That is N, or N/4 if N is even, which has
    /// the same symbol in fewer steps.
    first: u64,
    shift: u32,
    /// The bit length of the last n.
    bits: u32,
}

impl Symbols {
    fn new(p: Prime, row: Row) -> Self {
        let twos = if row.residue == 0 { 2 } else { 0 };
        Self {
            p,
            rounded_p: p.get() as f64,
            first: row.n(0) >> twos,
            shift: 2 - twos,
            bits: (row.last() >> twos).ilog2() + 1,
        }
    }

    /// The mask of one batch, unless that takes more than `MAX_STEPS`.
    #[inline(always)]
    fn in_lanes<S: Simd>(&self, simd: S, indices: &Batch, scratch: &mut Scratch<S>) -> Option<u64> {
        let Scratch { narrow, wide } = scratch;
        let mut steps = 1;
        if self.bits <= NARROW_BITS {
            for (vector, &indices) in narrow.iter_mut().zip(indices.as_chunks().0) {
                *vector = self.first_step(simd, indices).narrow();
            }
        } else {
            for (vector, &indices) in wide.iter_mut().zip(indices.as_chunks().0) {
                *vector = self.first_step(simd, indices).wide();
            }
            steps = finish(simd, wide, steps)?;
            for (vector, wide) in narrow.iter_mut().zip(wide) {
                *vector = wide.narrowed();
            }
        }
        // Asking whether to stop takes time too, and the slowest lane nearly always needs these.
        while steps < self.bits * 2 / 5 + 4 {
            for vector in narrow.iter_mut() {
                vector.step(steps);
            }
            steps += 1;
        }
        steps = finish(simd, narrow, steps)?;
        let mut mask = 0;
        for (number, vector) in narrow.iter_mut().enumerate() {
            mask |= vector.nonresidues(self.p.get(), steps) << (16 * number);
        }
        Some(mask)
    }

    #[inline(always)]
    fn first_step<S: Simd>(&self, simd: S, indices: [u16; 16]) -> FirstStep<S> {
        let (low, high) = u16x16::load_array(simd, indices).widen();
        let (low, high) = (low.combine(high) << self.shift).widen();
        let n = [low + self.first, high + self.first];
        FirstStep {
            p: self.p.get() as u64,
            n,
            q: [self.first_quotient(n[0]), self.first_quotient(n[1])],
        }
    }

    /// A word that ends in the last 50 bits of an integer q near p/n. Two roundings leave
    /// |q·n − p| ≤ n/2 + p/2^52, and the last term is at most 2^29.
    #[inline(always)]
    fn first_quotient<S: Simd>(&self, n: u64x8<S>) -> u64x8<S> {
        // The last bit of this double is worth 2^50, so adding it rounds to such a multiple.
        const MULTIPLES: f64 = (3u128 << 101) as f64;
        let ratio = self.rounded_p / to_double(n);
        // This is `to_integer` of the ratio less that multiple, in two operations fewer. The last
        // 50 bits of `UNITS` are 0.
        (ratio - ((ratio + MULTIPLES) - (MULTIPLES + UNITS))).to_bits()
    }

    #[cold]
    fn one_at_a_time(&self, indices: &Batch) -> u64 {
        let mut mask = 0;
        for (lane, &index) in indices.iter().enumerate() {
            let n = self.first + (u64::from(index) << self.shift);
            mask |= u64::from(legendre(-(n as i64), self.p) == -1) << lane;
        }
        mask
    }
}

/// Goes on from `steps` until every lane is done, and returns the new count of steps.
#[inline(always)]
fn finish<S: Simd>(simd: S, vectors: &mut [impl Stage<S>; VECTORS], mut steps: u32) -> Option<u32> {
    while steps < MAX_STEPS {
        for vector in vectors.iter_mut() {
            vector.step(steps);
        }
        steps += 1;
        let mut done = mask32x16::splat(simd, true);
        for vector in vectors.iter() {
            done &= vector.done(steps);
        }
        if done.all_true() {
            return Some(steps);
        }
    }
    None
}

/// The step from (p, n) with the quotient q, for one vector of indices. Its lanes are 64 bits wide
/// here, so they take two vectors. Only the last 50 bits of p and q count.
struct FirstStep<S: Simd> {
    p: u64,
    n: [u64x8<S>; 2],
    q: [u64x8<S>; 2],
}

impl<S: Simd> FirstStep<S> {
    #[inline(always)]
    fn narrow(&self) -> Euclid<S> {
        let n = bits_from(0, self.n);
        let q = bits_from(0, self.q);
        Euclid::new(n, q, q * n - self.p as i32)
    }

    #[inline(always)]
    fn wide(&self) -> WideEuclid<S> {
        let Self { p, n, q } = *self;
        let remainder = [q[0] * n[0] - p, q[1] * n[1] - p];
        WideEuclid::new(
            self.narrow(),
            bits_from(LOW_BITS, n),
            bits_from(LOW_BITS, remainder),
        )
    }
}

/// 32 bits of each lane of both `halves`, from bit `lowest` up.
#[inline(always)]
fn bits_from<S: Simd>(lowest: u32, halves: [u64x8<S>; 2]) -> Ints<S> {
    (halves[0] >> lowest).narrow(halves[1] >> lowest).bitcast()
}

#[cfg(test)]
mod tests;
