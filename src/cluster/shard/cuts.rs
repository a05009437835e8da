//! Where the range of |D| is cut into shards, and which shard a range is.

use super::Shard;
use crate::{
    arith::Prime,
    method::{Bounds, Span},
    sieve::{CostModel, Detail, Sieve},
};

/// The places at which one prime's range is cut, so that every shard gets an equal share of the
/// modelled cost.
pub(crate) struct Cuts {
    model: CostModel,
    last: u64,
}

impl Cuts {
    pub fn new(p: Prime, sieve: &Sieve) -> Self {
        Self {
            model: CostModel::new(sieve, Detail::SplitOnly),
            last: Bounds::of(p).last(),
        }
    }

    /// Where shard `index` of `count` ends.
    fn end(&self, index: u64, count: u64) -> u64 {
        let cost = u128::from(self.model.up_to(self.last)) * u128::from(index) / u128::from(count);
        self.model
            .position_at(cost as u64)
            .clamp(2, self.last.max(2))
    }

    /// The |D| of `shard`. It may hold no discriminant.
    pub fn span(&self, Shard { index, count }: Shard) -> Span {
        Span {
            after: self.end(index - 1, count),
            last: self.end(index, count),
        }
    }

    /// The index of the shard of `count` that holds |D| = `n`.
    pub fn index_of(&self, n: u64, count: u64) -> u64 {
        let mut before = 0;
        let mut at = count;
        while at - before > 1 {
            let middle = before.midpoint(at);
            if self.end(middle, count) < n {
                before = middle;
            } else {
                at = middle;
            }
        }
        at
    }

    /// Into how many shards the range was cut, if `span` is one of them. A checkpoint tells no more
    /// than its range.
    pub fn count_of(&self, span: Span) -> Option<u64> {
        let cost = self.model.of(span).max(1);
        let nearest = (self.model.up_to(self.last) + cost / 2) / cost;
        let is_cut = |&count: &u64| {
            count > 0
                && self.span(Shard {
                    index: self.index_of(span.last, count),
                    count,
                }) == span
        };
        [nearest, nearest.saturating_sub(1), nearest + 1]
            .into_iter()
            .find(is_cut)
    }
}
