//! The words of the talk: ours from `assets/talk.txt`, and a speaker's own in the same format.

mod parse;
mod template;

use std::{collections::HashMap, sync::Arc};

pub(crate) use self::parse::CaptionError;
pub(super) use self::template::Template;
use super::{Arrangement, Facts, Scene, scene::Section, scenes};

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
#[derive(Clone)]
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

    /// Our captions, with each section that `text` has taken from there. A section that has no
    /// notes keeps ours.
    pub fn with(text: &str) -> Result<Self, CaptionError> {
        let mut all = parse::sections(Self::OURS)?;
        for (name, mut words) in parse::sections(text)? {
            if words.notes.is_empty() {
                words.notes = all[name].notes.clone();
            }
            all.insert(name, words);
        }
        let captioned = |scene: &'static Scene| {
            let names = scene.sections.iter().map(|section| section.name);
            Arc::new(CaptionedScene {
                name: scene.name.into(),
                scene,
                words: names.map(|name| (name, all[name].clone())).collect(),
            })
        };
        Ok(Self {
            scenes: scenes::ORDER.iter().copied().map(captioned).collect(),
            audience: captioned(&scenes::AUDIENCE),
        })
    }
}

impl CaptionedScene {
    /// How many lines the scene has as it stands.
    pub fn line_count(&self, facts: Facts) -> usize {
        self.words(self.scene.section(facts)).lines.len()
    }

    pub(super) fn words(&self, section: &Section) -> &Words {
        &self.words[section.name]
    }
}

#[cfg(test)]
mod tests;
