//! Tests with files as people and programs save them, each with the primes that it means.

use encoding_rs::{Encoding, UTF_8};
use serde::Deserialize;

use super::read;

#[derive(Deserialize)]
struct Sample {
    text: String,
    /// The encoding that the text is saved in, if that is not UTF-8.
    encoding: Option<String>,
    options: Vec<String>,
    primes: Vec<String>,
    /// Whether a complaint will do, as long as no other prime is answered.
    may_refuse: bool,
}

#[test]
fn every_sample_gives_its_primes_and_no_others() {
    let mut wrong = Vec::new();
    for line in include_str!("../../../../tests/data/reader-cases.jsonl").lines() {
        let Sample {
            text,
            encoding,
            options,
            primes,
            may_refuse,
        } = serde_json::from_str(line).unwrap();
        let encoding = encoding.map_or(UTF_8, |name| Encoding::for_label(name.as_bytes()).unwrap());
        let rows = read(encoding.encode(&text).0, options.get(1).map(String::as_str));
        let answered: Vec<&String> = rows
            .iter()
            .filter(|row| row.parse::<u128>().is_ok())
            .collect();
        let is_refused = answered.len() < rows.len() && answered.iter().all(|p| primes.contains(p));
        if rows != primes && !(may_refuse && is_refused) {
            wrong.push(format!("{text:?} gave {rows:?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}
