//! The choice between Unicode and `--ascii`.
//!
//! Spelling μ as "mu" changes a width, so every widget is told the character set, and respells its
//! text before it lays it out.

use ratatui::{
    buffer::{Buffer, CellWidth},
    style::Style,
    symbols::Marker,
    text::{Line, Span},
};

use crate::{figure::formula::to_ascii, notation::NO_BREAK_SPACE};

/// The characters that the screens may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    Unicode,
    Ascii,
}

impl Charset {
    pub fn is_ascii(self) -> bool {
        self == Self::Ascii
    }

    /// `line` as it will be drawn.
    pub(in crate::ui) fn spell<'a>(self, line: impl Into<Line<'a>>) -> Line<'a> {
        let mut line = line.into();
        for Span { content, .. } in &mut line.spans {
            if self.is_ascii() && !content.is_ascii() {
                let pieces: Vec<String> = content.split(NO_BREAK_SPACE).map(respelled).collect();
                *content = pieces.join(NO_BREAK_SPACE).into();
            }
        }
        line
    }

    /// The columns that `line` takes. `Line::width` would count a ligature such as لا as one,
    /// though it is drawn as two.
    pub(in crate::ui) fn width<'a>(self, line: impl Into<Line<'a>>) -> u16 {
        let line = self.spell(line);
        line.styled_graphemes(Style::new())
            .map(|letter| letter.symbol.cell_width())
            .fold(0, u16::saturating_add)
    }

    /// The marker for a plot: braille dots, or else the character `ascii` in each cell.
    pub(in crate::ui) fn marker(self, ascii: char) -> Marker {
        match self {
            Self::Unicode => Marker::Braille,
            Self::Ascii => Marker::Custom(ascii),
        }
    }

    /// Respells what a finished frame still holds of no-break spaces, borders and bars, one
    /// character for one.
    pub(in crate::ui) fn finish(self, buffer: &mut Buffer) {
        for cell in &mut buffer.content {
            if cell.symbol() == NO_BREAK_SPACE || self.is_ascii() && !cell.symbol().is_ascii() {
                let spelling = respelled(cell.symbol());
                cell.set_symbol(if spelling.len() == 1 { &spelling } else { "?" });
            }
        }
    }
}

/// `text` in ASCII, with the characters that only the screens draw with.
fn respelled(text: &str) -> String {
    let plain = |c| match c {
        '─' => '-',
        '━' => '=',
        '│' | '┃' => '|',
        '┊' => ':',
        '┌' | '┐' | '└' | '┘' | '├' | '┤' | '┬' | '┴' | '┼' | '╭' | '╮' | '╰' | '╯' => {
            '+'
        }
        '░' | '▁' | '▂' => '.',
        '▒' | '▃' | '▄' | '▅' => '+',
        '■' | '▀'..='▟' => '#',
        '↑' | '▲' => '^',
        '↓' | '▼' => 'v',
        '◀' => '<',
        _ => c,
    };
    to_ascii(&String::from_iter(text.chars().map(plain)))
}
