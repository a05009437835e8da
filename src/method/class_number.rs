//! From the number of supersingular j-invariants in F_p to h (section 2.1).

use std::fmt;

use super::{CheckError, check};
use crate::{
    arith::{
        Prime,
        forms::{field_discriminant, reduced_forms},
    },
    proof::{self, Structure},
};

/// In a batch, a prime below this is counted in less time than the proof would take.
const PROOF_PAYS_FROM: u128 = 1 << 32;

/// How h follows from #S, the number of supersingular j-invariants in F_p.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Formula {
    /// p ≡ 3 (mod 8): h = #S/2.
    Half,
    /// p ≡ 7 (mod 8): h = #S.
    Same,
    /// p ≡ 1 (mod 4): h = 2·#S.
    Double,
}

impl Formula {
    /// The three cases, in the paper's order.
    pub const ALL: [Self; 3] = [Self::Half, Self::Same, Self::Double];

    pub fn of(p: Prime) -> Self {
        match p.modulo(8) {
            3 => Self::Half,
            7 => Self::Same,
            _ => Self::Double,
        }
    }

    /// h, if `supersingular` is the whole count. For a part of the count, the least h that is still
    /// possible.
    pub fn apply(self, supersingular: u64) -> u64 {
        match self {
            Self::Half => supersingular.div_ceil(2),
            Self::Same => supersingular,
            Self::Double => 2 * supersingular,
        }
    }

    /// h/#S.
    pub fn ratio(self) -> f64 {
        self.apply(2) as f64 / 2.0
    }
}

/// How an answer is checked.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Check {
    /// By `proof`, or by `check` if that finds no proof.
    Proof,
    /// By `check` alone.
    Light,
}

/// The class number of Q(√−p). One exists only after it has passed a check that shares nothing with
/// the count.
#[derive(Clone, Copy)]
pub struct ClassNumber {
    p: Prime,
    h: u64,
    supersingular: Option<u64>,
    t: Option<u64>,
    /// The class group, if the answer was checked by `proof`.
    pub(crate) group: Option<Structure>,
}

/// Which check an answer passed is no part of its value, so `group` is neither compared nor
/// printed.
impl PartialEq for ClassNumber {
    fn eq(&self, other: &Self) -> bool {
        let Self {
            p,
            h,
            supersingular,
            t,
            group: _,
        } = *self;
        p == other.p && h == other.h && supersingular == other.supersingular && t == other.t
    }
}

impl Eq for ClassNumber {}

impl fmt::Debug for ClassNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClassNumber")
            .field("p", &self.p)
            .field("h", &self.h)
            .field("supersingular", &self.supersingular)
            .field("t", &self.t)
            .finish()
    }
}

impl ClassNumber {
    /// The checked answer from the totals of Algorithm 2 or 3. For p = 2 and 3, where those are
    /// empty, it counts reduced forms.
    pub(crate) fn from_totals(p: Prime, s: u64, t: u64) -> Result<Self, CheckError> {
        Self::checked(p, s.saturating_sub(t), Some(t), Check::Proof)
    }

    /// As `from_totals`, for one prime of a batch. A small prime gets only the lighter check.
    pub(crate) fn from_totals_in_batch(p: Prime, s: u64, t: u64) -> Result<Self, CheckError> {
        let check = if p.get() >= PROOF_PAYS_FROM {
            Check::Proof
        } else {
            Check::Light
        };
        Self::checked(p, s.saturating_sub(t), Some(t), check)
    }

    /// The checked answer from #S. For p = 2 and 3, which the paper does not cover, it counts
    /// reduced forms instead.
    pub(crate) fn from_supersingular(p: Prime, count: u64) -> Result<Self, CheckError> {
        Self::checked(p, count, None, Check::Proof)
    }

    fn checked(p: Prime, count: u64, t: Option<u64>, wanted: Check) -> Result<Self, CheckError> {
        let (h, supersingular) = if p.is_covered() {
            (Formula::of(p).apply(count), Some(count))
        } else {
            (
                reduced_forms(field_discriminant(p).unsigned_abs() as u64).len() as u64,
                None,
            )
        };
        // Halving would hide a count that is one too small.
        if supersingular.is_some() && Formula::of(p) == Formula::Half && count % 2 == 1 {
            return Err(CheckError::odd_count(p, count));
        }
        let group = if wanted == Check::Proof {
            proof::prove(p)
        } else {
            None
        };
        match &group {
            Some(group) if group.h() != h => return Err(CheckError::disagreement(p, h, group.h())),
            Some(_) => {}
            None => check::check(p, h)?,
        }
        Ok(Self {
            p,
            h,
            supersingular,
            t: supersingular.and(t),
            group: group.map(|group| group.structure()),
        })
    }

    /// The prime p.
    pub fn p(&self) -> Prime {
        self.p
    }

    /// The discriminant of the field: −p for p ≡ 3 (mod 4), else −4p.
    pub fn discriminant(&self) -> i128 {
        field_discriminant(self.p)
    }

    /// The class number.
    pub fn h(&self) -> u64 {
        self.h
    }

    /// The number of supersingular j-invariants in F_p. `None` for p = 2 and 3, where reduced forms
    /// are counted.
    pub fn supersingular(&self) -> Option<u64> {
        self.supersingular
    }

    /// The total s of Algorithm 3. `None` for p = 2 and 3.
    pub fn s(&self) -> Option<u64> {
        Some(self.supersingular? + self.t?)
    }

    /// The total t of Algorithm 3. `None` for p = 2 and 3.
    pub fn t(&self) -> Option<u64> {
        self.t
    }
}
