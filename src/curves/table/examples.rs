//! The examples of curves and roots that the talk shows for one prime.

use std::sync::Arc;

use super::{Curve, CurveTable};
use crate::{
    arith::Prime,
    curves::{
        picture::{self, Point},
        spine,
        triangle_examples::TriangleExamples,
    },
    method::steps,
};

/// More points than this would be one blot, so only every few x are kept.
const MOST_POINTS: u64 = 700;

/// The roots of this many discriminants are kept. That is all of them for p up to three million.
const LAST_STEPS: usize = 2000;

#[derive(Debug)]
pub(crate) struct CurveExamples {
    pub curve_table: Arc<CurveTable>,
    /// The first curve of the first of the fewest cycles, and the one after it.
    pub first: PlottedCurve,
    pub second: PlottedCurve,
    pub triangles: Option<TriangleExamples>,
    /// The last roots that add to s, and the earlier ones that they repeat, by increasing |D|.
    pub roots: Vec<Root>,
    pub s: u64,
    pub t: u64,
}

/// A curve with its points, but for the one at infinity. For a large p they are a sample.
#[derive(Debug)]
pub(crate) struct PlottedCurve {
    pub curve: Curve,
    pub points: Vec<(u64, u64)>,
    pub has_every_point: bool,
}

impl PlottedCurve {
    fn new(curve: Curve) -> Self {
        let stride = curve.equation.field.p().div_ceil(MOST_POINTS);
        Self {
            curve,
            points: curve.equation.points(stride),
            has_every_point: stride == 1,
        }
    }
}

/// One root j of one class polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Root {
    pub point: Point,
    pub j: u64,
}

impl CurveExamples {
    /// The prime whose curves the talk shows. That is `p` if its j can be listed.
    pub fn prime_for(p: Prime) -> Prime {
        if spine::is_offered_for(p) {
            p
        } else {
            Self::stand_in(p)
        }
    }

    /// A small prime with the same formula for h as `p`, and a pairing to show.
    pub fn stand_in(p: Prime) -> Prime {
        let small = match p.modulo(8) {
            3 => 107,
            7 => 71,
            _ => 113,
        };
        Prime::new(small).expect("these are prime")
    }

    pub fn new(curve_table: Arc<CurveTable>) -> Self {
        let cycle = curve_table.fewest_cycles().cycles[0];
        let [first, second] = [0, 1].map(|index| curve_table.curve(cycle.stop(index).form));
        let t = curve_table
            .entries
            .iter()
            .filter(|entry| entry.key.paired_d(curve_table.p).is_some())
            .count() as u64;
        Self {
            first: PlottedCurve::new(first),
            second: PlottedCurve::new(second),
            triangles: TriangleExamples::of(curve_table.p),
            roots: last_roots(&curve_table),
            s: curve_table.entries.len() as u64 + t,
            t,
            curve_table,
        }
    }

    /// The roots that an earlier polynomial had too.
    pub fn repeats(&self) -> impl Iterator<Item = &Root> {
        self.roots.iter().filter(|root| root.point.mirror.is_some())
    }
}

fn last_roots(curve_table: &CurveTable) -> Vec<Root> {
    let mut points = Vec::new();
    for step in steps(curve_table.p, ..).rev().take(LAST_STEPS) {
        for point in picture::points(curve_table.p, &step) {
            points.push(point);
            points.extend(point.mirror.map(|d| Point {
                d,
                x: point.x,
                mirror: None,
            }));
        }
    }
    points.sort_by_key(|point| (point.d, point.x));
    points.dedup();
    points
        .into_iter()
        .map(|point| Root {
            point,
            j: curve_table.j_at(point),
        })
        .collect()
}
