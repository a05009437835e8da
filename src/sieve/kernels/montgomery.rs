//! Montgomery arithmetic with a different odd modulus in each lane.

use crate::arith::inverse_mod_word;

pub(in crate::sieve) const LANES: usize = 32;
pub(in crate::sieve) type Lanes = [u64; LANES];

/// Numbers below this go in 32-bit arithmetic, which vector units multiply directly.
pub(in crate::sieve) const NARROW_LIMIT: u64 = 1 << 31;

/// Builds lanes from an expression in the lane number; unlike `array::from_fn` it is always
/// inlined.
macro_rules! lanes {
    (|$lane:ident| $value:expr) => {{
        let mut values = [0; LANES];
        for ($lane, value) in values.iter_mut().enumerate() {
            *value = $value;
        }
        values
    }};
}
pub(super) use lanes;

/// A way to multiply in Montgomery form with R = 2^BITS.
pub(super) trait Multiplier: Copy {
    const BITS: u32;

    /// a·b/R mod n, where only the low BITS bits of a count, b < n, and `inverse` is n⁻¹ mod R.
    fn product(self, a: &Lanes, b: &Lanes, n: &Lanes, inverse: &Lanes) -> Lanes;
}

/// The multiplier for moduli below `NARROW_LIMIT`.
#[derive(Clone, Copy)]
pub(super) struct Narrow;

impl Multiplier for Narrow {
    const BITS: u32 = 32;

    #[inline(always)]
    fn product(self, a: &Lanes, b: &Lanes, n: &Lanes, inverse: &Lanes) -> Lanes {
        let widening = |x: u64, y: u64| u64::from(x as u32) * u64::from(y as u32);
        lanes!(|i| {
            let product = widening(a[i], b[i]);
            subtract(
                product >> 32,
                widening(widening(product, inverse[i]), n[i]) >> 32,
                n[i],
            )
        })
    }
}

/// The multiplier for any modulus. It is not vectorised, but its lanes keep the processor's scalar
/// multipliers busy.
#[derive(Clone, Copy)]
pub(super) struct Wide;

impl Multiplier for Wide {
    const BITS: u32 = 64;

    #[inline(always)]
    fn product(self, a: &Lanes, b: &Lanes, n: &Lanes, inverse: &Lanes) -> Lanes {
        lanes!(|i| {
            let product = u128::from(a[i]) * u128::from(b[i]);
            let multiple = u128::from((product as u64).wrapping_mul(inverse[i])) * u128::from(n[i]);
            subtract((product >> 64) as u64, (multiple >> 64) as u64, n[i])
        })
    }
}

#[inline(always)]
fn subtract(a: u64, b: u64, n: u64) -> u64 {
    let difference = a.wrapping_sub(b);
    difference.wrapping_add(n & (difference.cast_signed() >> 63).cast_unsigned())
}

/// Takes `if_set` in the lanes where `bit` of `bits` is set, and `if_clear` in the others.
#[inline(always)]
fn choose(bits: &Lanes, bit: u32, if_set: &Lanes, if_clear: &Lanes) -> Lanes {
    lanes!(|i| std::hint::select_unpredictable(bits[i] >> bit & 1 == 1, if_set[i], if_clear[i]))
}

/// The rings Z/n, where x is held as x·R mod n.
#[repr(align(64))]
pub(super) struct Rings<M> {
    n: Lanes,
    inverse: Lanes,
    r_squared: Lanes,
    pub one: Lanes,
    multiplier: M,
}

impl<M: Multiplier> Rings<M> {
    /// The rings for the moduli `n`, which must be odd, at least 3 and below R/2.
    #[inline(always)]
    pub fn new(multiplier: M, n: &Lanes) -> Self {
        let one = lanes!(|i| (u64::MAX >> (64 - M::BITS)) % n[i] + 1);
        let mut rings = Self {
            n: *n,
            inverse: lanes!(|i| inverse_mod_word(n[i])),
            r_squared: one,
            one,
            multiplier,
        };
        // Raise 2 to R, whose Montgomery form is R².
        let mut power = rings.add(&one, &one);
        for bit in (0..M::BITS.ilog2()).rev() {
            power = rings.mul(&power, &power);
            if M::BITS >> bit & 1 == 1 {
                power = rings.add(&power, &power);
            }
        }
        rings.r_squared = power;
        rings
    }

    #[inline(always)]
    pub fn add(&self, a: &Lanes, b: &Lanes) -> Lanes {
        lanes!(|i| subtract(a[i] + b[i], self.n[i], self.n[i]))
    }

    #[inline(always)]
    pub fn sub(&self, a: &Lanes, b: &Lanes) -> Lanes {
        lanes!(|i| subtract(a[i], b[i], self.n[i]))
    }

    #[inline(always)]
    pub fn mul(&self, a: &Lanes, b: &Lanes) -> Lanes {
        self.multiplier.product(a, b, &self.n, &self.inverse)
    }

    /// The Montgomery form of numbers below 2^52.
    #[inline(always)]
    pub fn enter(&self, x: &Lanes) -> Lanes {
        if M::BITS == 32 {
            self.enter_after(&self.mul(&lanes!(|i| x[i] >> 32), &self.r_squared), x)
        } else {
            self.mul(x, &self.r_squared)
        }
    }

    /// The Montgomery form of one 128-bit number in every lane.
    #[inline(always)]
    pub fn enter_all(&self, x: u128) -> Lanes {
        let mut value = [0; LANES];
        for limb in (0..=x.ilog2() / M::BITS).rev() {
            value = self.enter_after(&value, &[(x >> (limb * M::BITS)) as u64; LANES]);
        }
        value
    }

    /// One step of Horner's rule in base R: `high`·R plus the low bits of `limb`.
    #[inline(always)]
    fn enter_after(&self, high: &Lanes, limb: &Lanes) -> Lanes {
        self.add(
            &self.mul(high, &self.r_squared),
            &self.mul(limb, &self.r_squared),
        )
    }

    #[inline(always)]
    pub fn leave(&self, x: &Lanes) -> Lanes {
        self.mul(x, &[1; LANES])
    }

    /// `factor`·`base`^`exponent`. The result is in Montgomery form if `factor` is.
    #[inline(always)]
    pub fn scaled_power(&self, factor: &Lanes, base: &Lanes, exponent: &Lanes) -> Lanes {
        let mut result = *factor;
        let mut square = *base;
        for bit in 0..bit_length(exponent) {
            result = self.mul(&result, &choose(exponent, bit, &square, &self.one));
            square = self.mul(&square, &square);
        }
        result
    }

    /// The Lucas number V_index = α^index + α^−index, where α + 1/α = `trace`.
    #[inline(always)]
    pub fn lucas(&self, trace: &Lanes, index: &Lanes) -> Lanes {
        let two = self.add(&self.one, &self.one);
        // V_k and V_(k+1), where k is the leading bits of the index.
        let mut low = two;
        let mut high = *trace;
        for bit in (0..bit_length(index)).rev() {
            let doubled = choose(index, bit, &high, &low);
            let (even, odd) = (
                self.sub(&self.mul(&doubled, &doubled), &two),
                self.sub(&self.mul(&low, &high), trace),
            );
            (low, high) = (
                choose(index, bit, &odd, &even),
                choose(index, bit, &even, &odd),
            );
        }
        low
    }
}

#[inline(always)]
fn bit_length(values: &Lanes) -> u32 {
    u64::BITS
        - values
            .iter()
            .fold(0, |any, value| any | value)
            .leading_zeros()
}
