//! The totals of a range of discriminants.

use std::ops::AddAssign;

use super::{GenusType, Outcome, Step};

/// Within the limit a discriminant has at most ten odd primes, and K₀ adds at most two generators.
pub(crate) const MAX_MU: usize = 12;

/// The exact totals of a range of |D|. Tallies of adjacent ranges add.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tally {
    pub(crate) t: u64,
    /// The number of discriminants of each type, at its `GenusType::index`. `split` and `inert`
    /// have the same order.
    pub(crate) discriminants: [u64; 5],
    pub(crate) split: [u64; 5],
    /// `None` when the count did not tell inert from skipped, which h does not need.
    pub(crate) inert: Option<[u64; 5]>,
    /// Entry μ − 1 counts the split discriminants with that μ.
    pub(crate) split_by_mu: [u64; MAX_MU],
}

impl Default for Tally {
    fn default() -> Self {
        Self {
            t: 0,
            discriminants: [0; 5],
            split: [0; 5],
            inert: Some([0; 5]),
            split_by_mu: [0; MAX_MU],
        }
    }
}

impl Tally {
    /// s: the roots in F_p of the class polynomials, each counted once per polynomial.
    pub fn s(&self) -> u64 {
        self.split_by_mu
            .iter()
            .enumerate()
            .map(|(index, count)| count << index)
            .sum()
    }

    /// t: the number of pairings.
    pub fn t(&self) -> u64 {
        self.t
    }

    /// s − t: the supersingular j-invariants that this range is the first to give.
    pub fn supersingular(&self) -> u64 {
        self.s() - self.t
    }

    /// The number of discriminants in the range.
    pub fn discriminants(&self) -> u64 {
        self.discriminants.iter().sum()
    }

    /// The number of discriminants of one type and outcome.
    ///
    /// `None` for skipped and inert when the run was told not to tell them apart.
    pub fn count(&self, genus_type: GenusType, outcome: Outcome) -> Option<u64> {
        let index = genus_type.index();
        let inert = self.inert.map(|inert| inert[index]);
        match outcome {
            Outcome::Split => Some(self.split[index]),
            Outcome::Inert => inert,
            Outcome::Skipped => {
                inert.map(|inert| self.discriminants[index] - self.split[index] - inert)
            }
        }
    }

    /// The number of discriminants of all types with this outcome, as far as it is known.
    pub(crate) fn with_outcome(&self, outcome: Outcome) -> u64 {
        let counts = GenusType::ALL.map(|genus_type| self.count(genus_type, outcome));
        counts.into_iter().flatten().sum()
    }

    /// The number of split discriminants with this μ.
    pub fn split_with_mu(&self, mu: u32) -> u64 {
        self.split_by_mu
            .get((mu as usize).wrapping_sub(1))
            .copied()
            .unwrap_or(0)
    }

    /// Takes away the tally of a part of this range.
    pub(crate) fn remove(&mut self, part: &Self) {
        self.combine(part, |whole, part| whole - part);
    }

    fn combine(&mut self, other: &Self, operation: fn(u64, u64) -> u64) {
        let each = |mine: &mut [u64], theirs: &[u64]| {
            for (mine, theirs) in mine.iter_mut().zip(theirs) {
                *mine = operation(*mine, *theirs);
            }
        };
        self.t = operation(self.t, other.t);
        each(&mut self.discriminants, &other.discriminants);
        each(&mut self.split, &other.split);
        each(&mut self.split_by_mu, &other.split_by_mu);
        match (&mut self.inert, &other.inert) {
            (Some(mine), Some(theirs)) => each(mine, theirs),
            _ => self.inert = None,
        }
    }
}

impl AddAssign<&Tally> for Tally {
    fn add_assign(&mut self, other: &Tally) {
        self.combine(other, |a, b| a + b);
    }
}

impl From<&Step> for Tally {
    fn from(step: &Step) -> Self {
        let index = step.genus_type.index();
        let mut tally = Self {
            t: step.pairings().count() as u64,
            ..Self::default()
        };
        let mut inert = [0; 5];
        tally.discriminants[index] = 1;
        match step.outcome {
            Outcome::Skipped => {}
            Outcome::Inert => inert[index] = 1,
            Outcome::Split => {
                tally.split[index] = 1;
                tally.split_by_mu[step.mu as usize - 1] = 1;
            }
        }
        Self {
            inert: Some(inert),
            ..tally
        }
    }
}

impl FromIterator<Step> for Tally {
    fn from_iter<I: IntoIterator<Item = Step>>(steps: I) -> Self {
        let mut total = Self::default();
        for step in steps {
            total += &Self::from(&step);
        }
        total
    }
}
