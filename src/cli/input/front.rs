//! The front of a file: where its headings end, and a look at its first rows.

use super::{
    brackets::{OPENERS, begins_list},
    marks::{
        DELIMITERS, Label, Name, content, is_numbered_row, looks_numeric, prime_name, rough_cells, unended,
        unlabelled,
    },
    source::Source,
};
use crate::notation::{read_request, reads_as_prime};

/// Whether `text` is a line of data. With `is_prime` as the test, whether it is one beyond doubt.
fn is_data(text: &str, test: fn(&str) -> bool) -> bool {
    let (label, body) = unlabelled(text);
    let is_list_of_names = body.contains(char::is_alphabetic) && !body.contains(|c: char| c.is_ascii_digit());
    let in_words = || body.split_whitespace().all(looks_numeric) && body.split_whitespace().any(test);
    match label {
        _ if begins_list(body) => !is_list_of_names || body[1..].trim_start().starts_with(OPENERS),
        // "Computed: 2026-12-20" and "Limit: 1000" are titles, but a label must not hide a prime.
        Some(Label::Unknown | Label::OfOthers) => {
            rough_cells(unended(body)).any(is_prime)
                || is_prime(unended(body))
                || in_words() && body.split_whitespace().any(is_prime)
        }
        _ => test(unended(body)) || rough_cells(unended(body)).any(test) || in_words(),
    }
}

pub(super) fn is_prime(text: &str) -> bool {
    reads_as_prime(text) || text.contains("..") && read_request(text).is_ok()
}

/// The lines before the first row, with their numbers.
pub(super) fn take_headings(source: &mut Source) -> Result<Vec<(usize, String)>, String> {
    while let Some(line) =
        source.peek(0).filter(|line| content(&line.text).is_empty() && !is_numbered_row(&line.text)).cloned()
    {
        source.next_line();
        source.skip_rest(&line);
    }
    let mut lines: Vec<(usize, String)> = Vec::new();
    while let Some(line) = source.peek(lines.len()).filter(|line| !is_data(content(&line.text), is_prime)) {
        lines.push((line.number, content(&line.text).to_owned()));
    }
    // A header that names the primes settles where the rows begin, whatever the titles above it hold.
    let is_header = |text: &str| {
        let name = rough_cells(text).filter_map(prime_name).max();
        (name == Some(Name::Singular) || name.is_some() && rough_cells(text).count() > 1)
            && !is_data(text, looks_numeric)
    };
    let after_header = lines.iter().rposition(|(_, text)| is_header(text)).map(|index| index + 1);
    lines.truncate(
        after_header
            .or(lines.iter().position(|(_, text)| is_data(text, looks_numeric)))
            .unwrap_or(lines.len()),
    );
    while lines.pop_if(|(_, text)| text.is_empty()).is_some() {}
    lines.iter().for_each(|_| drop(source.next_line()));
    lines.retain(|(_, text)| !text.is_empty());
    Ok(lines)
}

/// The first `count` lines that are neither blank nor comments, and the numbered rows before the last of them.
pub(super) fn rows(source: &mut Source, count: usize) -> Vec<(usize, String)> {
    let (mut rows, mut numbered) = (Vec::new(), Vec::new());
    let mut index = 0;
    while let Some(line) = (rows.len() < count).then(|| source.peek(index)).flatten() {
        match content(&line.text) {
            "" if is_numbered_row(&line.text) => numbered.push((line.number, line.text.clone())),
            "" => {}
            text => rows.push((line.number, text.to_owned())),
        }
        index += 1;
    }
    // Such a line is a comment unless it has the look of the other rows.
    let width = |(_, text): &(usize, String)| text.split(DELIMITERS).filter(|cell| !cell.is_empty()).count();
    numbered.retain(|row| rows.first().is_none_or(|first| width(first) == width(row)));
    numbered.into_iter().chain(rows).collect()
}
