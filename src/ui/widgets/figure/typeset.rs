//! Text as a terminal can set it: variables in italics, and scripts in Unicode where it has the
//! letters.

use ratatui::{
    style::{Color, Style},
    text::{Line, Span},
};

use crate::{
    figure::{
        formula::math::{self, Piece, Place},
        text::{self, Kind, Text, Tone},
    },
    notation::NO_BREAK_SPACE,
    ui::widgets::{Charset, FAINT, LINE, PAIR, SPLIT},
};

const SCRIPT_LETTERS: &str = "0123456789+−-=()/inp";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾⁄ⁱⁿᵖ";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎⁄ᵢₙₚ";

pub(super) fn colour(tone: Tone) -> Color {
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
    let mut line = Line::default();
    for span in &text.fragments {
        for piece in pieces(charset, span) {
            line.spans.extend(on_baseline(charset, span, piece));
        }
    }
    line
}

/// `text` with a row above it for the exponents that Unicode cannot set, if there are any.
pub(super) fn typeset_tall(charset: Charset, text: &Text) -> Vec<Line<'static>> {
    let mut above = Line::default();
    let mut line = Line::default();
    for span in &text.fragments {
        for piece in pieces(charset, span) {
            if piece.place == Place::Superscript && in_unicode(piece).is_none() {
                let gap = charset.width(line.clone()) - charset.width(above.clone());
                let exponent = formula(charset, piece.content, style(span));
                line.push_span(NO_BREAK_SPACE.repeat(charset.width(exponent.clone()).into()));
                above.push_span(NO_BREAK_SPACE.repeat(gap.into()));
                above.spans.extend(exponent);
            } else {
                line.spans.extend(on_baseline(charset, span, piece));
            }
        }
    }
    if above.spans.is_empty() {
        vec![line]
    } else {
        vec![above, line]
    }
}

fn pieces(charset: Charset, span: &text::Fragment) -> Vec<Piece<'_>> {
    // ASCII has one usual way to write a script, which is the way that it was typed.
    if span.kind == Kind::Math && !charset.is_ascii() {
        math::pieces(&span.content)
    } else {
        vec![Piece {
            place: Place::Baseline,
            content: &span.content,
            typed: &span.content,
        }]
    }
}

fn style(span: &text::Fragment) -> Style {
    let style = Style::new().fg(colour(span.tone));
    if span.is_bold { style.bold() } else { style }
}

fn on_baseline(charset: Charset, span: &text::Fragment, piece: Piece) -> Vec<Span<'static>> {
    match span.kind {
        Kind::Words | Kind::Pending => {
            charset
                .spell(Span::styled(piece.typed.to_owned(), style(span)))
                .spans
        }
        Kind::Math => match in_unicode(piece) {
            Some(script) => vec![Span::styled(script, style(span))],
            None => formula(charset, piece.typed, style(span)),
        },
    }
}

fn in_unicode(piece: Piece) -> Option<String> {
    let script = match piece.place {
        Place::Baseline => return None,
        Place::Subscript => SUBSCRIPTS,
        Place::Superscript => SUPERSCRIPTS,
    };
    let set = |c: char| {
        script
            .chars()
            .nth(SCRIPT_LETTERS.chars().position(|letter| letter == c)?)
    };
    piece.content.chars().map(set).collect()
}

/// A formula that no line breaks, with its variables in italics.
fn formula(charset: Charset, content: &str, style: Style) -> Vec<Span<'static>> {
    let content = content.replace(' ', NO_BREAK_SPACE);
    if charset.is_ascii() {
        return charset.spell(Span::styled(content, style)).spans;
    }
    let span = |run: math::Run| {
        Span::styled(
            run.content.to_owned(),
            if run.is_variable {
                style.italic()
            } else {
                style
            },
        )
    };
    math::runs(&content).into_iter().map(span).collect()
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
