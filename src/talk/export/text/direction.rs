//! The direction of lines with Arabic or Hebrew in them.
//!
//! Left to itself, Unicode's algorithm shows −607 there as 607−, and tears Q(√−p) apart. So each
//! stretch of numbers, formulas and Latin words is marked as running from left to right.

use std::ops::Range;

use unicode_bidi::{BidiClass, bidi_class};

use crate::{
    figure::text::{Fragment, Kind, Text},
    notation::is_direction_mark,
};

/// These belong to the sentence when they stand at either end of a stretch.
const PUNCTUATION: &str = ".,:;!?\"'«»“”„‘’–—…";

/// At the start of a line, these invisible marks decide its direction.
const LEFT_TO_RIGHT_MARKS: [char; 2] = ['\u{200e}', '\u{202a}'];
const RIGHT_TO_LEFT_MARKS: [char; 3] = ['\u{200f}', '\u{202b}', '\u{61c}'];

#[derive(Debug, PartialEq, Eq)]
pub(in crate::talk) enum Stretch {
    /// It runs as its line does.
    Flowing(Text),
    LeftToRight(Text),
}

#[derive(Clone, Copy)]
struct Letter {
    c: char,
    /// The index of its fragment.
    fragment: usize,
    is_formula: bool,
}

impl Letter {
    fn is_right_to_left(self) -> bool {
        let is_arabic_comma = self.c == '،';
        !self.is_formula
            && (is_arabic_comma || matches!(bidi_class(self.c), BidiClass::R | BidiClass::AL))
    }

    fn is_left_to_right_word(self) -> bool {
        !self.is_formula && bidi_class(self.c) == BidiClass::L
    }

    /// Whether it may stand at either end of a stretch.
    fn may_end_a_stretch(self) -> bool {
        let is_vowel_mark = bidi_class(self.c) == BidiClass::NSM;
        self.is_formula
            || !(self.c.is_whitespace() || is_vowel_mark || PUNCTUATION.contains(self.c))
    }
}

/// The letters of `text` without the invisible marks of direction, whose place the stretches take.
fn letters(text: &Text) -> Vec<Letter> {
    let mut letters = Vec::new();
    for (index, fragment) in text.fragments.iter().enumerate() {
        let visible = fragment.content.chars().filter(|&c| !is_direction_mark(c));
        letters.extend(visible.map(|c| Letter {
            c,
            fragment: index,
            is_formula: fragment.kind == Kind::Math,
        }));
    }
    letters
}

/// Whether `text` runs from the right, which it does if its first word or most of its letters do.
/// It may well begin with "p = 607".
pub(in crate::talk) fn is_right_to_left(text: &Text) -> bool {
    let mut letters = letters(text);
    letters.retain(|letter| letter.is_right_to_left() || letter.is_left_to_right_word());
    let count = letters
        .iter()
        .filter(|letter| letter.is_right_to_left())
        .count();
    match text
        .fragments
        .first()
        .and_then(|fragment| fragment.content.chars().next())
    {
        _ if count == 0 => false,
        Some(first) if LEFT_TO_RIGHT_MARKS.contains(&first) => false,
        Some(first) if RIGHT_TO_LEFT_MARKS.contains(&first) => true,
        _ => letters[0].is_right_to_left() || 2 * count >= letters.len(),
    }
}

/// Splits `text` by direction. One without Arabic or Hebrew is a single flowing stretch.
pub(in crate::talk) fn stretches(text: &Text) -> Vec<Stretch> {
    let letters = letters(text);
    if !letters.iter().any(|letter| letter.is_right_to_left()) {
        return vec![Stretch::Flowing(part_of(text, &letters))];
    }
    let mut stretches = Vec::new();
    let mut start = 0;
    let mut done = 0;
    for between in letters.split(|letter| letter.is_right_to_left()) {
        let core = core(between, start > 0);
        if between[core.clone()]
            .iter()
            .any(|letter| letter.is_formula || letter.c.is_alphanumeric())
        {
            stretches.push(Stretch::Flowing(part_of(
                text,
                &letters[done..start + core.start],
            )));
            done = start + core.end;
            stretches.push(Stretch::LeftToRight(part_of(text, &between[core])));
        }
        start += between.len() + 1;
    }
    stretches.push(Stretch::Flowing(part_of(text, &letters[done..])));
    stretches
}

/// What is left of `letters` without the spaces, punctuation and brackets of the sentence around
/// them.
fn core(letters: &[Letter], follows_a_word: bool) -> Range<usize> {
    let mut range = 0..letters.len();
    // Hebrew joins a prefix to a number with a hyphen, which is no minus sign.
    if follows_a_word
        && letters
            .first()
            .is_some_and(|first| first.c == '-' && !first.is_formula)
    {
        range.start = 1;
    }
    while let Some(inside @ [first, .., last] | inside @ [first @ last]) =
        letters.get(range.clone())
    {
        let count = |bracket: char| inside.iter().filter(|letter| letter.c == bracket).count();
        let is_among =
            |letter: &Letter, brackets: &str| !letter.is_formula && brackets.contains(letter.c);
        let opened = count('(');
        let closed = count(')');
        // A bracket at either end is the sentence's if it faces outwards or has no partner inside.
        let stray_at_start = if opened > closed { "()" } else { ")" };
        let stray_at_end = if closed > opened { "()" } else { "(" };
        if !first.may_end_a_stretch() || is_among(first, stray_at_start) {
            range.start += 1;
        } else if !last.may_end_a_stretch() || is_among(last, stray_at_end) {
            range.end -= 1;
        } else {
            break;
        }
    }
    range
}

fn part_of(text: &Text, letters: &[Letter]) -> Text {
    let fragment = |letters: &[Letter]| Fragment {
        content: letters.iter().map(|letter| letter.c).collect(),
        ..text.fragments[letters[0].fragment]
    };
    Text {
        fragments: letters
            .chunk_by(|a, b| a.fragment == b.fragment)
            .map(fragment)
            .collect(),
        is_large: text.is_large,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::text::words;

    /// With ‹ › round what runs from left to right.
    fn outline(line: &str) -> String {
        let mark = |stretch: Stretch| match stretch {
            Stretch::Flowing(text) => text.typed(),
            Stretch::LeftToRight(text) => format!("‹{}›", text.typed()),
        };
        stretches(&words(line)).into_iter().map(mark).collect()
    }

    #[test]
    fn numbers_and_formulas_keep_their_order_and_the_sentence_keeps_its_punctuation() {
        for marked in [
            "المميز هو ‹−607›.",
            "الحقل ‹Q(√−607)›، والعدد ‹h = 13›",
            "העדות (למשל ‹−607›) כאן",
            "(‹−4› בלבד)",
            "ב-‹607›, או ‹-607›!",
            "مُمَيِّزٌ ‹−٦٠٧›",
            "only −607.",
        ] {
            assert_eq!(outline(&marked.replace(['‹', '›'], "")), marked);
        }
        assert_eq!(
            outline("עבור `p = 607` ו-`(D/p)`."),
            "עבור ‹p = 607› ו-‹(D/p)›."
        );
    }

    #[test]
    fn a_line_runs_as_its_words_do() {
        for line in [
            "המספר",
            "p = 607 הוא ראשוני",
            "`h = 2·#S` כאן",
            "\u{200f}CSIDH is לא",
            "هذا Beamer and TikZ",
        ] {
            assert!(is_right_to_left(&words(line)), "{line}");
        }
        for line in [
            "",
            "−607",
            "The word עדות is Hebrew",
            "Кириллица",
            "\u{200f}−607",
            "\u{200e}עדות it is",
        ] {
            assert!(!is_right_to_left(&words(line)), "{line}");
        }
    }
}
