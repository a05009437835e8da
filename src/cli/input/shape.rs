//! Settles what a file is, from its headings and its first rows.
//!
//! It looks no further than it must, so that a pipe's first line is answered at once if it leaves no doubt.

use super::{
    brackets::{OPENERS, begins_list, closer},
    column::{Column, unclear},
    front::{is_prime, rows, take_headings},
    marks::{DELIMITERS, Name, looks_numeric, prime_name, unended, unlabelled},
    sequence::{Style, could_be_row},
    source::{Emit, Piece, Source},
    table, tuples,
};
use crate::notation::{csv::Splitter, digit_groups, echo, read_integer, reads_as_prime};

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

fn cells(text: &str, delimiter: char) -> Vec<String> {
    let mut splitter = Splitter::new(delimiter);
    let text = if delimiter == '|' && is_framed(text) { table::unframed(text) } else { text };
    splitter.cells(text).or_else(|| splitter.cells(&format!("{text}\""))).unwrap_or_default()
}

/// Whether `text` has Markdown's outer bars, which are not the ends of empty cells.
fn is_framed(text: &str) -> bool {
    text.starts_with('|') && text.ends_with('|')
}

/// Whether `name` is more likely a word of a title, as in "some prime numbers", than the name of a column.
fn is_title_word(name: &str) -> bool {
    name.len() > 2
        && name.chars().all(char::is_alphabetic)
        && prime_name(name).is_none()
        && !name.to_lowercase().starts_with("class")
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
        let is_one_quoted = text.starts_with('"') && text.ends_with('"') && text.matches('"').count() == 2;
        let is_number = |cell: &String| looks_numeric(cell.trim_start_matches('#'));
        DELIMITERS.into_iter().find(|&delimiter| match (delimiter, cells(text, delimiter)) {
            (' ', row) => row.len() > 1 && row.iter().all(is_number) && !is_one_quoted,
            ('|', _) if is_framed(text) => true,
            (_, row) => row.len() > 1,
        })
    }

    fn table(&self, delimiter: char, column: Column) -> Shape {
        let top = if self.heading.contains('|') { &self.heading } else { &self.first };
        Shape::Table(table::Layout { delimiter, is_framed: delimiter == '|' && is_framed(top), column })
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
        let number = self.number_in_frame(delimiter, &header).map(|number| number.to_string());
        Ok(Column::named(&header, width, number.as_deref().or(self.wanted))?
            .map(|column| self.table(delimiter, column)))
    }

    /// What `--column N` means in a Markdown table, where the outer bar may be counted as ending an empty column.
    /// That reading wins if it gives a prime, as scripts rely on it.
    fn number_in_frame(&mut self, delimiter: char, header: &[String]) -> Option<usize> {
        let wanted = self.wanted.filter(|wanted| {
            delimiter == '|' && is_framed(&self.first) && !header.iter().any(|name| name == wanted)
        })?;
        let (given, row) = (wanted.parse::<usize>().ok()?, cells(&self.first, '|'));
        let number = if is_prime(row.get(given.checked_sub(2)?)?) { given - 1 } else { given };
        self.note = Some(Piece::Note(format!(
            "--column {given} is taken as the column with '{}', as the table's outer bar {} counted",
            echo(row.get(number - 1)?),
            if number < given { "is" } else { "is not" }
        )));
        Some(number)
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
        let lacks_last_cells =
            header.first().is_some_and(|name| name == "p") && (2..header.len()).contains(&row.len());
        // Any title has spaces in it, so they make a header only over as many cells, which nothing else separates.
        let is_spaced = (row.len() == header.len() || lacks_last_cells)
            && !self.first.contains(['\t', ';', '|', '=', ':'])
            && !row.iter().any(|cell| cell.ends_with(','));
        let Some(name) = name.filter(|_| header.len() > 1 && (delimiter != ' ' || is_spaced)) else {
            return false;
        };
        let is_wordy =
            delimiter == ' ' && self.wanted.is_none() && header.iter().any(|name| is_title_word(name));
        if is_wordy && filled(&row).all(is_prime) {
            return self.sample().iter().any(|text| !filled(&cells(text, delimiter)).all(is_prime));
        }
        if name == Name::Singular && (delimiter != ' ' || digit_groups(&self.first).is_none()) {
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
        let wants_column = self.wanted.is_some_and(|wanted| !wanted.eq_ignore_ascii_case(&self.heading));
        let mut is_next_alike =
            || rows(self.source, 2).get(1).and_then(|(_, next)| width(next)) == width(&front);
        let outer = if begins_list(inside) {
            // GP's braces around a statement of several lines are no part of its value.
            1 + usize::from(
                front.starts_with("{[") && begins_list(inside[1..].trim_start_matches([' ', '\\'])),
            )
        } else if is_matrix || width(&front).is_some() && (wants_column || !is_labelled && is_next_alike()) {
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
        let header = if has_header { &header[..] } else { &[] };
        // A lone p over rows of a prime and other numbers names the first column.
        let names_first = prime_name(&self.heading) == Some(Name::Singular)
            && is_even
            && sample.len() > 1
            && !are_all_prime
            && table.iter().all(|row| is_prime(&row[0]));
        let first_column =
            Column::named(std::slice::from_ref(&self.heading), width, None)?.filter(|_| names_first);
        let inferred = first_column.map_or_else(|| Column::inferred(header, &table), Ok);

        let several = sample.iter().filter(|text| !is_one(text)).count();
        let is_mostly_single = !is_wrapped && 2 * several < sample.len() && !are_all_prime;
        let is_one_list = !has_header && (sample.len() == 1 || is_wrapped);
        let is_list_in_columns = are_all_prime && filled(&table[0]).count() >= LIST_WIDTH;
        let style = match inferred {
            _ if several == 0 || is_mostly_single => {
                let is_sure = prime_name(&self.heading).is_some()
                    || sample.iter().any(|text| reads_as_prime(text) && is_surely_one(text));
                if is_sure { Style::OneALine } else { Style::PerhapsOneALine }
            }
            Ok(column) if has_header || sample.len() > 1 || column.index > 0 || delimiter == '|' => {
                self.note = column.note(&table);
                return Ok(self.table(delimiter, column));
            }
            _ if is_one_list || is_list_in_columns => Style::Separated(delimiter),
            _ => {
                return Err(unclear(header, table.iter().map(Vec::len).max().unwrap_or(0)));
            }
        };
        Ok(Shape::Sequence(style))
    }
}
