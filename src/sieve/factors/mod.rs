//! The odd prime factors of a row's split discriminants, and each one's term in the solutions x.
//!
//! By the Chinese remainder theorem, the solutions of x² ≡ −4p modulo N are the sums of one term
//! ±c·(√(−4p)/c mod q^e) for each prime power q^e of N, where c = N/q^e.

use num_integer::Roots;
use num_modular::{ModularCoreOps, ModularUnaryOps};

use super::{
    Sieve,
    classify::Split,
    kernels::{LANES, Lanes, NARROW_LIMIT, RootFormula, quotients, root_quotients},
    root_table::{RootTable, scalar_root},
    row::Row,
};

/// After this many failures of a root formula, the one lane is done by the scalar method.
const MAX_ATTEMPTS: u64 = 8;

/// Hits are collected until there are this many, so that finding them takes no branch.
const HIT_BATCH: usize = 1024;

/// What is left to do for one split N.
#[derive(Clone, Copy)]
struct Remainder {
    /// The odd part of N without the primes found so far.
    unfactored: u64,
    /// The product of all that has been taken out of N.
    factored: u64,
    next_term: u32,
}

/// A split N that a good sieving prime divides.
#[derive(Clone, Copy, Default)]
struct Hit {
    cell: u32,
    /// The index of the prime in `RootTable::primes`.
    prime_index: u32,
}

/// Up to `LANES` terms waiting for one call of a kernel. Unused lanes hold harmless old values.
#[repr(align(64))]
struct Batch {
    len: usize,
    slot: [u32; LANES],
    modulus: Lanes,
    cofactor: Lanes,
    /// √(−4p) from the table, for a sieving prime. It is unused for a large prime.
    root: Lanes,
    /// φ(modulus) for a sieving prime, and the number of the attempt for a large prime.
    parameter: Lanes,
}

impl Default for Batch {
    fn default() -> Self {
        let ones = [1; LANES];
        Self {
            len: 0,
            slot: [0; LANES],
            modulus: [3; LANES],
            cofactor: ones,
            root: ones,
            parameter: ones,
        }
    }
}

impl Batch {
    #[inline(always)]
    fn push(&mut self, slot: u32, modulus: u64, cofactor: u64, root: u64, parameter: u64) {
        let lane = self.len % LANES;
        self.slot[lane] = slot;
        self.modulus[lane] = modulus;
        self.cofactor[lane] = cofactor;
        self.root[lane] = root;
        self.parameter[lane] = parameter;
        self.len += 1;
    }
}

#[derive(Default)]
pub(super) struct Terms {
    /// One bit for each cell of the row, set if it is split.
    is_split: Vec<u64>,
    /// How many split cells come before each word of `is_split`.
    split_before: Vec<u32>,
    hits: Vec<Hit>,
    remainders: Vec<Remainder>,
    terms: Vec<u64>,
    sieving_batch: Batch,
    /// The batches for the large prime, which the sieve did not see. The first three are for primes
    /// below `NARROW_LIMIT`, one for each root formula.
    large_batches: [[Batch; 3]; 2],
}

impl Terms {
    /// Works out the terms of every one of `splits`.
    pub fn compute(&mut self, sieve: &Sieve, roots: &RootTable, row: Row, splits: &[Split]) {
        sieve.instructions.run(
            #[inline(always)]
            || {
                self.prepare(row, splits);
                self.divide_by_sieving_primes(sieve, roots, row);
                self.finish_large_primes(sieve);
            },
        );
    }

    /// The terms of the split discriminant number `index`, one for each of its odd primes.
    #[inline(always)]
    pub fn of(&self, index: usize) -> &[u64] {
        let end = self.remainders[index].next_term as usize;
        let start = if index == 0 {
            0
        } else {
            self.remainders[index - 1].next_term as usize
        };
        &self.terms[start..end]
    }

    #[inline(always)]
    fn prepare(&mut self, row: Row, splits: &[Split]) {
        let extra_generators: [u32; 8] =
            std::array::from_fn(|i| row.genus_type(i).extra_generators());
        self.is_split.clear();
        self.is_split.resize(row.len / 64 + 1, 0);
        self.remainders.clear();
        let mut next_term = 0;
        for &Split { index, mu } in splits {
            let i = index as usize;
            let n = row.n(index as usize);
            self.is_split[i / 64] |= 1 << (i % 64);
            let twos = n.trailing_zeros();
            self.remainders.push(Remainder {
                unfactored: n >> twos,
                factored: 1 << twos,
                next_term,
            });
            next_term += mu - extra_generators[i % 8];
        }
        self.terms.resize(next_term as usize, 0);
        self.split_before.clear();
        let mut before = 0;
        for word in &self.is_split {
            self.split_before.push(before);
            before += word.count_ones();
        }
    }

    /// Sieves again with the good primes alone, noting where they meet a split N.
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
            let mut i = prime.stride.first_multiple(row);
            // The number of rounds does not depend on i; a last one past the end reads an unset
            // bit.
            let mut covered = 0;
            while covered < row.len {
                let cell = i.min(row.len);
                hits[count] = Hit {
                    cell: cell as u32,
                    prime_index: prime_index as u32,
                };
                count += (self.is_split[cell / 64] >> (cell % 64) & 1) as usize;
                i += q;
                covered += q;
            }
            if count >= HIT_BATCH || prime_index + 1 == needed {
                for &Hit { cell, prime_index } in &hits[..count] {
                    self.divide(sieve, roots, row, cell as usize, prime_index as usize);
                }
                count = 0;
            }
        }
        self.hits = hits;
        self.flush_sieving_batch(sieve);
    }

    /// Takes all powers of one prime out of the N at `cell`, and queues their term.
    #[inline(always)]
    fn divide(
        &mut self,
        sieve: &Sieve,
        roots: &RootTable,
        row: Row,
        cell: usize,
        prime_index: usize,
    ) {
        let earlier_in_word = self.is_split[cell / 64] & ((1 << (cell % 64)) - 1);
        let remainder = &mut self.remainders
            [(self.split_before[cell / 64] + earlier_in_word.count_ones()) as usize];
        let prime = &roots.primes[prime_index];
        let q = prime.stride.modulus;
        let mut cofactor = row.n(cell).wrapping_mul(prime.inverse);
        let mut totient = q - 1;
        let mut power = q;
        let mut exponent = 1;
        remainder.unfactored = remainder.unfactored.wrapping_mul(prime.inverse);
        while prime
            .stride
            .is_quotient(cofactor.wrapping_mul(prime.inverse))
        {
            cofactor = cofactor.wrapping_mul(prime.inverse);
            remainder.unfactored = remainder.unfactored.wrapping_mul(prime.inverse);
            totient *= q;
            power *= q;
            exponent += 1;
        }
        remainder.factored *= power;
        self.sieving_batch.push(
            remainder.next_term,
            power,
            cofactor,
            roots.odd(prime, exponent, power),
            totient,
        );
        remainder.next_term += 1;
        if self.sieving_batch.len == LANES {
            self.flush_sieving_batch(sieve);
        }
    }

    fn flush_sieving_batch(&mut self, sieve: &Sieve) {
        let batch = &mut self.sieving_batch;
        let quotients = quotients(
            sieve.instructions,
            &batch.root,
            &batch.cofactor,
            &batch.modulus,
            &batch.parameter,
        );
        for (lane, quotient) in quotients
            .into_iter()
            .enumerate()
            .take(std::mem::take(&mut batch.len))
        {
            self.terms[batch.slot[lane] as usize] = batch.cofactor[lane] * quotient;
        }
    }

    /// Works out the term of the large prime, which is whatever is still unfactored.
    #[inline(always)]
    fn finish_large_primes(&mut self, sieve: &Sieve) {
        for index in 0..self.remainders.len() {
            let remainder = &mut self.remainders[index];
            let q = remainder.unfactored;
            if q > 1 {
                let size = usize::from(q >= NARROW_LIMIT);
                let formula = RootFormula::for_prime(q);
                self.large_batches[size][formula as usize].push(
                    remainder.next_term,
                    q,
                    remainder.factored,
                    0,
                    1,
                );
                remainder.next_term += 1;
                while self.large_batches[size][formula as usize].len == LANES {
                    self.flush_large_batch(sieve, size, formula);
                }
            }
        }
        for size in 0..self.large_batches.len() {
            for formula in RootFormula::ALL {
                while self.large_batches[size][formula as usize].len > 0 {
                    self.flush_large_batch(sieve, size, formula);
                }
            }
        }
    }

    /// Works out the terms of a batch. Lanes whose formula failed stay in it for another attempt.
    fn flush_large_batch(&mut self, sieve: &Sieve, size: usize, formula: RootFormula) {
        let batch = &mut self.large_batches[size][formula as usize];
        let quotients = root_quotients(
            sieve.instructions,
            formula,
            sieve.p,
            &batch.cofactor,
            &batch.modulus,
            &batch.parameter,
        );
        for (lane, mut quotient) in quotients
            .into_iter()
            .enumerate()
            .take(std::mem::take(&mut batch.len))
        {
            let slot = batch.slot[lane];
            let q = batch.modulus[lane];
            let cofactor = batch.cofactor[lane];
            let attempt = batch.parameter[lane];
            if attempt == MAX_ATTEMPTS {
                quotient = scalar_root_quotient(sieve, cofactor, q);
            }
            self.terms[slot as usize] = cofactor * quotient;
            batch.push(slot, q, cofactor, 0, attempt + 1);
            batch.len -= usize::from(quotient != 0);
        }
    }
}

#[cold]
fn scalar_root_quotient(sieve: &Sieve, cofactor: u64, q: u64) -> u64 {
    scalar_root(sieve.p, q).mulm(
        cofactor
            .invm(&q)
            .expect("a prime does not divide its own cofactor"),
        &q,
    )
}
