//! The parser for primes that follow one another: one a line, or in lists with or without brackets.

use super::{
    brackets::{begins_list, closer, items},
    marks::{ENDINGS, Label, content, is_row_number, looks_numeric, unended, unlabelled},
    source::{Emit, Piece, Source},
};
use crate::notation::{csv::bare, digit_groups, echo, read_integer, reads_as_prime, text::Line};

/// How many lines ahead are searched for a sign that the file groups its digits.
const EVIDENCE_LINES: usize = 200;

/// How the primes stand outside brackets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    /// Each line could as well be a row of a table, so a number with groups must leave no doubt.
    PerhapsOneALine,
    OneALine,
    Separated(char),
}

pub(super) fn read(source: &mut Source, style: Style, emit: Emit) {
    let mut parser = Parser {
        source,
        emit,
        style,
        line: 0,
        list: None,
        has_spaced_commas: false,
        groups_digits: None,
        is_continued: false,
    };
    while let Some(line) = parser.next_line() {
        parser.read_line(&line);
    }
    if parser.list.is_some() {
        (parser.emit)(
            parser.line,
            Piece::Fault("the list is never closed, so it may be cut short; add the ]".into()),
        );
    }
}

/// Whether `text` is a prime with grouped digits that cannot be several primes.
fn shows_grouping(text: &str) -> bool {
    digit_groups(text).is_some_and(|groups| !are_all_prime(&groups)) && reads_as_prime(text)
}

fn are_all_prime(groups: &[&str]) -> bool {
    groups.iter().all(|group| !group.starts_with('0') && reads_as_prime(group))
}

/// Whether a number with grouped digits also makes sense as a row of a table.
pub(super) fn could_be_row(text: &str) -> bool {
    digit_groups(text).filter(|groups| !groups.iter().any(|group| group.starts_with('0'))).is_some_and(
        |groups| {
            are_all_prime(&groups)
                || groups.iter().any(|group| reads_as_prime(group))
                    && (groups.len() == 2 || !reads_as_prime(text))
        },
    )
}

/// A list whose closing bracket has not come yet.
struct OpenList {
    depth: usize,
    /// False if its label says that it holds something else.
    is_wanted: bool,
    has_commas: bool,
}

struct Parser<'a, 'b> {
    source: &'a mut Source,
    emit: Emit<'b>,
    style: Style,
    line: usize,
    list: Option<OpenList>,
    /// If items have ", " between them, a comma without the space groups digits.
    has_spaced_commas: bool,
    /// Whether the file is known to group digits; `None` until that matters.
    groups_digits: Option<bool>,
    /// Whether the line before ended with a separator.
    is_continued: bool,
}

impl Parser<'_, '_> {
    /// The next line that is not blank, without its comment. Magma and Mathematica break a long
    /// line with a backslash, even in the middle of a number.
    fn next_line(&mut self) -> Option<Line> {
        let mut joined = String::new();
        loop {
            let Some(line) = self.source.next_line() else {
                return (!joined.is_empty()).then(|| Line {
                    number: self.line,
                    text: joined + "\\",
                    goes_on: false,
                });
            };
            let text = content(&line.text);
            // Only a table numbers its rows, so here #1 begins a comment.
            let numbered = text.match_indices('#').find(|&(at, _)| is_row_number(&text[at..]));
            let text = numbered.map_or(text, |(at, _)| text[..at].trim_end());
            if text.len() < line.text.trim().len() {
                self.source.skip_rest(&line);
            }
            self.line = line.number;
            match text.strip_suffix('\\') {
                // What is whole by now is read, so that a long list is never held.
                Some(front) if joined.len() < 1000 => joined += front,
                Some(front) => {
                    let text = joined + front;
                    let (whole, rest) = text.split_at(text.rfind([',', ' ']).map_or(text.len(), |at| at + 1));
                    self.read_line(&Line {
                        number: line.number,
                        text: whole.trim_end().into(),
                        goes_on: true,
                    });
                    joined = rest.to_owned();
                }
                None if text.is_empty() => {}
                None => return Some(Line { text: joined + text, ..line }),
            }
        }
    }

    fn say(&mut self, piece: Piece) {
        if self.list.as_ref().is_none_or(|list| list.is_wanted) {
            (self.emit)(self.line, piece);
        }
    }

    fn read_line(&mut self, line: &Line) {
        let mut rest = line.text.as_str();
        self.has_spaced_commas |= rest.contains(", ");
        while !rest.is_empty() {
            if let Some(list) = &mut self.list {
                let end = closer(rest, &mut list.depth);
                list.has_commas |= rest.contains(',');
                self.read_inside(&rest[..end.unwrap_or(rest.len())], end.is_some() || line.goes_on);
                let Some(end) = end else { return };
                (self.list, rest) = (None, rest[end + 1..].trim_start_matches(ENDINGS));
                continue;
            }
            let (label, body) = unlabelled(rest);
            if label == Some(Label::OfOthers) {
                self.say(Piece::Fault(format!(
                    "'{}' is labelled as something other than primes",
                    echo(rest)
                )));
            }
            if !begins_list(body) {
                return self.read_outside(label, body, rest, line);
            }
            self.list =
                Some(OpenList { depth: 1, is_wanted: label != Some(Label::OfOthers), has_commas: false });
            rest = &body[1..];
        }
    }

    /// `text` is what a line holds of a list in brackets.
    fn read_inside(&mut self, text: &str, is_whole: bool) {
        let mut found = self.items(text, &[',', ';']);
        if let Some(last) = found.pop_if(|last| !is_whole && !last.is_empty()) {
            found.into_iter().for_each(|item| self.read_item(item));
            let has_commas = self.list.as_ref().is_some_and(|list| list.has_commas);
            let next = (0..)
                .map_while(|i| self.source.peek(i).map(|line| content(&line.text).to_owned()))
                .find(|text| !text.is_empty());
            // With no next line, the complaint that the list is never closed stands for its last number.
            let Some(next) = next else { return };
            // A terminal wraps a list wherever the line is full.
            let joined =
                format!("{last}{}", next.split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default());
            if has_commas && joined != last && reads_as_prime(&joined) {
                return self.say(Piece::Fault(format!(
                    "'{}' has no comma after it, so it could be the front of {joined}",
                    echo(last)
                )));
            }
            return self.read_item(last);
        }
        found.pop_if(|last| is_whole && unended(last).is_empty());
        found.into_iter().for_each(|item| self.read_item(item));
    }

    /// `text` is a line outside brackets, and `body` the same without its label.
    fn read_outside(&mut self, label: Option<Label>, body: &str, text: &str, line: &Line) {
        let was_continued =
            std::mem::replace(&mut self.is_continued, body.ends_with([',', ';']) || line.goes_on);
        let body = unended(body);
        let found = match self.style {
            // A line that is all one number with groups is not taken apart, unless it is the middle of a list.
            Style::Separated(separator)
                if was_continued || self.is_continued || read_integer(body).is_err() =>
            {
                Some(self.items(body, &[if separator == ' ' { ',' } else { separator }]))
            }
            _ => None,
        };
        let is_list = self.is_continued
            || found.as_ref().is_some_and(|found| found.len() > 1 || found[0].contains(' '));
        match (label, found) {
            (Some(Label::OfOthers), _) => {}
            (Some(_), _) if body.is_empty() => {
                self.say(Piece::Note(format!("'{}' is taken as a heading", echo(text))))
            }
            (Some(Label::Unknown), _) if !is_list => {
                self.say(Piece::Fault(format!(
                    "'{}' may not be meant as p; label it 'p =', or not at all",
                    echo(text)
                )));
            }
            (_, Some(found)) => found.into_iter().for_each(|item| self.read_item(item)),
            (_, None) if line.goes_on => {
                self.source.skip_rest(line);
                self.say(Piece::Fault(format!("'{}' is over 1 MiB long", echo(text))));
            }
            (_, None) => self.read_number(if body.is_empty() { text } else { body }),
        }
    }

    fn items<'t>(&self, text: &'t str, separators: &[char]) -> Vec<&'t str> {
        let is_group =
            |after: &str| after.len() - after.trim_start_matches(|c: char| c.is_ascii_digit()).len() == 3;
        items(text, |c, after| {
            separators.contains(&c) && !(c == ',' && self.has_spaced_commas && is_group(after))
        })
    }

    /// One item of a list, which may be several that only spaces or tight commas keep apart.
    fn read_item(&mut self, item: &str) {
        let parts: Vec<&str> = item.split([' ', '\t', ',']).filter(|part| !part.is_empty()).collect();
        let has_zero_group =
            |part: &&str| part.len() == 3 && part.starts_with('0') && part.parse::<u16>().is_ok();
        let is_one = parts.len() == 1
            || item.starts_with('"')
            || reads_as_prime(item)
            || !parts.iter().all(|part| looks_numeric(part));
        match parts[..] {
            [] => {}
            [part] if has_zero_group(&part) => {
                self.say(Piece::Fault(format!(
                    "'{part}' looks like a group of digits; in a list, write numbers without commas"
                )));
            }
            _ if is_one || parts.iter().any(has_zero_group) => self.read_number(item),
            _ => parts.into_iter().for_each(|part| self.read_number(part)),
        }
    }

    /// Passes `text` on as one number, unless its digit groups could be numbers of their own.
    fn read_number(&mut self, text: &str) {
        let groups = digit_groups(text).unwrap_or_default();
        let is_doubtful = if self.style == Style::PerhapsOneALine {
            could_be_row(text)
        } else {
            groups.len() > 1 && are_all_prime(&groups)
        };
        if !is_doubtful && groups.len() > 1 && self.groups_digits != Some(true) && shows_grouping(text) {
            self.groups_digits = Some(true);
        }
        if is_doubtful && !(reads_as_prime(text) && self.groups_digits()) {
            let count = if groups.len() == 2 { "two" } else { "several" };
            let advice = format!(
                "write {} for one, [{}] for a list, or give --column for a table",
                groups.concat(),
                groups.join(", ")
            );
            return self.say(Piece::Fault(format!("'{text}' could be one number or {count}; {advice}")));
        }
        self.say(Piece::Value(bare(text).to_owned()));
    }

    fn groups_digits(&mut self) -> bool {
        let is_evidence = |line: &Line| {
            shows_grouping(unended(content(&line.text))) && !could_be_row(unended(content(&line.text)))
        };
        *self.groups_digits.get_or_insert_with(|| {
            (0..EVIDENCE_LINES).map_while(|i| self.source.peek(i).map(is_evidence)).any(|found| found)
        })
    }
}
