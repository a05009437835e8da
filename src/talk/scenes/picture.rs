//! The scene with each root as a point of the strip 0 ≤ Re τ ≤ ½, as the run finds it.

use std::time::Duration;

use crate::{
    curves::{
        ShownRange,
        on_demand::Item,
        picture::{self, BOTTOM, Picture, Tau},
    },
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "picture",
    Part::Questions,
    &[Section::new("picture", &[])],
    figures,
)
.run_place(RunPlace::Play(Duration::from_secs(10)))
.needs(|_| vec![Item::Picture(ShownRange::WHOLE)]);

/// Up to this many points are named by their j.
const MOST_NAMES: usize = 30;
/// Up to this many points are tried as whole dots.
const MOST_DOTS: usize = 100;
/// More specks than this would be one blot.
const MOST_SPECKS: usize = 700;

/// The place of τ in the drawing. The vertical axis is 1/Im τ, in which the points are spread
/// evenly.
fn place(re: f64, depth: f64) -> Point {
    point(300.0 * re, -100.0 * depth)
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let picture = facts.on_demand.picture(ShownRange::WHOLE)?;
    if picture.points.len() <= MOST_NAMES {
        facts.curves()?;
    }
    let mut figures = Vec::new();
    if picture.points.len() <= MOST_DOTS {
        figures.push(version(facts, picture, [Symbol::Disc, Symbol::Diamond]));
    }
    figures.push(version(facts, picture, [Symbol::Speck; 2]));
    Some(figures)
}

fn version(facts: Facts, picture: &Picture, [new, repeat]: [Symbol; 2]) -> Figure {
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "Each root as a point of a strip, above or below the unit circle",
    );
    let arc = (0..=20)
        .map(|piece| f64::from(piece) / 40.0)
        .map(|re| place(re, picture::circle_depth(re)));
    drawing.region(
        Click(0),
        Tone::Root,
        arc.clone().chain([place(0.5, 0.0), place(0.0, 0.0)]),
    );
    for re in [0.0, 0.5] {
        drawing.line(Click(0), Tone::Guide, [place(re, 0.0), place(re, BOTTOM)]);
    }
    drawing.line(Click(0), Tone::Plain, arc);
    for (re, name) in [(0.0, "0"), (0.25, "Re τ"), (0.5, "1/2")] {
        drawing.label(
            place(re, BOTTOM),
            Anchor::Below,
            [math(name).faint().at(Click(0))],
        );
    }
    for (depth, name) in [(0.0, "Im τ = ∞"), (0.25, "4"), (0.5, "2"), (1.0, "1")] {
        drawing.label(
            place(0.0, depth),
            Anchor::Left,
            [math(name).faint().at(Click(0))],
        );
    }

    let stride = picture.points.len().div_ceil(MOST_SPECKS).max(1);
    for root in picture.points.iter().step_by(stride) {
        let Tau { re, im } = root.tau(facts.p);
        let at = place(re, 1.0 / im);
        let appears = Appears::Position(root.d.abs());
        let (tone, symbol) = if root.mirror.is_some() {
            (Tone::Repeat, repeat)
        } else {
            (Tone::Root, new)
        };
        drawing.dot(appears, tone, at, symbol);
        if symbol == Symbol::Disc
            && picture.points.len() <= MOST_NAMES
            && let Some(curve_table) = facts.curve_table()
        {
            drawing.label(
                at,
                Anchor::Beside,
                [math(curve_table.j_at(*root)).at(appears)],
            );
        }
    }

    let [new, repeat] = if new == Symbol::Speck {
        ["above:", "below:"]
    } else {
        ["●", "◆"]
    };
    let mut legend = vec![
        words(format!("{new} a new `j`")).tone(Tone::Root),
        words(format!("{repeat} a pairing")).tone(Tone::Repeat),
        words("arc: `|τ| = 1`"),
    ];
    if stride as u64 * picture.one_in > 1 {
        legend.push(words("a sample is drawn").faint());
    }
    drawing.label(
        place(0.51, BOTTOM / 2.0),
        Anchor::Right,
        legend.into_iter().map(|line| line.at(Click(0))),
    );
    drawing.into()
}
