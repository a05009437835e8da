//! Exact fractions, so that 1.5*10^3 has a value on the way.

use num_integer::Integer;

use super::fault::Fault;

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fraction {
    numerator: i128,
    denominator: i128,
}

impl From<i128> for Fraction {
    fn from(numerator: i128) -> Self {
        Self {
            numerator,
            denominator: 1,
        }
    }
}

impl Fraction {
    /// Reduces a fraction. A part is `None` if working it out overflowed.
    fn new(numerator: Option<i128>, denominator: Option<i128>) -> Result<Self, Fault> {
        let in_range = |part: Option<i128>| {
            part.filter(|&part| part > i128::MIN)
                .ok_or(Fault::PastLimit)
        };
        match (in_range(numerator)?, in_range(denominator)?) {
            (numerator, 1) => Ok(numerator.into()),
            (_, 0) => Err(Fault::NotWhole),
            (numerator, denominator) => {
                let common = numerator.gcd(&denominator) * denominator.signum();
                Ok(Self {
                    numerator: numerator / common,
                    denominator: denominator / common,
                })
            }
        }
    }

    pub fn whole(self) -> Result<i128, Fault> {
        if self.denominator == 1 {
            Ok(self.numerator)
        } else {
            Err(Fault::NotWhole)
        }
    }

    pub fn floor(self) -> i128 {
        self.numerator.div_euclid(self.denominator)
    }

    pub fn negated(self) -> Self {
        Self {
            numerator: -self.numerator,
            ..self
        }
    }

    pub fn plus(self, other: Self) -> Result<Self, Fault> {
        let terms = self
            .numerator
            .checked_mul(other.denominator)
            .zip(other.numerator.checked_mul(self.denominator));
        Self::new(
            terms.and_then(|(a, b)| a.checked_add(b)),
            self.denominator.checked_mul(other.denominator),
        )
    }

    pub fn times(self, other: Self) -> Result<Self, Fault> {
        Self::new(
            self.numerator.checked_mul(other.numerator),
            self.denominator.checked_mul(other.denominator),
        )
    }

    pub fn divided_by(self, other: Self) -> Result<Self, Fault> {
        Self::new(
            self.numerator.checked_mul(other.denominator),
            self.denominator.checked_mul(other.numerator),
        )
    }

    pub fn pow(self, exponent: i128) -> Result<Self, Fault> {
        let power = |base: i128| {
            u32::try_from(exponent.unsigned_abs())
                .ok()
                .and_then(|size| base.checked_pow(size))
        };
        match Self::new(power(self.numerator), power(self.denominator)) {
            power if exponent >= 0 => power,
            power => Self::from(1).divided_by(power.map_err(|_| Fault::NotWhole)?),
        }
    }
}
