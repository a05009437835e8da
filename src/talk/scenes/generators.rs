//! The scene on the generators of a discriminant, with two examples and then the table.

use crate::{
    arith::factor,
    method::{Discriminant, GenusType, signed_odd_primes},
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "generators",
    Part::Counting,
    &[Section::new("generators", &[])],
    figures,
);

/// An odd |D| with a prime of each sign, and an even one with an extra generator.
const EXAMPLES: [u64; 2] = [15, 52];

fn figures(_: Facts) -> Option<Vec<Figure>> {
    let names = [math("D"), words("odd primes"), words("extra"), math("μ")];
    let mut examples = Block::new([Left, Centre, Centre, Centre]).header(Click(0), names);
    examples.rows[0][2].appears = Click(1);
    examples.rows[0][3].appears = Click(2);
    for (click, n) in EXAMPLES.into_iter().enumerate() {
        let d = Discriminant::at_least(n);
        let factors = factor(n);
        let odd: Vec<i64> = signed_odd_primes(&factors).collect();
        let extra = GenusType::of(d).radicands();
        examples.rows.push(vec![
            math(format!(
                "{} = {}",
                phrases::d(d),
                phrases::product(&factors)
            ))
            .at(Click(click)),
            math(phrases::listed(&odd))
                .tone(Tone::Root)
                .bold()
                .at(Click(click)),
            extras(extra).at(Click(1)),
            math(odd.len() + extra.len()).bold().at(Click(2)),
        ]);
    }

    let mut residues = vec![math("|D|/4 mod 8")];
    let mut added = vec![words("extra").faint()];
    for genus_type in GenusType::ALL {
        residues.push(math(phrases::listed(
            (0..8).filter(|&n| GenusType::of_even(n) == genus_type),
        )));
        added.push(extras(genus_type.radicands()));
    }
    let mut table = Block::new([Right].into_iter().chain([Centre; 5])).header(Click(1), residues);
    table.row(Click(1), added);
    Some(vec![Table::default().block(examples).block(table).into()])
}

fn extras(generators: &[i64]) -> Text {
    if generators.is_empty() {
        words("none").faint()
    } else {
        math(phrases::listed(generators)).tone(Tone::Repeat).bold()
    }
}
