//! The scene with the curves on the cycles that one isogeny walks.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3, TAU};

use crate::{
    curves::table::{CurveTable, Cycle, Stop},
    figure::{on_circle, phrases::counted},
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

const RADIUS: f64 = 100.0;
const SPACING: f64 = 280.0;
/// With no more curves than this, a cycle has room for an arrow between two of them.
const FEW_CURVES: u64 = 7;
/// More curves than this would be one line, so only some are drawn.
const MOST_CURVES: u64 = 720;

/// How the curves of a cycle are shown.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    /// Each j in a disc, and the first step as an arrow.
    Discs,
    Js,
    Dots,
    Circle,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let curve_table = facts.curve_table()?;
    let cycles = &curve_table.fewest_cycles().cycles;
    let levels: Vec<&[Cycle]> = cycles.chunk_by(|a, b| a.level == b.level).collect();
    let details: &[Detail] = if cycles.iter().all(|cycle| cycle.length <= MOST_CURVES) {
        &[Detail::Discs, Detail::Js, Detail::Dots, Detail::Circle]
    } else {
        &[Detail::Circle]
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
        centre,
        radius,
        from: middle + reach,
        to: middle - reach,
        has_head: true,
    };
    let name = [words("one step").tone(Tone::Repeat).at(Click(0))];
    if length <= FEW_CURVES {
        drawing.mark(Click(0), Tone::Repeat, arrow(origin, RADIUS, step / 2.0));
        drawing.label(
            on_circle(origin, 1.25 * RADIUS, FRAC_PI_3),
            Anchor::Right,
            name,
        );
    } else {
        // Between close curves the cycle itself has no room for an arrow, so it hops round a small
        // circle.
        let centre = on_circle(origin, 1.17 * RADIUS, middle);
        let radius = 0.4 * step * RADIUS;
        drawing.mark(Click(0), Tone::Repeat, arrow(centre, radius, TAU / 3.0));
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
    drawing.is_fine = detail == Detail::Discs;
    for (index, cycles) in levels.iter().enumerate() {
        let Cycle { level, length, .. } = cycles[0];
        let appears = Click(index);
        let centre = point(SPACING * index as f64, 0.0);
        let angle = |place: u64| FRAC_PI_2 - TAU * place as f64 / length as f64;
        let arc = |from: f64, to: f64| Shape::Arc {
            centre,
            radius: RADIUS,
            from,
            to,
            has_head: false,
        };
        drawing.mark(appears, Tone::Faint, arc(0.0, TAU));
        if index == 0 && detail == Detail::Discs {
            add_first_step(&mut drawing, length);
        } else if index == 0 {
            drawing.mark(appears, Tone::Repeat, arc(angle(1), angle(0)));
        }
        for Stop { index: place, form } in cycles[0].stops(MOST_CURVES) {
            let at = on_circle(centre, RADIUS, angle(place));
            let tone = if index == 0 && place < 2 {
                Tone::Repeat
            } else {
                Tone::Root
            };
            let j = math(curve_table.j_of(form)).tone(tone).bold();
            match detail {
                Detail::Discs => drawing.label(at, Anchor::Inside(Symbol::Disc), [j.at(appears)]),
                Detail::Js => drawing.label(at, Anchor::Centre, [j.at(appears)]),
                Detail::Dots => drawing.dot(appears, tone, at, Symbol::Disc),
                Detail::Circle => drawing.dot(appears, tone, at, Symbol::Speck),
            }
        }
        let mut lines = vec![
            words(level.to_string()).bold(),
            words(counted(length, "curve")).faint(),
        ];
        if cycles.len() > 1 {
            lines.push(words(format!("one of {} cycles", grouped(cycles.len() as u64))).faint());
        }
        drawing.label(
            centre,
            Anchor::Centre,
            lines.into_iter().map(|line| line.at(appears)),
        );
    }
    drawing.into()
}
