//! The cells that the tokens of a record make under a separator.

use std::{collections::BTreeSet, mem};

use super::token::{Kind, Separator, Token};
use crate::files::csv::bare;

pub(super) fn has(tokens: &[Token], separator: Separator) -> bool {
    tokens
        .iter()
        .any(|token| token.separator() == Some(separator))
}

pub(super) fn text(tokens: &[Token]) -> String {
    tokens.iter().map(|token| token.text.as_str()).collect()
}

/// `tokens` without separators at either end.
pub(super) fn trimmed(tokens: &[Token]) -> &[Token] {
    let is_text = |token: &Token| token.separator().is_none();
    let end = tokens.iter().rposition(is_text).map_or(0, |last| last + 1);
    &tokens[tokens.iter().position(is_text).unwrap_or(end)..end]
}

/// The tokens that no brackets enclose, with their places. Only in a list are `<` and `>` brackets.
pub(super) fn outside_brackets(tokens: &[Token]) -> impl Iterator<Item = (usize, &Token)> {
    let mut depth = 0usize;
    tokens.iter().enumerate().filter(move |(_, token)| {
        match token.kind {
            Kind::Open if token.text != "<" => depth += 1,
            Kind::Close if token.text != ">" => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0
    })
}

/// The separator of a row. It is the strongest one that sets a sought cell apart, as others may be
/// in free text. If none does, it is the strongest of all.
pub(super) fn separator_of(tokens: &[Token], is_sought: impl Fn(&str) -> bool) -> Separator {
    let found = outside_brackets(tokens).filter_map(|(_, token)| token.separator());
    let kinds: BTreeSet<Separator> = found.filter(|&kind| kind > Separator::Space).collect();
    let is_sought = |run: &[Token]| !text(run).contains('\t') && is_sought(bare(&text(run)));
    let sets_apart = |kind: &&Separator| runs(tokens, |by| by == **kind).any(is_sought);
    let chosen = kinds.iter().rfind(sets_apart).or(kinds.last());
    *chosen.unwrap_or(&Separator::Space)
}

/// The runs of tokens between the separators that `divides` accepts.
fn runs(tokens: &[Token], divides: impl Fn(Separator) -> bool) -> impl Iterator<Item = &[Token]> {
    let cuts = outside_brackets(tokens).filter(move |(_, it)| it.separator().is_some_and(&divides));
    let mut start = 0;
    let ends = cuts.map(|(at, _)| at).chain([tokens.len()]);
    ends.map(move |end| &tokens[mem::replace(&mut start, end + 1)..end])
}

/// The texts of the runs that are not empty, without their quotes.
pub(super) fn filled(
    tokens: &[Token],
    divides: impl Fn(Separator) -> bool,
) -> impl Iterator<Item = String> {
    let runs = runs(tokens, divides).map(trimmed);
    runs.filter(|run| !run.is_empty()).map(bare_text)
}

/// The cells of a row of a table. Blanks leave no empty cells.
pub(super) fn cells(tokens: &[Token], separator: Separator) -> Vec<String> {
    if separator == Separator::Space {
        return filled(tokens, |by| by <= Separator::Space || by == Separator::Tab).collect();
    }
    let is_comma = |separator| matches!(separator, Separator::Comma | Separator::SpacedComma);
    let divides = |by| by == separator || is_comma(by) && is_comma(separator);
    runs(tokens, divides).map(trimmed).map(bare_text).collect()
}

fn bare_text(run: &[Token]) -> String {
    bare(&text(run)).into()
}
