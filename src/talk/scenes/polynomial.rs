//! The scene with a few class polynomials, their roots in S, and one that shows how fast they grow.

use crate::{
    arith::symbols::legendre,
    curves::{
        examples::Polynomial,
        on_demand::{Item, has_polynomials},
    },
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "polynomial",
    Part::Surprise,
    &[Section::new("polynomial", &[])],
    figures,
)
.needs(needs);

fn needs(facts: Facts) -> Vec<Item> {
    let polynomials = facts
        .examples()
        .into_iter()
        .flat_map(|examples| &examples.polynomials);
    polynomials
        .map(|polynomial| Item::Polynomial(polynomial.d))
        .collect()
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.examples()?;
    let all: Vec<&Polynomial> = examples.polynomials.iter().collect();
    let mut linear = all.clone();
    linear.retain(|polynomial| polynomial.coefficients.len() == 2);
    let large = &examples.large_polynomial;

    let mut figures = Vec::new();
    let mut add = |small: Block, terms_in_a_row: usize| {
        let table = Table::default().block(small);
        figures.push(table.block(written_out(large, terms_in_a_row)).into());
    };
    if has_polynomials(facts.p) {
        add(with_roots(facts, &all)?, 2);
    }
    add(with_roots(facts, &linear)?, 2);
    add(with_roots(facts, &linear)?, 1);
    Some(figures)
}

fn name(polynomial: &Polynomial) -> Text {
    math(format!("{} =", phrases::polynomial_name(polynomial.d)))
}

fn with_roots(facts: Facts, polynomials: &[&Polynomial]) -> Option<Block> {
    let mut block = Block::new([Right, Left, Left, Centre, Left]).close([1]);
    block.has_header = true;
    let mut add = |cells: [Text; 5]| {
        let clicks = [0, 0, 1, 1, 1].map(Click);
        let row = cells.into_iter().zip(clicks);
        block.rows.push(row.map(|(cell, at)| cell.at(at)).collect());
    };
    let names = ["", "", "roots mod `p`", "`(D/p)`", "in `S`"];
    add(names.map(|name| words(name).faint()));

    for polynomial in polynomials {
        let Polynomial { d, coefficients } = polynomial;
        let roots = if has_polynomials(facts.p) {
            phrases::listed(&facts.on_demand.polynomial(*d)?.roots)
        } else {
            phrases::listed([-coefficients[0]])
        };
        let symbol = legendre(d.get(), facts.p);
        let js = math(format!("j = {roots}"));
        let (roots, verdict) = match symbol {
            _ if roots.is_empty() => (words("no root").faint(), Text::default()),
            1 => (js, words("no").faint()),
            _ => (js, words("yes").bold()),
        };
        let terms = math(phrases::terms("X", coefficients).concat());
        let symbol = math(phrases::signed(symbol));
        add([name(polynomial), terms, roots, symbol, verdict]);
    }
    Some(block)
}

/// `polynomial` in full. Its three leading terms share the first row, as they are the shortest.
fn written_out(polynomial: &Polynomial, terms_in_a_row: usize) -> Block {
    let terms = phrases::terms("X", &polynomial.coefficients);
    let (leading, rest) = terms.split_at(3);
    let mut block = Block::new([Right, Left]).close([1]);
    block.row(Click(2), [name(polynomial), math(leading.concat())]);
    for row in rest.chunks(terms_in_a_row) {
        // At the start of a formula, a sign would be set as that of the first number.
        let row = row.concat();
        let parts = row.trim_start().splitn(2, ' ').map(math).collect();
        block.row(Click(2), [Text::default(), Text::joined(parts, " ")]);
    }
    block
}
