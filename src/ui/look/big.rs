//! Text in large letters, as large as its area allows.
//!
//! ratatui has no such widget, and `tui-big-text` has no ≈ or unslashed zero, gives a comma
//! the width of a digit, and has nothing legible in three rows.

use font8x8::{BASIC_FONTS, UnicodeFonts};
use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Rect, Size},
    style::Color,
    symbols::pixel::QUADRANTS,
    widgets::Widget,
};

use super::charset::is_ascii;

/// The columns of a character's pixels, with the top row in the lowest bit, and the gap after it.
type Font = fn(char) -> Option<Vec<u8>>;

/// A font, and the size of its pixel in half cells across and down. Largest first.
const SIZES: [(Font, usize, usize); 6] =
    [(letters, 8, 4), (letters, 6, 3), (letters, 4, 2), (letters, 2, 1), (figures, 2, 1), (letters, 1, 1)];
/// With no block characters a pixel must be whole cells.
const ASCII_SIZES: [(Font, usize, usize); 4] =
    [(letters, 8, 4), (letters, 4, 2), (letters, 2, 2), (figures, 2, 2)];

/// Eight pixels high.
fn letters(c: char) -> Option<Vec<u8>> {
    let rows = match c {
        ' ' => return Some(vec![0; 4]),
        '≈' => [0x00, 0x6E, 0x3B, 0x00, 0x6E, 0x3B, 0x00, 0x00],
        // The font's own zero is slashed, which reads as ∅ or θ to a mathematician.
        '0' => [0x1E, 0x33, 0x33, 0x33, 0x33, 0x33, 0x1E, 0x00],
        _ => BASIC_FONTS.get(c)?,
    };
    let columns = (0..8).map(|x| rows.iter().rev().fold(0u8, |column, row| column << 1 | row >> x & 1));
    // Digits keep one width, so that a changing number stands still.
    Some(if c.is_ascii_digit() {
        columns.collect()
    } else {
        columns.filter(|&column| column != 0).chain([0]).collect()
    })
}

/// Five pixels high, and only what a number needs.
fn figures(c: char) -> Option<Vec<u8>> {
    const DIGITS: [[u8; 3]; 10] = [
        [31, 17, 31],
        [18, 31, 16],
        [29, 21, 23],
        [21, 21, 31],
        [7, 4, 31],
        [23, 21, 29],
        [31, 21, 29],
        [1, 1, 31],
        [31, 21, 31],
        [23, 21, 31],
    ];
    let columns: &[u8] = match c {
        '0'..='9' => &DIGITS[c as usize - '0' as usize],
        // There is no row below the line for a comma, and on it one would be a decimal point.
        ' ' => &[0],
        ',' => &[0],
        'h' => &[31, 4, 28],
        '=' => &[10, 10, 10],
        '≈' => &[27, 9, 27, 18, 27],
        '?' => &[1, 21, 7],
        _ => return None,
    };
    // The free pixel of the three rows goes on top, as a gap to the line above.
    Some(columns.iter().map(|column| column << 1).chain([0]).collect())
}

/// One line of large text, centred in its area.
#[derive(Clone)]
pub(in crate::ui) struct BigText {
    columns: Vec<u8>,
    across: usize,
    down: usize,
    colour: Color,
}

impl BigText {
    /// The largest rendering of `text` that fits in `room`.
    pub fn fitting(text: &str, room: Size, colour: Color) -> Option<Self> {
        let sized = |&(font, across, down): &(Font, usize, usize)| {
            let mut columns = text.chars().map(font).collect::<Option<Vec<_>>>()?.concat();
            while columns.pop_if(|column| *column == 0).is_some() {}
            Some(Self { columns, across, down, colour })
        };
        let sizes: &[_] = if is_ascii() { &ASCII_SIZES } else { &SIZES };
        sizes.iter().filter_map(sized).find(|big| big.width() <= room.width && big.height() <= room.height)
    }

    pub fn width(&self) -> u16 {
        (self.columns.len() * self.across).div_ceil(2) as u16
    }

    pub fn height(&self) -> u16 {
        let rows = 8 - self.columns.iter().fold(0u8, |all, column| all | column).leading_zeros() as usize;
        (rows * self.down).div_ceil(2) as u16
    }
}

impl Widget for BigText {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let area = area.centered(Constraint::Length(self.width()), Constraint::Length(self.height()));
        let is_lit = |x: usize, y: usize| {
            self.columns
                .get(x / self.across)
                .is_some_and(|&column| u16::from(column) >> (y / self.down) & 1 == 1)
        };
        for at in area.positions() {
            let (x, y) = (usize::from(at.x - area.x), usize::from(at.y - area.y));
            let quadrants =
                (0..4).fold(0, |bits, k| bits | usize::from(is_lit(2 * x + k % 2, 2 * y + k / 2)) << k);
            buffer[at].set_char(QUADRANTS[quadrants]).set_fg(self.colour);
        }
    }
}
