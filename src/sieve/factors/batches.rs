//! Terms that wait until there are enough of them to fill the lanes of a kernel.
//!
//! A lane that is not in use keeps a harmless old value, and its result is ignored.

use num_modular::{ModularCoreOps, ModularUnaryOps};

use crate::sieve::{
    Sieve,
    kernels::{LANES, Lanes, RootFormula, quotients, root_quotients},
    root_table::scalar_root,
};

/// After this many failures of a root formula, the one lane is done by the scalar method.
const MAX_ATTEMPTS: u64 = 8;

/// A term to be worked out: that of the prime power `modulus` in N = `modulus`·`cofactor`.
#[derive(Clone, Copy)]
pub(super) struct Term {
    /// Its index among the terms of the row.
    pub slot: u32,
    pub modulus: u64,
    pub cofactor: u64,
}

/// Up to `LANES` terms, with each field as a kernel takes it.
#[repr(align(64))]
struct Batch {
    len: usize,
    slot: [u32; LANES],
    modulus: Lanes,
    cofactor: Lanes,
}

impl Default for Batch {
    fn default() -> Self {
        Self {
            len: 0,
            slot: [0; LANES],
            modulus: [3; LANES],
            cofactor: [1; LANES],
        }
    }
}

impl Batch {
    /// Adds `term`, and returns its lane. There must be room.
    #[inline(always)]
    fn push(&mut self, term: Term) -> usize {
        // The remainder changes nothing, but spares the checks of the index.
        let lane = self.len % LANES;
        self.slot[lane] = term.slot;
        self.modulus[lane] = term.modulus;
        self.cofactor[lane] = term.cofactor;
        self.len += 1;
        lane
    }

    #[inline(always)]
    fn term(&self, lane: usize) -> Term {
        Term {
            slot: self.slot[lane],
            modulus: self.modulus[lane],
            cofactor: self.cofactor[lane],
        }
    }
}

/// The terms of sieving primes. Their roots are in the table, so each needs only a division.
pub(super) struct SievingPrimes {
    batch: Batch,
    /// √(−4p) modulo each prime power.
    root: Lanes,
}

impl Default for SievingPrimes {
    fn default() -> Self {
        Self {
            batch: Batch::default(),
            root: [1; LANES],
        }
    }
}

impl SievingPrimes {
    #[inline(always)]
    pub fn push(&mut self, term: Term, root: u64) {
        let lane = self.batch.push(term);
        self.root[lane] = root;
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.batch.len == LANES
    }

    /// Works out the waiting terms into their slots of `terms`.
    pub fn flush(&mut self, sieve: &Sieve, terms: &mut [u64]) {
        let Self { batch, root } = self;
        let quotients = quotients(sieve.instructions, root, &batch.cofactor, &batch.modulus);
        for (lane, quotient) in quotients.into_iter().enumerate().take(batch.len) {
            terms[batch.slot[lane] as usize] = batch.cofactor[lane] * quotient;
        }
        batch.len = 0;
    }
}

/// The terms of the primes that the sieve did not see, which need a square root too. One call of
/// the kernel has one root formula, so each formula has a batch.
#[derive(Default)]
pub(super) struct LargePrimes {
    batches: [RootBatch; RootFormula::ALL.len()],
}

impl LargePrimes {
    /// Adds `term`, and works out its batch into `terms` if that is then full.
    #[inline(always)]
    pub fn push(&mut self, term: Term, sieve: &Sieve, terms: &mut [u64]) {
        let formula = RootFormula::for_prime(term.modulus);
        let waiting = &mut self.batches[formula as usize];
        let lane = waiting.batch.push(term);
        waiting.failures[lane] = 0;
        while waiting.batch.len == LANES {
            waiting.attempt(sieve, formula, terms);
        }
    }

    /// Works out the waiting terms into their slots of `terms`.
    pub fn flush(&mut self, sieve: &Sieve, terms: &mut [u64]) {
        for (waiting, formula) in self.batches.iter_mut().zip(RootFormula::ALL) {
            while waiting.batch.len > 0 {
                waiting.attempt(sieve, formula, terms);
            }
        }
    }
}

#[derive(Default)]
struct RootBatch {
    batch: Batch,
    /// How often the formula has failed for each term.
    failures: Lanes,
}

impl RootBatch {
    /// Works out the terms into `terms`. Those for which `formula` fails stay in the batch.
    fn attempt(&mut self, sieve: &Sieve, formula: RootFormula, terms: &mut [u64]) {
        let Self { batch, failures } = self;
        let attempts = failures.map(|count| count + 1);
        let quotients = root_quotients(
            sieve.instructions,
            formula,
            sieve.p,
            &batch.cofactor,
            &batch.modulus,
            &attempts,
        );
        let count = std::mem::take(&mut batch.len);
        for (lane, mut quotient) in quotients.into_iter().enumerate().take(count) {
            let term = batch.term(lane);
            if attempts[lane] == MAX_ATTEMPTS {
                quotient = scalar_root_quotient(sieve, term);
            }
            terms[term.slot as usize] = term.cofactor * quotient;
            // Half of the attempts may fail, so a branch would be mispredicted. Instead every term
            // is put back, and one that succeeded is taken off again.
            failures[batch.push(term)] = attempts[lane];
            batch.len -= usize::from(quotient != 0);
        }
    }
}

#[cold]
fn scalar_root_quotient(sieve: &Sieve, term: Term) -> u64 {
    let q = term.modulus;
    let inverse = term
        .cofactor
        .invm(&q)
        .expect("a prime does not divide its own cofactor");
    scalar_root(sieve.p, q).mulm(inverse, &q)
}
