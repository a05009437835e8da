//! `classwatch merge`.

use std::{collections::HashMap, io::IsTerminal, path::PathBuf};

use crate::{
    cli::{
        args::MergeArgs,
        failure::Failure,
        input::Source,
        output::{Answer, plain},
    },
    run::shard::{Merger, ShardResult},
};

pub(super) fn run(mut args: MergeArgs) -> Result<(), Failure> {
    if args.files.is_empty() {
        if std::io::stdin().is_terminal() {
            return Err(Failure::BadInput("name the files of shard results, or pipe the results in".into()));
        }
        args.files.push(PathBuf::from("-"));
    }
    let mut merger = Merger::default();
    for path in &args.files {
        let source = Source::read(path)?;
        for (number, line) in (1..).zip(source.text.lines().map(str::trim)) {
            // The empty file of a killed job is no fault in itself: its shard is named as missing.
            if !line.is_empty() && line != ShardResult::FIELDS.join(",") {
                let place = source.place(number);
                let result = fields(line).and_then(|fields| ShardResult::from_fields(&fields));
                merger.add(result.map_err(|reason| Failure::BadInput(format!("{place}: {reason}")))?, place);
            }
        }
    }
    let mut output = args.output.open();
    args.output.write(&mut output, &Answer(merger.finish()?, 3))?;
    output.flush()
}

/// The fields of a line in any of the three formats.
fn fields(line: &str) -> Result<HashMap<String, String>, String> {
    if line.starts_with('{') {
        let object: HashMap<String, serde_json::Value> =
            serde_json::from_str(line).map_err(|_| "it is damaged: it is not a whole JSON object")?;
        return Ok(object.into_iter().map(|(name, value)| (name, plain(&value))).collect());
    }
    let owned = |(name, value): (&str, &str)| (name.to_owned(), value.to_owned());
    Ok(if line.contains('=') {
        line.split_whitespace().filter_map(|pair| pair.split_once('=')).map(owned).collect()
    } else {
        ShardResult::FIELDS.into_iter().zip(line.split(',')).map(owned).collect()
    })
}
