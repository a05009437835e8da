//! The scene with Kaneko's bound on a number line.

use crate::{
    figure::phrases::counted,
    method::{Bounds, Span},
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "bound",
    Part::Triangles,
    &[Section::new("bound", &[])],
    figures,
);

/// Each discriminant is a dot while there are no more than this.
const MOST_DOTS: u64 = 50;

/// The bound lies at x = 100, and the line goes on to here.
const END: f64 = 125.0;

/// How the discriminants are shown.
#[derive(PartialEq)]
enum Detail {
    Dots,
    OneLine,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let mut figures = Vec::new();
    if Bounds::of(facts.p).all().len() <= MOST_DOTS {
        figures.push(version(facts, Detail::Dots));
    }
    figures.push(version(facts, Detail::OneLine));
    Some(figures)
}

fn version(facts: Facts, detail: Detail) -> Figure {
    let all = Bounds::of(facts.p).all();
    let bound = 4.0 * (facts.p.get() as f64 / 3.0).sqrt();
    let at = |n: u64| point(100.0 * n as f64 / bound, 0.0);
    let mut drawing = Drawing::new(
        Proportions::Fixed,
        "The discriminants on a number line, up to the bound",
    );
    drawing.mark(
        Click(0),
        Tone::Guide,
        Shape::Arrow {
            from: point(0.0, 0.0),
            to: point(END, 0.0),
        },
    );
    drawing.label(
        point(END, 0.0),
        Anchor::Right,
        [math("|D|").faint().at(Click(0))],
    );
    drawing.line(
        Click(0),
        Tone::Repeat,
        [point(100.0, 8.0), point(100.0, 4.0)],
    );
    let formula = words("the bound, `4√(p/3)`").tone(Tone::Repeat).bold();
    drawing.label(point(100.0, 8.0), Anchor::Above, [formula.at(Click(0))]);

    if detail == Detail::Dots {
        for d in (Span {
            after: 0,
            last: (bound * (END - 5.0) / 100.0) as u64,
        })
        .discriminants()
        {
            let is_needed = d.abs() <= all.last;
            let (tone, symbol) = if is_needed {
                (Tone::Root, Symbol::Disc)
            } else {
                (Tone::Faint, Symbol::Circle)
            };
            drawing.dot(Click(0), tone, at(d.abs()), symbol);
        }
    } else {
        drawing.line(Click(0), Tone::Root, [at(3), at(all.last)]);
    }
    for n in [3, all.last] {
        drawing.label(at(n), Anchor::Below, [math(ungrouped(n)).at(Click(1))]);
    }

    let left = at(3).x;
    let right = at(all.last).x;
    drawing.line(
        Click(1),
        Tone::Root,
        [
            point(left, -8.0),
            point(left, -12.0),
            point(right, -12.0),
            point(right, -8.0),
        ],
    );
    let count = words(counted(all.len(), "discriminant"))
        .tone(Tone::Root)
        .bold();
    drawing.label(
        point((left + right) / 2.0, -12.0),
        Anchor::Below,
        [count.at(Click(1))],
    );
    drawing.into()
}
