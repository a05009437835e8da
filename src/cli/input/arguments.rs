//! Primes among the words of the command line, where the shell has split them at every space.

use std::io::Cursor;

use super::{
    brackets::begins_list,
    sequence::{self, Style},
    source::{Piece, Source},
};
use crate::{
    arith::Prime,
    cli::{args::mistyped_command, failure::Failure, messages::say},
    notation::{digit_groups, read_typed, reads_as_prime},
};

/// The prime that `words` spell together, so that `1e11 + 283` needs no quotes.
pub(in crate::cli) fn single_prime(words: &[String]) -> Result<Option<Prime>, Failure> {
    let Some(first) = words.first() else { return Ok(None) };
    let text = words.join(" ");
    let are_all_prime =
        words.iter().all(|word| reads_as_prime(word.trim_end_matches(',')) && !word.starts_with('0'));
    let is_grouped_prime = digit_groups(&text).is_some() && reads_as_prime(&text);
    let is_sum = words.iter().skip(1).any(|word| word.starts_with(['+', '−']));
    if words.len() > 1 && are_all_prime && !is_grouped_prime && !is_sum {
        return Err(Failure::BadInput("this takes one prime; `classwatch compute` takes several".into()));
    }
    let (p, note) = read_typed(&text).map_err(|error| mistyped_command(first).unwrap_or(error.into()))?;
    note.into_iter().for_each(say);
    Ok(Some(p))
}

/// One text for each prime, range or list among `words`. Words that cannot stand alone are joined to their neighbours.
pub(in crate::cli) fn separate_primes(words: &[String]) -> Vec<String> {
    let is_group = |word: &String| word.len() == 3 && word.bytes().all(|byte| byte.is_ascii_digit());
    let later = || words.iter().skip(1);
    if later().all(is_group) && later().any(|word| word.starts_with('0')) {
        return vec![words.join(" ")];
    }
    let mut texts: Vec<String> = Vec::new();
    for word in words {
        let continues =
            word.starts_with(['+', '*', '/', '^', '=', ',']) || word.starts_with("..") || word == "-";
        match texts.last_mut() {
            Some(text) if continues || is_unfinished(text) => *text += &format!(" {word}"),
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
    let parts: Vec<&str> = text.split([',', ' ']).collect();
    let could_be_list =
        parts.len() > 1 && parts.iter().all(|part| reads_as_prime(part) && !part.starts_with('0'));
    let mut pieces = Vec::new();
    if let Some(start) = text.trim_end().strip_suffix("..") {
        pieces.push(Piece::Value(format!("{start}..2^81")));
    } else if could_be_list && reads_as_prime(text) && !text.contains(' ') {
        pieces.push(Piece::Note(format!(
            "'{text}' is read as the one prime {}; for a list, write {}",
            parts.concat(),
            parts.join(", ")
        )));
        pieces.push(Piece::Value(text.to_owned()));
    } else if could_be_list || begins_list(text) || text.contains(", ") || text.ends_with(',') {
        let list = if begins_list(text) { text.to_owned() } else { format!("[{text}]") };
        let mut source = Source::new(String::new(), Box::new(Cursor::new(list)));
        sequence::read(&mut source, Style::OneALine, &mut |_, piece| pieces.push(piece));
    }
    if pieces.is_empty() { vec![Piece::Value(text.to_owned())] } else { pieces }
}
