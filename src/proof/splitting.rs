//! Which small primes split in the field. Both the bound and the search begin from this.

use std::{f64::consts::PI, sync::OnceLock};

use crate::arith::{primes_up_to, symbols::kronecker};

/// The symbols (d/ℓ) for every prime ℓ ≤ X.
pub(super) struct Splitting {
    pub d: i128,
    /// X, a power of two from 2 up.
    pub limit: u64,
    pub primes: &'static [u64],
    pub symbols: Vec<i8>,
}

/// A guess at h. It only tells the search where to begin.
#[derive(Clone, Copy)]
pub(super) struct Estimate {
    pub h: f64,
    /// The relative error to expect, as about one standard deviation.
    pub relative_error: f64,
}

impl Splitting {
    pub fn up_to(d: i128, limit: u64) -> Self {
        static PRIMES: [OnceLock<Vec<u64>>; 32] = [const { OnceLock::new() }; 32];
        assert!(
            limit.is_power_of_two() && limit >= 2,
            "the tables of primes are kept by octave"
        );
        let primes = PRIMES[limit.ilog2() as usize].get_or_init(|| primes_up_to(limit));
        Self {
            d,
            limit,
            primes,
            symbols: primes.iter().map(|&prime| kronecker(d, prime)).collect(),
        }
    }

    /// The class number formula, with its Euler product cut off at X.
    pub fn estimate(&self) -> Estimate {
        let factor = |(&prime, &symbol): (&u64, &i8)| 1.0 - f64::from(symbol) / prime as f64;
        let product: f64 = self.primes.iter().zip(&self.symbols).map(factor).product();
        let limit = self.limit as f64;
        Estimate {
            h: (-self.d as f64).sqrt() / PI / product,
            relative_error: (limit * limit.ln()).powf(-0.5),
        }
    }
}
