//! The scene with the test for one discriminant in a box, between the generators from its odd
//! primes and those from the prime 2.

use std::fmt::Display;

use crate::{
    arith::Prime,
    method::{GenusGenerator, GenusType, signed_prime},
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "generators",
    Part::Counting,
    &[Section::new("generators", &[])],
    figures,
);

const ODD_PRIMES: [u64; 7] = [3, 5, 7, 11, 13, 17, 19];

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let full = Table::default()
        .block(odd_primes(facts.p, "odd primes give `g`", &ODD_PRIMES))
        .block(test())
        .block(Block {
            has_header: true,
            ..prime_two(["if `|D|/4` mod 8 is", "the prime 2 gives `g`"])
        });
    let narrow = Table::default()
        .block(odd_primes(facts.p, "`g`", &ODD_PRIMES[..5]))
        .block(test())
        .block(prime_two(["`|D|/4` mod 8", "2 gives `g`"]));
    Some(vec![full.into(), narrow.into()])
}

/// The generators from `primes`, in a row with this `name`, and whether each passes for `p`.
fn odd_primes(p: Prime, name: &str, primes: &[u64]) -> Block {
    let mut values = vec![words(name).faint().at(Click(0))];
    let mut symbols = vec![math("(g/p)").faint().at(Click(1))];
    for &q in primes.iter().filter(|&&q| u128::from(q) != p.get()) {
        let generator = GenusGenerator::new(p, signed_prime(q));
        let symbol = phrases::signed(generator.symbol);
        let verdict = words(format!("`{symbol}` {}", phrases::verdict(generator)));
        values.push(math(ungrouped(generator.value)).at(Click(0)));
        symbols.push(verdict.at(Click(1)));
    }
    let mut block = Block::new([Right].into_iter().chain(vec![Centre; values.len() - 1]));
    block.rows = vec![values, symbols];
    block
}

fn test() -> Block {
    let condition = words("If `(g/p)` is the sign of `g` for all `μ` generators,");
    let outcome = words("`D` has ")
        .then(words("`2^(μ−1)` triangles").tone(Tone::Root).bold())
        .then(words(". Otherwise it has none."));
    let mut block = Block::new([Centre]).boxed();
    block.row(Click(1), [condition]);
    block.row(Click(1), [outcome]);
    block
}

/// The cases of an even D, above their generators from the prime 2. The rows have these `names`.
fn prime_two(names: [&str; 2]) -> Block {
    let [mut residues, mut generators] = names.map(|name| vec![words(name).faint()]);
    for genus_type in GenusType::ALL {
        let quarters = (0..8).filter(|&n| GenusType::of_even(n) == genus_type);
        residues.push(in_words(quarters, "or"));
        generators.push(match genus_type.radicands() {
            [] => words("none"),
            radicands => in_words(radicands, "and"),
        });
    }
    let mut block = Block::new([Right].into_iter().chain([Centre; 5]));
    block.row(Click(2), residues);
    block.row(Click(2), generators);
    block
}

/// `numbers` with a `conjunction` before the last: "1, 4 or 5".
fn in_words(numbers: impl IntoIterator<Item = impl Display>, conjunction: &str) -> Text {
    let list = phrases::listed(numbers);
    words(match list.rsplit_once(", ") {
        Some((first, last)) => format!("`{first}` {conjunction} `{last}`"),
        None => format!("`{list}`"),
    })
}
