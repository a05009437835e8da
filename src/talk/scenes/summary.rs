//! The last scene of the talk, which leaves the triangles, the paper and the cost on the screen.

use super::title;
use crate::talk::prelude::*;

pub(super) static SCENE: Scene = Scene::new(
    "summary",
    Part::TakeHome,
    &[Section::new("summary", &[])],
    title::figures,
)
.run_place(RunPlace::End);
