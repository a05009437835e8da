//! The command line: arguments in, results on stdout, messages on stderr.

mod algorithm;
mod args;
mod commands;
mod failure;
mod files;
mod in_order;
mod input;
mod messages;
mod output;
mod progress_bar;
mod progress_log;

use std::{panic::catch_unwind, process::ExitCode};

use self::failure::Failure;
use crate::system::interrupts;

/// Runs the `classwatch` binary.
pub fn main() -> ExitCode {
    let outcome = catch_unwind(|| {
        interrupts::install()
            .map_err(|error| Failure::Error(format!("cannot catch signals: {error}")))?;
        commands::run(args::parse(std::env::args_os().collect())?)
    });
    let outcome = match (interrupts::panic_message(), outcome) {
        (None, Ok(outcome)) => outcome,
        (message, _) => Err(Failure::Error(format!(
            "internal error, please report it: {}",
            message.unwrap_or_default()
        ))),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => failure.report(),
    }
}
