//! Algorithm 3 over a range of |D|, fast. The totals equal those of `method::steps`.
//!
//! D is split exactly when its genus type allows it and (−p/q) = +1 for every odd prime q of
//! N = |D|; call such a q *good*, and any other *bad*. Sieving with the primes up to √N leaves at
//! most one prime factor unseen, and when all the others are good, that one is good exactly when
//! (D/p) = −1. So nothing is factored one number at a time, and only the survivors need a symbol.
//!
//! Time: about linear in the length of the range. Memory: O(p^¼).

mod cell;
mod classify;
mod cost;
mod factors;
mod kernels;
mod marking;
mod marks;
mod pairings;
mod root_table;
mod row;

use std::sync::OnceLock;

pub(crate) use cost::CostModel;

use self::{
    cell::Cell, classify::Classifier, kernels::InstructionSet, marks::Marks,
    pairings::PairingFinder, root_table::RootTable, row::Row,
};
use crate::{
    arith::Prime,
    method::{Bounds, Pairing, Span, Tally},
};

/// Whether a count tells skipped discriminants from inert ones, which takes a symbol for every D.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    SplitOnly,
    AllOutcomes,
}

/// The tables for one prime, shared by all threads.
pub(crate) struct Sieve {
    p: Prime,
    bounds: Bounds,
    instructions: InstructionSet,
    marks: Marks,
    /// The square roots of −4p. They are made on first use, as only the pairing zone needs them.
    roots: OnceLock<RootTable>,
}

/// One thread's buffers, kept from call to call.
#[derive(Default)]
pub(crate) struct Scratch {
    cells: Vec<Cell>,
    classifier: Classifier,
    finder: PairingFinder,
}

impl Sieve {
    pub fn new(p: Prime) -> Self {
        let bounds = Bounds::of(p);
        let instructions = InstructionSet::best();
        Self {
            p,
            bounds,
            instructions,
            marks: Marks::new(p, bounds.last()),
            roots: OnceLock::new(),
        }
    }

    /// The width in |D| of a segment: enough to pay for one visit to every sieving prime.
    pub fn segment_width(&self) -> u64 {
        4 * (8 * self.marks.primes.len() as u64).clamp(1 << 16, 1 << 19)
    }

    /// The totals of `span`, which must lie within the bound.
    pub fn tally(&self, span: Span, detail: Detail, scratch: &mut Scratch) -> Tally {
        let mut t = 0;
        let tally = self.sieve(span, detail, scratch, |_, _| t += 1);
        Tally { t, ..tally }
    }

    /// The pairings found in `span`, by increasing |D₂| and then x.
    pub fn pairings(&self, span: Span, scratch: &mut Scratch) -> Vec<Pairing> {
        let mut found = Vec::new();
        let span = Span {
            after: span.after.max(self.bounds.before_pairing_zone),
            ..span
        };
        self.sieve(span, Detail::SplitOnly, scratch, |n, x| found.push((n, x)));
        found.sort_unstable();
        found
            .into_iter()
            .map(|(n, x)| Pairing::new(self.p, n, x))
            .collect()
    }

    /// Counts everything but t, and calls `on_pairing` with |D₂| and x for each pairing.
    fn sieve(
        &self,
        span: Span,
        detail: Detail,
        scratch: &mut Scratch,
        mut on_pairing: impl FnMut(u64, u64),
    ) -> Tally {
        let Scratch {
            cells,
            classifier,
            finder,
        } = scratch;
        let mut tally = Tally::default();
        if detail == Detail::SplitOnly {
            tally.inert = None;
        }
        let mut after = span.after;
        while after < span.last {
            let in_zone = after >= self.bounds.before_pairing_zone;
            let edge = if in_zone {
                span.last
            } else {
                span.last.min(self.bounds.before_pairing_zone)
            };
            let last = edge.min(after + self.segment_width());
            for row in Row::both(Span { after, last }) {
                marking::mark(self, row, detail, cells);
                let split = classifier.classify(self, row, cells, &mut tally);
                if in_zone {
                    let roots = self.roots.get_or_init(|| RootTable::new(self));
                    finder.find(self, roots, row, split, &mut on_pairing);
                }
            }
            after = last;
        }
        tally
    }
}

#[cfg(test)]
mod tests;
