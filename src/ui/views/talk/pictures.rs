//! The figures that are drawings, or panels of the other views.

use ratatui::{
    layout::{Constraint, Size},
    macros::{line, vertical},
    style::Stylize,
    symbols::Marker,
    widgets::{
        Widget,
        canvas::{Canvas, Points},
    },
};

use super::{Figure, facts::Facts};
use crate::{
    method::curves::Walk,
    phrases::{self, Precision},
    ui::{
        look::{
            FAINT, SPLIT,
            charset::{is_ascii, marker},
            frame,
        },
        panels::{Answer, CycleMap, Domain, EstimateChart, Gauge, Lead, Sweep, TwoStrips},
    },
};

/// The points of one supersingular curve, in the square of residues.
pub(super) fn curve(facts: Facts) -> Option<Figure> {
    let examples = facts.examples?;
    Some(Figure::growing(7, move |area, buffer| {
        let equation = examples.atlas.curves[0].equation;
        let area = area.centered_horizontally(Constraint::Max((3 * area.height).max(44)));
        // Of many points, every few x are drawn, as all would be one blot.
        let stride = (examples.points.len() as u64).div_ceil(3 * u64::from(area.area()).max(1)).max(1);
        let note = if stride > 1 { "a sample of its points (x, y)" } else { "its points (x, y)" };
        let inside = frame(
            vec![line![phrases::equation(equation), format!(" mod {}", equation.p).fg(FAINT)]],
            vec![note.into()],
            area,
            buffer,
        );
        let coords: Vec<_> = examples
            .points
            .iter()
            .filter(|(x, _)| x.is_multiple_of(stride))
            .map(|&(x, y)| (x as f64, y as f64))
            .collect();
        let bounds = [0.0, equation.p as f64];
        // Whole dots carry to the back of a hall, so they are used while they seldom share a cell.
        let is_sparse = 8 * coords.len() < inside.area() as usize;
        let dot = if is_sparse && !is_ascii() { Marker::Custom('●') } else { marker('*') };
        let canvas = Canvas::default().marker(dot).x_bounds(bounds).y_bounds(bounds);
        canvas
            .paint(|context| context.draw(&Points { coords: &coords, color: SPLIT }))
            .render(inside, buffer);
    }))
}

pub(super) fn rings(facts: Facts) -> Option<Figure> {
    let atlas = &facts.examples?.atlas;
    let map = CycleMap { atlas, walk: Walk::new(atlas), shows_walk: false, position: u64::MAX };
    Some(Figure::growing(11, |area, buffer| map.render(area, buffer)))
}

pub(super) fn picture(facts: Facts) -> Figure {
    let sweep = Sweep {
        progress: &facts.live.progress,
        picture: facts.live.illustrations.picture.as_ref(),
        selected: None,
    };
    let atlas = facts.examples.map(|examples| &examples.atlas).filter(|atlas| atlas.p == facts.p);
    Figure::growing(12, move |area, buffer| {
        if Domain::suits(sweep, area) {
            Domain { sweep, atlas }.render(area, buffer)
        } else {
            TwoStrips(sweep).render(area, buffer)
        }
    })
}

pub(super) fn answer(facts: Facts) -> Figure {
    let progress = &facts.live.progress;
    match progress.result() {
        Some(answer) => {
            Figure::fixed(Answer::HEIGHT, move |area, buffer| Answer(answer).render(area, buffer))
        }
        None => Figure::fixed(1, |area, buffer| Gauge::of(progress).render(area, buffer)),
    }
}

/// The estimate closing in on h.
pub(super) fn finale(facts: Facts) -> Figure {
    let (p, progress) = (facts.p, &facts.live.progress);
    Figure::growing(11, move |area, buffer| {
        let lead =
            Lead { p, estimate: progress.estimate(), answer: progress.result(), precision: Precision::Exact };
        let lead_rows = lead.height(Size::new(area.width, (area.height / 3).max(4)));
        let [top, chart, bar] = vertical![==lead_rows, *=1, ==1].areas(area);
        lead.render(top, buffer);
        EstimateChart { p, trend: &progress.trend() }.render(chart, buffer);
        Gauge::of(progress).render(bar, buffer);
    })
}
