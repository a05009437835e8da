//! The vector instructions that classwatch can be told to use.

/// The variable that names them.
pub const VARIABLE: &str = "CLASSWATCH_SIMD";

#[derive(Clone, Copy)]
pub struct Instructions {
    /// The value for [`VARIABLE`].
    pub name: &'static str,
    pub title: &'static str,
}

impl Instructions {
    /// Those that this processor has, slowest first.
    pub fn available() -> Vec<Self> {
        #[cfg(target_arch = "x86_64")]
        let level = fearless_simd::Level::new();
        let all = [
            ("portable", "portable", true),
            #[cfg(target_arch = "x86_64")]
            ("avx2", "AVX2", level.as_avx2().is_some()),
            #[cfg(target_arch = "x86_64")]
            ("avx512", "AVX-512", level.as_avx512().is_some()),
        ];
        all.into_iter()
            .filter_map(|(name, title, is_there)| is_there.then_some(Self { name, title }))
            .collect()
    }

    /// The two fastest, for the tables that take long.
    pub fn fastest() -> Vec<Self> {
        let mut available = Self::available();
        available.split_off(available.len().saturating_sub(2))
    }
}
