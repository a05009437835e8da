//! The scene with one supersingular curve, its points, and the set S.

use crate::{
    curves::table::CurveExamples,
    figure::phrases::unbroken,
    talk::{
        drawings::curve_points::{self, SIDE},
        prelude::*,
    },
};

pub(super) static SCENE: Scene = Scene::new(
    "curve",
    Part::Surprise,
    &[Section::new(
        "curve",
        &[
            blank("equation", |facts| {
                Some(unbroken(phrases::equation(
                    facts.curves()?.first.curve.equation,
                )))
            }),
            blank("points", |facts| {
                Some(grouped(u64::try_from(facts.p.get() + 1).ok()?))
            }),
            blank("j", |facts| Some(facts.curves()?.first.curve.j.to_string())),
        ],
    )],
    figures,
)
.about_the_curves();

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.curves()?;
    let mut figures = Vec::new();
    for &symbol in curve_points::symbols(&examples.first) {
        figures.push(version(examples, symbol, wide_legend(examples)));
    }
    figures.push(version(examples, Symbol::Speck, narrow_legend(examples)));
    Some(figures)
}

fn version(examples: &CurveExamples, symbol: Symbol, legend: Vec<Entry>) -> Figure {
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "The points of a supersingular curve mod p",
    );
    curve_points::add(&mut drawing, Click(0), Point::ZERO, &examples.first, symbol);
    for (at, direction, text) in [
        (Point::ZERO, Direction::Down, "0"),
        (point(SIDE, 0.0), Direction::Down, "x = p − 1"),
        (point(0.0, SIDE), Direction::Left, "y = p − 1"),
    ] {
        drawing.tick(at, direction, math(text).faint().at(Click(0)));
    }
    drawing.legend(point(1.08 * SIDE, 0.54 * SIDE), legend);
    drawing.into()
}

fn wide_legend(examples: &CurveExamples) -> Vec<Entry> {
    let equation = examples.first.curve.equation;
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
    let equation = examples.first.curve.equation;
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
    if examples.first.has_every_point {
        "its points"
    } else {
        "some of its points"
    }
}

fn count_and_j(examples: &CurveExamples) -> [Entry; 5] {
    let curve = examples.first.curve;
    [
        Text::default().at(Click(1)),
        math(format!("{} + 1", ungrouped(curve.equation.field.p())))
            .bold()
            .then(words(" points"))
            .at(Click(1)),
        Text::default().at(Click(2)),
        math("j = 1728·4A³/(4A³ + 27B²)").faint().at(Click(2)),
        math(format!("j = {}", curve.j))
            .bold()
            .then(words(" is in `S`"))
            .at(Click(2)),
    ]
}
