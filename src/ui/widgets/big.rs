//! A number in large digits, as large as its area allows, with its name beside it in ordinary type.
//!
//! ratatui has no such widget, and `tui-big-text` has no unslashed zero, gives a comma
//! the width of a digit, and has nothing legible in three rows.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Rect, Size},
    style::{Color, Style},
    widgets::Widget,
};

use super::{Charset, fonts::Font};

/// The fonts to try, largest first. Only the program's name has letters, and so only it comes to
/// the last.
const FONTS: [Font; 6] = [
    Font::Pixels { across: 8, down: 4 },
    Font::Pixels { across: 6, down: 3 },
    Font::Pixels { across: 4, down: 2 },
    Font::Pixels { across: 2, down: 1 },
    Font::Strokes,
    Font::Pixels { across: 1, down: 1 },
];

/// The fonts to try in ASCII, where a pixel must be whole cells because there are no block
/// characters.
const ASCII_FONTS: [Font; 4] = [
    Font::Pixels { across: 8, down: 4 },
    Font::Pixels { across: 4, down: 2 },
    Font::Pixels { across: 2, down: 2 },
    Font::AsciiStrokes,
];

/// One line of large text, centred in its area.
#[derive(Clone)]
pub(in crate::ui) struct BigText {
    /// The name in ordinary type with the gap after it, or nothing.
    name: String,
    name_width: u16,
    rows: Vec<String>,
    colour: Color,
}

impl BigText {
    /// The largest rendering of `text` that fits in `room`.
    pub fn fitting(charset: Charset, text: &str, room: Size, colour: Color) -> Option<Self> {
        Self::named(charset, "", text, room, colour)
    }

    /// The largest rendering of `text` that fits in `room` after a `name` such as "h ≈".
    pub fn named(
        charset: Charset,
        name: &str,
        text: &str,
        room: Size,
        colour: Color,
    ) -> Option<Self> {
        let name = if name.is_empty() {
            String::new()
        } else {
            format!("{}  ", charset.spell(name))
        };
        let name_width = charset.width(name.as_str());
        let fonts: &[Font] = if charset.is_ascii() {
            &ASCII_FONTS
        } else {
            &FONTS
        };
        fonts
            .iter()
            .filter_map(|font| {
                Some(Self {
                    name: name.clone(),
                    name_width,
                    rows: font.rows_of(text)?,
                    colour,
                })
            })
            .find(|big| big.width() <= room.width && big.height() <= room.height)
    }

    pub fn width(&self) -> u16 {
        self.name_width
            + self
                .rows
                .first()
                .map_or(0, |row| row.chars().count() as u16)
    }

    pub fn height(&self) -> u16 {
        self.rows.len() as u16
    }
}

impl Widget for BigText {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let area = area.centered(
            Constraint::Length(self.width()),
            Constraint::Length(self.height()),
        );
        let indent = self.name_width;
        let style = Style::new().fg(self.colour);
        for (index, (row, place)) in self.rows.iter().zip(area.rows()).enumerate() {
            if index == (self.rows.len() - 1) / 2 {
                buffer.set_stringn(
                    place.x,
                    place.y,
                    &self.name,
                    place.width.into(),
                    style.bold(),
                );
            }
            buffer.set_stringn(
                place.x + indent,
                place.y,
                row,
                place.width.saturating_sub(indent).into(),
                style,
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_rows_have_an_ordinary_name_and_a_comma_between_the_thousands() {
        let mut buffer = Buffer::empty(Rect::new(0, 0, 19, 3));
        BigText::named(
            Charset::Unicode,
            "h ≈",
            "8,470",
            buffer.area.as_size(),
            Color::Reset,
        )
        .render(buffer.area, &mut buffer);
        let rows = buffer
            .content
            .chunks(19)
            .map(|row| String::from_iter(row.iter().map(|cell| cell.symbol())));
        #[rustfmt::skip]
        assert_eq!(Vec::from_iter(rows), [
            "     ┏━┓  ╻ ╻╺━┓┏━┓",
            "h ≈  ┣━┫  ┗━┫  ┃┃ ┃",
            "     ┗━┛,   ╹  ╹┗━┛",
        ]);
    }
}
