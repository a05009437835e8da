//! An upper bound U on h: "The upper bound" in `docs/proof.md`.
//!
//! h ≤ Σ ρ(a) over a ≤ A = ⌊√(|d|/3)⌋, where ρ(a) counts the b mod 2a with b² ≡ d (mod 4a). Each
//! step below can only raise that sum. Time: K²/2 products, for K = ⌊32·log₂ A⌋ ≤ 1302.

use std::sync::LazyLock;

use dashu_int::{UBig, ops::SquareRoot};

use super::splitting::Splitting;

const CELLS_PER_OCTAVE: usize = 32;

/// How finely logarithms are rounded. Coarse cells make the bound a fifth larger and 16 times as
/// quick.
#[derive(Clone, Copy, Debug)]
pub(super) enum Resolution {
    Fine,
    Coarse,
}

impl Resolution {
    /// How many fine cells make one cell of this resolution.
    fn width(self) -> usize {
        match self {
            Self::Fine => 1,
            Self::Coarse => 4,
        }
    }

    /// The cell of `n` at this resolution. It is exact, as rounding down twice is rounding down
    /// once.
    fn cell(self, n: u64) -> usize {
        cell(n) / self.width()
    }
}

/// Entry i is ⌊2^(63 + i/32)⌋, exactly: five integer square roots in a row give the floor of the
/// 32nd root.
static MANTISSAS: LazyLock<[u64; CELLS_PER_OCTAVE]> = LazyLock::new(|| {
    std::array::from_fn(|i| {
        let root = (0..5).fold(UBig::ONE << (63 * CELLS_PER_OCTAVE + i), |power, _| {
            power.sqrt()
        });
        u64::try_from(root).expect("2^(63 + i/32) is below 2^64")
    })
});

/// ⌊32·log₂ n⌋, exactly, for n ≥ 1.
pub(super) fn cell(n: u64) -> usize {
    // For i ≥ 1 the edge 2^(63 + i/32) is irrational, so an integer reaches it only by exceeding
    // its floor.
    let mantissa = n << n.leading_zeros();
    CELLS_PER_OCTAVE * n.ilog2() as usize + MANTISSAS[1..].partition_point(|&edge| edge < mantissa)
}

/// An upper bound on the number of primes in the cells up to `k`. They all lie below
/// x = 2^((k+1)/32).
pub(super) fn most_primes_up_to_cell(k: usize) -> u64 {
    let edge = k + 1;
    // The shift gives ⌊x⌋, so this is above x. It is a numerator, where too large is safe.
    let x = (MANTISSAS[edge % CELLS_PER_OCTAVE] >> (63 - edge / CELLS_PER_OCTAVE)) + 1;
    // In units of 1/(32·10^6), and with ln 2 > 0.693147, this is below ln x − 3/2. It is a
    // denominator, where too small is safe. If it is positive then x > e^(3/2), as the theorem
    // requires.
    match (693_147 * edge as u128).checked_sub(48_000_000) {
        // π(x) < x/(ln x − 3/2) (Rosser and Schoenfeld), and the quotient is rounded up.
        Some(denominator @ 1..) => (32_000_000 * u128::from(x))
            .div_ceil(denominator)
            .min(x.into()) as u64,
        _ => x,
    }
}

/// n_k for each cell up to `last`: the split primes up to X, and above X enough to stand for every
/// prime.
pub(super) fn primes_by_cell(
    splitting: &Splitting,
    resolution: Resolution,
    last: usize,
) -> Vec<u64> {
    let mut counts = vec![0; last + 1];
    for (&prime, &symbol) in splitting.primes.iter().zip(&splitting.symbols) {
        // Rounding the logarithm down makes the prime smaller, which only admits more products.
        if symbol == 1
            && let Some(count) = counts.get_mut(resolution.cell(prime))
        {
            *count += 1;
        }
    }
    // Each cell is filled until the cells so far hold at least as many primes as really exist in
    // them. So the i-th prime above X has a stand-in in its own cell or an earlier one, and that
    // stand-in is taken to split, which gives ρ its largest value.
    let mut placed = splitting.primes.len() as u64;
    for (k, count) in counts
        .iter_mut()
        .enumerate()
        .skip(resolution.cell(splitting.limit))
    {
        let added = most_primes_up_to_cell((k + 1) * resolution.width() - 1).saturating_sub(placed);
        *count += added;
        placed += added;
    }
    counts
}

/// U ≥ h. `None` if it does not fit in 64 bits, which no bound that could close the proof comes
/// near.
pub(super) fn upper_bound(splitting: &Splitting, resolution: Resolution) -> Option<u64> {
    // An integer a is at most √(|d|/3) exactly when it is at most this. And if a ≤ A, the cells of
    // its primes add up to an integer that is at most the unrounded cell of A, so at most K.
    let last = resolution.cell((splitting.d.unsigned_abs() / 3).isqrt() as u64);

    // For P = ∏((1 + z^k)/(1 − z^k))^(n_k), the series z·P′/P has 2k·n_k at each odd multiple of k.
    let mut weights = vec![0u64; last + 1];
    for (k, count) in primes_by_cell(splitting, resolution, last)
        .into_iter()
        .enumerate()
        .skip(1)
    {
        for multiple in (k..=last).step_by(2 * k) {
            weights[multiple] += 2 * k as u64 * count;
        }
    }
    // So k·c_k = Σ w_j·c_(k−j), and the division is exact. A weight is below 2^53, a coefficient
    // below 2^64, and there are under 2^11 terms, so the sum cannot overflow.
    weights.reverse();
    let mut coefficients = vec![1u64];
    for k in 1..=last {
        let terms = coefficients.iter().zip(&weights[last - k..]);
        let sum: u128 = terms.map(|(&c, &w)| u128::from(c) * u128::from(w)).sum();
        coefficients.push((sum / k as u128).try_into().ok()?);
    }

    // A ramified prime divides a at most once. Of the two there can be, p exceeds A, and 2 gives a
    // factor 1 + z^(its cell).
    let with_two = if splitting.d % 2 == 0 {
        (last + 1).saturating_sub(resolution.cell(2))
    } else {
        0
    };
    coefficients
        .iter()
        .chain(&coefficients[..with_two])
        .try_fold(0u64, |sum, &c| sum.checked_add(c))
}
