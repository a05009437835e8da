//! The scene that returns to all the triangles, and goes from s and t to h.

use crate::{
    figure::phrases::counted,
    method::Formula,
    talk::{
        drawings::gallery::{Gallery, Labels, difference},
        prelude::*,
    },
};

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
    let h = large(grouped(answer.h()));
    let (Some(s), Some(t)) = (answer.s(), answer.t()) else {
        let forms = words(format!(
            "is `h`: {} of discriminant `{}`",
            counted(answer.h(), "reduced form"),
            ungrouped(answer.discriminant())
        ));
        let lines = [h, forms].map(|line| line.at(Click(0)));
        return Some(vec![Table::default().lines(lines).into()]);
    };

    let rule = phrases::rule(Formula::of(facts.p));
    let gallery = Gallery {
        examples: facts.triangles()?,
        labels: &[Labels::Sides, Labels::None],
        pairings_appear: Click(0),
        text: vec![
            difference(s, t).at(Click(0)),
            words(format!("so the class number `{rule}` is")).at(Click(1)),
            Text::default().at(Click(1)),
            h.at(Click(1)),
        ],
    };
    Some(gallery.figures())
}
