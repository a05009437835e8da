//! The scene with every discriminant and its outcome, filled in as the run goes.

use std::time::Duration;

use crate::{
    method::{Bounds, Outcome, Step},
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "board",
    Part::Counting,
    &[Section::new("board", &[])],
    figures,
)
.run_place(RunPlace::Play(Duration::from_secs(8)));

/// The board is tried with about this many rows first, and then with other shapes.
const USUAL_ROWS: usize = 7;
const MOST_COLUMNS: usize = 10;
/// With more discriminants than this, only their totals are shown.
pub(crate) const LARGEST_BOARD: u64 = 250;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let s = math(format!("s = {}", grouped(facts.progress.total.s())))
        .tone(Tone::Root)
        .bold();
    let sum = if facts.is_finished() {
        s
    } else {
        s.then(words(" so far").faint())
    }
    .at(Click(0));
    let mut blocks = boards(facts, |step| Appears::Position(step.d.abs()))?;
    blocks.push(totals(facts));
    Some(
        blocks
            .into_iter()
            .map(|block| Table::default().block(block).lines([sum.clone()]).into())
            .collect(),
    )
}

/// The finished board, which shows that some outcome never occurs.
pub(super) fn without_a_run(facts: Facts) -> Option<Vec<Figure>> {
    let mut tables: Vec<Table> = boards(facts, |_| Click(0))?
        .into_iter()
        .map(|block| Table::default().block(block))
        .collect();
    tables.push(Table::default());
    Some(tables.into_iter().map(Figure::from).collect())
}

/// The board in each of its shapes; none if there are too many discriminants.
fn boards(facts: Facts, appears: fn(&Step) -> Appears) -> Option<Vec<Block>> {
    if Bounds::of(facts.p).all().len() > LARGEST_BOARD {
        return Some(Vec::new());
    }
    let steps = &facts.examples()?.first_steps;
    let mut shapes: Vec<usize> = (1..=MOST_COLUMNS.min(steps.len())).collect();
    shapes.sort_by_key(|columns| columns.abs_diff(steps.len().div_ceil(USUAL_ROWS)));
    Some(
        shapes
            .into_iter()
            .map(|columns| board(steps, columns, appears))
            .collect(),
    )
}

fn board(steps: &[Step], columns: usize, appears: fn(&Step) -> Appears) -> Block {
    let rows = steps.len().div_ceil(columns);
    let cell = |step: &Step| -> [Entry; 2] {
        let outcome = match step.outcome {
            Outcome::Split => words(format!("split +{}", step.roots()))
                .tone(Tone::Root)
                .bold(),
            Outcome::Inert => words("inert"),
            Outcome::Skipped => words("skipped").faint(),
        };
        [
            math(phrases::d(step.d)).at(Click(0)),
            outcome.at(appears(step)),
        ]
    };
    let columns = [Right, Left].repeat(steps.len().div_ceil(rows));
    let mut block = Block::new(columns.clone()).close((1..columns.len()).step_by(2));
    block.rows = (0..rows)
        .map(|row| steps[row..].iter().step_by(rows).flat_map(cell).collect())
        .collect();
    block
}

fn totals(facts: Facts) -> Block {
    let total = &facts.progress.total;
    let names = [
        words("exit"),
        words("discriminants"),
        words("roots counted"),
    ];
    let mut block = Block::new([Left, Right, Right]).header(Click(0), names);
    for outcome in Outcome::ALL {
        let count = total.with_outcome(outcome);
        let (roots, tone) = if outcome == Outcome::Split {
            (total.s(), Tone::Root)
        } else {
            (0, Tone::Plain)
        };
        let cells = [
            words(outcome.to_string()),
            math(grouped(count)),
            math(grouped(roots)),
        ];
        block.row(Click(0), cells.map(|cell| cell.tone(tone)));
    }
    block
}
