//! A proof of h and the class group, from a divisor of h and an upper bound. Read `docs/proof.md`
//! beside it.
//!
//! `certificate` and `bound` are the proof, and use integers only. `search` guesses freely, as
//! nothing that it finds is believed until `certificate` has verified it.
//!
//! Time: about p^(1/5) compositions, heuristically. Memory: a few megabytes at the limit.

mod bound;
mod certificate;
mod search;
mod splitting;
mod sylow;

pub use self::certificate::ClassGroup;
pub(crate) use self::certificate::Structure;
use self::{bound::Resolution, search::Search, splitting::Splitting};
use crate::arith::{Prime, forms::field_discriminant};

/// Each new attempt doubles X this many times.
const DOUBLINGS_PER_ATTEMPT: u32 = 2;
const ATTEMPTS: u32 = 3;

/// The class group, unless the upper bound stays too weak however far it is widened.
pub(crate) fn prove(p: Prime) -> Option<ClassGroup> {
    // X ≈ |d|^0.22 makes the symbols cost about as much as the search, and leaves U well below 3h.
    let bits = (field_discriminant(p).unsigned_abs().ilog2() * 2 / 9).max(7);
    prove_with(
        p,
        (0..ATTEMPTS).map(|attempt| 1 << (bits + attempt * DOUBLINGS_PER_ATTEMPT)),
    )
}

/// Tries each of `limits` as X, keeping the subgroup from one attempt to the next.
fn prove_with(p: Prime, limits: impl IntoIterator<Item = u64>) -> Option<ClassGroup> {
    let mut search = Search::new(p);
    for limit in limits {
        let splitting = Splitting::up_to(field_discriminant(p), limit);
        let estimate = splitting.estimate();
        // The coarse bound is quick, but of use only if it is likely to be below 3h.
        if let Some(bound) = bound::upper_bound(&splitting, Resolution::Coarse)
            && (bound as f64) < 2.9 * estimate.h
            && let Some(group) = search.find_group(estimate, bound)
        {
            return Some(group);
        }
        if let Some(bound) = bound::upper_bound(&splitting, Resolution::Fine)
            && let Some(group) = search.find_group(estimate, bound)
        {
            return Some(group);
        }
    }
    None
}

/// The class group when Algorithm 3 has counted its order, which then serves as the upper bound.
pub(crate) fn from_count(p: Prime, h: u64) -> Option<ClassGroup> {
    Search::new(p)
        .find_group(
            splitting::Estimate {
                h: h as f64,
                relative_error: 0.0,
            },
            h,
        )
        .filter(|group| group.h() == h)
}

#[cfg(test)]
mod tests;
