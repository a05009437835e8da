//! The first telling example of each thing that can happen to a discriminant.

use super::{Bounds, Outcome, Step, steps};
use crate::arith::Prime;

/// How many discriminants are searched for an example of an outcome.
const SEARCHED: usize = 2000;

/// Steps to show for one prime; `None` where it has no such step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Examples {
    by_outcome: [Option<Step>; 3],
    pub first_pairing: Option<Step>,
}

impl Examples {
    pub fn of(p: Prime) -> Self {
        let example = |outcome| {
            let candidates = || steps(p, ..).take(SEARCHED).filter(|step| step.outcome == outcome);
            // With μ = 1 there is no symbol to look at, and in the pairing zone there is too much.
            let telling = |step: &Step| step.mu > 1 && step.solutions.is_empty();
            candidates().find(telling).or_else(|| candidates().next())
        };
        let mut zone = steps(p, Bounds::of(p).before_zone..);
        Self {
            by_outcome: Outcome::ALL.map(example),
            first_pairing: zone.find(|step| step.pairings().next().is_some()),
        }
    }

    pub fn with_outcome(&self, outcome: Outcome) -> Option<&Step> {
        self.by_outcome[outcome as usize].as_ref()
    }
}
