//! Decoding the lines of a table or a list that is not in Unicode.
//!
//! Digits and separators read the same in every code page with one byte for each letter, so
//! Windows-1252 stands for all of those. In the East Asian ones, a later byte of a letter may be
//! that of `\`, `|` or a bracket, so they must be told apart.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, Encoding, GBK, ISO_2022_JP, SHIFT_JIS, WINDOWS_1252};

/// The no-break space and the powers ², ³ and ¹ of Windows-1252. Two of them may look like a letter
/// of Korean or Chinese.
const WESTERN_SIGNS: [u8; 4] = [0xA0, 0xB2, 0xB3, 0xB9];

/// ISO-2022-JP is valid UTF-8, and switches to Japanese with these bytes.
const JAPANESE_SHIFT: &str = "\x1b$B";

/// What the lines so far have shown of a file's code page.
pub(super) struct CodePage {
    detector: EncodingDetector,
    /// How many bars the previous line has.
    bars: usize,
    /// Whether some line could not be decoded surely enough to tell where its cells end.
    pub is_in_doubt: bool,
}

impl CodePage {
    pub fn new() -> Self {
        Self {
            detector: EncodingDetector::new(Iso2022JpDetection::Deny),
            bars: 0,
            is_in_doubt: false,
        }
    }

    /// The text of the next line. Each may have its own encoding, as in files joined with `cat`.
    pub fn decode<'a>(&mut self, line: &'a [u8]) -> Cow<'a, str> {
        let text = match str::from_utf8(line) {
            Ok(text) if text.contains(JAPANESE_SHIFT) => ISO_2022_JP.decode(line).0,
            Ok(text) => text.into(),
            Err(_) => self.decode_legacy(line),
        };
        self.bars = bars(&text);
        text
    }

    /// A word or two often mislead the detector, so the bars of the line have the last word.
    fn decode_legacy<'a>(&mut self, line: &'a [u8]) -> Cow<'a, str> {
        let guess = self.guess(line);
        let likeliest = guess.decode(line).0;
        if !line.contains(&b'|') {
            return likeliest;
        }
        let likeliest_bars = bars(&likeliest);
        let mut rivals = [WINDOWS_1252, SHIFT_JIS, BIG5, GBK]
            .into_iter()
            .filter_map(|other| strictly(other, line))
            .filter(|text| bars(text) != likeliest_bars);
        if self.bars > 0 {
            // The rows of a table have equally many bars.
            return rivals
                .find(|text| bars(text) == self.bars)
                .unwrap_or(likeliest);
        }
        // In Western and Cyrillic text, these bytes are signs that seldom end a cell.
        let has_odd_bar = line
            .windows(2)
            .any(|bytes| matches!(bytes, [0x81..=0xBF, b'|']));
        let rival = rivals.find(|text| cell_starts(text) >= cell_starts(&likeliest));
        let joins_cells = cell_starts(&likeliest) < cell_starts(&WINDOWS_1252.decode(line).0);
        let unsure = match rival {
            Some(rival) if guess == WINDOWS_1252 && has_odd_bar => rival,
            _ if joins_cells => likeliest,
            _ => return likeliest,
        };
        // If every other bar has a space before it, one without was part of a letter. A header may
        // be guessed, as its rows will not fit it if the guess is wrong.
        let padded = unsure.matches(" |").count() + usize::from(unsure.starts_with('|'));
        self.is_in_doubt |= padded < bars(&unsure) && line.iter().any(u8::is_ascii_digit);
        unsure
    }

    /// The likeliest code page, now that `line` has been seen too.
    fn guess(&mut self, line: &[u8]) -> &'static Encoding {
        self.detector.feed(line, false);
        self.detector.feed(b"\n", false);
        let guess = self.detector.guess(None, Utf8Detection::Deny);
        let is_no_letter = |byte: &u8| byte.is_ascii() || WESTERN_SIGNS.contains(byte);
        if !guess.is_single_byte() && !line.iter().all(is_no_letter) {
            return guess;
        }
        // This is far more often a letter and a bar than an accent and an escaped bar.
        let ends_letter = line
            .windows(3)
            .any(|bytes| matches!(bytes, [0x81..=0xFF, b'\\', b'|']));
        let frees_bar =
            |encoding| strictly(encoding, line).is_some_and(|text| !text.contains("\\|"));
        [SHIFT_JIS, BIG5, GBK]
            .into_iter()
            .find(|&encoding| ends_letter && frees_bar(encoding))
            .unwrap_or(WINDOWS_1252)
    }
}

/// The text of `line`, if all its bytes are valid in `encoding`.
fn strictly<'a>(encoding: &'static Encoding, line: &'a [u8]) -> Option<Cow<'a, str>> {
    encoding.decode_without_bom_handling_and_without_replacement(line)
}

/// How many bars of `text` can divide cells. In Markdown, one after a backslash does not.
fn bars(text: &str) -> usize {
    text.matches('|').count() - text.matches("\\|").count()
}

/// How many bars of `text` have a digit or a Latin letter after them. A code page that takes such a
/// bar into a letter is unlikely.
fn cell_starts(text: &str) -> usize {
    let begins_word = |cell: &&str| cell.starts_with(|c: char| c.is_ascii_alphanumeric());
    text.split('|').skip(1).filter(begins_word).count()
}
