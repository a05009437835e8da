//! The scene that works one pairing from x² + 4p = |D|·M, and then lists them all.

use crate::{figure::phrases::counted, method::Pairing, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "collision",
    Part::Counting,
    &[Section::new("collision", &[])],
    figures,
)
.run_place(RunPlace::End);

/// The most pairings that each version lists.
const LENGTHS: [usize; 6] = [24, 16, 10, 6, 4, 3];

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let root = facts.examples()?.worked_root?;
    facts.curves()?;
    let n = ungrouped(root.d.abs());
    let x = ungrouped(root.x);
    let m = ungrouped(root.form(facts.p).c);
    let verdict = match root.mirror {
        Some(_) => words("`M < |D|`, and `−M` is a discriminant: ")
            .then(words("a pairing").tone(Tone::Repeat).bold()),
        None => words("`M` is not below `|D|`: ").then(words("no pairing").bold()),
    };
    let mut equation = Block::new([Right, Centre, Left]).close([1, 2]);
    equation.row(
        Click(0),
        [math("x² + 4p"), math("="), math("|D| · M")].map(Text::faint),
    );
    let sum = format!("{x}² + {}", ungrouped(4 * facts.p.get()));
    equation.row(
        Click(0),
        [math(sum), math("="), math(format!("{n} · {m}"))].map(Text::bold),
    );
    let mut values = Block::new([Right, Right]).close([1]);
    for (name, value) in [("|D| =", n), ("x =", x), ("M =", m)] {
        values.row(Click(0), [math(name), math(value).bold()]);
    }

    let t = math("t = ")
        .then(words(counted(facts.progress.total.t(), "pairing")))
        .tone(Tone::Repeat)
        .bold();
    let total = if facts.is_finished() {
        t
    } else {
        t.then(words(" so far").faint())
    }
    .at(Click(2));
    let mut figures = Vec::new();
    for working in [equation, values] {
        let worked = Table::default()
            .block(working)
            .lines([verdict.clone().at(Click(1))]);
        if !facts.recent.pairings.is_empty() {
            for length in LENGTHS {
                figures.push(
                    worked
                        .clone()
                        .block(list(facts, length))
                        .lines([total.clone()])
                        .into(),
                );
            }
        }
        figures.push(worked.lines([total.clone()]).into());
    }
    Some(figures)
}

/// The latest pairings, in at most `length` rows.
fn list(facts: Facts, length: usize) -> Block {
    let mut names = vec![math("D"), math("x"), math("−M")];
    if facts.curve_table().is_some() {
        names.push(words("shared `j`"));
    }
    let mut block = Block::new(vec![Right; names.len()]).header(Click(2), names);
    let is_whole = facts.progress.total.t() <= length as u64;
    if !is_whole {
        block.row(Click(2), [words("and earlier").faint()]);
    }
    let pairings = &facts.recent.pairings;
    let shown = if is_whole { length } else { length - 1 };
    for &pairing in &pairings[pairings.len().saturating_sub(shown)..] {
        let Pairing { d1, d2, x } = pairing;
        let j = facts
            .curve_table()
            .map(|curve_table| math(curve_table.shared_j(pairing)).tone(Tone::Repeat));
        block.row(
            Click(2),
            [phrases::d(d2), ungrouped(x), phrases::d(d1)]
                .map(math)
                .into_iter()
                .chain(j),
        );
    }
    block
}
