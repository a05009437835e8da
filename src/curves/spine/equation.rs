//! Elliptic curves y² = x³ + Ax + B over F_p.

use super::Level;
use crate::arith::{
    field::Field, polynomial::PolynomialRing, roots::sqrt_mod_prime, symbols::jacobi,
};

/// The curve y² = x³ + Ax + B over a field with p > 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Equation {
    pub a: u64,
    pub b: u64,
    pub field: Field,
}

impl Equation {
    /// One of the curves with this `j`.
    pub fn with_j(field: Field, j: u64) -> Self {
        let (a, b) = match (j, field.subtract(field.element(1728), j)) {
            (0, _) => (0, 1),
            (_, 0) => (1, 0),
            (j, k) => (
                field.multiply_all(&[3, j, k]),
                field.multiply_all(&[2, j, k, k]),
            ),
        };
        Self { a, b, field }
    }

    /// The curve of `level` with j = 1728, for p ≡ 3 (mod 4). It is y² = x³ − x on the surface, and
    /// y² = x³ + x on the floor.
    pub fn with_1728(field: Field, level: Level) -> Self {
        Self {
            a: field.element(if level == Level::Surface { -1 } else { 1 }),
            b: 0,
            field,
        }
    }

    /// The quadratic twist.
    pub fn twist(self) -> Self {
        let Self { a, b, field } = self;
        let u = (2..field.p())
            .find(|&u| jacobi(u, field.p()) == -1)
            .expect("half of the residues are no squares");
        Self {
            a: field.multiply_all(&[a, u, u]),
            b: field.multiply_all(&[b, u, u, u]),
            field,
        }
    }

    /// 1728·4A³/(4A³ + 27B²). `None` for a singular curve.
    pub fn j(self) -> Option<u64> {
        let Self { a, b, field } = self;
        let cube = field.multiply_all(&[4, a, a, a]);
        let inverse = field.invert(field.add(cube, field.multiply_all(&[27, b, b])))?;
        Some(field.multiply_all(&[1728, cube, inverse]))
    }

    /// x³ + Ax + B.
    pub(super) fn cubic(self) -> [u64; 4] {
        [self.b, self.a, 0, 1]
    }

    /// The solutions (x, y) in which x is a multiple of `stride`.
    pub fn points(self, stride: u64) -> Vec<(u64, u64)> {
        let ring = PolynomialRing::new(self.field);
        let p = self.field.p();
        let above = |x: u64| match ring.evaluate(&self.cubic(), x) {
            0 => vec![(x, 0)],
            square => sqrt_mod_prime(square, p).map_or(Vec::new(), |y| vec![(x, y), (x, p - y)]),
        };
        (0..p.div_ceil(stride))
            .flat_map(|i| above(i * stride))
            .collect()
    }
}
