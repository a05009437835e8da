//! How much of the range of |D| the chart and the picture show.
//!
//! Scaled to a run of hours, they would be empty for minutes. So they show a first part of
//! the range, which grows in round steps as the count fills it.

use crate::{arith::Prime, method::Bounds, run::Progress};

/// A shown range never has fewer discriminants than this, so a small example is always seen whole.
const FEWEST_DISCRIMINANTS: u64 = 4000;

/// The first part of the range of |D| that is shown: all of it, 50%, 20%, 10%, 5% and so on. Wider
/// ones sort first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct ShownRange {
    /// The whole range is this many times as long.
    parts: u64,
}

impl ShownRange {
    pub const WHOLE: Self = Self { parts: 1 };

    /// The narrowest shown range that holds the first `share` of the run for `p`.
    pub fn around(p: Prime, share: f64) -> Self {
        let all = Bounds::of(p).all().len();
        let holds = |shown_range: &Self| {
            shown_range.share() >= share && all / shown_range.parts >= FEWEST_DISCRIMINANTS
        };
        Self::from_widest()
            .take_while(holds)
            .last()
            .unwrap_or(Self::WHOLE)
    }

    /// The range that is shown of a run at `progress`.
    pub fn of(progress: &Progress) -> Self {
        Self::around(progress.p, progress.share())
    }

    /// The next wider range, which is shown when this one is full.
    pub fn wider(self) -> Self {
        Self::from_widest()
            .take_while(|&shown_range| shown_range < self)
            .last()
            .unwrap_or(Self::WHOLE)
    }

    fn from_widest() -> impl Iterator<Item = Self> {
        (0..18).flat_map(|exponent| {
            [1, 2, 5].map(|digit| Self {
                parts: digit * 10u64.pow(exponent),
            })
        })
    }

    pub fn share(self) -> f64 {
        1.0 / self.parts as f64
    }

    /// The share in percent, which is a round number.
    pub fn percent(self) -> f64 {
        100.0 / self.parts as f64
    }

    /// How many of the discriminants of `p` it holds.
    pub fn discriminants(self, p: Prime) -> u64 {
        Bounds::of(p).all().len().div_ceil(self.parts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_grows_in_round_steps_and_is_whole_for_a_small_prime() {
        let p = "10^24+7".parse().unwrap();
        let percent = |share| ShownRange::around(p, share).percent().to_string();
        assert_eq!(
            [0.0003, 0.0011, 0.02, 0.021, 0.5, 0.51].map(percent),
            ["0.05", "0.2", "2", "5", "50", "100"]
        );
        // This prime has 1.15·10^12 discriminants.
        assert_eq!(percent(0.0), "0.0000005");
        assert_eq!(ShownRange::around(p, 0.02).wider().percent(), 5.0);
        assert_eq!(ShownRange::WHOLE.wider(), ShownRange::WHOLE);
        assert_eq!(
            ShownRange::around("10007".parse().unwrap(), 0.01),
            ShownRange::WHOLE
        );
    }
}
