//! The type `Prime`, and the primality test that is a proof below 2^81.

use std::fmt;

use num_modular::{ModularInteger, MontgomeryInt};

/// Miller–Rabin with these bases has no pseudoprime below 3.317·10^24 (Sorenson and Webster).
const PROVEN_BASES: [u128; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];

/// For a number below the k-th of these, the first k bases are enough (OEIS A014233).
const LEAST_PSEUDOPRIMES: [u64; 9] = [
    2047,
    1373653,
    25326001,
    3215031751,
    2152302898747,
    3474749660383,
    341550071728321,
    341550071728321,
    3825123056546413051,
];

/// A composite's smallest factor is reported when trial division up to here finds it.
const SMALL_FACTOR_LIMIT: u128 = 1_000_000;

/// A prime p < 2^81, proven prime.
///
/// It parses from text as people write it, such as `"10^11+283"` or `"100,000,000,283"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prime(u128);

/// Why a number is not a [`Prime`].
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PrimeError {
    /// The number is 0 or 1.
    #[error("{0} is not prime; the smallest prime is 2")]
    TooSmall(u128),
    /// The number is at least [`Prime::LIMIT`].
    #[error(
        "the number is past the limit: p must be below 2^81 = {}",
        Prime::LIMIT
    )]
    TooLarge,
    /// The number is composite.
    #[error(
        "{n} is not prime{}; the nearest {}",
        .factor.map(|q| format!(": it is divisible by {q}")).unwrap_or_default(),
        match .above {
            Some(above) => format!("primes are {below} and {above}"),
            None => format!("prime below the limit is {below}"),
        }
    )]
    #[non_exhaustive]
    Composite {
        /// The number.
        n: u128,
        /// Its smallest prime factor, if that is at most 10^6.
        factor: Option<u128>,
        /// The nearest prime below it.
        below: Prime,
        /// The nearest prime above it, unless that is past the limit.
        above: Option<Prime>,
    },
}

impl Prime {
    /// Every `Prime` is below this, 2^81: the range in which primality is proven.
    pub const LIMIT: u128 = 1 << 81;

    /// Proves `n` prime, or says why it is not.
    pub fn new(n: u128) -> Result<Self, PrimeError> {
        if n >= Self::LIMIT {
            return Err(PrimeError::TooLarge);
        }
        match prime_at_most(n) {
            None => Err(PrimeError::TooSmall(n)),
            Some(p) if p.0 == n => Ok(p),
            Some(below) => Err(PrimeError::Composite {
                n,
                factor: (2..=SMALL_FACTOR_LIMIT).find(|&q| n.is_multiple_of(q)),
                below,
                above: prime_at_least(n),
            }),
        }
    }

    /// The number p.
    pub fn get(self) -> u128 {
        self.0
    }

    /// Whether the paper covers it, as it does every prime but 2 and 3.
    pub(crate) fn is_covered(self) -> bool {
        self.0 > 3
    }

    /// p mod `m`.
    pub(crate) fn modulo(self, m: u64) -> u64 {
        (self.0 % u128::from(m)) as u64
    }

    /// −4p mod `m`, in `0..m`.
    pub(crate) fn minus_four_times_modulo(self, m: u64) -> u64 {
        (-4 * self.0 as i128).rem_euclid(m.into()) as u64
    }
}

impl fmt::Display for Prime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Whether `n` is prime. The answer is proven for `n` below [`Prime::LIMIT`].
pub(crate) fn is_prime(n: u128) -> bool {
    if let Some(&base) = PROVEN_BASES.iter().find(|&&base| n.is_multiple_of(base)) {
        return n == base;
    }
    let needed =
        1 + LEAST_PSEUDOPRIMES.partition_point(|&pseudoprime| u128::from(pseudoprime) <= n);
    let bases = if needed > LEAST_PSEUDOPRIMES.len() {
        &PROVEN_BASES
    } else {
        &PROVEN_BASES[..needed]
    };
    let twos = n.wrapping_sub(1).trailing_zeros();
    let passes = |&base: &u128| match u64::try_from(n) {
        Ok(n) => behaves_as_prime(MontgomeryInt::new(base as u64, &n).pow(&(n >> twos)), twos),
        Err(_) => behaves_as_prime(MontgomeryInt::new(base, &n).pow(&(n >> twos)), twos),
    };
    n > 1 && bases.iter().all(passes)
}

/// The test of Miller and Rabin. With n − 1 = odd·2^`twos`, `power` is the base to the power odd.
fn behaves_as_prime<T: ModularInteger<Base: From<u8>> + Copy>(power: T, twos: u32) -> bool {
    let one = power.convert(1.into());
    let mut squares = std::iter::successors(Some(power), |x| Some(x.square())).take(twos as usize);
    power == one || squares.any(|x| x == -one)
}

/// The smallest prime `≥ n`, unless it is past the limit.
pub(crate) fn prime_at_least(n: u128) -> Option<Prime> {
    (n..Prime::LIMIT).find(|&k| is_prime(k)).map(Prime)
}

/// The primes in `range` that are below the limit, in order.
pub(crate) fn primes_in(range: std::ops::RangeInclusive<u128>) -> impl Iterator<Item = Prime> {
    range
        .filter(|&n| n < Prime::LIMIT && is_prime(n))
        .map(Prime)
}

/// The largest prime `≤ n` that is below the limit.
pub(crate) fn prime_at_most(n: u128) -> Option<Prime> {
    (2..=n.min(Prime::LIMIT - 1))
        .rev()
        .find(|&k| is_prime(k))
        .map(Prime)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strong_pseudoprimes_are_composite() {
        // OEIS A014233: the least strong pseudoprime to the first k prime bases.
        let pseudoprimes = [
            2047,
            1373653,
            25326001,
            3215031751,
            2152302898747,
            3474749660383,
            341550071728321,
            3825123056546413051,
            318665857834031151167461,
        ];
        for n in pseudoprimes {
            assert!(
                matches!(Prime::new(n), Err(PrimeError::Composite { .. })),
                "{n}"
            );
        }
    }

    #[test]
    fn the_test_agrees_with_the_sieve() {
        let tested: Vec<u64> = (0..100_000).filter(|&n| is_prime(n.into())).collect();
        assert_eq!(tested, crate::arith::primes_up_to(99_999));
    }

    #[test]
    fn the_limit_is_exact() {
        let largest = 2417851639229258349412301;
        assert_eq!(Prime::new(largest).map(Prime::get), Ok(largest));
        assert_eq!(Prime::new(Prime::LIMIT), Err(PrimeError::TooLarge));
        let message = Prime::new(Prime::LIMIT - 1).unwrap_err().to_string();
        assert!(
            message.ends_with("the nearest prime below the limit is 2417851639229258349412301")
        );
    }
}
