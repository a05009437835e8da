//! Real and complex numbers as big integers scaled by a power of two.

use dashu_int::{
    IBig, UBig,
    ops::{BitTest, SquareRoot, UnsignedAbs},
};

/// A complex number in fixed point.
#[derive(Clone, Debug, Default)]
pub(super) struct Complex {
    pub re: IBig,
    pub im: IBig,
}

impl Complex {
    pub fn real(re: IBig) -> Self {
        Self { re, im: IBig::ZERO }
    }

    pub fn map(&self, f: impl Fn(&IBig) -> IBig) -> Self {
        Self {
            re: f(&self.re),
            im: f(&self.im),
        }
    }

    /// Adds `other` times a small integer.
    pub fn add_multiple(&mut self, other: &Self, factor: i64) {
        self.re += &other.re * factor;
        self.im += &other.im * factor;
    }

    /// The length of the longer part, in bits.
    pub fn bit_len(&self) -> usize {
        self.re.bit_len().max(self.im.bit_len())
    }
}

/// Arithmetic in which the integer x stands for x/2^bits.
#[derive(Clone, Copy)]
pub(super) struct FixedPoint {
    pub bits: usize,
}

impl FixedPoint {
    pub fn one(self) -> IBig {
        IBig::ONE << self.bits
    }

    pub fn mul(self, a: &IBig, b: &IBig) -> IBig {
        (a * b) >> self.bits
    }

    pub fn sqrt(self, n: u64) -> IBig {
        (UBig::from(n) << (2 * self.bits)).sqrt().into()
    }

    /// π = 16·arctan(1/5) − 4·arctan(1/239) (Machin).
    pub fn pi(self) -> IBig {
        let arctan_of_inverse = |x: i64| {
            let mut power = self.one() / x;
            let mut sum = IBig::ZERO;
            let mut odd = 1u64;
            while !power.is_zero() {
                sum += &power / odd;
                power /= -x * x;
                odd += 2;
            }
            sum
        };
        arctan_of_inverse(5) * 16 - arctan_of_inverse(239) * 4
    }

    /// The nearest integer, if `x` is within 2^−`checked_bits` of it.
    pub fn to_integer(self, x: &IBig, checked_bits: usize) -> Option<IBig> {
        let nearest = (x + (self.one() >> 1)) >> self.bits;
        let error = (x - (&nearest << self.bits)).unsigned_abs();
        (error.bit_len() + checked_bits <= self.bits).then_some(nearest)
    }

    pub fn norm(self, z: &Complex) -> IBig {
        IBig::from(z.re.sqr() + z.im.sqr()) >> self.bits
    }

    /// z·w, in three real products.
    pub fn product(self, z: &Complex, w: &Complex) -> Complex {
        let reals = &z.re * &w.re;
        let imaginaries = &z.im * &w.im;
        let cross = (&z.re + &z.im) * (&w.re + &w.im) - &reals - &imaginaries;
        Complex {
            re: (reals - imaginaries) >> self.bits,
            im: cross >> self.bits,
        }
    }

    pub fn square(self, z: &Complex) -> Complex {
        Complex {
            re: self.mul(&(&z.re + &z.im), &(&z.re - &z.im)),
            im: (&z.re * &z.im) >> (self.bits - 1),
        }
    }

    pub fn quotient(self, z: &Complex, w: &Complex) -> Complex {
        let norm = self.norm(w);
        let conjugate = Complex {
            re: w.re.clone(),
            im: -&w.im,
        };
        self.product(z, &conjugate)
            .map(|part| (part << self.bits) / &norm)
    }

    /// e^z for Re z ≥ 0, with a relative error of a few units in the last place.
    pub fn exp(self, z: &Complex) -> Complex {
        const BLOCK: usize = 10;
        // Halve z until the series is short, then square back; each squaring costs a bit of
        // precision.
        let smallness = (self.bits as f64).cbrt() as usize + 4;
        let halvings = (z.bit_len() + smallness + 1).saturating_sub(self.bits);
        let guard = halvings + 8;
        let fine = Self {
            bits: self.bits + guard,
        };
        let small = z.map(|part| part << (guard - halvings));

        let mut powers = vec![Complex::real(fine.one())];
        for k in 0..BLOCK {
            powers.push(fine.product(&powers[k], &small));
        }
        let mut terms = 0usize;
        let mut negligible_bits = 0;
        while negligible_bits < fine.bits {
            terms += 1;
            negligible_bits += smallness + terms.ilog2() as usize;
        }
        // Horner's rule in z^BLOCK, so that most terms cost only a division by a small integer.
        let mut sum = Complex::default();
        for k in (0..=terms).rev() {
            if (k + 1).is_multiple_of(BLOCK) {
                sum = fine.product(&sum, &powers[BLOCK]);
            }
            sum = sum.map(|part| part / (k + 1));
            sum.add_multiple(&powers[k % BLOCK], 1);
        }
        for _ in 0..halvings {
            sum = fine.square(&sum);
        }
        sum.map(|part| part >> guard)
    }
}
