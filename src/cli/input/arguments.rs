//! Primes among the words of the command line, where the shell has split them at every space.

use std::iter;

use super::{Piece, reader};
use crate::{
    arith::Prime,
    cli::{args::mistyped_command, failure::Failure, messages::say},
    files::lines::Line,
    notation::{
        Count, Expected, NotedPrime, count, parts, read_typed, reads_as_number, reads_as_prime,
    },
    quote::quoted,
};

/// The prime that `words` spell together, so that `1e11 + 283` needs no quotes.
pub(in crate::cli) fn single_prime(words: &[String]) -> Result<Option<Prime>, Failure> {
    let Some(first) = words.first() else {
        return Ok(None);
    };
    let text = words.join(" ");
    let is_one = count(&text, Expected::One) == Count::One || reads_as_prime(&text);
    if words.len() > 1 && !is_one && parts(&text).into_iter().all(reads_as_prime) {
        return Err(Failure::BadInput(
            "this takes one prime; `classwatch compute` takes several".into(),
        ));
    }
    let NotedPrime { p, note } =
        read_typed(&text).map_err(|error| mistyped_command(first).unwrap_or(error.into()))?;
    if let Some(note) = note {
        say(note);
    }
    Ok(Some(p))
}

/// One text for each prime, range or list among `words`. A word that cannot stand alone joins its
/// neighbour.
pub(in crate::cli) fn separate_primes(words: &[String]) -> Vec<String> {
    let is_group =
        |word: &String| word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_digit());
    let later = || words.iter().skip(1);
    if later().all(is_group) && later().any(|word| word.starts_with('0')) {
        return vec![words.join(" ")];
    }
    let mut texts: Vec<String> = Vec::new();
    for word in words {
        let continues = word.starts_with(['+', '*', '/', '^', '=', ',', '.']) || word == "-";
        match texts.last_mut() {
            Some(text) if continues || is_subtracted(word, text) || is_unfinished(text) => {
                *text += &format!(" {word}");
            }
            _ => texts.push(word.clone()),
        }
    }
    texts
}

/// Whether `word` is subtracted from `text`. In `10^12 -11` the second word is no discriminant, as
/// the first is not a prime without it.
fn is_subtracted(word: &str, text: &str) -> bool {
    let is_whole = reads_as_prime(text) || text.contains("..");
    word.starts_with(['-', '−'])
        && !is_whole
        && count(&format!("{text} {word}"), Expected::One) == Count::One
}

fn is_unfinished(text: &str) -> bool {
    let is_open = text.matches(['(', '[', '{']).count() > text.matches([')', ']', '}']).count();
    is_open || text.ends_with(['+', '-', '*', '/', '^', '=', ',']) || text.ends_with(" ..")
}

/// Whether `texts` are meant as one prime, and not as several, a list or a range.
pub(in crate::cli) fn is_one_prime(texts: &[String]) -> bool {
    let values = || {
        texts
            .iter()
            .flat_map(|text| pieces(text))
            .filter(|piece| !matches!(piece, Piece::Note(_)))
    };
    values().count() == 1 && !texts[0].contains("..")
}

/// What one text from `separate_primes` holds.
pub(super) fn pieces(text: &str) -> Vec<Piece> {
    let count = count(text, Expected::One);
    let parts = parts(text);
    let is_list =
        count != Count::One && (text.contains(',') || parts.iter().copied().all(reads_as_number));
    let is_doubtful = count == Count::Ambiguous && reads_as_prime(text);
    let quoted = quoted(text);
    let list = parts.join(", ");
    if let Some(start) = text.trim_end().strip_suffix("..") {
        vec![Piece::Good(format!("{start}..2^81"))]
    } else if is_doubtful && text.contains(' ') {
        vec![Piece::Bad(format!(
            "'{quoted}' could be one number or two; write it without spaces, or {list}"
        ))]
    } else if is_doubtful {
        let note = format!(
            "'{quoted}' is read as the one prime {}; for a list, write {list}",
            parts.concat()
        );
        vec![Piece::Note(note), Piece::Good(text.to_owned())]
    } else if is_list || text.ends_with([',', ']', '}']) {
        let is_bare = !text.starts_with(['[', '{', '(']) && (is_list || text.contains(','));
        let text = if is_bare {
            format!("primes: {text}")
        } else {
            text.to_owned()
        };
        items(text).unwrap_or_else(|| {
            vec![Piece::Bad(format!(
                "'{quoted}' is not a list like [163, 607]"
            ))]
        })
    } else {
        vec![Piece::Good(text.to_owned())]
    }
}

/// The items of a list, which is read as a file of one line.
fn items(text: String) -> Option<Vec<Piece>> {
    let line = Line {
        number: 1,
        text,
        is_continued: false,
    };
    let mut pieces = Vec::new();
    reader::read(iter::once(line), None, &mut |found| {
        pieces.push(found.piece)
    })
    .ok()?;
    pieces.retain(|piece| !matches!(piece, Piece::Note(_)));
    (!pieces.is_empty()).then_some(pieces)
}
