//! The scene with the method in three moves, on a sketch of the figure that `repeats` draws for
//! real.

use crate::talk::prelude::*;

pub(super) static SCENE: Scene = Scene::new(
    "plan",
    Part::Triangles,
    &[Section::new("plan", &[])],
    figures,
);

const POLYNOMIALS: [f64; 3] = [0.0, 3.0, 6.0];
const SHARED_ROOT: f64 = 4.5;
/// The lines, each from the x of a polynomial to the x of a root.
const JOINS: [(f64, f64); 5] = [
    (0.0, 0.0),
    (3.0, 1.5),
    (3.0, SHARED_ROOT),
    (6.0, SHARED_ROOT),
    (6.0, 7.5),
];
const TOP: f64 = 2.4;

fn figures(_: Facts) -> Option<Vec<Figure>> {
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "Three polynomials joined to their roots, of which two have one in common",
    );
    for x in POLYNOMIALS {
        drawing.label(
            point(x, TOP),
            Anchor::Above,
            [words("polynomial").at(Click(0))],
        );
    }
    for (from, to) in JOINS {
        let join = [point(from, TOP), point(to, 0.0)];
        drawing.line(Click(0), Tone::Guide, join);
        drawing.line(Click(1), Tone::Root, join);
        drawing.dot(Click(0), Tone::Root, point(to, 0.0), Symbol::Disc);
        if to == SHARED_ROOT {
            drawing.line(Click(2), Tone::Repeat, join);
        }
    }
    drawing.dot(
        Click(2),
        Tone::Repeat,
        point(SHARED_ROOT, 0.0),
        Symbol::Diamond,
    );

    drawing.label(
        point(-0.6, 0.0),
        Anchor::Left,
        [words("the `j` of `S`").at(Click(0))],
    );
    let roots = words("`s` roots").tone(Tone::Root).bold();
    drawing.label(point(-0.6, TOP / 2.0), Anchor::Left, [roots.at(Click(1))]);
    let below = [
        words("`t` are counted twice")
            .tone(Tone::Repeat)
            .bold()
            .at(Click(2)),
        Text::default().at(Click(2)),
        math("#S = s − t").bold().at(Click(2)),
    ];
    drawing.label(point(SHARED_ROOT, 0.0), Anchor::Below, below);
    Some(vec![drawing.into()])
}
