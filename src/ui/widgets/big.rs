//! A number in large digits, as large as its area allows, with its name beside it in ordinary type.
//!
//! ratatui has no such widget, and `tui-big-text` has no unslashed zero, gives a comma
//! the width of a digit, and has nothing legible in three rows.

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Rect, Size},
    style::{Color, Modifier, Style},
    widgets::Widget,
};

use super::{
    Charset,
    fonts::{
        Face::{self, Narrow, Small, Wide},
        Font,
    },
    theme::{FAINT, LINE},
};

const fn pixels(face: Face, across: usize, down: usize) -> Font {
    Font::Pixels { face, across, down }
}

/// The fonts to try, largest first. Only the program's name has letters, and so only it comes to
/// the last.
const FONTS: [Font; 11] = [
    pixels(Wide, 8, 4),
    pixels(Narrow, 4, 4),
    pixels(Wide, 6, 3),
    pixels(Narrow, 3, 3),
    pixels(Wide, 4, 2),
    pixels(Narrow, 2, 2),
    pixels(Small, 4, 2),
    pixels(Wide, 2, 1),
    pixels(Narrow, 1, 1),
    pixels(Small, 2, 1),
    pixels(Wide, 1, 1),
];

/// The fonts to try in ASCII. It has no block characters, so a pixel is whole cells in reverse
/// video.
const ASCII_FONTS: [Font; 8] = [
    pixels(Wide, 8, 4),
    pixels(Narrow, 4, 4),
    pixels(Wide, 4, 2),
    pixels(Narrow, 2, 2),
    pixels(Wide, 2, 2),
    pixels(Small, 4, 2),
    pixels(Small, 2, 2),
    Font::Strokes,
];

/// One line of large text, centred in its area.
#[derive(Clone)]
pub(in crate::ui) struct BigText {
    charset: Charset,
    font: Font,
    /// The name in ordinary type with the gap after it, or nothing.
    name: String,
    text: String,
    /// The cells that the text takes.
    size: Size,
    /// How many of its columns have the `colour`. The rest are dim.
    bright_width: u16,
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
        let fonts: &[Font] = if charset.is_ascii() {
            &ASCII_FONTS
        } else {
            &FONTS
        };
        fonts
            .iter()
            .filter_map(|&font| {
                Some(Self {
                    charset,
                    font,
                    name: name.clone(),
                    text: text.into(),
                    size: font.size_of(text)?,
                    bright_width: u16::MAX,
                    colour,
                })
            })
            .find(|big| big.width() <= room.width && big.height() <= room.height)
    }

    /// Another text in the same font, with a `bright` start and a `dim` rest.
    pub fn with_text(self, bright: &str, dim: &str) -> Option<Self> {
        let text = format!("{bright}{dim}");
        Some(Self {
            size: self.font.size_of(&text)?,
            bright_width: self.font.size_of(bright)?.width,
            text,
            ..self
        })
    }

    pub fn width(&self) -> u16 {
        self.name_width() + self.size.width
    }

    pub fn height(&self) -> u16 {
        self.size.height
    }

    fn name_width(&self) -> u16 {
        self.charset.width(self.name.as_str())
    }
}

impl Widget for BigText {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let area = area.centered(
            Constraint::Length(self.width()),
            Constraint::Length(self.height()),
        );
        let indent = self.name_width().into();
        // Thin strokes could not be read in the grey that suits solid digits.
        let dim = if matches!(self.font, Font::Strokes) {
            FAINT
        } else {
            LINE
        };
        let rows = self.font.rows_of(&self.text).unwrap_or_default();
        for (index, (row, place)) in rows.iter().zip(area.rows()).enumerate() {
            if index == (rows.len() - 1) / 2 {
                let style = Style::new().fg(self.colour).bold();
                buffer.set_stringn(place.x, place.y, &self.name, place.width.into(), style);
            }
            for (column, (c, at)) in row.chars().zip(place.positions().skip(indent)).enumerate() {
                let is_bright = column < self.bright_width.into();
                let cell = buffer[at].set_fg(if is_bright { self.colour } else { dim });
                if self.charset.is_ascii() && !c.is_ascii() {
                    cell.modifier |= Modifier::REVERSED;
                } else {
                    cell.set_char(c);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The rows of "h ≈ 8,470" in this many rows, with its last two digits dim. A cell in reverse
    /// video is written as #, and a dim one as a dot.
    fn drawn(charset: Charset, height: u16) -> Vec<String> {
        let room = Size::new(24, height);
        let big = BigText::named(charset, "h ≈", "1,000", room, Color::Reset).unwrap();
        let big = big.with_text("8,4", "70").unwrap();
        let mut buffer = Buffer::empty(Rect::new(0, 0, big.width(), height));
        big.render(buffer.area, &mut buffer);
        let sign = |cell: &ratatui::buffer::Cell| {
            let is_reversed = cell.modifier.contains(Modifier::REVERSED);
            let sign = if is_reversed { "#" } else { cell.symbol() };
            let is_dim = cell.fg == LINE && sign != " ";
            if is_dim { "." } else { sign }.to_owned()
        };
        let rows = buffer.content.chunks(buffer.area.width.into());
        rows.map(|row| row.iter().map(sign).collect()).collect()
    }

    #[test]
    fn three_rows_have_solid_digits_and_a_comma_that_hangs_below_them() {
        #[rustfmt::skip]
        assert_eq!(drawn(Charset::Unicode, 3), [
            "     █▀█   █ █ ... ...",
            "h ≈  █▀█   ▀▀█   . . .",
            "     ▀▀▀ █   ▀   . ...",
        ]);
    }

    #[test]
    fn in_ascii_the_digits_are_solid_by_reverse_video() {
        #[rustfmt::skip]
        assert_eq!(drawn(Charset::Ascii, 6), [
            "     ###   # # ... ...",
            "     # #   # #   . . .",
            "h ~  ###   ###   . . .",
            "     # #     #   . . .",
            "     ### #   #   . ...",
            "         #            ",
        ]);
    }
}
