//! Text in large letters, as large as its area allows.

use font8x8::{BASIC_FONTS, UnicodeFonts};
use ratatui::{layout::Rect, symbols::pixel::QUADRANTS};

use super::{Canvas, Role};

/// The size of one pixel in half cells, across and down, largest first.
const SCALES: [(usize, usize); 5] = [(8, 4), (6, 3), (4, 2), (2, 1), (1, 1)];
/// With no block characters a pixel must be whole cells.
const ASCII_SCALES: [(usize, usize); 3] = [(8, 4), (4, 2), (2, 2)];

/// A line of large text at a chosen size.
pub(in crate::ui) struct BigText {
    /// One byte for each column of pixels, with the top row in its lowest bit.
    columns: Vec<u8>,
    scale: (usize, usize),
}

impl BigText {
    pub fn width(&self) -> usize {
        (self.columns.len() * self.scale.0).div_ceil(2)
    }

    pub fn height(&self) -> usize {
        let rows = if self.columns.iter().any(|column| column >> 7 == 1) { 8 } else { 7 };
        (rows * self.scale.1).div_ceil(2)
    }
}

fn columns(text: &str) -> Vec<u8> {
    let mut columns = Vec::new();
    for c in text.chars() {
        let glyph = match c {
            '−' => BASIC_FONTS.get('-'),
            '≈' => Some([0x00, 0x6E, 0x3B, 0x00, 0x6E, 0x3B, 0x00, 0x00]),
            // The font's own zero is slashed, which reads as ∅ or θ to a mathematician.
            '0' => Some([0x1E, 0x33, 0x33, 0x33, 0x33, 0x33, 0x1E, 0x00]),
            _ => BASIC_FONTS.get(c),
        };
        let glyph = glyph.unwrap_or_default();
        let column = |x: usize| glyph.iter().rev().fold(0u8, |column, row| column << 1 | row >> x & 1);
        match c {
            ' ' => columns.extend([0; 4]),
            // Digits keep one width, so that a changing number stands still.
            '0'..='9' => columns.extend((0..8).map(column)),
            _ => columns.extend((0..8).map(column).filter(|&column| column != 0).chain([0])),
        }
    }
    while columns.pop_if(|column| *column == 0).is_some() {}
    columns
}

impl Canvas<'_> {
    /// The largest rendering that fits, of the first of `texts` that has one in whole-width pixels, or else in any.
    pub fn big_text(&self, texts: &[String], width: usize, height: usize) -> Option<BigText> {
        let scales: &[_] = if self.theme.ascii { &ASCII_SCALES } else { &SCALES };
        let largest = |text: &String| {
            let columns = columns(text);
            let sized = scales.iter().map(|&scale| BigText { columns: columns.clone(), scale });
            sized.into_iter().find(|big| big.width() <= width && big.height() <= height)
        };
        texts.iter().filter_map(largest).min_by_key(|big| big.scale.0 < 2)
    }

    /// Draws `big` centred across `area`, from `row` down.
    pub fn put_big(&mut self, area: Rect, row: usize, big: &BigText, role: Role) {
        let left = area.x + (usize::from(area.width).saturating_sub(big.width()) / 2) as u16;
        let is_lit = |x: usize, y: usize| {
            big.columns
                .get(x / big.scale.0)
                .is_some_and(|&column| u16::from(column) >> (y / big.scale.1) & 1 == 1)
        };
        for (x, y) in (0..big.width()).flat_map(|x| (0..big.height()).map(move |y| (x, y))) {
            let quadrants =
                (0..4).fold(0, |bits, k| bits | usize::from(is_lit(2 * x + k % 2, 2 * y + k / 2)) << k);
            let symbol = if self.theme.ascii && quadrants > 0 { '#' } else { QUADRANTS[quadrants] };
            self.put_cell(left + x as u16, area.y + (row + y) as u16, symbol, role);
        }
    }
}
