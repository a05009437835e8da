//! The test whether the parts of a drawing keep clear of one another, and the search for a free
//! place for a label.

use kurbo::{Point, Rect, Size, Vec2};

use crate::figure::Symbol;

/// The least space between two labels: side by side, and one above the other.
const BETWEEN_LABELS: Size = Size::new(4.0, 1.0);
/// The least space between a label and a line or a dot.
const CLEARANCE: f64 = 1.5;
/// Two symbols with labels inside leave this much to be seen of a line between them.
const BETWEEN_BUBBLES: f64 = 3.0;
/// A line stops this far from a label that stands on it.
const AROUND_CUT: f64 = 4.0;
/// Dots cannot be told apart if more than one in this many touches another, unless it is just one
/// pair.
const TOUCHING_DOTS: usize = 4;

/// Where a label is tried beside its dot, in this order.
const SIDES: [(f64, f64); 8] = [
    (1.0, 0.0),
    (-1.0, 0.0),
    (0.0, 1.0),
    (0.0, -1.0),
    (1.0, 1.0),
    (-1.0, 1.0),
    (1.0, -1.0),
    (-1.0, -1.0),
];

#[derive(Default)]
pub(super) struct Obstacles {
    pub labels: Vec<LabelArea>,
    pub bubbles: Vec<Round>,
    pub dots: Vec<Round>,
    /// The straight lines, each as a point at every small step. `arcs` has the arcs in the same
    /// way.
    pub lines: Vec<Vec<Point>>,
    pub arcs: Vec<Vec<Point>>,
}

pub(super) struct LabelArea {
    pub area: Rect,
    /// Whether lines make way for it.
    pub cuts_lines: bool,
}

/// A dot, or a symbol with a label inside.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Round {
    pub centre: Point,
    pub radius: f64,
    pub symbol: Symbol,
}

/// The radius of a dot, as in `assets/export/figures.tex`. For a diamond it reaches to a corner.
pub(in crate::talk) fn dot_radius(symbol: Symbol) -> f64 {
    match symbol {
        Symbol::Disc | Symbol::Circle => 2.4,
        Symbol::Diamond => 3.1,
        Symbol::Speck => 1.0,
    }
}

impl Round {
    /// The distance from its outline to `point`, which is negative inside.
    fn distance(self, point: Point) -> f64 {
        let offset = point - self.centre;
        match self.symbol {
            Symbol::Diamond => (offset.x.abs() + offset.y.abs() - self.radius) / 2f64.sqrt(),
            _ => offset.hypot() - self.radius,
        }
    }

    fn touches(self, area: Rect) -> bool {
        let nearest = Point::new(
            self.centre.x.clamp(area.x0, area.x1),
            self.centre.y.clamp(area.y0, area.y1),
        );
        self.distance(nearest) < CLEARANCE
    }

    fn gap(self, other: Self) -> f64 {
        self.centre.distance(other.centre) - self.radius - other.radius
    }
}

impl Obstacles {
    pub fn cuts_line(&self, point: Point) -> bool {
        self.labels.iter().any(|label| {
            label.cuts_lines && label.area.inflate(AROUND_CUT, AROUND_CUT).contains(point)
        })
    }

    pub fn stops_arrow(&self, point: Point) -> bool {
        self.cuts_line(point)
            || self
                .bubbles
                .iter()
                .any(|bubble| bubble.distance(point) < CLEARANCE / 2.0)
    }

    pub fn are_apart(&self) -> bool {
        let is_clear =
            |(index, label): (usize, &LabelArea)| self.is_free(label.area, &self.labels[..index]);
        self.labels.iter().enumerate().all(is_clear)
            && self.are_bubbles_apart()
            && self.are_dots_apart()
    }

    /// Whether a label in `area` would touch no mark and none of `labels`.
    fn is_free(&self, area: Rect, labels: &[LabelArea]) -> bool {
        let with_space = area.inflate(BETWEEN_LABELS.width, BETWEEN_LABELS.height);
        let with_clearance = area.inflate(CLEARANCE, CLEARANCE);
        !(labels.iter().any(|label| label.area.overlaps(with_space))
            || self
                .bubbles
                .iter()
                .chain(&self.dots)
                .any(|round| round.touches(area))
            || self
                .lines
                .iter()
                .chain(&self.arcs)
                .flatten()
                .any(|&point| with_clearance.contains(point)))
    }

    /// Whether the bubbles keep clear of one another and of lines. A straight line may pass under
    /// one only if it ends there, as it would seem to.
    fn are_bubbles_apart(&self) -> bool {
        self.bubbles.iter().enumerate().all(|(index, &bubble)| {
            let is_under = |point: &Point| bubble.distance(*point) < 0.0;
            let passes = |line: &Vec<Point>| {
                line.iter().any(is_under)
                    && !line.first().is_some_and(is_under)
                    && !line.last().is_some_and(is_under)
            };
            self.bubbles[..index]
                .iter()
                .all(|&other| bubble.gap(other) >= BETWEEN_BUBBLES)
                && !self.lines.iter().any(passes)
        })
    }

    /// Whether the dots can be told apart. Specks may cover one another, and a dot may replace an
    /// earlier one at the same point.
    fn are_dots_apart(&self) -> bool {
        let touches_another = |dot: &&Round| {
            dot.symbol != Symbol::Speck
                && self
                    .dots
                    .iter()
                    .any(|&other| other.centre != dot.centre && dot.gap(other) < 0.0)
        };
        self.dots.iter().filter(touches_another).count() <= (self.dots.len() / TOUCHING_DOTS).max(2)
    }

    /// Finds and takes a place in `bounds` for a label of the dot at `at`, where no other dot is as
    /// near.
    pub fn place_beside(&mut self, at: Point, size: Size, bounds: Rect) -> Option<Rect> {
        let reach = dot_radius(Symbol::Diamond) + 1.5 * CLEARANCE;
        let areas = SIDES.map(|(x, y)| {
            let away = Vec2::new(x, y).normalize() * reach;
            Rect::from_center_size(
                at + away + Vec2::new(x * size.width, y * size.height) / 2.0,
                size,
            )
        });
        let is_only_near = |area: Rect| {
            self.dots
                .iter()
                .all(|dot| dot.centre == at || !dot.touches(area.inflate(CLEARANCE, CLEARANCE)))
        };
        let is_good = |&area: &Rect| {
            bounds.contains_rect(area) && self.is_free(area, &self.labels) && is_only_near(area)
        };
        let area = areas.into_iter().find(is_good)?;
        self.labels.push(LabelArea {
            area,
            cuts_lines: false,
        });
        Some(area)
    }
}
