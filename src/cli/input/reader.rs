//! The reader of a file. It applies the rules to the first rows, and reads the rest in the layout
//! that they choose.

use std::rc::Rc;

use itertools::{Itertools, peek_nth};

use super::{
    Found, Piece,
    cells::text,
    first_rows::FirstRows,
    header::Header,
    layout::{Layout, Role},
    lexer::{Kind, Separator},
    names::Name,
    record::Record,
    records::records,
    rules::{FIRST_ROW_RULES, RULES, Reading, why_no_rule_applies},
};
use crate::notation::{
    Count, Expected, count, is_in_groups, quoted, reads_as_number, reads_as_prime, text::Line,
};

/// How far the reader looks ahead to settle a doubt: this many records for the layout, and this
/// many numbers for one number.
const LOOK_AHEAD: usize = 100;

/// A record with this many bytes is enough to decide from, and many such would fill the memory.
const LONG_RECORD: usize = 100_000;

type Emit<'a> = &'a mut dyn FnMut(Found);

/// Gives each piece of `lines` to `emit`. It fails if the whole file is refused.
pub(super) fn read(
    lines: impl Iterator<Item = Line>,
    column: Option<&str>,
    emit: Emit,
) -> Result<(), String> {
    let mut records = records(lines, column).map(Rc::new);
    let mut first_rows = FirstRows {
        column,
        ..FirstRows::default()
    };
    for record in records.by_ref() {
        let is_long = text(&record.tokens).len() > LONG_RECORD;
        remark_on(&first_rows.push(record), emit);
        if !first_rows.rows.is_empty()
            && (is_long || first_rows.held.len() > LOOK_AHEAD || is_settled(&first_rows))
        {
            break;
        }
    }
    if first_rows.rows.is_empty() {
        remark_on(&first_rows.start_again(Header::default()), emit);
        return Ok(());
    }
    let chosen = RULES
        .iter()
        .find_map(|rule| Some((rule.condition, (rule.apply)(&first_rows)?)));
    let (condition, reading) = chosen.ok_or_else(|| why_no_rule_applies(&first_rows))?;
    let how = match &reading {
        Reading::Refusal(reason) => return Err(reason.clone()),
        Reading::Column(table) => {
            format!(
                "from column {}",
                table.index + usize::from(!first_rows.has_outer_bar())
            )
        }
        Reading::List => "as a list".into(),
        Reading::OneALine => "one a line".into(),
    };
    if !is_plain(&first_rows, &reading) {
        let note = format!(
            "the primes are read {how}, since {}",
            condition.replace('`', "")
        );
        emit(Found {
            line: first_rows.first().line,
            piece: Piece::Note(note),
        });
    }
    // A cell of a table is one number, unless its heading is a plural.
    let is_plural =
        first_rows.header.has_columns() && first_rows.header.names.contains(&Name::Primes);
    let has_groups = matches!(reading, Reading::Column(_)) && !is_plural;
    let mut layout = Layout::new(&first_rows, reading);
    let pieces = (first_rows.held.into_iter().chain(records))
        .map(|record| (layout.role(&record), record))
        .take_while_inclusive(|(role, _)| *role != Role::OtherNumbers)
        .flat_map(|(role, record)| role.pieces(&record));
    refuse_doubtful(pieces, has_groups, emit);
    Ok(())
}

fn remark_on(titles: &[Rc<Record>], emit: Emit) {
    for found in titles.iter().filter_map(|title| title.remark()) {
        emit(found);
    }
}

/// Whether later rows could not change how the file is read.
fn is_settled(first_rows: &FirstRows) -> bool {
    let first = first_rows.first();
    let last = &first_rows.rows[first_rows.rows.len() - 1];
    let is_sentence = first_rows.separator() == Separator::Space && !first.begins_with_number();
    match RULES[..FIRST_ROW_RULES]
        .iter()
        .find_map(|rule| (rule.apply)(first_rows))
    {
        _ if first.has_foreign_label() || is_sentence && !first_rows.header.has_columns() => false,
        Some(Reading::Column(table)) => table.read(last).is_ok_and(|p| reads_as_prime(&p)),
        reading => matches!(reading, Some(Reading::List | Reading::OneALine)),
    }
}

/// Whether the file needs no note: it has a column headed p, or numbers with no marker or foreign
/// label.
fn is_plain(first_rows: &FirstRows, reading: &Reading) -> bool {
    if let Reading::Column(table) = reading {
        return Name::column_of_p(&first_rows.header.names, first_rows.column) == Some(table.index);
    }
    !first_rows.first().has_foreign_label() && !first_rows.first().has(Kind::Marker)
}

/// Passes `pieces` on. A text such as `7,919` is one number only if others show that digits are
/// grouped.
fn refuse_doubtful(pieces: impl Iterator<Item = Found>, mut has_groups: bool, emit: Emit) {
    let is_one = |text: &str| count(text, Expected::One) == Count::One || !reads_as_number(text);
    let shows_groups = |found: &Found| match &found.piece {
        Piece::Good(text) => is_in_groups(text) && is_one(text) && reads_as_prime(text),
        _ => false,
    };
    let mut pieces = peek_nth(pieces);
    while let Some(mut found) = pieces.next() {
        has_groups = has_groups || shows_groups(&found);
        if let Piece::Good(text) = &found.piece
            && !is_one(text)
        {
            let is_shown = |index| pieces.peek_nth(index).is_some_and(shows_groups);
            has_groups = has_groups || (0..LOOK_AHEAD).any(is_shown);
            if !has_groups || !is_in_groups(text) {
                let remedy = "write one without groups, or a list with ', '";
                found.piece = Piece::Bad(format!(
                    "'{}' could be one number or two; {remedy}",
                    quoted(text)
                ));
            }
        }
        emit(found);
    }
}
