//! One record as a line of text, JSON or CSV. A list may have millions, so lines are written in place.

use clap::ValueEnum;
use serde::Serializer as _;
use serde_json::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(in crate::cli) enum Format {
    Text,
    /// One object a line
    Json,
    /// With a header row
    Csv,
}

/// One line of JSON or CSV, and its text.
pub(in crate::cli) trait Record {
    /// The names of the JSON fields and the CSV columns.
    const FIELDS: &[&str];
    /// Whether JSON has a null where there is no value, or leaves the field out.
    const KEEPS_NULLS: bool = false;
    /// A value for each field. A null is empty in CSV.
    fn values(&self) -> Vec<Value>;
    fn text(&self) -> String;
}

impl Format {
    /// Adds the line for `record` to `lines`.
    pub fn append<R: Record>(self, record: &R, lines: &mut Vec<u8>) {
        match self {
            Self::Text => lines.extend_from_slice(record.text().as_bytes()),
            Self::Json => append_json(record, lines),
            Self::Csv => append_csv(record, lines),
        }
        lines.push(b'\n');
    }
}

fn append_json<R: Record>(record: &R, lines: &mut Vec<u8>) {
    let values = record.values();
    let fields = R::FIELDS.iter().zip(&values).filter(|(_, value)| R::KEEPS_NULLS || !value.is_null());
    serde_json::Serializer::new(lines)
        .collect_map(fields)
        .expect("the names are strings, and memory takes any write");
}

fn append_csv<R: Record>(record: &R, lines: &mut Vec<u8>) {
    for (column, value) in record.values().iter().enumerate() {
        if column > 0 {
            lines.push(b',');
        }
        let start = lines.len();
        append_plain(value, b' ', lines);
        // Every cell is a number or our own word, so none holds a quote, though some hold a comma.
        if lines[start..].contains(&b',') {
            lines.insert(start, b'"');
            lines.push(b'"');
        }
    }
}

/// A value without JSON's punctuation: a list is spaced, and the parts of one of its items are joined by colons.
pub(super) fn plain(value: &Value) -> String {
    let mut bytes = Vec::new();
    append_plain(value, b' ', &mut bytes);
    String::from_utf8_lossy(&bytes).into_owned()
}

fn append_plain(value: &Value, separator: u8, bytes: &mut Vec<u8>) {
    match value {
        Value::Null => {}
        Value::String(text) => bytes.extend_from_slice(text.as_bytes()),
        Value::Array(items) => append_joined(items, separator, bytes),
        Value::Object(fields) => append_joined(fields.values(), b':', bytes),
        Value::Bool(_) | Value::Number(_) => {
            serde_json::to_writer(bytes, value).expect("memory takes any write")
        }
    }
}

fn append_joined<'a>(items: impl IntoIterator<Item = &'a Value>, separator: u8, bytes: &mut Vec<u8>) {
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            bytes.push(separator);
        }
        append_plain(item, b':', bytes);
    }
}
