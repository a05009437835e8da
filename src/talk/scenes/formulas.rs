//! The scene that reads the three formulas for h off the levels.

use crate::{curves::spine::Level, method::Formula, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "formulas",
    Part::Questions,
    &[Section::new("formulas", &[])],
    figures,
)
.run_place(RunPlace::End);

const FORMULAS: [Formula; 3] = [Formula::Double, Formula::Same, Formula::Half];

/// `cells` with a pointer before them, lit if `formula` is that of the prime on screen.
fn pointed<const N: usize>(facts: Facts, formula: Formula, cells: [Text; N]) -> Vec<Text> {
    let condition = format!("p {}", phrases::congruence(formula));
    if formula == Formula::of(facts.p) {
        let row = [words(format!("▶ `{condition}`"))].into_iter().chain(cells);
        row.map(|cell| cell.tone(Tone::Root).bold()).collect()
    } else {
        [math(condition)].into_iter().chain(cells).collect()
    }
}

/// The theorem, as the scenes before this one quote it.
pub(super) fn three_formulas(facts: Facts, appears: Appears) -> Block {
    let mut block = Block::new([Right, Left]);
    for formula in FORMULAS {
        block.row(
            appears,
            pointed(facts, formula, [math(phrases::rule(formula))]),
        );
    }
    block
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let mut block = Block::new([Right, Centre, Centre, Centre, Left]);
    block.has_header = true;
    add(
        &mut block,
        ["", "surface", "floor", "`2·#S`", ""]
            .map(|name| words(name).faint())
            .into(),
    );
    for formula in FORMULAS {
        let [surface, floor, both] = match formula {
            Formula::Double => ["0", "h", "h"],
            Formula::Same => ["h", "h", "2h"],
            Formula::Half => ["h", "3h", "4h"],
        };
        add(
            &mut block,
            pointed(
                facts,
                formula,
                [surface, floor, both, phrases::rule(formula)].map(math),
            ),
        );
    }

    let curve_table = &facts.curves()?.curve_table;
    let [surface, floor] =
        [Level::Surface, Level::Floor].map(|level| grouped(curve_table.count(level)));
    let p = format!("p = {}", ungrouped(curve_table.p));
    let h = format!("h = {}", grouped(curve_table.h));
    // The numbers of a large p are too wide for the columns, and go under the table.
    let sentences = [
        format!("`{p}` has `{h}`:"),
        format!("`{surface}` on the surface, `{floor}` on the floor"),
    ];
    let narrow = Table::default()
        .block(block.clone())
        .lines(sentences.map(|line| words(line).faint().at(Click(2))));
    let example = [p, surface, floor, grouped(curve_table.curve_count()), h];
    add(&mut block, example.map(|cell| math(cell).faint()).into());
    Some(vec![Table::default().block(block).into(), narrow.into()])
}

/// Adds a row whose columns appear one click after another.
fn add(block: &mut Block, cells: Vec<Text>) {
    block.rows.push(
        cells
            .into_iter()
            .zip([0, 0, 1, 2, 2])
            .map(|(cell, click)| cell.at(Click(click)))
            .collect(),
    );
}
