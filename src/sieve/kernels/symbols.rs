//! The Legendre symbols (−N/p) of many N at once, by the binary algorithm without branches.
//!
//! Reciprocity turns (−N/p) into (p/m) for the odd part m of N. Montgomery reduction then replaces
//! p by a number no larger than m that differs from it by a square factor, without dividing.

use super::{InstructionSet, NARROW_LIMIT};
use crate::arith::Prime;

pub(in crate::sieve) const SYMBOL_LANES: usize = 64;

/// Bit 1 is set if (−2^twos·m/p) = −(p/m): from (−1/p), the reciprocity law, and (2/p) for each
/// factor 2.
macro_rules! reciprocity_sign {
    ($p:expr, $m:expr, $twos:expr) => {
        $p ^ ($p & $m) ^ ($twos << 1 & ($p ^ $p >> 1))
    };
}
pub(in crate::sieve) use reciprocity_sign;

/// Jacobi symbols in progress: each is (a/b), negated if bit 1 of `sign` is set, with a and b odd.
/// Once b ≤ 1 the sign no longer changes, so a finished lane can idle.
#[repr(align(64))]
pub(super) struct Symbols<W> {
    pub a: [W; SYMBOL_LANES],
    pub b: [W; SYMBOL_LANES],
    pub sign: [W; SYMBOL_LANES],
}

/// A set bit for each N with (−N/p) = −1. Each N lies in `1..=largest`, below both p and 2^42.
#[inline(always)]
pub(in crate::sieve) fn nonresidues(
    set: InstructionSet,
    p: Prime,
    ns: &[u64; SYMBOL_LANES],
    largest: u64,
) -> u64 {
    // The slowest lane of a batch hardly ever gains more than four bits in three steps.
    let steps_for = |bits: u32| (bits * 3 / 4).max(1);
    let mut symbols = if largest < NARROW_LIMIT {
        start_narrow(p, ns)
    } else {
        // 32-bit lanes are twice as many, so they take over as soon as every number fits.
        let mut wide = start_wide(p, ns);
        set.narrow_symbols(&mut wide, steps_for((largest / NARROW_LIMIT).ilog2() + 2));
        wide.narrowed()
    };
    set.finish_symbols(
        &mut symbols,
        steps_for(largest.min(NARROW_LIMIT >> 2).ilog2()),
    );
    let mut signs = [0; SYMBOL_LANES];
    for (short, sign) in signs.iter_mut().zip(symbols.sign) {
        *short = sign as u16;
    }
    set.exceeding(&signs, 2, 0)
}

/// Implements the steps of `Symbols` for one word size.
macro_rules! symbols_in {
    ($word:ty, $trailing_zeros:ident) => {
        impl Symbols<$word> {
            const EMPTY: Self = Self {
                a: [0; SYMBOL_LANES],
                b: [0; SYMBOL_LANES],
                sign: [0; SYMBOL_LANES],
            };

            /// Sets b to the odd part m of each N, and the sign that turns (p/m) into (−N/p).
            #[inline(always)]
            fn start(p: Prime, ns: &[u64; SYMBOL_LANES]) -> Self {
                let p = p.get() as $word;
                let mut symbols = Self::EMPTY;
                for (lane, &n) in ns.iter().enumerate() {
                    let twos = $trailing_zeros(n as $word);
                    let m = (n as $word).unbounded_shr(twos as u32);
                    symbols.sign[lane] = reciprocity_sign!(p, m, twos);
                    symbols.b[lane] = m;
                }
                symbols
            }

            /// Stores the odd part of `a`, with (2/b) for each factor 2 dropped.
            #[inline(always)]
            fn set_numerator(&mut self, lane: usize, a: $word) {
                let twos = $trailing_zeros(a);
                let b = self.b[lane];
                self.a[lane] = if twos < <$word>::BITS as $word {
                    a >> twos
                } else {
                    0
                };
                self.sign[lane] ^= twos << 1 & (b ^ b >> 1);
            }

            /// Takes the smaller of a and b from the larger.
            #[inline(always)]
            fn step(&mut self) {
                // Updating b in place would compile to a conditional store, which stalls the next
                // step.
                let mut next = Self::EMPTY;
                for lane in 0..SYMBOL_LANES {
                    let (a, b) = (self.a[lane], self.b[lane]);
                    // The numbers are small enough to compare as signed, which AVX2 can do
                    // directly.
                    let is_less =
                        (a.wrapping_sub(b).cast_signed() >> (<$word>::BITS - 1)).cast_unsigned();
                    let drop = a.wrapping_sub(b) & is_less;
                    next.sign[lane] = self.sign[lane] ^ (a & b & is_less);
                    next.b[lane] = b.wrapping_add(drop);
                    next.set_numerator(lane, a.wrapping_sub(drop) - next.b[lane]);
                }
                *self = next;
            }

            /// Steps until each lane is finished or has both numbers below `limit`, a power of two.
            /// Takes at least `least` steps, as asking whether to stop costs nearly as much as one.
            #[inline(always)]
            pub fn step_until_below(&mut self, limit: $word, least: u32) {
                let mut steps = least;
                while steps > 0 {
                    for _ in 0..steps {
                        self.step();
                    }
                    let mut any = 0;
                    for (a, b) in self.a.iter().zip(self.b) {
                        any |= if b > 1 { a | b } else { 0 };
                    }
                    steps = if any < limit { 0 } else { 2 };
                }
            }
        }
    };
}

symbols_in!(u32, trailing_zeros_narrow);
symbols_in!(u64, trailing_zeros_wide);

/// The trailing zeros of an x < 2^31, and something large for 0. The lowest set bit converts
/// exactly to a float, and its exponent is the answer; unlike the count itself, every vector
/// instruction set can do that.
#[inline(always)]
fn trailing_zeros_narrow(x: u32) -> u32 {
    let lowest_bit = (x & x.wrapping_neg()) as i32;
    ((lowest_bit as f32).to_bits() >> 23).wrapping_sub(127)
}

/// The trailing zeros of an x < 2^52. Writing the lowest set bit into the mantissa of 2^52 and
/// subtracting 2^52 converts it to a float.
#[inline(always)]
fn trailing_zeros_wide(x: u64) -> u64 {
    const TWO_TO_52: f64 = (1u64 << 52) as f64;
    let lowest_bit = f64::from_bits(x & x.wrapping_neg() | TWO_TO_52.to_bits()) - TWO_TO_52;
    (lowest_bit.to_bits() >> 52).wrapping_sub(1023)
}

/// −m⁻¹ mod 2^20 for odd m, by Newton's iteration from five correct bits.
#[inline(always)]
fn negated_inverse(m: u32) -> u32 {
    let refine = |x: u32| x.wrapping_mul(m.wrapping_mul(x).wrapping_add(2));
    refine(refine((m.wrapping_mul(3) ^ 2).wrapping_neg()))
}

/// The digits of p in base 2^`bits`, lowest first. For even `bits`, reducing by a digit multiplies
/// by a square.
#[inline(always)]
fn digits(p: Prime, bits: u32) -> impl Iterator<Item = u32> {
    (0..=p.get().ilog2() / bits).map(move |k| (p.get() >> (bits * k)) as u32 % (1 << bits))
}

#[inline(always)]
fn start_narrow(p: Prime, ns: &[u64; SYMBOL_LANES]) -> Symbols<u32> {
    let mut symbols = Symbols::<u32>::start(p, ns);
    let mut inverses = [0; SYMBOL_LANES];
    for (inverse, &m) in inverses.iter_mut().zip(&symbols.b) {
        *inverse = negated_inverse(m);
    }
    for digit in digits(p, 16) {
        for (lane, inverse) in inverses.iter().enumerate() {
            let sum = symbols.a[lane] + digit;
            let m = symbols.b[lane];
            let factor = sum.wrapping_mul(*inverse) & 0xFFFF;
            // (sum + factor·m)/2^16 in 32 bits: the low halves add up to 2^16, or are both 0.
            let low_product = (factor * (m & 0xFFFF)) >> 16;
            symbols.a[lane] = ((sum + 0xFFFF) >> 16) + low_product + factor * (m >> 16);
        }
    }
    for lane in 0..SYMBOL_LANES {
        symbols.set_numerator(lane, symbols.a[lane]);
    }
    symbols
}

#[inline(always)]
fn start_wide(p: Prime, ns: &[u64; SYMBOL_LANES]) -> Symbols<u64> {
    const DIGIT_BITS: u32 = 20;
    const DIGIT_MASK: u64 = (1 << DIGIT_BITS) - 1;
    let mut symbols = Symbols::<u64>::start(p, ns);
    let mut inverses = [0; SYMBOL_LANES];
    for (inverse, &m) in inverses.iter_mut().zip(&symbols.b) {
        *inverse = u64::from(negated_inverse(m as u32)) & DIGIT_MASK;
    }
    for digit in digits(p, DIGIT_BITS) {
        for (lane, inverse) in inverses.iter().enumerate() {
            let sum = symbols.a[lane] + u64::from(digit);
            let factor = ((sum & DIGIT_MASK) * (inverse & DIGIT_MASK)) & DIGIT_MASK;
            symbols.a[lane] = (sum + factor * symbols.b[lane]) >> DIGIT_BITS;
        }
    }
    for lane in 0..SYMBOL_LANES {
        symbols.set_numerator(lane, symbols.a[lane]);
    }
    symbols
}

impl Symbols<u64> {
    #[inline(always)]
    fn narrowed(&self) -> Symbols<u32> {
        let mut narrow = Symbols::<u32>::EMPTY;
        for lane in 0..SYMBOL_LANES {
            // Only a finished lane can hold a larger a, and there any odd one will do.
            narrow.a[lane] = (self.a[lane] % NARROW_LIMIT) as u32 | 1;
            narrow.b[lane] = self.b[lane] as u32;
            narrow.sign[lane] = self.sign[lane] as u32;
        }
        narrow
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::{prime_at_most, symbols::legendre};

    #[test]
    fn equals_the_scalar_symbol_at_every_size_and_at_powers_of_two() {
        let mut random = fastrand::Rng::with_seed(2);
        for bits in (2..=42).cycle().take(2000) {
            let largest = (1u64 << bits) - 1;
            let p =
                prime_at_most(random.u128(1 << 44..1 << 81) >> random.u32(..38) | 1 << 43).unwrap();
            let ns: [u64; SYMBOL_LANES] = std::array::from_fn(|lane| match lane % 4 {
                0 => largest - random.u64(..3),
                1 => (random.u64(1..4) << random.u32(..bits - 1)) + random.u64(..2),
                _ => random.u64(1..=largest),
            });
            let expected = ns.iter().rev().fold(0, |mask, &n| {
                mask << 1 | u64::from(legendre(-(n as i64), p) == -1)
            });
            for set in InstructionSet::available() {
                assert_eq!(
                    set.run(
                        #[inline(always)]
                        || nonresidues(set, p, &ns, largest)
                    ),
                    expected,
                    "{set}, p = {p}"
                );
            }
        }
    }
}
