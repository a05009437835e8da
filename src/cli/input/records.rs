//! The second stage: lines, tuples, the rows of a matrix and JSON objects all become records.

use std::{collections::VecDeque, iter, mem};

use itertools::{Itertools, peek_nth};

use super::{
    cells::{outside_brackets, text, trimmed},
    fields::{narrowed, primes_of_object},
    lexer,
    names::Name,
    record::{Form, Record},
    token::{Kind, Separator, Token},
};
use crate::{files::lines::Line, notation::reads_as_prime, quote::quoted};

/// The most tokens and bytes of a row in brackets or of a JSON object, which are held whole.
const MOST_TOKENS: usize = 1_000_000;
const MOST_BYTES: usize = 10 << 20;
const TOO_LARGE: &str = "the rest is not read, as this row or object is too large: it has over \
    10 MiB or a million signs; write a plain list";
const TOO_LONG: &str = "the rest is not read, as a quotation or a comment goes on for over 1 MiB";
const NEVER_CLOSED: &str = "a bracket is never closed";

pub(super) fn records(
    lines: impl Iterator<Item = Line>,
    wanted: Option<&str>,
) -> impl Iterator<Item = Record> {
    let mut lines = peek_nth(lines.flat_map(lexer::rows));
    let mut is_inside_line = false;
    let mut builder = Builder {
        wanted,
        ..Builder::default()
    };
    iter::from_fn(move || {
        while builder.ready.is_empty() && !builder.has_ended {
            if let Some(token) = builder.unread.pop_front() {
                builder.read_in_brackets(token);
                builder.end_line_if_read();
                continue;
            }
            if builder.pending.len() >= MOST_TOKENS || builder.pending_bytes > MOST_BYTES {
                return Some(builder.end(TOO_LARGE));
            }
            let Some(line) = lines.next() else {
                return (builder.depth > 0).then(|| builder.end(NEVER_CLOSED));
            };
            let is_part = mem::replace(&mut is_inside_line, line.is_continued) || line.is_continued;
            let form = if is_part { Form::LinePart } else { Form::Line };
            builder.line = line.number;
            match lexer::lex(line.text, builder.depth, &mut lines) {
                Ok(_) if builder.commented_line == line.number && is_part => {}
                Ok(tokens) => builder.read_line(tokens, form),
                // The later parts of the line would be read as if they stood outside the quotes.
                Err(_) if is_inside_line => return Some(builder.end(TOO_LONG)),
                Err(reason) => builder.push(builder.fault(reason.into())),
            }
        }
        builder.ready.pop_front()
    })
}

#[derive(Default)]
struct Builder<'a> {
    wanted: Option<&'a str>,
    ready: VecDeque<Record>,
    /// The rest of a line in brackets, which may hold more records than would fit in memory.
    unread: VecDeque<Token>,
    line: usize,
    /// The last line with a comment, which takes in any further parts of that line.
    commented_line: usize,
    follows_blank: bool,
    has_markers: bool,
    has_ended: bool,
    /// How many brackets are open, and how many of them enclose a whole record.
    depth: usize,
    record_depth: usize,
    /// The label and the form of the records in these brackets, and what is read of the next one.
    label: Option<Name>,
    form: Form,
    pending: Vec<Token>,
    pending_bytes: usize,
}

impl Builder<'_> {
    fn push(&mut self, record: Record) {
        let follows_blank = mem::take(&mut self.follows_blank);
        self.ready.push_back(Record {
            line: self.line,
            follows_blank,
            ..record
        });
    }

    fn fault(&self, reason: String) -> Record {
        Record {
            line: self.line,
            form: Form::Fault(reason),
            ..Record::default()
        }
    }

    /// A fault after which nothing more is read.
    fn end(&mut self, reason: &str) -> Record {
        self.has_ended = true;
        self.fault(reason.into())
    }

    fn read_line(&mut self, mut tokens: Vec<Token>, form: Form) {
        // A first marker such as `23.` is more likely a prime than the number of a row.
        if let Some(marker) = tokens.first_mut()
            && marker.kind == Kind::Marker
        {
            let number = marker.text.trim_matches(|c: char| !c.is_numeric());
            self.has_markers |= !reads_as_prime(number);
            if !self.has_markers {
                marker.kind = Kind::Word;
            }
        }
        let mut record = Record::new(tokens, form);
        if record.has(Kind::Comment) {
            self.commented_line = self.line;
        }
        if self.depth == 0 && record.has(Kind::Label) {
            record = narrowed(record, self.wanted);
        }
        let body = trimmed(record.body());
        let is_open = |token: &Token| token.kind == Kind::Open && token.text != "<";
        let is_word = |(_, token): (usize, &Token)| matches!(token.kind, Kind::Word | Kind::Label);
        let opens_list = body.first().is_some_and(is_open) && !outside_brackets(body).any(is_word);
        if self.depth > 0 {
            record.body.start = 0;
        } else if opens_list {
            self.label = record.label;
        } else if record.tokens.is_empty() {
            self.follows_blank = true;
        } else {
            return self.push(with_open_brackets_as_text(record));
        }
        record.tokens.truncate(record.body.end);
        record.tokens.drain(..record.body.start);
        self.unread = record.tokens.into();
        self.end_line_if_read();
    }

    fn end_line_if_read(&mut self) {
        if !self.unread.is_empty() {
            return;
        }
        self.unread.shrink_to_fit();
        // A flat list is given out line by line. What follows its last comma may be the beginning
        // of a number.
        let is_flat = self.depth == 1 && self.form != Form::Nested && !is_object(&self.pending);
        if is_flat && !self.pending.is_empty() {
            let mut end = self.pending.len();
            for (at, token) in outside_brackets(&self.pending) {
                if token.separator().is_some() && token.text.contains(',') {
                    end = at + 1;
                }
            }
            let waiting = self.pending.split_off(end);
            self.form = Form::ListPart;
            self.end_record();
            self.pending = waiting;
        }
        self.read_in_brackets(Token::new(Kind::Separator(Separator::Space), " "));
    }

    fn read_in_brackets(&mut self, token: Token) {
        self.pending_bytes += token.text.len();
        let is_in_row = self.depth > 1 || self.depth == 1 && self.form == Form::Brackets;
        match token.kind {
            Kind::Marker => {}
            Kind::Separator(kind)
                if self.pending.is_empty() && (kind == Separator::Space || !is_in_row) => {}
            Kind::Open if self.pending.is_empty() && self.depth < 2 => {
                self.depth += 1;
                self.record_depth = self.depth;
                self.form = if self.depth == 1 {
                    Form::Brackets
                } else {
                    Form::Nested
                };
            }
            Kind::Close if self.depth <= self.record_depth => {
                self.depth = self.depth.saturating_sub(1);
                self.end_record();
            }
            Kind::Separator(Separator::Semicolon)
                if self.depth == 1 && self.form != Form::ListPart =>
            {
                self.form = Form::Nested;
                self.end_record();
            }
            _ if self.depth == 0 => {
                self.push(self.fault(format!("'{}' follows the list", quoted(&token.text))));
            }
            Kind::Label => self.pending.push(Token::new(Kind::Word, &token.text)),
            kind => {
                self.depth += usize::from(kind == Kind::Open);
                self.depth -= usize::from(kind == Kind::Close);
                self.pending.push(token);
            }
        }
    }

    fn end_record(&mut self) {
        let tokens = mem::take(&mut self.pending);
        self.pending_bytes = 0;
        if is_object(&tokens) {
            let object = format!("{{{}}}", text(&tokens));
            drop(tokens);
            let primes = primes_of_object(&object, self.wanted);
            self.push(primes.unwrap_or_else(|reason| self.fault(reason)));
        } else if !trimmed(&tokens).is_empty() {
            self.push(Record::new(tokens, self.form.clone()).labelled(self.label.clone()));
        }
    }
}

/// `record`, with its opening brackets as words if any is left open. A bracket in free text must
/// not hide the cells after it.
fn with_open_brackets_as_text(mut record: Record) -> Record {
    let last_outside = outside_brackets(record.body()).last();
    if last_outside.map_or(0, |(at, _)| at + 1) == record.body.len() {
        return record;
    }
    for token in &mut record.tokens {
        if token.kind == Kind::Open {
            token.kind = Kind::Word;
        }
    }
    record.divided()
}

/// Whether the tokens inside a pair of brackets begin with a key of JSON.
fn is_object(tokens: &[Token]) -> bool {
    let mut words = tokens.iter().filter(|token| token.separator().is_none());
    words
        .next_tuple()
        .is_some_and(|(key, sign)| key.text.starts_with('"') && sign.text == ":")
}
