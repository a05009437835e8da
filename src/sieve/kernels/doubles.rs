//! Exact conversions between doubles and integers below 2^50, which AVX2 has no instructions for.

use fearless_simd::{f64x8, prelude::*, u64x8};

/// The last bit of this double is worth 1. Adding it to x rounds x to an integer, and leaves that
/// integer in the last 51 bits.
pub(super) const UNITS: f64 = (3u64 << 51) as f64;

#[inline(always)]
pub(super) fn to_double<S: Simd>(x: u64x8<S>) -> f64x8<S> {
    f64x8::from_bits(x + UNITS.to_bits()) - UNITS
}

/// The integer nearest to x. A negative one wraps, and `to_double` takes it back.
#[inline(always)]
pub(super) fn to_integer<S: Simd>(x: f64x8<S>) -> u64x8<S> {
    (x + UNITS).to_bits() - UNITS.to_bits()
}
