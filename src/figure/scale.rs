//! The map from the coordinates of a drawing to those of a page or a terminal.

use kurbo::{Point, Rect, Size, Vec2};

use super::{Drawing, Proportions};

/// What a back end measures in.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Unit {
    /// The points of a page, with y pointing up.
    Point,
    /// The cells of a terminal, with y pointing down and whole coordinates at their middles.
    Cell,
}

/// A cell is about this many times as tall as it is wide.
pub(crate) const CELL_SHAPE: f64 = 2.0;

/// Dots and the heads of arrows reach past their places by this many points.
pub(crate) const PAGE_MARGIN: f64 = 3.5;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    /// The back end's units for each unit of the drawing.
    pub factors: Vec2,
    /// One point, in the drawing and for the back end. In cells, the second is whole.
    anchor: Point,
    origin: Point,
}

/// A scale, and the area that a drawing and its labels take at it.
pub(crate) struct Fitted {
    pub scale: Scale,
    pub area: Rect,
}

impl Scale {
    /// The scale with these `factors` that takes the point `from` of a drawing `to` a place.
    pub fn through(from: Point, to: Point, factors: Vec2) -> Self {
        let origin = to.round();
        let rest = to - origin;
        Self {
            factors,
            anchor: from - Vec2::new(rest.x / factors.x, rest.y / factors.y),
            origin,
        }
    }

    /// The largest scale at which `drawing` fits in `room`. `label_area` is given the index of a
    /// label and the place of its point.
    pub fn largest(
        drawing: &Drawing,
        unit: Unit,
        room: Size,
        label_area: impl Fn(usize, Point) -> Rect,
    ) -> Option<Fitted> {
        let bounds = drawing.bounds(|_| true)?;
        // A drawing that is allowed less than the least is not worth showing.
        let (mut allowed, margin, least) = match unit {
            Unit::Point => (room, PAGE_MARGIN, 20.0),
            Unit::Cell => (room - Size::new(1.0, 1.0), 0.5, 1.0),
        };

        // The marks start with all of the room, and give up whatever the labels overhang.
        while allowed.min_side() >= least {
            let scale = Self {
                factors: factors(bounds.size(), allowed, drawing.proportions, unit),
                anchor: Point::new(bounds.x0, bounds.y1),
                origin: Point::ZERO,
            };
            let place = |point| match unit {
                Unit::Point => scale.point(point),
                Unit::Cell => scale.cell(point),
            };
            let marks = Rect::from_points(Point::ZERO, place(Point::new(bounds.x1, bounds.y0)));
            let mut area = marks.inflate(margin, margin);
            for (index, label) in drawing.labels.iter().enumerate() {
                area = area.union(label_area(index, place(label.at)));
            }
            let excess = area.size() - room;
            if excess.max_side() <= 0.0 {
                return Some(Fitted { scale, area });
            }
            if excess.width > 0.0 {
                allowed.width = marks.width() - excess.width.max(1.0);
            }
            if excess.height > 0.0 {
                allowed.height = marks.height() - excess.height.max(1.0);
            }
        }
        None
    }

    pub fn moved(self, by: Vec2) -> Self {
        Self {
            origin: self.origin + by,
            ..self
        }
    }

    pub fn point(self, point: Point) -> Point {
        self.origin + self.offset(point)
    }

    /// The nearest whole place. The origin is added after rounding, so that moving it cannot change
    /// which way a half goes.
    pub fn cell(self, point: Point) -> Point {
        self.origin + self.offset(point).round()
    }

    fn offset(self, point: Point) -> Vec2 {
        let offset = point - self.anchor;
        Vec2::new(offset.x * self.factors.x, offset.y * self.factors.y)
    }
}

/// The largest factors that keep `extent` within `allowed`.
fn factors(extent: Size, allowed: Size, proportions: Proportions, unit: Unit) -> Vec2 {
    let shape = if unit == Unit::Cell { CELL_SHAPE } else { 1.0 };
    // An axis along which nothing varies sets no limit.
    let most_across = allowed.width / extent.width.max(1e-9);
    let most_up = allowed.height / extent.height.max(1e-9);
    let largest = proportions.largest_factors(Vec2::new(most_across, most_up * shape));
    let across = largest.x;
    let up = largest.y / shape;
    match unit {
        Unit::Point => Vec2::new(across, up),
        // Things that stand at whole x must be evenly spaced.
        Unit::Cell if across >= 2.0 => Vec2::new(across.floor(), -up),
        Unit::Cell => Vec2::new(across, -up),
    }
}
