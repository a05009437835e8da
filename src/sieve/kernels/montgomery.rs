//! Montgomery arithmetic with a different odd modulus in each lane.

pub(in crate::sieve) const LANES: usize = 32;
pub(in crate::sieve) type Lanes = [u64; LANES];

/// Numbers below this go in 32-bit arithmetic, which vector units multiply directly.
pub(in crate::sieve) const NARROW_LIMIT: u64 = 1 << 31;

/// Builds lanes from an expression in the lane number; unlike `array::from_fn` it is always inlined.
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

/// n⁻¹ mod 2⁶⁴ for odd n, by Newton's iteration from five correct bits.
#[inline(always)]
pub(in crate::sieve) fn inverse_mod_word(n: u64) -> u64 {
    let refine = |x: u64| x.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(x)));
    refine(refine(refine(refine(n.wrapping_mul(3) ^ 2))))
}

/// The rings Z/n, where x is held as x·R mod n with R = 2^BITS, and BITS is 32 or 64.
#[repr(align(64))]
pub(super) struct Rings<const BITS: u32> {
    n: Lanes,
    inverse: Lanes,
    r_squared: Lanes,
    pub one: Lanes,
}

impl<const BITS: u32> Rings<BITS> {
    /// For odd moduli from 3 up to below R/2.
    #[inline(always)]
    pub fn new(n: &Lanes) -> Self {
        let one =
            lanes!(|i| if BITS == 32 { u64::from(u32::MAX % n[i] as u32) + 1 } else { u64::MAX % n[i] + 1 });
        let mut rings = Self { n: *n, inverse: lanes!(|i| inverse_mod_word(n[i])), r_squared: one, one };
        // Square 2 up to R, whose Montgomery form is R².
        let mut power = lanes!(|i| rings.add_lane(i, one[i], one[i]));
        for _ in 0..BITS.ilog2() {
            power = rings.mul(&power, &power);
        }
        rings.r_squared = power;
        rings
    }

    /// a·b/R mod n, for a < R and b < n.
    #[inline(always)]
    pub fn mul_lane(&self, i: usize, a: u64, b: u64) -> u64 {
        let n = self.n[i];
        if BITS == 32 {
            let widening = |x: u64, y: u64| u64::from(x as u32) * u64::from(y as u32);
            let product = widening(a, b);
            let multiple = widening(widening(product, self.inverse[i]), n);
            self.sub_lane(i, product >> 32, multiple >> 32)
        } else {
            let product = u128::from(a) * u128::from(b);
            let multiple = u128::from((product as u64).wrapping_mul(self.inverse[i])) * u128::from(n);
            self.sub_lane(i, (product >> 64) as u64, (multiple >> 64) as u64)
        }
    }

    #[inline(always)]
    pub fn add_lane(&self, i: usize, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.n[i]))
    }

    #[inline(always)]
    pub fn sub_lane(&self, i: usize, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b).min(a.wrapping_sub(b).wrapping_add(self.n[i]))
    }

    #[inline(always)]
    pub fn mul(&self, a: &Lanes, b: &Lanes) -> Lanes {
        lanes!(|i| self.mul_lane(i, a[i], b[i]))
    }

    /// The Montgomery form of any words.
    #[inline(always)]
    pub fn enter(&self, x: &Lanes) -> Lanes {
        if BITS == 32 {
            let high = self.mul(&lanes!(|i| x[i] >> 32), &self.r_squared);
            self.enter_after(&high, x)
        } else {
            self.mul(x, &self.r_squared)
        }
    }

    /// The Montgomery form of one 128-bit number in every lane.
    #[inline(always)]
    pub fn enter_all(&self, x: u128) -> Lanes {
        let mut value = [0; LANES];
        for limb in (0..=x.ilog2() / BITS).rev() {
            value = self.enter_after(&value, &[(x >> (limb * BITS)) as u64; LANES]);
        }
        value
    }

    /// One step of Horner's rule in base R: `high`·R plus the low BITS bits of `limb`.
    #[inline(always)]
    fn enter_after(&self, high: &Lanes, limb: &Lanes) -> Lanes {
        let times_r = |i: usize, x: u64| self.mul_lane(i, x, self.r_squared[i]);
        lanes!(|i| self.add_lane(i, times_r(i, high[i]), times_r(i, limb[i])))
    }

    #[inline(always)]
    pub fn leave(&self, x: &Lanes) -> Lanes {
        self.mul(x, &[1; LANES])
    }

    /// `factor`·`base`^`exponent`. The result is in Montgomery form if `factor` is.
    #[inline(always)]
    pub fn scaled_power(&self, factor: &Lanes, base: &Lanes, exponent: &Lanes) -> Lanes {
        let (mut result, mut square) = (*factor, *base);
        for bit in 0..bit_length(exponent) {
            for i in 0..LANES {
                let product = self.mul_lane(i, result[i], square[i]);
                result[i] = std::hint::select_unpredictable(exponent[i] >> bit & 1 == 1, product, result[i]);
                square[i] = self.mul_lane(i, square[i], square[i]);
            }
        }
        result
    }

    /// The Lucas number V_index = α^index + α^−index, where α + 1/α = `trace`.
    #[inline(always)]
    pub fn lucas(&self, trace: &Lanes, index: &Lanes) -> Lanes {
        use std::hint::select_unpredictable as select;
        let two = lanes!(|i| self.add_lane(i, self.one[i], self.one[i]));
        // V_k and V_(k+1), where k is the leading bits of the index.
        let (mut low, mut high) = (two, *trace);
        for bit in (0..bit_length(index)).rev() {
            for i in 0..LANES {
                let is_set = index[i] >> bit & 1 == 1;
                let doubled = select(is_set, high[i], low[i]);
                let even = self.sub_lane(i, self.mul_lane(i, doubled, doubled), two[i]);
                let odd = self.sub_lane(i, self.mul_lane(i, low[i], high[i]), trace[i]);
                (low[i], high[i]) = (select(is_set, odd, even), select(is_set, even, odd));
            }
        }
        low
    }
}

#[inline(always)]
fn bit_length(values: &Lanes) -> u32 {
    u64::BITS - values.iter().fold(0, |any, value| any | value).leading_zeros()
}
