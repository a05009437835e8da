//! From marked cells to outcomes: takes the symbols and adds up a row.

use super::{
    Sieve,
    cell::Cell,
    kernels::{SYMBOL_LANES, nonresidues},
    row::Row,
};
use crate::method::{MAX_MU, Tally};

/// A row is worked through in pieces of this many cells, to stay in the first-level cache.
const PIECE_LEN: usize = 2048;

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
    pub fn classify(&mut self, sieve: &Sieve, row: Row, cells: &[Cell], tally: &mut Tally) -> &[Split] {
        // Indexed by i mod 8, which fixes the genus type.
        let mut nonresidue_counts = [0u64; 8];
        let mut split_counts = [[0u32; 16]; 8];
        let count_inert = tally.inert.is_some();
        self.split.clear();
        self.candidates.resize(PIECE_LEN.min(row.len) + 2 * SYMBOL_LANES, 0);
        sieve.instructions.run(
            #[inline(always)]
            || {
                for (number, piece) in cells.chunks(PIECE_LEN).enumerate() {
                    let offset = number * PIECE_LEN;
                    let part = row.part(offset, piece.len());
                    let found = if count_inert {
                        self.by_every_symbol(sieve, part, piece, &mut nonresidue_counts)
                    } else {
                        self.by_survivors(sieve, part, piece)
                    };
                    let known = self.split.len();
                    self.split.resize(known + found, Split::default());
                    for (split, &i) in self.split[known..].iter_mut().zip(&self.candidates) {
                        let mu = piece[i as usize].mu(part.n(i as usize));
                        split_counts[i as usize % 8][mu as usize % 16] += 1;
                        *split = Split { index: offset as u32 + i, mu };
                    }
                }
            },
        );
        for (class, by_mu) in split_counts.iter().enumerate() {
            let genus_index = row.genus_type(class) as usize;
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

    /// Leaves the split indices at the front of `candidates` and returns how many there are.
    #[inline(always)]
    fn by_survivors(&mut self, sieve: &Sieve, row: Row, cells: &[Cell]) -> usize {
        let mut survivors = 0;
        for (number, chunk) in cells.chunks(SYMBOL_LANES).enumerate() {
            let first = (number * SYMBOL_LANES) as u32;
            let indices = std::array::from_fn(|lane| first + lane as u32);
            survivors = self.keep(sieve, survivors, &indices, survivor_mask(chunk));
        }
        let mut found = 0;
        for first in (0..survivors).step_by(SYMBOL_LANES) {
            let mut indices = [0; SYMBOL_LANES];
            indices.copy_from_slice(&self.candidates[first..first + SYMBOL_LANES]);
            let in_use = low_bits(survivors - first);
            found = self.keep(sieve, found, &indices, symbol_mask(sieve, row, &indices) & in_use);
        }
        found
    }

    /// As `by_survivors`, and adds the D with (D/p) = −1 to `nonresidue_counts`.
    #[inline(always)]
    fn by_every_symbol(
        &mut self,
        sieve: &Sieve,
        row: Row,
        cells: &[Cell],
        nonresidue_counts: &mut [u64; 8],
    ) -> usize {
        let mut found = 0;
        for (number, chunk) in cells.chunks(SYMBOL_LANES).enumerate() {
            let first = (number * SYMBOL_LANES) as u32;
            let indices = std::array::from_fn(|lane| first + lane as u32);
            let mask = symbol_mask(sieve, row, &indices) & low_bits(chunk.len());
            for (class, count) in nonresidue_counts.iter_mut().enumerate() {
                *count += u64::from((mask & 0x0101_0101_0101_0101 << class).count_ones());
            }
            found = self.keep(sieve, found, &indices, mask & survivor_mask(chunk));
        }
        found
    }

    /// Writes the `indices` that `mask` picks after the first `kept` candidates; returns the new count.
    #[inline(always)]
    fn keep(&mut self, sieve: &Sieve, kept: usize, indices: &[u32; SYMBOL_LANES], mask: u64) -> usize {
        sieve.instructions.compress(indices, mask, &mut self.candidates[kept..kept + SYMBOL_LANES]);
        kept + mask.count_ones() as usize
    }
}

#[inline(always)]
fn low_bits(count: usize) -> u64 {
    u64::MAX >> SYMBOL_LANES.saturating_sub(count)
}

#[inline(always)]
fn survivor_mask(cells: &[Cell]) -> u64 {
    let mut flags = [0; SYMBOL_LANES];
    for (flag, cell) in flags.iter_mut().zip(cells) {
        *flag = u8::from(cell.survives());
    }
    pack(&flags)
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
    pack(&nonresidues(sieve.instructions, sieve.p, &ns, row.last()))
}

/// Gathers bytes that are 0 or 1 into bits, eight to a multiplication.
#[inline(always)]
fn pack(flags: &[u8; SYMBOL_LANES]) -> u64 {
    let mut mask = 0;
    for (byte, eight) in flags.as_chunks().0.iter().enumerate() {
        mask |= u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56 << (8 * byte);
    }
    mask
}
