//! The reader of a file. It applies the rules to the first rows, and reads the rest in the layout
//! that they choose.

use std::{mem, rc::Rc};

use itertools::{Itertools, peek_nth};

use super::{
    Found, Piece,
    cells::text,
    first_rows::FirstRows,
    layout::Layout,
    names::Name,
    record::Form,
    records::records,
    rules::{FIRST_ROW_RULES, RULES, Ruling, why_no_rule_applies},
    token::{Kind, Separator},
};
use crate::{
    files::lines::Line,
    notation::{Count, Expected, count, is_in_groups, reads_as_number, reads_as_prime},
    quote::quoted,
};

/// How far the reader looks ahead to settle a doubt: this many records for the layout, and this
/// many numbers for one number.
const LOOK_AHEAD: usize = 100;

/// First rows with this many bytes are enough to decide from, and more would fill the memory.
const MOST_BYTES_HELD: usize = 100_000;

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
    let mut remarks = Vec::new();
    for record in records.by_ref() {
        for title in first_rows.push(record) {
            let name = Name::of_column(&text(&title.tokens), None);
            first_rows.has_title_of_discriminants |= name == Name::Discriminant;
            remarks.extend(title.remark().map(|remark| title.found(remark)));
        }
        if remarks.len() > LOOK_AHEAD {
            emit_in_order(&mut remarks, emit);
        }
        let is_full = first_rows.bytes > MOST_BYTES_HELD || first_rows.held.len() > LOOK_AHEAD;
        if !first_rows.rows.is_empty() && (is_full || is_settled(&first_rows)) {
            break;
        }
    }
    if first_rows.rows.is_empty() {
        let title = &first_rows.header.record;
        remarks.extend(title.remark().map(|remark| title.found(remark)));
        emit_in_order(&mut remarks, emit);
        return Ok(());
    }
    emit_in_order(&mut remarks, emit);
    let chosen = RULES
        .iter()
        .find_map(|rule| Some((rule.condition, (rule.apply)(&first_rows)?)));
    let (condition, ruling) = chosen.ok_or_else(|| why_no_rule_applies(&first_rows))?;
    let how = match &ruling {
        Ruling::Refusal(reason) => return Err(reason.clone()),
        Ruling::Column(table) => {
            let number = table.index + usize::from(!first_rows.has_outer_bar());
            format!("from column {number}")
        }
        Ruling::List => "as a list".into(),
        Ruling::OneALine => "one a line".into(),
    };
    if !is_plain(&first_rows, &ruling) {
        let condition = condition.replace('`', "");
        let note = format!("the primes are read {how}, since {condition}");
        emit(first_rows.rows[0].found(Piece::Note(note)));
    }
    // A cell of a table is one number, unless its heading is a plural.
    let is_plural =
        first_rows.header.has_columns() && first_rows.header.names.contains(&Name::Primes);
    let has_groups = matches!(ruling, Ruling::Column(_)) && !is_plural;
    let records = mem::take(&mut first_rows.held).into_iter().chain(records);
    let mut layout = Layout::new(first_rows, ruling);
    let pieces = records.map_while(|record| layout.read(record));
    refuse_doubtful(pieces.flatten(), has_groups, emit);
    Ok(())
}

/// A header may turn out to be a title only after later titles have come.
fn emit_in_order(remarks: &mut Vec<Found>, emit: Emit) {
    for remark in remarks.drain(..).sorted_by_key(|remark| remark.line) {
        emit(remark);
    }
}

/// Whether later rows could not change how the file is read.
fn is_settled(first_rows: &FirstRows) -> bool {
    let first = first_rows.first();
    let last = &first_rows.rows[first_rows.rows.len() - 1];
    let is_sentence = first_rows.separator() == Separator::Space && !first.begins_with_number();
    let is_other = first.has_foreign_label() || first.heading() == Name::ClassNumber;
    let mut rules = RULES[..FIRST_ROW_RULES].iter();
    match rules.find_map(|rule| (rule.apply)(first_rows)) {
        _ if is_other || is_sentence && !first_rows.header.has_columns() => false,
        Some(Ruling::Column(table)) => table.read(last).is_ok_and(|p| reads_as_prime(&p)),
        ruling => matches!(ruling, Some(Ruling::List | Ruling::OneALine)),
    }
}

/// Whether the file needs no note: it has a column headed p, or numbers with no marker, foreign
/// label or inner list.
fn is_plain(first_rows: &FirstRows, ruling: &Ruling) -> bool {
    if let Ruling::Column(table) = ruling {
        return Name::column_of_p(&first_rows.header.names, first_rows.column) == Some(table.index);
    }
    let first = first_rows.first();
    !first.has_foreign_label() && !first.has(Kind::Marker) && first.form != Form::Nested
}

/// Passes `pieces` on. A text such as `7,919` is one number only if others show that digits are
/// grouped.
fn refuse_doubtful(pieces: impl Iterator<Item = Found>, mut has_groups: bool, emit: Emit) {
    let is_one = |text: &str| count(text, Expected::One) == Count::One || !reads_as_number(text);
    let shows_groups = |found: &Found| match &found.piece {
        Piece::Good(text) => is_in_groups(text) && is_one(text) && reads_as_prime(text),
        _ => false,
    };
    let mut pieces = peek_nth(pieces.map(|found| (shows_groups(&found), found)));
    while let Some((is_shown, mut found)) = pieces.next() {
        has_groups |= is_shown;
        if let Piece::Good(text) = &found.piece
            && !is_one(text)
        {
            let shows_later = |ahead| matches!(pieces.peek_nth(ahead), Some((true, _)));
            has_groups = has_groups || (0..LOOK_AHEAD).any(shows_later);
            if !has_groups || !is_in_groups(text) {
                let remedy = "write each without groups, and set it apart as the others are";
                let reason = format!("'{}' could be one number or two; {remedy}", quoted(text));
                found.piece = Piece::Bad(reason);
            }
        }
        emit(found);
    }
}
