//! The pairings of a row: every solution x of each split N, tested against the unit circle.

use super::{Sieve, classify::Split, factors::Terms, root_table::RootTable, row::Row};
use crate::{arith::inverse_mod_word, method::MAX_MU};

#[derive(Default)]
pub(super) struct PairingFinder {
    terms: Terms,
    /// Indices of split discriminants by their number of odd primes, then of extra generators.
    by_shape: [[Vec<u32>; 3]; MAX_MU],
    solutions: Vec<u64>,
}

impl PairingFinder {
    /// Calls `on_pairing` with (N, x) for each pairing, in no order. The row must lie in the
    /// pairing zone.
    pub fn find(
        &mut self,
        sieve: &Sieve,
        roots: &RootTable,
        row: Row,
        splits: &[Split],
        on_pairing: &mut impl FnMut(u64, u64),
    ) {
        self.terms.compute(sieve, roots, row, splits);
        self.solutions.resize(1 << MAX_MU, 0);
        // Taking like discriminants together makes the lengths of the loops below predictable.
        for indices in self.by_shape.as_flattened_mut() {
            indices.clear();
        }
        for (index, split) in splits.iter().enumerate() {
            let odd_primes = self.terms.of(index).len();
            self.by_shape[odd_primes][split.mu as usize - odd_primes].push(index as u32);
        }
        let four_p = 4 * sieve.p.get();
        for index in self
            .by_shape
            .as_flattened()
            .iter()
            .flatten()
            .map(|&index| index as usize)
        {
            let n = row.n(splits[index].index as usize);
            let count = solve(n, self.terms.of(index), roots, &mut self.solutions);
            // M < N is x² < N² − 4p.
            let limit = u128::from(n).pow(2) - four_p;
            for &solution in &self.solutions[..count] {
                let x = solution.min(n - solution);
                if u128::from(x).pow(2) < limit {
                    on_pairing(n, x);
                }
            }
        }
    }
}

/// Writes one of each pair ±x of solutions for which −M is a discriminant, and returns how many.
#[inline(always)]
fn solve(n: u64, terms: &[u64], roots: &RootTable, solutions: &mut [u64]) -> usize {
    let twos = n.trailing_zeros();
    let odd_part = n >> twos;
    let even_roots = roots.even(twos, odd_part);
    let Some((&first, others)) = terms.split_first() else {
        let mut count = 0;
        for &x in even_roots.iter().filter(|&&x| 2 * x < n) {
            solutions[count] = x;
            count += 1;
        }
        return count;
    };
    let add = |x: u64, y: u64| (x + y).min((x + y).wrapping_sub(n));
    // An odd number is its own inverse modulo 8, which covers most N.
    let inverse = if twos <= 3 {
        odd_part
    } else {
        inverse_mod_word(odd_part)
    };
    // Fixing the sign of the first term picks one of x and −x.
    for (solution, root) in solutions.iter_mut().zip(even_roots) {
        *solution = add(
            first,
            odd_part * (root.wrapping_mul(inverse) & ((1 << twos) - 1)),
        );
    }
    let mut count = even_roots.len();
    for &term in others {
        let (plus, minus) = solutions.split_at_mut(count);
        for (plus, minus) in plus.iter_mut().zip(minus) {
            (*plus, *minus) = (add(*plus, term), add(*plus, n - term));
        }
        count *= 2;
    }
    count
}
