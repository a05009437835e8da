//! The scene on where the estimate comes from: the count so far, beside the share that is expected
//! of it.

use super::chart::{self, at};
use crate::{method::expected_share, run::Sample, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "estimate",
    Part::TakeHome,
    &[Section::new("estimate", &[])],
    figures,
)
.run_place(RunPlace::End);

/// The expected count is dotted, so that the real one shows through where they agree.
const DOTS: u64 = 12;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let p = facts.p;
    let progress = facts.progress;
    let now = Sample {
        position: progress.position,
        s: progress.total.s(),
        found: progress.total.supersingular(),
    };
    let all = if now.found > 0 {
        now.found as f64 / expected_share(p, now.position)
    } else {
        1.0
    };
    let across = |position: u64| position as f64 / progress.end as f64;
    let mut drawing = chart::axes(
        "A chart of the count so far, beside the count that is expected",
        [math(0), math("|D|"), words("the bound")],
        [math(0), math("#S")],
    );

    let mut stairs = vec![at(0.0, 0.0)];
    let mut up = 0.0;
    for sample in progress.history.iter().chain([&now]) {
        stairs.push(at(across(sample.position), up));
        up = (sample.found as f64 / all).min(1.0);
        stairs.push(at(across(sample.position), up));
    }
    drawing.line(Click(0), Tone::Root, stairs);

    for dot in 1..=DOTS {
        let position = (progress.end * dot).div_ceil(DOTS);
        drawing.dot(
            Click(1),
            Tone::Repeat,
            at(across(position), expected_share(p, position)),
            Symbol::Circle,
        );
    }

    let legend = [
        words("line: `s − t`").tone(Tone::Root).bold().at(Click(0)),
        words("found so far").tone(Tone::Root).at(Click(0)),
        Text::default().at(Click(1)),
        words("○ `F·#S`").tone(Tone::Repeat).bold().at(Click(1)),
        words("expected").tone(Tone::Repeat).at(Click(1)),
        Text::default().at(Click(2)),
        math("#S ≈ (s − t)/F").bold().at(Click(2)),
    ];
    drawing.label(at(1.02, 0.6), Anchor::Right, legend);
    Some(vec![drawing.into()])
}
