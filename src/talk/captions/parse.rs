//! Reading a file of captions into its sections.

use unicode_width::UnicodeWidthStr;

use super::{
    CaptionError, Format, Template,
    heading::{Heading, name_in, plain_name},
};
use crate::{
    notation::is_direction_mark,
    quote::{printable, quoted},
    talk::{Arrangement, scene::Section},
};

/// The limits in columns, with a blank counted as three. A line is four rows of the smallest
/// screen.
const LONGEST_TITLE: usize = 56;
const LONGEST_LINE: usize = 200;
const LONGEST_NOTE: usize = 2000;
/// However long their blanks turn out, this many notes fit in the rows that the help can scroll
/// through.
const MOST_NOTES: usize = 40;
/// The lines of a cover are shown at once, so they must all fit on the smallest screen.
const MOST_COVER_LINES: usize = 6;
const LONGEST_COVER_LINE: usize = 100;

/// The sections of the first format, which had no line to name it.
const FORMAT_ONE_SECTIONS: &str = "question curve surprise rings formulas polynomial bound generators rule skipped \
    skipped-none inert inert-none split split-none board collision picture answer answer-counting answer-tiny \
    finale finale-done audience audience-done";

pub(super) struct Parsed {
    pub format: Format,
    /// There is at least one.
    pub sections: Vec<Written>,
}

/// A section as it stands in the file.
pub(super) struct Written {
    pub heading: Heading,
    /// The number of the line with its name.
    pub line: usize,
    pub title: Option<Template>,
    pub headline: Option<Template>,
    pub lines: Vec<Template>,
    pub arrangement: Arrangement,
    /// `None` without the line `[notes]`.
    pub notes: Option<Vec<Template>>,
}

pub(super) fn parse(text: &str) -> Result<Parsed, CaptionError> {
    let is_comment = |line: &str| line.is_empty() || line == "#" || line.starts_with("# ");
    let mut lines: Vec<(usize, &str)> = (1..)
        .zip(text.lines().map(str::trim))
        .filter(|(_, line)| !is_comment(unmarked(line)))
        .collect();
    let mut parsed = Parsed {
        format: take_format(&mut lines)?,
        sections: Vec::new(),
    };
    for (number, line) in lines {
        let outcome = parsed.add(&line.replace('\t', " "), number);
        outcome.map_err(|reason| CaptionError {
            line: number,
            reason,
        })?;
    }
    if parsed.sections.is_empty() {
        return Err(CaptionError {
            line: 1,
            reason: "there is no section, such as [question]".into(),
        });
    }
    Ok(parsed)
}

/// Removes the line that names the format. A part copied from our file has none, but shows its
/// format by its headings.
fn take_format(lines: &mut Vec<(usize, &str)>) -> Result<Format, CaptionError> {
    let Some(version) = lines
        .first()
        .and_then(|(_, line)| unmarked(line).strip_prefix("format "))
    else {
        let mut names = lines
            .iter()
            .filter_map(|(_, line)| plain_name(unmarked(line)));
        let is_first = names.all(|name| FORMAT_ONE_SECTIONS.split(' ').any(|first| first == name));
        return Ok(if is_first { Format::One } else { Format::Two });
    };
    let (line, _) = lines.remove(0);
    match version.trim() {
        "1" => Ok(Format::One),
        "2" => Ok(Format::Two),
        "3" => Ok(Format::Three),
        other => Err(CaptionError {
            line,
            reason: format!(
                "this classwatch reads formats 1, 2 and 3, not {}",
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

impl Parsed {
    fn add(&mut self, line: &str, number: usize) -> Result<(), String> {
        let visible = line.replace(is_direction_mark, "");
        if printable(&visible) != visible {
            return Err(format!("it holds a control character: '{}'", quoted(line)));
        }
        let format = self.format;
        match (name_in(unmarked(line), format)?, self.sections.last_mut()) {
            (Some("notes"), Some(written)) => {
                written.notes.get_or_insert_default();
            }
            (Some("notes") | None, None) => {
                return Err("this stands before the first section; begin with a name in brackets, such as [question]".into());
            }
            (Some(name), _) => {
                let heading = Heading::new(name, format)?;
                self.sections.push(Written::new(heading, number, format));
            }
            (None, Some(written)) => written.add(line, format)?,
        }
        Ok(())
    }
}

impl Written {
    fn new(heading: Heading, line: usize, format: Format) -> Self {
        Self {
            arrangement: match format {
                Format::One | Format::Two => Arrangement::Usual,
                Format::Three => heading.scene.arrangement,
            },
            heading,
            line,
            title: None,
            headline: None,
            lines: Vec::new(),
            notes: None,
        }
    }

    fn add(&mut self, line: &str, format: Format) -> Result<(), String> {
        let is_cover = self.arrangement == Arrangement::Cover;
        let section = self.heading.section;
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
            (None, None) if is_cover && self.lines.len() == MOST_COVER_LINES => {
                return Err(format!(
                    "the title scene has at most {MOST_COVER_LINES} lines; it shows them at once"
                ));
            }
            (None, None) if is_cover => self.lines.push(read(line, LONGEST_COVER_LINE)?),
            (None, None) => self.lines.push(read(line, LONGEST_LINE)?),
        }
        Ok(())
    }
}

fn checked(template: Template, section: &Section, limit: usize) -> Result<Template, String> {
    if let Some(name) = template.blanks().find(|name| section.blank(name).is_none()) {
        let known: Vec<&str> = section.blanks().map(|blank| blank.name).collect();
        return Err(format!(
            "{{{}}} is not known in this section; it has {{{}}}, and you write \\{{ for a brace",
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
