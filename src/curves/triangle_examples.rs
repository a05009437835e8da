//! The triangles that the talk shows for one prime.

use super::triangle::Triangle;
use crate::{
    arith::Prime,
    method::{Bounds, Discriminant, Span, Step},
};

/// With no more discriminants than this, every triangle is kept.
const MOST_DISCRIMINANTS: u64 = 2000;
/// Otherwise one is kept from each of this many equal parts of the range.
const SAMPLE_SIZE: u64 = 60;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TriangleExamples {
    /// All the triangles or a sample, by increasing base. One with two short sides stands on the
    /// longer of them, where it is a pairing.
    pub gallery: Vec<Triangle>,
    /// Whether `gallery` has them all.
    pub is_whole: bool,
    /// The one that is shown first: a pairing if there is any.
    pub leading: Triangle,
    /// All those on one side, which has just two if that can be.
    pub on_one_side: Vec<Triangle>,
}

impl TriangleExamples {
    /// The examples for `p`. There are none for 2 and 3.
    pub fn of(p: Prime) -> Option<Self> {
        let all = Bounds::of(p).all();
        let is_whole = all.len() <= MOST_DISCRIMINANTS;
        let mut gallery: Vec<Triangle> = if is_whole {
            last_counted_in(p, all).collect()
        } else {
            sample(p)
        };
        gallery.sort_by_key(|triangle| (triangle.base, triangle.x));
        gallery.dedup();

        let first_pairing = gallery.iter().find(|triangle| triangle.is_pairing());
        let leading = *first_pairing.or(gallery.last())?;
        let step_of = |triangle: &Triangle| Step::new(p, Discriminant::at_least(triangle.base));
        let side = gallery
            .iter()
            .map(step_of)
            .min_by_key(|step| (step.roots() != 2, step.d.abs().abs_diff(leading.base)))?;
        Some(Self {
            on_one_side: Triangle::all_of(p, &side),
            gallery,
            is_whole,
            leading,
        })
    }

    /// Those of the gallery that have two short sides.
    pub fn pairings(&self) -> Vec<Triangle> {
        let all = self.gallery.iter().copied();
        all.filter(|triangle| triangle.is_pairing()).collect()
    }

    /// One with a single short side, which is well short and yet makes no needle of it.
    pub fn with_one_short_side(&self) -> Option<Triangle> {
        let middle = Bounds::of(self.leading.p).bound / 2;
        let others = self
            .gallery
            .iter()
            .filter(|triangle| !triangle.is_pairing());
        others
            .min_by_key(|triangle| triangle.base.abs_diff(middle))
            .copied()
    }
}

/// Each triangle that the discriminants of `span` are the last to count, with the latest first.
fn last_counted_in(p: Prime, span: Span) -> impl Iterator<Item = Triangle> {
    Triangle::on_sides(p, span)
        .filter(|triangle| triangle.is_pairing() || triangle.other_short_side().is_none())
}

/// Triangles from all over the range, with a pairing among them if there is any.
fn sample(p: Prime) -> Vec<Triangle> {
    let bounds = Bounds::of(p);
    let end_of = |part: u64| bounds.last() * part / SAMPLE_SIZE;
    let mut sample = Vec::new();
    for part in 1..=SAMPLE_SIZE {
        let span = Span {
            after: end_of(part - 1),
            last: end_of(part),
        };
        sample.extend(last_counted_in(p, span).next());
    }
    sample.extend(last_counted_in(p, bounds.zone()).find(|triangle| triangle.is_pairing()));
    sample
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reference;

    #[test]
    fn a_whole_gallery_has_s_minus_t_triangles_of_which_t_are_pairings() {
        for row in reference::rows("class-numbers").filter(|row| row.prime().is_covered()) {
            let examples = TriangleExamples::of(row.prime()).unwrap();
            let [count, pairings] =
                [examples.gallery.len(), examples.pairings().len()].map(|count| count as u64);
            let [s, t] = ["s", "t"].map(|column| row.number(column));
            if examples.is_whole {
                assert_eq!([count, pairings], [s - t, t], "p = {}", row.prime());
            } else {
                assert!(0 < pairings && 4 * pairings < count, "p = {}", row.prime());
            }
        }
    }
}
