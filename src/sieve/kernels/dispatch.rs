//! The choice of vector instructions at run time.
//!
//! Every `unsafe` call here is to a function that needs certain processor features. The argument
//! is the same for all: `available` alone makes a `Kind`, and only after detecting its features.
#![allow(unsafe_code)]

use std::{fmt, sync::LazyLock};

use fearless_simd::Level;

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

    pub fn level(self) -> Level {
        match self.0 {
            Kind::Portable => Level::baseline(),
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 => Level::new().as_avx2().map_or(Level::new(), Level::Avx2),
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512 | Kind::Avx512Ifma => Level::new(),
        }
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
