//! What the sieve learns about one N, packed so that every mark is one addition.

/// Three counters. Within the limit on p none can overflow into the next.
///
/// | bits | sum over the sieving primes q that divide N |
/// |---|---|
/// | 0–5 | the bit length of q, once for each power of a good q |
/// | 6–9 | 1 for each good q, and the extra generators of the genus type |
/// | 10–15 | 1 for each other q, and for a genus type that cannot split |
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Cell(u16);

impl Cell {
    pub const RULED_OUT: Self = Self(1 << 10);

    pub fn generators(count: u32) -> Self {
        Self((count as u16) << 6)
    }

    /// The mark on multiples of q², q³ and so on, for a good prime q.
    pub fn further_power(q: u64) -> Self {
        Self(q.ilog2() as u16 + 1)
    }

    pub fn good_prime(q: u64) -> Self {
        Self(Self::generators(1).0 + Self::further_power(q).0)
    }

    #[inline(always)]
    pub fn add(&mut self, mark: Self) {
        self.0 = self.0.wrapping_add(mark.0);
    }

    #[inline(always)]
    pub fn survives(self) -> bool {
        self.0 < Self::RULED_OUT.0
    }

    /// μ of a surviving `n`.
    ///
    /// Let m be the odd part of n and L the sum of bit lengths. If the sieve saw all of m, then
    /// 2^L ≥ m. If not, what it saw is below √m, and as an odd prime's bit length is under 1.3 times
    /// its logarithm, 2^L < m. So this comparison is exact.
    #[inline(always)]
    pub fn mu(self, n: u64) -> u32 {
        let has_unseen_prime = 1 << (self.0 & 63) < n >> n.trailing_zeros();
        u32::from(self.0 >> 6 & 15) + u32::from(has_unseen_prime)
    }
}
