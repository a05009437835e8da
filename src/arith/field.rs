//! Arithmetic in F_p for a prime of up to 47 bits. Elements are the integers from 0 to p − 1.

use num_modular::ModularUnaryOps;

use super::Prime;

/// The field F_p. A word has room to spare for so small a p, so that a whole sum of products needs
/// only one reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Field {
    p: u64,
    /// ⌊log₂ p⌋.
    shift: u32,
    /// ⌊2^(64 + shift)/p⌋, for Barrett's reduction.
    reciprocal: u64,
}

impl Field {
    /// The p of every `Field` is below this.
    pub const LIMIT: u64 = 1 << 47;

    /// The field of an odd prime `p` below the limit.
    pub fn new(p: u64) -> Self {
        assert!(
            p % 2 == 1 && (3..Self::LIMIT).contains(&p),
            "callers keep p within the limit of a field"
        );
        let shift = p.ilog2();
        Self {
            p,
            shift,
            reciprocal: ((1u128 << (64 + shift)) / u128::from(p)) as u64,
        }
    }

    pub fn of(p: Prime) -> Self {
        Self::new(p.get().try_into().unwrap_or(u64::MAX))
    }

    pub fn p(self) -> u64 {
        self.p
    }

    /// `sum` mod p, for a sum below 2^63·p. Any sum of 2^16 products of elements is that small.
    pub fn reduce(self, sum: u128) -> u64 {
        debug_assert!(sum >> self.shift <= u64::MAX.into());
        // The shift is below 64, and saying so saves a branch. Three roundings leave this quotient
        // at most 2 too small.
        let quotient = (product((sum >> (self.shift % 64)) as u64, self.reciprocal) >> 64) as u64;
        let rest = (sum as u64).wrapping_sub(quotient.wrapping_mul(self.p));
        self.reduce_once(self.reduce_once(rest))
    }

    /// `n` − p, unless that is negative.
    fn reduce_once(self, n: u64) -> u64 {
        n.min(n.wrapping_sub(self.p))
    }

    /// The element that an integer of either sign stands for.
    pub fn element(self, n: i64) -> u64 {
        n.rem_euclid(self.p as i64) as u64
    }

    pub fn add(self, a: u64, b: u64) -> u64 {
        self.reduce_once(a + b)
    }

    pub fn subtract(self, a: u64, b: u64) -> u64 {
        self.reduce_once(a + self.p - b)
    }

    pub fn negate(self, a: u64) -> u64 {
        self.subtract(0, a)
    }

    pub fn multiply(self, a: u64, b: u64) -> u64 {
        self.reduce(product(a, b))
    }

    /// The product of all of `factors`.
    pub fn multiply_all(self, factors: &[u64]) -> u64 {
        factors
            .iter()
            .fold(1, |all, &factor| self.multiply(all, factor))
    }

    /// Σ aᵢ·bᵢ, as far as the shorter list goes.
    pub fn dot(self, a: &[u64], b: &[u64]) -> u64 {
        self.reduce(a.iter().zip(b).map(|(&a, &b)| product(a, b)).sum())
    }

    /// 1/`a`, unless `a` is zero.
    pub fn invert(self, a: u64) -> Option<u64> {
        a.invm(&self.p)
    }

    /// Inverts each of `elements`, none of which may be zero. Montgomery's trick does that with one
    /// inversion in all, and three products for each element.
    pub fn invert_all(self, elements: &mut [u64]) {
        let mut products_before = Vec::with_capacity(elements.len());
        let mut all = 1;
        for &element in elements.iter() {
            products_before.push(all);
            all = self.multiply(all, element);
        }
        let mut inverse_so_far = self.invert(all).expect("no element is zero");
        for (element, before) in elements.iter_mut().zip(products_before).rev() {
            let inverse = self.multiply(inverse_so_far, before);
            inverse_so_far = self.multiply(inverse_so_far, *element);
            *element = inverse;
        }
    }
}

/// The full 128-bit product of two words.
pub(crate) fn product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::{prime_at_least, prime_at_most};

    /// The primes on either side of each power of two, where the reciprocal is least and greatest.
    fn fields() -> impl Iterator<Item = Field> {
        let primes = (2..47).flat_map(|bits| [prime_at_least(1 << bits), prime_at_most(2 << bits)]);
        primes.map(|p| Field::new(p.unwrap().get() as u64))
    }

    #[test]
    fn reducing_equals_dividing() {
        let mut random = fastrand::Rng::with_seed(21);
        for field in fields() {
            let p = u128::from(field.p());
            let edges = [0, p - 1, p, (p << 63) - p, (p << 63) - 1];
            for sum in (0..300)
                .map(|i| random.u128(..p << 63) >> (i % 64))
                .chain(edges)
            {
                assert_eq!(u128::from(field.reduce(sum)), sum % p, "{sum} mod {p}");
            }
        }
    }

    #[test]
    fn inverting_many_at_once_inverts_each() {
        let mut random = fastrand::Rng::with_seed(22);
        for (length, field) in fields().enumerate() {
            let elements: Vec<u64> = (0..length).map(|_| random.u64(1..field.p())).collect();
            let mut inverses = elements.clone();
            field.invert_all(&mut inverses);
            for (&a, &b) in elements.iter().zip(&inverses) {
                assert_eq!(product(a, b) % u128::from(field.p()), 1);
            }
        }
    }
}
