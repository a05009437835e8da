//! The scene with one isogeny, given by one form.

use crate::{
    curves::{spine::Level, table::CurveExamples},
    talk::{
        drawings::curve_points::{self, SIDE},
        prelude::*,
    },
};

pub(super) static SCENE: Scene = Scene::new(
    "step",
    Part::Questions,
    &[Section::new("step", &[blanks::DEGREE])],
    figures,
)
.run_place(RunPlace::End)
.about_the_curves();

/// The room for the arrow between the two curves.
const GAP: f64 = 130.0;

/// What is written under each curve.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Equation,
    J,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.curves()?;
    let mut figures = Vec::new();
    for &symbol in curve_points::symbols(&examples.first) {
        figures.push(version(examples, symbol, Detail::Equation));
    }
    figures.push(version(examples, Symbol::Speck, Detail::J));
    Some(figures)
}

fn version(examples: &CurveExamples, symbol: Symbol, detail: Detail) -> Figure {
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "An arrow from the points of one curve to those of another",
    );
    for (plotted, x, appears) in [
        (&examples.first, 0.0, Click(0)),
        (&examples.second, SIDE + GAP, Click(2)),
    ] {
        let curve = plotted.curve;
        curve_points::add(&mut drawing, appears, point(x, 0.0), plotted, symbol);
        let level = Level::of(curve.form);
        let lines = match detail {
            Detail::Equation => [
                math(phrases::equation(curve.equation)),
                words(format!("`j = {}`, on the {level}", curve.j)),
            ],
            Detail::J => [
                math(format!("j = {}", curve.j)),
                words(format!("on the {level}")),
            ],
        };
        let below = point(x + SIDE / 2.0, 0.0);
        drawing.label(below, Anchor::Below, lines.map(|line| line.at(appears)));
    }

    let cycles = examples.curve_table.fewest_cycles();
    let [from, to] = [0.1, 0.9].map(|share| point(SIDE + share * GAP, SIDE / 2.0));
    drawing.mark(Click(0), Tone::Plain, Shape::Arrow { from, to });
    let degree = [words("an isogeny"), math(format!("ℓ = {}", cycles.degree))];
    let middle = from.midpoint(to);
    drawing.label(middle, Anchor::Above, degree.map(|line| line.at(Click(0))));
    let form = [words("by the form"), math(phrases::form(cycles.form))];
    drawing.label(middle, Anchor::Below, form.map(|line| line.at(Click(1))));
    drawing.into()
}
