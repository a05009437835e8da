//! From the sections of a file to the scenes of a talk, with our words where the file has none.

use std::{
    collections::HashMap,
    sync::{Arc, LazyLock},
};

use super::{
    CaptionError, CaptionedScene, Captions, Format, Words,
    heading::nearest_name,
    parse::{self, Parsed, Written},
};
use crate::{
    quote::quoted,
    talk::{Arrangement, Scene, scene::Section, scenes},
};

/// A talk of this many scenes would last for hours, and its export must stay small.
const MOST_SCENES: usize = 200;

/// Our words for every section, by its name.
static OUR_WORDS: LazyLock<HashMap<&str, Words>> = LazyLock::new(|| {
    let ours = parse::parse(Captions::OURS).expect("the tests read our own captions");
    let mut all = HashMap::new();
    for written in &ours.sections {
        let words = with_written(Words::default(), written, ours.format);
        all.insert(written.heading.section.name, words);
    }
    all
});

/// One scene of the talk, with the sections that the file has for it.
struct Group {
    name: String,
    scene: &'static Scene,
    sections: Vec<Written>,
}

pub(super) fn assemble(Parsed { format, sections }: Parsed) -> Result<Captions, CaptionError> {
    let mut groups = Vec::new();
    if format < Format::Three {
        for scene in scenes::ORDER {
            groups.push(Group::new(scene.name, scene));
        }
    }
    let mut audience = Group::new(scenes::AUDIENCE.name, &scenes::AUDIENCE);
    for written in sections {
        let line = written.line;
        let outcome = check_words(&written, format).and_then(|()| {
            if written.heading.scene.name == audience.name {
                audience.add(written)
            } else {
                place(written, &mut groups, format)
            }
        });
        outcome.map_err(|reason| CaptionError { line, reason })?;
    }
    if groups.is_empty() {
        return Err(CaptionError {
            line: 1,
            reason: "there is no scene, such as [title]".into(),
        });
    }
    let scenes = groups.into_iter().map(|group| group.finish(format));
    Ok(Captions {
        scenes: scenes.collect(),
        audience: audience.finish(format),
    })
}

/// Checks that a section has the words that we cannot supply.
fn check_words(written: &Written, format: Format) -> Result<(), String> {
    let name = quoted(&written.heading.name);
    let is_own = written.heading.scene.arrangement == Arrangement::WordsAlone;
    if format < Format::Three && written.lines.is_empty() {
        Err(format!(
            "[{name}] needs a title, and under it at least one line; only in `format 3` may it do without"
        ))
    } else if is_own && written.title.is_none() {
        Err(format!(
            "[{name}] is no built-in scene, and has no title; the nearest is [{}]",
            nearest_name(&name)
        ))
    } else {
        Ok(())
    }
}

/// Adds a section to the latest group for its scene. In format 3, a scene's main section begins a
/// group.
fn place(written: Written, groups: &mut Vec<Group>, format: Format) -> Result<(), String> {
    let heading = &written.heading;
    let scene = heading.scene;
    if format == Format::Three && !heading.is_version() {
        if groups.len() == MOST_SCENES {
            return Err(format!("a talk has at most {MOST_SCENES} scenes"));
        }
        groups.push(Group::new(&heading.name, scene));
    }
    match groups
        .iter_mut()
        .rfind(|group| group.scene.name == scene.name)
    {
        Some(group) => group.add(written),
        None => Err(format!(
            "[{}] needs [{}] above it; it holds other words for that scene, so delete it too or move it there",
            heading.name, scene.name
        )),
    }
}

impl Group {
    fn new(name: &str, scene: &'static Scene) -> Self {
        Self {
            name: name.into(),
            scene,
            sections: Vec::new(),
        }
    }

    fn find(&self, section_name: &str) -> Option<&Written> {
        let mut sections = self.sections.iter();
        sections.find(|written| written.heading.section.name == section_name)
    }

    fn add(&mut self, written: Written) -> Result<(), String> {
        if let Some(first) = self.find(written.heading.section.name) {
            return Err(format!(
                "[{}] is given twice; the first is on line {}",
                written.heading.name, first.line
            ));
        }
        self.sections.push(written);
        Ok(())
    }

    fn finish(self, format: Format) -> Arc<CaptionedScene> {
        let sections = self.scene.sections.iter();
        let words = sections.map(|section| (section.name, self.words(section, format)));
        Arc::new(CaptionedScene {
            words: words.collect(),
            name: self.name,
            scene: self.scene,
        })
    }

    fn words(&self, section: &Section, format: Format) -> Words {
        let ours = OUR_WORDS.get(section.name).cloned().unwrap_or_default();
        let mut written = self.find(section.name);
        // A speaker's words for the finale must not turn into ours when its count ends.
        if format == Format::Three && section.is_sequel {
            written = written.or(self.find(self.scene.name));
        }
        match written {
            Some(written) => with_written(ours, written, format),
            None => ours,
        }
    }
}

/// `words` with the parts that `written` has in their place. A title brings its own lines.
fn with_written(mut words: Words, written: &Written, format: Format) -> Words {
    if let Some(title) = &written.title {
        words.title = title.clone();
        words.lines = written.lines.clone();
    }
    words.headline = written.headline.clone();
    words.arrangement = written.arrangement;
    // Only format 3 can ask for no notes at all.
    if let Some(notes) = &written.notes
        && (format == Format::Three || !notes.is_empty())
    {
        words.notes = notes.clone();
    }
    words
}
