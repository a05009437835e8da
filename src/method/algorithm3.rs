//! Algorithm 3, one discriminant at a time: the readable version that the sieve is tested against.
//!
//! For each D with |D| < 4√(p/3), add to s the number of roots of H_D in F_p (Theorem 5), and to t
//! the number of them that an earlier polynomial had too (Theorems 8 and 9). Then F_p holds s − t
//! supersingular j-invariants. Time: one factorisation for each of about 1.15·√p discriminants.
//! Memory: constant.

use std::{fmt, ops::RangeBounds};

use super::{
    Bounds, Discriminant, Generator, GenusType, Pairing, Solution, Verdict, genus, pairing,
};
use crate::arith::{Prime, PrimePower, factor, symbols::legendre};

/// What p does in the fields K = Q(√D) and E of one discriminant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outcome {
    /// (D/p) = +1: p splits in K, so the roots of H_D are not supersingular.
    Skipped,
    /// p is inert in K and does not split completely in E: H_D has no root in F_p.
    Inert,
    /// p is inert in K and splits completely in E: H_D has 2^(μ−1) roots in F_p.
    Split,
}

impl Outcome {
    /// The three outcomes.
    pub const ALL: [Self; 3] = [Self::Skipped, Self::Inert, Self::Split];
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Skipped => "skipped",
            Self::Inert => "inert",
            Self::Split => "split",
        })
    }
}

/// Everything that Algorithm 3 works out for one discriminant.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// D.
    pub d: Discriminant,
    /// The factorisation of |D|.
    pub factors: Vec<PrimePower>,
    /// (D/p).
    pub legendre: i8,
    /// K₀.
    pub genus_type: GenusType,
    /// μ: the class group of D has 2^(μ−1) elements of order at most 2.
    pub mu: u32,
    /// The generators of E. Empty when E = Q or when D is skipped.
    pub generators: Vec<Generator>,
    /// What p does in K and E.
    pub outcome: Outcome,
    /// The solutions of x² + 4p = |D|·M. Empty unless D is split and |D| > 2√p.
    pub(crate) solutions: Vec<Solution>,
}

impl Step {
    /// Takes lines 2 to 5 of Algorithm 3 for `d`, which must be within its bound.
    pub(crate) fn new(p: Prime, d: Discriminant) -> Self {
        let legendre = legendre(d.get(), p);
        let factors = factor(d.abs());
        let genus_type = GenusType::of(d);
        let odd_primes = factors.iter().filter(|f| f.prime != 2).count() as u32;
        let mu = odd_primes + genus_type.extra_generators();

        let (generators, outcome) = if legendre == -1 {
            let generators = genus::generators(p, genus_type, &factors);
            let splits_in_e = generators.iter().all(|generator| generator.symbol == 1);
            (
                generators,
                if splits_in_e {
                    Outcome::Split
                } else {
                    Outcome::Inert
                },
            )
        } else {
            (Vec::new(), Outcome::Skipped)
        };

        let can_pair = outcome == Outcome::Split && u128::from(d.abs()).pow(2) > 4 * p.get();
        let solutions = if can_pair {
            pairing::solutions(p, d, &factors)
        } else {
            Vec::new()
        };
        Self {
            d,
            factors,
            legendre,
            genus_type,
            mu,
            generators,
            outcome,
            solutions,
        }
    }

    /// What this step adds to s: 2^(μ−1) if it is split, else 0.
    pub fn roots(&self) -> u64 {
        if self.outcome == Outcome::Split {
            1 << (self.mu - 1)
        } else {
            0
        }
    }

    /// The pairings with D₂ = D, by increasing x. Each adds 1 to t.
    pub fn pairings(&self) -> impl Iterator<Item = Pairing> + '_ {
        self.solutions
            .iter()
            .filter_map(|solution| match solution.verdict {
                Verdict::Pairs(d1) => Some(Pairing {
                    d1,
                    d2: self.d,
                    x: solution.x,
                }),
                Verdict::NotADiscriminant | Verdict::NotSmaller => None,
            })
    }
}

/// The steps of Algorithm 3 with |D| in `range`; `..` gives all. There are none for p = 2 and 3.
///
/// ```
/// use classwatch::{Prime, Tally, steps};
///
/// let total: Tally = steps(Prime::new(607)?, ..).collect();
/// assert_eq!((total.s(), total.t()), (16, 3));
/// # Ok::<(), classwatch::PrimeError>(())
/// ```
pub fn steps(p: Prime, range: impl RangeBounds<u64>) -> impl DoubleEndedIterator<Item = Step> {
    Bounds::of(p)
        .all()
        .restricted_to(&range)
        .discriminants()
        .map(move |d| Step::new(p, d))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{method::Tally, reference};

    #[test]
    fn every_step_for_607_matches_the_reference() {
        let rows: Vec<_> = reference::rows("steps-607").collect();
        let steps: Vec<Step> = steps(Prime::new(607).unwrap(), ..).collect();
        assert_eq!(steps.len(), rows.len());
        for (step, row) in steps.iter().zip(rows) {
            let pairings: Vec<String> = step
                .pairings()
                .map(|pairing| format!("{}:{}", pairing.d1, pairing.x))
                .collect();
            assert_eq!(step.d.to_string(), row.text("D"));
            assert_eq!(step.legendre.to_string(), row.text("legendre"));
            assert_eq!(step.genus_type.to_string(), row.text("k0"));
            assert_eq!(step.mu.to_string(), row.text("mu"));
            assert_eq!(step.outcome.to_string(), row.text("outcome"));
            assert_eq!(step.roots(), row.number("roots"));
            assert_eq!(pairings.join(" "), row.text("pairings"));
        }
    }

    #[test]
    fn the_totals_match_the_reference() {
        for row in reference::rows("class-numbers").filter(|row| row.prime().get() < 1_000_000) {
            let total: Tally = steps(row.prime(), ..).collect();
            assert_eq!(
                (total.s(), total.t()),
                (row.number("s"), row.number("t")),
                "p = {}",
                row.prime()
            );
        }
    }

    /// 2√607 lies between 49 and 50.
    #[test]
    fn only_split_steps_of_the_pairing_zone_look_for_solutions() {
        for step in steps(Prime::new(607).unwrap(), ..) {
            let can_pair = step.outcome == Outcome::Split && step.d.abs() >= 50;
            assert_eq!(!step.solutions.is_empty(), can_pair, "D = {}", step.d);
        }
    }
}
