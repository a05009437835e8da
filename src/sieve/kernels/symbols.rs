//! The Legendre symbols (−N/p) of many N at once, by the binary algorithm without branches.
//!
//! Reciprocity turns (−N/p) into (p/m) for the odd part m of N. Montgomery reduction then replaces
//! p by a number of the size of m that differs from it by a square factor, without dividing.

use super::montgomery::NARROW_LIMIT;
use crate::arith::Prime;

pub(in crate::sieve) const SYMBOL_LANES: usize = 64;

/// Jacobi symbols in progress: each is (a/b), negated if bit 1 of `sign` is set, with a and b odd.
#[repr(align(64))]
struct Symbols<W> {
    a: [W; SYMBOL_LANES],
    b: [W; SYMBOL_LANES],
    sign: [W; SYMBOL_LANES],
}

/// 1 for each N with (−N/p) = −1, else 0. Each N lies in `1..=largest`, below both p and 2^42.
#[inline(always)]
pub(in crate::sieve) fn nonresidues(p: Prime, ns: &[u64; SYMBOL_LANES], largest: u64) -> [u8; SYMBOL_LANES] {
    let mut symbols = if largest < NARROW_LIMIT { start_narrow(p, ns) } else { start_wide(p, ns) };
    // Once b = 1 the sign no longer changes, so finished lanes can idle.
    // No batch finishes much sooner than this, and asking costs nearly as much as a step.
    for _ in 0..largest.min(NARROW_LIMIT).ilog2() * 3 / 4 {
        symbols.step();
    }
    while symbols.b.iter().fold(0, |any, b| any | b) > 1 {
        symbols.step();
        symbols.step();
    }
    let mut flags = [0; SYMBOL_LANES];
    for (flag, sign) in flags.iter_mut().zip(symbols.sign) {
        *flag = (sign >> 1 & 1) as u8;
    }
    flags
}

/// The same steps for both word sizes.
macro_rules! symbols_in {
    ($word:ty, $trailing_zeros:ident) => {
        impl Symbols<$word> {
            const EMPTY: Self = Self { a: [0; SYMBOL_LANES], b: [0; SYMBOL_LANES], sign: [0; SYMBOL_LANES] };

            /// Sets b to the odd part m of each N, and the sign that turns (p/m) into (−N/p).
            #[inline(always)]
            fn start(p: Prime, ns: &[u64; SYMBOL_LANES]) -> Self {
                let (p, mut symbols) = (p.get() as $word, Self::EMPTY);
                for (lane, &n) in ns.iter().enumerate() {
                    let twos = $trailing_zeros(n as $word);
                    let m = (n as $word).unbounded_shr(twos as u32);
                    // (−1/p), the reciprocity law, and (2/p) for each factor 2.
                    symbols.sign[lane] = p ^ (p & m) ^ (twos << 1 & (p ^ p >> 1));
                    symbols.b[lane] = m;
                }
                symbols
            }

            /// Stores the odd part of `a`, with (2/b) for each factor 2 dropped.
            #[inline(always)]
            fn set_numerator(&mut self, lane: usize, a: $word) {
                let (twos, b) = ($trailing_zeros(a), self.b[lane]);
                self.a[lane] = a.unbounded_shr(twos as u32);
                self.sign[lane] ^= twos << 1 & (b ^ b >> 1);
            }

            /// Takes the smaller of a and b from the larger.
            #[inline(always)]
            fn step(&mut self) {
                // Updating b in place would compile to a conditional store, which stalls the next step.
                let mut next = Self::EMPTY;
                for lane in 0..SYMBOL_LANES {
                    let (a, b) = (self.a[lane], self.b[lane]);
                    next.sign[lane] = self.sign[lane] ^ if a < b { a & b } else { 0 };
                    next.b[lane] = a.min(b);
                    next.set_numerator(lane, a.abs_diff(b));
                }
                *self = next;
            }
        }
    };
}

symbols_in!(u32, trailing_zeros_narrow);
symbols_in!(u64, trailing_zeros_wide);

/// For x < 2^31, and something large for 0. The lowest set bit converts exactly, and its exponent
/// is the answer; unlike the count itself, every vector instruction set can do that.
#[inline(always)]
fn trailing_zeros_narrow(x: u32) -> u32 {
    let lowest_bit = (x & x.wrapping_neg()) as i32;
    ((lowest_bit as f32).to_bits() >> 23).wrapping_sub(127)
}

#[inline(always)]
fn trailing_zeros_wide(x: u64) -> u64 {
    x.trailing_zeros().into()
}

/// −m⁻¹ mod 2^20 for odd m, by Newton's iteration from five correct bits.
#[inline(always)]
fn negated_inverse(m: u32) -> u32 {
    let refine = |x: u32| x.wrapping_mul(m.wrapping_mul(x).wrapping_add(2));
    refine(refine((m.wrapping_mul(3) ^ 2).wrapping_neg()))
}

/// The digits of p in base 2^16, lowest first. Reducing by one digit multiplies by a square.
#[inline(always)]
fn digits(p: Prime) -> impl Iterator<Item = u32> {
    (0..=p.get().ilog2() / 16).map(move |k| u32::from((p.get() >> (16 * k)) as u16))
}

#[inline(always)]
fn start_narrow(p: Prime, ns: &[u64; SYMBOL_LANES]) -> Symbols<u32> {
    let mut symbols = Symbols::<u32>::start(p, ns);
    let mut inverses = [0; SYMBOL_LANES];
    for (inverse, &m) in inverses.iter_mut().zip(&symbols.b) {
        *inverse = negated_inverse(m);
    }
    for digit in digits(p) {
        for (lane, inverse) in inverses.iter().enumerate() {
            let (sum, m) = (symbols.a[lane] + digit, symbols.b[lane]);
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

/// Starts in 64-bit lanes, and moves to twice as many 32-bit lanes as soon as every number fits.
#[inline(always)]
fn start_wide(p: Prime, ns: &[u64; SYMBOL_LANES]) -> Symbols<u32> {
    let mut wide = Symbols::<u64>::start(p, ns);
    let mut inverses = [0; SYMBOL_LANES];
    for (inverse, &m) in inverses.iter_mut().zip(&wide.b) {
        *inverse = u64::from(negated_inverse(m as u32) & 0xFFFF);
    }
    for digit in digits(p) {
        for (lane, inverse) in inverses.iter().enumerate() {
            let sum = wide.a[lane] + u64::from(digit);
            wide.a[lane] = (sum + ((sum * inverse) & 0xFFFF) * wide.b[lane]) >> 16;
        }
    }
    for lane in 0..SYMBOL_LANES {
        wide.set_numerator(lane, wide.a[lane]);
    }
    loop {
        let mut any = 0;
        for lane in 0..SYMBOL_LANES {
            // A finished lane may hold any a.
            any |= if wide.b[lane] > 1 { wide.a[lane] | wide.b[lane] } else { 0 };
        }
        if any < NARROW_LIMIT {
            break;
        }
        wide.step();
        wide.step();
    }
    let mut narrow = Symbols::<u32>::EMPTY;
    for lane in 0..SYMBOL_LANES {
        narrow.a[lane] = (wide.a[lane] % NARROW_LIMIT) as u32 | 1;
        narrow.b[lane] = wide.b[lane] as u32;
        narrow.sign[lane] = wide.sign[lane] as u32;
    }
    narrow
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{
        arith::{prime_at_most, symbols::legendre},
        sieve::InstructionSet,
    };

    #[test]
    fn equals_the_scalar_symbol_at_every_size_and_at_powers_of_two() {
        let mut random = fastrand::Rng::with_seed(2);
        for bits in (2..=42).cycle().take(2000) {
            let largest = (1u64 << bits) - 1;
            let p = prime_at_most(random.u128(1 << 44..1 << 81) >> random.u32(..38) | 1 << 43).unwrap();
            let ns = std::array::from_fn(|lane| match lane % 4 {
                0 => largest - random.u64(..3),
                1 => (random.u64(1..4) << random.u32(..bits - 1)) + random.u64(..2),
                _ => random.u64(1..=largest),
            });
            let expected = ns.map(|n| u8::from(legendre(-(n as i64), p) == -1));
            for set in InstructionSet::available() {
                assert_eq!(
                    set.run(
                        #[inline(always)]
                        || nonresidues(p, &ns, largest)
                    ),
                    expected,
                    "{set}, p = {p}"
                );
            }
        }
    }
}
