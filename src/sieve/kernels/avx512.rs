//! The few loops that the compiler does not turn into the best AVX-512 code by itself.
//! Each has a portable twin, which the tests hold it equal to.
#![allow(unsafe_code)]

use std::{arch::x86_64::*, mem::transmute};

use super::{
    montgomery::{Lanes, NARROW_LIMIT},
    symbols::Symbols,
};

/// Integers that fill whole vectors, so that any bit pattern of one type is valid for the other.
trait Vectors<const N: usize>: Sized {
    fn vectors(&self) -> [__m512i; N];
    fn from_vectors(vectors: [__m512i; N]) -> Self;
}

macro_rules! vectors {
    ($($array:ty => $count:literal),+) => {$(
        impl Vectors<$count> for $array {
            #[inline(always)]
            fn vectors(&self) -> [__m512i; $count] {
                // SAFETY: both are plain integers, and `transmute` checks that their sizes agree.
                unsafe { transmute::<Self, [__m512i; $count]>(*self) }
            }

            #[inline(always)]
            fn from_vectors(vectors: [__m512i; $count]) -> Self {
                // SAFETY: as above.
                unsafe { transmute::<[__m512i; $count], Self>(vectors) }
            }
        }
    )+};
}

vectors!([u16; 64] => 2, [u32; 16] => 1, [u32; 64] => 4, [u64; 32] => 4, [u64; 64] => 8);

#[inline]
#[target_feature(enable = "avx512f")]
pub(super) fn compress(values: &[u32; 64], mask: u64, out: &mut [u32]) {
    let mut kept = 0;
    for (quarter, sixteen) in values.vectors().into_iter().enumerate() {
        let picked = (mask >> (16 * quarter)) as u16;
        out[kept..kept + 16].copy_from_slice(&<[u32; 16]>::from_vectors([
            _mm512_maskz_compress_epi32(picked, sixteen),
        ]));
        kept += picked.count_ones() as usize;
    }
}

#[inline]
#[target_feature(enable = "avx512f,avx512bw")]
pub(super) fn exceeding(words: &[u16; 64], field: u16, above: u16) -> u64 {
    let (field, above) = (
        _mm512_set1_epi16(field as i16),
        _mm512_set1_epi16(above as i16),
    );
    let [low, high] = words.vectors();
    let half = |words| {
        u64::from(_mm512_cmpgt_epu16_mask(
            _mm512_and_si512(words, field),
            above,
        ))
    };
    half(low) | half(high) << 32
}

/// `Symbols::step` until no lane has b > 1 and `$measure` of its a and b above `$goal`.
macro_rules! steps {
    ($name:ident, $word:ty, $goal:expr, |$a:ident, $b:ident| $measure:expr,
     $splat:ident, $less:ident, $sub:ident, $abs:ident, $min:ident, $zeros:ident, $rotate:ident, $test:ident, $logic:ident, $xor:ident) => {
        /// Takes at least `least` steps, as asking whether to stop costs time too.
        #[inline]
        #[target_feature(enable = "avx512f,avx512cd")]
        pub(super) fn $name(symbols: &mut Symbols<$word>, least: u32) {
            let (mut a, mut b, mut sign) = (
                symbols.a.vectors(),
                symbols.b.vectors(),
                symbols.sign.vectors(),
            );
            let one = $splat(1);
            let goal = $splat($goal as _);
            // Four vectors at a time keep the processor busy and still fit its registers.
            for first in (0..a.len()).step_by(4) {
                // The sign of (2/b) is linear in the bits of b, so the b can be summed and the sign
                // taken once.
                let mut halved_under = [_mm512_setzero_si512(); 4];
                for step in 1.. {
                    for (k, halved_under) in (first..first + 4).zip(&mut halved_under) {
                        sign[k] = $logic::<0x78>(sign[k], $less(a[k], b[k]), a[k], b[k]);
                        let difference = $sub(a[k], b[k]);
                        b[k] = $min(a[k], b[k]);
                        // The word size less the trailing zeros: rotating left by it drops them.
                        let rest = $zeros(_mm512_andnot_si512(difference, $sub(difference, one)));
                        a[k] = $rotate($abs(difference), rest);
                        *halved_under = $xor(*halved_under, $test(rest, one), *halved_under, b[k]);
                    }
                    let mut unfinished = 0;
                    for k in (first..first + 4).filter(|_| step >= least) {
                        let ($a, $b) = (a[k], b[k]);
                        unfinished |= $less(one, $b) & $less(goal, $measure);
                    }
                    if step >= least && unfinished == 0 {
                        break;
                    }
                }
                for (k, halved_under) in (first..).zip(halved_under) {
                    // Only bit 1 matters, so the width of the shift's lanes does not.
                    sign[k] = _mm512_ternarylogic_epi32::<0x96>(
                        sign[k],
                        halved_under,
                        _mm512_srli_epi32::<1>(halved_under),
                    );
                }
            }
            *symbols = Symbols {
                a: Vectors::from_vectors(a),
                b: Vectors::from_vectors(b),
                sign: Vectors::from_vectors(sign),
            };
        }
    };
}

steps!(
    finish_symbols,
    u32,
    1,
    |_a, b| b,
    _mm512_set1_epi32,
    _mm512_cmplt_epu32_mask,
    _mm512_sub_epi32,
    _mm512_abs_epi32,
    _mm512_min_epu32,
    _mm512_lzcnt_epi32,
    _mm512_rolv_epi32,
    _mm512_test_epi32_mask,
    _mm512_mask_ternarylogic_epi32,
    _mm512_mask_xor_epi32
);
steps!(
    narrow_symbols,
    u64,
    NARROW_LIMIT - 1,
    |a, b| _mm512_or_si512(a, b),
    _mm512_set1_epi64,
    _mm512_cmplt_epu64_mask,
    _mm512_sub_epi64,
    _mm512_abs_epi64,
    _mm512_min_epu64,
    _mm512_lzcnt_epi64,
    _mm512_rolv_epi64,
    _mm512_test_epi64_mask,
    _mm512_mask_ternarylogic_epi64,
    _mm512_mask_xor_epi64
);

/// a·b/2^52 mod n, for a < 2^52 and b < n, where `inverse` is n⁻¹ mod 2^52.
#[inline]
#[target_feature(enable = "avx512f,avx512ifma")]
pub(super) fn montgomery_product(a: &Lanes, b: &Lanes, n: &Lanes, inverse: &Lanes) -> Lanes {
    let mut product = a.vectors();
    let b = b.vectors();
    let n = n.vectors();
    let inverse = inverse.vectors();
    let zero = _mm512_setzero_si512();
    for (k, a) in product.iter_mut().enumerate() {
        let factor = _mm512_madd52lo_epu64(zero, _mm512_madd52lo_epu64(zero, *a, b[k]), inverse[k]);
        let difference = _mm512_sub_epi64(
            _mm512_madd52hi_epu64(zero, *a, b[k]),
            _mm512_madd52hi_epu64(zero, factor, n[k]),
        );
        *a = _mm512_min_epu64(difference, _mm512_add_epi64(difference, n[k]));
    }
    Lanes::from_vectors(product)
}
