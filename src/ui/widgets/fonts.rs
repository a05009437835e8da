//! The fonts of large text. Digits keep one width in each, so that a changing number stands still.

use font8x8::{BASIC_FONTS, UnicodeFonts};
use ratatui::{layout::Size, symbols::pixel::QUADRANTS};

#[derive(Clone, Copy)]
pub(super) enum Font {
    /// A face whose pixels are each this many half cells across and down.
    Pixels {
        face: Face,
        across: usize,
        down: usize,
    },
    /// Three rows of strokes, for digits in ASCII where no pixels have room.
    Strokes,
}

#[derive(Clone, Copy)]
pub(super) enum Face {
    /// Bold, and the only one with letters.
    Wide,
    /// As tall as `Wide`. It looks right with pixels half as wide, and so holds longer numbers.
    Narrow,
    Small,
}

/// The characters of the pictures below, in their order.
const DRAWN: &str = "0123456789?,";

#[rustfmt::skip]
const NARROW: [&str; 8] = [
    ".######. ...###.. .######. .######. ....###. ######## .######. ######## .######. .######. .######. ..",
    "##....## .#####.. ##....## ##....## ...####. ##...... ##...... ......## ##....## ##....## ##....## ..",
    "##....## ....##.. ......## ......## ..##.##. #######. ##...... .....##. ##....## ##....## ......## ..",
    "##....## ....##.. ...####. ...####. .##..##. ......## #######. ....##.. .######. .####### ....###. ..",
    "##....## ....##.. .###.... ......## ######## ......## ##....## ...##... ##....## ......## ...##... ..",
    "##....## ....##.. ##...... ##....## .....##. ##....## ##....## ..##.... ##....## ......## ........ ..",
    ".######. ..###### ######## .######. .....##. .######. .######. ..##.... .######. .######. ...##... ##",
    "........ ........ ........ ........ ........ ........ ........ ........ ........ ........ ........ #.",
];

#[rustfmt::skip]
const SMALL: [&str; 6] = [
    "### ##. ### ### #.# ### ### ### ### ### ### .",
    "#.# .#. ..# ..# #.# #.. #.. ..# #.# #.# ..# .",
    "#.# .#. ### .## ### ### ### ..# ### ### .## .",
    "#.# .#. #.. ..# ..# ..# #.# ..# #.# ..# ... .",
    "### ### ### ### ..# ### ### ..# ### ### .#. #",
    "... ... ... ... ... ... ... ... ... ... ... #",
];

/// Each character is three cells wide.
#[rustfmt::skip]
const STROKES: [&str; 3] = [
    " _     _  _     _  _  _  _  _  _    ",
    "| |  | _| _||_||_ |_   ||_||_| _)   ",
    "|_|  ||_  _|  | _||_|  ||_| _| . ,  ",
];

impl Font {
    /// The cells that `text` takes. It is much cheaper than drawing it, so every font can be tried
    /// on every frame.
    pub fn size_of(self, text: &str) -> Option<Size> {
        match self {
            Self::Pixels { face, across, down } => Some(size(&face.set(text)?, across, down)),
            Self::Strokes => {
                let rows = in_strokes(text)?;
                Some(Size::new(rows[0].len() as u16, rows.len() as u16))
            }
        }
    }

    /// The rows of `text`, all of one width. `None` if the font lacks one of its characters.
    pub fn rows_of(self, text: &str) -> Option<Vec<String>> {
        match self {
            Self::Pixels { face, across, down } => Some(in_pixels(&face.set(text)?, across, down)),
            Self::Strokes => in_strokes(text),
        }
    }
}

fn in_strokes(text: &str) -> Option<Vec<String>> {
    let mut rows = vec![String::new(); STROKES.len()];
    for c in text.chars() {
        let start = 3 * DRAWN.find(c)?;
        let width = if c == ',' { 1 } else { 3 };
        for (row, strip) in rows.iter_mut().zip(STROKES) {
            row.push_str(&strip[start..start + width]);
            row.push(' ');
        }
    }
    for row in &mut rows {
        row.pop();
    }
    Some(rows)
}

/// The cells that these `columns` of pixels take.
fn size(columns: &[u8], across: usize, down: usize) -> Size {
    let all = columns.iter().fold(0, |all, column| all | column);
    let pixel_rows = 8 - all.leading_zeros() as usize;
    let cells = |half_cells: usize| half_cells.div_ceil(2) as u16;
    Size::new(cells(columns.len() * across), cells(pixel_rows * down))
}

fn in_pixels(columns: &[u8], across: usize, down: usize) -> Vec<String> {
    // Here x and y count half cells.
    let is_lit = |x: usize, y: usize| {
        columns
            .get(x / across)
            .is_some_and(|&column| u16::from(column) >> (y / down) & 1 == 1)
    };
    let cell = |x: usize, y: usize| {
        QUADRANTS[(0..4).fold(0, |bits, k| {
            bits | usize::from(is_lit(2 * x + k % 2, 2 * y + k / 2)) << k
        })]
    };
    let Size { width, height } = size(columns, across, down);
    (0..height.into())
        .map(|y| (0..width.into()).map(|x| cell(x, y)).collect())
        .collect()
}

impl Face {
    /// The columns of pixels of the whole `text`.
    fn set(self, text: &str) -> Option<Vec<u8>> {
        let mut columns = Vec::new();
        for c in text.chars() {
            columns.extend(self.columns(c)?);
            columns.resize(columns.len() + self.gap(), 0);
        }
        columns.truncate(columns.len().saturating_sub(self.gap()));
        Some(columns)
    }

    /// The empty columns between two characters.
    fn gap(self) -> usize {
        match self {
            Self::Wide | Self::Small => 1,
            Self::Narrow => 2,
        }
    }

    /// The columns of a character's pixels, with the top row in the lowest bit.
    fn columns(self, c: char) -> Option<Vec<u8>> {
        match self {
            Self::Wide => wide_columns(c),
            Self::Narrow => drawn_columns(&NARROW, c),
            Self::Small => drawn_columns(&SMALL, c),
        }
    }
}

fn wide_columns(c: char) -> Option<Vec<u8>> {
    let rows = match c {
        // The font's own zero is slashed, which reads as ∅ or θ to a mathematician.
        '0' => [0x1E, 0x33, 0x33, 0x33, 0x33, 0x33, 0x1E, 0x00],
        _ => BASIC_FONTS.get(c)?,
    };
    // A row has its left pixel in the lowest bit.
    let mut columns = vec![0; 8];
    for (y, row) in rows.into_iter().enumerate() {
        for (x, column) in columns.iter_mut().enumerate() {
            *column |= (row >> x & 1) << y;
        }
    }
    if c.is_ascii_digit() {
        columns.truncate(7);
    } else {
        columns.retain(|&column| column != 0);
    }
    Some(columns)
}

fn drawn_columns(picture: &[&str], c: char) -> Option<Vec<u8>> {
    // All the characters have one width, but for the comma at the end.
    let pitch = picture[0].find(' ')? + 1;
    let start = pitch * DRAWN.find(c)?;
    let end = picture[0].len().min(start + pitch - 1);
    let mut columns = vec![0; end - start];
    for (y, strip) in picture.iter().enumerate() {
        for (column, pixel) in columns.iter_mut().zip(strip[start..end].bytes()) {
            *column |= u8::from(pixel == b'#') << y;
        }
    }
    Some(columns)
}
