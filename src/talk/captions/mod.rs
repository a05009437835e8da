//! The words of the talk: ours from `assets/talk.txt`, and a speaker's own in the same format.

mod parse;
mod template;

use std::collections::HashMap;

pub(crate) use self::parse::CaptionError;
pub(super) use self::template::Template;
use super::{Facts, Scene, scene::Section};

/// The versions of the file. The second adds formulas and notes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Format {
    One,
    Two,
}

/// What one section of the captions says.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Words {
    pub title: Template,
    pub headline: Option<Template>,
    /// One line for each click, and at least one.
    pub lines: Vec<Template>,
    pub notes: Vec<Template>,
}

/// The words of every section, by its name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Captions(HashMap<&'static str, Words>);

impl Default for Captions {
    fn default() -> Self {
        Self(parse::sections(Self::OURS).expect("the tests read our own captions"))
    }
}

impl Captions {
    pub const OURS: &str = include_str!("../../../assets/talk.txt");

    /// Our captions, with each section that `text` has taken from there. A section that has no
    /// notes keeps ours.
    pub fn with(text: &str) -> Result<Self, CaptionError> {
        let mut captions = Self::default();
        for (name, mut words) in parse::sections(text)? {
            if words.notes.is_empty() {
                words.notes = captions.0[name].notes.clone();
            }
            captions.0.insert(name, words);
        }
        Ok(captions)
    }

    /// How many lines the scene has as it stands.
    pub fn line_count(&self, scene: &Scene, facts: Facts) -> usize {
        self.of(scene.section(facts)).lines.len()
    }

    pub(super) fn of(&self, section: &Section) -> &Words {
        &self.0[section.name]
    }
}

#[cfg(test)]
mod tests;
