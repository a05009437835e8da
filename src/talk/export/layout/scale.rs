//! The map from the coordinates of a drawing to points of the page. In both, y points up.

use kurbo::{Point, Rect, Size, Vec2};

use super::{labels::Labels, row::Stack};
use crate::{
    figure::{self, Drawing, Proportions},
    talk::export::text::TypeSize,
};

/// Dots and the heads of arrows reach this far past their points.
const MARGIN: f64 = 3.5;
/// The gap between the drawing and its heading or caption, in ems.
const GAP: f64 = 0.6;
/// A drawing that has less room than this, in either direction, is not worth showing.
const LEAST_EXTENT: f64 = 20.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    /// Points for each unit of the drawing.
    pub factors: Vec2,
    /// Where the drawing's own origin lies.
    origin: Point,
    /// The part of `size` that the marks and their labels take.
    pub body: Rect,
    /// The size with the heading and the caption. Its lower left corner is the origin of the page's
    /// coordinates.
    pub size: Size,
}

impl Scale {
    /// The largest scale at which everything lies within `room`.
    pub fn fitting(drawing: &Drawing, type_size: TypeSize, room: Size) -> Option<Self> {
        let [heading, caption] =
            [&drawing.heading, &drawing.caption].map(|entries| Stack::new(entries, type_size));
        let with_gap = |stack: &Stack| {
            if stack.rows.is_empty() {
                0.0
            } else {
                stack.size.height + GAP * type_size.em()
            }
        };
        let above = with_gap(&heading);
        let below = with_gap(&caption);
        let text_width = heading.size.width.max(caption.size.width);
        if text_width > room.width {
            return None;
        }

        let room = Size::new(room.width, room.height - above - below);
        let (factors, used) = largest(drawing, &Labels::new(drawing, type_size), room)?;
        let size = Size::new(used.width().max(text_width), below + used.height() + above);
        let corner = Point::new((size.width - used.width()) / 2.0, below);
        let body = Rect::from_origin_size(corner, used.size());
        Some(Self {
            factors,
            origin: corner - used.origin().to_vec2(),
            body,
            size,
        })
    }

    pub fn point(&self, point: figure::Point) -> Point {
        self.origin + stretched(point, self.factors).to_vec2()
    }
}

fn stretched(point: figure::Point, factors: Vec2) -> Point {
    Point::new(point.x * factors.x, point.y * factors.y)
}

fn bounds(points: impl Iterator<Item = Point>) -> Option<Rect> {
    points
        .map(|point| Rect::from_points(point, point))
        .reduce(|a, b| a.union(b))
}

/// The largest factors that fit, and the area that the drawing then takes around its own origin.
fn largest(drawing: &Drawing, labels: &Labels, room: Size) -> Option<(Vec2, Rect)> {
    let extent = bounds(drawing.outline().map(|point| Point::new(point.x, point.y)))?.size();
    // The marks start with all of the room, and give up whatever the labels overhang.
    let mut allowed = room;
    while allowed.min_side() >= LEAST_EXTENT {
        let factors = factors(extent, allowed, drawing.proportions);
        let marks = bounds(drawing.outline().map(|point| stretched(point, factors)))?;
        let mut used = marks.inflate(MARGIN, MARGIN);
        for label in &labels.0 {
            used = used.union(label.area(stretched(label.at, factors)));
        }
        if used.width() <= room.width && used.height() <= room.height {
            return Some((factors, used));
        }
        if used.width() > room.width {
            allowed.width = marks.width() - (used.width() - room.width).max(1.0);
        }
        if used.height() > room.height {
            allowed.height = marks.height() - (used.height() - room.height).max(1.0);
        }
    }
    None
}

fn factors(extent: Size, allowed: Size, proportions: Proportions) -> Vec2 {
    let stretch = proportions.most_stretch();
    // An axis along which nothing varies sets no limit.
    let across = allowed.width / extent.width.max(1e-9);
    let up = allowed.height / extent.height.max(1e-9);
    Vec2::new(across.min(up * stretch), up.min(across * stretch))
}
