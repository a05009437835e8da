//! The choice of a TeX engine that can set the captions, and the lines of the preamble that choose
//! its fonts.

use std::collections::BTreeSet;

use unicode_script::{Script, UnicodeScript};

use crate::talk::export::tex::{self, text::is_known_to_pdflatex};

const FOR_LUALATEX: &str = include_str!("../../../../assets/export/lualatex.tex");

/// This font has the signs that belong to no script, and the Latin letters that Latin Modern lacks.
const FONT_OF_LAST_RESORT: &str = "DejaVu Sans";

/// A font for the letters of one script.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fallback {
    font: String,
    /// OpenType's tag for the script.
    tag: String,
    /// For a script that has no spaces between its words, babel's name of a language that is
    /// written in it.
    language: Option<&'static str>,
}

pub(super) struct Engine {
    /// The first character that pdflatex cannot set.
    foreign: Option<char>,
    fallbacks: BTreeSet<Fallback>,
}

impl Engine {
    /// The engine for `body`, which is TeX source in which signs have become commands.
    pub fn for_body(body: &str) -> Self {
        let foreign: Vec<char> = body.chars().filter(|&c| !is_known_to_pdflatex(c)).collect();
        let scripts: Vec<Script> = foreign.iter().map(UnicodeScript::script).collect();
        let has = |script: Script| scripts.contains(&script);
        // The three languages share characters, and each has its own shapes for them.
        let east_asian = if has(Script::Hiragana) || has(Script::Katakana) {
            EastAsian {
                font: "Noto Sans CJK JP",
                language: "japanese",
            }
        } else if has(Script::Hangul) {
            EastAsian {
                font: "Noto Sans CJK KR",
                language: "korean",
            }
        } else {
            EastAsian {
                font: "Noto Sans CJK SC",
                language: "chinese",
            }
        };
        let fallbacks = scripts
            .iter()
            .filter_map(|&script| fallback(script, east_asian))
            .collect();
        Self {
            foreign: foreign.first().copied(),
            fallbacks,
        }
    }

    pub fn name(&self) -> &'static str {
        if self.foreign.is_some() {
            "lualatex"
        } else {
            "pdflatex"
        }
    }

    pub fn font_lines(&self) -> String {
        if self.foreign.is_none() {
            return tex::FONTS.into();
        }
        let mut lines = Vec::new();
        for Fallback {
            font,
            tag,
            language,
        } in &self.fallbacks
        {
            lines.push(format!(r"\fallback{{{font}}}{{{tag}}}"));
            if let Some(language) = language {
                lines.push(format!(r"\babelprovide[import, onchar=ids]{{{language}}}"));
            }
        }
        lines.push(format!(r"\fallback{{{FONT_OF_LAST_RESORT}}}{{DFLT}}"));
        FOR_LUALATEX
            .trim_end()
            .replace("%FALLBACKS", &lines.join("\n"))
    }

    /// What to tell the speaker, if pdflatex will not do.
    pub fn advice(&self) -> Option<String> {
        let foreign = u32::from(self.foreign?);
        let mut fonts: Vec<&str> = self
            .fallbacks
            .iter()
            .map(|fallback| fallback.font.as_str())
            .collect();
        fonts.push(FONT_OF_LAST_RESORT);
        fonts.dedup();
        Some(format!(
            "compile it with lualatex, as the captions have characters that pdflatex cannot set, such as \
             U+{foreign:04X}; it asks for these fonts, which its preamble lets you change: {}",
            fonts.join(", ")
        ))
    }
}

#[derive(Clone, Copy)]
struct EastAsian {
    font: &'static str,
    language: &'static str,
}

/// The font for `script`, if it needs one. The Noto fonts cover every script, and are named after
/// them.
fn fallback(script: Script, east_asian: EastAsian) -> Option<Fallback> {
    let font = match script {
        Script::Common | Script::Inherited | Script::Unknown | Script::Latin => return None,
        Script::Han | Script::Hiragana | Script::Katakana | Script::Hangul | Script::Bopomofo => {
            let EastAsian { font, language } = east_asian;
            return Some(Fallback {
                font: font.into(),
                tag: "DFLT".into(),
                language: Some(language),
            });
        }
        Script::Cyrillic | Script::Greek => "Noto Sans".into(),
        _ => format!("Noto Sans {}", script.full_name().replace('_', " ")),
    };
    let language = (script == Script::Thai).then_some("thai");
    Some(Fallback {
        font,
        tag: script.short_name().to_lowercase(),
        language,
    })
}
