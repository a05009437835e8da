//! The endomorphism ring of a curve as one of Ibukiyama's orders (section 2.1), read off its form.

use num_integer::Integer;

use super::Level;
use crate::arith::{Prime, forms::Form, is_prime, primes_up_to};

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
    /// Bit i says whether 8i + 3 is prime. Larger numbers are tested one by one.
    is_prime: Vec<u64>,
}

/// For each form that is to be labelled, the table has this many words. Nearly every q then lies within it.
const WORDS_FOR_TWO_FORMS: usize = 1;

impl Orders {
    /// Ready for about `count` forms.
    pub fn new(p: Prime, count: usize) -> Self {
        Self { p: p.get() as u64, is_prime: sieve_three_mod_eight(count / 2 * WORDS_FOR_TWO_FORMS) }
    }

    /// For the reduced form of a curve.
    pub fn of(&self, form: Form) -> Order {
        let (a, b, c) = (form.a, form.b, form.c as i64);
        let mut limit = (2 * c).max(512 * self.is_prime.len() as i64);
        let Value { q, x, y } = loop {
            match self.least_below(form, limit) {
                Some(value) => break value,
                None => limit *= 2,
            }
        };
        // In a basis that begins with (x, y), the form is (q, middle, ·). So middle² is the discriminant mod 4q.
        let bezout = x.extended_gcd(&y);
        let (u, v) = (-bezout.y, bezout.x);
        let middle = 2 * a * x * u + b * (x * v + y * u) + 2 * c * y * v;
        let (root, modulus) = match Level::of(form) {
            Level::Surface => (middle, 2 * q),
            Level::Floor if middle % 4 == 0 => (middle / 4, q),
            Level::Floor => ((middle + 2 * q) / 4, q),
        };
        let r = root.rem_euclid(modulus);
        Order { q: q as u64, r: r.min(modulus - r) as u64 }
    }

    /// The least q below `limit`. Along each line y = 0, 1, 2, … the values rise on both sides of the least one.
    fn least_below(&self, form: Form, mut limit: i64) -> Option<Value> {
        let (a, b, c) = (form.a, form.b, form.c as i64);
        let mut least = None;
        if self.admits(a) {
            return Some(Value { q: a, x: 1, y: 0 });
        }
        // A reduced form is at least ¾·c·y².
        let mut y = 1;
        while 3 * c * y * y < 4 * limit {
            let left_of_least = (-b * y).div_euclid(2 * a);
            for (mut x, outward) in [(left_of_least, -1), (left_of_least + 1, 1)] {
                let mut q = (a * x + b * y) * x + c * y * y;
                while q < limit {
                    if self.admits(q) {
                        (least, limit) = (Some(Value { q, x, y }), q);
                    }
                    q += outward * (2 * a * x + b * y) + a;
                    x += outward;
                }
            }
            y += 1;
        }
        least
    }

    /// Whether `value` is a prime ≡ 3 (mod 8) other than p.
    fn admits(&self, value: i64) -> bool {
        let value = value as u64;
        match self.is_prime.get(value as usize / 512) {
            Some(word) => (word >> (value / 8 % 64) & 1 == 1) & (value % 8 == 3) & (value != self.p),
            None => value % 8 == 3 && value != self.p && is_prime(value.into()),
        }
    }
}

/// The form takes the value q at (x, y).
struct Value {
    q: i64,
    x: i64,
    y: i64,
}

/// The sieve of Eratosthenes on the numbers 8i + 3, with a bit for each.
fn sieve_three_mod_eight(words: usize) -> Vec<u64> {
    let mut is_prime = vec![u64::MAX; words];
    for prime in primes_up_to((512 * words as u64).isqrt()).into_iter().skip(1) {
        // As prime² ≡ 1 (mod 8), a multiple is 3 (mod 8) when the other factor is 3·prime (mod 8).
        let factor = prime + 2 * prime % 8;
        for i in ((prime * factor / 8) as usize..64 * words).step_by(prime as usize) {
            is_prime[i / 64] &= !(1 << (i % 64));
        }
    }
    is_prime
}
