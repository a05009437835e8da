//! The outcome of each marked cell: this takes the symbols that are still needed, and adds up a
//! row.
//!
//! A D with (D/p) = −1 is inert if the sieve has ruled it out, and split if not.

use fearless_simd::{Simd, dispatch};

use super::{
    Sieve,
    cell::{Cell, Test},
    kernels::{BATCH_LEN, Positions, exceeding, low_bits, nonresidues, trim},
    row::{CLASSES, Row},
};
use crate::{
    arith::Prime,
    method::{MAX_MU, Tally},
};

/// A row is worked through in pieces of this many cells, to stay in the first-level cache.
const PIECE_LEN: usize = 1 << 13;

/// A mask has one bit for each cell of a chunk.
type Chunk = [Cell; BATCH_LEN];

/// A split discriminant of a row.
#[derive(Clone, Copy, Default)]
pub(super) struct Split {
    pub index: u32,
    pub mu: u32,
}

/// What a row has in each class.
#[derive(Default)]
struct Counts {
    split_by_mu: [[u32; 16]; CLASSES],
    inert: [u64; CLASSES],
}

/// A part of a row, with its cells.
#[derive(Clone, Copy)]
struct Piece<'a> {
    p: Prime,
    row: Row,
    /// Its cells. Those that fill up the last chunk mean nothing.
    chunks: &'a [Chunk],
    /// The index of its first cell in the whole row.
    offset: usize,
}

#[derive(Default)]
pub(super) struct Classifier {
    /// The cells of a piece that need a symbol, as masks and then as indices.
    masks: Vec<u64>,
    candidates: Positions,
    /// A set bit for each candidate with (D/p) = −1.
    nonresidues: Vec<u64>,
    split: Vec<Split>,
}

impl Classifier {
    /// Adds `row` to `tally`, all but its pairings, and returns its split discriminants in order.
    ///
    /// Inert ones are counted only if `tally` keeps that count.
    pub fn classify(
        &mut self,
        sieve: &Sieve,
        row: Row,
        cells: &[Cell],
        tally: &mut Tally,
    ) -> &[Split] {
        let level = sieve.instructions.level();
        let signs = tally.inert.map(|_| Signs::of(sieve.p, row));
        let mut counts = Counts::default();
        self.split.clear();
        for offset in (0..row.len).step_by(PIECE_LEN) {
            let len = PIECE_LEN.min(row.len - offset);
            let piece = Piece {
                p: sieve.p,
                row: row.part(offset, len),
                chunks: &cells[offset..].as_chunks().0[..len.div_ceil(BATCH_LEN)],
                offset,
            };
            self.masks.resize(piece.chunks.len(), 0);
            dispatch!(level, simd => self.find_split(simd, piece, &mut counts));
            if let Some(signs) = signs {
                dispatch!(level, simd => self.count_inert(simd, piece, signs, &mut counts));
            }
        }
        for (class, by_mu) in counts.split_by_mu.iter().enumerate() {
            let genus_index = row.genus_type(class).index();
            tally.discriminants[genus_index] += ((row.len + CLASSES - 1 - class) / CLASSES) as u64;
            if let Some(inert) = &mut tally.inert {
                inert[genus_index] += counts.inert[class];
            }
            for (total, &count) in tally.split_by_mu.iter_mut().zip(&by_mu[1..=MAX_MU]) {
                *total += u64::from(count);
                tally.split[genus_index] += u64::from(count);
            }
        }
        &self.split
    }

    /// Takes a symbol for each cell that the sieve has not ruled out.
    #[inline(always)]
    fn find_split<S: Simd>(&mut self, simd: S, piece: Piece, counts: &mut Counts) {
        for (mask, chunk) in self.masks.iter_mut().zip(piece.chunks) {
            *mask = !mask_of(simd, chunk, Test::RULED_OUT);
        }
        self.take_symbols(simd, piece);
        let known = self.split.len();
        let found: u32 = self.nonresidues.iter().map(|mask| mask.count_ones()).sum();
        self.split.resize(known + found as usize, Split::default());
        let mut slots = self.split[known..].iter_mut();
        let masks = self.nonresidues.iter().copied();
        for (batch, mut mask) in self.candidates.batches().iter().zip(masks) {
            for slot in slots.by_ref().take(mask.count_ones() as usize) {
                let i = usize::from(batch[mask.trailing_zeros() as usize % 64]);
                *slot = Split {
                    index: (piece.offset + i) as u32,
                    mu: piece.chunks.as_flattened()[i].mu(piece.row.n(i)),
                };
                mask &= mask - 1;
            }
        }
        // In the loop above, each count would have to wait for the μ before it.
        for split in &self.split[known..] {
            counts.split_by_mu[split.index as usize % CLASSES][split.mu as usize % 16] += 1;
        }
    }

    /// Takes a symbol for the cells that are ruled out. For about a third of them the sieve has
    /// seen every prime, which gives the symbol for free.
    #[inline(always)]
    fn count_inert<S: Simd>(&mut self, simd: S, piece: Piece, signs: Signs, counts: &mut Counts) {
        let fully_seen = Test::fully_seen(piece.row.last().ilog2() + 1);
        // A copy can stay in registers.
        let mut inert = counts.inert;
        for (number, (mask, chunk)) in self.masks.iter_mut().zip(piece.chunks).enumerate() {
            let in_row = low_bits(piece.row.len - number * BATCH_LEN);
            let ruled_out = mask_of(simd, chunk, Test::RULED_OUT) & in_row;
            let known = signs.known & mask_of(simd, chunk, fully_seen);
            let negative = signs.negative ^ mask_of(simd, chunk, Test::ODD_BAD_COUNT);
            for (class, count) in inert.iter_mut().enumerate() {
                let in_class = 0x0101_0101_0101_0101 << class;
                *count += u64::from((ruled_out & known & negative & in_class).count_ones());
            }
            *mask = ruled_out & !known;
        }
        self.take_symbols(simd, piece);
        for (batch, &mask) in self.candidates.batches().iter().zip(&self.nonresidues) {
            // The three bits of an index's class pick it out.
            let bits = [
                exceeding(simd, batch, 1, 0),
                exceeding(simd, batch, 2, 0),
                exceeding(simd, batch, 4, 0),
            ];
            for (class, count) in inert.iter_mut().enumerate() {
                let mut in_class = mask;
                for (place, bit) in bits.into_iter().enumerate() {
                    in_class &= if class >> place & 1 == 1 { bit } else { !bit };
                }
                *count += u64::from(in_class.count_ones());
            }
        }
        counts.inert = inert;
    }

    /// Lists the cells in `masks` as the candidates, and finds the nonresidues among them.
    #[inline(always)]
    fn take_symbols<S: Simd>(&mut self, simd: S, piece: Piece) {
        trim(&mut self.masks, piece.row.len);
        self.candidates.fill(simd, &self.masks);
        let batches = self.candidates.batches();
        nonresidues(
            simd.level(),
            piece.p,
            piece.row,
            batches,
            &mut self.nonresidues,
        );
        trim(&mut self.nonresidues, self.candidates.len());
    }
}

/// The sign that turns (−p/m) into (−N/p), where m is the odd part of N. It has a bit for each
/// index mod 64, as it depends only on the power of 2 in N and on m mod 4.
#[derive(Clone, Copy, Default)]
struct Signs {
    /// A bit is clear where N has so many factors 2 that the index does not tell the sign.
    known: u64,
    negative: u64,
}

impl Signs {
    fn of(p: Prime, row: Row) -> Self {
        let p = p.modulo(8);
        let mut signs = Self::default();
        for index in 0..BATCH_LEN {
            let twos = row.n(index).trailing_zeros();
            let m = row.n(index) >> twos;
            // (−1/p), (−1/m) and the reciprocity law together give −1 unless both are 1 mod 4.
            let from_odd_part = p % 4 == 3 || m % 4 == 3;
            let from_twos = twos % 2 == 1 && matches!(p, 3 | 5);
            signs.known |= u64::from(twos <= 6) << index;
            signs.negative |= u64::from(from_odd_part != from_twos) << index;
        }
        signs
    }
}

/// Bit i is set if cell i of this chunk passes `test`.
#[inline(always)]
fn mask_of<S: Simd>(simd: S, chunk: &Chunk, test: Test) -> u64 {
    exceeding(simd, &chunk.map(Cell::bits), test.field, test.above)
}
