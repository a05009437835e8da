//! The two levels that the supersingular curves over F_p lie on.

use std::fmt;

use crate::{
    arith::{Prime, forms::Form},
    method::Formula,
};

/// How large the ring of a curve's endomorphisms over F_p is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    /// Z[(1 + √−p)/2]: the forms have discriminant −p, and all points of order 2 are over F_p.
    Surface,
    /// Z[√−p]: the forms have discriminant −16p, and one point of order 2 is over F_p.
    Floor,
}

impl Level {
    /// The levels that have curves, the surface first.
    pub fn all(p: Prime) -> &'static [Self] {
        if p.modulo(4) == 3 {
            &[Self::Surface, Self::Floor]
        } else {
            &[Self::Floor]
        }
    }

    /// The level of the curve with this form.
    pub fn of(form: Form) -> Self {
        if form.b % 2 == 0 {
            Self::Floor
        } else {
            Self::Surface
        }
    }

    /// The discriminant of its forms.
    pub fn discriminant(self, p: Prime) -> i128 {
        match self {
            Self::Surface => -(p.get() as i128),
            Self::Floor => -16 * p.get() as i128,
        }
    }

    /// How many curves it has, if the class number is `h`.
    pub fn size(self, p: Prime, h: u64) -> u64 {
        match (self, Formula::of(p)) {
            (Self::Surface, Formula::Double) => 0,
            (Self::Floor, Formula::Half) => 3 * h,
            _ => h,
        }
    }

    /// For p ≡ 3 (mod 4), the form of its one curve with j = 1728.
    pub fn form_of_1728(self, p: Prime) -> Form {
        match self {
            Self::Surface => Form::identity(self.discriminant(p)),
            Self::Floor => Form {
                a: 4,
                b: 0,
                c: p.get() as i128,
            },
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Surface => "surface",
            Self::Floor => "floor",
        }
    }
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
