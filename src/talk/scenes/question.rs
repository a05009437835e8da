//! The scene with h as the number of reduced forms.

use crate::{arith::forms::field_discriminant, curves::examples::Examples, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "question",
    Part::Why,
    &[Section::new("question", &[])],
    figures,
);

/// A shape for the list of forms.
#[derive(Clone, Copy)]
struct Grid {
    columns: usize,
    rows: usize,
}

const fn grid(columns: usize, rows: usize) -> Grid {
    Grid { columns, rows }
}

/// The shapes in which the whole list is tried.
const WHOLE: [Grid; 5] = [grid(4, 5), grid(3, 7), grid(5, 8), grid(4, 8), grid(6, 12)];
/// The shapes in which only its beginning is tried.
const SHORTENED: [Grid; 5] = [grid(4, 4), grid(3, 4), grid(2, 4), grid(1, 4), grid(1, 2)];

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.examples()?;
    let count = examples.first_forms.len();
    let holds_all = |grid: &Grid| examples.has_every_form && count <= grid.columns * grid.rows;
    let grids = WHOLE.into_iter().filter(holds_all).chain(SHORTENED);
    Some(grids.map(|grid| version(facts, examples, grid)).collect())
}

fn version(facts: Facts, examples: &Examples, Grid { columns, rows }: Grid) -> Figure {
    let (name, class) = if facts.p.modulo(4) == 3 {
        ("−p", "≡")
    } else {
        ("−4p", "≢")
    };
    let discriminant = ungrouped(field_discriminant(facts.p));
    let heading = [
        math(format!("b² − 4ac = {name} = {discriminant}"))
            .bold()
            .at(Click(0)),
        words(format!("`{name}`, because `p {class} 3 (mod 4)`"))
            .faint()
            .at(Click(0)),
    ];

    let forms = &examples.first_forms;
    let mut cells: Vec<Text> = forms
        .iter()
        .take(columns * rows)
        .map(|&form| math(phrases::form(form)).tone(Tone::Root))
        .collect();
    if cells.len() < forms.len() || !examples.has_every_form {
        cells.truncate(columns * rows - 1);
        cells.push(words("and so on").faint());
    }
    let mut list = Block::new(vec![Left; columns.min(cells.len())]);
    for row in cells.chunks(columns) {
        list.row(Click(1), row.iter().cloned());
    }

    let h = if examples.has_every_form {
        grouped(forms.len() as u64)
    } else {
        "?".into()
    };
    Table::default()
        .lines(heading)
        .block(list)
        .lines([math(format!("h = {h}")).bold().at(Click(2))])
        .into()
}
