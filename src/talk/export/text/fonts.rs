//! The fonts that the web page carries. They are cut from Beamer's, so one measurement serves both.

use std::{
    collections::{BTreeSet, HashMap},
    sync::LazyLock,
};

use ttf_parser::Face;
use unicode_width::UnicodeWidthChar;

/// A letter of another script is taken to be this many ems wide for each column that it has in a
/// terminal.
const FOREIGN_WIDTH: f64 = 0.62;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::talk) enum Font {
    Sans,
    Bold,
    Math,
}

/// The size of one character, in ems.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::talk) struct Metrics {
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
            Self::Sans => include_bytes!("../../../../assets/fonts/sans.otf"),
            Self::Bold => include_bytes!("../../../../assets/fonts/bold.otf"),
            Self::Math => include_bytes!("../../../../assets/fonts/math.otf"),
        }
    }

    /// The size of `c`. Like a browser, this turns to the mathematical font for a sign, and after
    /// that can only guess.
    pub fn metrics(self, c: char) -> Metrics {
        self.own_metrics(c)
            .or_else(|| Self::Math.own_metrics(c))
            .unwrap_or(Metrics {
                width: FOREIGN_WIDTH * c.width().unwrap_or(0) as f64,
                height: 0.9,
                depth: 0.3,
                overhang: 0.0,
            })
    }

    fn own_metrics(self, c: char) -> Option<Metrics> {
        // An outline is slow to read, and a replay measures the same few letters very often.
        static SANS: LazyLock<HashMap<char, Metrics>> = LazyLock::new(|| Font::Sans.measure_all());
        static BOLD: LazyLock<HashMap<char, Metrics>> = LazyLock::new(|| Font::Bold.measure_all());
        static MATH: LazyLock<HashMap<char, Metrics>> = LazyLock::new(|| Font::Math.measure_all());
        let table = match self {
            Self::Sans => &SANS,
            Self::Bold => &BOLD,
            Self::Math => &MATH,
        };
        table.get(&c).copied()
    }

    fn measure_all(self) -> HashMap<char, Metrics> {
        let face = Face::parse(self.file(), 0).expect("the tests read our own fonts");
        let mut characters = BTreeSet::new();
        for map in face
            .tables()
            .cmap
            .iter()
            .flat_map(|cmap| cmap.subtables)
            .filter(|map| map.is_unicode())
        {
            map.codepoints(|code| characters.extend(char::from_u32(code)));
        }
        characters
            .into_iter()
            .filter_map(|c| Some((c, measure(&face, c)?)))
            .collect()
    }
}

fn measure(face: &Face, c: char) -> Option<Metrics> {
    let glyph = face.glyph_index(c)?;
    let em = f64::from(face.units_per_em());
    let ink = face.glyph_bounding_box(glyph);
    let correction = || {
        face.tables()
            .math?
            .glyph_info?
            .italic_corrections?
            .get(glyph)
    };
    Some(Metrics {
        width: f64::from(face.glyph_hor_advance(glyph)?) / em,
        height: ink.map_or(0.0, |ink| f64::from(ink.y_max) / em),
        depth: ink.map_or(0.0, |ink| -f64::from(ink.y_min) / em),
        overhang: correction().map_or(0.0, |correction| f64::from(correction.value) / em),
    })
}

#[cfg(test)]
mod tests {
    use ttf_parser::{Tag, name_id};

    use super::*;
    use crate::figure::formula::signs::{SIGNS, italic};

    /// The licence requests new names, and requires a notice of the changes in each font.
    #[test]
    fn the_fonts_are_renamed_and_say_how_they_were_changed() {
        let licence = include_str!("../../../../assets/fonts/LICENSE");
        for font in [Font::Sans, Font::Bold, Font::Math] {
            let face = Face::parse(font.file(), 0).unwrap();
            let names: HashMap<u16, String> = face
                .names()
                .into_iter()
                .map(|name| (name.name_id, name.to_string().unwrap()))
                .collect();
            assert_eq!(
                Some(names[&name_id::DESCRIPTION].as_str()),
                licence.lines().next()
            );
            assert!(names[&name_id::COPYRIGHT_NOTICE].contains("GUST Font License"));
            for (id, name) in &names {
                let is_notice = [name_id::COPYRIGHT_NOTICE, name_id::DESCRIPTION].contains(id);
                assert!(
                    is_notice || !(name.contains("Latin") || name.contains("LM")),
                    "{name}"
                );
            }
            // The outlines have three names of their own, in ASCII.
            let outlines = face.raw_face().table(Tag::from_bytes(b"CFF ")).unwrap();
            let outlines = String::from_utf8_lossy(outlines);
            assert!(outlines.contains(&names[&name_id::FULL_NAME]));
            let outlines = outlines.replace("for Latin Modern Math OTF by", "");
            for old_name in ["LMSans", "LatinModern", "Latin Modern"] {
                assert!(!outlines.contains(old_name), "{old_name} in {font:?}");
            }
        }
    }

    #[test]
    fn the_mathematical_font_has_every_sign_and_variable() {
        let variables = ('a'..='z').chain('A'..='Z').chain('α'..='ω').map(italic);
        let glyphs = SIGNS.iter().map(|sign| sign.glyph).chain(variables);
        assert_eq!(
            glyphs
                .filter(|&c| Font::Math.own_metrics(c).is_none())
                .collect::<String>(),
            ""
        );
    }
}
