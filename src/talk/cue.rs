//! What the speaker is told of the running talk, and what the speaker may ask of it.

use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::{Mistake, Part};
use crate::{arith::Prime, figure::text::Text};

/// Everything that the speaker's window shows. It is all words, so that window counts nothing.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Cue {
    /// When the talk began, or its clock was last reset.
    pub started: SystemTime,
    pub place: Place,
    pub scenes: Vec<Listed>,
    pub title: Text,
    /// Which prime the slide is about.
    pub subject: Text,
    /// The last few lines that have appeared, of which a headline is the first.
    pub lines: Vec<Text>,
    pub notes: Vec<Text>,
    pub next: NextClick,
    /// The prime that the talk began with, as it is typed, while the scenes are about another.
    pub prime_set_aside: Option<String>,
    pub mistake: Option<Mistake>,
    /// What the talk has to say to the last key of the speaker's window.
    pub remark: Option<String>,
}

/// Where the talk is. Scenes and clicks are counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Place {
    pub part: Part,
    pub index: usize,
    pub announced_length: usize,
    pub click: usize,
    pub last_click: usize,
}

/// A scene in the list of them all.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Listed {
    pub name: String,
    pub part: Part,
}

/// What the next click will show.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum NextClick {
    Line(Text),
    Scene {
        title: Text,
        /// Its headline and its first line, where it has them.
        lines: Vec<Text>,
    },
    /// The scene again, as another view, a question or the help is in front of it.
    SameScene,
    /// The scene that a prime from the audience has interrupted, which has this title.
    AfterAudience(Text),
    /// Nothing, as the clicker stops before the scenes for questions.
    Stop,
    End,
}

/// What the speaker asks of the talk, in either window.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum TalkAction {
    Next,
    Previous,
    /// To the scene with this index, or to the last if there is none.
    Scene(usize),
    /// Runs a prime from the audience, or returns to the one that the talk began with.
    Prime(#[serde(with = "prime_as_number")] Prime),
    /// Goes on through the scenes with the audience's prime, if that is on screen.
    KeepPrime,
    ResetClock,
}

/// `Prime` is public, and serde is no part of the public API.
mod prime_as_number {
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    use crate::arith::Prime;

    pub fn serialize<S: Serializer>(p: &Prime, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u128(p.get())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Prime, D::Error> {
        Prime::new(u128::deserialize(deserializer)?).map_err(D::Error::custom)
    }
}
