//! The scene with one supersingular curve, its points, and the set S.

use crate::{curves::table::CurveExamples, figure::phrases::unbroken, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "curve",
    Part::Surprise,
    &[Section::new(
        "curve",
        &[
            blank("equation", |facts| {
                Some(unbroken(phrases::equation(facts.curves()?.first.equation)))
            }),
            blank("points", |facts| {
                Some(grouped(u64::try_from(facts.p.get() + 1).ok()?))
            }),
            blank("j", |facts| Some(facts.curves()?.first.j.to_string())),
        ],
    )],
    figures,
)
.about_the_curves();

/// Whole dots are tried for up to this many points, as they can be seen from the back of a hall.
const MOST_DOTS: usize = 120;

const SIDE: f64 = 100.0;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.curves()?;
    let mut figures = Vec::new();
    if examples.points.len() <= MOST_DOTS {
        figures.push(version(examples, Symbol::Disc, wide_legend(examples)));
    }
    figures.push(version(examples, Symbol::Speck, wide_legend(examples)));
    figures.push(version(examples, Symbol::Speck, narrow_legend(examples)));
    Some(figures)
}

fn version(examples: &CurveExamples, symbol: Symbol, legend: Vec<Entry>) -> Figure {
    let p = examples.first.equation.field.p();
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "The points of a supersingular curve mod p",
    );
    let (low, high) = (-0.08 * SIDE, SIDE);
    drawing.line(
        Click(0),
        Tone::Guide,
        [point(low, high), point(low, low), point(high, low)],
    );
    drawing.label(
        point(low, high),
        Anchor::Left,
        [math("y").faint().at(Click(0))],
    );
    drawing.label(
        point(high, low),
        Anchor::Right,
        [math("x").faint().at(Click(0))],
    );

    let scale = SIDE / (p - 1) as f64;
    for &(x, y) in &examples.points {
        drawing.dot(
            Click(0),
            Tone::Root,
            point(scale * x as f64, scale * y as f64),
            symbol,
        );
    }
    drawing.label(point(1.06 * SIDE, 0.54 * SIDE), Anchor::Right, legend);
    drawing.into()
}

fn wide_legend(examples: &CurveExamples) -> Vec<Entry> {
    let equation = examples.first.equation;
    let mut lines = vec![
        math(phrases::equation(equation)).bold().at(Click(0)),
        words(format!(
            "{} mod {}",
            which_points(examples),
            ungrouped(equation.field.p())
        ))
        .faint()
        .at(Click(0)),
    ];
    lines.extend(count_and_j(examples));
    lines
}

/// The legend for a large p, whose coefficients do not fit in one row.
fn narrow_legend(examples: &CurveExamples) -> Vec<Entry> {
    let equation = examples.first.equation;
    let [a, b] = phrases::coefficients(equation);
    let mut lines = vec![
        math("y² = x³ + Ax + B").bold().at(Click(0)),
        math(format!("A = {}", ungrouped(a))).at(Click(0)),
        math(format!("B = {}", ungrouped(b))).at(Click(0)),
        words(format!("{} mod `p`", which_points(examples)))
            .faint()
            .at(Click(0)),
    ];
    lines.extend(count_and_j(examples));
    lines
}

fn which_points(examples: &CurveExamples) -> &'static str {
    if examples.has_every_point {
        "its points"
    } else {
        "some of its points"
    }
}

fn count_and_j(examples: &CurveExamples) -> [Entry; 5] {
    let curve = examples.first;
    [
        Text::default().at(Click(1)),
        math(format!("{} + 1", ungrouped(curve.equation.field.p())))
            .bold()
            .then(words(" points"))
            .at(Click(1)),
        Text::default().at(Click(2)),
        math("j = 1728·4A³/(4A³ + 27B²)").faint().at(Click(2)),
        math(format!("j = {}", curve.j))
            .tone(Tone::Root)
            .bold()
            .then(words(" is in `S`"))
            .at(Click(2)),
    ]
}
