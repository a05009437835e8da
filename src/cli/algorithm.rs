//! The choice among the paper's three algorithms.

use clap::ValueEnum;

use crate::curves::{algorithm1, algorithm2};

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Algorithm {
    /// Roots of class polynomials, for p up to 10^8
    #[value(name = "1")]
    One,
    /// Pairings by testing every two discriminants, for p up to 10^13
    #[value(name = "2")]
    Two,
    /// Pairings by square roots, for p up to 2^81
    #[value(name = "3")]
    Three,
}

impl Algorithm {
    /// Its number in the paper.
    pub fn number(self) -> u8 {
        match self {
            Self::One => 1,
            Self::Two => 2,
            Self::Three => 3,
        }
    }

    /// Refuses a number that this algorithm would take too long for.
    pub fn admit(self, n: u128) -> Result<(), String> {
        let limit_exponent = match self {
            Self::One => algorithm1::LIMIT_EXPONENT,
            Self::Two => algorithm2::LIMIT_EXPONENT,
            Self::Three => return Ok(()),
        };
        if n <= 10u128.pow(limit_exponent) {
            return Ok(());
        }
        Err(format!(
            "{n} is too large for Algorithm {}, which goes up to 10^{limit_exponent}; Algorithm 3, the default of `compute`, goes up to 2^81",
            self.number()
        ))
    }
}
