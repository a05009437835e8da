//! The text of a slide, marked by meaning. How it is set is left to the back ends.

use serde::{Deserialize, Serialize};

use crate::notation::is_direction_mark;

/// What a colour stands for. Each back end has its own shades.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Tone {
    #[default]
    Plain,
    /// Text that matters less.
    Faint,
    /// Axes and frames.
    Guide,
    /// Roots, and whatever else is being counted.
    Root,
    /// Roots counted twice, and whatever else the eye should go to.
    Repeat,
}

/// What the tones stand on. With `Auto` a terminal keeps its own, a web page follows its reader's
/// choice, and Beamer is light.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Background {
    Auto,
    Dark,
    Light,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Kind {
    /// Text that stays as it is, whatever signs it holds.
    Words,
    /// A formula in the notation of `formula::parse`. It is not broken over lines.
    Math,
    /// The place of a value that is still being worked out.
    Pending,
}

/// A part of a line that is all of one kind, colour and weight.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Fragment {
    pub content: String,
    pub kind: Kind,
    pub tone: Tone,
    pub is_bold: bool,
}

/// One line of text.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Text {
    pub fragments: Vec<Fragment>,
    /// Whether it is in large type, which only a bare number may be.
    pub is_large: bool,
}

/// Words, with formulas between backticks.
pub(crate) fn words(marked: impl AsRef<str>) -> Text {
    let mut text = Text::default();
    for (content, kind) in marked
        .as_ref()
        .split('`')
        .zip([Kind::Words, Kind::Math].into_iter().cycle())
    {
        text.push(content, kind, false);
    }
    text
}

pub(crate) fn math(formula: impl ToString) -> Text {
    let mut text = Text::default();
    text.push(&formula.to_string(), Kind::Math, false);
    text
}

/// A number in large type.
pub(crate) fn large(number: String) -> Text {
    Text {
        is_large: true,
        ..math(number).bold()
    }
}

impl Text {
    /// Adds `content` to the last fragment if that is of the same sort, so that a formula with a
    /// blank in it stays one.
    pub fn push(&mut self, content: &str, kind: Kind, is_bold: bool) {
        match self.fragments.last_mut() {
            Some(last) if last.kind == kind && last.is_bold == is_bold => last.content += content,
            _ if content.is_empty() => {}
            _ => self.fragments.push(Fragment {
                content: content.to_owned(),
                kind,
                tone: Tone::Plain,
                is_bold,
            }),
        }
    }

    /// The text as it was typed, for where nothing can be set.
    pub fn typed(&self) -> String {
        let letters = self
            .fragments
            .iter()
            .flat_map(|fragment| fragment.content.chars());
        letters.filter(|&c| !is_direction_mark(c)).collect()
    }

    pub fn tone(mut self, tone: Tone) -> Self {
        for fragment in &mut self.fragments {
            fragment.tone = tone;
        }
        self
    }

    pub fn faint(self) -> Self {
        self.tone(Tone::Faint)
    }

    pub fn bold(mut self) -> Self {
        for fragment in &mut self.fragments {
            fragment.is_bold = true;
        }
        self
    }

    /// `parts` in one line, with the words `between` them.
    pub fn joined(parts: Vec<Self>, between: &str) -> Self {
        let join = |line: Self, part: Self| line.then(words(between)).then(part);
        parts.into_iter().reduce(join).unwrap_or_default()
    }

    pub fn then(mut self, rest: Self) -> Self {
        self.fragments.extend(rest.fragments);
        self
    }
}
