//! One supersingular curve with its points, and the set S.

use crate::{method::examples::Examples, phrases::tied, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "curve",
    Part::Surprise,
    &[Section::new(
        "curve",
        &[
            blank("equation", |facts| Some(tied(phrases::equation(facts.atlas()?.curves[0].equation)))),
            blank("points", |facts| Some(grouped(facts.examples()?.points.len() + 1))),
            blank("j", |facts| Some(facts.atlas()?.curves[0].label.j.to_string())),
        ],
    )],
    figures,
)
.about_a_small_prime();

/// More points than this would be one blot, so only every few x are drawn.
const MOST_POINTS: usize = 700;
/// Whole dots carry to the back of a hall, so they are tried up to this many.
const MOST_DOTS: usize = 120;

const SIDE: f64 = 100.0;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.examples()?;
    let mut figures = Vec::new();
    if examples.points.len() <= MOST_DOTS {
        figures.push(version(examples, Symbol::Disc));
    }
    figures.push(version(examples, Symbol::Speck));
    Some(figures)
}

fn version(examples: &Examples, symbol: Symbol) -> Figure {
    let curve = examples.atlas.curves[0];
    let p = curve.equation.field.p();
    let mut drawing = Drawing::new(Proportions::Loose, "The points of a supersingular curve mod p");
    let (low, high) = (-0.08 * SIDE, SIDE);
    drawing.line(Click(0), Tone::Guide, [point(low, high), point(low, low), point(high, low)]);
    drawing.label(point(low, high), Anchor::Left, [math("y").faint().at(Click(0))]);
    drawing.label(point(high, low), Anchor::Right, [math("x").faint().at(Click(0))]);

    let stride = examples.points.len().div_ceil(MOST_POINTS) as u64;
    let scale = SIDE / (p - 1) as f64;
    for &(x, y) in examples.points.iter().filter(|(x, _)| x.is_multiple_of(stride)) {
        drawing.dot(Click(0), Tone::Root, point(scale * x as f64, scale * y as f64), symbol);
    }

    let which = if stride > 1 { "some of its points" } else { "its points" };
    let lines = [
        math(phrases::equation(curve.equation)).bold().at(Click(0)),
        words(format!("{which} mod {}", grouped(p))).faint().at(Click(0)),
        Text::default().at(Click(1)),
        math(format!("{} + 1", grouped(examples.points.len()))).bold().then(words(" points")).at(Click(1)),
        Text::default().at(Click(2)),
        math("j = 1728·4A³/(4A³ + 27B²)").faint().at(Click(2)),
        math(format!("j = {}", curve.label.j)).tone(Tone::Root).bold().then(words(" is in `S`")).at(Click(2)),
    ];
    drawing.label(point(1.06 * SIDE, 0.54 * SIDE), Anchor::Right, lines);
    drawing.into()
}
