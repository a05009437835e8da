//! A drawing at its size on the page, as the few things that a back end draws.

use kurbo::{Point, Rect, Size, Vec2};

use super::{
    Row,
    clearance::{self, Obstacles, dot_radius},
    frame::Frame,
    labels::{self, DIGIT_HEIGHT, Label},
    paths,
    row::Stack,
};
use crate::{
    figure::{
        Align, Anchor, Appears, Arc, Direction, Drawing, Mark, Scale, Shape, Symbol, text::Tone,
    },
    talk::export::text::TypeSize,
};

/// The length of a tick, in points. It keeps clear of a label in the usual type.
const TICK: f64 = 2.0;

/// A drawing in points of the page, with y pointing up. Its lists are drawn in this order.
pub(in crate::talk) struct PlacedDrawing {
    pub description: &'static str,
    pub size: Size,
    pub type_size: TypeSize,
    /// The lines and regions, with the regions first.
    pub strokes: Vec<Stroke>,
    pub dots: Vec<Dot>,
    pub bubbles: Vec<Bubble>,
    pub rows: Vec<PlacedRow>,
    /// Whether no label touches another, a line or a dot, and the dots can be told apart.
    pub is_clear: bool,
    /// How many of the labels that may go on any side found none.
    pub labels_left_out: usize,
}

pub(in crate::talk) struct Stroke {
    pub path: Path,
    pub has_head: bool,
    pub weight: Weight,
    pub tone: Tone,
    pub appears: Appears,
}

/// How wide a line is. The short sides of a triangle are the widest, so that they are told from the
/// others without their colour.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::talk) enum Weight {
    Thin,
    Full,
    Heavy,
}

impl Weight {
    fn of(mark: &Mark) -> Self {
        match (&mark.shape, mark.tone) {
            (Shape::Edge { .. }, Tone::Root) => Self::Heavy,
            (_, Tone::Root | Tone::Repeat) => Self::Full,
            _ => Self::Thin,
        }
    }
}

pub(in crate::talk) enum Path {
    Line(Vec<Point>),
    /// Shaded, with no outline.
    Region(Vec<Point>),
    Arc(Arc),
}

#[derive(Clone, Copy)]
pub(in crate::talk) struct Dot {
    pub centre: Point,
    pub symbol: Symbol,
    pub tone: Tone,
    pub appears: Appears,
}

/// A symbol with a label inside. It covers the lines under it.
pub(in crate::talk) struct Bubble {
    pub centre: Point,
    pub symbol: Symbol,
    /// The radius, which for a diamond reaches to a corner.
    pub radius: f64,
    /// The label, which stands on `baseline`.
    pub row: Row,
    pub baseline: f64,
}

pub(in crate::talk) struct PlacedRow {
    pub row: Row,
    /// The point of its baseline that `align` names.
    pub at: Point,
    pub align: Align,
}

impl PlacedDrawing {
    /// `drawing` with `factor` points for each of its units, and its origin at that of the page.
    /// It must have no heading, no caption and no label that may go on any side.
    pub fn at_scale(drawing: &Drawing, type_size: TypeSize, factor: f64) -> Self {
        let frame = Frame {
            scales: vec![Scale::through(
                Point::ZERO,
                Point::ZERO,
                Vec2::splat(factor),
            )],
            size: Size::ZERO,
            body: Rect::ZERO,
        };
        Self::new(drawing, type_size, &frame)
    }

    pub(super) fn new(drawing: &Drawing, type_size: TypeSize, frame: &Frame) -> Self {
        let Frame { size, body, .. } = *frame;
        let mut placed = Self {
            description: drawing.description,
            size,
            type_size,
            strokes: Vec::new(),
            dots: Vec::new(),
            bubbles: Vec::new(),
            rows: Vec::new(),
            is_clear: false,
            labels_left_out: 0,
        };
        let middle = size.width / 2.0;
        let heading = Stack::new(&drawing.heading, type_size);
        placed.add_stack(heading, Point::new(middle, size.height), Align::Centre);

        let (free, fixed): (Vec<_>, Vec<_>) = labels::measure(drawing, type_size)
            .into_iter()
            .partition(|label| label.anchor == Anchor::Beside);
        let mut obstacles = Obstacles::default();
        for label in fixed {
            let at = frame.scale(label.panel).point(label.at);
            placed.add_label(label, at, &mut obstacles);
        }
        for mark in &drawing.marks {
            placed.add_mark(mark, frame.scale(mark.panel), &obstacles);
        }
        placed
            .strokes
            .sort_by_key(|stroke| !matches!(stroke.path, Path::Region(_)));
        placed.add_marks_to(&mut obstacles);
        placed.is_clear = obstacles.are_apart();
        // The latest points of a run are the most crowded, so they choose first.
        for label in free.into_iter().rev() {
            let at = frame.scale(label.panel).point(label.at);
            if let Some(area) = obstacles.place_beside(at, label.stack.size, body) {
                placed.add_stack(
                    label.stack,
                    Point::new(area.center().x, area.y1),
                    Align::Centre,
                );
            } else {
                placed.labels_left_out += 1;
            }
        }

        let caption = Stack::new(&drawing.caption, type_size);
        let top = Point::new(middle, caption.size.height);
        placed.add_stack(caption, top, Align::Centre);
        placed
    }

    fn add_marks_to(&self, obstacles: &mut Obstacles) {
        for Stroke { path, .. } in &self.strokes {
            match path {
                Path::Line(points) => obstacles.lines.push(paths::traced(points)),
                Path::Arc(_) => obstacles.arcs.push(paths::traced(&path.points())),
                Path::Region(_) => {}
            }
        }
        for &Dot { centre, symbol, .. } in &self.dots {
            obstacles.dots.push(clearance::Round {
                centre,
                radius: dot_radius(symbol),
                symbol,
            });
        }
    }

    /// Adds the rows of `stack`. `top` is the point of its upper edge that `align` names.
    fn add_stack(&mut self, stack: Stack, top: Point, align: Align) {
        for (row, baseline) in stack.rows.into_iter().zip(stack.baselines) {
            if !row.is_empty() {
                self.rows.push(PlacedRow {
                    row,
                    at: Point::new(top.x, top.y - baseline),
                    align,
                });
            }
        }
    }

    fn add_label(&mut self, label: Label, at: Point, obstacles: &mut Obstacles) {
        let area = label.area(at);
        if let Anchor::Inside(symbol) = label.anchor {
            obstacles.bubbles.push(clearance::Round {
                centre: at,
                radius: label.distance,
                symbol,
            });
            for row in label.stack.rows {
                let baseline = at.y - DIGIT_HEIGHT * row.size.em() / 2.0;
                self.bubbles.push(Bubble {
                    centre: at,
                    symbol,
                    radius: label.distance,
                    row,
                    baseline,
                });
            }
            return;
        }
        obstacles.labels.push(clearance::LabelArea {
            area,
            cuts_lines: label.anchor == Anchor::Centre,
        });
        let (x, align) = match label.anchor {
            Anchor::Left => (area.x1, Align::Right),
            Anchor::Right => (area.x0, Align::Left),
            _ => (at.x, Align::Centre),
        };
        self.add_stack(label.stack, Point::new(x, area.y1), align);
    }

    fn add_mark(&mut self, mark: &Mark, scale: Scale, obstacles: &Obstacles) {
        let Mark {
            ref shape,
            tone,
            appears,
            ..
        } = *mark;
        let points: Vec<Point> = shape
            .points()
            .into_iter()
            .map(|point| scale.point(point))
            .collect();
        let mut add = |path: Path, has_head: bool| {
            self.strokes.push(Stroke {
                path,
                has_head,
                weight: Weight::of(mark),
                tone,
                appears,
            })
        };
        match *shape {
            Shape::Dot(_, symbol) => self.dots.push(Dot {
                centre: points[0],
                symbol,
                tone,
                appears,
            }),
            Shape::Tick(_, direction) => {
                let reach = match direction {
                    Direction::Down => Vec2::new(0.0, -TICK),
                    Direction::Left => Vec2::new(-TICK, 0.0),
                };
                add(Path::Line(vec![points[0], points[0] + reach]), false);
            }
            Shape::Line(_) | Shape::Region(_) if points.len() < 2 => {}
            Shape::Region(_) => add(Path::Region(paths::simplified(&points)), false),
            Shape::Line(_) | Shape::Edge { .. } => {
                for piece in paths::visible_pieces(&points, |point| obstacles.cuts_line(point)) {
                    add(Path::Line(piece), false);
                }
            }
            Shape::Arrow { .. } => {
                if let Some(piece) =
                    paths::visible_pieces(&points, |point| obstacles.stops_arrow(point)).pop()
                {
                    add(Path::Line(piece), true);
                }
            }
            Shape::Arc { mut arc, has_head } => {
                arc.centre = scale.point(arc.centre);
                arc.radii = Vec2::new(arc.radii.x * scale.factors.x, arc.radii.y * scale.factors.y);
                let is_clear = |&angle: &f64| !obstacles.stops_arrow(arc.at(angle));
                if has_head
                    && let [from, .., to] =
                        Vec::from_iter(arc.angles(ARC_STEPS).filter(is_clear))[..]
                {
                    arc = arc.between(from, to);
                }
                add(Path::Arc(arc), has_head);
            }
        }
    }
}

/// An arc is searched for obstacles in this many steps.
const ARC_STEPS: u32 = 360;

impl Path {
    /// The points that it passes through. An arc has many.
    pub fn points(&self) -> Vec<Point> {
        match self {
            Self::Line(points) | Self::Region(points) => points.clone(),
            Self::Arc(arc) => arc.points(ARC_STEPS),
        }
    }
}
