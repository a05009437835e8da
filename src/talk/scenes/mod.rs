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
mod own;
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

pub(crate) use self::finale::finale_prime;
pub(super) use self::{finale::AUDIENCE, own::OWN};
use super::Scene;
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
    &OWN,
];

/// Whether `scene` has anything to show for `p`.
pub(super) fn can_show(scene: &Scene, p: Prime) -> bool {
    p.is_covered() || FOR_TINY_PRIMES.iter().any(|tiny| tiny.name == scene.name)
}

/// Whether `scene` is the one that closes our story.
pub(super) fn is_summary(scene: &Scene) -> bool {
    scene.name == summary::SCENE.name
}

/// Every scene that has words of ours.
pub(super) fn built_in() -> impl Iterator<Item = &'static Scene> {
    ORDER.iter().copied().chain([&AUDIENCE])
}

/// The prime of a talk for which none is given. It is small enough for a pencil, yet has every
/// genus type, every outcome and three pairings.
pub(crate) fn default_prime() -> Prime {
    Prime::new(607).expect("607 is prime")
}
