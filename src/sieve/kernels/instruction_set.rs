//! The choice of vector instructions at run time.

use std::{fmt, sync::LazyLock};

use fearless_simd::Level;

/// An instruction set that this processor has, with its name in `CLASSWATCH_SIMD`.
#[derive(Clone, Copy, Debug)]
pub(in crate::sieve) struct InstructionSet {
    name: &'static str,
    level: Level,
}

impl InstructionSet {
    /// What this processor can run, slowest first.
    pub fn available() -> Vec<Self> {
        let levels = [
            ("portable", Some(Level::baseline())),
            #[cfg(target_arch = "x86_64")]
            ("sse4.2", Level::new().as_sse4_2().map(Level::Sse4_2)),
            #[cfg(target_arch = "x86_64")]
            ("avx2", Level::new().as_avx2().map(Level::Avx2)),
            #[cfg(target_arch = "x86_64")]
            ("avx512", Level::new().as_avx512().map(Level::Avx512)),
        ];
        levels
            .into_iter()
            .filter_map(|(name, level)| level.map(|level| Self { name, level }))
            .collect()
    }

    /// The fastest available, unless `CLASSWATCH_SIMD` names another that is.
    pub fn best() -> Self {
        static BEST: LazyLock<InstructionSet> = LazyLock::new(|| {
            InstructionSet::named_or_fastest(&std::env::var("CLASSWATCH_SIMD").unwrap_or_default())
        });
        *BEST
    }

    fn named_or_fastest(wanted: &str) -> Self {
        // Of equal keys, the last is the maximum.
        Self::available()
            .into_iter()
            .max_by_key(|set| set.name == wanted)
            .expect("the portable code runs everywhere")
    }

    pub fn level(self) -> Level {
        self.level
    }
}

impl fmt::Display for InstructionSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_picks_its_set_and_any_other_the_fastest() {
        let available = InstructionSet::available();
        for set in &available {
            assert_eq!(InstructionSet::named_or_fastest(set.name).name, set.name);
        }
        for other in ["", "avx512ifma"] {
            let fastest = available.last().unwrap();
            assert_eq!(InstructionSet::named_or_fastest(other).name, fastest.name);
        }
    }
}
