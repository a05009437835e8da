//! The three formulas for h, read off the levels.

use crate::{
    method::{Formula, curves::Level},
    talk::prelude::*,
};

pub(super) static SCENE: Scene =
    Scene::new("formulas", Part::Questions, &[Section::new("formulas", &[])], figures).cue(Cue::End);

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
        block.row(appears, pointed(facts, formula, [math(phrases::rule(formula))]));
    }
    block
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let mut block = Block::new([Right, Centre, Centre, Centre, Left]);
    block.has_header = true;
    let mut add = |cells: Vec<Text>| {
        block.rows.push(
            cells.into_iter().zip([0, 0, 1, 2, 2]).map(|(cell, click)| cell.at(Click(click))).collect(),
        );
    };
    add(["", "surface", "floor", "`2·#S`", ""].map(|name| words(name).faint()).into());
    for formula in FORMULAS {
        let [surface, floor, both] = match formula {
            Formula::Double => ["0", "h", "h"],
            Formula::Same => ["h", "h", "2h"],
            Formula::Half => ["h", "3h", "4h"],
        };
        add(pointed(facts, formula, [surface, floor, both, phrases::rule(formula)].map(math)));
    }

    let atlas = &facts.examples()?.atlas;
    let counts = [atlas.count(Level::Surface), atlas.count(Level::Floor), atlas.curves.len() as u64];
    let cells = [format!("p = {}", grouped(atlas.p))].into_iter().chain(counts.map(grouped));
    add(cells.chain([format!("h = {}", atlas.h())]).map(|cell| math(cell).faint()).collect());
    Some(vec![Table::default().block(block).into()])
}
