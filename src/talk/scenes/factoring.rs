//! The scene on what h measures, with the two factorisations of 6 among the integers of Q(√−5).

use crate::{arith::forms::reduced_forms, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "factoring",
    Part::Why,
    &[Section::new("factoring", &[])],
    figures,
);

/// The length of 1 in the drawing.
const UNIT: f64 = 100.0;

/// An integer a + b√−5 that is named in the drawing.
struct Named {
    a: i32,
    b: i32,
    name: &'static str,
    symbol: Symbol,
}

#[rustfmt::skip]
const NAMED: [Named; 5] = [
    Named { a: 2, b: 0, name: "2", symbol: Symbol::Disc },
    Named { a: 3, b: 0, name: "3", symbol: Symbol::Disc },
    Named { a: 1, b: 1, name: "1 + √−5", symbol: Symbol::Disc },
    Named { a: 1, b: -1, name: "1 − √−5", symbol: Symbol::Disc },
    Named { a: 6, b: 0, name: "6", symbol: Symbol::Diamond },
];

fn place(a: i32, b: i32) -> Point {
    point(UNIT * f64::from(a), UNIT * 5f64.sqrt() * f64::from(b))
}

fn figures(_: Facts) -> Option<Vec<Figure>> {
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "A lattice of integers in the complex plane, with 6 and its four factors",
    );
    let origin = place(0, 0);
    drawing.line(Click(0), Tone::Guide, [origin, place(6, 0)]);
    for b in [-1, 1] {
        drawing.line(Click(0), Tone::Guide, [origin, place(1, b)]);
    }
    for b in -1..=1 {
        for a in 0..=6 {
            let at = place(a, b);
            let Some(named) = NAMED.iter().find(|named| (named.a, named.b) == (a, b)) else {
                drawing.dot(Click(0), Tone::Faint, at, Symbol::Circle);
                continue;
            };
            let anchor = if b > 0 { Anchor::Above } else { Anchor::Below };
            let name = math(named.name).bold();
            drawing.dot(Click(0), Tone::Plain, at, named.symbol);
            drawing.label(at + (0.0, 0.03 * at.y), anchor, [name.at(Click(0))]);
        }
    }
    drawing.label(origin, Anchor::Left, [math("0 ").faint().at(Click(0))]);

    let text = [
        math("6 = 2·3").bold().at(Click(0)),
        math("6 = (1 + √−5)(1 − √−5)").bold().at(Click(0)),
        Text::default().at(Click(1)),
        words("so `h` is not 1:").at(Click(1)),
        words(format!("`h = {}` for `Q(√−5)`", reduced_forms(20).len())).at(Click(1)),
    ];
    drawing.legend(point(6.6 * UNIT, 0.0), text);
    Some(vec![drawing.into()])
}
