//! The picture for a small p: the modular fundamental domain to scale, with each point labelled by
//! its j.
//!
//! The domain goes up for ever, so above a break in its sides the points keep only their order.

use std::collections::HashSet;

use ratatui::{
    buffer::Buffer,
    layout::{Position, Rect},
    style::{Color, Stylize},
    text::Span,
    widgets::{
        Widget,
        canvas::{self, Canvas, Points},
    },
};

use crate::{
    curves::{
        ShownRange,
        picture::{Point, Tau},
        table::CurveTable,
    },
    ui::widgets::{
        Charset, FAINT, PAIR, SELECTED,
        strip::{RunPicture, symbol},
    },
};

/// Im τ at the foot of the drawing, a little below the corners of the domain.
const FOOT: f64 = 0.84;
/// The columns on either side that are kept for labels.
const MARGIN: u16 = 8;
/// Up to this many points are drawn in the domain however little room there is.
const FEW: usize = 24;

pub(super) struct Domain<'a> {
    pub charset: Charset,
    pub picture: RunPicture<'a>,
    /// The table from which the labels take their j, once it is ready.
    pub curve_table: Option<&'a CurveTable>,
}

/// The map from τ to the screen, where a cell is twice as high as it is wide.
#[derive(Clone, Copy)]
struct Scale {
    /// The drawing, without the row of labels at the bottom.
    area: Rect,
    /// The rows above the break.
    high_rows: u16,
    /// Rows for each unit of Im τ, and so columns for each half unit of Re τ.
    unit: u16,
}

impl Scale {
    fn new(area: Rect) -> Self {
        let area = Rect {
            height: area.height.saturating_sub(1),
            ..area
        };
        // Where rows are few, less is drawn to scale, so that the arc keeps a size at which it is
        // round.
        let (high_tenths, unit_tenths) = if area.height < 16 { (5, 18) } else { (3, 12) };
        let high_rows = area.height * high_tenths / 10;
        let unit = ((area.height - high_rows) * unit_tenths / 10)
            .min((area.width / 2).saturating_sub(MARGIN))
            .max(1);
        Self {
            area,
            high_rows,
            unit,
        }
    }

    /// The greatest Im τ that is drawn to scale.
    fn ceiling(self) -> f64 {
        FOOT + f64::from((self.area.height - self.high_rows).saturating_sub(1))
            / f64::from(self.unit)
    }

    /// The place of τ in cells from the top left corner, with whole numbers at their edges.
    fn place(self, Tau { re, im }: Tau) -> (f64, f64) {
        let unit = f64::from(self.unit);
        (
            f64::from(self.area.width / 2) + 0.5 + 2.0 * unit * re,
            f64::from(self.area.height) - unit * (im - FOOT),
        )
    }

    fn cell(self, tau: Tau) -> Position {
        let (x, y) = self.place(tau);
        Position::new(self.area.x + x as u16, self.area.y + y as u16)
    }
}

/// The cells that points and labels have taken.
struct TakenCells {
    area: Rect,
    cells: HashSet<Position>,
}

impl TakenCells {
    /// Takes `length` cells at the first of `offsets` from `near` where they are free, with `gap`
    /// more on either side.
    fn take(
        &mut self,
        near: Position,
        length: u16,
        gap: u16,
        offsets: &[(i16, i16)],
    ) -> Option<Rect> {
        let places = offsets.iter().map(|&(dx, dy)| {
            Rect::new(
                near.x.saturating_add_signed(dx),
                near.y.saturating_add_signed(dy),
                length,
                1,
            )
        });
        let is_free = |place: &Rect| {
            let padded = Rect {
                x: place.x.saturating_sub(gap),
                width: length + 2 * gap,
                ..*place
            };
            self.area.union(*place) == self.area
                && padded.positions().all(|cell| {
                    !self.cells.contains(&cell) || cell == near && gap > 0 && !place.contains(cell)
                })
        };
        let place = places.into_iter().find(is_free)?;
        self.cells.extend(place.positions());
        Some(place)
    }
}

/// A point or its twist, and the cell that it was given.
#[derive(Clone, Copy)]
struct Mark<'a> {
    point: &'a Point,
    is_twist: bool,
    place: Rect,
}

impl Domain<'_> {
    /// Whether the points are few enough to be told apart in `area`.
    pub fn suits(picture: RunPicture, area: Rect) -> bool {
        let scale = Scale::new(area);
        let count = picture.all().len();
        let is_whole = ShownRange::of(picture.progress) == ShownRange::WHOLE
            && picture.sample.is_some_and(|sample| sample.one_in == 1);
        is_whole
            && count > 0
            && count <= FEW.max(usize::from(scale.unit) * usize::from(scale.area.height) / 7)
    }

    /// Where each point belongs, before any gives way to another.
    fn cells(&self, scale: Scale) -> Vec<Position> {
        let taus: Vec<Tau> = self
            .picture
            .all()
            .iter()
            .map(|point| point.tau(self.picture.p()))
            .collect();
        let high = taus.partition_point(|tau| tau.im >= scale.ceiling());
        let cell = |(rank, tau): (usize, &Tau)| match scale.cell(Tau {
            re: tau.re,
            im: tau.im.min(scale.ceiling()),
        }) {
            Position { x, .. } if rank < high => Position::new(
                x,
                scale.area.y + (rank * usize::from(scale.high_rows) / high) as u16,
            ),
            cell => cell,
        };
        taus.iter().enumerate().map(cell).collect()
    }

    fn outline(&self, scale: Scale, buffer: &mut Buffer) {
        let width = f64::from(scale.area.width);
        let height = f64::from(scale.area.height);
        let arc = |k: u16| {
            let re = f64::from(k) / f64::from(8 * scale.unit) - 0.5;
            let (x, y) = scale.place(Tau {
                re,
                im: (1.0 - re * re).sqrt(),
            });
            (x, -y)
        };
        let paint = |context: &mut canvas::Context| {
            context.draw(&Points {
                coords: &Vec::from_iter((0..=8 * scale.unit).map(arc)),
                color: Color::Reset,
            });
        };
        // The canvas puts its bounds at the centres of the outer dots.
        let canvas = Canvas::default()
            .marker(self.charset.marker('.'))
            .x_bounds([0.25, width - 0.25])
            .y_bounds([0.125 - height, -0.125]);
        canvas.paint(paint).render(scale.area, buffer);

        let mut put = |at: Position, text: Span<'static>| {
            let line = self.charset.spell(text);
            let place = Rect::new(
                at.x.saturating_sub(line.width() as u16 / 2),
                at.y,
                line.width() as u16,
                1,
            );
            line.render(place.intersection(buffer.area), buffer);
        };
        for (re, label) in [(-0.5, "−½"), (0.0, "0"), (0.5, "½")] {
            let corner = scale.cell(Tau {
                re,
                im: 0.75f64.sqrt(),
            });
            put(
                Position::new(corner.x, scale.area.bottom()),
                label.fg(FAINT),
            );
            if re == 0.0 {
                continue;
            }
            for y in scale.area.y..corner.y {
                put(
                    Position::new(corner.x, y),
                    if y == scale.area.y + scale.high_rows {
                        "≈"
                    } else {
                        "│"
                    }
                    .fg(FAINT),
                );
            }
        }
        let left = scale.cell(Tau { re: -0.5, im: 1.0 });
        if left.x >= scale.area.x + 14 {
            put(Position::new(left.x - 9, left.y), "Im τ = 1".fg(FAINT));
        }
    }
}

impl Widget for Domain<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        const ASIDE: [(i16, i16); 9] = [
            (0, 0),
            (-1, 0),
            (0, -1),
            (1, 0),
            (0, 1),
            (-1, -1),
            (1, -1),
            (-2, 0),
            (2, 0),
        ];
        let scale = Scale::new(area);
        let picture = self.picture;
        self.outline(scale, buffer);

        // Everything is placed whether it is reached or not, so that nothing moves when a point
        // appears.
        let mut taken = TakenCells {
            area,
            cells: HashSet::new(),
        };
        let centre = scale.cell(Tau { re: 0.0, im: 1.0 }).x;
        let mut marks = Vec::new();
        for (point, cell) in picture.all().iter().zip(self.cells(scale)) {
            if let Some(place) = taken.take(cell, 1, 0, &ASIDE) {
                marks.push(Mark {
                    point,
                    is_twist: false,
                    place,
                });
            }
        }
        for Mark { point, place, .. } in marks.clone() {
            let opposite = Position::new((2 * centre).saturating_sub(place.x), place.y);
            if point.x > 0
                && point.mirror.is_none()
                && let Some(place) = taken.take(opposite, 1, 0, &ASIDE)
            {
                marks.push(Mark {
                    point,
                    is_twist: true,
                    place,
                });
            }
        }
        // Labels go first to the new j, then to the pairings, then to the twists.
        marks.sort_by_key(|mark| (mark.is_twist, mark.point.mirror.is_some()));
        for Mark {
            point,
            is_twist,
            place,
        } in marks
        {
            let label = self
                .curve_table
                .map(|curve_table| curve_table.j_at(*point).to_string());
            let length = label.as_ref().map_or(0, |label| label.len() as i16);
            let (inward, outward) = if is_twist { (1, -length) } else { (-length, 1) };
            let beside = [
                (outward, 0),
                (inward, 0),
                (0, 1),
                (0, -1),
                (1, 1),
                (1, -1),
                (1 - length, 1),
                (1 - length, -1),
            ];
            let label = label.and_then(|label| {
                Some((
                    taken.take(place.as_position(), length as u16, 1, &beside)?,
                    label,
                ))
            });
            if picture.has_reached(point) {
                let (mark, colour) = match (is_twist, point.mirror) {
                    (true, _) => ("○".fg(FAINT), FAINT),
                    (false, Some(_)) => (symbol(point), PAIR),
                    (false, None) => (symbol(point), Color::Reset),
                };
                let style = if picture.is_marked(point) && !is_twist {
                    SELECTED
                } else {
                    ratatui::style::Style::new()
                };
                mark.patch_style(style).render(place, buffer);
                if let Some((place, label)) = label {
                    label.fg(colour).patch_style(style).render(place, buffer);
                }
            }
        }
    }
}
