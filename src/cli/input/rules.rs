//! The third stage: one ordered table of rules says how a file is read. `docs/input.md` prints the
//! same.

use itertools::Itertools;

use super::{
    first_rows::FirstRows,
    lexer::Separator,
    names::{Name, choices},
    record::{Form, Record, looks_numeric},
    table::{Table, has_index_column},
};
use crate::notation::{Count, Expected, count, quoted, reads_as_prime};

pub(super) enum Reading {
    OneALine,
    List,
    Column(Table),
    Refusal(String),
}

pub(super) struct Rule {
    pub condition: &'static str,
    /// Returns `None` if the condition does not hold.
    pub apply: fn(&FirstRows) -> Option<Reading>,
}

/// This many of the first rules need only the first row, and so keep no pipe waiting.
pub(super) const FIRST_ROW_RULES: usize = 5;

pub(super) const RULES: [Rule; 8] = [
    Rule {
        condition: "`--column` is given",
        apply: given_column,
    },
    Rule {
        condition: "one column is headed `p` or `prime`",
        apply: headed_column,
    },
    Rule {
        condition: "the numbers are headed `h`, or are one of several named lists",
        apply: other_numbers,
    },
    Rule {
        condition: "they are labelled `primes`, or go on in one pair of brackets",
        apply: clear_list,
    },
    Rule {
        condition: "the first row is one number",
        apply: one_a_line,
    },
    Rule {
        condition: "there is only one row",
        apply: one_row,
    },
    Rule {
        condition: "the rows are one list that is wrapped",
        apply: wrapped_list,
    },
    Rule {
        condition: "only one column holds numbers",
        apply: only_column,
    },
];

/// Why a file is refused when no rule applies.
pub(super) fn why_no_rule_applies(first_rows: &FirstRows) -> String {
    let header = &first_rows.header;
    let row = first_rows.first().quoted();
    let cause = match numbers_in(first_rows.first()) {
        _ if header.has_columns() => {
            format!("{} does not say which column is p", header.record.quoted())
        }
        Count::Ambiguous => {
            format!("{row} could be one number or two; write a number without groups")
        }
        _ => format!(
            "{row} could begin a table or a list; write a list as [163, 607], a title after #"
        ),
    };
    format!("{cause}; for a table, give --column with a name or a number")
}

/// How many numbers `row` holds. A marker or a label tips the balance to a list.
fn numbers_in(row: &Record) -> Count {
    let is_prime = reads_as_prime(&row.content);
    let is_list =
        row.is_marked() && !is_prime && count(&row.content, Expected::One) == Count::Ambiguous;
    let has_empty_cell = !is_prime && row.tokens.first().is_some_and(|token| token.text == ",");
    match row.form {
        _ if is_list || has_empty_cell => Count::Several,
        _ if row.words.len() == 1 => Count::One,
        _ if row.separator > Separator::SpacedComma => Count::Several,
        Form::Line => count(&row.content, Expected::Unknown),
        _ => count(&row.content, Expected::Several),
    }
}

/// Takes the column that `--column` names. A file with one column is left to the other rules, and
/// so is JSON.
fn given_column(first_rows: &FirstRows) -> Option<Reading> {
    let wanted = first_rows.column?;
    let header = &first_rows.header;
    let first = first_rows.first();
    let is_single = numbers_in(first) == Count::One
        && (first.words.len() > 1 || first.separator == Separator::Space);
    let has_one_column =
        wanted == "1" && is_single && !header.has_columns() || header.names == [Name::Wanted];
    if has_one_column || first.label == Some(Name::Wanted) {
        return None;
    }
    if let Some(index) = Name::column_of_p(&header.names, first_rows.column) {
        return Some(Reading::Column(Table::new(first_rows, index)));
    }
    let Ok(number @ 1..) = wanted.parse::<u32>().map(|number| number as usize) else {
        let mut choices = choices(header.cells.iter(), first_rows.column);
        choices.push("the number of p's column".into());
        let (wanted, choices) = (quoted(wanted), choices.join(", "));
        let reason = format!("it has no column '{wanted}', or more than one; give {choices}");
        return Some(Reading::Refusal(reason));
    };
    // Tools such as `cut` count the outer bar of Markdown as a column, and people do not.
    let skips_bar =
        first_rows.has_outer_bar() && header.names.get(number - 1) != Some(&Name::Prime);
    let index = if skips_bar { number } else { number - 1 };
    Some(Reading::Column(Table::new(first_rows, index)))
}

fn headed_column(first_rows: &FirstRows) -> Option<Reading> {
    let index = Name::column_of_p(&first_rows.header.names, None)?;
    let has_index =
        has_index_column(first_rows, index) && numbers_in(first_rows.first()) == Count::Several;
    (first_rows.header.has_columns() || has_index)
        .then(|| Reading::Column(Table::new(first_rows, index)))
}

fn other_numbers(first_rows: &FirstRows) -> Option<Reading> {
    let first = first_rows.first();
    let header = &first_rows.header;
    let has_rival = first_rows
        .rows
        .iter()
        .any(|row| row.label.is_some() && row.label != first.label);
    let cause = match &first.label {
        None if header.names == [Name::ClassNumber] && first_rows.column.is_none() => {
            format!(
                "{} heads class numbers; if it does not, give --column 1",
                header.record.quoted()
            )
        }
        Some(label) if *label == Name::ClassNumber || has_rival && !label.is_known() => {
            format!(
                "the list in line {} is not labelled p; put the primes first, as p = […]",
                first.line
            )
        }
        _ => return None,
    };
    Some(Reading::Refusal(cause))
}

fn clear_list(first_rows: &FirstRows) -> Option<Reading> {
    let is_list = match (&first_rows.first().form, &first_rows.first().label) {
        (Form::LinePart | Form::ListPart, _)
        | (Form::Brackets, Some(Name::Prime | Name::Primes)) => true,
        (Form::Line, Some(Name::Primes)) => numbers_in(first_rows.first()) != Count::Ambiguous,
        _ => false,
    };
    is_list.then_some(Reading::List)
}

/// Reads one number a line. A first row such as `7,919` is one number if a heading or another row
/// says so.
fn one_a_line(first_rows: &FirstRows) -> Option<Reading> {
    let header = &first_rows.header;
    let is_headed =
        matches!(header.names[..], [Name::Prime | Name::Wanted]) && header.record.indent() == 0;
    let is_shown = is_headed
        || first_rows
            .rows
            .iter()
            .any(|row| numbers_in(row) == Count::One);
    let is_single = is_shown && numbers_in(first_rows.first()) != Count::Several;
    (is_single && !header.has_columns()).then_some(Reading::OneALine)
}

fn one_row(first_rows: &FirstRows) -> Option<Reading> {
    let [row] = &first_rows.rows[..] else {
        return None;
    };
    let is_list =
        numbers_in(row) == Count::Several && (row.is_marked() || row.begins_with_number());
    (is_list && first_rows.could_be_list()).then_some(Reading::List)
}

/// Reads rows as one list. They must be wide, as rows of two or three primes may well be p and h,
/// unless they are uneven and set off by brackets or, as R prints them, by markers.
fn wrapped_list(first_rows: &FirstRows) -> Option<Reading> {
    let grid = first_rows.grid();
    let is_uneven = !grid.iter().map(Vec::len).all_equal();
    let lines_go_on = is_uneven
        && grid
            .iter()
            .rev()
            .skip(1)
            .all(|row| row.last() == Some(&String::new()));
    let are_primes = grid
        .iter()
        .flatten()
        .all(|cell| cell.is_empty() || reads_as_prime(cell));
    let is_wide = grid[0].iter().filter(|p| !p.is_empty()).count() >= 4
        || is_uneven && first_rows.first().is_marked();
    let has_several = first_rows
        .rows
        .iter()
        .any(|row| numbers_in(row) == Count::Several);
    let is_list = lines_go_on || has_several && are_primes && is_wide;
    let is_ragged = is_uneven && !first_rows.header.has_columns();
    (is_list && (is_ragged || first_rows.could_be_list())).then_some(Reading::List)
}

fn only_column(first_rows: &FirstRows) -> Option<Reading> {
    // A formula such as x^2+23 may be what names p, and so counts. A name such as M31 does not.
    let is_formula =
        |cell: &str| cell.contains(char::is_numeric) && cell.contains(['^', '+', '-', '(', '=']);
    let names_h = |cell: &str| Name::of_column(cell, None) == Name::ClassNumber;
    let has_number = |cell: &String| {
        !cell.starts_with('#') && looks_numeric(cell) || is_formula(cell) || names_h(cell)
    };
    let grid = first_rows.grid();
    let index = grid
        .iter()
        .flat_map(|row| row.iter().positions(has_number))
        .unique()
        .exactly_one()
        .ok()?;
    // Words and a number with spaces between them may as well be a sentence.
    let is_table = first_rows.header.has_columns() || first_rows.separator() != Separator::Space;
    let is_headed_h = first_rows.header.names.get(index) == Some(&Name::ClassNumber);
    (is_table && !is_headed_h).then(|| Reading::Column(Table::new(first_rows, index)))
}
