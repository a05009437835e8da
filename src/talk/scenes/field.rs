//! The scene with the paper's fields: K, E and the genus field above both.

use crate::{
    method::Outcome,
    talk::{drawings::circle::ExamplePrimes, prelude::*},
};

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

/// The example has two generators for every p, so that the four fields differ.
fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let primes = ExamplePrimes::of(facts.p);
    let [negative, positive] = [-(primes.negative as i64), primes.positive as i64];
    let d = negative * positive;
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "Four fields in a diamond, with the genus field at the top and Q at the bottom",
    );
    drawing.has_large_type = true;
    drawing.line(Click(1), Tone::Faint, [TOP, K, BOTTOM, E, TOP]);

    let genus_field = [
        words(format!("the genus field of `D = {}`", ungrouped(d))).faint(),
        math(phrases::field([negative, positive])).bold(),
    ];
    drawing.label(
        TOP,
        Anchor::Above,
        genus_field.map(|line| line.at(Click(0))),
    );
    drawing.label(BOTTOM, Anchor::Below, [math("Q").bold().at(Click(1))]);
    for (at, name, radicand, verb) in [(K, "K", d, "is not"), (E, "E", positive, "is")] {
        let field = math(format!("{name} = {}", phrases::field([radicand])));
        let root = words(format!("`√{}` {verb} in `F_p`", ungrouped(radicand)));
        let lines = [field.bold().at(Click(1)), root.at(Click(2))];
        drawing.label(at, Anchor::Centre, lines);
    }
    Some(vec![drawing.into()])
}
