//! The fonts of large text. Digits keep one width in each, so that a changing number stands still.

use font8x8::{BASIC_FONTS, UnicodeFonts};
use ratatui::symbols::pixel::QUADRANTS;

#[derive(Clone, Copy)]
pub(super) enum Font {
    /// A font that is eight pixels high. Each pixel is this many half cells across and down.
    Pixels {
        across: usize,
        down: usize,
    },
    /// Three rows of box-drawing strokes, for digits only.
    Strokes,
    AsciiStrokes,
}

/// The digits from 0 to 9 and a question mark, each three cells wide.
#[rustfmt::skip]
const STROKES: [&str; 3] = [
    "┏━┓╺┓ ╺━┓╺━┓╻ ╻┏━╸┏━╸╺━┓┏━┓┏━┓╺━┓",
    "┃ ┃ ┃ ┏━┛ ━┫┗━┫┗━┓┣━┓  ┃┣━┫┗━┫ ┏┛",
    "┗━┛╺┻╸┗━╸╺━┛  ╹╺━┛┗━┛  ╹┗━┛╺━┛ · ",
];
#[rustfmt::skip]
const ASCII_STROKES: [&str; 3] = [
    " _     _  _     _  _  _  _  _  _ ",
    "| |  | _| _||_||_ |_   ||_||_| _)",
    "|_|  ||_  _|  | _||_|  ||_| _| . ",
];

impl Font {
    /// The rows of `text`, all of one width. `None` if the font lacks one of its characters.
    pub fn rows_of(self, text: &str) -> Option<Vec<String>> {
        match self {
            Self::Pixels { across, down } => in_pixels(text, across, down),
            Self::Strokes => in_strokes(text, STROKES, ""),
            // These strokes fill their outer cells, and would run together with no gap.
            Self::AsciiStrokes => in_strokes(text, ASCII_STROKES, " "),
        }
    }
}

fn in_strokes(text: &str, glyphs: [&str; 3], gap: &str) -> Option<Vec<String>> {
    let mut rows = vec![String::new(); 3];
    for c in text.chars() {
        if c == ',' || c == ' ' {
            // A comma of ordinary size is small beside these digits, so a gap helps it to part
            // them.
            let pieces = if c == ',' {
                ["  ", "  ", ", "]
            } else {
                [" "; 3]
            };
            for (row, piece) in rows.iter_mut().zip(pieces) {
                row.push_str(piece);
            }
        } else {
            let index = "0123456789?".find(c)?;
            for (row, strip) in rows.iter_mut().zip(glyphs) {
                row.extend(strip.chars().skip(3 * index).take(3));
                row.push_str(gap);
            }
        }
    }
    Some(rows)
}

fn in_pixels(text: &str, across: usize, down: usize) -> Option<Vec<String>> {
    let mut columns = text
        .chars()
        .map(pixel_columns)
        .collect::<Option<Vec<_>>>()?
        .concat();
    while columns.last() == Some(&0) {
        columns.pop();
    }
    let pixel_rows = 8 - columns
        .iter()
        .fold(0u8, |all, column| all | column)
        .leading_zeros() as usize;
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
    let width = (columns.len() * across).div_ceil(2);
    let height = (pixel_rows * down).div_ceil(2);
    Some(
        (0..height)
            .map(|y| (0..width).map(|x| cell(x, y)).collect())
            .collect(),
    )
}

/// The columns of a character's pixels, with the top row in the lowest bit, and the gap after it.
fn pixel_columns(c: char) -> Option<Vec<u8>> {
    let rows = match c {
        ' ' => return Some(vec![0; 4]),
        // The font's own zero is slashed, which reads as ∅ or θ to a mathematician.
        '0' => [0x1E, 0x33, 0x33, 0x33, 0x33, 0x33, 0x1E, 0x00],
        _ => BASIC_FONTS.get(c)?,
    };
    let columns = (0..8).map(|x| {
        rows.iter()
            .rev()
            .fold(0u8, |column, row| column << 1 | row >> x & 1)
    });
    Some(if c.is_ascii_digit() {
        columns.collect()
    } else {
        columns.filter(|&column| column != 0).chain([0]).collect()
    })
}
