//! Elliptic curves y² = x³ + Ax + B over a small F_p.

use num_modular::{ModularCoreOps, ModularUnaryOps};

use crate::arith::{Prime, roots::sqrt_mod_prime, symbols::jacobi};

/// The coefficients A and B, reduced modulo a prime 3 < p < 2^20, so that three of them multiply in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Equation {
    pub a: u64,
    pub b: u64,
    pub p: u64,
}

impl Equation {
    pub(super) fn with_j(p: Prime, j: u64) -> Self {
        let p = p.get() as u64;
        let (a, b) = match (j, 1728.subm(j, &p)) {
            (0, _) => (0, 1),
            (_, 0) => (1, 0),
            (j, k) => (3 * j * k % p, 2 * j * k * k % p),
        };
        Self { a, b, p }
    }

    /// The quadratic twist.
    pub(super) fn twist(self) -> Self {
        let Self { a, b, p } = self;
        let u = (2..p).find(|&u| jacobi(u, p) == -1).expect("half of the residues are no squares");
        Self { a: a * u * u % p, b: b * u * u * u % p, p }
    }

    /// 1728·4A³/(4A³ + 27B²).
    pub fn j(self) -> u64 {
        let Self { a, b, p } = self;
        let cube = 4 * a * a * a % p;
        1728 * cube * ((cube + 27 * b * b) % p).invm(&p).expect("the curve is not singular") % p
    }

    /// Every solution (x, y): the points over F_p but the one at infinity.
    pub fn points(self) -> Vec<(u64, u64)> {
        let Self { a, b, p } = self;
        let above = |x: u64| match (x * x * x + a * x + b) % p {
            0 => vec![(x, 0)],
            square => sqrt_mod_prime(square, p).map_or(Vec::new(), |y| vec![(x, y), (x, p - y)]),
        };
        (0..p).flat_map(above).collect()
    }
}
