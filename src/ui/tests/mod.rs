//! Tests of the screens, drawn into a buffer from real runs.

mod behaviour;
mod captions;
mod dashboard;
mod digits;
mod fit;
mod formulas;
mod harness;
mod long_run;
mod notes;
mod own_talk;
mod slides;
mod snapshots;
mod steps;
mod story;
mod talk;
mod triangles;
mod watch;

use self::harness::{COLOUR, Harness};
use super::{Charset, Colours, Settings, Theme, View};
