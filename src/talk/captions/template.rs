//! One line of a caption: words and formulas, some of them bold, with blanks to be filled in.

use super::Format;
use crate::{
    figure::text::{Kind, Text},
    notation::NO_BREAK_SPACE,
};

#[derive(Clone, Debug, PartialEq, Eq)]
enum Piece {
    Letter(char),
    Blank(Box<str>),
    /// Bold begins or ends.
    Star,
    /// A formula begins or ends.
    Backtick,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(in crate::talk) struct Template(Vec<Piece>);

impl Template {
    /// Reads the markup of `text`, which cannot fail: a star, a backtick or a brace that is not
    /// used as markup stays what it is.
    pub(super) fn new(text: &str, format: Format) -> Self {
        let escapable = if format == Format::One {
            "*~{!#"
        } else {
            "*~{!#`["
        };
        let mut pieces = Vec::new();
        let mut rest = text;
        let mut previous = ' ';
        let mut open_star = None;
        let mut open_backtick = None;
        while let Some(c) = rest.chars().next() {
            rest = &rest[c.len_utf8()..];
            let next = rest.chars().next().unwrap_or(' ');
            let mut piece = Piece::Letter(c);
            match c {
                '\\' if escapable.contains(next) => {
                    rest = &rest[1..];
                    piece = Piece::Letter(next);
                }
                '~' => piece = Piece::Letter('\u{a0}'),
                // After these signs a brace holds a script, as in F_{p}.
                '{' if !matches!(previous, '_' | '^') => {
                    if let Some(name) = blank_name(rest) {
                        rest = &rest[name.len() + 1..];
                        piece = Piece::Blank(name.into());
                    }
                }
                '`' if format > Format::One => match open_backtick.take() {
                    Some(index) => {
                        pieces[index] = Piece::Backtick;
                        piece = Piece::Backtick;
                    }
                    None => open_backtick = Some(pieces.len()),
                },
                // As in Markdown, a star opens at the front of a word and closes at the end of one,
                // so 2*3*5 stays.
                '*' => match open_star {
                    Some(index) if !previous.is_whitespace() && !next.is_ascii_alphanumeric() => {
                        pieces[index] = Piece::Star;
                        piece = Piece::Star;
                        open_star = None;
                    }
                    _ if !previous.is_ascii_alphanumeric()
                        && previous != ')'
                        && !next.is_whitespace() =>
                    {
                        open_star = Some(pieces.len());
                    }
                    _ => {}
                },
                _ => {}
            }
            pieces.push(piece);
            previous = c;
        }
        Self(pieces)
    }

    pub(super) fn blanks(&self) -> impl Iterator<Item = &str> {
        self.0.iter().filter_map(|piece| {
            if let Piece::Blank(name) = piece {
                Some(&**name)
            } else {
                None
            }
        })
    }

    /// The line with its blanks filled in. What `value` gives for a blank is never read as markup.
    pub fn filled(&self, value: &dyn Fn(&str) -> Option<String>) -> Text {
        let mut text = Text::default();
        let mut kind = Kind::Words;
        let mut is_bold = false;
        for piece in &self.0 {
            match piece {
                Piece::Letter(c) => text.push(c.encode_utf8(&mut [0; 4]), kind, is_bold),
                Piece::Blank(name) => match value(name) {
                    Some(value) if kind == Kind::Math => {
                        text.push(&value.replace(NO_BREAK_SPACE, " "), kind, is_bold)
                    }
                    Some(value) => text.push(&value, kind, is_bold),
                    None => text.push("…", Kind::Pending, is_bold),
                },
                Piece::Star => is_bold = !is_bold,
                Piece::Backtick => {
                    kind = if kind == Kind::Math {
                        Kind::Words
                    } else {
                        Kind::Math
                    }
                }
            }
        }
        text
    }
}

/// The name at the front of `text`, if a closing brace follows it.
fn blank_name(text: &str) -> Option<&str> {
    let end = text.find(|c: char| !c.is_ascii_lowercase() && c != '_')?;
    (end > 0 && text[end..].starts_with('}')).then(|| &text[..end])
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each fragment, with <…> round a formula and [… ] round bold.
    fn outline(text: &str, format: Format) -> String {
        let value = |name: &str| (name != "late").then(|| format!("*{{{name}}}*"));
        let mut outline = String::new();
        for fragment in Template::new(text, format).filled(&value).fragments {
            let content = match fragment.kind {
                Kind::Words => fragment.content.replace(NO_BREAK_SPACE, "(tie)"),
                Kind::Math => format!("<{}>", fragment.content),
                Kind::Pending => "(pending)".into(),
            };
            outline += &if fragment.is_bold {
                format!("[{content}]")
            } else {
                content
            };
        }
        outline
    }

    #[test]
    fn signs_that_are_no_markup_stay_text() {
        for text in [
            "2*3*5",
            "a * b * c",
            "(1+i)*x*(1−i)",
            "one *star",
            "one `backtick",
            "{1, 2} {} {P} {",
            "F_{p} 2^{n}",
            "C:\\x <b>&amp;",
        ] {
            assert_eq!(
                [outline(text, Format::One), outline(text, Format::Two)],
                [text, text]
            );
        }
        assert_eq!(
            outline(r"\*a\* \~ \{p} a~{p} \`b\`", Format::Two),
            "*a* ~ {p} a(tie)*{p}* `b`"
        );
    }

    #[test]
    fn stars_make_bold_and_backticks_make_formulas() {
        assert_eq!(outline("a *b c*, (*d*)", Format::One), "a [b c], ([d])");
        assert_eq!(
            outline("so *`h = {h}`* or `{late}`", Format::Two),
            "so [<h = *{h}*>] or (pending)"
        );
    }

    #[test]
    fn the_first_format_has_no_formulas() {
        assert_eq!(
            outline(r"``quoted'' `F_p` \` \[", Format::One),
            r"``quoted'' `F_p` \` \["
        );
    }
}
