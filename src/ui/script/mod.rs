//! What the talk says, and in which order.

mod captions;
mod template;

pub(crate) use self::captions::Captions;
pub(super) use self::template::Template;
use crate::{arith::Prime, method::Outcome};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Scene {
    Question,
    Curve,
    Surprise,
    Rings,
    Formulas,
    Polynomial,
    Bound,
    Generators,
    Rule,
    Example(Outcome),
    Board,
    Collision,
    Picture,
    Answer,
    Finale,
    /// Not in the order: it interrupts whichever scene is on.
    Audience,
}

impl Scene {
    /// The scenes of a talk about `p`, in order.
    pub fn all(p: Prime) -> &'static [Self] {
        use Scene::{
            Answer, Board, Bound, Collision, Curve, Example, Finale, Formulas, Generators, Picture,
            Polynomial, Question, Rings, Rule, Surprise,
        };
        if p.get() <= 3 {
            return &[Question, Answer, Finale];
        }
        &[
            Question,
            Curve,
            Surprise,
            Rings,
            Formulas,
            Polynomial,
            Bound,
            Generators,
            Rule,
            Example(Outcome::Skipped),
            Example(Outcome::Inert),
            Example(Outcome::Split),
            Board,
            Collision,
            Picture,
            Answer,
            Finale,
        ]
    }

    /// The name of its section in the captions.
    pub fn name(self) -> String {
        match self {
            Self::Example(outcome) => outcome.to_string(),
            _ => format!("{self:?}").to_lowercase(),
        }
    }

    /// Whether it shows curves, for which a large p has a small one stand in.
    pub fn shows_curves(self) -> bool {
        matches!(self, Self::Curve | Self::Surprise | Self::Rings)
    }
}

/// The prime of a talk for which none is given. It is small enough for a pencil, yet has every
/// genus type, every outcome and three pairings.
pub(crate) fn default_prime() -> Prime {
    Prime::new(607).expect("607 is prime")
}

pub(crate) fn scene_count(p: Prime) -> usize {
    Scene::all(p).len()
}
