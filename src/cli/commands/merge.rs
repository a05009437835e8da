//! `classwatch merge`, which adds up shard results.

use std::{io::IsTerminal, path::PathBuf};

use crate::{
    cli::{
        args::MergeArgs,
        failure::Failure,
        files::{TextFile, read_text},
        messages::say,
        output::Answer,
    },
    cluster::shard::{Found, MergeError, Merger, results_in},
};

pub(super) fn run(mut args: MergeArgs) -> Result<(), Failure> {
    if args.files.is_empty() {
        if std::io::stdin().is_terminal() {
            return Err(Failure::BadInput(
                "name the files of shard results, or pipe the results in".into(),
            ));
        }
        args.files.push(PathBuf::from("-"));
    }
    let mut merger = Merger::default();
    for path in &args.files {
        // The empty file of a killed job is no fault in itself: its shard is named as missing.
        let TextFile { name, text } = read_text(path)?;
        for Found { line, result } in results_in(&text) {
            let place = format!("{name}, line {line}");
            merger.add(
                result.map_err(|reason| Failure::BadInput(format!("{place}: {reason}")))?,
                place,
            );
        }
    }
    let merged = merger.finish();
    if let Err(MergeError::Missing {
        reason,
        submissions,
    }) = &merged
    {
        say(reason);
        for options in submissions {
            say(format!("for sbatch: {options}"));
        }
        return Err(Failure::AlreadyReported);
    }
    let mut output = args.output.open();
    args.output
        .write(&mut output, &Answer::by_algorithm_3(merged?))?;
    output.flush()
}
