//! Applies the rules to the front of a file, and reads the rest in the layout that they choose.

use std::rc::Rc;

use itertools::peek_nth;

use super::{
    Found, Piece,
    cells::text,
    front::{Front, Header},
    layout::{Layout, remark},
    lexer::{Kind, Separator},
    names::Name,
    record::Record,
    records::records,
    rules::{PROMPT_RULES, RULES, Reading, doubt},
};
use crate::notation::{
    Count, Expected, count, is_in_groups, quoted, reads_as_number, reads_as_prime, text::Line,
};

/// A doubt about the layout waits for so many more records, and one about a number for as many numbers.
const LOOK_AHEAD: usize = 100;

/// A record with so many bytes is enough to decide from, and many such would fill the memory.
const LONG_RECORD: usize = 100_000;

type Emit<'a> = &'a mut dyn FnMut(Found);

/// Gives each piece of `lines` to `emit`. It fails if the whole file is refused.
pub(super) fn read(
    lines: impl Iterator<Item = Line>,
    column: Option<&str>,
    emit: Emit,
) -> Result<(), String> {
    let (mut records, mut front) =
        (records(lines, column).map(Rc::new), Front { column, ..Front::default() });
    for record in records.by_ref() {
        let is_long = text(&record.tokens).len() > LONG_RECORD;
        remark_on(&front.push(record), emit);
        if !front.rows.is_empty() && (is_long || front.held.len() > LOOK_AHEAD || is_settled(&front)) {
            break;
        }
    }
    if front.rows.is_empty() {
        remark_on(&front.start_again(Header::default()), emit);
        return Ok(());
    }
    let chosen = RULES.iter().find_map(|rule| Some((rule.condition, (rule.apply)(&front)?)));
    let (condition, reading) = chosen.ok_or_else(|| doubt(&front))?;
    let how = match &reading {
        Reading::Refusal(reason) => return Err(reason.clone()),
        Reading::Column(table) => {
            format!("from column {}", table.index + usize::from(!front.has_outer_bar()))
        }
        Reading::List => "as a list".into(),
        Reading::OneALine => "one a line".into(),
    };
    if !is_plain(&front, &reading) {
        let note = format!("the primes are read {how}, since {}", condition.replace('`', ""));
        emit(Found { line: front.first().line, piece: Piece::Note(note) });
    }
    // A cell of a table is one number, unless its heading is a plural.
    let is_plural = front.header.has_columns() && front.header.names.contains(&Name::Primes);
    let has_groups = matches!(reading, Reading::Column(_)) && !is_plural;
    let mut layout = Layout::new(&front, reading);
    let pieces = front.held.into_iter().chain(records).map_while(|record| layout.read(&record));
    refuse_doubtful(pieces.flatten(), has_groups, emit);
    Ok(())
}

fn remark_on(titles: &[Rc<Record>], emit: Emit) {
    for found in titles.iter().filter_map(|title| remark(title)) {
        emit(found);
    }
}

/// Whether later rows could not change how the file is read.
fn is_settled(front: &Front) -> bool {
    let (first, last) = (front.first(), &front.rows[front.rows.len() - 1]);
    let is_sentence = front.separator() == Separator::Space && !first.begins_with_number();
    match RULES[..PROMPT_RULES].iter().find_map(|rule| (rule.apply)(front)) {
        _ if first.has_foreign_label() || is_sentence && !front.header.has_columns() => false,
        Some(Reading::Column(table)) => table.read(last).is_ok_and(|p| reads_as_prime(&p)),
        reading => matches!(reading, Some(Reading::List | Reading::OneALine)),
    }
}

/// Whether the file needs no note: it has a column headed p, or numbers with no marker or foreign label.
fn is_plain(front: &Front, reading: &Reading) -> bool {
    if let Reading::Column(table) = reading {
        return Name::column_of_p(&front.header.names, front.column) == Some(table.index);
    }
    !front.first().has_foreign_label() && !front.first().has(Kind::Marker)
}

/// Passes `pieces` on. A text such as `7,919` is one number only if others show that digits are grouped.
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
                found.piece = Piece::Bad(format!("'{}' could be one number or two; {remedy}", quoted(text)));
            }
        }
        emit(found);
    }
}
