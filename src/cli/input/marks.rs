//! What stands around the numbers in a file: comments, labels, endings and the names of columns.

use crate::notation::{csv::bare, read_integer};

/// The delimiters of tables, in the order they are tried. Commas and spaces also group digits, so they come last.
pub(super) const DELIMITERS: [char; 5] = ['\t', ';', '|', ',', ' '];

/// `line` without a comment as the shell, Sage, GP, Magma or LaTeX writes one, and without outer spaces.
pub(super) fn content(line: &str) -> &str {
    let is_comment = |i: usize, rest: &str| match rest.as_bytes() {
        // A table may have a column named # or #S.
        [b'#', b',' | b';' | b'\t', ..] => false,
        [b'#', b'S', after @ ..] if i > 0 && after.first().is_none_or(|byte| !byte.is_ascii_alphabetic()) => {
            false
        }
        [b'#', ..] if is_spreadsheet_error(rest) => false,
        // #2 is a cell, unless it ends a line that has one number before it.
        [b'#', ..] if i > 0 && is_row_number(rest) => {
            let before = line[..i].strip_suffix(' ').map(|before| unlabelled(before.trim()).1);
            !is_numbered_row(rest) && before.is_some_and(|before| read_integer(before).is_ok())
        }
        [b'#', ..] | [b'/', b'/', ..] => {
            i == 0 || line[..i].ends_with(|c: char| c.is_whitespace() || c.is_ascii_digit())
        }
        [b'\\', b'\\', ..] => true,
        // %1 is how GP labels its output.
        [b'%', after @ ..] => i == 0 && !after.first().is_some_and(u8::is_ascii_digit),
        _ => false,
    };
    let mut is_quoted = false;
    let start = line.char_indices().find(|&(i, c)| {
        is_quoted ^= c == '"';
        !is_quoted && is_comment(i, &line[i..])
    });
    let text = start.map_or(line, |(i, _)| &line[..i]).trim_end().trim_start_matches(' ');
    if is_filler(text) { "" } else { text }
}

/// A spreadsheet writes an empty row as its separators alone, Markdown rules off its header, and a chat puts ``` around a paste.
fn is_filler(text: &str) -> bool {
    let consists_of = |marks: &str| text.chars().all(|c| c.is_whitespace() || marks.contains(c));
    text.starts_with("```") || consists_of(",;\"|\u{1a}") || consists_of("-=:|+") && text.len() >= 3
}

/// Whether `text` begins with a cell like `#1`.
pub(super) fn is_row_number(text: &str) -> bool {
    let digits = text.split(DELIMITERS).next().and_then(|cell| cell.strip_prefix('#'));
    digits.is_some_and(|digits| digits.parse::<u64>().is_ok())
}

/// Whether `line` begins like `#1,`: with a row's number, though it looks like a comment.
pub(super) fn is_numbered_row(line: &str) -> bool {
    is_row_number(line) && line.trim_end().contains(DELIMITERS)
}

/// Whether `text` begins with a cell like `#N/A` or `#VALUE!`: a lost number, which must not pass for a comment.
fn is_spreadsheet_error(text: &str) -> bool {
    let cell = text.split([',', ';', '\t']).next().unwrap_or_default().trim_end();
    let is_capitals =
        cell.starts_with('#') && cell.len() > 3 && !cell.contains(|c: char| c.is_lowercase() || c == ' ');
    is_capitals && (cell.ends_with(['!', '?']) || cell.contains('/'))
}

/// Whether `cell` is meant as a number, however badly it is written.
pub(super) fn looks_numeric(cell: &str) -> bool {
    let core = cell.trim_start_matches(['-', '−', '+', '$', '(', '=', '\'', '"', ' ']);
    let is_field = || {
        ["h(", "Q(", "ℚ(", "\\mathbb"].iter().any(|start| core.starts_with(start))
            && core.contains(|c: char| c.is_ascii_digit())
    };
    core.starts_with(|c: char| c.is_ascii_digit())
        || is_spreadsheet_error(cell)
        || is_field()
        || read_integer(cell).is_ok()
}

/// The cells of `line` under any delimiter but a space, for a first look before the right one is known.
pub(super) fn rough_cells(line: &str) -> impl Iterator<Item = &str> {
    line.split([',', ';', '\t', '|']).map(bare)
}

/// How a heading speaks of the primes. A plural may as well be a word of a title.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Name {
    Plural,
    Singular,
}

pub(super) fn prime_name(cell: &str) -> Option<Name> {
    match cell.trim_matches(['$', ':']).to_lowercase().as_str() {
        "p" | "prime" | "prime p" => Some(Name::Singular),
        "primes" => Some(Name::Plural),
        _ => None,
    }
}

/// What a label says of the numbers after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Label {
    /// `p =`, `primes:`, or the number of an output, such as `%1 =`.
    OfPrimes,
    /// `h =` and the like.
    OfOthers,
    /// Any name may be that of a list of primes, but one number after it is as likely a count.
    Unknown,
}

/// The label at the front of `text`, if there is one, and the rest.
pub(super) fn unlabelled(text: &str) -> (Option<Label>, &str) {
    let is_sequence_number = |word: &str| {
        word.len() == 7 && word.strip_prefix('A').is_some_and(|digits| digits.parse::<u32>().is_ok())
    };
    let by_sign = || {
        let at = text.find([':', '=']).into_iter().chain(text.find("<-")).min()?;
        Some((text[..at].trim(), text[at..].trim_start_matches("<-").trim_start_matches([':', '='])))
    };
    let by_word = text.split_once(DELIMITERS).filter(|(word, rest)| {
        (is_sequence_number(word) || *word == "primes")
            && rough_cells(rest).find(|cell| !cell.is_empty()).is_some_and(looks_numeric)
    });
    let split = by_word.or_else(by_sign);
    let is_name = |name: &str| {
        name.starts_with(|c: char| c.is_alphabetic() || c == '%') && !name.contains([',', ';', '\t', '|'])
    };
    let Some((name, rest)) = split.filter(|(name, _)| is_name(name)) else { return (None, text) };
    let lower = name.to_lowercase();
    let label = match lower.trim_end_matches(|c: char| c.is_ascii_digit() || "_[](){} ".contains(c)) {
        "%" | "out" | "ans" | "d" => Label::OfPrimes,
        stem if prime_name(stem).is_some() || is_sequence_number(name) => Label::OfPrimes,
        stem if ["h", "hs", "s", "t", "j", "n"].contains(&stem)
            || stem.starts_with("h(")
            || stem.starts_with("class") =>
        {
            Label::OfOthers
        }
        _ => Label::Unknown,
    };
    (Some(label), rest.trim_start_matches([':', '=', ' ']))
}

/// What closes a statement, a sentence or a list that could go on.
pub(super) const ENDINGS: [char; 8] = [';', ',', '.', '…', '~', ':', ' ', '\t'];

pub(super) fn unended(text: &str) -> &str {
    text.trim_end_matches(ENDINGS)
}
