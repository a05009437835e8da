//! Brackets and the items between them, as GP, Sage, Magma and Mathematica print lists and tuples.

use super::marks::{ENDINGS, unlabelled};
use crate::notation::reads_as_prime;

pub(super) const OPENERS: [char; 4] = ['[', '{', '(', '<'];
pub(super) const CLOSERS: [char; 4] = [']', '}', ')', '>'];

/// Whether `text` begins a list, and not an expression in parentheses or a citation such as `[2], 607`.
pub(super) fn begins_list(text: &str) -> bool {
    let Some(inside) = text.strip_prefix(OPENERS) else { return false };
    let end = closer(inside, &mut 1);
    if text.starts_with(['(', '<']) {
        return items(&inside[..end.unwrap_or(inside.len())], |c, _| c == ',').len() > 1
            && !reads_as_prime(text);
    }
    let after =
        end.map_or("", |end| inside[end + 1..].trim_start_matches(|c| c == '\\' || ENDINGS.contains(&c)));
    after.is_empty() || after.starts_with(CLOSERS) || unlabelled(after).1.starts_with(OPENERS)
}

/// Each character of `text` that is not in quotes, with its place.
pub(super) fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let mut is_quoted = false;
    text.char_indices().filter(move |&(_, c)| {
        is_quoted ^= c == '"';
        !is_quoted
    })
}

/// Follows `depth` through `text`, and stops at the bracket that brings it to 0.
pub(super) fn closer(text: &str, depth: &mut usize) -> Option<usize> {
    unquoted(text).find_map(|(at, c)| {
        *depth = (*depth + usize::from(OPENERS.contains(&c))).saturating_sub(CLOSERS.contains(&c).into());
        (*depth == 0).then_some(at)
    })
}

/// Splits `text` outside quotes and brackets, wherever `separates` holds for a character and the text after it.
pub(super) fn items(text: &str, separates: impl Fn(char, &str) -> bool) -> Vec<&str> {
    let (mut items, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (at, c) in unquoted(text) {
        depth = (depth + usize::from(OPENERS.contains(&c))).saturating_sub(CLOSERS.contains(&c).into());
        if depth == 0 && separates(c, &text[at + c.len_utf8()..]) {
            items.push(text[start..at].trim());
            start = at + c.len_utf8();
        }
    }
    items.push(text[start..].trim());
    items
}
