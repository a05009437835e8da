//! h and the class group, pinned between a divisor and an upper bound. Read `docs/proof.md` beside it.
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
use self::{bound::Grain, search::Search, splitting::Splitting};
use crate::arith::{Prime, forms::field_discriminant};

/// Each new attempt takes real symbols for this many more doublings of X.
const WIDENING: u32 = 2;
const ATTEMPTS: u32 = 3;

/// The class group, unless the upper bound stays too weak however far it is widened.
pub(crate) fn prove(p: Prime) -> Option<ClassGroup> {
    // X ≈ |d|^0.22 makes the symbols cost about as much as the search, and leaves U well below 3h.
    let bits = (field_discriminant(p).unsigned_abs().ilog2() * 2 / 9).max(7);
    prove_with(p, (0..ATTEMPTS).map(|attempt| 1 << (bits + attempt * WIDENING)))
}

/// Tries each of `limits` as X, keeping the subgroup from one attempt to the next.
fn prove_with(p: Prime, limits: impl IntoIterator<Item = u64>) -> Option<ClassGroup> {
    let mut search = Search::new(p);
    limits.into_iter().find_map(|limit| {
        let splitting = Splitting::up_to(field_discriminant(p), limit);
        let estimate = splitting.estimate();
        let coarse =
            bound::upper_bound(&splitting, Grain::Coarse).filter(|&bound| (bound as f64) < 2.9 * estimate.h);
        let quickly = coarse.and_then(|bound| search.close(estimate, bound));
        quickly.or_else(|| search.close(estimate, bound::upper_bound(&splitting, Grain::Fine)?))
    })
}

/// The class group when Algorithm 3 has counted its order, which then serves as the upper bound.
pub(crate) fn from_count(p: Prime, h: u64) -> Option<ClassGroup> {
    Search::new(p)
        .close(splitting::Estimate { h: h as f64, relative_error: 0.0 }, h)
        .filter(|group| group.h() == h)
}

#[cfg(test)]
mod tests;
