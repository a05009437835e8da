//! The scene with one triangle, its j, and the three class polynomials that have that root.

use crate::{
    curves::triangle::Triangle,
    figure::triangle::{Outline, Side, Tones},
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "triangle",
    Part::Triangles,
    &[Section::new("triangle", &[])],
    figures,
)
.about_the_curves();

/// From this p on, the area does not fit inside the triangle.
const LONG_FROM: u128 = 100_000;

/// How much room the numbers leave.
#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    Short,
    Long,
    /// The slanting sides have no room for their lengths.
    Longest,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let triangle = facts.triangles()?.leading;
    let j = facts.curve_table()?.j_at(triangle.point);
    let mut figures = Vec::new();
    if facts.p.get() < LONG_FROM {
        figures.push(version(triangle, j, Numbers::Short));
    }
    figures.extend([Numbers::Long, Numbers::Longest].map(|numbers| version(triangle, j, numbers)));
    Some(figures)
}

fn version(triangle: Triangle, j: u64, numbers: Numbers) -> Figure {
    let mut drawing = Drawing::new(Proportions::Fixed, "A triangle with its sides and its j");
    drawing.has_large_type = true;
    let outline = Outline::of(triangle);
    outline.add(&mut drawing, Click(0), Tones::all(Tone::Plain));
    let length = |square: u128| [phrases::side(square).at(Click(0))];
    outline.label(&mut drawing, Side::Base, length(triangle.base.into()));
    if numbers != Numbers::Longest {
        outline.label(&mut drawing, Side::Left, length(triangle.left));
        outline.label(&mut drawing, Side::Right, length(triangle.right));
    }
    let mut squares = vec![triangle.base.into(), triangle.left, triangle.right];
    squares.sort_unstable();
    squares.dedup();

    let mut text = Vec::new();
    let names = squares.iter().map(|square| format!("H_(−{square})"));
    let polynomials: Vec<Text> = match numbers {
        Numbers::Short => {
            let foot = outline.middle_of_base();
            let area = [words("area"), phrases::side(triangle.p.get())];
            let lines = area.map(|line| line.at(Click(0)));
            drawing.label(foot.lerp(outline.tip, 0.3), Anchor::Centre, lines);
            vec![math(Vec::from_iter(names).join(", "))]
        }
        Numbers::Long | Numbers::Longest => {
            text.push(words("area `√p`").at(Click(0)));
            text.push(Text::default().at(Click(0)));
            names.map(math).collect()
        }
    };
    text.push(math(format!("j = {j}")).bold().at(Click(1)));
    text.push(words("is a root mod `p` of").at(Click(2)));
    text.extend(polynomials.into_iter().map(|line| line.at(Click(2))));
    let beside = point(outline.right.x + 45.0, outline.tip.y / 2.0);
    drawing.legend(beside, text);
    drawing.into()
}
