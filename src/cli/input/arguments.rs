//! Primes among the words of the command line, where the shell has split them at every space.

use std::iter;

use super::{Piece, reader};
use crate::{
    arith::Prime,
    cli::{args::mistyped_command, failure::Failure, messages::say},
    notation::{Count, Expected, count, parts, read_typed, reads_as_number, reads_as_prime, text::Line},
};

/// The prime that `words` spell together, so that `1e11 + 283` needs no quotes.
pub(in crate::cli) fn single_prime(words: &[String]) -> Result<Option<Prime>, Failure> {
    let Some(first) = words.first() else { return Ok(None) };
    let text = words.join(" ");
    let is_one = count(&text, Expected::One) == Count::One || reads_as_prime(&text);
    if words.len() > 1 && !is_one && parts(&text).into_iter().all(reads_as_prime) {
        return Err(Failure::BadInput("this takes one prime; `classwatch compute` takes several".into()));
    }
    let (p, note) = read_typed(&text).map_err(|error| mistyped_command(first).unwrap_or(error.into()))?;
    if let Some(note) = note {
        say(note);
    }
    Ok(Some(p))
}

/// One text for each prime, range or list among `words`. A word that cannot stand alone joins its neighbour.
pub(in crate::cli) fn separate_primes(words: &[String]) -> Vec<String> {
    let is_group = |word: &String| word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_digit());
    let later = || words.iter().skip(1);
    if later().all(is_group) && later().any(|word| word.starts_with('0')) {
        return vec![words.join(" ")];
    }
    let mut texts: Vec<String> = Vec::new();
    for word in words {
        let continues = word.starts_with(['+', '*', '/', '^', '=', ',', '.']) || word == "-";
        let subtracts_from =
            |text: &str| word.starts_with('-') && text.contains('^') && !reads_as_prime(text);
        match texts.last_mut() {
            Some(text) if continues || subtracts_from(text) || is_unfinished(text) => {
                *text += &format!(" {word}")
            }
            _ => texts.push(word.clone()),
        }
    }
    texts
}

fn is_unfinished(text: &str) -> bool {
    let is_open = text.matches(['(', '[', '{']).count() > text.matches([')', ']', '}']).count();
    is_open || text.ends_with(['+', '-', '*', '/', '^', '=', ',']) || text.ends_with(" ..")
}

/// Whether `texts` are meant as one prime, and not as several, a list or a range.
pub(in crate::cli) fn is_one_prime(texts: &[String]) -> bool {
    let values =
        || texts.iter().flat_map(|text| pieces(text)).filter(|piece| !matches!(piece, Piece::Note(_)));
    values().count() == 1 && !texts[0].contains("..")
}

/// What one of those texts holds.
pub(super) fn pieces(text: &str) -> Vec<Piece> {
    let (count, mut pieces) = (count(text, Expected::One), Vec::new());
    let is_list = count != Count::One && (text.contains(',') || parts(text).into_iter().all(reads_as_number));
    if let Some(start) = text.trim_end().strip_suffix("..") {
        pieces.push(Piece::Good(format!("{start}..2^81")));
    } else if count == Count::Ambiguous && reads_as_prime(text) && !text.contains(' ') {
        let (one, list) = (parts(text).concat(), parts(text).join(", "));
        pieces
            .push(Piece::Note(format!("'{text}' is read as the one prime {one}; for a list, write {list}")));
        pieces.push(Piece::Good(text.to_owned()));
    } else if is_list || text.ends_with([',', ']', '}']) {
        let is_bare = !text.starts_with(['[', '{', '(']) && (count == Count::Several || text.contains(','));
        let text = if is_bare { format!("[{text}]") } else { text.to_owned() };
        let line = iter::once(Line { number: 1, text, goes_on: false });
        let refusal = reader::read(line, None, &mut |found| pieces.push(found.piece)).err();
        pieces.retain(|piece| !matches!(piece, Piece::Note(_)));
        pieces.extend(refusal.map(Piece::Bad));
    }
    if pieces.is_empty() { vec![Piece::Good(text.to_owned())] } else { pieces }
}
