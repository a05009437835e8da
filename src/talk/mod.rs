//! The talk, as data that knows nothing of terminals: a scene, its captions and a run give a
//! `Slide`.
//!
//! `docs/architecture.md` says how to add a scene.

mod blanks;
mod captions;
mod cue;
mod drawings;
pub(crate) mod export;
mod facts;
pub(crate) mod link;
mod order;
mod scene;
mod scenes;
mod slide;

pub(crate) use self::{
    captions::{CaptionedScene, Captions, Mistake, Reloads},
    cue::{Cue, Listed, NextClick, Place, TalkAction},
    facts::{Facts, Playback},
    order::{MORE_SCENES, RunningOrder},
    scene::{Arrangement, Part, Scene},
    scenes::{default_prime, finale_prime},
    slide::Slide,
};

#[cfg(test)]
pub(crate) use self::facts::RunPlace;

/// What nearly every scene is written with.
mod prelude {
    pub(super) use super::{
        blanks::{self, blank},
        facts::{Facts, RunPlace},
        scene::{Arrangement, Part, Scene, Section},
    };
    pub(super) use crate::{
        figure::{
            Align::{Centre, Left, Right},
            Anchor,
            Appears::{self, Click},
            Block, Break, Direction, Drawing, Entry, Figure, Point, Proportions, Shape, Symbol,
            Table, phrases, point,
            text::{Text, Tone, large, math, words},
        },
        notation::{grouped, ungrouped},
    };
}
