//! A model of what a range of |D| costs to count, for cutting shards and for the time left.
//!
//! The weights are fitted to measured times, but once fitted they are plain integers, so every
//! machine cuts alike. Changing them moves the cuts: shards cut before and after would not merge.

use super::{Detail, Scratch, Sieve};
use crate::method::{Bounds, Span};

/// The |D| up to here show how many discriminants of this p are split.
const SAMPLE_LAST: u64 = 1 << 16;

/// A span in which each |D| has the same cost.
#[derive(Clone, Debug)]
struct Piece {
    span: Span,
    weight: u64,
}

/// A cost for each |D|, constant on each of a few consecutive spans.
#[derive(Clone, Debug)]
pub(crate) struct CostModel {
    pieces: Vec<Piece>,
}

impl CostModel {
    pub fn new(sieve: &Sieve, detail: Detail) -> Self {
        let Bounds {
            bound,
            before_pairing_zone,
        } = sieve.bounds;
        let sample = Span {
            after: 0,
            last: before_pairing_zone.min(SAMPLE_LAST),
        };
        let tally = sieve.tally(sample, Detail::SplitOnly, &mut Scratch::default());
        let split_per_mille = 1000 * tally.split.iter().sum::<u64>() / sample.len().max(1);

        let octaves = (0..=bound.max(1).ilog2()).map(|bit| (1 << bit) - 1);
        let mut edges: Vec<u64> = octaves.chain([before_pairing_zone, bound]).collect();
        edges.sort_unstable();
        let piece = |edge: &[u64]| {
            let span = Span {
                after: edge[0],
                last: edge[1],
            };
            let bits = u64::from(span.last.max(1).ilog2()) + 1;
            Piece {
                span,
                weight: weight(
                    bits,
                    span.after >= before_pairing_zone,
                    split_per_mille,
                    detail,
                ),
            }
        };
        Self {
            pieces: edges.windows(2).map(piece).collect(),
        }
    }

    /// The cost of all |D| ≤ `position`.
    pub fn up_to(&self, position: u64) -> u64 {
        self.pieces
            .iter()
            .map(|Piece { span, weight }| {
                (position.clamp(span.after, span.last) - span.after) * weight
            })
            .sum()
    }

    pub fn of(&self, span: Span) -> u64 {
        self.up_to(span.last).saturating_sub(self.up_to(span.after))
    }

    /// The largest position with at most this cost up to it.
    pub fn position_at(&self, mut cost: u64) -> u64 {
        let mut position = 0;
        for Piece { span, weight } in &self.pieces {
            position = span.last.min(span.after + cost / weight);
            if position < span.last {
                break;
            }
            cost -= (span.last - span.after) * weight;
        }
        position
    }
}

/// Roughly the picoseconds for one discriminant of `bits` bits.
fn weight(bits: u64, in_zone: bool, split_per_mille: u64, detail: Detail) -> u64 {
    let wide_bits = bits.saturating_sub(31);
    let symbol = 85 * bits
        + if wide_bits > 0 {
            450 + 80 * wide_bits
        } else {
            0
        };
    // About two discriminants survive the sieve for each that is split.
    let symbols_per_mille = match detail {
        Detail::SplitOnly => 2 * split_per_mille,
        Detail::AllOutcomes => 850,
    };
    // Where more discriminants are split, each also has more prime factors.
    let pairing = if in_zone {
        18_000 + 80 * split_per_mille + 480 * bits
    } else {
        0
    };
    26 * bits + (symbol * symbols_per_mille + pairing * split_per_mille) / 1000
}
