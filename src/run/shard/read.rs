//! Finding shard results in a text, as classwatch wrote them or as a spreadsheet or `jq` saved them again.

use std::collections::HashMap;

use serde_json::{Deserializer, Value};

use super::ShardResult;
use crate::notation::csv;

type Fields = HashMap<String, String>;

/// Each result or what is wrong with it, with the number of its line. The formats may be mixed.
pub(crate) fn results_in(text: &str) -> Vec<(usize, Result<ShardResult, String>)> {
    let mut found = Vec::new();
    let mut names = ShardResult::FIELDS.map(String::from).to_vec();
    let (mut rest, mut number) = (text, 1);
    while let Some(line) = rest.split_inclusive('\n').next() {
        // Brackets and commas around objects are an array's, and mean nothing more.
        let content = line.trim_start_matches(|c: char| c.is_whitespace() || "[],".contains(c));
        let mut length = line.len();
        if content.starts_with('{') {
            let start = line.len() - content.len();
            let mut objects = Deserializer::from_str(&rest[start..]).into_iter::<HashMap<String, Value>>();
            let object =
                objects.next().and_then(Result::ok).inspect(|_| length = start + objects.byte_offset());
            found.push((
                number,
                object.map(from_json).ok_or("it is damaged: it is not a whole JSON object".into()),
            ));
        } else if content.contains("checksum=") || content.starts_with("p=") {
            let pairs = content.split_whitespace().filter_map(|pair| pair.split_once('='));
            found
                .push((number, Ok(pairs.map(|(name, value)| (name.to_owned(), value.to_owned())).collect())));
        } else {
            let cells =
                |delimiter| csv::cells(line.trim_end_matches(['\r', '\n']), delimiter).unwrap_or_default();
            let row = ['\t', ';', ',']
                .map(cells)
                .into_iter()
                .min_by_key(|row| row.len().abs_diff(names.len()))
                .unwrap_or_default();
            if row.iter().any(|cell| cell.eq_ignore_ascii_case("checksum")) {
                names = row.iter().map(|name| name.to_lowercase()).collect();
                // What stands above a header and has no checksum is a title.
                found.retain(|(_, fields): &(_, Result<Fields, _>)| {
                    fields
                        .as_ref()
                        .map_or(true, |fields| fields.get("checksum").is_some_and(|sum| !sum.is_empty()))
                });
            } else if !content.is_empty() && row.iter().any(|cell| !cell.is_empty()) {
                found.push((number, Ok(names.iter().cloned().zip(row).collect())));
            }
        }
        number += rest[..length].matches('\n').count();
        rest = &rest[length..];
    }
    found
        .into_iter()
        .map(|(number, fields)| (number, fields.and_then(|fields| ShardResult::from_fields(&fields))))
        .collect()
}

fn from_json(object: HashMap<String, Value>) -> Fields {
    object
        .into_iter()
        .map(|(name, value)| (name, value.as_str().map_or_else(|| value.to_string(), str::to_owned)))
        .collect()
}
