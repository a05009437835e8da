//! The scene with the plan, on all the triangles: count the short sides, and take off the repeats.

use crate::{
    figure::phrases::counted,
    talk::{
        drawings::gallery::{Gallery, Labels, difference},
        prelude::*,
    },
};

pub(super) static SCENE: Scene = Scene::new(
    "plan",
    Part::Triangles,
    &[Section::new("plan", &[])],
    figures,
)
.about_the_curves();

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.curves()?;
    let (s, t) = (examples.s, examples.t);
    let sides = math("s = ").then(words(counted(s, "short side")));
    let twice = math("t = ").then(words(format!("{} counted twice", grouped(t))));
    let gallery = Gallery {
        examples: facts.triangles()?,
        labels: &[
            Labels::SidesAndJ(&examples.curve_table),
            Labels::Sides,
            Labels::None,
        ],
        pairings_appear: Click(1),
        text: vec![
            sides.tone(Tone::Root).at(Click(0)),
            twice.tone(Tone::Repeat).at(Click(1)),
            difference(s, t).at(Click(2)),
        ],
    };
    Some(gallery.figures())
}
