//! The scene with the curves on the cycles that one isogeny walks.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, TAU};

use crate::{
    curves::table::{CurveTable, Cycle},
    figure::{
        Arc,
        cycle::{Detail, RADIUS, Ring},
    },
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "cycles",
    Part::Questions,
    &[Section::new("cycles", &[blanks::CURVES, blanks::DEGREE])],
    figures,
)
.run_place(RunPlace::End)
.about_the_curves();

const SPACING: f64 = 280.0;
/// With no more curves than this, a cycle has room for an arrow between two of them.
const FEW_CURVES: u64 = 7;
/// More curves than this would be one line, so only some are drawn.
const MOST_CURVES: u64 = 720;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let curve_table = facts.curve_table()?;
    let cycles = &curve_table.fewest_cycles().cycles;
    let levels: Vec<&[Cycle]> = cycles.chunk_by(|a, b| a.level == b.level).collect();
    let details: &[Detail] = if cycles.iter().all(|cycle| cycle.length <= MOST_CURVES) {
        &[
            Detail::Disc,
            Detail::J,
            Detail::Dot(Symbol::Disc),
            Detail::Dot(Symbol::Speck),
        ]
    } else {
        &[Detail::Dot(Symbol::Speck)]
    };
    Some(
        details
            .iter()
            .map(|&detail| version(curve_table, &levels, detail))
            .collect(),
    )
}

/// An arrow from the top of the first cycle to the next of its `length` curves, and the arrow's
/// name.
fn add_first_step(drawing: &mut Drawing, length: u64) {
    let origin = point(0.0, 0.0);
    let step = TAU / length as f64;
    let middle = FRAC_PI_2 - step / 2.0;
    let arrow = |centre: Point, radius: f64, reach: f64| Shape::Arc {
        arc: Arc::circle(centre, radius).between(middle + reach, middle - reach),
        has_head: true,
    };
    let name = [words("one step").at(Click(0))];
    if length <= FEW_CURVES {
        drawing.mark(Click(0), Tone::Plain, arrow(origin, RADIUS, step / 2.0));
        drawing.label(
            Arc::circle(origin, 1.25 * RADIUS).at(FRAC_PI_3),
            Anchor::Right,
            name,
        );
    } else {
        // Between close curves the cycle itself has no room for an arrow, so it hops round a small
        // circle.
        let centre = Arc::circle(origin, 1.17 * RADIUS).at(middle);
        let radius = 0.4 * step * RADIUS;
        drawing.mark(Click(0), Tone::Plain, arrow(centre, radius, TAU / 3.0));
        drawing.label(
            point(centre.x + radius, centre.y + 0.8 * radius),
            Anchor::Right,
            name,
        );
    }
}

/// Draws the first cycle of each level. A level's other cycles are as long.
fn version(curve_table: &CurveTable, levels: &[&[Cycle]], detail: Detail) -> Figure {
    let mut drawing = Drawing::new(Proportions::Fixed, "The curves of each level round a cycle");
    drawing.is_fine = detail == Detail::Disc;
    for (index, cycles) in levels.iter().enumerate() {
        drawing.next_panel(Break::IfNeeded);
        let cycle = cycles[0];
        let ring = Ring {
            curve_table,
            cycle,
            centre: point(SPACING * index as f64, 0.0),
            appears: Click(index),
        };
        ring.add_arc(&mut drawing, Tone::Guide, ring.circle());
        if index == 0 && detail == Detail::Disc {
            add_first_step(&mut drawing, cycle.length);
        } else if index == 0 {
            let first_step = ring.circle().between(ring.angle(1), ring.angle(0));
            ring.add_arc(&mut drawing, Tone::Plain, first_step);
        }
        for stop in cycle.stops(MOST_CURVES) {
            ring.add_curve(&mut drawing, stop, detail, Tone::Plain);
        }
        let mut name = vec![words(cycle.level.to_string()).bold(), ring.size()];
        if cycles.len() > 1 {
            name.push(words(format!("one of {} cycles", grouped(cycles.len() as u64))).faint());
        }
        ring.add_name(&mut drawing, name);
    }
    drawing.into()
}
