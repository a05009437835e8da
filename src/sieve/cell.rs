//! A cell: what the sieve learns about one N, packed so that every mark is one addition.

/// Whether an odd prime q may divide a split discriminant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PrimeKind {
    /// (−p/q) = +1, so it may.
    Good,
    Bad,
}

/// Three counters in one word. Within the limit on p none can overflow into the next.
///
/// | bits | sum over the sieving primes q that divide N |
/// |---|---|
/// | 0–5 | the bit length of q, once for each power of q |
/// | 6–9 | 1 for each good q, and the extra generators of the genus type |
/// | 10–15 | 1 for each power of a bad q, and 2 for a genus type that cannot split |
///
/// The higher powers of bad primes matter only to `Test::ODD_BAD_COUNT` and `Test::fully_seen`,
/// and a count that does not use those may leave them out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Cell(u16);

/// A question that can be put to many cells at once: whether `cell & field > above`.
#[derive(Clone, Copy)]
pub(super) struct Test {
    pub field: u16,
    pub above: u16,
}

impl Test {
    /// Asks whether a bad prime or the genus type keeps N from being split.
    pub const RULED_OUT: Self = Self {
        field: !(Cell::BAD - 1),
        above: 0,
    };

    /// Asks whether (−p/m) = −1, for a fully seen N with odd part m.
    pub const ODD_BAD_COUNT: Self = Self {
        field: Cell::BAD,
        above: 0,
    };

    /// Asks whether the sieve saw every odd prime of an N of at most `bits` bits.
    ///
    /// A yes is certain, and nearly all such N get it. An unseen prime leaves under half the bits,
    /// so by the bound in `Cell::mu`, L < 0.65·`bits`.
    pub fn fully_seen(bits: u32) -> Self {
        Self {
            field: 63,
            above: (2 * bits / 3) as u16,
        }
    }
}

impl Cell {
    const BAD: u16 = 1 << 10;
    pub const CANNOT_SPLIT: Self = Self(2 * Self::BAD);

    pub fn generators(count: u32) -> Self {
        Self((count as u16) << 6)
    }

    /// The mark on multiples of the prime q.
    pub fn prime(q: u64, kind: PrimeKind) -> Self {
        let generators = if kind == PrimeKind::Good { 1 } else { 0 };
        Self(Self::further_power(q, kind).0 + Self::generators(generators).0)
    }

    /// The mark on multiples of q², q³ and so on.
    pub fn further_power(q: u64, kind: PrimeKind) -> Self {
        Self(
            q.ilog2() as u16
                + 1
                + if kind == PrimeKind::Good {
                    0
                } else {
                    Self::BAD
                },
        )
    }

    #[inline(always)]
    pub fn add(&mut self, mark: Self) {
        self.0 = self.0.wrapping_add(mark.0);
    }

    #[inline(always)]
    pub fn survives(self) -> bool {
        self.0 < Self::BAD
    }

    #[inline(always)]
    pub fn bits(self) -> u16 {
        self.0
    }

    /// μ of a surviving `n`.
    ///
    /// Let m be the odd part of n and L the sum of bit lengths. If the sieve saw all of m, then
    /// 2^L ≥ m. If not, what it saw is below √m, and as an odd prime's bit length is under 1.3
    /// times its logarithm, 2^L < m. So this comparison is exact.
    #[inline(always)]
    pub fn mu(self, n: u64) -> u32 {
        let has_unseen_prime = 1 << (self.0 & 63) < n >> n.trailing_zeros();
        u32::from(self.0 >> 6 & 15) + u32::from(has_unseen_prime)
    }
}
