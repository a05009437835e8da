//! All the triangles found so far at one scale, or the latest of them.

use crate::{
    arith::Prime,
    curves::{table::CurveTable, triangle::Triangle},
    figure::triangle::{Labels, Limits, NOT_TO_SCALE, TriangleFigure},
    method::Span as Discriminants,
    run::Progress,
    ui::widgets::{
        figure::{Shelves, Tile},
        prelude::*,
    },
};

/// The sizes that are tried. Of those that fit, the first with the fewest thin triangles is taken.
const SIZES: [Rows; 8] = [
    rows(10, 40),
    rows(8, 32),
    rows(6, 24),
    rows(5, 20),
    rows(4, 16),
    rows(3, 12),
    rows(3, 6),
    rows(2, 4),
];
/// A base of fewer columns than this would not be seen as one.
const LEAST_BASE: f64 = 1.5;
/// The rows for a triangle's short sides and its j.
const LABEL_ROWS: u16 = 2;
/// To keep a frame quick, no more than this many triangles are worked out, and only from this last
/// stretch of |D|. It is the whole range for p < 49,000.
const MOST: usize = 128;
const STRETCH: u64 = 512;

pub(super) struct Found {
    charset: Charset,
    shelves: Shelves,
    count: u64,
    has_j: bool,
    is_to_scale: bool,
}

/// The rows of the lowest triangle there can be, and the most that any may take.
#[derive(Clone, Copy)]
struct Rows {
    least: u16,
    most: u16,
}

const fn rows(least: u16, most: u16) -> Rows {
    Rows { least, most }
}

/// How the triangles of one prime are drawn at one size.
#[derive(Clone, Copy)]
struct Pen {
    charset: Charset,
    scale: f64,
    limits: Limits,
}

impl Pen {
    fn new(charset: Charset, p: Prime, rows: Rows, room: Size) -> Self {
        let scale = Tile::scale_for(rows.least, Triangle::least_height(p));
        let most_rows = rows.most.min(room.height.saturating_sub(LABEL_ROWS));
        let limits = Limits {
            least_width: Tile::length_of(LEAST_BASE, scale),
            most_height: Tile::scale_for(most_rows, 1.0) / scale,
        };
        Self {
            charset,
            scale,
            limits,
        }
    }

    fn tile(self, figure: &TriangleFigure) -> Tile {
        Tile::new(
            self.charset,
            figure.drawing(self.limits, Labels::Spare),
            self.scale,
        )
    }

    fn thin_among(self, figures: &[TriangleFigure]) -> usize {
        let thin = figures
            .iter()
            .filter(|figure| !figure.is_to_scale(self.limits));
        thin.count()
    }

    /// All of `figures`, if they fit in `room`.
    fn all(self, figures: &[TriangleFigure], room: Size) -> Option<Shelves> {
        let shelves = Shelves::filled(figures.iter().map(|figure| self.tile(figure)), room);
        (shelves.0.len() == figures.len()).then_some(shelves)
    }

    /// The last of `figures` that fit in `room`.
    fn latest(self, figures: &[TriangleFigure], room: Size) -> Shelves {
        let latest_first = figures.iter().rev().map(|figure| self.tile(figure));
        let Shelves(mut tiles) = Shelves::filled(latest_first, room);
        tiles.reverse();
        // In this order the shelves may break at other places.
        while !Shelves::fit(&tiles, room) {
            tiles.remove(0);
        }
        Shelves(tiles)
    }
}

impl Found {
    /// The triangles that `progress` has counted, as far as `room` holds them.
    pub fn new(
        charset: Charset,
        progress: &Progress,
        curve_table: Option<&CurveTable>,
        room: Size,
    ) -> Self {
        let Progress { p, position, .. } = *progress;
        let count = progress.total.supersingular();
        let latest = Discriminants {
            after: position.saturating_sub(STRETCH),
            last: position,
        };
        let mut figures: Vec<TriangleFigure> = Triangle::found_in(p, latest)
            .take(MOST)
            .map(|triangle| TriangleFigure::at(position, triangle, curve_table))
            .collect();
        figures.reverse();

        let with = |pen: Pen, shelves: Shelves| Self {
            charset,
            is_to_scale: pen.thin_among(&figures[figures.len() - shelves.0.len()..]) == 0,
            shelves,
            count,
            has_j: curve_table.is_some(),
        };
        if figures.len() as u64 == count {
            let mut pens = SIZES.map(|rows| Pen::new(charset, p, rows, room));
            pens.sort_by_key(|pen| pen.thin_among(&figures));
            for pen in pens {
                if let Some(shelves) = pen.all(&figures, room) {
                    return with(pen, shelves);
                }
            }
        }
        // The latest take about four shelves.
        let least = (room.height / 7).max(3);
        let pen = Pen::new(charset, p, rows(least, 2 * least), room);
        with(pen, pen.latest(&figures, room))
    }
}

impl Panel for Found {
    fn titles(&self) -> Vec<Line<'static>> {
        let mut title = format!("{} so far", counted(self.count, "triangle"));
        if (self.shelves.0.len() as u64) < self.count {
            title = format!("the latest {} of {title}", self.shelves.0.len());
        }
        let labels = if self.has_j { " and its j" } else { "" };
        let in_full = format!("{title}, each with its |D|{labels}");
        vec![in_full.into(), title.into()]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        if self.is_to_scale {
            return Vec::new();
        }
        ["is too thin to draw to scale", "not to scale"]
            .map(|words| format!("{NOT_TO_SCALE} {words}").into())
            .into()
    }
}

impl Widget for Found {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        if self.count == 0 {
            let reason = "Each triangle will stand here once its first short side is counted.";
            return Prose::notice(self.charset, area, [reason]).render(area, buffer);
        }
        self.shelves.render(area, buffer);
    }
}
