//! Modular arithmetic with a different modulus below 2^42 in each lane.
//!
//! A residue is an exact integer of either sign, at most a few times its modulus. It is kept in a
//! double, because the fused multiply-add is the widest exact multiplier that AVX2 and NEON have.
//! Rounding only picks the multiple of the modulus to take off, so it never changes a residue.

use fearless_simd::{f64x8, mask64x8, prelude::*, u64x8};

use super::doubles::{UNITS, to_double, to_integer};

pub(in crate::sieve) const LANES: usize = 32;
pub(in crate::sieve) type Lanes = [u64; LANES];

/// A product must wait for the one before it, so several vectors take turns.
const VECTORS: usize = LANES / 8;

pub(super) type Residues<S> = [f64x8<S>; VECTORS];

/// Builds residues from an expression in the number of the vector. Unlike `array::from_fn`, it is
/// always inlined.
macro_rules! vectors {
    ($simd:expr, |$k:ident| $value:expr) => {{
        let mut vectors = [f64x8::splat($simd, 0.0); VECTORS];
        for ($k, vector) in vectors.iter_mut().enumerate() {
            *vector = $value;
        }
        vectors
    }};
}

/// The rings Z/n.
pub(super) struct Rings<S: Simd> {
    simd: S,
    n: Residues<S>,
    reciprocal: Residues<S>,
}

impl<S: Simd> Rings<S> {
    #[inline(always)]
    pub fn new(simd: S, n: &Lanes) -> Self {
        let n = vectors!(simd, |k| to_double(vector_of(simd, n, k)));
        Self {
            simd,
            n,
            reciprocal: vectors!(simd, |k| n[k].recip()),
        }
    }

    /// A small number in every lane.
    #[inline(always)]
    pub fn small(&self, x: i8) -> Residues<S> {
        [f64x8::splat(self.simd, x.into()); VECTORS]
    }

    /// The residues of numbers below 2^42.
    #[inline(always)]
    pub fn enter(&self, x: &Lanes) -> Residues<S> {
        let x = vectors!(self.simd, |k| to_double(vector_of(self.simd, x, k)));
        self.reduce(&x)
    }

    /// The residues of one number below 2^84.
    #[inline(always)]
    pub fn enter_all(&self, x: u128) -> Residues<S> {
        const BASE: u128 = 1 << 42;
        let all = |digit: u128| [f64x8::splat(self.simd, digit as u64 as f64); VECTORS];
        let high = self.mul(&self.reduce(&all(x / BASE)), &all(BASE));
        self.reduce(&self.add(&high, &all(x % BASE)))
    }

    /// The least residues that are not negative.
    #[inline(always)]
    pub fn leave(&self, x: &Residues<S>) -> Lanes {
        let mut lanes = [0; LANES];
        for (k, x) in self.reduce(x).into_iter().enumerate() {
            let least = x.simd_lt(0.0).select(x + self.n[k], x);
            to_integer(least).store_array(&mut lanes.as_chunks_mut().0[k]);
        }
        lanes
    }

    /// x less a multiple of n, which leaves at most 0.6·n. So a multiple of n gives 0.
    #[inline(always)]
    fn reduce(&self, x: &Residues<S>) -> Residues<S> {
        vectors!(self.simd, |k| x[k] - self.quotient(k, x[k]) * self.n[k])
    }

    /// An integer within 0.6 of x/n, if that is below 2^48.
    #[inline(always)]
    fn quotient(&self, k: usize, x: f64x8<S>) -> f64x8<S> {
        x.mul_add(self.reciprocal[k], UNITS) - UNITS
    }

    #[inline(always)]
    pub fn add(&self, a: &Residues<S>, b: &Residues<S>) -> Residues<S> {
        vectors!(self.simd, |k| a[k] + b[k])
    }

    #[inline(always)]
    pub fn sub(&self, a: &Residues<S>, b: &Residues<S>) -> Residues<S> {
        vectors!(self.simd, |k| a[k] - b[k])
    }

    /// a·b − q·n, with q near a·b/n. That is at most 0.6·n, if a·b is at most 2^48·n.
    #[inline(always)]
    pub fn mul(&self, a: &Residues<S>, b: &Residues<S>) -> Residues<S> {
        vectors!(self.simd, |k| {
            let (a, b, n) = (a[k], b[k], self.n[k]);
            let rounded = a * b;
            let q = self.quotient(k, rounded);
            if has_fused_multiply_add::<S>() {
                // These are a·b and q·n, each less `rounded`. Both are integers below 2^44, so the
                // one rounding of each changes nothing.
                a.mul_sub_precise(b, rounded) - q.mul_sub_precise(n, rounded)
            } else {
                to_double(to_integer(a) * to_integer(b) - to_integer(q) * to_integer(n))
            }
        })
    }

    /// 1/x, by Euclid's algorithm with nearest quotients. It is 0 where x is.
    #[inline(always)]
    pub fn inverse(&self, x: &Residues<S>) -> Residues<S> {
        let zero = f64x8::splat(self.simd, 0.0);
        // The remainders a and b are c·x and d·x mod n. No product exceeds 2n, so all is exact.
        let (mut a, mut b) = (self.n, *x);
        let (mut c, mut d) = (self.small(0), self.small(1));
        let mut finished = mask64x8::splat(self.simd, false);
        while !finished.all_true() {
            finished = mask64x8::splat(self.simd, true);
            for k in 0..VECTORS {
                let q = b[k].simd_eq(0.0).select(zero, a[k] / b[k] + UNITS - UNITS);
                (a[k], b[k]) = (b[k], q.mul_sub(b[k], a[k]));
                (c[k], d[k]) = (d[k], q.mul_sub(d[k], c[k]));
                finished &= (a[k] * b[k]).simd_eq(0.0);
            }
        }
        // One remainder is 0, and the other ±1.
        vectors!(self.simd, |k| a[k] * c[k] + b[k] * d[k])
    }

    /// `x` in the lanes where a ≡ b, and 0 in the others.
    #[inline(always)]
    pub fn where_equal(&self, a: &Residues<S>, b: &Residues<S>, x: &Residues<S>) -> Residues<S> {
        let difference = self.reduce(&self.sub(a, b));
        let zero = f64x8::splat(self.simd, 0.0);
        vectors!(self.simd, |k| difference[k].simd_eq(0.0).select(x[k], zero))
    }

    /// Takes `if_set` in the lanes where `bit` of `bits` is set, and `if_clear` in the others.
    #[inline(always)]
    fn choose(
        &self,
        bits: &Lanes,
        bit: u32,
        if_set: &Residues<S>,
        if_clear: &Residues<S>,
    ) -> Residues<S> {
        vectors!(self.simd, |k| {
            let is_clear = (vector_of(self.simd, bits, k) & 1 << bit).simd_eq(0);
            is_clear.select(if_clear[k], if_set[k])
        })
    }

    /// `base`^`exponent`, two bits at a time.
    #[inline(always)]
    pub fn power(&self, base: &Residues<S>, exponent: &Lanes) -> Residues<S> {
        let square = self.mul(base, base);
        let small_powers = [self.small(1), *base, square, self.mul(base, &square)];
        let digits = bit_length(exponent).div_ceil(2).max(1);
        let mut power = self.by_digit(exponent, digits - 1, &small_powers);
        for digit in (0..digits - 1).rev() {
            power = self.mul(&power, &power);
            power = self.mul(&power, &power);
            power = self.mul(&power, &self.by_digit(exponent, digit, &small_powers));
        }
        power
    }

    /// Takes in each lane the option that its number has as this `digit` in base 4.
    #[inline(always)]
    fn by_digit(&self, numbers: &Lanes, digit: u32, options: &[Residues<S>; 4]) -> Residues<S> {
        let small = self.choose(numbers, 2 * digit, &options[1], &options[0]);
        let large = self.choose(numbers, 2 * digit, &options[3], &options[2]);
        self.choose(numbers, 2 * digit + 1, &large, &small)
    }

    /// The Lucas number V_index = α^index + α^−index, where α + 1/α = `trace`.
    #[inline(always)]
    pub fn lucas(&self, trace: &Residues<S>, index: &Lanes) -> Residues<S> {
        let two = self.small(2);
        // These are V_k and V_(k+1) in some order, where k is the leading bits of the index.
        let mut even = two;
        let mut odd = *trace;
        // A further bit doubles the odd one of k and k + 1 if it differs from the last bit of k.
        let changes = index.map(|index| index ^ index >> 1);
        for bit in (0..bit_length(index)).rev() {
            let doubled = self.choose(&changes, bit, &odd, &even);
            odd = self.sub(&self.mul(&even, &odd), trace);
            even = self.sub(&self.mul(&doubled, &doubled), &two);
        }
        self.choose(index, 0, &odd, &even)
    }
}

/// Whether the processor has it. Wrapping integers are quicker than its emulation.
#[inline(always)]
fn has_fused_multiply_add<S: Simd>() -> bool {
    // On x86 it came with AVX2, whose vectors are the first to hold four doubles.
    S::f64s::LEN >= 4 || cfg!(target_arch = "aarch64")
}

#[inline(always)]
fn vector_of<S: Simd>(simd: S, lanes: &Lanes, k: usize) -> u64x8<S> {
    u64x8::load_array(simd, lanes.as_chunks().0[k])
}

#[inline(always)]
fn bit_length(values: &Lanes) -> u32 {
    let any = values.iter().fold(0, |any, value| any | value);
    u64::BITS - any.leading_zeros()
}

#[cfg(test)]
mod tests {
    use fearless_simd::dispatch;
    use num_modular::{ModularCoreOps, ModularPow, ModularUnaryOps};

    use super::*;
    use crate::sieve::kernels::InstructionSet;

    /// V_index as the trace of a power of α.
    fn lucas(trace: u64, index: u64, n: u64) -> u64 {
        // α^k = x·α + y, and α² = trace·α − 1.
        let times = |(x, y): (u64, u64), (u, v): (u64, u64)| {
            let xu = x.mulm(u, &n);
            let linear = x.mulm(v, &n) + y.mulm(u, &n) + xu.mulm(trace, &n);
            (linear % n, y.mulm(v, &n).subm(xu, &n))
        };
        let mut power = (0, 1);
        for bit in (0..42).rev() {
            power = times(power, power);
            if index >> bit & 1 == 1 {
                power = times(power, (1, 0));
            }
        }
        (power.0.mulm(trace, &n) + 2 * power.1) % n
    }

    #[test]
    fn equals_integer_arithmetic_at_every_size_and_on_the_largest_residues() {
        let mut random = fastrand::Rng::with_seed(42);
        for bits in (2..=42).cycle().take(410) {
            let n: Lanes = std::array::from_fn(|lane| match lane % 2 {
                0 => (1 << bits) - 1,
                _ => random.u64(3..1 << bits) | 1,
            });
            let mut numbers = || -> Lanes {
                n.map(|n| match random.u8(..4) {
                    0 => n / 2 + random.u64(..2),
                    1 => [0, 1, n - 1, (1 << 42) - 1][random.usize(..4)],
                    _ => random.u64(..1 << 42),
                })
            };
            let (x, y) = (numbers(), numbers());
            let large = (1 << 84) - 1 - (random.u128(..1 << 84) >> random.u32(..84));
            for set in InstructionSet::available() {
                let [product, power, lucas_number, inverse, all] = dispatch!(set.level(), simd => {
                    let rings = Rings::new(simd, &n);
                    let residues = rings.enter(&x);
                    [
                        rings.leave(&rings.mul(&residues, &rings.enter(&y))),
                        rings.leave(&rings.power(&residues, &y)),
                        rings.leave(&rings.lucas(&residues, &y)),
                        rings.leave(&rings.inverse(&residues)),
                        rings.leave(&rings.enter_all(large)),
                    ]
                });
                for lane in 0..LANES {
                    let (x, y, n) = (x[lane] % n[lane], y[lane], n[lane]);
                    let context = format!("{set}, x = {x}, y = {y}, n = {n}");
                    assert_eq!(product[lane], x.mulm(y, &n), "{context}");
                    assert_eq!(power[lane], x.powm(y, &n), "{context}");
                    assert_eq!(lucas_number[lane], lucas(x, y, n), "{context}");
                    assert_eq!(u128::from(all[lane]), large % u128::from(n), "{context}");
                    if let Some(expected) = x.invm(&n) {
                        assert_eq!(inverse[lane], expected, "{context}");
                    }
                }
            }
        }
    }
}
