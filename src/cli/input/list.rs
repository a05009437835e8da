//! The items in each row of a list.

use itertools::Itertools;

use super::{
    cells::{filled, text},
    record::{Record, looks_numeric},
    token::Separator,
};
use crate::{
    files::csv::bare,
    notation::{Count, Expected, count, reads_as_number, reads_as_prime},
};

/// The item of `row`, in a list that has one a line.
pub(super) fn only_item(row: &Record) -> Result<Vec<String>, &'static str> {
    if row.numbers() > 1 && !reads_as_number(&row.content) {
        return Err("has several numbers, unlike the first row; write one a line");
    }
    Ok(vec![bare(&row.content).into()])
}

/// The items of `row`. If one does not fit, the whole row is refused, as it may be divided wrongly.
///
/// `separator` is the strongest in the list so far. A weaker one may stand inside an item.
pub(super) fn items(row: &Record, separator: &mut Separator) -> Result<Vec<String>, &'static str> {
    if text(row.body()).trim_end().ends_with(',') {
        *separator = Separator::Comma.max(*separator);
    }
    if count(&row.content, Expected::Several) == Count::One && reads_as_number(&row.content) {
        return only_item(row);
    }
    *separator = row.separator.max(*separator);
    let is_several = |item: &String| count(item, Expected::One) == Count::Several;
    let divided = |divides: &dyn Fn(Separator) -> bool| {
        Vec::from_iter(filled(row.body(), divides).coalesce(join_thin_space))
    };
    let mut items = divided(&|by| by == *separator || by == Separator::And);
    // A typed list may leave out the space after a comma.
    if *separator == Separator::SpacedComma && items.iter().any(is_several) {
        items = divided(&|by| by >= Separator::Comma);
    }

    let is_group = |item: &String| item.len() == 3 && item.starts_with('0') && !item.contains('x');
    let is_word = |item: &String| !reads_as_number(item) || item.starts_with('(');
    let has_words = *separator == Separator::Space && items.iter().any(is_word);
    let could_be_one =
        reads_as_prime(&row.content) && !items.iter().all(|item| reads_as_prime(item));
    let has_misfit =
        has_words || could_be_one || items.iter().any(|item| is_group(item) || is_several(item));
    if items.len() > 1 && (has_misfit || !row.is_marked() && !looks_numeric(&items[0])) {
        return Err("is not a plain list; write only primes, with ', ' between them");
    }
    Ok(items)
}

/// The comma of LaTeX's `\,` divides nothing.
fn join_thin_space(first: String, second: String) -> Result<String, (String, String)> {
    if first.ends_with('\\') {
        return Ok(format!("{first},{second}"));
    }
    Err((first, second))
}
