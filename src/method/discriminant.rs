//! Negative discriminants, and the range of them that the paper goes through.

use std::{fmt, ops::RangeBounds};

use num_integer::Roots;

use crate::arith::Prime;

/// The discriminant D ≡ 0, 1 (mod 4) of an imaginary quadratic order. Ordered by |D|.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Discriminant(u64);

impl Discriminant {
    /// The first discriminant with |D| ≥ `n`.
    pub(crate) fn at_least(n: u64) -> Self {
        Self(if n > 0 && n.is_multiple_of(4) {
            n
        } else {
            n | 3
        })
    }

    /// The discriminant −`n`, which must be one, if it is within the bound of Algorithm 3.
    pub(crate) fn if_within_bound(p: Prime, n: u128) -> Option<Self> {
        let is_within = n.saturating_mul(n).saturating_mul(3) < 16 * p.get();
        is_within.then(|| Self::at_least(n as u64))
    }

    /// The discriminant −`n`, if that is one.
    #[cfg(test)]
    pub(crate) fn new(n: u64) -> Option<Self> {
        Some(Self::at_least(n)).filter(|d| d.0 == n)
    }

    /// |D|.
    pub fn abs(self) -> u64 {
        self.0
    }

    /// D itself, which is negative.
    pub fn get(self) -> i64 {
        -(self.0 as i64)
    }

    /// How many discriminants have |D| ≤ `n`.
    pub(crate) fn count_up_to(n: u64) -> u64 {
        n / 4 + (n + 1) / 4
    }

    /// |D| of the `count`-th discriminant, or 0 when `count` is 0.
    pub(crate) fn position_after(count: u64) -> u64 {
        2 * count + count % 2
    }
}

impl fmt::Display for Discriminant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(f)
    }
}

/// The discriminants with `after` < |D| ≤ `last`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Span {
    pub after: u64,
    pub last: u64,
}

impl Span {
    pub fn len(self) -> u64 {
        Discriminant::count_up_to(self.last).saturating_sub(Discriminant::count_up_to(self.after))
    }

    pub fn total_len(spans: &[Self]) -> u64 {
        spans.iter().map(|span| span.len()).sum()
    }

    pub fn discriminants(self) -> impl DoubleEndedIterator<Item = Discriminant> {
        let counts = Discriminant::count_up_to(self.after)..Discriminant::count_up_to(self.last);
        counts.map(|count| Discriminant(Discriminant::position_after(count + 1)))
    }

    /// The part of this span with |D| in `range`.
    pub fn restricted_to(self, range: &impl RangeBounds<u64>) -> Self {
        use std::ops::Bound::{Excluded, Included, Unbounded};
        let after = match range.start_bound() {
            Included(n) => n.saturating_sub(1),
            Excluded(n) => *n,
            Unbounded => 0,
        };
        let last = match range.end_bound() {
            Included(n) => *n,
            Excluded(n) => n.saturating_sub(1),
            Unbounded => u64::MAX,
        };
        let after = after.clamp(self.after, self.last);
        Self {
            after,
            last: last.clamp(after, self.last),
        }
    }
}

/// The bounds on |D| in Algorithm 3, decided in integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Bounds {
    /// ⌊4√(p/3)⌋: the largest N with 3N² < 16p.
    pub bound: u64,
    /// ⌊2√p⌋. A pairing needs N² > 4p, so the larger N are called the *pairing zone*.
    pub before_pairing_zone: u64,
}

impl Bounds {
    pub fn of(p: Prime) -> Self {
        // The paper assumes p > 3, so there is nothing to go through for 2 and 3.
        let bound = if p.is_covered() {
            ((16 * p.get() - 1) / 3).sqrt() as u64
        } else {
            0
        };
        Self {
            bound,
            before_pairing_zone: ((4 * p.get()).sqrt() as u64).min(bound),
        }
    }

    /// |D| of the last discriminant.
    pub fn last(self) -> u64 {
        Discriminant::position_after(Discriminant::count_up_to(self.bound))
    }

    /// The share of the discriminants that come before the pairing zone, if there are any at all.
    pub fn share_before_zone(self) -> Option<f64> {
        (self.last() > 0).then(|| self.before_pairing_zone as f64 / self.last() as f64)
    }

    /// Every discriminant of the algorithm.
    pub fn all(self) -> Span {
        Span {
            after: 0,
            last: self.last(),
        }
    }

    /// The pairing zone: the discriminants with |D| > 2√p.
    pub fn zone(self) -> Span {
        Span {
            after: self.before_pairing_zone.min(self.last()),
            last: self.last(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::prime_at_most;

    #[test]
    fn spans_hold_exactly_the_numbers_that_are_0_or_3_mod_4() {
        for (after, last) in (0..14).flat_map(|after| (0..14).map(move |last| (after, last))) {
            let expected: Vec<u64> = (after + 1..=last)
                .filter(|n| matches!(n % 4, 0 | 3))
                .collect();
            let span = Span { after, last };
            assert_eq!(
                span.discriminants()
                    .map(Discriminant::abs)
                    .collect::<Vec<_>>(),
                expected
            );
            assert_eq!(span.len(), expected.len() as u64);
        }
    }

    #[test]
    fn bounds_are_exact_where_floats_are_not() {
        for bits in 3..=81 {
            let p = prime_at_most(1 << bits).unwrap();
            let Bounds {
                bound,
                before_pairing_zone,
            } = Bounds::of(p);
            let n = u128::from(bound);
            let z = u128::from(before_pairing_zone);
            let p = p.get();
            assert!(3 * n * n < 16 * p && 3 * (n + 1) * (n + 1) > 16 * p);
            assert!(z * z < 4 * p && (z + 1) * (z + 1) > 4 * p);
        }
    }
}
