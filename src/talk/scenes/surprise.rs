//! The two counts side by side, and the theorem that joins them.

use super::formulas::three_formulas;
use crate::talk::prelude::*;

pub(super) static SCENE: Scene = Scene::new(
    "surprise",
    Part::Surprise,
    &[Section::new("surprise", &[blanks::H, blanks::SUPERSINGULAR])],
    figures,
)
.about_a_small_prime();

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.examples()?;
    let mut counts = Block::new([Centre; 3]);
    let mut add = |forms: Text, js: Text| {
        counts.rows.push(vec![forms.at(Click(0)), words("    ").at(Click(0)), js.at(Click(1))]);
    };
    add(large(grouped(examples.form_count)), large(grouped(examples.atlas.labels.len())).tone(Tone::Root));
    add(words("`h`: reduced forms"), words("`#S`: supersingular `j`").tone(Tone::Root));
    Some(vec![Table::default().block(counts).block(three_formulas(facts, Click(2))).into()])
}
