//! The output formats: how a record becomes a line of text, JSON or CSV.

use std::borrow::Borrow;

use clap::ValueEnum;
use serde::Serializer as _;
use serde_json::Value;

/// Why writing a line cannot fail.
const IN_MEMORY: &str = "memory takes any write";

/// Room for nearly any row of CSV. A longer one is written all the same.
const ROW_BYTES: usize = 512;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(in crate::cli) enum Format {
    Text,
    /// One object a line
    Json,
    /// With a header row
    Csv,
}

/// One result, which takes one line in any format.
pub(in crate::cli) trait Record: Sized + 'static {
    /// The JSON fields and the CSV columns, in order.
    const FIELDS: &[Field<Self>];
    /// Whether JSON has a null where there is no value, or leaves the field out.
    const KEEPS_NULLS: bool = false;

    /// The line for people to read.
    fn text(&self) -> String;
}

/// A field of the records of type `R`.
pub(in crate::cli) struct Field<R> {
    pub name: &'static str,
    /// A null is an empty cell in CSV.
    pub value: fn(&R) -> Value,
}

pub(super) const fn field<R>(name: &'static str, value: fn(&R) -> Value) -> Field<R> {
    Field { name, value }
}

impl Format {
    /// Adds to `lines` whatever comes before the first record of type `R`.
    pub fn append_header<R: Record>(self, lines: &mut Vec<u8>) {
        match self {
            Self::Text | Self::Json => {}
            Self::Csv => {
                let mut writer = csv::Writer::from_writer(lines);
                writer
                    .write_record(R::FIELDS.iter().map(|field| field.name))
                    .expect(IN_MEMORY);
                writer.flush().expect(IN_MEMORY);
            }
        }
    }

    /// Adds a line to `lines` for each of `records`.
    pub fn append<R: Record>(
        self,
        records: impl IntoIterator<Item = impl Borrow<R>>,
        lines: &mut Vec<u8>,
    ) {
        match self {
            Self::Text => {
                for record in records {
                    lines.extend_from_slice(record.borrow().text().as_bytes());
                    lines.push(b'\n');
                }
            }
            Self::Json => {
                for record in records {
                    append_json(record.borrow(), lines);
                }
            }
            Self::Csv => append_csv(records, lines),
        }
    }
}

fn append_json<R: Record>(record: &R, lines: &mut Vec<u8>) {
    let fields = R::FIELDS
        .iter()
        .map(|field| (field.name, (field.value)(record)));
    let kept = fields.filter(|(_, value)| R::KEEPS_NULLS || !value.is_null());
    serde_json::Serializer::new(&mut *lines)
        .collect_map(kept)
        .expect(IN_MEMORY);
    lines.push(b'\n');
}

fn append_csv<R: Record>(records: impl IntoIterator<Item = impl Borrow<R>>, lines: &mut Vec<u8>) {
    // Most callers give one record at a time, for which the usual buffer costs more than the row.
    let mut writer = csv::WriterBuilder::new()
        .buffer_capacity(ROW_BYTES)
        .from_writer(lines);
    // A list may have millions of records, so the same buffers serve every row and cell.
    let mut row = csv::ByteRecord::with_capacity(ROW_BYTES, R::FIELDS.len());
    let mut cell = Vec::with_capacity(ROW_BYTES);
    for record in records {
        row.clear();
        for field in R::FIELDS {
            cell.clear();
            append_plain(&(field.value)(record.borrow()), b' ', &mut cell);
            row.push_field(&cell);
        }
        writer.write_byte_record(&row).expect(IN_MEMORY);
    }
    writer.flush().expect(IN_MEMORY);
}

/// A value without JSON's punctuation: a list is spaced, and the parts of one of its items are
/// joined by colons.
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
        Value::Bool(_) | Value::Number(_) => serde_json::to_writer(bytes, value).expect(IN_MEMORY),
    }
}

fn append_joined<'a>(
    items: impl IntoIterator<Item = &'a Value>,
    separator: u8,
    bytes: &mut Vec<u8>,
) {
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            bytes.push(separator);
        }
        append_plain(item, b':', bytes);
    }
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    struct Remark(&'static str);

    impl Record for Remark {
        const FIELDS: &[Field<Self>] = &[
            field("said", |remark| json!(remark.0)),
            field("nothing", |_| Value::Null),
            field("pairs", |_| json!([[1, -2], [3, 4]])),
        ];

        fn text(&self) -> String {
            self.0.into()
        }
    }

    fn written(format: Format, remark: &'static str) -> String {
        let mut lines = Vec::new();
        format.append_header::<Remark>(&mut lines);
        format.append::<Remark>([Remark(remark)], &mut lines);
        String::from_utf8(lines).unwrap()
    }

    /// The expected cells follow RFC 4180.
    #[test]
    fn csv_quotes_commas_quotes_and_line_breaks() {
        for (remark, cell) in [
            ("a", "a"),
            ("a,b", "\"a,b\""),
            ("a \"b\"", "\"a \"\"b\"\"\""),
            ("a\nb", "\"a\nb\""),
        ] {
            assert_eq!(
                written(Format::Csv, remark),
                format!("said,nothing,pairs\n{cell},,1:-2 3:4\n")
            );
        }
    }

    #[test]
    fn a_row_of_csv_may_be_longer_than_the_buffers() {
        let remark = "\"".repeat(2 * ROW_BYTES).leak();
        let expected = format!("said,nothing,pairs\n\"{remark}{remark}\",,1:-2 3:4\n");
        assert_eq!(written(Format::Csv, remark), expected);
    }

    #[test]
    fn json_escapes_its_text_and_leaves_out_nulls() {
        assert_eq!(
            written(Format::Json, "a \"b\"\n"),
            "{\"said\":\"a \\\"b\\\"\\n\",\"pairs\":[[1,-2],[3,4]]}\n"
        );
    }
}
