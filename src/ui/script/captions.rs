//! The titles and captions: ours from `assets/talk.txt`, and a speaker's own in the same format.

use std::collections::HashMap;

use super::Template;
use crate::notation::{echo, printable};

/// The names that every section may use.
const GENERAL_NAMES: [&str; 9] =
    ["p", "discriminant", "rule", "congruence", "four_p", "count", "last", "s", "t"];

/// Four rows of the smallest screen, which every scene has room for.
const LONGEST_LINE: usize = 200;
const LONGEST_TITLE: usize = 56;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(in crate::ui) struct Section {
    pub title: Option<Template>,
    pub headline: Option<Template>,
    /// One for each click.
    pub lines: Vec<Template>,
}

#[derive(Clone, Debug)]
pub(crate) struct Captions(HashMap<String, Section>);

impl Default for Captions {
    fn default() -> Self {
        Self(parse(Self::OURS, None).expect("the tests read our own captions"))
    }
}

impl Captions {
    pub const OURS: &str = include_str!("../../../assets/talk.txt");

    /// Ours, with the sections of `text` in place of their namesakes. An error is a line number and what is wrong there.
    pub fn with(text: &str) -> Result<Self, (usize, String)> {
        let mut captions = Self::default();
        let theirs = parse(text, Some(&captions))?;
        captions.0.extend(theirs);
        Ok(captions)
    }

    pub(in crate::ui) fn section(&self, name: &str) -> &Section {
        &self.0[name]
    }
}

/// With `ours`, holds the sections and their names to those that we have.
fn parse(text: &str, ours: Option<&Captions>) -> Result<HashMap<String, Section>, (usize, String)> {
    let mut sections: Vec<(usize, &str, Section)> = Vec::new();
    let lines = (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !line.is_empty() && *line != "#" && !line.starts_with("# "));
    for (number, line) in lines {
        let is_name = |name: &&str| {
            name.starts_with(char::is_alphabetic) && name.chars().all(|c| c.is_alphabetic() || c == '-')
        };
        let outcome = match (
            line.strip_prefix('[').map(|rest| rest.trim_end_matches(']').trim()).filter(is_name),
            sections.last_mut(),
        ) {
            (Some(name), _) => {
                begin(name, line, ours, &sections).map(|()| sections.push((number, name, Section::default())))
            }
            (None, Some((_, name, section))) => {
                add(&line.replace('\t', " "), section, ours.map(|ours| ours.section(name)))
            }
            (None, None) => {
                Err("this stands before the first section; begin with a name in brackets, such as [question]"
                    .into())
            }
        };
        outcome.map_err(|reason| (number, reason))?;
    }
    match sections.iter().find(|(.., section)| section.title.is_none() || section.lines.is_empty()) {
        Some((number, name, _)) => {
            Err((*number, format!("[{name}] needs a title, and under it at least one line")))
        }
        None if sections.is_empty() => Err((1, "there is no section, such as [question]".into())),
        None => Ok(sections.into_iter().map(|(_, name, section)| (name.to_owned(), section)).collect()),
    }
}

fn begin(
    name: &str,
    line: &str,
    ours: Option<&Captions>,
    earlier: &[(usize, &str, Section)],
) -> Result<(), String> {
    if let Some(ours) = ours.filter(|ours| !ours.0.contains_key(name)) {
        let nearest = ours.0.keys().min_by_key(|known| (strsim::damerau_levenshtein(name, known), *known));
        return Err(format!(
            "there is no section [{}]; the nearest is [{}]",
            echo(name),
            nearest.map_or("", String::as_str)
        ));
    }
    match earlier.iter().find(|(_, other, _)| *other == name) {
        Some((number, ..)) => Err(format!("[{name}] is given twice; the first is on line {number}")),
        None if !line.ends_with(']') => Err(format!("the bracket of [{name}] is never closed")),
        None => Ok(()),
    }
}

fn add(line: &str, section: &mut Section, ours: Option<&Section>) -> Result<(), String> {
    if printable(line) != line {
        return Err(format!("'{}' holds a control character", echo(line)));
    }
    let headline = line.strip_prefix("! ");
    let template = Template::new(headline.unwrap_or(line));
    if let Some(ours) = ours {
        let mut known = GENERAL_NAMES.to_vec();
        known.extend(ours.headline.iter().chain(&ours.lines).flat_map(Template::names));
        known.sort_unstable();
        known.dedup();
        if let Some(name) = template.names().find(|name| !known.contains(name)) {
            return Err(format!(
                "{{{name}}} is not known in this section, which has {{{}}}; write \\{{ for a brace",
                known.join("} {")
            ));
        }
    }
    let limit = if section.title.is_none() && headline.is_none() { LONGEST_TITLE } else { LONGEST_LINE };
    match template.filled(&|_| "000".into()).width() {
        width if width > limit => {
            return Err(format!("it is {width} columns long, and the limit here is {limit}"));
        }
        _ if headline.is_some() && section.headline.is_some() => {
            return Err("the section has a headline already".into());
        }
        _ if headline.is_some() => section.headline = Some(template),
        _ if section.title.is_none() => section.title = Some(template),
        _ => section.lines.push(template),
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ours_are_a_valid_start_and_missing_sections_keep_ours() {
        let ours = Captions::default();
        assert_eq!(Captions::with(Captions::OURS).unwrap().0, ours.0);
        let theirs = Captions::with("# mine\n[bound]\nKleine D genügen\n#S für p = {p}\n").unwrap();
        assert_eq!(theirs.section("bound").lines[0].plain(&|_| "7".into()), "#S für p = 7");
        assert_eq!(theirs.section("rule"), ours.section("rule"));
    }

    #[test]
    fn a_mistake_is_told_with_its_line() {
        let long = format!("[rule]\nTitle\n{}", "word ".repeat(50));
        let cases = [
            ("\nHello\n[rule]", 2, "before the first section"),
            ("[rule]\nA\nb\n\n[bord]\nA\nb", 5, "the nearest is [board]"),
            ("[rule]\nA\nb\n[rule]\nA\nb", 4, "the first is on line 1"),
            ("[rule\nA\nb", 1, "never closed"),
            ("[rule]\nA\n[board]\nA\nb", 1, "at least one line"),
            ("[rule]\nA\nb {mu}", 3, "{mu} is not known in this section"),
            ("[rule]\nA\n\u{1b}[2J", 3, "control character"),
            (&long, 3, "the limit here is 200"),
            ("", 1, "no section"),
        ];
        for (text, line, cause) in cases {
            let (number, reason) = Captions::with(text).unwrap_err();
            assert!(number == line && reason.contains(cause), "{text:?}: {number}: {reason}");
        }
    }
}
