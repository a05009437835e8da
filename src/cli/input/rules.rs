//! The third stage: one ordered table of rules says how a file is read. `docs/input.md` prints the
//! same.

use itertools::Itertools;

use super::{
    first_rows::FirstRows,
    names::{Name, choices},
    record::{Form, Record, looks_numeric},
    table::{Table, has_index_column},
    token::Separator,
};
use crate::{
    notation::{Count, Expected, count, read_integer, reads_as_prime},
    quote::quoted,
};

/// How a rule finds the primes to be arranged.
pub(super) enum Ruling {
    OneALine,
    List,
    Column(Table),
    Refusal(String),
}

impl Ruling {
    pub fn table(&self) -> Option<&Table> {
        match self {
            Self::Column(table) => Some(table),
            _ => None,
        }
    }
}

pub(super) struct Rule {
    pub condition: &'static str,
    /// Returns `None` if the condition does not hold.
    pub apply: fn(&FirstRows) -> Option<Ruling>,
}

/// This many of the first rules need only the first row, and so keep no pipe waiting.
pub(super) const FIRST_ROW_RULES: usize = 6;

#[rustfmt::skip]
pub(super) const RULES: [Rule; 9] = [
    Rule { apply: row_of_p, condition: "p runs along a row of a table" },
    Rule { apply: given_column, condition: "`--column` is given" },
    Rule { apply: headed_column, condition: "one column is headed `p` or `prime`" },
    Rule { apply: other_numbers, condition: "the numbers are headed `h`, or are one of several named lists" },
    Rule { apply: clear_list, condition: "they are labelled `primes`, or go on in one pair of brackets" },
    Rule { apply: one_a_line, condition: "the first row is one number" },
    Rule { apply: one_row, condition: "there is only one row" },
    Rule { apply: wrapped_list, condition: "the rows are one list that is wrapped" },
    Rule { apply: only_column, condition: "only one column holds numbers" },
];

/// Why a file is refused when no rule applies.
pub(super) fn why_no_rule_applies(first_rows: &FirstRows) -> String {
    let header = &first_rows.header;
    let row = first_rows.first().quoted();
    let cause = match numbers_in(first_rows.first()) {
        _ if header.has_columns() => {
            format!("{} does not say which column is p", header.record.quoted())
        }
        Count::Ambiguous => format!("{row} could be one number or two"),
        _ => format!("{row} could begin a table or a list"),
    };
    let remedy = "write only the primes, one a line and without groups of digits";
    format!("{cause}; if p is one column, give --column with its name or number, or else {remedy}")
}

/// How many numbers `row` holds. A marker or a label tips the balance to a list.
fn numbers_in(row: &Record) -> Count {
    let is_prime = reads_as_prime(&row.content);
    let is_list =
        row.is_marked() && !is_prime && count(&row.content, Expected::One) == Count::Ambiguous;
    let has_empty_cell = !is_prime && row.tokens.first().is_some_and(|token| token.text == ",");
    match row.form {
        _ if is_list || has_empty_cell => Count::Several,
        _ if row.word_count == 1 => Count::One,
        _ if row.separator > Separator::SpacedComma => Count::Several,
        Form::Line => count(&row.content, Expected::Unknown),
        _ => count(&row.content, Expected::Several),
    }
}

fn has_row_of(first_rows: &FirstRows, count: Count) -> bool {
    first_rows.rows.iter().any(|row| numbers_in(row) == count)
}

/// Refuses a table whose rows are headed, even with `--column`, as no column holds only primes.
fn row_of_p(first_rows: &FirstRows) -> Option<Ruling> {
    let names = Vec::from_iter(first_rows.rows.iter().map(|row| row.heading()));
    let has_h = names.contains(&Name::ClassNumber);
    // Beside a row of h, any other heading will do, unless a column is asked for.
    let is_guessed = has_h && first_rows.column.is_none();
    let other = names
        .iter()
        .position(|name| is_guessed && *name != Name::ClassNumber);
    let row = &first_rows.rows[names.iter().position(Name::is_of_primes).or(other)?];
    let is_heading = names.len() == 1 || !names.iter().all_equal();
    let is_turned = has_h || is_heading && 2 * row.numbers() > row.word_count;
    let has_column = Name::column_of_p(&first_rows.header.names, first_rows.column).is_some();
    let line = row.line;
    let reason = format!("p runs along line {line}; write that row alone, as p = [163, 607]");
    (is_turned && !has_column).then_some(Ruling::Refusal(reason))
}

/// Takes the column that `--column` names. A file with one column is left to the other rules, and
/// so is JSON.
fn given_column(first_rows: &FirstRows) -> Option<Ruling> {
    let wanted = first_rows.column?;
    let header = &first_rows.header;
    let first = first_rows.first();
    let is_single = numbers_in(first) == Count::One
        && (first.word_count > 1 || first.separator == Separator::Space);
    let has_one_column =
        wanted == "1" && is_single && !header.has_columns() || header.names == [Name::Wanted];
    if has_one_column || first.label == Some(Name::Wanted) {
        return None;
    }
    if let Some(index) = Name::column_of_p(&header.names, first_rows.column) {
        return Some(Ruling::Column(Table::new(first_rows, index)));
    }
    let Ok(number @ 1..) = wanted.parse::<u32>().map(|number| number as usize) else {
        let choices = choices(&header.cells, first_rows.column) + "the number of p's column";
        let wanted = quoted(wanted);
        let reason = format!("it has no column '{wanted}', or more than one; give {choices}");
        return Some(Ruling::Refusal(reason));
    };
    // Tools such as `cut` count the outer bar of Markdown as a column, and people do not.
    let skips_bar =
        first_rows.has_outer_bar() && header.names.get(number - 1) != Some(&Name::Prime);
    let index = if skips_bar { number } else { number - 1 };
    Some(Ruling::Column(Table::new(first_rows, index)))
}

fn headed_column(first_rows: &FirstRows) -> Option<Ruling> {
    let index = Name::column_of_p(&first_rows.header.names, None)?;
    let has_index =
        has_index_column(first_rows, index) && numbers_in(first_rows.first()) == Count::Several;
    (first_rows.header.has_columns() || has_index)
        .then(|| Ruling::Column(Table::new(first_rows, index)))
}

fn has_rival_labels(first_rows: &FirstRows) -> bool {
    let mut labels = first_rows.rows.iter().filter_map(|row| row.label.as_ref());
    !labels.all_equal()
}

fn other_numbers(first_rows: &FirstRows) -> Option<Ruling> {
    let first = first_rows.first();
    let header = &first_rows.header;
    let has_rival = has_rival_labels(first_rows);
    let cause = match &first.label {
        None if header.names == [Name::ClassNumber] && first_rows.column.is_none() => {
            let heading = header.record.quoted();
            format!("{heading} heads class numbers; if they are the primes, head them p")
        }
        Some(label) if *label == Name::ClassNumber || has_rival && !label.is_known() => {
            let line = first.line;
            format!("the list in line {line} is not labelled p; keep only the primes, as p = […]")
        }
        _ => return None,
    };
    Some(Ruling::Refusal(cause))
}

fn clear_list(first_rows: &FirstRows) -> Option<Ruling> {
    let is_list = match (&first_rows.first().form, &first_rows.first().label) {
        (Form::LinePart | Form::ListPart, _)
        | (Form::Brackets, Some(Name::Prime | Name::Primes)) => true,
        (Form::Line, Some(Name::Primes)) => numbers_in(first_rows.first()) != Count::Ambiguous,
        (Form::Line, Some(Name::Prime)) => {
            numbers_in(first_rows.first()) == Count::Several && has_rival_labels(first_rows)
        }
        _ => false,
    };
    is_list.then_some(Ruling::List)
}

/// Reads one number a line. A first row such as `7,919` is one number if a heading or another row
/// says so.
fn one_a_line(first_rows: &FirstRows) -> Option<Ruling> {
    let header = &first_rows.header;
    let is_headed =
        matches!(header.names[..], [Name::Prime | Name::Wanted]) && header.record.indent() == 0;
    let is_shown = is_headed || has_row_of(first_rows, Count::One);
    let is_single = is_shown && numbers_in(first_rows.first()) != Count::Several;
    (is_single && !header.has_columns()).then_some(Ruling::OneALine)
}

fn one_row(first_rows: &FirstRows) -> Option<Ruling> {
    let [row] = &first_rows.rows[..] else {
        return None;
    };
    let is_list =
        numbers_in(row) == Count::Several && (row.is_marked() || row.begins_with_number());
    (is_list && first_rows.could_be_list()).then_some(Ruling::List)
}

/// Reads rows as one list. They must be wide, as rows of two or three primes may well be p and h,
/// unless they are uneven and set off by brackets or, as R prints them, by markers.
fn wrapped_list(first_rows: &FirstRows) -> Option<Ruling> {
    let grid = first_rows.grid();
    let is_uneven = !grid.iter().map(Vec::len).all_equal();
    let goes_on = |row: &Vec<String>| row.last() == Some(&String::new());
    let lines_go_on = is_uneven && grid.iter().rev().skip(1).all(goes_on);
    let mut cells = grid.iter().flatten();
    let are_primes = cells.all(|cell| cell.is_empty() || reads_as_prime(cell));
    let is_wide = grid[0].iter().filter(|p| !p.is_empty()).count() >= 4
        || is_uneven && first_rows.first().is_marked() && grid.iter().any(|row| rises(row));
    let is_list = lines_go_on || has_row_of(first_rows, Count::Several) && are_primes && is_wide;
    let is_ragged = is_uneven && !first_rows.header.has_columns();
    (is_list && (is_ragged || first_rows.could_be_list())).then_some(Ruling::List)
}

/// Whether the second number of `row` is the larger one, as h never is beside its p.
fn rises(row: &[String]) -> bool {
    let size = |cell: &str| read_integer(cell).ok().map(i128::unsigned_abs);
    matches!(row, [first, second, ..] if size(first) < size(second))
}

fn only_column(first_rows: &FirstRows) -> Option<Ruling> {
    // A formula such as x^2+23 may be what names p, and so counts. A name such as M31 does not.
    let is_formula =
        |cell: &str| cell.contains(char::is_numeric) && cell.contains(['^', '+', '-', '(', '=']);
    let names_h = |cell: &str| Name::of_column(cell, None) == Name::ClassNumber;
    let has_number = |cell: &String| {
        !cell.starts_with('#') && looks_numeric(cell) || is_formula(cell) || names_h(cell)
    };
    let grid = first_rows.grid();
    let columns = grid.iter().flat_map(|row| row.iter().positions(has_number));
    let index = columns.unique().exactly_one().ok()?;
    // Words and a number with spaces between them may as well be a sentence.
    let is_table = first_rows.header.has_columns() || first_rows.separator() != Separator::Space;
    let is_headed_h = first_rows.header.names.get(index) == Some(&Name::ClassNumber);
    (is_table && !is_headed_h).then(|| Ruling::Column(Table::new(first_rows, index)))
}
