//! The outcome of each marked cell: this takes the symbols that are still needed, and adds up a
//! row.

use super::{
    Sieve,
    cell::{Cell, Test},
    kernels::{SYMBOL_LANES, nonresidues, reciprocity_sign},
    row::Row,
};
use crate::{
    arith::Prime,
    method::{MAX_MU, Tally},
};

/// A row is worked through in pieces of this many cells, to stay in the first-level cache.
const PIECE_LEN: usize = CHUNKS * SYMBOL_LANES;
const CHUNKS: usize = 64;

/// A split discriminant of a row.
#[derive(Clone, Copy, Default)]
pub(super) struct Split {
    pub index: u32,
    pub mu: u32,
}

#[derive(Default)]
pub(super) struct Classifier {
    /// Indices of the cells still in question.
    candidates: Vec<u32>,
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
        // Both counts are indexed by i mod 8, which fixes the genus type.
        let mut nonresidue_counts = [0u64; 8];
        let mut split_counts = [[0u32; 16]; 8];
        let signs = tally.inert.map(|_| Signs::of(sieve.p, row));
        self.split.clear();
        self.candidates
            .resize(PIECE_LEN.min(row.len) + 2 * SYMBOL_LANES, 0);
        sieve.instructions.run(
            #[inline(always)]
            || {
                for (number, piece) in cells.chunks(PIECE_LEN).enumerate() {
                    let offset = number * PIECE_LEN;
                    let part = row.part(offset, piece.len());
                    let found = if let Some(signs) = signs {
                        self.by_every_symbol(sieve, part, piece, signs, &mut nonresidue_counts)
                    } else {
                        self.by_survivors(sieve, part, piece)
                    };
                    let known = self.split.len();
                    self.split.resize(known + found, Split::default());
                    for (split, &i) in self.split[known..].iter_mut().zip(&self.candidates) {
                        let mu = piece[i as usize].mu(part.n(i as usize));
                        split_counts[i as usize % 8][mu as usize % 16] += 1;
                        *split = Split {
                            index: offset as u32 + i,
                            mu,
                        };
                    }
                }
            },
        );
        for (class, by_mu) in split_counts.iter().enumerate() {
            let genus_index = row.genus_type(class).index();
            let split: u64 = by_mu.iter().map(|&count| u64::from(count)).sum();
            tally.discriminants[genus_index] += ((row.len + 7 - class) / 8) as u64;
            tally.split[genus_index] += split;
            if let Some(inert) = &mut tally.inert {
                inert[genus_index] += nonresidue_counts[class] - split;
            }
            for (total, &count) in tally.split_by_mu.iter_mut().zip(&by_mu[1..=MAX_MU]) {
                *total += u64::from(count);
            }
        }
        &self.split
    }

    /// Takes a symbol only for the cells that the sieve has not ruled out. Leaves the split indices
    /// at the front of `candidates`, and returns how many there are.
    #[inline(always)]
    fn by_survivors(&mut self, sieve: &Sieve, row: Row, cells: &[Cell]) -> usize {
        let mut survivors = 0;
        for (number, chunk) in cells.chunks(SYMBOL_LANES).enumerate() {
            survivors = self.keep(
                sieve,
                survivors,
                &indices_of(number),
                !mask_of(sieve, chunk, Test::RULED_OUT) & low_bits(chunk.len()),
            );
        }
        let mut found = 0;
        for first in (0..survivors).step_by(SYMBOL_LANES) {
            let indices = self.candidates_from(first);
            found = self.keep(
                sieve,
                found,
                &indices,
                symbol_mask(sieve, row, &indices) & low_bits(survivors - first),
            );
        }
        found
    }

    /// As `by_survivors`, and adds the D with (D/p) = −1 to `nonresidue_counts`.
    /// For about a third of them the sieve has seen every prime, which gives the symbol for free.
    #[inline(always)]
    fn by_every_symbol(
        &mut self,
        sieve: &Sieve,
        row: Row,
        cells: &[Cell],
        signs: Signs,
        nonresidue_counts: &mut [u64; 8],
    ) -> usize {
        let fully_seen = Test::fully_seen(row.last().ilog2() + 1);
        let mut unknown_masks = [0; CHUNKS];
        let mut unknown = 0;
        for (number, chunk) in cells.chunks(SYMBOL_LANES).enumerate() {
            let known = signs.known & mask_of(sieve, chunk, fully_seen);
            unknown_masks[number] = !known & low_bits(chunk.len());
            unknown = self.keep(sieve, unknown, &indices_of(number), unknown_masks[number]);
        }
        // This has one bit for each unknown cell, in order.
        let mut symbols = [0; CHUNKS + 2];
        for (word, first) in symbols.iter_mut().zip((0..unknown).step_by(SYMBOL_LANES)) {
            *word = symbol_mask(sieve, row, &self.candidates_from(first));
        }
        let mut found = 0;
        let mut used = 0;
        for ((number, chunk), unknown) in cells.chunks(SYMBOL_LANES).enumerate().zip(unknown_masks)
        {
            let next_symbols = (u128::from(symbols[used / 64 + 1]) << 64
                | u128::from(symbols[used / 64]))
                >> (used % 64);
            used += unknown.count_ones() as usize;
            let from_sieve = (signs.negative ^ mask_of(sieve, chunk, Test::ODD_BAD_COUNT))
                & !unknown
                & low_bits(chunk.len());
            let mask = from_sieve | sieve.instructions.deposit(next_symbols as u64, unknown);
            for (class, count) in nonresidue_counts.iter_mut().enumerate() {
                *count += u64::from((mask & 0x0101_0101_0101_0101 << class).count_ones());
            }
            found = self.keep(
                sieve,
                found,
                &indices_of(number),
                mask & !mask_of(sieve, chunk, Test::RULED_OUT),
            );
        }
        found
    }

    #[inline(always)]
    fn candidates_from(&self, first: usize) -> [u32; SYMBOL_LANES] {
        let mut indices = [0; SYMBOL_LANES];
        indices.copy_from_slice(&self.candidates[first..first + SYMBOL_LANES]);
        indices
    }

    /// Writes the `indices` that `mask` picks after the first `kept` candidates; returns the new
    /// count.
    #[inline(always)]
    fn keep(
        &mut self,
        sieve: &Sieve,
        kept: usize,
        indices: &[u32; SYMBOL_LANES],
        mask: u64,
    ) -> usize {
        sieve.instructions.compress(
            indices,
            mask,
            &mut self.candidates[kept..kept + SYMBOL_LANES],
        );
        kept + mask.count_ones() as usize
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
        let mut signs = Self::default();
        for (lane, n) in (0..SYMBOL_LANES)
            .map(|lane| (lane, row.n(lane)))
            .filter(|(_, n)| n.trailing_zeros() <= 6)
        {
            let m = n >> n.trailing_zeros();
            signs.known |= 1 << lane;
            // Bit 1 of m is (−1/m), which turns (−p/m) into (p/m).
            signs.negative |=
                ((reciprocity_sign!(p.get() as u64, m, u64::from(n.trailing_zeros())) ^ m) >> 1
                    & 1)
                    << lane;
        }
        signs
    }
}

#[inline(always)]
fn indices_of(chunk: usize) -> [u32; SYMBOL_LANES] {
    const LANE_NUMBERS: [u32; SYMBOL_LANES] = {
        let mut numbers = [0; SYMBOL_LANES];
        let mut lane = 0;
        while lane < SYMBOL_LANES {
            numbers[lane] = lane as u32;
            lane += 1;
        }
        numbers
    };
    let mut indices = LANE_NUMBERS;
    for index in &mut indices {
        *index += (chunk * SYMBOL_LANES) as u32;
    }
    indices
}

#[inline(always)]
fn low_bits(count: usize) -> u64 {
    u64::MAX >> SYMBOL_LANES.saturating_sub(count)
}

/// Bit i is set if cell i of this chunk passes `test`.
#[inline(always)]
fn mask_of(sieve: &Sieve, chunk: &[Cell], test: Test) -> u64 {
    let mut words = [0; SYMBOL_LANES];
    // A known length compiles to straight vector code.
    match chunk.first_chunk::<SYMBOL_LANES>() {
        Some(whole) => words = whole.map(Cell::bits),
        None => {
            for (word, cell) in words.iter_mut().zip(chunk) {
                *word = cell.bits();
            }
        }
    }
    sieve.instructions.exceeding(&words, test.field, test.above)
}

/// Bit `lane` is set if the discriminant at `indices[lane]` has (D/p) = −1.
/// Indices past the end of the row are allowed; their bits mean nothing.
#[inline(always)]
fn symbol_mask(sieve: &Sieve, row: Row, indices: &[u32; SYMBOL_LANES]) -> u64 {
    let mut ns = [0; SYMBOL_LANES];
    let last_index = row.len as u32 - 1;
    for (n, &i) in ns.iter_mut().zip(indices) {
        *n = row.n(i.min(last_index) as usize);
    }
    nonresidues(sieve.instructions, sieve.p, &ns, row.last())
}
