//! The dashboard, `classwatch step` and `classwatch talk`.

use std::{io::IsTerminal, path::PathBuf};

use etcetera::BaseStrategy;

use super::compute;
use crate::{
    cli::{
        args::{Algorithm, AnswerArgs, CheckpointArgs, ComputeArgs, ScreenArgs, WatchArgs, single_prime},
        failure::Failure,
        messages::say,
        output::{Answer, Format, Output},
    },
    ui::{self, Ending, Mode, Settings, Theme},
};

fn has_screen() -> bool {
    std::io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

pub(super) fn dashboard_or_compute(watch: WatchArgs, output: AnswerArgs, ascii: bool) -> Result<(), Failure> {
    if has_screen() && output.format.is_none() && !output.quiet {
        return show(Mode::Dashboard, watch.screen, Some(watch.saving), ascii);
    }
    let p = single_prime(&watch.screen.prime)?.ok_or_else(|| {
        Failure::BadInput("give a prime, as in `classwatch 607`; the start screen needs a terminal".into())
    })?;
    compute::run(ComputeArgs {
        primes: vec![p.to_string()],
        input: None,
        column: None,
        algorithm: Algorithm::Three,
        shard: None,
        output,
        threads: watch.screen.threads,
        saving: watch.saving,
    })
}

/// Shows a screen, and leaves its results in the terminal afterwards. Without `saving`, nothing is saved.
pub(super) fn show(
    mode: Mode,
    args: ScreenArgs,
    saving: Option<CheckpointArgs>,
    ascii: bool,
) -> Result<(), Failure> {
    let prime = single_prime(&args.prime)?;
    if !has_screen() {
        return Err(Failure::BadInput(
            "this command needs a terminal; `compute` and `trace` work without one".into(),
        ));
    }
    let saving = saving.filter(|saving| !saving.no_checkpoint);
    let state_folder = saving.as_ref().and_then(|_| state_folder());
    let checkpoint = saving.and_then(|saving| saving.checkpoint);
    if checkpoint.is_some() && prime.is_none() {
        return Err(Failure::BadInput("--checkpoint needs the prime to be given too".into()));
    }
    let has_colour = std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty());
    let theme = Theme { choice: args.theme, has_colour, ascii };
    let settings = Settings { mode, threads: args.threads.get(), duration: args.duration, state_folder };

    let farewell = ui::run(settings, theme, prime, checkpoint.as_deref());
    let mut output = Output::new(Format::Text);
    let printed = farewell.answers.into_iter().try_for_each(|answer| output.write(&Answer(answer, 3)));
    let printed = printed.and_then(|()| output.flush());
    farewell.notes.into_iter().for_each(say);
    match farewell.ending {
        Ending::Quit => printed,
        Ending::Signal(signal) => Err(Failure::Signal(signal)),
        Ending::Refused(error) => Err(error.into()),
        Ending::Failed(reason) => Err(Failure::Error(reason)),
    }
}

fn state_folder() -> Option<PathBuf> {
    Some(etcetera::choose_base_strategy().ok()?.state_dir()?.join("classwatch"))
}
