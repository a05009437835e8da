//! The marks, which are what each sieving prime adds to the cells of its multiples.

use std::sync::OnceLock;

use num_integer::{Integer, Roots};

use super::{
    cell::{Cell, PrimeKind},
    kernels::BATCH_LEN,
    row::Stride,
};
use crate::arith::{Prime, primes_up_to, symbols::jacobi};

/// Marks with a modulus below this come so often that adding a repeating pattern is faster.
const PATTERN_MODULUS_LIMIT: u64 = 64;
const PATTERN_PERIOD_LIMIT: u64 = 1 << 13;
/// With fewer discriminants than this, building the patterns costs more than they save.
const PATTERNS_PAY_FROM: u64 = 1 << 16;

/// What to add at the multiples of one prime or prime power.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    pub stride: Stride,
    pub cell: Cell,
}

/// Patterns are added this many cells at a time, so that their sum stays in registers. A run is a
/// whole number of batches, as the classifier reads cells in those.
pub(super) const RUN_LEN: usize = 2 * BATCH_LEN;

/// The sum of several marks.
pub(super) struct Pattern {
    /// An odd common multiple of their moduli, of at least `RUN_LEN`.
    pub period: Stride,
    /// One period and `RUN_LEN` cells more, so that a run may begin anywhere in the period.
    pub cells: Vec<Cell>,
}

pub(super) struct Marks {
    pub patterns: Vec<Pattern>,
    /// The odd primes that no pattern covers, in order.
    pub primes: Vec<Mark>,
    /// The higher powers of good primes that no pattern covers, in order.
    pub good_powers: Vec<Mark>,
    pub good_primes: Vec<u64>,
    bad_in_patterns: Vec<u64>,
    last: u64,
    /// The higher powers of bad primes that no pattern covers. Only a count of all outcomes needs
    /// them.
    bad_powers: OnceLock<Vec<Mark>>,
}

impl Marks {
    pub fn new(p: Prime, last: u64) -> Self {
        let kind_of = |q: u64| {
            if jacobi(p.minus_four_times_modulo(q), q) == 1 {
                PrimeKind::Good
            } else {
                PrimeKind::Bad
            }
        };
        let mark = |q: u64| Mark {
            stride: Stride::new(q),
            cell: Cell::prime(q, kind_of(q)),
        };
        let mut primes: Vec<Mark> = primes_up_to(last.sqrt())
            .into_iter()
            .skip(1)
            .map(mark)
            .collect();
        let good_primes: Vec<u64> = moduli(&primes, PrimeKind::Good).collect();
        let mut good_powers = higher_powers(good_primes.iter().copied(), PrimeKind::Good, last);
        let limit = pattern_limit(last);
        let is_frequent = |mark: &mut Mark| mark.stride.modulus < limit;
        let mut frequent: Vec<Mark> = primes.extract_if(.., is_frequent).collect();
        let bad_in_patterns: Vec<u64> = moduli(&frequent, PrimeKind::Bad).collect();
        frequent.extend(good_powers.extract_if(.., is_frequent));
        frequent.extend(higher_powers(
            bad_in_patterns.iter().copied(),
            PrimeKind::Bad,
            limit.saturating_sub(1),
        ));
        Self {
            patterns: patterns(frequent),
            primes,
            good_powers,
            good_primes,
            bad_in_patterns,
            last,
            bad_powers: OnceLock::new(),
        }
    }

    pub fn bad_powers(&self) -> &[Mark] {
        self.bad_powers.get_or_init(|| {
            let in_patterns = self.bad_in_patterns.iter().copied();
            let bad_primes = in_patterns.chain(moduli(&self.primes, PrimeKind::Bad));
            let mut powers = higher_powers(bad_primes, PrimeKind::Bad, self.last);
            powers.retain(|mark| mark.stride.modulus >= pattern_limit(self.last));
            powers
        })
    }
}

/// The patterns for a count up to `last` have every prime power below this.
fn pattern_limit(last: u64) -> u64 {
    if last >= PATTERNS_PAY_FROM {
        PATTERN_MODULUS_LIMIT
    } else {
        0
    }
}

/// The moduli of the good or of the bad among `marks`.
fn moduli(marks: &[Mark], kind: PrimeKind) -> impl Iterator<Item = u64> {
    let good = kind == PrimeKind::Good;
    marks
        .iter()
        .filter(move |mark| mark.cell.survives() == good)
        .map(|mark| mark.stride.modulus)
}

/// The marks for q², q³, … up to `last`, in order.
fn higher_powers(primes: impl Iterator<Item = u64>, kind: PrimeKind, last: u64) -> Vec<Mark> {
    let marks_of = |q| {
        powers_of(q, last).skip(1).map(move |power| Mark {
            stride: Stride::new(power),
            cell: Cell::further_power(q, kind),
        })
    };
    let mut marks: Vec<Mark> = primes.flat_map(marks_of).collect();
    marks.sort_unstable_by_key(|mark| mark.stride.modulus);
    marks
}

/// q, q², … up to `last`.
pub(super) fn powers_of(q: u64, last: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(q), move |power| power.checked_mul(q))
        .take_while(move |&power| power <= last)
}

/// Marks that share one pattern.
struct Group {
    /// The least common multiple of their moduli.
    period: u64,
    marks: Vec<Mark>,
}

/// Puts each mark into the first group whose period stays short enough with it, and sums each
/// group.
fn patterns(marks: Vec<Mark>) -> Vec<Pattern> {
    let mut groups: Vec<Group> = Vec::new();
    for mark in marks {
        let modulus = mark.stride.modulus;
        match groups
            .iter_mut()
            .find(|group| group.period.lcm(&modulus) <= PATTERN_PERIOD_LIMIT)
        {
            Some(group) => {
                group.period = group.period.lcm(&modulus);
                group.marks.push(mark);
            }
            None => groups.push(Group {
                period: modulus,
                marks: vec![mark],
            }),
        }
    }
    let mut patterns = Vec::new();
    for Group { period, marks } in groups {
        // A stride must be odd.
        let period = period * ((RUN_LEN as u64).div_ceil(period) | 1);
        let mut cells = vec![Cell::default(); period as usize + RUN_LEN];
        for mark in marks {
            for cell in cells.iter_mut().step_by(mark.stride.modulus as usize) {
                cell.add(mark.cell);
            }
        }
        patterns.push(Pattern {
            period: Stride::new(period),
            cells,
        });
    }
    patterns
}
