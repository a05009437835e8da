//! The choice of vector instructions at run time.
//!
//! Every `unsafe` call here is to a function that needs certain processor features. The argument
//! is the same for all: `available` alone makes a `Kind`, and only after detecting its features.
#![allow(unsafe_code)]

use std::{fmt, sync::LazyLock};

use super::symbols::Symbols;
#[cfg(target_arch = "x86_64")]
use super::{
    avx512,
    montgomery::{Lanes, Multiplier},
};

/// An instruction set that this processor is known to have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::sieve) struct InstructionSet(Kind);

/// Each kind has all the features of those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
    #[cfg(target_arch = "x86_64")]
    Avx512Ifma,
}

impl InstructionSet {
    /// What this processor can run, slowest first.
    pub fn available() -> Vec<Self> {
        let kinds = [
            (Kind::Portable, true),
            #[cfg(target_arch = "x86_64")]
            (Kind::Avx2, has_avx2()),
            #[cfg(target_arch = "x86_64")]
            (Kind::Avx512, has_avx512()),
            #[cfg(target_arch = "x86_64")]
            (Kind::Avx512Ifma, has_ifma()),
        ];
        kinds
            .into_iter()
            .map_while(|(kind, is_there)| is_there.then_some(Self(kind)))
            .collect()
    }

    /// The fastest available, unless `CLASSWATCH_SIMD` names another that is.
    pub fn best() -> Self {
        static BEST: LazyLock<InstructionSet> = LazyLock::new(|| {
            let wanted = std::env::var("CLASSWATCH_SIMD").unwrap_or_default();
            let best = InstructionSet::available()
                .into_iter()
                .max_by_key(|set| (set.to_string() == wanted, set.0));
            best.unwrap_or(InstructionSet(Kind::Portable))
        });
        *BEST
    }

    /// Runs `kernel` compiled for these instructions. Only code inlined into it benefits.
    #[inline(always)]
    pub fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        match self.0 {
            Kind::Portable => kernel(),
            // SAFETY: this kind has AVX2 and the other features listed with it.
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 => unsafe { with_avx2(kernel) },
            // SAFETY: these kinds have AVX-512 and the other features listed with it.
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512 | Kind::Avx512Ifma => unsafe { with_avx512(kernel) },
        }
    }

    /// Writes the `values` whose bit is set in `mask` to the front of `out`, and anything to the
    /// rest.
    #[inline(always)]
    pub fn compress(self, values: &[u32; 64], mut mask: u64, out: &mut [u32]) {
        #[cfg(target_arch = "x86_64")]
        if self.0 >= Kind::Avx512 {
            // SAFETY: these kinds have AVX-512F.
            return unsafe { avx512::compress(values, mask, out) };
        }
        for slot in &mut out[..mask.count_ones() as usize] {
            *slot = values[mask.trailing_zeros() as usize % 64];
            mask &= mask.wrapping_sub(1);
        }
    }

    /// A set bit for each of `words` with `word & field > above`.
    #[inline(always)]
    pub fn exceeding(self, words: &[u16; 64], field: u16, above: u16) -> u64 {
        #[cfg(target_arch = "x86_64")]
        if self.0 >= Kind::Avx512 {
            // SAFETY: these kinds have AVX-512F and BW.
            return unsafe { avx512::exceeding(words, field, above) };
        }
        let mut flags = [0; 64];
        for (flag, word) in flags.iter_mut().zip(words) {
            *flag = u8::from(word & field > above);
        }
        // One multiplication gathers eight bytes that are 0 or 1 into bits.
        let mut mask = 0;
        for (byte, eight) in flags.as_chunks().0.iter().enumerate() {
            mask |=
                u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56 << (8 * byte);
        }
        mask
    }

    /// Spreads the low bits of `bits`, in order, over the places where `mask` is set.
    #[inline(always)]
    pub fn deposit(self, mut bits: u64, mut mask: u64) -> u64 {
        #[cfg(target_arch = "x86_64")]
        if self.0 >= Kind::Avx2 {
            // SAFETY: these kinds have BMI2.
            return unsafe { std::arch::x86_64::_pdep_u64(bits, mask) };
        }
        let mut spread = 0;
        while mask != 0 {
            spread |= (bits & 1) << mask.trailing_zeros();
            (bits, mask) = (bits >> 1, mask & (mask - 1));
        }
        spread
    }

    #[inline(always)]
    pub(super) fn finish_symbols(self, symbols: &mut Symbols<u32>, least_steps: u32) {
        #[cfg(target_arch = "x86_64")]
        if self.0 >= Kind::Avx512 {
            // SAFETY: these kinds have AVX-512F and CD.
            return unsafe { avx512::finish_symbols(symbols, least_steps) };
        }
        symbols.step_until_below(2, least_steps);
    }

    #[inline(always)]
    pub(super) fn narrow_symbols(self, symbols: &mut Symbols<u64>, least_steps: u32) {
        #[cfg(target_arch = "x86_64")]
        if self.0 >= Kind::Avx512 {
            // SAFETY: these kinds have AVX-512F and CD.
            return unsafe { avx512::narrow_symbols(symbols, least_steps) };
        }
        symbols.step_until_below(super::NARROW_LIMIT, least_steps);
    }

    #[cfg(target_arch = "x86_64")]
    pub(super) fn ifma(self) -> Option<Ifma> {
        (self.0 == Kind::Avx512Ifma).then_some(Ifma(()))
    }
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{:?}", self.0).to_lowercase())
    }
}

/// The processor's 52-bit multiplier. One exists only if the processor has it.
#[cfg(target_arch = "x86_64")]
#[derive(Clone, Copy)]
pub(super) struct Ifma(());

#[cfg(target_arch = "x86_64")]
impl Ifma {
    /// As `InstructionSet::run`.
    #[inline(always)]
    pub fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        // SAFETY: `InstructionSet::ifma` alone makes an `Ifma`, and only for the kind with these
        // features.
        unsafe { with_ifma(kernel) }
    }
}

#[cfg(target_arch = "x86_64")]
impl Multiplier for Ifma {
    const BITS: u32 = 52;

    #[inline(always)]
    fn product(self, a: &Lanes, b: &Lanes, n: &Lanes, inverse: &Lanes) -> Lanes {
        // SAFETY: as in `run`.
        unsafe { avx512::montgomery_product(a, b, n, inverse) }
    }
}

/// Keeps the features that are detected and those that are enabled in one list.
macro_rules! instruction_set {
    ($has:ident, $with:ident, $($feature:tt),+) => {
        #[cfg(target_arch = "x86_64")]
        fn $has() -> bool {
            $(is_x86_feature_detected!($feature))&&+
        }

        #[cfg(target_arch = "x86_64")]
        $(#[target_feature(enable = $feature)])+
        fn $with<R>(kernel: impl FnOnce() -> R) -> R {
            kernel()
        }
    };
}

instruction_set!(
    has_avx2, with_avx2, "avx2", "bmi1", "bmi2", "lzcnt", "popcnt"
);
instruction_set!(
    has_avx512,
    with_avx512,
    "avx512f",
    "avx512bw",
    "avx512cd",
    "avx512dq",
    "avx512vl",
    "bmi1",
    "bmi2",
    "lzcnt",
    "popcnt"
);
instruction_set!(
    has_ifma,
    with_ifma,
    "avx512f",
    "avx512dq",
    "avx512vl",
    "avx512ifma",
    "bmi1",
    "bmi2",
    "lzcnt"
);
