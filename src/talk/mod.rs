//! The talk, as data that knows nothing of terminals: a scene, its captions and a run give a `Slide`.

pub(crate) mod figure;
pub(crate) mod math;
pub(crate) mod text;
