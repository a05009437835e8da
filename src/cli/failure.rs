//! The ways a command can end badly, and their exit statuses.

use std::{io, process::ExitCode};

use super::messages::say;
use crate::{
    interrupts::exit_status,
    method::{CheckError, class_polynomial::RoundingError, spine::WalkError},
    notation::ParsePrimeError,
    run::{RunError, checkpoint::CheckpointError, shard::MergeError},
    system,
};

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Failure {
    /// Status 1.
    Error(String),
    /// Status 2: the usage or the input is at fault.
    BadInput(String),
    /// Status 2, and the cause has been told already.
    AlreadyTold,
    /// Status 128 + the signal.
    Signal(i32),
    /// Ctrl-C on a screen, where it is a key and nobody else has heard of it.
    CtrlC,
    /// Whoever read the output has all they wanted. Status 0.
    ReaderLeft,
}

impl Failure {
    pub fn report(self) -> ExitCode {
        if let Self::Error(message) | Self::BadInput(message) = &self {
            say(message);
        }
        ExitCode::from(match self {
            Self::ReaderLeft => 0,
            Self::Error(_) => 1,
            Self::BadInput(_) | Self::AlreadyTold => 2,
            Self::Signal(signal) => exit_status(signal),
            Self::CtrlC => {
                system::interrupt_job();
                exit_status(system::INTERRUPT)
            }
        })
    }

    /// For an error in writing to stdout.
    pub fn of_output(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ReaderLeft,
            _ => Self::Error(format!("cannot write the output: {error}")),
        }
    }
}

macro_rules! counts_as {
    ($variant:ident: $($error:ty),+) => {$(
        impl From<$error> for Failure {
            fn from(error: $error) -> Self {
                Self::$variant(error.to_string())
            }
        }
    )+};
}

counts_as!(Error: RunError, CheckError, RoundingError, WalkError);
counts_as!(BadInput: ParsePrimeError, CheckpointError);

impl From<MergeError> for Failure {
    fn from(error: MergeError) -> Self {
        match error {
            MergeError::Refused(reason) | MergeError::Missing { reason, .. } => Self::BadInput(reason),
            MergeError::Check(error) => error.into(),
        }
    }
}
