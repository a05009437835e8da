//! What is worked out once for each sieving prime.

use num_integer::{Integer, Roots};

use super::{cell::Cell, kernels::inverse_mod_word, row::Stride};
use crate::arith::{
    Prime, primes_up_to,
    roots::{lift_root, sqrt_mod_prime, sqrts_mod_power_of_two},
    symbols::jacobi,
};

/// Marks with a modulus below this come so often that adding a repeating pattern is faster.
const PATTERN_MODULUS_LIMIT: u64 = 64;
const PATTERN_PERIOD_LIMIT: u64 = 1 << 13;
/// With fewer discriminants than this, building the patterns costs more than they save.
const PATTERNS_PAY_FROM: u64 = 1 << 18;

/// What to add at the multiples of one prime or prime power.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub stride: Stride,
    pub cell: Cell,
}

/// The sum of several marks over a whole number of their common periods.
pub(super) struct Pattern {
    pub period: Stride,
    pub cells: Vec<Cell>,
}

pub(super) struct Marks {
    pub patterns: Vec<Pattern>,
    /// The odd primes that no pattern covers, in order.
    pub primes: Vec<Mark>,
    /// Likewise for the higher powers of good primes.
    pub powers: Vec<Mark>,
    good_primes: Vec<u64>,
}

impl Marks {
    pub fn new(p: Prime, last: u64) -> Self {
        let (mut primes, mut powers, mut good_primes) = (Vec::new(), Vec::new(), Vec::new());
        for q in primes_up_to(last.sqrt()).into_iter().skip(1) {
            let is_good = jacobi(p.negated_modulo(q), q) == 1;
            let cell = if is_good { Cell::good_prime(q) } else { Cell::RULED_OUT };
            primes.push(Mark { stride: Stride::new(q), cell });
            if is_good {
                let cell = Cell::further_power(q);
                powers.extend(
                    powers_of(q, last).skip(1).map(|power| Mark { stride: Stride::new(power), cell }),
                );
                good_primes.push(q);
            }
        }
        powers.sort_unstable_by_key(|mark| mark.stride.modulus);
        let limit = if last >= PATTERNS_PAY_FROM { PATTERN_MODULUS_LIMIT } else { 0 };
        let is_frequent = |mark: &mut Mark| mark.stride.modulus < limit;
        let frequent = primes.extract_if(.., is_frequent).chain(powers.extract_if(.., is_frequent));
        Self { patterns: patterns(frequent), primes, powers, good_primes }
    }
}

/// q, q², … up to `last`.
fn powers_of(q: u64, last: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(q), move |power| power.checked_mul(q)).take_while(move |&power| power <= last)
}

fn patterns(marks: impl Iterator<Item = Mark>) -> Vec<Pattern> {
    let mut groups: Vec<(u64, Vec<Mark>)> = Vec::new();
    for mark in marks {
        let modulus = mark.stride.modulus;
        match groups.iter_mut().find(|(period, _)| period.lcm(&modulus) <= PATTERN_PERIOD_LIMIT) {
            Some((period, members)) => {
                *period = period.lcm(&modulus);
                members.push(mark);
            }
            None => groups.push((modulus, vec![mark])),
        }
    }
    let pattern = |(period, members): (u64, Vec<Mark>)| {
        let mut cells = vec![Cell::default(); 2048u64.next_multiple_of(period) as usize];
        for mark in members {
            cells.iter_mut().step_by(mark.stride.modulus as usize).for_each(|cell| cell.add(mark.cell));
        }
        Pattern { period: Stride::new(period), cells }
    };
    groups.into_iter().map(pattern).collect()
}

/// A good sieving prime q.
pub(super) struct GoodPrime {
    pub stride: Stride,
    /// q⁻¹ mod 2⁶⁴. Multiplying by it divides a multiple of q exactly.
    pub inverse: u64,
    /// Where in `RootTable::odd` the roots modulo q, q², … begin.
    pub first_root: usize,
}

/// The square roots of −4p modulo the powers of the sieving primes.
pub(super) struct RootTable {
    pub primes: Vec<GoodPrime>,
    /// One root for each power; the other is its negative.
    pub odd: Vec<u64>,
    /// For N = 2^k·m, entry `[k][m mod 4 == 3]` has the x mod 2^k for which −M is a discriminant.
    even: Vec<[Vec<u64>; 2]>,
}

impl RootTable {
    pub fn new(p: Prime, marks: &Marks, last: u64) -> Self {
        let (mut primes, mut odd) = (Vec::new(), Vec::new());
        for &q in &marks.good_primes {
            primes.push(GoodPrime {
                stride: Stride::new(q),
                inverse: inverse_mod_word(q),
                first_root: odd.len(),
            });
            let minus_4p = |modulus: u64| 4 * p.negated_modulo(modulus) % modulus;
            let mut root = sqrt_mod_prime(minus_4p(q), q).expect("−p is a square modulo a good prime");
            odd.push(root);
            for power in powers_of(q, last).skip(1) {
                root = lift_root(root, minus_4p(power), power);
                odd.push(root);
            }
        }
        Self { primes, odd, even: (0..=last.ilog2()).map(|k| even_roots(p, k)).collect() }
    }

    #[inline(always)]
    pub fn even(&self, k: u32, odd_part: u64) -> &[u64] {
        &self.even[k as usize][(odd_part >> 1 & 1) as usize]
    }
}

fn even_roots(p: Prime, k: u32) -> [Vec<u64>; 2] {
    let four_p = (4 * p.get()) as u64;
    let roots = sqrts_mod_power_of_two(four_p.wrapping_neg(), k);
    // M·m = (x² + 4p)/2^k, and m is its own inverse mod 4.
    let gives_discriminant =
        |x: u64, m: u64| matches!((x.wrapping_mul(x).wrapping_add(four_p) >> k) % 4 * m % 4, 0 | 3);
    // An odd N is 3 mod 4, so only its entry for m ≡ 3 is ever read.
    [1, 3].map(|m| roots.iter().copied().filter(|&x| gives_discriminant(x, m)).collect())
}
