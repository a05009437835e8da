//! Lines made ready for the page: without points that nobody could see, and stopping short of
//! labels.

use kurbo::{Line, ParamCurveNearest, Point};

/// A point that is nearer than this to the line past it is left out. It is a quarter of a line's
/// width.
const TOLERANCE: f64 = 0.2;
/// A line is searched for obstacles in steps of this length.
const STEP: f64 = 0.25;

fn distance(point: Point, from: Point, to: Point) -> f64 {
    Line::new(from, to).nearest(point, 1e-6).distance_sq.sqrt()
}

/// The same line without the points that nobody could see, by the method of Douglas and Peucker.
pub(super) fn simplified(points: &[Point]) -> Vec<Point> {
    let [first, between @ .., last] = points else {
        return points.to_vec();
    };
    let distances = between.iter().map(|&point| distance(point, *first, *last));
    match (1..).zip(distances).max_by(|(_, a), (_, b)| a.total_cmp(b)) {
        Some((index, furthest)) if furthest > TOLERANCE => {
            let mut kept = simplified(&points[..=index]);
            kept.extend(&simplified(&points[index..])[1..]);
            kept
        }
        _ => vec![*first, *last],
    }
}

/// The same line, with a point at every small step.
pub(super) fn traced(points: &[Point]) -> Vec<Point> {
    let mut traced = Vec::from_iter(points.first().copied());
    for pair in points.windows(2) {
        let steps = (pair[0].distance(pair[1]) / STEP).ceil() as u32;
        traced.extend(
            (1..=steps).map(|step| pair[0].lerp(pair[1], f64::from(step) / f64::from(steps))),
        );
    }
    traced
}

/// The pieces of a line that are not hidden.
pub(super) fn visible_pieces(
    points: &[Point],
    is_hidden: impl Fn(Point) -> bool,
) -> Vec<Vec<Point>> {
    let traced = traced(points);
    if !traced.iter().any(|&point| is_hidden(point)) {
        return vec![simplified(points)];
    }
    traced
        .split(|&point| is_hidden(point))
        .filter(|piece| piece.len() > 1)
        .map(simplified)
        .collect()
}
