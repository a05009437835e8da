//! The generators of the genus field. They give a rule for the outcome of a step that is easier to
//! follow than E.

use super::Step;
use crate::arith::{Prime, PrimePower, symbols::legendre};

/// A generator √g of the genus field: an odd prime of D with the sign that makes it 1 (mod 4), or
/// one of K₀.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct GenusGenerator {
    pub value: i64,
    /// (g/p).
    pub symbol: i8,
}

impl GenusGenerator {
    /// Whether the symbol equals the sign of g. D is split exactly when that holds for all of its μ
    /// generators.
    pub fn agrees(self) -> bool {
        i64::from(self.symbol) == self.value.signum()
    }
}

/// Each odd prime of `factors`, with the sign that makes it 1 (mod 4).
pub(crate) fn signed_odd_primes(factors: &[PrimePower]) -> impl Iterator<Item = i64> {
    factors
        .iter()
        .map(|f| f.prime as i64)
        .filter(|&q| q != 2)
        .map(|q| if q % 4 == 1 { q } else { -q })
}

impl Step {
    /// The μ generators of the genus field, which decide the outcome without E.
    pub(crate) fn genus_generators(&self, p: Prime) -> Vec<GenusGenerator> {
        let values = self
            .genus_type
            .radicands()
            .iter()
            .copied()
            .chain(signed_odd_primes(&self.factors));
        values
            .map(|value| GenusGenerator {
                value,
                symbol: legendre(value, p),
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_rule_gives_the_outcome_that_e_gives() {
        for p in crate::arith::primes_up_to(3000)
            .into_iter()
            .map(|p| Prime::new(p.into()).unwrap())
        {
            for step in crate::method::steps(p, ..) {
                let generators = step.genus_generators(p);
                let all_agree = generators.iter().all(|generator| generator.agrees());
                assert_eq!(
                    (generators.len() as u32, all_agree),
                    (step.mu, step.roots() > 0),
                    "p = {p}, D = {}",
                    step.d
                );
            }
        }
    }
}
