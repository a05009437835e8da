//! The scene that reads the three formulas for h off the levels.

use crate::{curves::spine::Level, method::Formula, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "formulas",
    Part::Questions,
    &[Section::new("formulas", &[])],
    figures,
)
.run_place(RunPlace::End);

/// A box stands for h curves. It is a square of this side, and a level is this high.
const BOX: f64 = 100.0;
const LEVEL: f64 = 150.0;
/// From the middle of one case to that of the next.
const SPACING: f64 = 380.0;

/// How many times h curves each level has.
struct Case {
    formula: Formula,
    surface: u8,
    floor: u8,
}

#[rustfmt::skip]
const CASES: [Case; 3] = [
    Case { formula: Formula::Double, surface: 0, floor: 1 },
    Case { formula: Formula::Same, surface: 1, floor: 1 },
    Case { formula: Formula::Half, surface: 1, floor: 3 },
];

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let mut drawing = Drawing::new(
        Proportions::Free,
        "The surface and the floor as boxes of h curves, in the three cases",
    );
    for (name, y, appears) in [("surface", LEVEL, Click(0)), ("floor", 0.0, Click(1))] {
        let at = point(-0.4 * SPACING, y);
        drawing.label(at, Anchor::Left, [words(name).faint().at(appears)]);
    }
    for (index, case) in CASES.iter().enumerate() {
        let is_this = case.formula == Formula::of(facts.p);
        add_case(&mut drawing, case, SPACING * index as f64, is_this);
    }

    let curve_table = &facts.curves()?.curve_table;
    let [surface, floor] =
        [Level::Surface, Level::Floor].map(|level| grouped(curve_table.count(level)));
    let prime = format!("`p = {}`", ungrouped(curve_table.p));
    let h = format!("`h = {}`", grouped(curve_table.h));
    let levels = format!("{surface} on the surface, {floor} on the floor");
    let mut figures = Vec::new();
    for caption in [
        vec![format!("{prime} has {h}: {levels}")],
        vec![format!("{prime} has {h}:"), levels],
    ] {
        let lines = caption.into_iter().map(|line| words(line).at(Click(2)));
        drawing.caption = lines.collect();
        figures.push(drawing.clone().into());
    }
    Some(figures)
}

/// Draws `case` round the line x = `middle`. `is_this` tells whether it is that of the prime.
fn add_case(drawing: &mut Drawing, case: &Case, middle: f64, is_this: bool) {
    let tone = if is_this { Tone::Plain } else { Tone::Faint };
    for (count, y, appears) in [(case.surface, LEVEL, Click(0)), (case.floor, 0.0, Click(1))] {
        for index in 0..count {
            let x = middle + BOX * (f64::from(index) - f64::from(count - 1) / 2.0);
            let corners = [
                (-1.0, -1.0),
                (1.0, -1.0),
                (1.0, 1.0),
                (-1.0, 1.0),
                (-1.0, -1.0),
            ]
            .map(|(right, up)| point(x + right * BOX / 2.0, y + up * BOX / 2.0));
            drawing.region(appears, Tone::Faint, corners);
            drawing.line(appears, tone, corners);
            drawing.label(
                point(x, y),
                Anchor::Centre,
                [math("h").tone(tone).at(appears)],
            );
        }
    }

    let condition = math(format!("p {}", phrases::congruence(case.formula)));
    let top = point(middle, LEVEL + BOX / 2.0);
    drawing.label(top, Anchor::Above, [condition.tone(tone).at(Click(0))]);
    let sum = match case.surface + case.floor {
        1 => math("2·#S = h"),
        count => math(format!("2·#S = {count}h")),
    };
    let pointer = if is_this { "▶ " } else { "" };
    let rule = words(format!("{pointer}`{}`", phrases::rule(case.formula)));
    let lines = [sum, rule].map(|line| line.tone(tone).at(Click(2)));
    drawing.label(point(middle, -BOX / 2.0), Anchor::Below, lines);
}
