//! The generators of the genus field. They give a rule for the outcome of a step that is easier to
//! follow than E.

use super::Step;
use crate::arith::{Prime, symbols::legendre};

/// A generator √g of the genus field: an odd prime of D with the sign that makes it 1 (mod 4), or
/// one of K₀.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct GenusGenerator {
    pub value: i64,
    /// (g/p).
    pub symbol: i8,
}

impl GenusGenerator {
    pub fn new(p: Prime, value: i64) -> Self {
        Self {
            value,
            symbol: legendre(value, p),
        }
    }

    /// Whether the symbol equals the sign of g. D is split exactly when that holds for all of its μ
    /// generators.
    pub fn agrees(self) -> bool {
        i64::from(self.symbol) == self.value.signum()
    }
}

/// The odd prime `q` with the sign that makes it 1 (mod 4).
pub(crate) fn signed_prime(q: u64) -> i64 {
    if q % 4 == 1 { q as i64 } else { -(q as i64) }
}

impl Step {
    /// The μ generators of the genus field, which decide the outcome without E.
    pub(crate) fn genus_generators(&self, p: Prime) -> Vec<GenusGenerator> {
        let odd_factors = self.factors.iter().filter(|f| f.prime != 2);
        let extra = self.genus_type.radicands().iter().copied();
        extra
            .chain(odd_factors.map(|f| signed_prime(f.prime)))
            .map(|value| GenusGenerator::new(p, value))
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
