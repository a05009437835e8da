//! The scene with the two counts side by side, and the theorem that joins them.

use super::formulas::three_formulas;
use crate::talk::prelude::*;

pub(super) static SCENE: Scene = Scene::new(
    "surprise",
    Part::Surprise,
    &[Section::new(
        "surprise",
        &[blanks::H, blanks::SUPERSINGULAR],
    )],
    figures,
)
.about_the_curves();

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let curve_table = facts.curve_table()?;
    let mut counts = Block::new([Centre; 3]);
    let mut add = |forms: Text, js: Text| {
        counts.rows.push(vec![
            forms.at(Click(0)),
            words("    ").at(Click(0)),
            js.at(Click(1)),
        ]);
    };
    add(
        large(grouped(curve_table.h)),
        large(grouped(curve_table.entries.len() as u64)).tone(Tone::Root),
    );
    add(
        words("`h`: reduced forms"),
        words("`#S`: supersingular `j`").tone(Tone::Root),
    );
    Some(vec![
        Table::default()
            .block(counts)
            .block(three_formulas(facts, Click(2)))
            .into(),
    ])
}
