//! The few loops that the compiler does not turn into the best AVX-512 code by itself.
//! Each has a portable twin, which the tests hold it equal to.
#![allow(unsafe_code)]

use std::{arch::x86_64::*, mem::transmute};

use super::montgomery::Lanes;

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

vectors!([u64; 32] => 4);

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
