//! What each sieving prime adds to the cells of its multiples.

use num_integer::{Integer, Roots};

use super::{cell::Cell, row::Stride};
use crate::arith::{Prime, primes_up_to, symbols::jacobi};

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
    pub good_primes: Vec<u64>,
}

impl Marks {
    pub fn new(p: Prime, last: u64) -> Self {
        let (mut primes, mut powers, mut good_primes) = (Vec::new(), Vec::new(), Vec::new());
        for q in primes_up_to(last.sqrt()).into_iter().skip(1) {
            let is_good = jacobi(p.minus_four_times_modulo(q), q) == 1;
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
pub(super) fn powers_of(q: u64, last: u64) -> impl Iterator<Item = u64> {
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
