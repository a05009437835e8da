//! Drawings, which are points, lines, arcs and labels in coordinates of their own.

use std::f64::consts::{FRAC_PI_2, TAU};

use kurbo::{Point, Rect, Vec2};

use super::{Appears, Entry, text::Tone};

pub(crate) const fn point(x: f64, y: f64) -> Point {
    Point::new(x, y)
}

/// Part of an ellipse. Its angles are in radians, counterclockwise from the right.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Arc {
    pub centre: Point,
    pub radii: Vec2,
    pub from: f64,
    pub to: f64,
}

impl Arc {
    pub fn circle(centre: Point, radius: f64) -> Self {
        Self {
            centre,
            radii: Vec2::splat(radius),
            from: 0.0,
            to: TAU,
        }
    }

    /// The angle that lies `index` of `count` equal steps clockwise from the top.
    pub fn clockwise(index: u64, count: u64) -> f64 {
        FRAC_PI_2 - TAU * index as f64 / count as f64
    }

    pub fn between(self, from: f64, to: f64) -> Self {
        Self { from, to, ..self }
    }

    pub fn at(self, angle: f64) -> Point {
        self.centre + Vec2::new(self.radii.x * angle.cos(), self.radii.y * angle.sin())
    }

    /// The angles that cut it into equal `pieces`, with both ends.
    pub fn angles(self, pieces: u32) -> impl Iterator<Item = f64> {
        (0..=pieces).map(move |piece| {
            self.from + (self.to - self.from) * f64::from(piece) / f64::from(pieces)
        })
    }

    pub fn points(self, pieces: u32) -> Vec<Point> {
        self.angles(pieces).map(|angle| self.at(angle)).collect()
    }
}

/// Its y-axis points up. A back end fits it to its room, and keeps whole x evenly spaced.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Drawing {
    /// What it shows, for someone who cannot see it.
    pub description: &'static str,
    /// Whether it needs the fine lines of a page, so that a coarser back end must pass on to the
    /// next version.
    pub is_fine: bool,
    /// Whether it has so few words that a back end with sizes of type should try a large one.
    pub has_large_type: bool,
    pub proportions: Proportions,
    /// The marks, of which a later one covers an earlier one. Labels cover lines.
    pub marks: Vec<Mark>,
    pub labels: Vec<Label>,
    /// Centred lines above and below the drawing.
    pub heading: Vec<Entry>,
    pub caption: Vec<Entry>,
    /// The breaks between its panels. Only a page that is too narrow for the whole drawing heeds
    /// them, and it wraps the panels into rows as it does words.
    pub breaks: Vec<Break>,
}

/// Whether a panel begins a new row on a narrow page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Break {
    IfNeeded,
    Always,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Proportions {
    /// A circle stays a circle.
    Fixed,
    /// Either axis may be stretched up to twofold to fill the room.
    Loose,
    /// The axes have nothing to do with each other, as in a chart.
    Free,
}

impl Proportions {
    /// The largest factors across and up that it allows, if they may be at `most` these.
    pub fn largest_factors(self, most: Vec2) -> Vec2 {
        let stretch = match self {
            Self::Fixed => 1.0,
            Self::Loose => 2.0,
            Self::Free => f64::INFINITY,
        };
        Vec2::new(most.x.min(most.y * stretch), most.y.min(most.x * stretch))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Mark {
    pub shape: Shape,
    pub tone: Tone,
    pub appears: Appears,
    /// The index of its panel.
    pub panel: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Dot(Point, Symbol),
    /// Straight from each point to the next.
    Line(Vec<Point>),
    /// The side of a figure that is true to scale. A coarse back end may move the ends of a line to
    /// its grid, but not these.
    Edge {
        from: Point,
        to: Point,
    },
    /// A short stroke from an axis towards its label. It has the same length at every scale.
    Tick(Point, Direction),
    /// A lightly shaded polygon. Unless it is orange, it is only a help to the eye, which a back
    /// end may leave out.
    Region(Vec<Point>),
    /// An arrow, whose head stops short of a label at `to`.
    Arrow {
        from: Point,
        to: Point,
    },
    Arc {
        arc: Arc,
        /// Whether it is an arrow that stops short of a label at either end. Only a fine drawing
        /// may have one.
        has_head: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Down,
    Left,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    Disc,
    Circle,
    Diamond,
    /// As small as can be. Only specks may cover one another.
    Speck,
}

impl Symbol {
    /// Its character. A speck is smaller than any.
    pub fn sign(self) -> Option<char> {
        match self {
            Self::Disc => Some('●'),
            Self::Circle => Some('○'),
            Self::Diamond => Some('◆'),
            Self::Speck => None,
        }
    }
}

/// Lines of text at a point. A drawing fits only if no two of its labels touch.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Label {
    pub at: Point,
    pub anchor: Anchor,
    pub lines: Vec<Entry>,
    /// The index of its panel.
    pub panel: usize,
}

/// Where a label stands, seen from its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Centre,
    Above,
    Below,
    Left,
    Right,
    /// On any side that is clear. If none is, the label is left out.
    Beside,
    /// On its point, within a symbol that is made large enough. Only a fine drawing may use this.
    Inside(Symbol),
}

impl Shape {
    /// The points that it passes through. An arc has one for every few degrees.
    pub fn points(&self) -> Vec<Point> {
        match *self {
            Self::Dot(at, _) | Self::Tick(at, _) => vec![at],
            Self::Line(ref points) | Self::Region(ref points) => points.clone(),
            Self::Edge { from, to } | Self::Arrow { from, to } => vec![from, to],
            Self::Arc { arc, .. } => arc.points(96),
        }
    }
}

impl Drawing {
    pub fn new(proportions: Proportions, description: &'static str) -> Self {
        Self {
            description,
            is_fine: false,
            has_large_type: false,
            proportions,
            marks: Vec::new(),
            labels: Vec::new(),
            heading: Vec::new(),
            caption: Vec::new(),
            breaks: Vec::new(),
        }
    }

    /// The least rectangle round the points of the marks and labels in the chosen panels.
    pub fn bounds(&self, is_chosen: impl Fn(usize) -> bool) -> Option<Rect> {
        let marks = self.marks.iter().filter(|mark| is_chosen(mark.panel));
        let labels = self.labels.iter().filter(|label| is_chosen(label.panel));
        marks
            .flat_map(|mark| mark.shape.points())
            .chain(labels.map(|label| label.at))
            .map(|point| Rect::from_points(point, point))
            .reduce(|a, b| a.union(b))
    }

    /// Begins a panel, which holds whatever is added until the next one.
    pub fn next_panel(&mut self, kind: Break) {
        self.breaks.push(kind);
    }

    pub fn mark(&mut self, appears: Appears, tone: Tone, shape: Shape) {
        self.marks.push(Mark {
            shape,
            tone,
            appears,
            panel: self.breaks.len(),
        });
    }

    pub fn dot(&mut self, appears: Appears, tone: Tone, at: Point, symbol: Symbol) {
        self.mark(appears, tone, Shape::Dot(at, symbol));
    }

    pub fn line(&mut self, appears: Appears, tone: Tone, points: impl IntoIterator<Item = Point>) {
        self.mark(appears, tone, Shape::Line(points.into_iter().collect()));
    }

    pub fn region(
        &mut self,
        appears: Appears,
        tone: Tone,
        corners: impl IntoIterator<Item = Point>,
    ) {
        self.mark(appears, tone, Shape::Region(corners.into_iter().collect()));
    }

    /// Adds a tick on an axis, and its label.
    pub fn tick(&mut self, at: Point, direction: Direction, label: Entry) {
        self.mark(label.appears, Tone::Guide, Shape::Tick(at, direction));
        let anchor = match direction {
            Direction::Down => Anchor::Below,
            Direction::Left => Anchor::Left,
        };
        self.label(at, anchor, [label]);
    }

    pub fn label(&mut self, at: Point, anchor: Anchor, lines: impl IntoIterator<Item = Entry>) {
        self.labels.push(Label {
            at,
            anchor,
            lines: lines.into_iter().collect(),
            panel: self.breaks.len(),
        });
    }

    /// Adds lines to the right of `at`, which a narrow page sets under the rest.
    pub fn legend(&mut self, at: Point, lines: impl IntoIterator<Item = Entry>) {
        self.next_panel(Break::Always);
        self.label(at, Anchor::Right, lines);
    }
}
