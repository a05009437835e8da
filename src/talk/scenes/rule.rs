//! The scene that counts the x without finding them: on circles for one odd prime, for two, and for
//! a discriminant with none.

use crate::{
    arith::{Prime, roots::sqrt_mod_prime},
    talk::{
        drawings::circle::{Circle, ExamplePrimes},
        prelude::*,
    },
};

pub(super) static SCENE: Scene = Scene::new(
    "rule",
    Part::Counting,
    &[Section::new("rule", &[])],
    figures,
);

#[derive(Clone, Copy, PartialEq)]
enum Detail {
    /// Each pair of dots has its x.
    Values,
    Dots,
    /// The dots are bare, and each prime has a row of its own.
    Narrow,
}

/// From one centre to the next.
const SPACING: f64 = 350.0;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let versions =
        [Detail::Values, Detail::Dots, Detail::Narrow].map(|detail| version(facts.p, detail));
    Some(versions.into())
}

fn version(p: Prime, detail: Detail) -> Figure {
    let ExamplePrimes {
        negative,
        positive,
        failing,
    } = ExamplePrimes::of(p);
    let mut drawing = Drawing::new(
        Proportions::Fixed,
        "The solutions x on three circles, each joined to its negative",
    );
    let examples = [
        vec![negative],
        vec![negative, positive],
        vec![negative, failing],
    ];
    for (index, mut primes) in examples.into_iter().enumerate() {
        drawing.next_panel(Break::IfNeeded);
        primes.sort_unstable();
        let appears = Click(index.min(1));
        let n: u64 = primes.iter().product();
        let circle = Circle::new(p, n, point(SPACING * index as f64, 0.0));
        if detail == Detail::Values {
            circle.add_values(&mut drawing, appears);
        }
        circle.add(&mut drawing, appears, Click(2));
        circle.add_name(&mut drawing, circle.name(&primes).at(appears));

        let working = primes.iter().map(|&q| modulo(p, q));
        let count = [circle.count()].into_iter().chain(circle.remark());
        let [working, count] = [working.collect(), count.collect()].map(|parts| match detail {
            Detail::Values | Detail::Dots => vec![Text::joined(parts, ", ")],
            Detail::Narrow => parts,
        });
        let working = working.into_iter().map(|line| line.at(appears));
        let count = count.into_iter().map(|line| line.at(Click(2)));
        circle.add_below(&mut drawing, working.chain(count));
    }
    drawing.into()
}

/// The solutions modulo the odd prime `q`: "±4 mod 13".
fn modulo(p: Prime, q: u64) -> Text {
    match sqrt_mod_prime(p.minus_four_times_modulo(q), q) {
        Some(x) => words(format!("`±{}` mod `{q}`", x.min(q - x))),
        None => words(format!("none mod `{q}`")),
    }
}
