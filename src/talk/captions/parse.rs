//! Reading a file of captions.

use std::collections::HashMap;

use unicode_width::UnicodeWidthStr;

use super::{Format, Template, Words};
use crate::{
    notation::is_direction_mark,
    quote::{printable, quoted},
    talk::{scene::Section, scenes},
};

/// The limits in columns, with a blank counted as three. A line is four rows of the smallest
/// screen.
const LONGEST_TITLE: usize = 56;
const LONGEST_LINE: usize = 200;
const LONGEST_NOTE: usize = 2000;
/// However long their blanks turn out, this many notes fit in the rows that the help can scroll
/// through.
const MOST_NOTES: usize = 40;

/// The sections of the first format, which had no line to name it.
const FORMAT_ONE_SECTIONS: &str = "question curve surprise rings formulas polynomial bound generators rule skipped \
    skipped-none inert inert-none split split-none board collision picture answer answer-counting answer-tiny \
    finale finale-done audience audience-done";

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct CaptionError {
    /// The number of the line, counted from 1.
    pub line: usize,
    pub reason: String,
}

/// A section while it is being read.
struct Draft {
    section: &'static Section,
    /// The number of the line with its name.
    begins_at: usize,
    title: Option<Template>,
    headline: Option<Template>,
    lines: Vec<Template>,
    /// The notes. `None` until the line `[notes]`.
    notes: Option<Vec<Template>>,
}

pub(super) fn sections(text: &str) -> Result<HashMap<&'static str, Words>, CaptionError> {
    let is_comment = |line: &str| line.is_empty() || line == "#" || line.starts_with("# ");
    let mut lines: Vec<(usize, &str)> = (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !is_comment(unmarked(line)))
        .collect();
    let format = take_format(&mut lines)?;

    let mut drafts: Vec<Draft> = Vec::new();
    for (number, line) in lines {
        let outcome = match (heading(unmarked(line)), drafts.last_mut()) {
            (Some(name), _) if !unmarked(line).ends_with(']') => {
                Err(format!("the bracket of [{}] is never closed", quoted(name)))
            }
            (Some("notes"), Some(draft)) => {
                draft.notes.get_or_insert_default();
                Ok(())
            }
            (Some("notes") | None, None) => {
                Err("this stands before the first section; begin with a name in brackets, such as [question]"
                    .into())
            }
            (Some(name), _) => match Draft::begin(name, number, &drafts) {
                Ok(draft) => {
                    drafts.push(draft);
                    Ok(())
                }
                Err(reason) => Err(reason),
            },
            (None, Some(draft)) => draft.add(&line.replace('\t', " "), format),
        };
        outcome.map_err(|reason| CaptionError {
            line: number,
            reason,
        })?;
    }
    if drafts.is_empty() {
        return Err(CaptionError {
            line: 1,
            reason: "there is no section, such as [question]".into(),
        });
    }
    drafts
        .into_iter()
        .map(|draft| Ok((draft.section.name, draft.finish()?)))
        .collect()
}

/// Removes the line that names the format. A part copied from our file has none, but shows its
/// format by its headings.
fn take_format(lines: &mut Vec<(usize, &str)>) -> Result<Format, CaptionError> {
    let Some(version) = lines
        .first()
        .and_then(|(_, line)| unmarked(line).strip_prefix("format "))
    else {
        let mut names = lines.iter().filter_map(|(_, line)| heading(unmarked(line)));
        let is_first = names.all(|name| FORMAT_ONE_SECTIONS.split(' ').any(|first| first == name));
        return Ok(if is_first { Format::One } else { Format::Two });
    };
    let (line, _) = lines.remove(0);
    match version.trim() {
        "1" => Ok(Format::One),
        "2" => Ok(Format::Two),
        other => Err(CaptionError {
            line,
            reason: format!(
                "this classwatch reads formats 1 and 2, not {}",
                quoted(other)
            ),
        }),
    }
}

/// `line` without marks of direction at its ends. Editors put them there unseen, and they must not
/// hide what kind of line it is.
fn unmarked(line: &str) -> &str {
    line.trim_matches(|c: char| is_direction_mark(c) || c.is_whitespace())
}

/// The name in a line such as `[bound]`, even if the bracket is not closed.
fn heading(line: &str) -> Option<&str> {
    let name = line.strip_prefix('[')?.trim_end_matches(']').trim();
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphabetic() || c == '-');
    is_name.then_some(name)
}

impl Draft {
    fn begin(name: &str, number: usize, earlier: &[Self]) -> Result<Self, String> {
        let current_name = if name == "rings" { "cycles" } else { name };
        let Some(section) = scenes::sections().find(|section| section.name == current_name) else {
            let names = scenes::sections()
                .map(|section| section.name)
                .chain(["notes"]);
            let nearest =
                names.min_by_key(|known| strsim::damerau_levenshtein(&quoted(name), known));
            return Err(format!(
                "there is no section [{}]; the nearest is [{}]",
                quoted(name),
                nearest.unwrap_or_default()
            ));
        };
        if let Some(first) = earlier
            .iter()
            .find(|draft| draft.section.name == current_name)
        {
            return Err(format!(
                "[{name}] is given twice; the first is on line {}",
                first.begins_at
            ));
        }
        Ok(Self {
            section,
            begins_at: number,
            title: None,
            headline: None,
            lines: Vec::new(),
            notes: None,
        })
    }

    fn add(&mut self, line: &str, format: Format) -> Result<(), String> {
        let visible = line.replace(is_direction_mark, "");
        if printable(&visible) != visible {
            return Err(format!("'{}' holds a control character", quoted(line)));
        }
        let section = self.section;
        let read = |text: &str, limit: usize| checked(Template::new(text, format), section, limit);
        match (
            &mut self.notes,
            line.trim_start_matches(is_direction_mark)
                .strip_prefix("! "),
        ) {
            (Some(notes), _) if notes.len() == MOST_NOTES => {
                return Err(format!("a section has at most {MOST_NOTES} lines of notes"));
            }
            (Some(notes), _) => notes.push(read(line, LONGEST_NOTE)?),
            (None, Some(_)) if self.headline.is_some() => {
                return Err("the section has a headline already".into());
            }
            (None, Some(headline)) => self.headline = Some(read(headline, LONGEST_LINE)?),
            (None, None) if self.title.is_none() => self.title = Some(read(line, LONGEST_TITLE)?),
            (None, None) => self.lines.push(read(line, LONGEST_LINE)?),
        }
        Ok(())
    }

    fn finish(self) -> Result<Words, CaptionError> {
        match self.title {
            Some(title) if !self.lines.is_empty() => Ok(Words {
                title,
                headline: self.headline,
                lines: self.lines,
                arrangement: Default::default(),
                notes: self.notes.unwrap_or_default(),
            }),
            _ => Err(CaptionError {
                line: self.begins_at,
                reason: format!(
                    "[{}] needs a title, and under it at least one line",
                    self.section.name
                ),
            }),
        }
    }
}

fn checked(template: Template, section: &Section, limit: usize) -> Result<Template, String> {
    if let Some(name) = template.blanks().find(|name| section.blank(name).is_none()) {
        let known: Vec<&str> = section.blanks().map(|blank| blank.name).collect();
        return Err(format!(
            "{{{}}} is not known in this section, which has {{{}}}; write \\{{ for a brace",
            quoted(name),
            known.join("} {")
        ));
    }
    let width: usize = template
        .filled(&|_| Some("000".into()))
        .fragments
        .iter()
        .map(|fragment| fragment.content.width())
        .sum();
    if width > limit {
        return Err(format!(
            "it is {width} columns long, and the limit here is {limit}"
        ));
    }
    Ok(template)
}
