//! The triangle of a supersingular j: acute, of area √p, and with squared sides that are 0 or 3
//! (mod 4). Algorithm 3 counts the short sides of these triangles.
//!
//! A triangle here stands on a short side √N, with its tip x/√N along. Its height is 2√(p/N), so by
//! Pythagoras its left side √M has x² + 4p = N·M.

use super::picture::{self, Point};
use crate::{
    arith::{Prime, symbols::legendre},
    method::{Discriminant, Pairing, Span, Step, pairing::cofactor},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Triangle {
    pub p: Prime,
    /// The same root in the picture, by which its j is looked up.
    pub point: Point,
    pub x: u64,
    /// The squares of the sides: N, M and N + M − 2x.
    pub base: u64,
    pub left: u128,
    pub right: u128,
}

impl Triangle {
    fn new(p: Prime, point: Point) -> Self {
        let base = point.d.abs();
        // The picture has x = 0 for j = 1728, which would give a right angle.
        let x = if base == 4 { 2 } else { point.x };
        let left = cofactor(p, base, x);
        Self {
            p,
            point,
            x,
            base,
            left,
            right: left + u128::from(base - 2 * x),
        }
    }

    /// The 2^(μ−1) triangles on the side of a split step, by increasing x. Any other has none.
    pub fn all_of(p: Prime, step: &Step) -> Vec<Self> {
        let points = picture::points(p, step).into_iter();
        points.map(|point| Self::new(p, point)).collect()
    }

    /// The one that `pairing` counts again, on the side of its D₂.
    pub fn of_pairing(p: Prime, pairing: Pairing) -> Self {
        Self::new(p, Point::of_pairing(pairing))
    }

    /// The triangles on the sides of `span`, with the latest first. A pairing is on two of them.
    pub fn on_sides(p: Prime, span: Span) -> impl Iterator<Item = Self> {
        span.discriminants()
            .rev()
            // Half of them are skipped, and need not be factored.
            .filter(move |d| legendre(d.get(), p) == -1)
            .flat_map(move |d| Self::all_of(p, &Step::new(p, d)).into_iter().rev())
    }

    /// Each triangle that the discriminants of `span` are the first to count, with the latest first.
    pub fn found_in(p: Prime, span: Span) -> impl Iterator<Item = Self> {
        Self::on_sides(p, span).filter(|triangle| !triangle.is_pairing())
    }

    /// The discriminant of the left side, if that is short too. The right side never is.
    pub fn other_short_side(self) -> Option<Discriminant> {
        Discriminant::if_within_bound(self.p, self.left)
    }

    /// The earlier discriminant that has counted it, if it is a pairing.
    pub fn counted_before(self) -> Option<Discriminant> {
        self.point.mirror
    }

    /// Whether it stands on the longer of two short sides, and so has been counted before.
    pub fn is_pairing(self) -> bool {
        self.counted_before().is_some()
    }

    /// Whether it is the one that `pairing` counts again, on either of its short sides.
    pub fn is_of(self, pairing: Pairing) -> bool {
        self.x == pairing.x && [pairing.d1, pairing.d2].contains(&self.point.d)
    }

    /// Whether the discriminants up to `position` count it on both of its short sides.
    pub fn is_counted_twice_by(self, position: u64) -> bool {
        self.other_short_side()
            .is_some_and(|other| other.abs().max(self.base) <= position)
    }

    /// The height of the equilateral triangle of area √p. One on a short side is taller.
    pub fn least_height(p: Prime) -> f64 {
        (3.0 * p.get() as f64).powf(0.25)
    }

    pub fn width(self) -> f64 {
        (self.base as f64).sqrt()
    }

    /// The share of the base that lies to the left of the tip.
    pub fn along(self) -> f64 {
        self.x as f64 / self.base as f64
    }

    pub fn height(self) -> f64 {
        2.0 * (self.p.get() as f64).sqrt() / self.width()
    }
}

#[cfg(test)]
mod tests {
    use std::ops::ControlFlow;

    use itertools::Itertools;

    use super::*;
    use crate::{
        arith::prime_at_most,
        curves::table::CurveTable,
        method::{Bounds, steps},
        reference,
    };

    #[test]
    fn each_j_has_the_triangle_of_the_reference() {
        for (p, rows) in &reference::rows("triangles").chunk_by(|row| row.prime()) {
            let expected: Vec<[u64; 4]> = rows
                .map(|row| ["a", "b", "c", "j"].map(|column| row.number(column)))
                .collect();
            let curve_table = CurveTable::of(p, |_| ControlFlow::Continue(())).unwrap();
            let mut found = Vec::new();
            for triangle in Triangle::found_in(p, Bounds::of(p).all()) {
                let [left, right] = [triangle.left, triangle.right].map(|side| side as u64);
                found.push([triangle.base, left, right, curve_table.j_at(triangle.point)]);
            }
            found.reverse();
            assert_eq!(found, expected, "p = {p}");
        }
    }

    #[test]
    fn t_triangles_have_two_short_sides() {
        for row in reference::rows("class-numbers").filter(|row| row.prime().get() < 100_000) {
            let all = Bounds::of(row.prime()).all();
            let twice = Triangle::found_in(row.prime(), all)
                .filter(|triangle| triangle.is_counted_twice_by(all.last));
            assert_eq!(twice.count() as u64, row.number("t"));
        }
    }

    /// By Heron's formula, squared sides a, b and c give 16·area² = 4ab − (a + b − c)².
    #[test]
    fn the_largest_triangles_are_acute_and_have_the_area_root_p() {
        let p = prime_at_most(1 << 81).unwrap();
        let last = Bounds::of(p).last();
        let ends = steps(p, ..400).chain(steps(p, last - 400..));
        let triangles: Vec<Triangle> = ends.flat_map(|step| Triangle::all_of(p, &step)).collect();
        assert!(triangles.len() > 40);
        for triangle in triangles {
            let (a, b, c) = (u128::from(triangle.base), triangle.left, triangle.right);
            assert_eq!(4 * a * b - (a + b - c).pow(2), 16 * p.get());
            assert!(a < b + c && b < a + c && c < a + b);
            assert!([a, b, c].iter().all(|side| matches!(side % 4, 0 | 3)));
        }
    }
}
