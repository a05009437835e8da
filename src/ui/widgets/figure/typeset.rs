//! Text as a terminal can set it: variables in italics, and scripts in Unicode where it has the
//! letters.

use ratatui::{
    style::{Color, Style},
    text::{Line, Span},
};

use crate::{
    figure::{
        formula::{Group, Node, Script, Spelling, ascii, parse},
        text::{Fragment, Kind, Text, Tone},
    },
    notation::{NO_BREAK_SPACE, Place},
    ui::widgets::{
        Charset,
        theme::{FAINT, LINE, PAIR, SPLIT},
    },
};

pub(in crate::ui) fn colour(tone: Tone) -> Color {
    match tone {
        Tone::Plain => Color::Reset,
        Tone::Faint => FAINT,
        Tone::Guide => LINE,
        Tone::Root => SPLIT,
        Tone::Repeat => PAIR,
    }
}

/// `text` on one row. A script that Unicode cannot set stays as it was typed.
pub(in crate::ui) fn typeset(charset: Charset, text: &Text) -> Line<'static> {
    Rows::of(charset, text, None).line
}

/// Each of the `wordings` of a text, on one row.
pub(in crate::ui) fn typeset_all(
    charset: Charset,
    wordings: Vec<Text>,
) -> impl Iterator<Item = Line<'static>> {
    wordings
        .into_iter()
        .map(move |text| typeset(charset, &text))
}

/// `text` with a row above it for the exponents that Unicode cannot set, if there are any.
pub(super) fn typeset_tall(charset: Charset, text: &Text) -> Vec<Line<'static>> {
    let Rows { above, line, .. } = Rows::of(charset, text, Some(Line::default()));
    above
        .filter(|above| !above.spans.is_empty())
        .into_iter()
        .chain([line])
        .collect()
}

/// A text as far as it has been set.
#[derive(Default)]
struct Rows {
    /// The row for exponents, if there is room for one.
    above: Option<Line<'static>>,
    line: Line<'static>,
    style: Style,
}

impl Rows {
    fn of(charset: Charset, text: &Text, above: Option<Line<'static>>) -> Self {
        let mut rows = Self {
            above,
            ..Self::default()
        };
        for Fragment {
            content,
            kind,
            tone,
            is_bold,
        } in &text.fragments
        {
            let style = Style::new().fg(colour(*tone));
            rows.style = if *is_bold { style.bold() } else { style };
            match (kind, charset) {
                (Kind::Math, Charset::Unicode) => rows.nodes(&parse(content)),
                (Kind::Math, Charset::Ascii) => rows.push(ascii(&parse(content))),
                _ => rows.line.spans.extend(
                    charset
                        .spell(Span::styled(content.clone(), rows.style))
                        .spans,
                ),
            }
        }
        rows
    }

    /// Adds a part of a formula, in which no line may break.
    fn push(&mut self, text: impl ToString) {
        self.line.push_span(Span::styled(
            text.to_string().replace(' ', NO_BREAK_SPACE),
            self.style,
        ));
    }

    fn nodes(&mut self, nodes: &[Node]) {
        for (index, node) in nodes.iter().enumerate() {
            self.node(node);
            // A terminal has no bar to show that the root of √pq ends before q.
            if let Node::Root(Group {
                spelling: Spelling::Bare,
                ..
            }) = node
                && nodes.get(index + 1).is_some_and(Node::is_alphanumeric)
            {
                self.push('·');
            }
        }
    }

    fn node(&mut self, node: &Node) {
        match node {
            Node::Number(text) | Node::Name(text) | Node::Words(text) | Node::Space(text) => {
                self.push(text)
            }
            Node::Variable(letter) => self
                .line
                .push_span(Span::styled(letter.to_string(), self.style.italic())),
            Node::Sign(sign) => self.push(sign.typed),
            Node::Scripts { base, scripts } => {
                self.node(base);
                for script in scripts {
                    self.script(script);
                }
            }
            Node::Root(radicand) => self.group('√', radicand),
            Node::Symbol { top, bottom } => {
                self.push('(');
                self.nodes(top);
                self.push('/');
                self.nodes(bottom);
                self.push(')');
            }
            Node::Modulus(modulus) => {
                self.push("(mod ");
                self.nodes(modulus);
                self.push(')');
            }
            Node::Toned(_, nodes) => self.nodes(nodes),
        }
    }

    /// Adds `group` after its `sign`, as it was typed.
    fn group(&mut self, sign: char, group: &Group) {
        self.push(sign);
        if let Spelling::Within(open, close) = group.spelling {
            self.push(open);
            self.nodes(&group.nodes);
            self.push(close);
        } else {
            self.nodes(&group.nodes);
        }
    }

    fn script(&mut self, script: &Script) {
        let mut content = Self {
            style: self.style,
            ..Self::default()
        };
        content.nodes(&script.group.nodes);
        let width = |line: &Line<'static>| usize::from(Charset::Unicode.width(line.clone()));
        if let Some(small) = script.place.set(&content.line.to_string()) {
            self.push(small);
        } else if let (Place::Superscript, Some(above)) = (script.place, &mut self.above) {
            above.push_span(NO_BREAK_SPACE.repeat(width(&self.line) - width(above)));
            self.line
                .push_span(NO_BREAK_SPACE.repeat(width(&content.line)));
            above.spans.extend(content.line.spans);
        } else {
            self.group(script.sign(), &script.group);
        }
    }
}

#[cfg(test)]
mod tests {

    use super::*;
    use crate::figure::text::words;

    const TEXT: &str = "a_1: `F_p`, `H_D`, `H_(−52)`, `10^13`, `2^(μ−1)` roots";

    #[test]
    fn scripts_are_set_where_unicode_has_the_letters() {
        assert_eq!(
            typeset(Charset::Unicode, &words(TEXT)).to_string(),
            "a_1: Fₚ, H_D, H₋₅₂, 10¹³, 2^(μ−1) roots"
        );
        assert_eq!(
            typeset(Charset::Ascii, &words(TEXT)).to_string(),
            "a_1: F_p, H_D, H_(-52), 10^13, 2^(mu-1) roots"
        );
    }

    #[test]
    fn a_figure_raises_the_other_exponents_by_a_row() {
        let rows = typeset_tall(Charset::Unicode, &words("`2^(μ−1) < p^(ε/5)` or `x^2`"));
        let rows: Vec<String> = rows
            .iter()
            .map(|row| row.to_string().replace(NO_BREAK_SPACE, " "))
            .collect();
        assert_eq!(rows, [" μ−1    ε/5", "2    < p    or x²"]);
    }
}
