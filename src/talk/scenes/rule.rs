//! The scene with the rule for one discriminant, as a flow chart with three exits.

use crate::talk::prelude::*;

pub(super) static SCENE: Scene = Scene::new(
    "rule",
    Part::Counting,
    &[Section::new("rule", &[])],
    figures,
);

const QUESTIONS: f64 = 0.0;
const EXITS: f64 = 85.0;
const ROW: f64 = 50.0;

fn figures(_: Facts) -> Option<Vec<Figure>> {
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "A flow chart with two questions and three exits",
    );
    let mut ask = |click: usize, question: &[&str], exit: &str, meaning: &str| {
        let appears = Click(click);
        let y = -ROW * click as f64;
        let from = point(QUESTIONS, y);
        drawing.label(
            from,
            Anchor::Centre,
            question.iter().map(|line| words(line).at(appears)),
        );
        drawing.mark(
            appears,
            Tone::Faint,
            Shape::Arrow {
                from,
                to: point(EXITS, y),
            },
        );
        drawing.label(
            point(0.75 * EXITS, y),
            Anchor::Above,
            [words("no").faint().at(appears)],
        );
        drawing.label(
            point(EXITS, y),
            Anchor::Right,
            [words(exit).bold().then(words(meaning)).at(appears)],
        );

        let next = Click(click + 1);
        drawing.mark(
            next,
            Tone::Faint,
            Shape::Arrow {
                from,
                to: point(QUESTIONS, y - ROW),
            },
        );
        drawing.label(
            point(QUESTIONS, y - 0.45 * ROW),
            Anchor::Right,
            [words("yes").faint().at(next)],
        );
    };
    ask(0, &["Is `(D/p) = −1`?"], "skipped", ": no root in `S`");
    ask(
        1,
        &["Is `(g/p)` the sign of `g`,", "for each generator `g`?"],
        "inert",
        ": no root in `F_p`",
    );

    let split = words("split")
        .bold()
        .then(words(": `2^(μ−1)` roots in `S`"))
        .tone(Tone::Root);
    drawing.label(
        point(QUESTIONS, -2.0 * ROW),
        Anchor::Centre,
        [split.at(Click(2))],
    );
    Some(vec![drawing.into()])
}
