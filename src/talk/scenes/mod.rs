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

pub(super) use self::finale::AUDIENCE;
pub(crate) use self::finale::finale_prime;
use super::{Scene, scene::Section};
use crate::arith::Prime;

/// The scenes of the talk, and after them those for questions.
pub(super) static ORDER: &[&Scene] = &[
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
static FOR_TINY_PRIMES: &[&Scene] = &[
    &title::SCENE,
    &factoring::SCENE,
    &question::SCENE,
    &answer::SCENE,
    &finale::SCENE,
];

/// Whether `scene` has anything to show for `p`.
pub(super) fn can_show(scene: &Scene, p: Prime) -> bool {
    p.is_covered() || FOR_TINY_PRIMES.iter().any(|tiny| tiny.name == scene.name)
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
