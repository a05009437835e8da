//! Rows: the discriminants of a segment, as two arithmetic progressions of step 4.

use crate::method::{GenusType, Span};

/// The genus type of a cell depends only on its index modulo this, its class.
pub(super) const CLASSES: usize = 8;

/// The numbers N = 4·(start + i) + residue for i in `0..len`, where the residue is 0 or 3.
#[derive(Clone, Copy, Debug)]
pub(super) struct Row {
    pub start: u64,
    pub len: usize,
    pub residue: u64,
}

impl Row {
    /// The odd and the even |D| of `span`, leaving out a row that would be empty.
    pub fn both(span: Span) -> impl Iterator<Item = Self> {
        let row = move |residue: u64| {
            let index_past = |n: u64| (n + 4 - residue) / 4;
            let start = index_past(span.after);
            Self {
                start,
                len: (index_past(span.last) - start) as usize,
                residue,
            }
        };
        [3, 0].into_iter().map(row).filter(|row| row.len > 0)
    }

    #[inline(always)]
    pub fn n(self, i: usize) -> u64 {
        4 * (self.start + i as u64) + self.residue
    }

    pub fn last(self) -> u64 {
        self.n(self.len - 1)
    }

    /// The genus type at index `i`. It repeats with period `CLASSES`.
    pub fn genus_type(self, i: usize) -> GenusType {
        if self.residue == 3 {
            GenusType::Q
        } else {
            GenusType::of_even(self.start + i as u64)
        }
    }

    /// The part of this row from index `offset` on, `len` long.
    pub fn part(self, offset: usize, len: usize) -> Self {
        Self {
            start: self.start + offset as u64,
            len,
            ..self
        }
    }
}

/// An odd number whose multiples are to be found in rows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stride {
    pub modulus: u64,
    /// ⌊2⁶⁴/modulus⌋, which turns a division into a product.
    reciprocal: u64,
}

impl Stride {
    pub fn new(modulus: u64) -> Self {
        Self {
            modulus,
            reciprocal: u64::MAX / modulus,
        }
    }

    /// Whether x, some number times modulus⁻¹ mod 2⁶⁴, is its true quotient: that is, it was a
    /// multiple.
    #[inline(always)]
    pub fn is_quotient(self, x: u64) -> bool {
        x <= self.reciprocal
    }

    /// The least index, perhaps past the end of `row`, at which N is a multiple.
    #[inline(always)]
    pub fn first_multiple(self, row: Row) -> usize {
        let m = self.modulus;
        // 4i + 3 is a multiple first where it equals m or 3m, whichever is 3 mod 4.
        let phase = if row.residue == 0 {
            0
        } else {
            m * (4 - m % 4) / 4
        };
        let shifted = row.start + m - 1 - phase;
        let quotient = ((u128::from(shifted) * u128::from(self.reciprocal)) >> 64) as u64;
        let remainder = shifted - quotient * m;
        (m - 1 - remainder.min(remainder.wrapping_sub(m))) as usize
    }
}
