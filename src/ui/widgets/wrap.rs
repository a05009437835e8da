//! A line of text, broken into rows so that no terminal cuts it.
//!
//! `Paragraph` trusts the widths of Unicode's tables, but many terminals draw Hindi, Thai or emoji
//! wider.

use ratatui::{buffer::CellWidth, layout::HorizontalAlignment, text::StyledGrapheme};
use unicode_width::UnicodeWidthChar;

use crate::{
    figure::text::Text,
    ui::widgets::{figure::typeset, prelude::*},
};

pub(in crate::ui) struct Wrapped {
    rows: Vec<Row>,
    alignment: HorizontalAlignment,
}

struct Row {
    line: Line<'static>,
    /// The most columns that any terminal will give it.
    width: u16,
}

impl Wrapped {
    pub fn new(charset: Charset, text: &Text, width: u16) -> Self {
        let line = typeset(charset, text);
        let letters: Vec<StyledGrapheme> = line.styled_graphemes(Style::new()).collect();
        let mut rows = Vec::new();
        let mut rest = &letters[..];
        while !rest.is_empty() {
            let (row, after) = rest.split_at(first_row(rest, width));
            let spans = row
                .iter()
                .map(|letter| Span::styled(letter.symbol.to_owned(), letter.style));
            rows.push(Row {
                line: spans.collect(),
                width: row.iter().map(widest).sum(),
            });
            rest = &after[after
                .iter()
                .take_while(|letter| letter.symbol == " ")
                .count()..];
        }
        Self {
            rows,
            alignment: HorizontalAlignment::Left,
        }
    }

    pub fn centered(self) -> Self {
        Self {
            alignment: HorizontalAlignment::Center,
            ..self
        }
    }

    pub fn rows(&self) -> impl Iterator<Item = &Line<'static>> {
        self.rows.iter().map(|row| &row.line)
    }

    pub fn width(&self) -> u16 {
        self.rows.iter().map(|row| row.width).max().unwrap_or(0)
    }

    pub fn height(&self) -> u16 {
        self.rows.len() as u16
    }
}

impl Widget for &Wrapped {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        for (row, place) in self.rows.iter().zip(area.rows()) {
            let spare = place.width.saturating_sub(row.width);
            let indent = if self.alignment == HorizontalAlignment::Center {
                spare / 2
            } else {
                0
            };
            buffer.set_line(place.x + indent, place.y, &row.line, place.width - indent);
        }
        if self.height() > area.height {
            fit::mark_cut(area, buffer);
        }
    }
}

/// How many letters go on the first row: up to a space if there is one, and at least one letter.
fn first_row(letters: &[StyledGrapheme], width: u16) -> usize {
    let mut used = 0;
    let mut last_space = None;
    for (index, letter) in letters.iter().enumerate() {
        if letter.symbol == " " {
            last_space = Some(index);
        }
        used += widest(letter);
        if used > width {
            return last_space.unwrap_or(index).max(1);
        }
    }
    letters.len()
}

/// The most columns that any terminal gives `letter`. Some give each code point its own cells, and
/// one even to the vowel signs of Indic scripts.
fn widest(letter: &StyledGrapheme) -> u16 {
    let is_indic = |c: char| ('\u{900}'..='\u{dff}').contains(&c);
    let apart: usize = letter
        .symbol
        .chars()
        .map(|c| {
            if is_indic(c) {
                1
            } else {
                c.width().unwrap_or(0)
            }
        })
        .sum();
    letter.symbol.cell_width().max(apart as u16)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{figure::text::words, notation::NO_BREAK_SPACE};

    fn rows(text: &str, width: u16) -> Vec<String> {
        Wrapped::new(Charset::Unicode, &words(text), width)
            .rows
            .iter()
            .map(|row| row.line.to_string().replace(NO_BREAK_SPACE, " "))
            .collect()
    }

    #[test]
    fn rows_end_at_spaces_but_not_inside_a_formula() {
        assert_eq!(
            rows("so then `h = 13` holds", 12),
            ["so then", "h = 13 holds"]
        );
        assert_eq!(rows("类数类数类数类", 7), ["类数类", "数类数", "类"]);
        assert_eq!(rows("किताब किताब", 9), ["किताब", "किताब"]);
    }

    #[test]
    fn no_letter_is_lost_at_any_width() {
        let mut random = fastrand::Rng::with_seed(18);
        let letters = [
            "a",
            "bc",
            " ",
            " ",
            NO_BREAK_SPACE,
            "类",
            "لا",
            "น้ำ",
            "कि",
            "👩‍🔬",
        ];
        for _ in 0..500 {
            let text: String = (0..20)
                .map(|_| letters[random.usize(..letters.len())])
                .collect();
            let width = random.u16(4..30);
            let wrapped = Wrapped::new(Charset::Unicode, &words(&text), width);
            let mut buffer = Buffer::empty(Rect::new(0, 0, width, wrapped.height()));
            (&wrapped).render(buffer.area, &mut buffer);
            let drawn: String = buffer.content.iter().map(|cell| cell.symbol()).collect();
            assert_eq!(drawn.replace(' ', ""), text.replace(' ', ""), "at {width}");
        }
    }
}
