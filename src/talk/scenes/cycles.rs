//! The curves on the cycles that one step walks.

use std::f64::consts::{FRAC_PI_2, TAU};

use crate::{
    method::curves::{Atlas, Cycle},
    phrases::counted,
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "cycles",
    Part::Questions,
    &[Section::new("cycles", &[blanks::CURVES, blanks::DEGREE])],
    figures,
)
.cue(Cue::End)
.about_a_small_prime();

const RADIUS: f64 = 100.0;
const SPACING: f64 = 280.0;

/// How the curves of a cycle are shown.
#[derive(Clone, Copy)]
enum Detail {
    Js,
    Dots,
    Circle,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let atlas = facts.atlas()?;
    let cycles = &atlas.fewest_cycles().cycles;
    let levels: Vec<&[Cycle]> = cycles.chunk_by(|a, b| a.level == b.level).collect();
    Some([Detail::Js, Detail::Dots, Detail::Circle].map(|detail| version(atlas, &levels, detail)).into())
}

/// The first cycle of each level. A level's others are as long.
fn version(atlas: &Atlas, levels: &[&[Cycle]], detail: Detail) -> Figure {
    let mut drawing = Drawing::new(Proportions::Fixed);
    for (index, cycles) in levels.iter().enumerate() {
        let Cycle { level, curves } = &cycles[0];
        let appears = Click(index);
        let centre = point(SPACING * index as f64, 0.0);
        let angle = |place: usize| FRAC_PI_2 - TAU * place as f64 / curves.len() as f64;
        drawing.mark(appears, Tone::Faint, Shape::Arc { centre, radius: RADIUS, from: 0.0, to: TAU });
        if index == 0 {
            drawing.mark(
                appears,
                Tone::Repeat,
                Shape::Arc { centre, radius: RADIUS, from: angle(1), to: angle(0) },
            );
        }
        for (place, &curve) in curves.iter().enumerate() {
            let at = centre.on_circle(RADIUS, angle(place));
            let tone = if index == 0 && place < 2 { Tone::Repeat } else { Tone::Root };
            let j = math(atlas.curves[curve].label.j).tone(tone).bold();
            match detail {
                Detail::Js => drawing.label(at, Anchor::Centre, [j.at(appears)]),
                Detail::Dots => drawing.dot(appears, tone, at, Symbol::Disc),
                Detail::Circle => drawing.dot(appears, tone, at, Symbol::Speck),
            }
        }
        let mut lines =
            vec![words(level.to_string()).bold(), words(counted(curves.len() as u64, "curve")).faint()];
        if cycles.len() > 1 {
            lines.push(words(format!("one of {} cycles", cycles.len())).faint());
        }
        drawing.label(centre, Anchor::Centre, lines.into_iter().map(|line| line.at(appears)));
    }
    drawing.into()
}
