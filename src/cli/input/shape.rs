//! Settles what a file is, from its headings and its first rows.
//!
//! It looks no further than it must, so that a pipe's first line is answered at once if it leaves no doubt.

use super::{
    brackets::{OPENERS, begins_list, closer},
    column::{Column, unclear},
    marks::{
        DELIMITERS, Label, Name, content, is_numbered_row, looks_numeric, prime_name, rough_cells, unended,
        unlabelled,
    },
    sequence::{Style, could_be_row},
    source::{Emit, Piece, Source},
    table, tuples,
};
use crate::notation::{csv::Splitter, digit_groups, echo, read_integer, read_request, reads_as_prime};

/// How many rows are looked at where the first leaves a doubt.
const SAMPLE: usize = 100;

/// Rows of this many primes and nothing else are a list laid out in columns, not a table of p and h.
const LIST_WIDTH: usize = 4;

pub(super) enum Shape {
    Sequence(Style),
    Table(table::Layout),
    Tuples(tuples::Layout),
}

/// Takes the headings off `source`, telling of those that name no column, and says how to read the rest.
pub(super) fn settle(source: &mut Source, wanted: Option<&str>, emit: Emit) -> Result<Shape, String> {
    let mut headings = take_headings(source)?;
    let declared =
        headings.iter().find_map(|(_, text)| text.trim_matches('"').strip_prefix("sep=")?.chars().next());
    headings.retain(|(_, text)| !text.trim_matches('"').starts_with("sep="));
    let (first_line, first) = rows(source, 1).pop().ok_or("it holds no numbers")?;
    let heading = headings.last().map_or(String::new(), |(_, text)| text.clone());
    let mut opening = Opening { source, heading, first, wanted, note: None };

    let shape = if begins_list(unlabelled(&opening.first).1) {
        opening.in_brackets()
    } else {
        opening.named_table(declared)?.map_or_else(|| opening.bare(), Ok)?
    };
    let is_header = match &shape {
        Shape::Table(layout) => layout.column.width() > 0,
        Shape::Tuples(layout) => layout.header.len() > 1,
        Shape::Sequence(_) => false,
    };
    headings.pop_if(|(_, text)| is_header || prime_name(unended(text)).is_some() || wanted == Some(text));
    headings
        .into_iter()
        .for_each(|(line, text)| emit(line, Piece::Note(format!("'{}' is taken as a heading", echo(&text)))));
    opening.note.into_iter().for_each(|note| emit(first_line, note));
    Ok(shape)
}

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

fn is_prime(text: &str) -> bool {
    reads_as_prime(text) || text.contains("..") && read_request(text).is_ok()
}

/// The lines before the first row, with their numbers.
fn take_headings(source: &mut Source) -> Result<Vec<(usize, String)>, String> {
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
fn rows(source: &mut Source, count: usize) -> Vec<(usize, String)> {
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

fn cells(text: &str, delimiter: char) -> Vec<String> {
    let mut splitter = Splitter::new(delimiter);
    splitter.cells(text).or_else(|| splitter.cells(&format!("{text}\""))).unwrap_or_default()
}

fn filled(row: &[String]) -> impl Iterator<Item = &str> {
    row.iter().map(|cell| unended(cell)).filter(|cell| !cell.is_empty())
}

/// The front of a file, after its headings are taken off.
struct Opening<'a> {
    source: &'a mut Source,
    /// The last heading, which may name the columns.
    heading: String,
    first: String,
    wanted: Option<&'a str>,
    note: Option<Piece>,
}

impl Opening<'_> {
    fn sample(&mut self) -> Vec<String> {
        rows(self.source, SAMPLE).into_iter().map(|(_, text)| text).collect()
    }

    fn header(&self, delimiter: char) -> Vec<String> {
        let mut header = cells(&self.heading, delimiter);
        while header.pop_if(|name| name.is_empty()).is_some() {}
        header
    }

    /// The first delimiter that splits `text`. A space does only between numbers, and not those of an expression.
    fn delimiter_of(text: &str) -> Option<char> {
        DELIMITERS.into_iter().find(|&delimiter| {
            let row = cells(text, delimiter);
            row.len() > 1
                && (delimiter != ' ' || row.iter().all(|cell| looks_numeric(cell.trim_start_matches('#'))))
                || delimiter == '|' && text.starts_with('|')
        })
    }

    /// The table, if the header or `--column` says which column to read.
    fn named_table(&mut self, declared: Option<char>) -> Result<Option<Shape>, String> {
        let candidates = declared.map_or(DELIMITERS.to_vec(), |delimiter| vec![delimiter]);
        let by_header = candidates.into_iter().find(|&delimiter| self.is_header(delimiter));
        let names_all = self.wanted.is_some_and(|wanted| {
            wanted.eq_ignore_ascii_case(&self.heading) || wanted == "1" && prime_name(&self.heading).is_some()
        });
        let is_one_column = names_all && read_integer(&self.first).is_ok();
        let by_option = || {
            declared.or(Self::delimiter_of(&self.first)).filter(|_| self.wanted.is_some() && !is_one_column)
        };
        let Some(delimiter) = by_header.or_else(by_option) else {
            let header = Vec::from_iter((!self.heading.is_empty()).then(|| self.heading.clone()));
            return if is_one_column {
                Ok(None)
            } else {
                Column::named(&header, 1, self.wanted).map(|_| None)
            };
        };
        let (mut header, width) = (self.header(delimiter), cells(&self.first, delimiter).len());
        if by_header.is_none() && header.len() != width {
            header.clear();
        }
        Ok(Column::named(&header, width, self.wanted)?
            .map(|column| Shape::Table(table::Layout { delimiter, column })))
    }

    /// Whether the heading, split at `delimiter`, names the column. "large primes" over `10 007` or `163 607` is a title.
    fn is_header(&mut self, delimiter: char) -> bool {
        let (header, row) = (self.header(delimiter), cells(&self.first, delimiter));
        let is_wanted = |name: &String| {
            self.wanted.is_some_and(|wanted| name.eq_ignore_ascii_case(wanted) && !looks_numeric(name))
        };
        let name = header
            .iter()
            .filter_map(|name| if is_wanted(name) { Some(Name::Singular) } else { prime_name(name) })
            .max();
        // Any title has spaces in it, so they make a header only over as many cells, which nothing else separates.
        let is_spaced = row.len() == header.len()
            && !self.first.contains(['\t', ';', '|', '=', ':'])
            && !row.iter().any(|cell| cell.ends_with(','));
        let Some(name) = name.filter(|_| header.len() > 1 && (delimiter != ' ' || is_spaced)) else {
            return false;
        };
        if name == Name::Singular && (delimiter != ' ' || read_integer(&self.first).is_err()) {
            return true;
        }
        let sample = self.sample();
        let is_zero_grouped = |text: &String| {
            digit_groups(text).is_some_and(|groups| groups.iter().any(|group| group.starts_with('0')))
        };
        let is_only_a_row = |text: &String| match name {
            Name::Singular => !reads_as_prime(text),
            Name::Plural => {
                (delimiter != ' ' || read_integer(text).is_err())
                    && !filled(&cells(text, delimiter)).all(is_prime)
            }
        };
        row.len() > 1
            && sample.iter().any(is_only_a_row)
            && !(delimiter == ' ' && sample.iter().any(is_zero_grouped))
    }

    /// A list, unless its items are rows, it is a matrix, or it is the first of several rows of one length.
    fn in_brackets(&mut self) -> Shape {
        let (label, body) = unlabelled(&self.first);
        let (mut front, is_labelled) = (body.to_owned(), label.is_some());
        let is_bare_opening = |text: &str| text.chars().all(|c| OPENERS.contains(&c) || " \\*".contains(c));
        if is_bare_opening(&front) {
            front.extend(rows(self.source, 3).into_iter().skip(1).map(|(_, text)| text));
        }
        let inside = front[1..].trim_start_matches([' ', '\t', '\\', '*']);
        let width = |text: &str| {
            let end = closer(text.get(1..)?, &mut 1).filter(|_| begins_list(text))?;
            Some(tuples::cells(&text[1..=end]).len()).filter(|&width| width > 1)
        };
        let listed = &inside[..closer(inside, &mut 1).unwrap_or(inside.len())];
        let is_matrix = listed.contains(';') && listed.contains(',');
        let outer = if begins_list(inside) {
            // GP's braces around a statement of several lines are no part of its value.
            1 + usize::from(
                front.starts_with("{[") && begins_list(inside[1..].trim_start_matches([' ', '\\'])),
            )
        } else if is_matrix
            || self
                .wanted
                .is_some_and(|wanted| width(&front).is_some() && !wanted.eq_ignore_ascii_case(&self.heading))
        {
            0
        } else if !is_labelled
            && width(&front).is_some()
            && rows(self.source, 2).get(1).and_then(|(_, next)| width(next)) == width(&front)
        {
            0
        } else {
            return Shape::Sequence(Style::OneALine);
        };
        let header = tuples::cells(unended(unlabelled(&self.heading).1).trim_matches(['[', ']', '(', ')']));
        Shape::Tuples(tuples::Layout { outer, header })
    }

    /// One a line, a list without brackets, or a table with one column of numbers.
    fn bare(&mut self) -> Result<Shape, String> {
        let (label, body) = unlabelled(&self.first);
        let body = body.to_owned();
        let is_one = |text: &str| read_integer(text).is_ok() || Self::delimiter_of(text).is_none();
        let is_surely_one = |text: &str| is_one(text) && !could_be_row(text);
        let Some(delimiter) = Self::delimiter_of(&body).filter(|_| !is_surely_one(&body)) else {
            return Ok(Shape::Sequence(Style::OneALine));
        };
        if label.is_some() {
            return Ok(Shape::Sequence(Style::Separated(delimiter)));
        }

        let sample = self.sample();
        let table: Vec<Vec<String>> = sample.iter().map(|text| cells(text, delimiter)).collect();
        let (header, width) = (self.header(delimiter), table[0].len());
        let has_header = header.len() > 1
            && header.len() == width
            && (delimiter != ' ' || !header.iter().any(|name| prime_name(name).is_some()));
        let is_even = table.iter().all(|row| row.len() == width);
        let are_all_prime = table.iter().all(|row| filled(row).all(is_prime));
        // Only a table's last line would end with a separator as well.
        let is_wrapped = delimiter != '|'
            && sample[0].ends_with(delimiter)
            && (!is_even || sample.len() == SAMPLE && are_all_prime);
        let inferred = Column::inferred(if has_header { &header } else { &[] }, &table);

        let several = sample.iter().filter(|text| !is_one(text)).count();
        let style = match inferred {
            _ if several == 0 || !is_wrapped && 2 * several < sample.len() && !are_all_prime => {
                let is_sure = prime_name(&self.heading).is_some()
                    || sample.iter().any(|text| reads_as_prime(text) && is_surely_one(text));
                if is_sure { Style::OneALine } else { Style::PerhapsOneALine }
            }
            Ok(column) if has_header || sample.len() > 1 || column.index > 0 || delimiter == '|' => {
                self.note = column.note(&table);
                return Ok(Shape::Table(table::Layout { delimiter, column }));
            }
            _ if !has_header && (sample.len() == 1 || is_wrapped)
                || are_all_prime && filled(&table[0]).count() >= LIST_WIDTH =>
            {
                Style::Separated(delimiter)
            }
            _ => {
                return Err(unclear(
                    if has_header { &header } else { &[] },
                    table.iter().map(Vec::len).max().unwrap_or(0),
                ));
            }
        };
        Ok(Shape::Sequence(style))
    }
}
