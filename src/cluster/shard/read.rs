//! Finding shard results in a text, as classwatch wrote them or as a spreadsheet or `jq` saved them
//! again.

use std::collections::HashMap;

use serde_json::{Deserializer, Value};

use super::ShardResult;
use crate::files::csv;

type Fields = HashMap<String, String>;

/// A result, or something that should have been one.
pub(crate) struct Found {
    /// The number of its first line, counted from 1.
    pub line: usize,
    /// The result, or what is wrong with it.
    pub result: Result<ShardResult, String>,
}

/// The fields of one result, before they are checked.
struct Unchecked {
    line: usize,
    fields: Result<Fields, String>,
}

impl Unchecked {
    /// Whether it is a row without a checksum. Above a header, such a row is a title.
    fn could_be_title(&self) -> bool {
        self.fields
            .as_ref()
            .is_ok_and(|fields| fields.get("checksum").is_none_or(String::is_empty))
    }
}

/// Every result in `text`. JSON, CSV and the text format may be mixed.
pub(crate) fn results_in(text: &str) -> Vec<Found> {
    let mut found = Vec::new();
    let mut names = ShardResult::FIELD_NAMES.map(String::from).to_vec();
    let mut rest = text;
    let mut number = 1;
    while let Some(line) = rest.split_inclusive('\n').next() {
        // Brackets and commas around objects are an array's, and mean nothing more.
        let content = line.trim_start_matches(|c: char| c.is_whitespace() || "[],".contains(c));
        let mut length = line.len();
        if content.starts_with('{') {
            let start = line.len() - content.len();
            let mut objects =
                Deserializer::from_str(&rest[start..]).into_iter::<HashMap<String, Value>>();
            let fields = if let Some(Ok(object)) = objects.next() {
                length = start + objects.byte_offset();
                Ok(from_json(object))
            } else {
                Err("it is damaged: it is not a whole JSON object".into())
            };
            found.push(Unchecked {
                line: number,
                fields,
            });
        } else if content.contains("checksum=") || content.starts_with("p=") {
            found.push(Unchecked {
                line: number,
                fields: Ok(from_pairs(content)),
            });
        } else {
            let row = cells(line, names.len());
            if row.iter().any(|cell| cell.eq_ignore_ascii_case("checksum")) {
                names = row.iter().map(|name| name.to_lowercase()).collect();
                found.retain(|earlier| !earlier.could_be_title());
            } else if !content.is_empty() && row.iter().any(|cell| !cell.is_empty()) {
                found.push(Unchecked {
                    line: number,
                    fields: Ok(names.iter().cloned().zip(row).collect()),
                });
            }
        }
        number += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    let check = |Unchecked { line, fields }| Found {
        line,
        result: fields.and_then(|fields| ShardResult::from_fields(&fields)),
    };
    found.into_iter().map(check).collect()
}

/// The cells of `line`, split at whichever delimiter gives the number nearest to `expected`.
fn cells(line: &str, expected: usize) -> Vec<String> {
    let line = line.trim_end_matches(['\r', '\n']);
    let rows = ['\t', ';', ','].map(|delimiter| csv::cells(line, delimiter).unwrap_or_default());
    rows.into_iter()
        .min_by_key(|row| row.len().abs_diff(expected))
        .unwrap_or_default()
}

/// The fields of a line such as `p=607 from=3`.
fn from_pairs(line: &str) -> Fields {
    let pairs = line
        .split_whitespace()
        .filter_map(|pair| pair.split_once('='));
    pairs
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .collect()
}

fn from_json(object: HashMap<String, Value>) -> Fields {
    object
        .into_iter()
        .map(|(name, value)| {
            (
                name,
                value
                    .as_str()
                    .map_or_else(|| value.to_string(), str::to_owned),
            )
        })
        .collect()
}
