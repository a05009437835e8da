//! The words of the talk: ours from `assets/talk.txt`, and a speaker's own in the same format.

mod assemble;
mod heading;
mod parse;
mod reload;
mod template;

use std::{collections::HashMap, sync::Arc};

pub(crate) use self::reload::{Mistake, Reloads};
pub(super) use self::template::Template;
use super::{Arrangement, Facts, Scene, scene::Section};

/// The versions of the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Format {
    /// Every scene is shown, and a section replaces its words.
    One,
    /// It adds formulas and notes.
    Two,
    /// The sections are the scenes, in their order.
    Three,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct CaptionError {
    /// The number of the line, counted from 1.
    pub line: usize,
    /// The cause, and after a semicolon any advice.
    pub reason: String,
}

/// What one section of the captions says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Words {
    pub title: Template,
    pub headline: Option<Template>,
    pub lines: Vec<Template>,
    pub arrangement: Arrangement,
    pub notes: Vec<Template>,
}

/// A scene with the words that it has at one place in a talk.
pub(crate) struct CaptionedScene {
    /// The name that `--scene` takes.
    pub name: String,
    pub scene: &'static Scene,
    /// The words of each of its sections, by that section's name.
    words: HashMap<&'static str, Words>,
}

/// The scenes of a talk in their order, with their words.
pub(crate) struct Captions {
    pub(super) scenes: Vec<Arc<CaptionedScene>>,
    /// The scene for a prime from the audience, which has no place in the order.
    pub audience: Arc<CaptionedScene>,
}

impl Default for Captions {
    fn default() -> Self {
        Self::with(Self::OURS).expect("the tests read our own captions")
    }
}

impl Captions {
    pub const OURS: &str = include_str!("../../../assets/talk.txt");

    /// The talk that the file with this `text` describes.
    pub fn with(text: &str) -> Result<Self, CaptionError> {
        assemble::assemble(parse::parse(text)?)
    }
}

impl CaptionedScene {
    /// The click, counted from 0, that shows the whole scene as it stands.
    pub fn last_click(&self, facts: Facts) -> usize {
        let words = self.words(self.scene.section(facts));
        words.arrangement.last_click(words.lines.len())
    }

    pub(super) fn has_the_words_of(&self, other: &Self) -> bool {
        self.words == other.words
    }

    pub(super) fn words(&self, section: &Section) -> &Words {
        &self.words[section.name]
    }
}

#[cfg(test)]
mod tests;
