//! The scene with each root as a point of the strip 0 ≤ Re τ ≤ ½, as the run finds it.

use std::time::Duration;

use crate::{
    curves::{
        ShownRange,
        on_demand::Item,
        picture::{BOTTOM, Picture},
    },
    figure::domain::{Axis, Domain, Grain, add_root},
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

const STRIP: Domain = Domain {
    axis: Axis::Depth,
    left: 0.0,
    top: 0.0,
    bottom: BOTTOM,
};

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let picture = facts.on_demand.picture(ShownRange::WHOLE)?;
    if picture.points.len() <= MOST_NAMES {
        facts.curves()?;
    }
    let mut figures = Vec::new();
    if picture.points.len() <= MOST_DOTS {
        figures.push(version(facts, picture, Grain::Symbols));
    }
    figures.push(version(facts, picture, Grain::Specks));
    Some(figures)
}

fn version(facts: Facts, picture: &Picture, grain: Grain) -> Figure {
    let mut drawing =
        STRIP.drawing("Each root as a point of a strip, above or below the unit circle");
    for (re, name) in [(0.0, "0"), (0.25, "Re τ"), (0.5, "1/2")] {
        drawing.label(
            STRIP.place(re, BOTTOM),
            Anchor::Below,
            [math(name).faint().at(Click(0))],
        );
    }
    for (depth, name) in [(0.0, "Im τ = ∞"), (0.25, "4"), (0.5, "2"), (1.0, "1")] {
        drawing.label(
            STRIP.place(0.0, depth),
            Anchor::Left,
            [math(name).faint().at(Click(0))],
        );
    }

    let stride = picture.points.len().div_ceil(MOST_SPECKS).max(1);
    for root in picture.points.iter().step_by(stride) {
        let at = STRIP.place_of(root.tau(facts.p));
        add_root(&mut drawing, *root, at, grain);
        if grain == Grain::Symbols
            && root.mirror.is_none()
            && picture.points.len() <= MOST_NAMES
            && let Some(curve_table) = facts.curve_table()
        {
            drawing.label(
                at,
                Anchor::Beside,
                [math(curve_table.j_at(*root)).at(Appears::Position(root.d.abs()))],
            );
        }
    }

    let [new, repeat] = if grain == Grain::Specks {
        ["above:", "below:"]
    } else {
        ["●", "◆"]
    };
    let mut legend = vec![
        words(format!("{new} a new `j`")).tone(Tone::Root),
        words(format!("{repeat} a pairing")).tone(Tone::Repeat),
        words("arc: `|τ| = 1`"),
    ];
    legend.extend([
        Text::default(),
        math("0 ≤ x ≤ |D|/2"),
        math("M ≡ 0, 3 (mod 4)"),
    ]);
    if facts.p.modulo(4) == 3 {
        legend.push(words("`|D| = 4`: only `x = 0`"));
    }
    if stride as u64 * picture.one_in > 1 {
        legend.push(words("a sample is drawn").faint());
    }
    drawing.legend(
        STRIP.place(0.51, BOTTOM / 2.0),
        legend.into_iter().map(|line| line.at(Click(0))),
    );
    drawing.into()
}
