//! The scene with the two curves of each j, and the levels that they lie on.

use crate::{
    curves::{
        spine::{Entry, Level},
        table::CurveTable,
    },
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "levels",
    Part::Questions,
    &[
        Section::new("levels-one", &[blanks::CURVES]).when(|facts| facts.p.modulo(4) == 1),
        Section::new("levels", &[blanks::CURVES]),
    ],
    figures,
)
.run_place(RunPlace::End)
.about_the_curves();

/// The most j that any version has.
const MOST_COLUMNS: usize = 30;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let curve_table = facts.curve_table()?;
    Some(
        (1..=curve_table.entries.len().min(MOST_COLUMNS))
            .rev()
            .map(|count| version(curve_table, count))
            .collect(),
    )
}

fn version(curve_table: &CurveTable, count: usize) -> Figure {
    let entries = &curve_table.entries[..count];
    let more = (count < curve_table.entries.len()).then(|| words("etc.").faint());
    let row = |name: Text, cell: &dyn Fn(Entry) -> Text, total: Text, appears: Appears| {
        let cells = [name]
            .into_iter()
            .chain(entries.iter().map(|&entry| cell(entry)))
            .chain(more.clone());
        cells
            .map(|text| text.at(appears))
            .chain([total.at(Click(2))])
            .collect::<Vec<_>>()
    };
    let discs = |count: usize| words("●".repeat(count));

    let mut rows = vec![
        row(
            math("j").faint(),
            &|entry| math(entry.j),
            words("all").faint(),
            Click(0),
        ),
        row(
            words("curves"),
            &|_| discs(2),
            math(grouped(curve_table.curve_count())).bold(),
            Click(0),
        ),
    ];
    for (level, tone) in [(Level::Surface, Tone::Repeat), (Level::Floor, Tone::Root)] {
        let on_level = |entry: Entry| {
            let curves = curve_table
                .twists(entry)
                .into_iter()
                .filter(|&form| Level::of(form) == level);
            discs(curves.count()).tone(tone)
        };
        let total = math(grouped(curve_table.count(level))).tone(tone).bold();
        rows.push(row(
            words(level.to_string()).tone(tone),
            &on_level,
            total,
            Click(1),
        ));
    }
    let block = Block::new([Left].into_iter().chain(vec![Right; rows[0].len() - 1]));
    Table::default()
        .block(Block {
            rows,
            has_header: true,
            ..block
        })
        .into()
}
