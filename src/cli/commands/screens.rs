//! The dashboard, the step view and `classwatch curves`, and what every screen needs.

use std::{io::IsTerminal, path::Path};

use super::compute;
use crate::{
    arith::Prime,
    cli::{
        algorithm::Algorithm,
        args::{AnswerArgs, ComputeArgs, PrimesArgs, RunArgs, ScreenArgs, ThemeArgs},
        failure::Failure,
        input::single_prime,
        messages::say,
        output::{Answer, Format, Output},
    },
    method::ClassNumber,
    system,
    talk::default_prime,
    ui::{self, Charset, Colours, Ending, Settings, Theme, View},
};

pub(super) fn has_screen() -> bool {
    std::io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb")
}

pub(super) fn dashboard_or_compute(
    args: RunArgs,
    output: AnswerArgs,
    charset: Charset,
) -> Result<(), Failure> {
    if has_screen() && output.format.is_none() && !output.quiet {
        return show(View::Dashboard, args, charset);
    }
    let p = single_prime(&args.screen.prime)?.ok_or_else(|| {
        Failure::BadInput(
            "give a prime, as in `classwatch 607`; the start screen needs a terminal".into(),
        )
    })?;
    compute::run(ComputeArgs {
        primes: PrimesArgs {
            words: vec![p.to_string()],
            ..PrimesArgs::default()
        },
        algorithm: Algorithm::Three,
        shard: None,
        progress: None,
        output,
        threads: args.screen.threads,
        saving: args.saving,
    })
}

pub(super) fn curves(args: ScreenArgs, charset: Charset) -> Result<(), Failure> {
    let prime = single_prime(&args.prime)?.unwrap_or_else(default_prime);
    open(
        args.settings(View::Curves),
        args.style.theme(charset),
        Some(prime),
        None,
    )
}

/// The dashboard or the step view, which save their runs.
pub(super) fn show(view: View, args: RunArgs, charset: Charset) -> Result<(), Failure> {
    let prime = single_prime(&args.screen.prime)?;
    let checkpoint = args.saving.checkpoint;
    if checkpoint.is_some() && prime.is_none() {
        return Err(Failure::BadInput(
            "--checkpoint needs the prime to be given too".into(),
        ));
    }
    let state_folder = if args.saving.no_checkpoint {
        None
    } else {
        system::state_folder()
    };
    if state_folder.is_none() && !args.saving.no_checkpoint && checkpoint.is_none() {
        say("warning: there is no home folder to save the run in; --checkpoint names a file");
    }
    open(
        Settings {
            state_folder,
            ..args.screen.settings(view)
        },
        args.screen.style.theme(charset),
        prime,
        checkpoint.as_deref(),
    )
}

impl ScreenArgs {
    pub(super) fn settings(&self, view: View) -> Settings {
        Settings {
            threads: self.threads.get(),
            duration: self.duration,
            ..Settings::new(view)
        }
    }
}

impl ThemeArgs {
    pub(super) fn theme(self, charset: Charset) -> Theme {
        let is_console =
            std::env::var("TERM").is_ok_and(|term| term == "linux" || term.starts_with("linux-"));
        let colours = if std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) {
            Colours::None
        } else if is_console {
            Colours::Sixteen
        } else {
            Colours::Full
        };
        // GNU screen shows italics as reversed text, and the Linux console as a colour.
        let has_italics =
            !is_console && !std::env::var("TERM").is_ok_and(|term| term.starts_with("screen"));
        // The console's font has 256 or 512 signs: no braille, and few of mathematics.
        let charset = if is_console { Charset::Ascii } else { charset };
        Theme {
            background: self.theme,
            colours,
            has_italics,
            charset,
        }
    }
}

fn print_answers(answers: &[ClassNumber]) -> Result<(), Failure> {
    let mut output = Output::new(Format::Text);
    for &answer in answers {
        output.write(&Answer::by_algorithm_3(answer))?;
    }
    output.flush()
}

/// Shows a screen, and leaves its results in the terminal afterwards.
pub(super) fn open(
    settings: Settings,
    theme: Theme,
    prime: Option<Prime>,
    checkpoint: Option<&Path>,
) -> Result<(), Failure> {
    if !has_screen() {
        return Err(Failure::BadInput(
            "this command needs a terminal; `compute`, `trace` and `roots` work without one".into(),
        ));
    }
    let report = ui::run(settings, theme, prime, checkpoint);

    let printed = print_answers(&report.answers);
    for note in report.notes {
        say(note);
    }
    match report.ending {
        Ending::Quit => printed,
        Ending::CtrlC => Err(Failure::CtrlC),
        Ending::Signal(signal) => Err(Failure::Signal(signal)),
        Ending::Refused(error) => Err(error.into()),
        Ending::Failed(reason) => Err(Failure::Error(reason)),
    }
}
