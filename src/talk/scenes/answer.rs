//! The scene that goes from s and t to h.

use super::formulas::three_formulas;
use crate::{figure::phrases::counted, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "answer",
    Part::Counting,
    &[
        Section::new("answer-counting", &[]).when(|facts| !facts.is_finished()),
        Section::new("answer-tiny", &[blanks::H]).when(|facts| !facts.p.is_covered()),
        Section::new("answer", &[blanks::H, blanks::SUPERSINGULAR]),
    ],
    figures,
)
.run_place(RunPlace::End);

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let Some(answer) = facts.progress.result() else {
        let share = words(format!(
            "{} counted",
            phrases::percentage(facts.progress.share())
        ));
        return Some(vec![Table::default().lines([share.at(Click(0))]).into()]);
    };
    let mut h = Block::new([Right, Left]);
    h.row(
        Click(2),
        [
            math("h =").bold(),
            large(grouped(answer.h())).tone(Tone::Root),
        ],
    );

    let (Some(s), Some(t), Some(count)) = (answer.s(), answer.t(), answer.supersingular()) else {
        let forms = counted(answer.h(), "reduced form");
        let forms = words(format!(
            "{forms} of discriminant `{}`",
            ungrouped(answer.discriminant())
        ));
        return Some(vec![
            Table::default().lines([forms.at(Click(0))]).block(h).into(),
        ]);
    };
    let s = math(grouped(s)).tone(Tone::Root);
    let t = math(grouped(t)).tone(Tone::Repeat);
    let count = math(format!(" = {}", grouped(count)));
    let whole = math("#S = s − t = ")
        .then(s)
        .then(math(" − "))
        .then(t)
        .then(count.clone());
    let version = |difference: Text| {
        let table = Table::default().lines([difference.bold().at(Click(0))]);
        table
            .block(three_formulas(facts, Click(1)))
            .block(h.clone())
            .into()
    };
    Some(vec![
        version(whole),
        version(math("#S = s − t").then(count)),
    ])
}
