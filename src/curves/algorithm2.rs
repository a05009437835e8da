//! Algorithm 2: s as in Algorithm 3, and t by testing every two discriminants of a list.
//!
//! The list T holds the split D with |D| > √(3p), and t counts the pairs from T for which
//! D₁·D₂ − 4p is a square. Time: linear in p. Memory: about 100 bytes for each member of T.

use num_integer::Roots;

use crate::{
    arith::Prime,
    method::{Bounds, Outcome, steps},
};

/// Algorithm 2 is offered for p below 10 to this power.
pub(crate) const LIMIT_EXPONENT: u32 = 13;

/// A square is a square modulo each of these, and each turns away about half of the other numbers.
const FILTER_MODULI: [u64; 16] = [64, 9, 25, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53];

/// The two totals, of which s − t is the number of supersingular j-invariants in F_p.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Totals {
    pub s: u64,
    pub t: u64,
}

/// Runs Algorithm 2. `report` is called now and then with the share of the work that is done.
pub(crate) fn totals(p: Prime, mut report: impl FnMut(f64)) -> Totals {
    let last = Bounds::of(p).last();
    let mut s = 0;
    let mut list = Vec::new();
    for step in steps(p, ..).filter(|step| step.outcome == Outcome::Split) {
        let n = step.d.abs();
        s += step.roots();
        if u128::from(n).pow(2) > 3 * p.get() {
            list.push(n);
        }
        report(0.5 * n as f64 / last as f64);
    }

    let four_p = 4 * p.get() as u64;
    let is_square = |n: u64| n.sqrt().pow(2) == n;
    let filters = FILTER_MODULI.map(|modulus| Filter::new(p, modulus, &list));
    let mut t = 0;
    for (second, &n2) in list.iter().enumerate() {
        let first = list.partition_point(|n1| n1 * n2 < four_p).min(second);
        // One bit for each D₁, so that the filters test 64 pairs at a time.
        let words = first / 64..second.div_ceil(64);
        let mut candidates = vec![u64::MAX; words.len()];
        for filter in &filters {
            let passing = &filter.passing(n2)[words.clone()];
            for (word, passing) in candidates.iter_mut().zip(passing) {
                *word &= passing;
            }
        }
        for (word, bits) in words.zip(candidates).filter(|&(_, bits)| bits != 0) {
            let indices = (0..64)
                .filter(|bit| bits >> bit & 1 == 1)
                .map(|bit| 64 * word + bit);
            t += indices
                .filter(|i| (first..second).contains(i) && is_square(list[*i] * n2 - four_p))
                .count();
        }
        report(0.5 + 0.5 * (second as f64 / list.len() as f64).powi(2));
    }
    Totals { s, t: t as u64 }
}

/// For each residue of |D₂|, the members D₁ of T that make D₁·D₂ − 4p a square modulo `modulus`.
struct Filter {
    modulus: u64,
    bitsets: Vec<Vec<u64>>,
}

impl Filter {
    fn new(p: Prime, modulus: u64, list: &[u64]) -> Self {
        let squares = (0..modulus).fold(0u64, |set, x| set | 1 << (x * x % modulus));
        let minus_4p = p.minus_four_times_modulo(modulus);
        let bitset = |n2: u64| {
            let passes = |n1: u64| squares >> ((n1 * n2 + minus_4p) % modulus) & 1;
            list.chunks(64)
                .map(|chunk| {
                    chunk
                        .iter()
                        .rev()
                        .fold(0, |word, &n1| word << 1 | passes(n1))
                })
                .collect()
        };
        Self {
            modulus,
            bitsets: (0..modulus).map(bitset).collect(),
        }
    }

    fn passing(&self, n2: u64) -> &[u64] {
        &self.bitsets[(n2 % self.modulus) as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reference;

    #[test]
    fn matches_the_reference_totals() {
        for row in reference::rows("class-numbers").filter(|row| row.prime().get() < 4_000_000_000)
        {
            assert_eq!(
                totals(row.prime(), |_| {}),
                Totals {
                    s: row.number("s"),
                    t: row.number("t")
                },
                "p = {}",
                row.prime()
            );
        }
    }
}
