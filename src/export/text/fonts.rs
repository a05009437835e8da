//! The fonts that the web page carries. They are cut from Beamer's, so one measurement serves both.

use std::sync::LazyLock;

use ttf_parser::Face;
use unicode_width::UnicodeWidthChar;

/// A letter of another script is taken to be this many ems wide for each column that it has in a terminal.
const FOREIGN_WIDTH: f64 = 0.62;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::export) enum Font {
    Sans,
    Bold,
    Math,
}

/// In ems.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::export) struct Metrics {
    pub width: f64,
    /// How far the ink reaches above the baseline, and below it.
    pub height: f64,
    pub depth: f64,
    /// The space that an italic letter needs after it.
    pub overhang: f64,
}

impl Font {
    pub fn file(self) -> &'static [u8] {
        match self {
            Self::Sans => include_bytes!("../../../assets/fonts/sans.otf"),
            Self::Bold => include_bytes!("../../../assets/fonts/bold.otf"),
            Self::Math => include_bytes!("../../../assets/fonts/math.otf"),
        }
    }

    fn face(self) -> &'static Face<'static> {
        static SANS: LazyLock<Face> = LazyLock::new(|| Font::Sans.parse());
        static BOLD: LazyLock<Face> = LazyLock::new(|| Font::Bold.parse());
        static MATH: LazyLock<Face> = LazyLock::new(|| Font::Math.parse());
        match self {
            Self::Sans => &SANS,
            Self::Bold => &BOLD,
            Self::Math => &MATH,
        }
    }

    fn parse(self) -> Face<'static> {
        Face::parse(self.file(), 0).expect("the tests read our own fonts")
    }

    /// Like a browser, this turns to the mathematical font for a sign, and after that can only guess.
    pub fn metrics(self, c: char) -> Metrics {
        self.own_metrics(c).or_else(|| Self::Math.own_metrics(c)).unwrap_or(Metrics {
            width: FOREIGN_WIDTH * c.width().unwrap_or(0) as f64,
            height: 0.9,
            depth: 0.3,
            overhang: 0.0,
        })
    }

    fn own_metrics(self, c: char) -> Option<Metrics> {
        let face = self.face();
        let glyph = face.glyph_index(c)?;
        let ems = |units: i16| f64::from(units) / f64::from(face.units_per_em());
        let ink = face.glyph_bounding_box(glyph);
        let correction = || face.tables().math?.glyph_info?.italic_corrections?.get(glyph);
        Some(Metrics {
            width: f64::from(face.glyph_hor_advance(glyph)?) / f64::from(face.units_per_em()),
            height: ink.map_or(0.0, |ink| ems(ink.y_max)),
            depth: ink.map_or(0.0, |ink| -ems(ink.y_min)),
            overhang: correction().map_or(0.0, |correction| ems(correction.value)),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::export::text::signs::{SIGNS, italic};

    #[test]
    fn the_mathematical_font_has_every_sign_and_variable() {
        let variables = ('a'..='z').chain('A'..='Z').chain('α'..='ω').map(italic);
        let glyphs = SIGNS.iter().map(|sign| sign.glyph).chain(variables);
        assert_eq!(glyphs.filter(|&c| Font::Math.own_metrics(c).is_none()).collect::<String>(), "");
    }
}
