//! The endomorphism ring of a curve as one of Ibukiyama's orders (section 2.1), read off its form.

use std::{array::from_fn, sync::LazyLock};

use num_integer::Integer;

use super::{Level, prime_table::PrimeTable};
use crate::arith::{Prime, forms::Form};

/// The order O(q, r) on the floor, and O′(q, r) on the surface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Order {
    /// The least prime q ≡ 3 (mod 8), other than p, that the form represents.
    pub q: u64,
    /// The least r > 0 with r² + p ≡ 0 modulo q on the floor, and modulo 4q on the surface.
    pub r: u64,
}

/// Finds the orders for one p.
pub(crate) struct Orders {
    p: u64,
    primes: PrimeTable,
}

/// The table of primes goes up to this multiple of the number of forms. About nine in ten q lie
/// within it.
const TABLE_REACH: u64 = 256;

impl Orders {
    /// Prepares for about `count` forms.
    pub fn new(p: Prime, count: usize) -> Self {
        Self {
            p: p.get() as u64,
            primes: PrimeTable::up_to(TABLE_REACH * count as u64),
        }
    }

    /// The order of the curve with this reduced `form`.
    pub fn of(&self, form: Form) -> Order {
        let a = form.a;
        let b = form.b;
        let c = form.c as i64;
        let mut limit = (2 * c).max(self.primes.limit() as i64);
        let Value { q, x, y } = loop {
            match self.least_below(form, limit) {
                Some(value) => break value,
                None => limit *= 2,
            }
        };
        // In a basis that begins with (x, y), the form is (q, middle, ·). So middle² is the
        // discriminant mod 4q.
        let bezout = x.extended_gcd(&y);
        let (u, v) = (-bezout.y, bezout.x);
        let middle = 2 * a * x * u + b * (x * v + y * u) + 2 * c * y * v;
        let (root, modulus) = match Level::of(form) {
            Level::Surface => (middle, 2 * q),
            Level::Floor if middle % 4 == 0 => (middle / 4, q),
            Level::Floor => ((middle + 2 * q) / 4, q),
        };
        let r = root.rem_euclid(modulus);
        Order {
            q: q as u64,
            r: r.min(modulus - r) as u64,
        }
    }

    /// The least q below `limit`. On each line y = 1, 2, … the values rise on both sides of
    /// x = −by/2a.
    fn least_below(&self, form: Form, mut limit: i64) -> Option<Value> {
        let (a, c) = (form.a, form.c as i64);
        if a % 8 == 3 && self.is_other_prime(a) {
            return Some(Value { q: a, x: 1, y: 0 });
        }
        let mut least = None;
        let mut y = 1;
        // A reduced form is at least ¾·c·y².
        while 3 * c * y * y < 4 * limit {
            let before_middle = (-form.b * y).div_euclid(2 * a);
            // Going left is going right in the form (a, −b, c).
            for (side, mut x) in [(1, before_middle + 1), (-1, -before_middle)] {
                let b = side * form.b;
                let wanted = X_FOR_THREE_MOD_EIGHT[residue(a)][residue(b * y)][residue(c * y * y)];
                if wanted == 0 {
                    break;
                }
                loop {
                    x += i64::from(wanted.rotate_right(residue(x) as u32).trailing_zeros());
                    let q = (a * x + b * y) * x + c * y * y;
                    if q >= limit {
                        break;
                    }
                    if self.is_other_prime(q) {
                        least = Some(Value { q, x: side * x, y });
                        limit = q;
                        break;
                    }
                    x += 1;
                }
            }
            y += 1;
        }
        least
    }

    /// Whether `value`, which is 3 (mod 8), is a prime other than p.
    fn is_other_prime(&self, value: i64) -> bool {
        self.primes.contains(value as u64) && value as u64 != self.p
    }
}

fn residue(n: i64) -> usize {
    n.rem_euclid(8) as usize
}

/// Bit x of the entry for a, b and c says whether ax² + bx + c ≡ 3 (mod 8). For some forms only one
/// value in sixteen is.
static X_FOR_THREE_MOD_EIGHT: LazyLock<[[[u8; 8]; 8]; 8]> = LazyLock::new(|| {
    let bits = |a, b, c| {
        (0..8)
            .filter(|x| (a * x * x + b * x + c) % 8 == 3)
            .map(|x: usize| 1 << x)
            .sum()
    };
    from_fn(|a| from_fn(|b| from_fn(|c| bits(a, b, c))))
});

/// The form takes the value q at (x, y).
struct Value {
    q: i64,
    x: i64,
    y: i64,
}
