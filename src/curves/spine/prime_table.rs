//! A table of the primes 8i + 3, with a bit for each small number and a test for the others.

use std::hint::select_unpredictable;

use num_integer::Integer;

use crate::arith::{is_prime, primes_up_to};

/// A word has the bits for this many consecutive numbers.
const SPAN_OF_A_WORD: u64 = 8 * 64;

/// The table is sieved in parts of this many words, which stay in the processor's cache.
const PART: usize = 1 << 14;

const SMALL_PRIMES: u64 = 3 * 5 * 7 * 11 * 13;

/// The least number 8i + 3 that is not prime.
const COMPOSITE: u64 = 27;

pub(super) struct PrimeTable {
    words: Vec<u64>,
    /// Whether each residue shares no factor with `SMALL_PRIMES`.
    is_coprime: Vec<bool>,
}

impl PrimeTable {
    /// The sieve of Eratosthenes, up to about `limit`.
    pub fn up_to(limit: u64) -> Self {
        let mut words = vec![u64::MAX; (limit / SPAN_OF_A_WORD) as usize];
        let primes = primes_up_to(limit.isqrt()).into_iter().skip(1);
        // As q² ≡ 1 (mod 8), a multiple of q is 3 (mod 8) when the other factor is 3q (mod 8).
        let mut multiples: Vec<Multiple> = primes
            .map(|q| Multiple {
                prime: q as usize,
                bit: (q * (q + 2 * q % 8) / 8) as usize,
            })
            .collect();
        for part in words.chunks_mut(PART) {
            for Multiple { prime, bit } in &mut multiples {
                while let Some(word) = part.get_mut(*bit / 64) {
                    *word &= !(1 << (*bit % 64));
                    *bit += *prime;
                }
                *bit -= 64 * part.len();
            }
        }
        let residues = 0..SMALL_PRIMES.min(limit);
        Self {
            words,
            is_coprime: residues
                .map(|residue| residue.gcd(&SMALL_PRIMES) == 1)
                .collect(),
        }
    }

    /// The numbers below this are in the table.
    pub fn limit(&self) -> u64 {
        SPAN_OF_A_WORD * self.words.len() as u64
    }

    /// Whether `n`, which must be 3 (mod 8), is prime.
    pub fn contains(&self, n: u64) -> bool {
        if n >= self.limit() {
            return is_prime(n.into());
        }
        // A read from far away in a large table is slow. Most n have a small factor, and are looked
        // up nearby instead.
        let may_be_prime = self.is_coprime[(n % SMALL_PRIMES) as usize] | (n < COMPOSITE);
        let n = select_unpredictable(may_be_prime, n, COMPOSITE);
        self.words[(n / SPAN_OF_A_WORD) as usize] >> (n / 8 % 64) & 1 == 1
    }
}

/// The next multiple of a prime to strike out, counted from the start of the present part.
struct Multiple {
    prime: usize,
    bit: usize,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_plain_sieve_in_every_part_and_past_the_end() {
        for limit in [0, 600, 20_000, 9_000_000] {
            let table = PrimeTable::up_to(limit);
            let end = limit + 2000;
            let found: Vec<u64> = (3..=end)
                .step_by(8)
                .filter(|&n| table.contains(n))
                .collect();
            assert!(
                found
                    .into_iter()
                    .eq(primes_up_to(end).into_iter().filter(|q| q % 8 == 3)),
                "{limit}"
            );
        }
    }
}
