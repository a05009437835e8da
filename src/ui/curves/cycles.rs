//! The supersingular curves on the cycles that ℓ-isogenies walk, labelled with j where there is
//! room.

use std::f64::consts::TAU;

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Layout, Position, Rect, Size},
    macros::line,
    style::{Color, Style, Stylize},
    text::Line,
    widgets::{
        Widget,
        canvas::{self, Canvas, Circle, Points},
    },
};

use crate::{
    curves::{
        spine::FormKey,
        table::{CurveTable, Cycle, Stop, Walk},
    },
    figure::phrases::counted,
    notation::grouped,
    ui::widgets::{Charset, FAINT, LINE, PAIR, Panel, SELECTED, SPLIT, fit},
};

/// The least room for one cycle. If there are more cycles than fit, only those around the walk are
/// shown.
const SMALLEST: Size = Size::new(12, 5);

/// Of a long cycle, only this many curves are drawn for each row of its place. That is one for each
/// dot of its circle.
const CURVES_PER_ROW: u64 = 16;

pub(super) struct CycleMap<'a> {
    pub charset: Charset,
    pub curve_table: &'a CurveTable,
    pub walk: Walk,
    /// The |D| that the run has reached. The curves of the discriminants up to it are shown as
    /// found.
    pub position: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    /// The walk stands here.
    Present,
    Visited,
    /// The run has come to its discriminant.
    Found,
    NotFound,
}

impl Status {
    /// The mark of a curve that has no label, and its style.
    fn mark_and_style(self) -> (&'static str, Style) {
        match self {
            Self::Present => ("◆", SELECTED.fg(PAIR)),
            Self::Visited => ("◆", Style::new().fg(PAIR).bold().underlined()),
            Self::Found => ("●", Style::new().fg(SPLIT).bold()),
            Self::NotFound => ("○", FAINT.into()),
        }
    }
}

/// The circle on which one cycle is drawn. Cells are twice as high as wide.
#[derive(Clone, Copy)]
struct CycleCircle {
    area: Rect,
    /// The radius in rows.
    radius: f64,
}

impl CycleCircle {
    /// The largest circle that leaves room for labels `margin` wide.
    fn new(area: Rect, margin: u16) -> Self {
        let radius = (f64::from(area.height.saturating_sub(1)) / 2.0)
            .min(f64::from(area.width.saturating_sub(margin + 1)) / 4.0);
        Self { area, radius }
    }

    /// The `index`-th of `count` places, clockwise from the top, in rows from the centre.
    fn place(self, index: u64, count: u64) -> (f64, f64) {
        let (sine, cosine) = (TAU * index as f64 / count as f64).sin_cos();
        (self.radius * sine, self.radius * cosine)
    }

    /// A box of `length` cells that is centred at `place`.
    fn label(self, (x, y): (f64, f64), length: u16) -> Rect {
        let left = f64::from(self.area.width) / 2.0 + 2.0 * x - f64::from(length) / 2.0;
        let top = f64::from(self.area.height) / 2.0 - y;
        Rect::new(
            self.area.x + (left + 0.5) as u16,
            self.area.y + (top - 1e-9) as u16,
            length,
            1,
        )
        .intersection(self.area)
    }
}

/// Whether there are `gap` cells between any two of `boxes` that follow each other round a cycle.
fn are_apart(boxes: &[Rect], gap: u16) -> bool {
    let mut neighbours = boxes.iter().zip(boxes.iter().cycle().skip(1));
    boxes.len() == 1
        || neighbours.all(|(a, b)| a.y != b.y || a.right() + gap <= b.x || b.right() + gap <= a.x)
}

impl CycleMap<'_> {
    fn cycles(&self) -> &[Cycle] {
        &self.curve_table.by_degree[self.walk.degree_index].cycles
    }

    /// How `stop` on the cycle with this `index` is shown.
    fn status(&self, index: usize, stop: Stop, present: Stop) -> Status {
        if stop == present {
            Status::Present
        } else if index == self.walk.cycle_index()
            && self.walk.has_visited(self.curve_table, stop.index)
        {
            Status::Visited
        } else if FormKey::of(stop.form).d().abs() <= self.position {
            Status::Found
        } else {
            Status::NotFound
        }
    }

    /// Draws the cycle with this `index`.
    fn draw(&self, index: usize, area: Rect, buffer: &mut Buffer) {
        let cycle = self.cycles()[index];
        let present = self.walk.stop(self.curve_table);
        let is_walked = index == self.walk.cycle_index();
        let is_home = is_walked && self.walk.is_home(self.curve_table);
        let mut stops = cycle.stops(CURVES_PER_ROW * u64::from(area.height));
        if is_walked && !stops.contains(&present) {
            stops.push(present);
        }
        let statuses: Vec<Status> = stops
            .iter()
            .map(|&stop| self.status(index, stop, present))
            .collect();
        let js: Vec<String> = stops
            .iter()
            .map(|stop| self.curve_table.j_of(stop.form).to_string())
            .collect();
        let count = js.len();
        let place = |circle: CycleCircle, i: usize| circle.place(stops[i].index, cycle.length);
        let boxes = |circle: CycleCircle, length: &dyn Fn(usize) -> usize| {
            Vec::from_iter((0..count).map(|i| circle.label(place(circle, i), length(i) as u16)))
        };
        let with_labels = CycleCircle::new(area, self.curve_table.p.to_string().len() as u16);
        let labels = boxes(with_labels, &|i| js[i].len());
        let has_labels = are_apart(&labels, 1);
        let circle = if has_labels {
            with_labels
        } else {
            CycleCircle::new(area, 1)
        };
        let places = Vec::from_iter((0..count).map(|i| place(circle, i)));
        let marks = boxes(circle, &|_| 1);
        let has_marks = are_apart(&marks, 0);

        let across = f64::from(area.width) / 4.0 - 0.125;
        let up = f64::from(area.height) / 2.0 - 0.125;
        let paint = |context: &mut canvas::Context| {
            if has_marks {
                return context.draw(&Circle::new(
                    0.0,
                    0.0,
                    circle.radius,
                    if is_home { PAIR } else { LINE },
                ));
            }
            for (status, color) in [
                (Status::NotFound, FAINT),
                (Status::Found, SPLIT),
                (Status::Visited, PAIR),
            ] {
                let chosen = (0..count).filter(|&i| statuses[i] == status);
                context.draw(&Points {
                    coords: &Vec::from_iter(chosen.map(|i| places[i])),
                    color,
                });
            }
        };
        Canvas::default()
            .marker(self.charset.marker('.'))
            .x_bounds([-across, across])
            .y_bounds([-up, up])
            .paint(paint)
            .render(area, buffer);

        let inner_width = ((4.0 * circle.radius) as u16).saturating_sub(if has_labels {
            js[0].len() as u16 + 1
        } else {
            1
        });
        let title = if is_home {
            "home".fg(PAIR).bold()
        } else {
            cycle.level.to_string().fg(Color::Reset)
        };
        let size = (circle.radius >= 3.0).then(|| counted(cycle.length, "curve").fg(FAINT));
        for (row, line) in (0..).zip(
            [title]
                .into_iter()
                .chain(size)
                .map_while(|text| fit::first(self.charset, inner_width, [text])),
        ) {
            let Position { x, y } = circle.label((0.0, 0.0), line.width() as u16).as_position();
            (&line).render(Rect::new(x, y + row, line.width() as u16, 1), buffer);
        }
        // The present curve goes last, so that no other covers it.
        let mut order = Vec::from_iter(0..places.len());
        order.sort_by_key(|&i| statuses[i] == Status::Present);
        for i in order {
            let (mark, style) = statuses[i].mark_and_style();
            if has_labels && statuses[i] != Status::NotFound {
                js[i]
                    .clone()
                    .fg(Color::Reset)
                    .patch_style(style)
                    .render(labels[i], buffer);
            } else if has_marks || statuses[i] == Status::Present {
                ratatui::text::Span::styled(mark, style).render(marks[i], buffer);
            }
        }
    }
}

impl Panel for CycleMap<'_> {
    fn charset(&self) -> Charset {
        self.charset
    }

    fn titles(&self) -> Vec<Line<'static>> {
        let degree = format!("ℓ = {}", self.walk.degree(self.curve_table)).bold();
        let cycles = counted(self.cycles().len() as u64, "cycle");
        vec![
            line![
                format!(
                    "{} curves on {cycles}, by isogenies of degree ",
                    grouped(self.curve_table.curve_count())
                ),
                degree.clone()
            ],
            line![
                format!(
                    "{} curves, {cycles}, ",
                    grouped(self.curve_table.curve_count())
                ),
                degree.clone()
            ],
            line![degree],
        ]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        let are_all_found =
            self.curve_table.found_up_to(self.position).len() == self.curve_table.entries.len();
        vec![
            if are_all_found {
                "each j twice: curve and twist"
            } else {
                "○ not found by the run yet"
            }
            .into(),
        ]
    }
}

impl Widget for CycleMap<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let capacity = usize::from(
            (area.width / SMALLEST.width).max(1) * (area.height / SMALLEST.height).max(1),
        );
        let first = self.walk.cycle_index() / capacity * capacity;
        let page = first..self.cycles().len().min(first + capacity);
        let count = page.len() as u16;
        let radius = |columns: &u16| {
            (area.width / columns).min(2 * (area.height / count.div_ceil(*columns)))
        };
        let Some(columns) = (1..=count).max_by_key(radius) else {
            return;
        };
        let evenly = |parts: u16| vec![Constraint::Fill(1); parts.into()];
        let rows = Layout::vertical(evenly(count.div_ceil(columns))).split(area);
        let cells = rows
            .iter()
            .flat_map(|&row| Layout::horizontal(evenly(columns)).split(row).to_vec());
        for (index, cell) in page.zip(cells).filter(|(_, cell)| !cell.is_empty()) {
            self.draw(index, cell, buffer);
        }
    }
}
