//! The scene that works two even discriminants, in which the condition on M is the test at 2.

use crate::{
    arith::Prime,
    method::Solution,
    talk::{
        drawings::circle::{Circle, ExamplePrimes, RADIUS},
        prelude::*,
    },
};

pub(super) static SCENE: Scene = Scene::new(
    "even",
    Part::Counting,
    &[Section::new("even", &[])],
    figures,
);

/// From one centre to the other.
const SPACING: f64 = 470.0;

/// What is written of each M.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Value,
    Residue,
    /// Its residue, with no reason under the circle.
    Narrow,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let versions =
        [Detail::Value, Detail::Residue, Detail::Narrow].map(|detail| version(facts.p, detail));
    Some(versions.into())
}

fn version(p: Prime, detail: Detail) -> Figure {
    let primes = ExamplePrimes::of(p);
    let mut drawing = Drawing::new(
        Proportions::Fixed,
        "The solutions x for two even discriminants on circles, with those that are lost",
    );
    let spacing = if detail == Detail::Narrow {
        1.3 * SPACING
    } else {
        SPACING
    };
    let examples = [
        (
            primes.negative,
            format!("as for `{}` alone", primes.negative),
        ),
        (primes.positive, format!("as `p ≡ {} (mod 4)`", p.modulo(4))),
    ];
    for (index, (q, reason)) in examples.into_iter().enumerate() {
        drawing.next_panel(Break::IfNeeded);
        let appears = Click(2 * index);
        let circle = Circle::new(p, 4 * q, point(spacing * index as f64, 0.0));
        circle.add(&mut drawing, appears, appears);
        circle.add_name(&mut drawing, circle.name(&[4, q]).at(appears));
        for (&solution, up) in circle.solutions.iter().zip([0.5, -0.5]) {
            let lines = working(solution, circle.tone(), detail).map(|line| line.at(appears));
            let beside = circle.centre + (1.05 * RADIUS, up * RADIUS);
            drawing.label(beside, Anchor::Right, lines);
        }
        let mut verdict = circle.count();
        if detail != Detail::Narrow {
            verdict = verdict.then(words(format!(", {reason}")));
        }
        let lines = [verdict].into_iter().chain(circle.remark());
        circle.add_below(&mut drawing, lines.map(|line| line.at(Click(index + 1))));
    }
    drawing.into()
}

/// The x of `solution`, its M mod 4, and whether it is kept. One that is has the colour `tone`.
fn working(solution: Solution, tone: Tone, detail: Detail) -> [Text; 2] {
    let Solution { x, m, .. } = solution;
    let residue = match detail {
        Detail::Value => format!("M = {m} ≡ {}", m % 4),
        Detail::Residue | Detail::Narrow => format!("M ≡ {}", m % 4),
    };
    let (verdict, tone) = if Circle::keeps(solution) {
        ("✓", tone)
    } else {
        ("✗", Tone::Faint)
    };
    [
        math(format!("x = ±{x}")),
        words(format!("`{residue}` {verdict}")),
    ]
    .map(|line| line.tone(tone))
}
