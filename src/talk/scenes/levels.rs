//! The two curves of each j, and the levels that they lie on.

use crate::{
    method::curves::{Atlas, Level},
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
.cue(Cue::End)
.about_a_small_prime();

/// The most j that any version has.
const MOST_COLUMNS: usize = 30;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let atlas = facts.atlas()?;
    Some((1..=atlas.labels.len().min(MOST_COLUMNS)).rev().map(|count| version(atlas, count)).collect())
}

fn version(atlas: &Atlas, count: usize) -> Figure {
    let labels = &atlas.labels[..count];
    let more = (count < atlas.labels.len()).then(|| words("etc.").faint());
    let row = |name: Text, cell: &dyn Fn(u64) -> Text, total: Text, appears: Appears| {
        let cells = [name].into_iter().chain(labels.iter().map(|label| cell(label.j))).chain(more.clone());
        cells.map(|text| text.at(appears)).chain([total.at(Click(2))]).collect::<Vec<_>>()
    };
    let discs = |count: usize| words("●".repeat(count));

    let mut rows = vec![
        row(math("j").faint(), &math, words("all").faint(), Click(0)),
        row(words("curves"), &|_| discs(2), math(atlas.curves.len()).bold(), Click(0)),
    ];
    for (level, tone) in [(Level::Surface, Tone::Repeat), (Level::Floor, Tone::Root)] {
        let on_level = |j: u64| {
            let curves = atlas.curves.iter().filter(|curve| curve.label.j == j && curve.label.level == level);
            discs(curves.count()).tone(tone)
        };
        let total = math(atlas.count(level)).tone(tone).bold();
        rows.push(row(words(level.to_string()).tone(tone), &on_level, total, Click(1)));
    }
    let block = Block::new([Left].into_iter().chain(vec![Right; rows[0].len() - 1]));
    Table::default().block(Block { rows, has_header: true, ..block }).into()
}
