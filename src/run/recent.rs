//! The latest steps and pairings before a position. They depend on the position alone, so they
//! are the same however the run came to be there.

use crate::{
    arith::Prime,
    method::{Pairing, Span, Step},
    sieve::{Scratch, Sieve},
};

/// The latest steps and pairings of a run, oldest first.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recent {
    /// The latest few dozen steps.
    pub steps: Vec<Step>,
    /// The latest few hundred pairings.
    pub pairings: Vec<Pairing>,
}

impl Recent {
    const STEPS: usize = 48;
    const PAIRINGS: usize = 500;

    /// The latest steps and pairings of the `counted` span, which is known to hold `t` pairings.
    pub(crate) fn of(
        p: Prime,
        sieve: &Sieve,
        counted: Span,
        t: u64,
        scratch: &mut Scratch,
    ) -> Self {
        let mut steps: Vec<Step> = counted
            .discriminants()
            .rev()
            .take(Self::STEPS)
            .map(|d| Step::new(p, d))
            .collect();
        steps.reverse();
        let mut pairings = Vec::new();
        let mut last = counted.last;
        let mut width = 1 << 14;
        while (pairings.len() as u64) < t.min(Self::PAIRINGS as u64) && last > counted.after {
            let after = last.saturating_sub(width).max(counted.after);
            pairings.splice(..0, sieve.pairings(Span { after, last }, scratch));
            (last, width) = (after, 4 * width);
        }
        let mut recent = Self { steps, pairings };
        recent.trim();
        recent
    }

    /// Moves on by one step.
    pub(crate) fn push(&mut self, step: Step) {
        self.pairings.extend(step.pairings());
        self.steps.push(step);
        self.trim();
    }

    fn trim(&mut self) {
        self.steps
            .drain(..self.steps.len().saturating_sub(Self::STEPS));
        self.pairings
            .drain(..self.pairings.len().saturating_sub(Self::PAIRINGS));
    }
}
