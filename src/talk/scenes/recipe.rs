//! The scene with Algorithm 3 as a recipe, and this prime's numbers beside its lines.

use crate::{
    figure::listing::{Statement, recipe},
    method::{Bounds, Formula, Outcome},
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "recipe",
    Part::TakeHome,
    &[Section::new("recipe", &[])],
    figures,
)
.run_place(RunPlace::End);

/// Where the numbers stand.
#[derive(Clone, Copy, PartialEq)]
enum Numbers {
    BesideTheLines,
    Below,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let versions = [Numbers::BesideTheLines, Numbers::Below];
    Some(versions.map(|numbers| version(facts, numbers)).into())
}

fn version(facts: Facts, numbers: Numbers) -> Figure {
    let mut listing = Block::new([Right, Left, Right]).close([1]);
    let mut below = Vec::new();
    for (statement, text) in recipe(Formula::of(facts.p)) {
        let number = statement
            .line_number()
            .map_or(String::new(), |n| n.to_string());
        let indent = words("  ".repeat(statement.depth().min(3)));
        let mut row = vec![
            words(number).faint().at(Click(0)),
            indent.then(text).at(Click(0)),
        ];
        match (result(facts, statement), numbers) {
            (Some(result), Numbers::BesideTheLines) => row.push(result),
            (Some(result), Numbers::Below) if statement > Statement::IfInert => below.push(result),
            _ => {}
        }
        listing.rows.push(row);
    }
    match numbers {
        Numbers::BesideTheLines => Table::default().block(listing.boxed()).into(),
        Numbers::Below => {
            let mut totals = Block::new([Centre; 3]);
            totals.rows.push(below);
            Table::default().block(listing).block(totals).into()
        }
    }
}

/// What `statement` has come to for this prime, if it has a number of its own.
fn result(facts: Facts, statement: Statement) -> Option<Entry> {
    let total = &facts.progress.total;
    let so_far = if facts.is_finished() { "=" } else { "≥" };
    Some(match statement {
        Statement::ForEach => {
            let count = Bounds::of(facts.p).all().len();
            words(format!("{} such `D`", grouped(count))).at(Click(0))
        }
        Statement::IfInert if facts.is_finished() => {
            let count = total.discriminants() - total.with_outcome(Outcome::Skipped);
            words(format!("{} left", grouped(count))).at(Click(0))
        }
        Statement::AddToS => {
            let s = math(format!("s {so_far} {}", grouped(total.s())));
            s.tone(Tone::Root).bold().at(Click(0))
        }
        Statement::Solve => {
            let t = math(format!("t {so_far} {}", grouped(total.t())));
            t.tone(Tone::Repeat).bold().at(Click(1))
        }
        Statement::Answer => {
            let h = facts.progress.result()?.h();
            math(format!("h = {}", grouped(h))).bold().at(Click(2))
        }
        _ => return None,
    })
}
