//! `classwatch watch`, which follows other runs through their files.

use std::time::Instant;

use super::screens;
use crate::{
    cli::{
        args::WatchArgs,
        failure::Failure,
        messages::say,
        output::{Format, Output},
    },
    cluster::watch::Watcher,
    ui::{Charset, Settings, View},
};

pub(super) fn run(args: WatchArgs, charset: Charset) -> Result<(), Failure> {
    if screens::has_screen() && args.format.is_none() {
        return screens::open(
            Settings {
                watched: args.paths,
                ..Settings::new(View::Watch)
            },
            args.style.theme(charset),
            None,
            None,
        );
    }
    let snapshot = Watcher::new(args.paths).snapshot(Instant::now());
    for problem in &snapshot.problems {
        say(problem);
    }
    let count = snapshot.count.ok_or(Failure::BadInput(
        "there is no checkpoint or shard result to read".into(),
    ))?;
    if let Some(Err(failure)) = count.answer {
        return Err(Failure::Error(failure));
    }
    let mut output = Output::new(args.format.unwrap_or(Format::Text));
    output.write(&count)?;
    output.flush()
}
