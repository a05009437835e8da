//! The scene with the paper's fields: K, E and the genus field above both.

use crate::{method::Outcome, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "field",
    Part::Questions,
    &[Section::new("field", &[])],
    figures,
)
.run_place(RunPlace::Example(Outcome::Split));

const TOP: Point = point(0.0, 50.0);
const K: Point = point(-70.0, 0.0);
const E: Point = point(70.0, 0.0);
const BOTTOM: Point = point(0.0, -50.0);

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    facts.examples()?;
    let Some(step) = facts.step() else {
        return Some(vec![Table::default().into()]);
    };
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "Four fields in a diamond, with the genus field at the top and Q at the bottom",
    );
    drawing.line(Click(1), Tone::Faint, [TOP, K, BOTTOM, E, TOP]);

    let genus_field = math(phrases::genus_field(facts.p, step)).bold();
    let name = words(format!("the genus field of `D = {}`", phrases::d(step.d))).faint();
    drawing.label(
        TOP,
        Anchor::Above,
        [name.at(Click(0)), genus_field.at(Click(0))],
    );
    drawing.label(BOTTOM, Anchor::Below, [math("Q").bold().at(Click(1))]);

    let k = math(format!("K = Q(√{})", phrases::d(step.d))).bold();
    drawing.label(
        K,
        Anchor::Centre,
        [
            k.at(Click(1)),
            words("`p` is inert").tone(Tone::Root).at(Click(2)),
        ],
    );
    let e = math(format!("E = {}", phrases::field_e(step))).bold();
    drawing.label(
        E,
        Anchor::Centre,
        [
            e.at(Click(1)),
            words("`p` splits completely").tone(Tone::Root).at(Click(2)),
        ],
    );
    Some(vec![drawing.into()])
}
