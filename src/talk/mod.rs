//! The talk, as data that knows nothing of terminals: a scene, its captions and a run give a
//! `Slide`.
//!
//! `docs/architecture.md` says how to add a scene.

mod blanks;
mod captions;
mod facts;
pub(crate) mod figure;
pub(crate) mod math;
mod scene;
mod scenes;
mod slide;
pub(crate) mod text;

pub(crate) use self::{
    captions::Captions,
    facts::Facts,
    scene::{Playback, RunPlace, Scene},
    scenes::{AUDIENCE, LARGEST_BOARD, default_prime, finale_prime, find_scene, scenes_for},
    slide::Slide,
};

/// What nearly every scene is written with.
mod prelude {
    pub(super) use super::{
        blanks::{self, blank},
        facts::Facts,
        figure::{
            Align::{Centre, Left, Right},
            Anchor,
            Appears::{self, Click},
            Block, Drawing, Entry, Figure, Point, Proportions, Shape, Symbol, Table, point,
        },
        scene::{Part, RunPlace, Scene, Section},
        text::{Text, Tone, large, math, words},
    };
    pub(super) use crate::{
        notation::{grouped, ungrouped},
        phrases,
    };
}
