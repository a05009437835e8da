//! The odd prime factors of a row's split discriminants, and each one's term in the solutions x.
//!
//! By the Chinese remainder theorem, the solutions of x² ≡ −4p modulo N are the sums of one term
//! ±c·(√(−4p)/c mod q^e) for each prime power q^e of N, where c = N/q^e.
//!
//! A second sieving finds the small primes of each split N. What is then left of N is 1 or a large
//! prime. `batches` does the modular arithmetic, for many terms at once.

mod batches;

use fearless_simd::dispatch;
use num_integer::Roots;

use self::batches::{LargePrimes, SievingPrimes, Term};
use super::{
    Sieve,
    classify::Split,
    root_table::RootTable,
    row::{CLASSES, Row},
};

/// Hits are collected until there are this many, and only then divided.
const HIT_BATCH: usize = 1024;

/// How far one split N has been factored.
#[derive(Clone, Copy)]
struct Remainder {
    /// The odd part of N without the primes found so far.
    unfactored: u64,
    /// The product of all that has been taken out of N.
    factored: u64,
    /// The slot for its next term. When it has them all, that is where the next N's begin.
    next_slot: u32,
}

/// A split N that a good sieving prime divides.
#[derive(Clone, Copy, Default)]
struct Hit {
    cell: u32,
    /// The index of the prime in `RootTable::primes`.
    prime_index: u32,
}

/// The split cells of a row, as one bit for each cell and one more for the cell past the end.
#[derive(Default)]
struct SplitCells {
    words: Vec<u64>,
    /// How many bits are set before each word.
    set_before: Vec<u32>,
}

impl SplitCells {
    #[inline(always)]
    fn fill(&mut self, row: Row, splits: &[Split]) {
        self.words.clear();
        self.words.resize(row.len / 64 + 1, 0);
        for split in splits {
            self.words[split.index as usize / 64] |= 1 << (split.index % 64);
        }
        self.set_before.clear();
        let mut count = 0;
        for word in &self.words {
            self.set_before.push(count);
            count += word.count_ones();
        }
    }

    #[inline(always)]
    fn contains(&self, cell: usize) -> bool {
        self.words[cell / 64] >> (cell % 64) & 1 == 1
    }

    /// How many split cells come before `cell`.
    #[inline(always)]
    fn rank(&self, cell: usize) -> usize {
        let earlier_in_word = self.words[cell / 64] & ((1 << (cell % 64)) - 1);
        (self.set_before[cell / 64] + earlier_in_word.count_ones()) as usize
    }
}

#[derive(Default)]
pub(super) struct Terms {
    split_cells: SplitCells,
    hits: Vec<Hit>,
    /// One for each split N, in order.
    remainders: Vec<Remainder>,
    /// The terms of each split N, one after another.
    terms: Vec<u64>,
    sieving_primes: SievingPrimes,
    large_primes: LargePrimes,
}

impl Terms {
    /// Works out the terms of every one of `splits`.
    pub fn compute(&mut self, sieve: &Sieve, roots: &RootTable, row: Row, splits: &[Split]) {
        // These are scalar loops, but they gain from the instructions that count bits.
        dispatch!(sieve.instructions.level(), _ => {
            self.split_cells.fill(row, splits);
            self.reserve_slots(row, splits);
            self.divide_by_sieving_primes(sieve, roots, row);
            self.take_large_primes(sieve);
        });
    }

    /// The terms of the split discriminant number `index`, one for each of its odd primes.
    #[inline(always)]
    pub fn of(&self, index: usize) -> &[u64] {
        let end = self.remainders[index].next_slot as usize;
        let start = if index == 0 {
            0
        } else {
            self.remainders[index - 1].next_slot as usize
        };
        &self.terms[start..end]
    }

    /// Gives each split N a slot for each of its odd primes, whose number follows from μ.
    #[inline(always)]
    fn reserve_slots(&mut self, row: Row, splits: &[Split]) {
        let extra_generators: [u32; CLASSES] =
            std::array::from_fn(|cell| row.genus_type(cell).extra_generators());
        self.remainders.clear();
        let mut next_slot = 0;
        for split in splits {
            let cell = split.index as usize;
            let n = row.n(cell);
            let twos = n.trailing_zeros();
            self.remainders.push(Remainder {
                unfactored: n >> twos,
                factored: 1 << twos,
                next_slot,
            });
            next_slot += split.mu - extra_generators[cell % CLASSES];
        }
        self.terms.resize(next_slot as usize, 0);
    }

    /// Sieves again with the good primes alone, and divides each split N that they meet.
    #[inline(always)]
    fn divide_by_sieving_primes(&mut self, sieve: &Sieve, roots: &RootTable, row: Row) {
        let limit = row.last().sqrt();
        let needed = roots
            .primes
            .partition_point(|prime| prime.stride.modulus <= limit);
        let mut hits = std::mem::take(&mut self.hits);
        hits.resize(HIT_BATCH + self.remainders.len() + 1, Hit::default());
        let mut count = 0;
        for (prime_index, prime) in roots.primes[..needed].iter().enumerate() {
            let q = prime.stride.modulus as usize;
            let first = prime.stride.first_multiple(row);
            // No branch here depends on the data. The number of rounds is the same wherever the
            // first multiple lies, and every multiple is written down, but kept only if it is
            // split.
            let mut covered = 0;
            while covered < row.len {
                let cell = (first + covered).min(row.len);
                hits[count] = Hit {
                    cell: cell as u32,
                    prime_index: prime_index as u32,
                };
                count += usize::from(self.split_cells.contains(cell));
                covered += q;
            }
            if count >= HIT_BATCH || prime_index + 1 == needed {
                for &hit in &hits[..count] {
                    self.divide(sieve, roots, row, hit);
                }
                count = 0;
            }
        }
        self.hits = hits;
        self.sieving_primes.flush(sieve, &mut self.terms);
    }

    /// Takes all powers of one prime out of one N, and queues their term.
    #[inline(always)]
    fn divide(&mut self, sieve: &Sieve, roots: &RootTable, row: Row, hit: Hit) {
        let cell = hit.cell as usize;
        let remainder = &mut self.remainders[self.split_cells.rank(cell)];
        let prime = &roots.primes[hit.prime_index as usize];
        let q = prime.stride.modulus;
        // The inverse of q modulo 2^64 divides a multiple of q exactly.
        let over_q = |n: u64| n.wrapping_mul(prime.inverse);
        let mut cofactor = over_q(row.n(cell));
        let mut power = q;
        let mut exponent = 1;
        remainder.unfactored = over_q(remainder.unfactored);
        while prime.stride.is_quotient(over_q(cofactor)) {
            cofactor = over_q(cofactor);
            remainder.unfactored = over_q(remainder.unfactored);
            power *= q;
            exponent += 1;
        }
        let term = Term {
            slot: remainder.next_slot,
            modulus: power,
            cofactor,
        };
        remainder.factored *= power;
        remainder.next_slot += 1;
        self.sieving_primes
            .push(term, roots.odd(prime, exponent, power));
        if self.sieving_primes.is_full() {
            self.sieving_primes.flush(sieve, &mut self.terms);
        }
    }

    /// Works out the term of whatever is still unfactored, which is a prime.
    #[inline(always)]
    fn take_large_primes(&mut self, sieve: &Sieve) {
        for remainder in &mut self.remainders {
            if remainder.unfactored > 1 {
                let term = Term {
                    slot: remainder.next_slot,
                    modulus: remainder.unfactored,
                    cofactor: remainder.factored,
                };
                remainder.next_slot += 1;
                self.large_primes.push(term, sieve, &mut self.terms);
            }
        }
        self.large_primes.flush(sieve, &mut self.terms);
    }
}
