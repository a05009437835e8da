//! The triangles on one side √|D|, as large as their room allows.

use super::{
    figure::{Shelves, Tile},
    prelude::*,
};
use crate::{
    curves::{on_demand::OnDemand, spine, triangle::Triangle},
    figure::triangle::{Labels, Limits, TriangleFigure},
    method::Pairing,
};

/// A base of fewer columns than this would not be seen as one.
const LEAST_BASE: f64 = 2.5;
/// A triangle is made smaller to give room to another, but only down to these rows.
const LEAST_ROWS: u16 = 4;
/// With fewer rows than these, the notes stand beside a triangle and not under it.
const TALL: u16 = 10;

pub(in crate::ui) struct Triangles {
    shelves: Shelves,
    base: u64,
    count: u64,
    is_to_scale: bool,
    note: Option<String>,
}

impl Triangles {
    /// Chooses which of `triangles` to draw in `room`, and how large. They have one base, and there
    /// is at least one. They are shown as the discriminants up to `position` have counted them.
    /// Their j come from `on_demand`, which a run that is only watched does not have.
    pub fn new(
        charset: Charset,
        triangles: &[Triangle],
        position: u64,
        selected: Option<Pairing>,
        on_demand: Option<&OnDemand>,
        room: Size,
    ) -> Self {
        let first = triangles[0];
        let curve_table = on_demand.and_then(OnDemand::curve_table);
        // They come by increasing x, so the pairings are at the front. The selected one must be.
        let mut figures: Vec<TriangleFigure> = triangles
            .iter()
            .map(|&triangle| TriangleFigure::at(position, triangle, curve_table))
            .collect();
        figures.sort_by_key(|TriangleFigure { triangle, .. }| {
            !selected.is_some_and(|pairing| triangle.is_of(pairing))
        });
        let Arrangement { shelves, limits } = arrange(charset, &figures, room);

        let is_to_scale = figures[0].is_to_scale(limits);
        let note = if !is_to_scale {
            let ratio = grouped((first.height() / first.width()).round() as u64);
            Some(format!("really {ratio} times as tall as wide"))
        } else if !spine::is_offered_for(first.p) {
            Some(format!("j is known for p < 10^{}", spine::LIMIT_EXPONENT))
        } else if let (Some(on_demand), None) = (on_demand, curve_table) {
            Some(format!("listing the j: {}%", on_demand.percent_listed))
        } else {
            None
        };
        Self {
            shelves,
            base: first.base,
            count: triangles.len() as u64,
            is_to_scale,
            note,
        }
    }
}

/// Some triangles at one size.
struct Arrangement {
    shelves: Shelves,
    limits: Limits,
}

impl Arrangement {
    /// The first of `figures` that fit in `room`, each `rows` tall.
    fn new(
        charset: Charset,
        figures: &[TriangleFigure],
        rows: u16,
        labels: Labels,
        room: Size,
    ) -> Self {
        let scale = Tile::scale_for(rows, figures[0].triangle.height());
        let limits = Limits {
            least_width: Tile::length_of(LEAST_BASE, scale),
            most_height: f64::INFINITY,
        };
        let tiles = figures
            .iter()
            .map(|figure| Tile::new(charset, figure.drawing(limits, labels), scale))
            .take_while(Tile::is_clear);
        Self {
            shelves: Shelves::filled(tiles, room),
            limits,
        }
    }

    fn len(&self) -> usize {
        self.shelves.0.len()
    }
}

/// As many of `figures` as `room` can hold, and those as large as can be.
fn arrange(charset: Charset, figures: &[TriangleFigure], room: Size) -> Arrangement {
    let at_sides = if room.height >= TALL {
        Labels::NotesBelow
    } else {
        Labels::NotesBeside
    };
    let mut best = Arrangement::new(charset, figures, room.height, at_sides, room);
    for labels in [at_sides, Labels::Listed] {
        for rows in (LEAST_ROWS..=room.height).rev() {
            if best.len() == figures.len() {
                return best;
            }
            let next = Arrangement::new(charset, figures, rows, labels, room);
            if next.len() > best.len() {
                best = next;
            }
        }
        // A list is harder to read, and is only for numbers that have no room at the sides.
        if best.len() > 0 {
            break;
        }
    }
    best
}

impl Panel for Triangles {
    fn titles(&self) -> Vec<Line<'static>> {
        let mut count = counted(self.count, "triangle");
        if (self.shelves.0.len() as u64) < self.count {
            count = format!("{} of {count}", self.shelves.0.len());
        }
        let on_the_side = format!("{count} on the side √{}", self.base);
        let titles = if self.is_to_scale {
            [
                format!("{on_the_side}, with squared sides"),
                on_the_side,
                count,
            ]
        } else {
            let thin = "too thin to draw to scale";
            [
                format!("{on_the_side}, {thin}"),
                format!("{count}, {thin}"),
                format!("{count}, too thin"),
            ]
        };
        titles.map(Line::from).into()
    }

    fn notes(&self) -> Vec<Line<'static>> {
        self.note.iter().cloned().map(Line::from).collect()
    }
}

impl Widget for Triangles {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        self.shelves.render(area, buffer);
    }
}
