//! Euclid's algorithm in lanes, with what it takes to read off a Legendre symbol (n/p) at its end.
//!
//! It starts with the remainders (a, b) = (p, n) and their cofactors (c, d) = (0, 1). A step takes
//! an integer q, and replaces (a, b) by (b, q·b − a) and (c, d) by (d, q·d − c). Let Φ be the sum
//! of q − 3·sign(a·b) over the steps. Once b = 0, the reciprocity law of Dedekind sums gives
//!
//! ```text
//! p·(n + a·c + 1) + Φ − 1  ≡  0 (mod 8) if (n/p) = +1,  and 4 if it is −1.
//! ```
//!
//! This holds whichever q are taken. So a float only suggests each one, and a poor q costs time but
//! never the answer. The q nearest to a/b takes off about 2.5 bits.
//!
//! Integer lanes wrap, which does no harm to what counts only mod 8. A remainder must fit, and it
//! does: a quotient that is right to eight bits, or too small, leaves at most max(|a|, |b|).

use fearless_simd::{f32x16, i16x32, i32x16, mask32x16, prelude::*};

use super::pair::Pair;

pub(super) type Ints<S> = i32x16<S>;
type Floats<S> = f32x16<S>;

/// A remainder of up to this many bits goes in one lane.
pub(super) const NARROW_BITS: u32 = 30;

/// A wider remainder keeps this many bits in a second lane, which allows 42 in all.
pub(super) const LOW_BITS: u32 = 12;
const LOW_MASK: i32 = (1 << LOW_BITS) - 1;

/// A float is rounded towards 0 as it becomes an integer. Adding this first makes that downwards,
/// for all but the rarest ratios.
const BIAS: i32 = 1 << 12;

/// A part of the algorithm, for remainders of one width. `steps` is always the number taken so far.
pub(super) trait Stage<S: Simd> {
    fn step(&mut self, steps: u32);

    /// The lanes that could go on to what follows. Further steps do them no harm.
    fn done(&self, steps: u32) -> mask32x16<S>;
}

/// The state for remainders of up to `NARROW_BITS`.
#[derive(Clone, Copy)]
pub(super) struct Euclid<S: Simd> {
    /// These are a and b.
    remainders: Pair<S>,
    /// These are c and d.
    cofactors: Pair<S>,
    n: Ints<S>,
    quotient_sum: Ints<S>,
    /// The top bit is set if an odd number of the steps had a ≥ 0 > b. That is cheaper to keep than
    /// the sum of the signs, and gives it mod 8.
    falls: Ints<S>,
}

impl<S: Simd> Euclid<S> {
    /// The state after the first step, which took `q` and left `remainder` = q·n − p.
    #[inline(always)]
    pub fn new(n: Ints<S>, q: Ints<S>, remainder: Ints<S>) -> Self {
        Self {
            remainders: Pair::new(n, remainder),
            cofactors: Pair::new(Ints::splat(n.token(), 1), q),
            n,
            quotient_sum: q,
            falls: Ints::splat(n.token(), 0),
        }
    }

    /// Takes a step with the quotient `q`, which leaves `remainder`.
    #[inline(always)]
    fn step_with(&mut self, steps: u32, q: Ints<S>, remainder: Ints<S>) {
        let [a, b] = self.remainders.after(steps);
        let [c, d] = self.cofactors.after(steps);
        self.quotient_sum += q;
        self.falls ^= !a & b;
        self.remainders.push(steps, remainder);
        self.cofactors.push(steps, low_product(q, d) - c);
    }

    /// Takes the last step, and gives a set bit for each lane with (−n/p) = −1. All must be done.
    #[inline(always)]
    pub fn nonresidues(&mut self, p: u128, steps: u32) -> u64 {
        let [a, b] = self.remainders.after(steps);
        let q = a * b;
        self.step_with(steps, q, q * b - a);
        let steps = steps + 1;
        let [a, b] = self.remainders.after(steps);
        let [c, d] = self.cofactors.after(steps);
        let p = p as i32 & 7;
        // The sign changed 2·falls times, less one if a is now negative.
        let changes = (self.falls >> 30 & 2) + (a >> 31);
        let phi = self.quotient_sum - 3 * steps as i32 + changes * 6;
        // The terms in b are for a lane with a = 0. They stand for one more step, with q = 0.
        let sum = self.n + low_product(a, c) + low_product(b, d) + 1;
        let of_n = low_product(sum, Ints::splat(a.token(), p)) + phi - b * 3 - 1;
        let of_minus_one = 2 * (p - 1);
        ((of_n + of_minus_one) & 4).simd_eq(4).to_bitmask()
    }
}

impl<S: Simd> Stage<S> for Euclid<S> {
    #[inline(always)]
    fn step(&mut self, steps: u32) {
        let [a, b] = self.remainders.after(steps);
        let q = biased_ratio(a.to_float(), b.to_float()).to_int::<Ints<S>>() - BIAS;
        self.step_with(steps, q, q * b - a);
    }

    /// The lanes that need at most one more step. Those that need none go on with any quotient,
    /// which only moves their remainder 0 between b and a.
    #[inline(always)]
    fn done(&self, steps: u32) -> mask32x16<S> {
        let [_, b] = self.remainders.after(steps);
        b.abs().simd_lt(2)
    }
}

/// The state for wider remainders. Each is high·2^`LOW_BITS` + low, with low ≥ 0.
#[derive(Clone, Copy)]
pub(super) struct WideEuclid<S: Simd> {
    /// Its a and b are the high parts, which have the signs of the whole.
    high: Euclid<S>,
    low: Pair<S>,
}

impl<S: Simd> WideEuclid<S> {
    /// Completes `wrapped`, which has only the last 32 bits of a and b, with their high parts.
    #[inline(always)]
    pub fn new(wrapped: Euclid<S>, high_a: Ints<S>, high_b: Ints<S>) -> Self {
        let [a, b] = wrapped.remainders.slots;
        Self {
            high: Euclid {
                remainders: Pair::new(high_a, high_b),
                ..wrapped
            },
            low: Pair::new(a & LOW_MASK, b & LOW_MASK),
        }
    }

    /// The same state in single lanes. All must be done.
    #[inline(always)]
    pub fn narrowed(&self) -> Euclid<S> {
        let mut narrow = self.high;
        for (slot, low) in narrow.remainders.slots.iter_mut().zip(self.low.slots) {
            *slot = *slot << LOW_BITS | low;
        }
        narrow
    }
}

impl<S: Simd> Stage<S> for WideEuclid<S> {
    #[inline(always)]
    fn step(&mut self, steps: u32) {
        // The product of a larger quotient with a low part would not fit.
        const LIMIT: f32 = (1 << (NARROW_BITS - LOW_BITS)) as f32;
        let [high_a, high_b] = self.high.remainders.after(steps);
        let [low_a, low_b] = self.low.after(steps);
        let ratio = biased_ratio(joined(high_a, low_a), joined(high_b, low_b));
        let q = ratio.max(-LIMIT).min(LIMIT).to_int::<Ints<S>>() - BIAS;
        let low = q * low_b - low_a;
        let high = q * high_b - high_a + (low >> LOW_BITS);
        self.high.step_with(steps, q, high);
        self.low.push(steps, low & LOW_MASK);
    }

    /// The lanes in which both remainders have come down to `NARROW_BITS`.
    #[inline(always)]
    fn done(&self, steps: u32) -> mask32x16<S> {
        const LIMIT: i32 = 1 << (NARROW_BITS - LOW_BITS);
        let [a, b] = self.high.remainders.after(steps);
        (a.abs() | b.abs()).simd_lt(LIMIT)
    }
}

#[inline(always)]
fn joined<S: Simd>(high: Ints<S>, low: Ints<S>) -> Floats<S> {
    let scale = (1 << LOW_BITS) as f32;
    high.to_float::<Floats<S>>()
        .mul_add(scale, low.to_float::<Floats<S>>())
}

/// a/b + `BIAS` + ½, with a/b right to at least eight bits. If b = 0, any quotient will do.
#[inline(always)]
fn biased_ratio<S: Simd>(a: Floats<S>, b: Floats<S>) -> Floats<S> {
    a.mul_add(b.approximate_recip(), BIAS as f32 + 0.5)
}

/// x·y mod 2^16, in the low half of each lane. It takes half the time of a whole product, or less.
#[inline(always)]
fn low_product<S: Simd>(x: Ints<S>, y: Ints<S>) -> Ints<S> {
    (x.bitcast::<i16x32<S>>() * y.bitcast::<i16x32<S>>()).bitcast()
}
