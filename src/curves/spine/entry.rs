//! One entry of the list of the j: a j, and the key from which its form follows.

use super::Level;
use crate::{
    arith::{Prime, forms::Form},
    curves::picture::Point,
    method::{Discriminant, pairing::cofactor},
};

/// The N and x of a reduced form (N, 2x, M) of discriminant −16p. A curve and its twist have the
/// same.
///
/// Half a word is enough for each, which matters in a list of millions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct FormKey {
    pub n: u32,
    pub x: u32,
}

impl FormKey {
    /// The second curve with j = 1728. It is on the surface, and the list has only the one on the
    /// floor.
    pub const SURFACE_1728: Self = Self { n: 4, x: 2 };

    /// The key of a curve's reduced `form`. On the surface that form is (N, 2x, M) divided by 4.
    pub fn of(form: Form) -> Self {
        let scale = if Level::of(form) == Level::Surface {
            4
        } else {
            1
        };
        Self {
            n: (scale * form.a) as u32,
            x: (scale * form.b.abs() / 2) as u32,
        }
    }

    /// The key of a root in the picture. A pairing has the key of its mirror image.
    pub fn of_point(point: Point) -> Self {
        Self {
            n: point.mirror.unwrap_or(point.d).abs() as u32,
            x: point.x as u32,
        }
    }

    /// Whether its j is 1728, whose two curves are their own twists.
    pub fn has_1728(self) -> bool {
        self.n == 4
    }

    /// The first discriminant whose polynomial has its j as a root.
    pub fn d(self) -> Discriminant {
        Discriminant::at_least(self.n.into())
    }

    /// The second such discriminant, if one is within the bound of Algorithm 3.
    pub fn paired_d(self, p: Prime) -> Option<Discriminant> {
        Discriminant::if_within_bound(p, self.m(p).into())
    }

    /// The form of the curve that has b ≥ 0.
    pub fn form(self, p: Prime) -> Form {
        let a = i64::from(self.n);
        let b = 2 * i64::from(self.x);
        let c = i128::from(self.m(p));
        if a % 4 == 0 && b % 4 == 0 && c % 4 == 0 {
            Form {
                a: a / 4,
                b: b / 4,
                c: c / 4,
            }
        } else {
            Form { a, b, c }
        }
    }

    fn m(self, p: Prime) -> u64 {
        cofactor(p, self.n.into(), self.x.into()) as u64
    }
}

/// A supersingular j in F_p.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Entry {
    pub j: u64,
    pub key: FormKey,
}
