//! From 64 words to a mask with one bit for each, and from masks to a list of positions.

use fearless_simd::{mask16x32, prelude::*, u16x8, u16x32};

/// A batch has one word for each bit of a mask.
pub(in crate::sieve) const BATCH_LEN: usize = 64;
pub(super) type Batch = [u16; BATCH_LEN];

/// A set bit for each of `words` with `word & field > above`.
#[inline(always)]
pub(in crate::sieve) fn exceeding<S: Simd>(simd: S, words: &Batch, field: u16, above: u16) -> u64 {
    let (low, high) = words.split_at(32);
    let low = (u16x32::from_slice(simd, low) & field).simd_gt(above);
    let high = (u16x32::from_slice(simd, high) & field).simd_gt(above);
    low.narrow(high).to_bitmask()
}

/// For each byte, the positions of its set bits and then zeros.
static SET_BITS: [[u16; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut byte = 0;
    while byte < table.len() {
        let mut rest = byte;
        let mut count = 0;
        while rest != 0 {
            table[byte][count] = rest.trailing_zeros() as u16;
            rest &= rest - 1;
            count += 1;
        }
        byte += 1;
    }
    table
};

/// The positions of the set bits in a sequence of masks.
#[derive(Default)]
pub(in crate::sieve) struct Positions {
    /// Only the first `len` count. The rest is room to write whole vectors.
    positions: Vec<u16>,
    len: usize,
}

impl Positions {
    /// Replaces the positions by those in `masks`, which have at most 2^16 bits in all.
    #[inline(always)]
    pub fn fill<S: Simd>(&mut self, simd: S, masks: &[u64]) {
        let room = BATCH_LEN * (masks.len() + 1);
        if self.positions.len() < room {
            self.positions.resize(room, 0);
        }
        let positions = &mut self.positions[..];
        let mut len = 0;
        // Only AVX-512, whose vectors hold 32 words, has an instruction that compresses them.
        if S::u16s::LEN == 32 {
            let mut indices = u16x32::from_fn(simd, |lane| lane as u16);
            for &mask in masks {
                for half in [mask as u32, (mask >> 32) as u32] {
                    let kept = indices.compress(mask16x32::from_bitmask(simd, half.into()));
                    kept.store_slice(&mut positions[len..][..32]);
                    len += half.count_ones() as usize;
                    indices += 32;
                }
            }
        } else {
            let mut first = u16x8::splat(simd, 0);
            for mask in masks {
                // One check of the index then serves all eight bytes.
                let room = &mut positions[len..][..BATCH_LEN];
                let mut written = 0;
                for byte in mask.to_le_bytes() {
                    let eight = u16x8::load_array(simd, SET_BITS[usize::from(byte)]) + first;
                    eight.store_slice(&mut room[written..][..8]);
                    written += byte.count_ones() as usize;
                    first += 8;
                }
                len += written;
            }
        }
        positions[len..][..BATCH_LEN].fill(0);
        self.len = len;
    }

    /// The positions. The last batch is filled up with zeros.
    pub fn batches(&self) -> &[Batch] {
        &self.positions.as_chunks().0[..self.len.div_ceil(BATCH_LEN)]
    }

    pub fn len(&self) -> usize {
        self.len
    }
}

/// Clears all but the first `count` bits of `masks`, of which only the last may have more.
pub(in crate::sieve) fn trim(masks: &mut [u64], count: usize) {
    if let Some(last) = masks.get_mut(count / 64) {
        *last &= low_bits(count % 64);
    }
}

/// A mask with the lowest `count` bits set, or all of them. The count must not be 0.
#[inline(always)]
pub(in crate::sieve) fn low_bits(count: usize) -> u64 {
    u64::MAX >> 64usize.saturating_sub(count)
}

#[cfg(test)]
mod tests {
    use fearless_simd::dispatch;

    use super::*;
    use crate::sieve::kernels::InstructionSet;

    #[test]
    fn the_batches_have_the_positions_of_the_words_that_exceed() {
        let mut random = fastrand::Rng::with_seed(64);
        let mut positions = Positions::default();
        // The list shrinks and grows, and goes from empty to full.
        for (chunks, field, above) in [
            (1024, u16::MAX, 0),
            (3, u16::MAX, 1 << 15),
            (0, 1, 0),
            (7, 63, 63),
            (1, 63, 60),
            (128, 0xFC00, 0x1000),
        ] {
            let words: Vec<u16> = (0..64 * chunks).map(|_| random.u16(1..)).collect();
            let expected: Vec<usize> = (0..words.len())
                .filter(|&i| words[i] & field > above)
                .collect();
            for set in InstructionSet::available() {
                dispatch!(set.level(), simd => {
                    let chunks = words.as_chunks().0.iter();
                    let masks: Vec<u64> =
                        chunks.map(|chunk| exceeding(simd, chunk, field, above)).collect();
                    positions.fill(simd, &masks);
                });
                let mut used = vec![u64::MAX; positions.batches().len()];
                trim(&mut used, positions.len());
                let mut found = Vec::new();
                for (batch, used) in positions.batches().iter().zip(used) {
                    for (lane, &position) in batch.iter().enumerate() {
                        if used >> lane & 1 == 1 {
                            found.push(usize::from(position));
                        } else {
                            assert_eq!(position, 0, "{set}");
                        }
                    }
                }
                assert_eq!(found, expected, "{set}, {chunks} chunks");
            }
        }
    }
}
