//! The scene with the bound as the side of the equilateral triangle, between a triangle with one
//! shorter side and a triangle with two.

use crate::{
    curves::{triangle::Triangle, triangle_examples::TriangleExamples},
    figure::triangle::{Outline, Side, Tones},
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "bound",
    Part::Triangles,
    &[Section::new("bound", &[])],
    figures,
);

/// From the middle of one base to that of the next.
const SPACING: f64 = 165.0;

/// Which sides have their length written.
#[derive(Clone, Copy, PartialEq)]
enum Lengths {
    All,
    Bases,
    None,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.triangles()?;
    let all = [Lengths::All, Lengths::Bases, Lengths::None];
    Some(all.map(|lengths| version(facts, examples, lengths)).into())
}

fn version(facts: Facts, examples: &TriangleExamples, lengths: Lengths) -> Figure {
    let mut drawing = Drawing::new(
        Proportions::Fixed,
        "The equilateral triangle, between triangles of its area with one and two shorter sides",
    );
    let equilateral = Outline::equilateral().standing_at(Point::ZERO);
    equilateral.add(&mut drawing, Click(0), Tones::all(Tone::Plain));
    let side = (lengths != Lengths::None).then(|| phrases::side(phrases::bound(facts.p)));
    let lines = side.into_iter().chain([words("equilateral").bold()]);
    equilateral.label(
        &mut drawing,
        Side::Base,
        lines.map(|line| line.at(Click(0))),
    );

    let one = examples.with_one_short_side();
    let two = examples.pairings().first().copied();
    for (triangle, x, name, kind) in [
        (one, -SPACING, "one short side", Break::Always),
        (two, SPACING, "two short sides", Break::IfNeeded),
    ] {
        drawing.next_panel(kind);
        let place = point(x, 0.0);
        if let Some(triangle) = triangle {
            add_triangle(&mut drawing, triangle, place, words(name).bold(), lengths);
        } else {
            let lines = [words("this `p` has none with"), words(name)];
            let lines = lines.map(|line| line.faint().at(Click(2)));
            drawing.label(place + (0.0, 40.0), Anchor::Centre, lines);
        }
    }
    drawing.into()
}

fn add_triangle(
    drawing: &mut Drawing,
    triangle: Triangle,
    place: Point,
    name: Text,
    lengths: Lengths,
) {
    let outline = Outline::of(triangle).standing_at(place);
    let tones = Tones::short_sides(triangle);
    outline.add(drawing, Click(1), tones);
    let length = |square: u128, tone: Tone| phrases::side(square).tone(tone).at(Click(1));
    if lengths == Lengths::All {
        outline.label(drawing, Side::Left, [length(triangle.left, tones.left)]);
        outline.label(drawing, Side::Right, [length(triangle.right, tones.right)]);
    }
    let base = (lengths != Lengths::None).then(|| length(triangle.base.into(), tones.base));
    let lines = base.into_iter().chain([name.at(Click(2))]);
    outline.label(drawing, Side::Base, lines);
}
