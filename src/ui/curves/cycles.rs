//! The supersingular curves on the cycles that ℓ-isogenies walk, labelled with j where there is
//! room.

use ratatui::{layout::Layout, macros::line};

use crate::{
    curves::{
        spine::FormKey,
        table::{CurveTable, Cycle, Stop, Walk},
    },
    figure::{
        Appears, Drawing, Point, Proportions, Scale, Symbol,
        cycle::{Detail, RADIUS, Ring},
        point,
        text::{Tone, words},
    },
    ui::widgets::{
        figure::{Plot, typeset},
        prelude::*,
    },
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

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    NotFound,
    /// The run has come to its discriminant.
    Found,
    Visited,
    /// The walk stands here.
    Present,
}

impl Status {
    fn tone(self) -> Tone {
        match self {
            Self::Present | Self::Visited => Tone::Repeat,
            Self::Found => Tone::Root,
            Self::NotFound => Tone::Faint,
        }
    }

    /// How a curve of this status is shown on a ring with room for this `detail`.
    fn detail(self, detail: Detail) -> Detail {
        match (self, detail) {
            (Self::Present, Detail::Dot(_)) | (Self::Visited, Detail::Dot(Symbol::Disc)) => {
                Detail::Dot(Symbol::Diamond)
            }
            (Self::NotFound, Detail::J | Detail::Dot(Symbol::Disc)) => Detail::Dot(Symbol::Circle),
            _ => detail,
        }
    }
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

    /// An empty plot for a ring of this `radius` in the middle of `area`.
    fn plot(&self, radius: f64, area: Rect) -> Plot {
        let drawing = Drawing::new(Proportions::Fixed, "The curves round a cycle");
        // A place on the edge between two rows goes to the upper one.
        let middle = point(
            f64::from(area.width - 1) / 2.0,
            f64::from(area.height - 1) / 2.0 - 1e-9,
        );
        let rows = radius.max(1e-3) / RADIUS;
        Plot::new(
            self.charset,
            drawing,
            Scale::through(Point::ZERO, middle, (2.0 * rows, -rows).into()),
        )
    }

    /// The radius in rows of the largest ring in `area` that leaves room for this `detail`.
    fn radius(&self, detail: Detail, area: Rect) -> f64 {
        let margin = if detail == Detail::J {
            self.curve_table.p.to_string().len() as u16
        } else {
            1
        };
        let across = f64::from(area.width.saturating_sub(margin + 1)) / 4.0;
        across.min(f64::from(area.height.saturating_sub(1)) / 2.0)
    }

    /// The fullest detail that every curve of `ring` has room for, be it found yet or not.
    fn detail(&self, ring: Ring, area: Rect) -> Detail {
        let length = ring.cycle.length;
        if length <= CURVES_PER_ROW * u64::from(area.height) {
            for detail in [Detail::J, Detail::Dot(Symbol::Disc)] {
                let mut plot = self.plot(self.radius(detail, area), area);
                for stop in ring.cycle.stops(length) {
                    ring.add_curve(&mut plot.drawing, stop, detail, Tone::Root);
                }
                if plot.fits(area) {
                    return detail;
                }
            }
        }
        Detail::Dot(Symbol::Speck)
    }

    /// Writes as much of the name of `ring` as fits inside it, at this `radius` in rows.
    fn add_name(
        &self,
        drawing: &mut Drawing,
        ring: Ring,
        detail: Detail,
        radius: f64,
        is_home: bool,
    ) {
        let cycle = ring.cycle;
        let mut name = vec![if is_home {
            words("home").tone(Tone::Repeat).bold()
        } else {
            words(cycle.level.to_string())
        }];
        if radius >= 3.0 {
            name.push(ring.size());
        }
        let first_j = self.curve_table.j_of(cycle.stop(0).form).to_string();
        let taken = if detail == Detail::J {
            first_j.len() + 1
        } else {
            1
        };
        let inside = ((4.0 * radius) as usize).saturating_sub(taken);
        let fitting = name
            .iter()
            .take_while(|line| typeset(self.charset, line).width() <= inside);
        name.truncate(fitting.count());
        // The first line stands on the middle row, and the second under it.
        for (row, line) in (0..).zip(name) {
            let centre = point(0.0, -f64::from(row) * RADIUS / radius.max(1.0));
            Ring { centre, ..ring }.add_name(drawing, vec![line]);
        }
    }

    /// Draws the cycle with this `index`.
    fn draw(&self, index: usize, area: Rect, buffer: &mut Buffer) {
        let cycle = self.cycles()[index];
        let ring = Ring {
            curve_table: self.curve_table,
            cycle,
            centre: Point::ZERO,
            appears: Appears::Click(0),
        };
        let detail = self.detail(ring, area);
        let radius = self.radius(detail, area);
        let mut plot = self.plot(radius, area);

        let is_walked = index == self.walk.cycle_index();
        let is_home = is_walked && self.walk.is_home(self.curve_table);
        if detail != Detail::Dot(Symbol::Speck) {
            let tone = if is_home { Tone::Repeat } else { Tone::Guide };
            ring.add_arc(&mut plot.drawing, tone, ring.circle());
        }

        let present = self.walk.stop(self.curve_table);
        let mut stops = cycle.stops(CURVES_PER_ROW * u64::from(area.height));
        if is_walked && !stops.contains(&present) {
            stops.push(present);
        }
        // Of the specks in one cell, the last gives the colour.
        stops.sort_by_cached_key(|&stop| self.status(index, stop, present));
        for stop in stops {
            let status = self.status(index, stop, present);
            ring.add_curve(
                &mut plot.drawing,
                stop,
                status.detail(detail),
                status.tone(),
            );
            match status {
                Status::Present => plot.styles.push((ring.place(stop), SELECTED)),
                Status::Visited => plot
                    .styles
                    .push((ring.place(stop), Style::new().bold().underlined())),
                Status::Found | Status::NotFound => {}
            }
        }

        self.add_name(&mut plot.drawing, ring, detail, radius, is_home);
        plot.render(area, buffer);
    }
}

impl Panel for CycleMap<'_> {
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
        let diameter = |columns: &u16| {
            (area.width / columns).min(2 * (area.height / count.div_ceil(*columns)))
        };
        let Some(columns) = (1..=count).max_by_key(diameter) else {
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
