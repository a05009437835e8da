//! Exact fractions, so that 1.5*10^3 has a value on the way.

use num_integer::Integer;

use super::fault::Fault;

/// In lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Fraction {
    top: i128,
    bottom: i128,
}

impl From<i128> for Fraction {
    fn from(top: i128) -> Self {
        Self { top, bottom: 1 }
    }
}

impl Fraction {
    /// A part is `None` if working it out overflowed.
    fn new(top: Option<i128>, bottom: Option<i128>) -> Result<Self, Fault> {
        let in_range = |part: Option<i128>| part.filter(|&part| part > i128::MIN).ok_or(Fault::PastLimit);
        match (in_range(top)?, in_range(bottom)?) {
            (top, 1) => Ok(top.into()),
            (_, 0) => Err(Fault::NotWhole),
            (top, bottom) => {
                let common = top.gcd(&bottom) * bottom.signum();
                Ok(Self { top: top / common, bottom: bottom / common })
            }
        }
    }

    pub fn whole(self) -> Result<i128, Fault> {
        if self.bottom == 1 { Ok(self.top) } else { Err(Fault::NotWhole) }
    }

    pub fn floor(self) -> i128 {
        self.top.div_euclid(self.bottom)
    }

    pub fn negated(self) -> Self {
        Self { top: -self.top, ..self }
    }

    pub fn plus(self, other: Self) -> Result<Self, Fault> {
        let terms = self.top.checked_mul(other.bottom).zip(other.top.checked_mul(self.bottom));
        Self::new(terms.and_then(|(a, b)| a.checked_add(b)), self.bottom.checked_mul(other.bottom))
    }

    pub fn times(self, other: Self) -> Result<Self, Fault> {
        Self::new(self.top.checked_mul(other.top), self.bottom.checked_mul(other.bottom))
    }

    pub fn over(self, other: Self) -> Result<Self, Fault> {
        Self::new(self.top.checked_mul(other.bottom), self.bottom.checked_mul(other.top))
    }

    pub fn to_the(self, exponent: i128) -> Result<Self, Fault> {
        let power =
            |base: i128| u32::try_from(exponent.unsigned_abs()).ok().and_then(|size| base.checked_pow(size));
        match Self::new(power(self.top), power(self.bottom)) {
            power if exponent >= 0 => power,
            power => Self::from(1).over(power.map_err(|_| Fault::NotWhole)?),
        }
    }
}
