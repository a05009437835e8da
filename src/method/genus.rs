//! Genus theory (section 2.3) and the field E (section 3.2.1).

use std::fmt;

use super::Discriminant;
use crate::arith::{Prime, PrimePower, symbols::legendre};

/// The field K₀ that the genus field of D has besides the square roots from its odd primes.
///
/// Below, |D| = 4n when D is even.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GenusType {
    /// Q: D odd, or n ≡ 3 (mod 4).
    Q,
    /// Q(i): n ≡ 1, 4, 5 (mod 8).
    QI,
    /// Q(√−2): n ≡ 2 (mod 8).
    QSqrtMinus2,
    /// Q(√2): n ≡ 6 (mod 8).
    QSqrt2,
    /// Q(i, √2): n ≡ 0 (mod 8).
    QISqrt2,
}

impl GenusType {
    /// The five types, in the paper's order.
    pub const ALL: [Self; 5] = [
        Self::Q,
        Self::QI,
        Self::QSqrtMinus2,
        Self::QSqrt2,
        Self::QISqrt2,
    ];

    /// The type of `d`.
    pub fn of(d: Discriminant) -> Self {
        if d.abs() % 2 == 1 {
            Self::Q
        } else {
            Self::of_even(d.abs() / 4)
        }
    }

    /// The type of D = −4n.
    pub(crate) fn of_even(n: u64) -> Self {
        match n % 8 {
            3 | 7 => Self::Q,
            1 | 4 | 5 => Self::QI,
            2 => Self::QSqrtMinus2,
            6 => Self::QSqrt2,
            _ => Self::QISqrt2,
        }
    }

    /// The numbers whose square roots generate K₀.
    pub(crate) fn radicands(self) -> &'static [i64] {
        match self {
            Self::Q => &[],
            Self::QI => &[-1],
            Self::QSqrtMinus2 => &[-2],
            Self::QSqrt2 => &[2],
            Self::QISqrt2 => &[-1, 2],
        }
    }

    /// The place of this type in a tally's arrays. Checkpoints store those arrays, so it must never
    /// change.
    pub(crate) fn index(self) -> usize {
        match self {
            Self::Q => 0,
            Self::QI => 1,
            Self::QSqrtMinus2 => 2,
            Self::QSqrt2 => 3,
            Self::QISqrt2 => 4,
        }
    }

    /// μ is this plus the number of odd primes of D.
    pub(crate) fn extra_generators(self) -> u32 {
        self.radicands().len() as u32
    }

    /// Whether any discriminant of this type can be split for `p`.
    pub(crate) fn can_split(self, p: Prime) -> bool {
        match self {
            Self::Q => true,
            Self::QI => matches!(p.modulo(8), 3 | 7),
            Self::QSqrtMinus2 => matches!(p.modulo(8), 5 | 7),
            Self::QSqrt2 => matches!(p.modulo(8), 1 | 7),
            Self::QISqrt2 => p.modulo(8) == 7,
        }
    }
}

/// The ASCII name used in JSON and CSV, such as `Q(sqrt-2)`.
impl fmt::Display for GenusType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Q => "Q",
            Self::QI => "Q(i)",
            Self::QSqrtMinus2 => "Q(sqrt-2)",
            Self::QSqrt2 => "Q(sqrt2)",
            Self::QISqrt2 => "Q(i,sqrt2)",
        })
    }
}

/// A generator √r of E, the maximal real subfield of the genus field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Generator {
    /// The squarefree radicand r > 1.
    pub radicand: u64,
    /// (r/p). The prime p splits completely in E when this is +1 for every generator.
    pub symbol: i8,
}

/// The paper's generators of E, as distinct squarefree radicands in increasing order.
pub(super) fn generators(
    p: Prime,
    genus_type: GenusType,
    factors: &[PrimePower],
) -> Vec<Generator> {
    use GenusType::{Q, QI, QISqrt2, QSqrt2, QSqrtMinus2};
    let squarefree_part: u64 = factors
        .iter()
        .filter(|f| f.exponent % 2 == 1)
        .map(|f| f.prime)
        .product();
    let radicand_of = |f: &PrimePower| match (f.prime, genus_type) {
        (2, QSqrt2 | QISqrt2) => 2,
        (2, _) => 1,
        (q, _) if q % 4 == 1 => q,
        (q, QI | QISqrt2) => q,
        (q, QSqrtMinus2) => 2 * q,
        // D/q* = |D|/q, with its square factors dropped.
        (q, Q | QSqrt2) if f.exponent % 2 == 1 => squarefree_part / q,
        (q, Q | QSqrt2) => squarefree_part * q,
    };
    let mut radicands: Vec<u64> = factors.iter().map(radicand_of).filter(|&r| r > 1).collect();
    radicands.sort_unstable();
    radicands.dedup();
    radicands
        .into_iter()
        .map(|radicand| Generator {
            radicand,
            symbol: legendre(radicand as i64, p),
        })
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::factor;

    #[test]
    fn generators_match_the_papers_definition_of_e() {
        let cases: [(u64, &[u64]); 11] = [
            (3, &[]),
            (27, &[]),
            (8, &[]),
            (15, &[5]),
            (63, &[21]),
            (231, &[21, 33, 77]),
            (36, &[3]),
            (32, &[2]),
            (56, &[2]),
            (168, &[6, 14]),
            (120, &[2, 5, 10]),
        ];
        for (n, expected) in cases {
            let genus_type = GenusType::of(Discriminant::new(n).unwrap());
            let found = generators(Prime::new(607).unwrap(), genus_type, &factor(n));
            assert_eq!(
                found.iter().map(|g| g.radicand).collect::<Vec<_>>(),
                expected,
                "D = −{n}"
            );
        }
    }
}
