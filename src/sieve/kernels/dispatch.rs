//! The choice of vector instructions at run time. All of the crate's `unsafe` is here.
#![allow(unsafe_code)]

use std::{fmt, sync::LazyLock};

/// An instruction set that this processor is known to have: only `available` makes one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InstructionSet(Kind);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Kind {
    Portable,
    #[cfg(target_arch = "x86_64")]
    Avx2,
    #[cfg(target_arch = "x86_64")]
    Avx512,
}

impl InstructionSet {
    /// What this processor can run, slowest first.
    pub fn available() -> Vec<Self> {
        #[cfg(target_arch = "x86_64")]
        let vector = [x86::has_avx2().then_some(Kind::Avx2), x86::has_avx512().then_some(Kind::Avx512)];
        #[cfg(not(target_arch = "x86_64"))]
        let vector = [None];
        [Some(Kind::Portable)].into_iter().chain(vector).flatten().map(Self).collect()
    }

    /// The fastest available, unless `CLASSWATCH_SIMD` names another that is.
    pub fn best() -> Self {
        static BEST: LazyLock<InstructionSet> = LazyLock::new(|| {
            let wanted = std::env::var("CLASSWATCH_SIMD").unwrap_or_default();
            let fastest = InstructionSet::available().into_iter().max_by_key(|set| set.to_string() == wanted);
            fastest.unwrap_or(InstructionSet(Kind::Portable))
        });
        *BEST
    }

    /// Runs `kernel` compiled for these instructions. Only code inlined into it benefits.
    #[inline(always)]
    pub fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        match self.0 {
            Kind::Portable => kernel(),
            // SAFETY: `available` makes this kind only after detecting every feature that is enabled.
            #[cfg(target_arch = "x86_64")]
            Kind::Avx2 => unsafe { x86::with_avx2(kernel) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Kind::Avx512 => unsafe { x86::with_avx512(kernel) },
        }
    }

    /// Writes the `values` whose bit is set in `mask` to the front of `out`, and anything to the rest.
    #[inline(always)]
    pub fn compress(self, values: &[u32; 64], mut mask: u64, out: &mut [u32]) {
        #[cfg(target_arch = "x86_64")]
        if self.0 == Kind::Avx512 {
            // SAFETY: `available` makes this kind only after detecting AVX-512F.
            return unsafe { x86::compress(values, mask, out) };
        }
        for slot in &mut out[..mask.count_ones() as usize] {
            *slot = values[mask.trailing_zeros() as usize % 64];
            mask &= mask.wrapping_sub(1);
        }
    }
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{:?}", self.0).to_lowercase())
    }
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::{_mm512_loadu_si512, _mm512_maskz_compress_epi32, _mm512_storeu_si512};

    /// Keeps the features that are detected and those that are enabled in one list.
    macro_rules! instruction_set {
        ($has:ident, $with:ident, $($feature:tt),+) => {
            pub fn $has() -> bool {
                $(is_x86_feature_detected!($feature))&&+
            }

            $(#[target_feature(enable = $feature)])+
            pub fn $with<R>(kernel: impl FnOnce() -> R) -> R {
                kernel()
            }
        };
    }

    instruction_set!(has_avx2, with_avx2, "avx2", "bmi1", "bmi2", "lzcnt", "popcnt");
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

    #[inline]
    #[target_feature(enable = "avx512f")]
    pub fn compress(values: &[u32; 64], mask: u64, out: &mut [u32]) {
        let mut kept = 0;
        for (quarter, sixteen) in values.as_chunks::<16>().0.iter().enumerate() {
            let picked = (mask >> (16 * quarter)) as u16;
            let target = &mut out[kept..kept + 16];
            // SAFETY: `sixteen` and `target` each hold 16 values, the 64 bytes that are read and
            // written, and these two instructions need no alignment.
            unsafe {
                let packed = _mm512_maskz_compress_epi32(picked, _mm512_loadu_si512(sixteen.as_ptr().cast()));
                _mm512_storeu_si512(target.as_mut_ptr().cast(), packed);
            }
            kept += picked.count_ones() as usize;
        }
    }
}
