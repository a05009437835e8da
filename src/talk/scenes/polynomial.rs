//! The scene with a few class polynomials, and which of their roots are supersingular.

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
    let all: Vec<&Polynomial> = facts.examples()?.polynomials.iter().collect();
    let linear: Vec<&Polynomial> = all
        .iter()
        .copied()
        .filter(|h| h.coefficients.len() == 2)
        .collect();
    let lists = if has_polynomials(facts.p) {
        vec![all, linear]
    } else {
        vec![linear]
    };
    lists.iter().map(|list| version(facts, list)).collect()
}

fn version(facts: Facts, polynomials: &[&Polynomial]) -> Option<Figure> {
    let mut block = Block::new([Right, Left, Right, Centre, Left]);
    block.has_header = true;
    let mut add = |[d, h, roots, symbol, verdict]: [Text; 5]| {
        let [d, h] = [d, h].map(|text| text.at(Click(0)));
        block.rows.push(vec![
            d,
            h,
            roots.at(Click(1)),
            symbol.at(Click(2)),
            verdict.at(Click(2)),
        ]);
    };
    add([
        math("D"),
        math("H_D"),
        words("roots in `F_p`"),
        math("(D/p)"),
        words("in `S`"),
    ]
    .map(Text::faint));

    for Polynomial { d, coefficients } in polynomials {
        let roots = if has_polynomials(facts.p) {
            phrases::listed(&facts.on_demand.polynomial(*d)?.roots)
        } else {
            phrases::listed([-coefficients[0]])
        };
        let symbol = legendre(d.get(), facts.p);
        let (roots, verdict) = match symbol {
            _ if roots.is_empty() => (words("none").faint(), Text::default()),
            1 => (math(roots), words("no").faint()),
            _ => (math(roots), words("yes").tone(Tone::Root).bold()),
        };
        let polynomial = phrases::terms("X", coefficients).concat();
        add([
            math(phrases::d(*d)),
            math(polynomial),
            roots,
            math(phrases::signed(symbol)),
            verdict,
        ]);
    }
    Some(Table::default().block(block).into())
}
