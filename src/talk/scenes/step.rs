//! The scene with one isogeny, given by one form.

use crate::{curves::spine::Level, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "step",
    Part::Questions,
    &[Section::new("step", &[blanks::DEGREE])],
    figures,
)
.run_place(RunPlace::End)
.about_the_curves();

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.curves()?;
    let cycles = examples.curve_table.fewest_cycles();
    let from = point(0.0, 100.0);
    let to = point(0.0, 0.0);
    let mut drawing = Drawing::new(Proportions::Loose, "An arrow from one curve to another");

    let ends = [
        (from, Anchor::Above, examples.first, Click(0)),
        (to, Anchor::Below, examples.second, Click(2)),
    ];
    for (at, anchor, curve, appears) in ends {
        let j = words(format!(
            "`j = {}`, on the {}",
            curve.j,
            Level::of(curve.form)
        ))
        .tone(Tone::Root);
        drawing.label(
            at,
            anchor,
            [
                math(phrases::equation(curve.equation)).bold().at(appears),
                j.at(appears),
            ],
        );
    }
    drawing.mark(Click(0), Tone::Repeat, Shape::Arrow { from, to });
    let middle = point(0.0, 50.0);
    let degree = [
        words("an isogeny").at(Click(0)),
        words(format!("with `ℓ = {}`", cycles.degree)).at(Click(0)),
    ];
    drawing.label(middle, Anchor::Left, degree);
    let form = math(phrases::form(cycles.form)).tone(Tone::Repeat).bold();
    drawing.label(
        middle,
        Anchor::Right,
        [words("the form").at(Click(1)), form.at(Click(1))],
    );
    Some(vec![drawing.into()])
}
