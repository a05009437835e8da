//! The scenes and their order.

mod answer;
mod board;
mod bound;
mod collision;
mod curve;
mod cycles;
mod estimate;
mod even;
mod exits;
mod factoring;
mod field;
mod finale;
mod formulas;
mod generators;
mod levels;
mod mirror;
mod picture;
mod plan;
mod polynomial;
mod question;
mod recipe;
mod repeats;
mod rule;
mod side;
mod step;
mod summary;
mod surprise;
mod title;
mod triangle;

pub(crate) use self::finale::{AUDIENCE, finale_prime};
use super::{
    Scene,
    scene::{Part, Section},
};
use crate::arith::Prime;

/// What is said at the end of the talk, where the clicker stops.
pub(crate) const MORE_SCENES: &str = "More scenes follow, for questions.";

/// The scenes of the talk, and after them those for questions.
static ORDER: &[&Scene] = &[
    &title::SCENE,
    &factoring::SCENE,
    &question::SCENE,
    &curve::SCENE,
    &surprise::SCENE,
    &polynomial::SCENE,
    &triangle::SCENE,
    &bound::SCENE,
    &plan::SCENE,
    &side::SCENE,
    &rule::SCENE,
    &even::SCENE,
    &generators::SCENE,
    &board::SCENE,
    &collision::SCENE,
    &answer::SCENE,
    &recipe::SCENE,
    &estimate::SCENE,
    &finale::SCENE,
    &summary::SCENE,
    &repeats::SCENE,
    &exits::SKIPPED,
    &exits::INERT,
    &exits::SPLIT,
    &field::SCENE,
    &picture::SCENE,
    &mirror::SCENE,
    &levels::SCENE,
    &step::SCENE,
    &cycles::SCENE,
    &formulas::SCENE,
];

/// The scenes for p = 2 and 3, which the method does not cover.
static TINY_ORDER: &[&Scene] = &[
    &title::SCENE,
    &factoring::SCENE,
    &question::SCENE,
    &answer::SCENE,
    &finale::SCENE,
];

/// The scenes of a talk about `p`, in order.
pub(crate) fn scenes_for(p: Prime) -> &'static [&'static Scene] {
    if p.is_covered() { ORDER } else { TINY_ORDER }
}

/// How many of `scenes` are the talk itself. The rest are for questions.
fn talk_length(scenes: &[&Scene]) -> usize {
    let is_in_talk = |scene: &&&Scene| scene.part != Part::Questions;
    scenes.iter().take_while(is_in_talk).count()
}

/// How many of `scenes` the audience is told of at `index`. Those for questions count once they are
/// reached.
pub(crate) fn announced_length(scenes: &[&Scene], index: usize) -> usize {
    let length = talk_length(scenes);
    if index < length { length } else { scenes.len() }
}

/// Whether the talk ends with the scene at `index`, and scenes for questions follow.
pub(crate) fn is_before_questions(scenes: &[&Scene], index: usize) -> bool {
    index + 1 == talk_length(scenes) && index + 1 < scenes.len()
}

/// The index of the scene that has `choice` as its name or its number. An error lists those that
/// there are.
pub(crate) fn find_scene(p: Prime, choice: &str) -> Result<usize, String> {
    let scenes = scenes_for(p);
    let index = match choice.parse::<usize>() {
        Ok(number) => number.checked_sub(1).filter(|&index| index < scenes.len()),
        Err(_) => scenes
            .iter()
            .position(|scene| scene.name.eq_ignore_ascii_case(choice)),
    };
    index.ok_or_else(|| {
        let names: Vec<&str> = scenes.iter().map(|scene| scene.name).collect();
        format!(
            "for p = {p} they go from 1 to {}: {}",
            scenes.len(),
            names.join(", ")
        )
    })
}

/// Every section of the captions.
pub(super) fn sections() -> impl Iterator<Item = &'static Section> {
    ORDER
        .iter()
        .copied()
        .chain([&AUDIENCE])
        .flat_map(|scene| scene.sections)
}

/// The prime of a talk for which none is given. It is small enough for a pencil, yet has every
/// genus type, every outcome and three pairings.
pub(crate) fn default_prime() -> Prime {
    Prime::new(607).expect("607 is prime")
}
