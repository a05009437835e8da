//! The scene on what h measures: the failure of unique factorisation.

use crate::{
    arith::{
        forms::{field_discriminant, reduced_forms},
        primes_in,
    },
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "factoring",
    Part::Why,
    &[Section::new("factoring", &[])],
    figures,
);

const LAST_PRIME: u128 = 31;

fn figures(_: Facts) -> Option<Vec<Figure>> {
    let usual = math("2 · 3").tone(Tone::Root);
    let other = math("(1 + √−5)(1 − √−5)").tone(Tone::Repeat);
    let six = math("6  =  ")
        .then(usual)
        .then(math("  =  "))
        .then(other)
        .bold();

    let mut primes = vec![math("p")];
    let mut class_numbers = vec![math("h").bold()];
    for p in primes_in(2..=LAST_PRIME) {
        let h = math(reduced_forms(field_discriminant(p).unsigned_abs() as u64).len());
        primes.push(math(p));
        class_numbers.push(if p.get() == 5 {
            h.tone(Tone::Repeat).bold()
        } else {
            h
        });
    }
    let mut table = Block::new(vec![Right; primes.len()]).header(Click(1), primes);
    table.row(Click(1), class_numbers);
    Some(vec![
        Table::default()
            .lines([six.at(Click(0))])
            .block(table)
            .into(),
    ])
}
