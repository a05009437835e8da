//! Three scenes that each work one discriminant through to one of the outcomes.

use super::board;
use crate::{
    curves::{
        algorithm1::Reduction,
        on_demand::{Item, has_polynomials},
    },
    figure::phrases::unbroken,
    method::{Outcome, Step},
    talk::{
        blanks::Blank,
        drawings::circle::{Circle, RADIUS},
        prelude::*,
    },
};

pub(super) static SKIPPED: Scene = Scene::new(
    "skipped",
    Part::Questions,
    &[
        Section::new("skipped-none", &[]).when(has_no_example),
        Section::new("skipped", &[FACTORED, LEGENDRE]),
    ],
    figures,
)
.run_place(RunPlace::Example(Outcome::Skipped))
.needs(needs);

pub(super) static INERT: Scene = Scene::new(
    "inert",
    Part::Questions,
    &[
        Section::new("inert-none", &[]).when(has_no_example),
        Section::new(
            "inert",
            &[FACTORED, LEGENDRE, GENUS, REASON, GENERATORS, MU, SYMBOLS],
        ),
    ],
    figures,
)
.run_place(RunPlace::Example(Outcome::Inert))
.needs(needs);

pub(super) static SPLIT: Scene = Scene::new(
    "split",
    Part::Questions,
    &[
        Section::new("split-none", &[]).when(has_no_example),
        Section::new(
            "split",
            &[
                FACTORED, LEGENDRE, GENUS, REASON, GENERATORS, MU, SYMBOLS, FIELD, ROOTS,
            ],
        ),
    ],
    figures,
)
.run_place(RunPlace::Example(Outcome::Split))
.needs(needs);

const FACTORED: Blank = blank("factored", |facts| {
    Some(unbroken(phrases::with_factors(facts.step()?)))
});
const LEGENDRE: Blank = blank("legendre", |facts| {
    facts
        .step()
        .map(|step| phrases::symbol(facts.p, step.d.get(), step.legendre))
});
const GENUS: Blank = blank("genus", |facts| {
    Some(phrases::genus_name(facts.step()?.genus_type).into())
});
const REASON: Blank = blank("reason", |facts| {
    Some(phrases::genus_reason(facts.step()?.d))
});
const MU: Blank = blank("mu", |facts| Some(facts.step()?.mu.to_string()));
const FIELD: Blank = blank("field", |facts| Some(phrases::field_e(facts.step()?)));
const ROOTS: Blank = blank("roots", |facts| Some(grouped(facts.step()?.roots())));

const GENERATORS: Blank = blank("generators", |facts| {
    Some(unbroken(phrases::genus_generators(facts.p, facts.step()?)))
});

const SYMBOLS: Blank = blank("symbols", |facts| {
    let generators = facts.step()?.genus_generators(facts.p);
    let symbols = generators
        .into_iter()
        .map(|generator| phrases::generator_symbol(facts.p, generator));
    Some(symbols.collect::<Vec<_>>().join("    "))
});

fn has_no_example(facts: Facts) -> bool {
    facts.examples().is_some() && facts.step().is_none()
}

fn needs(facts: Facts) -> Vec<Item> {
    facts
        .step()
        .map(|step| Item::Polynomial(step.d))
        .into_iter()
        .collect()
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    if has_no_example(facts) {
        return board::figures(facts);
    }
    let step = facts.step()?;
    let mut drawing = Drawing::new(
        Proportions::Fixed,
        "The solutions x of one discriminant on a circle, beside the test of its generators",
    );
    let circle = Circle::new(facts.p, step.d.abs(), Point::ZERO);
    circle.add(&mut drawing, Click(1), Click(1));
    circle.add_below(&mut drawing, [circle.count().at(Click(1))]);
    let name = words(format!("the `x` mod `{}`", step.d.abs())).faint();
    circle.add_name(&mut drawing, name.at(Click(1)));
    drawing.legend(point(1.4 * RADIUS, 0.0), working(facts, step));

    let mut figures = Vec::new();
    if has_polynomials(facts.p) {
        for check in checks(facts.on_demand.polynomial(step.d)?, step.outcome) {
            let mut checked = drawing.clone();
            checked.caption.push(check.at(Click(2)));
            figures.push(checked.into());
        }
    }
    figures.push(drawing.into());
    Some(figures)
}

fn working(facts: Facts, step: &Step) -> Vec<Entry> {
    let d = math(format!("D = {}", phrases::with_factors(step)));
    let symbol = math(phrases::symbol(facts.p, step.d.get(), step.legendre));
    let mut lines = vec![d.bold().at(Click(0)), symbol.at(Click(0))];
    if step.outcome != Outcome::Skipped {
        for generator in step.genus_generators(facts.p) {
            let symbol = phrases::symbol(facts.p, generator.value, generator.symbol);
            let name = math(format!("g = {}", ungrouped(generator.value)));
            let test = words(format!(": `{symbol}` {}", phrases::verdict(generator)));
            lines.push(name.then(test).at(Click(1)));
        }
    }
    let verdict = match step.outcome {
        Outcome::Split => {
            let adds = words(format!(
                ": `μ = {}`, so `s` grows by {}",
                step.mu,
                step.roots()
            ));
            words("split").bold().then(adds).tone(Tone::Root)
        }
        other => words(other.to_string())
            .bold()
            .then(words(": it adds 0 to `s`")),
    };
    lines.extend([Text::default(), verdict].map(|line| line.at(Click(1))));
    lines
}

/// What H_D mod p really has, in wordings from long to short.
fn checks(reduction: &Reduction, outcome: Outcome) -> Vec<Text> {
    let list = format!("j = {}", phrases::listed(&reduction.roots));
    let roots = match (reduction.roots.len(), outcome) {
        (0, _) => words(" has no root"),
        (1, Outcome::Split) => words(" has the root ").then(math(list).tone(Tone::Root).bold()),
        (_, Outcome::Split) => words(" has the roots ").then(math(list).tone(Tone::Root).bold()),
        (1, _) => words(format!(" has the root `{list}`, not in `S`")),
        (_, _) => words(format!(" has the roots `{list}`, not in `S`")),
    };
    let name = phrases::polynomial_name(reduction.d);
    let whole = format!("{name} ≡ {}", phrases::reduced_terms(reduction).concat());
    [whole, name]
        .map(|polynomial| {
            words("check, mod `p`: ")
                .faint()
                .then(math(polynomial))
                .then(roots.clone())
        })
        .into()
}
