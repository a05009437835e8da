//! The picture, in which each root of a class polynomial is a point τ = (x + 2i√p)/N of the strip
//! 0 ≤ Re τ ≤ ½.

use super::ShownRange;
use crate::{
    arith::{Prime, forms::Form},
    method::{Discriminant, Outcome, Pairing, Step, Verdict, pairing},
};

/// Past this many discriminants the picture is drawn from a sample of about this many.
const SAMPLE_SIZE: u64 = 4000;

/// The picture's vertical axis is the depth 1/Im τ, in which the points are spread evenly.
/// It ends at the corner of the fundamental domain, 2/√3.
pub(crate) const BOTTOM: f64 = 1.154_700_538_379_251_5;

/// No mirror image of a pairing lies above this depth, √3/2.
pub(crate) const TOP_OF_MIRRORS: f64 = 1.0 / BOTTOM;

/// The depth of the points with |D| = `n`.
pub(crate) fn depth(p: Prime, n: u64) -> f64 {
    n as f64 / (2.0 * (p.get() as f64).sqrt())
}

/// The depth of the unit circle at Re τ = `re`.
pub(crate) fn circle_depth(re: f64) -> f64 {
    1.0 / (1.0 - re * re).sqrt()
}

/// A point τ of the upper half plane.
#[derive(Clone, Copy)]
pub(crate) struct Tau {
    pub re: f64,
    pub im: f64,
}

/// One root of H_D.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Point {
    pub d: Discriminant,
    pub x: u64,
    /// The D₁ whose point is the mirror image of this one, if this one is inside the unit circle.
    pub mirror: Option<Discriminant>,
}

impl Point {
    /// The root that a pairing counts again, as its D₂ gives it.
    pub fn of_pairing(Pairing { d1, d2, x }: Pairing) -> Self {
        Self {
            d: d2,
            x,
            mirror: Some(d1),
        }
    }

    /// The form (N, 2x, M), of discriminant −16p. It is reduced unless the point is a pairing.
    pub fn form(self, p: Prime) -> Form {
        let m = pairing::cofactor(p, self.d.abs(), self.x);
        Form {
            a: self.d.abs() as i64,
            b: 2 * self.x as i64,
            c: m as i128,
        }
    }

    /// τ = (x + 2i√p)/|D|.
    pub fn tau(self, p: Prime) -> Tau {
        Tau {
            re: self.x as f64 / self.d.abs() as f64,
            im: 1.0 / depth(p, self.d.abs()),
        }
    }
}

/// The points of every discriminant of a shown range, or of a sample of them, by increasing |D|.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Picture {
    pub points: Vec<Point>,
    /// One discriminant in this many is drawn.
    pub one_in: u64,
}

impl Picture {
    pub fn of(p: Prime, shown_range: ShownRange) -> Self {
        let total = shown_range.discriminants(p);
        let one_in = total.div_ceil(SAMPLE_SIZE).max(1);
        // A fixed stride would meet only some residue classes, so each pick is scattered within its
        // stretch.
        let scatter = |stretch: u64| (stretch.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 20) % one_in;
        let picks = (0..SAMPLE_SIZE).map(|stretch| stretch * one_in + scatter(stretch) + 1);
        let points = picks
            .filter(|&count| count <= total)
            .map(|count| Discriminant::at_least(Discriminant::position_after(count)))
            .flat_map(|d| points(p, &Step::new(p, d)))
            .collect();
        Self { points, one_in }
    }
}

/// The 2^(μ−1) points of a split step; none for any other.
pub(crate) fn points(p: Prime, step: &Step) -> Vec<Point> {
    if step.outcome != Outcome::Split {
        return Vec::new();
    }
    let point = |x, mirror| {
        Some(Point {
            d: step.d,
            x,
            mirror,
        })
    };
    pairing::solutions(p, step.d, &step.factors)
        .into_iter()
        .filter_map(|solution| match solution.verdict {
            Verdict::Pairs(d1) => point(solution.x, Some(d1)),
            Verdict::NotSmaller => point(solution.x, None),
            Verdict::NotADiscriminant => None,
        })
        // D = −4 has one root, j = 1728, but both x = 0 and x = 2.
        .filter(|point| (step.d.abs(), point.x) != (4, 2))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reference;

    #[test]
    fn there_are_s_points_of_which_t_mirror_an_earlier_one() {
        for row in reference::rows("class-numbers").filter(|row| row.prime().get() < 1_000_000) {
            let Picture { points, one_in } = Picture::of(row.prime(), ShownRange::WHOLE);
            let mirrored: Vec<Point> = points
                .iter()
                .filter_map(|point| {
                    Some(Point {
                        d: point.mirror?,
                        x: point.x,
                        mirror: None,
                    })
                })
                .collect();
            assert_eq!(
                (one_in, points.len() as u64, mirrored.len() as u64),
                (1, row.number("s"), row.number("t"))
            );
            assert!(
                mirrored.iter().all(|image| points.contains(image)),
                "p = {}",
                row.prime()
            );
        }
    }

    #[test]
    fn a_sample_holds_about_its_share_of_the_points() {
        for row in
            reference::rows("class-numbers").filter(|row| row.text("kind") == "paper's table")
        {
            let picture = Picture::of(row.prime(), ShownRange::WHOLE);
            let ratio =
                (picture.points.len() as u64 * picture.one_in) as f64 / row.number("s") as f64;
            assert!((0.7..1.3).contains(&ratio), "p = {}: {ratio}", row.prime());
        }
    }
}
