//! The line that begins a section, and what its name stands for.

use unicode_width::UnicodeWidthStr;

use super::Format;
use crate::{
    quote::quoted,
    talk::{Scene, scene::Section, scenes},
};

/// The limit in columns for the name of a speaker's own slide.
const LONGEST_NAME: usize = 40;

/// What a section gives its words to.
pub(super) struct Heading {
    pub name: String,
    pub scene: &'static Scene,
    pub section: &'static Section,
}

/// The name in a line such as `[bound]`, or `None` if the line is words.
pub(super) fn name_in(line: &str, format: Format) -> Result<Option<&str>, String> {
    let never_closed = |name: &str| {
        let name = quoted(name);
        format!(r"the bracket of [{name}] is never closed; write \[ for a bracket")
    };
    if format < Format::Three {
        return match plain_name(line) {
            Some(name) if !line.ends_with(']') => Err(never_closed(name)),
            name => Ok(name),
        };
    }
    let Some(inside) = line.strip_prefix('[') else {
        return Ok(None);
    };
    let (name, rest) = inside.split_once(']').ok_or_else(|| never_closed(inside))?;
    let name = name.trim();
    if rest.is_empty() {
        Ok(Some(name))
    } else if known_names().any(|known| known == name) {
        Err(format!(
            r"[{name}] must stand alone on its line; write \[ for a bracket"
        ))
    } else {
        Ok(None)
    }
}

/// The name in a heading of the first two formats, even if its bracket is not closed.
pub(super) fn plain_name(line: &str) -> Option<&str> {
    let name = line.strip_prefix('[')?.trim_end_matches(']').trim();
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphabetic() || c == '-');
    is_name.then_some(name)
}

impl Heading {
    pub fn new(name: &str, format: Format) -> Result<Self, String> {
        let name = if name == "rings" { "cycles" } else { name };
        for scene in scenes::built_in() {
            if let Some(section) = scene.sections.iter().find(|section| section.name == name) {
                return Ok(Self {
                    name: name.into(),
                    scene,
                    section,
                });
            }
        }
        check_own_name(name, format)?;
        Ok(Self {
            name: name.into(),
            scene: &scenes::OWN,
            section: &scenes::OWN.sections[0],
        })
    }

    /// Whether it gives other words for some state of its scene, and is no scene itself.
    pub fn is_version(&self) -> bool {
        self.section.name != self.scene.name
    }
}

fn check_own_name(name: &str, format: Format) -> Result<(), String> {
    let nearest = nearest_name(name);
    let shown = quoted(name);
    if format < Format::Three {
        Err(format!(
            "there is no section [{shown}]; the nearest is [{nearest}], and a slide of your own needs the first line `format 3`"
        ))
    } else if slips(name, nearest) <= 1 {
        Err(format!(
            "there is no section [{shown}]; write [{nearest}], or give a slide of your own a name less like it"
        ))
    } else if !name.contains(char::is_alphabetic) {
        Err(format!(
            r"the name [{shown}] has no letter; write \[ for a bracket"
        ))
    } else if name.width() > LONGEST_NAME {
        Err(format!(
            r"a name has at most {LONGEST_NAME} columns; write \[ for a bracket"
        ))
    } else {
        Ok(())
    }
}

/// The built-in name that is most like `name`.
pub(super) fn nearest_name(name: &str) -> &'static str {
    let nearest = known_names().min_by_key(|known| slips(name, known));
    nearest.unwrap_or_default()
}

fn known_names() -> impl Iterator<Item = &'static str> {
    let sections = scenes::built_in().flat_map(|scene| scene.sections);
    sections.map(|section| section.name).chain(["notes"])
}

/// How many letters are missing, added, changed or swapped in `name`. Capitals do not count.
fn slips(name: &str, known: &str) -> usize {
    strsim::damerau_levenshtein(&quoted(name).to_lowercase(), known)
}
