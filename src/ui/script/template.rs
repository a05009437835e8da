//! One line of a caption: text, some of it bold, with names to be filled in.

use ratatui::{
    style::Style,
    text::{Line, Span},
};

use crate::notation::TIE;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Piece {
    Text(char),
    Name(String),
    /// Bold begins or ends.
    Star,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(in crate::ui) struct Template(Vec<Piece>);

impl Template {
    /// Any text is a template: a star or a brace that is not used as markup stays what it is.
    pub fn new(text: &str) -> Self {
        let (mut pieces, mut rest, mut open_star) = (Vec::new(), text, None);
        let mut previous = ' ';
        while let Some(c) = rest.chars().next() {
            rest = &rest[c.len_utf8()..];
            let next = rest.chars().next().unwrap_or(' ');
            let name = rest.split_once('}').filter(|(name, _)| {
                !name.is_empty() && name.chars().all(|c| c.is_ascii_lowercase() || c == '_')
            });
            let piece = match (c, name) {
                ('\\', _) if "*~{!#".contains(next) => {
                    rest = &rest[1..];
                    Piece::Text(next)
                }
                ('{', Some((name, after))) if !matches!(previous, '_' | '^') => {
                    rest = after;
                    Piece::Name(name.to_owned())
                }
                ('~', _) => Piece::Text('\u{a0}'),
                // As in Markdown, a star opens at the front of a word and closes at the end of one, so 2*3*5 stays.
                ('*', _)
                    if open_star.is_some() && !previous.is_whitespace() && !next.is_ascii_alphanumeric() =>
                {
                    open_star.take().into_iter().for_each(|index: usize| pieces[index] = Piece::Star);
                    Piece::Star
                }
                ('*', _) if !previous.is_ascii_alphanumeric() && previous != ')' && !next.is_whitespace() => {
                    open_star = Some(pieces.len());
                    Piece::Text('*')
                }
                _ => Piece::Text(c),
            };
            pieces.push(piece);
            previous = c;
        }
        Self(pieces)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0
            .iter()
            .filter_map(|piece| if let Piece::Name(name) = piece { Some(name.as_str()) } else { None })
    }

    /// What `value` gives for a name is text, whatever it holds.
    pub fn filled(&self, value: &dyn Fn(&str) -> String) -> Line<'static> {
        let text = |piece: &Piece| match piece {
            Piece::Text(c) => c.to_string(),
            Piece::Name(name) => value(name),
            Piece::Star => String::new(),
        };
        let stretches = self
            .0
            .split(|piece| *piece == Piece::Star)
            .map(|pieces| pieces.iter().map(text).collect::<String>());
        stretches
            .zip([Style::new(), Style::new().bold()].into_iter().cycle())
            .map(|(text, style)| Span::styled(text, style))
            .collect()
    }

    /// The same without styles or ties.
    pub fn plain(&self, value: &dyn Fn(&str) -> String) -> String {
        self.filled(value).to_string().replace(TIE, " ")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn signs_that_are_no_markup_stay_text() {
        let value = |name: &str| format!("*{{{name}}}*");
        for text in [
            "2*3*5",
            "a * b * c",
            "(1+i)*x*(1−i)",
            "one *star",
            "{1, 2} {} {P} {",
            "F_{p} 2^{n}",
            "C:\\x <b>&amp;",
        ] {
            let line = Template::new(text).filled(&value);
            assert_eq!((line.to_string().as_str(), line.spans.len()), (text, 1));
        }
        assert_eq!(Template::new(r"\*a\* \~ \{p} a~{p}").plain(&value), "*a* ~ {p} a *{p}*");
        let line = Template::new("a *b c*, (*d*)").filled(&value);
        assert_eq!(
            Vec::from_iter(line.spans.iter().map(|span| &*span.content)),
            ["a ", "b c", ", (", "d", ")"]
        );
    }
}
