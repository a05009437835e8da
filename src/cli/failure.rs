//! The ways a command can end badly, and their exit statuses.

use std::{io, process::ExitCode};

use super::messages::say;
use crate::{
    cluster::shard::MergeError,
    curves::{class_polynomial::RoundingError, spine::WalkError},
    method::CheckError,
    notation::ParsePrimeError,
    run::{RunError, checkpoint::CheckpointError},
    system::{self, interrupts::exit_status},
};

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Failure {
    /// Something failed that is not the user's fault. The status is 1.
    Error(String),
    /// The usage or the input is at fault. The status is 2.
    BadInput(String),
    /// As `BadInput`, but its message has been written already.
    AlreadyReported,
    /// This signal ended the command. The status is 128 plus its number.
    Signal(i32),
    /// Ctrl-C was pressed on a screen, where it is a key and so has not signalled the rest of the
    /// job.
    CtrlC,
    /// There is nothing more to write, as the help is printed or the reader of a pipe has gone. The
    /// status is 0.
    OutputClosed,
}

impl Failure {
    pub fn report(self) -> ExitCode {
        if let Self::Error(message) | Self::BadInput(message) = &self {
            say(message);
        }
        ExitCode::from(match self {
            Self::OutputClosed => 0,
            Self::Error(_) => 1,
            Self::BadInput(_) | Self::AlreadyReported => 2,
            Self::Signal(signal) => exit_status(signal),
            Self::CtrlC => {
                system::interrupt_job();
                exit_status(system::INTERRUPT)
            }
        })
    }

    /// The failure for an error in writing to stdout.
    pub fn of_output(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::OutputClosed,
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
            MergeError::Refused(reason) | MergeError::Missing { reason, .. } => {
                Self::BadInput(reason)
            }
            MergeError::Check(error) => error.into(),
        }
    }
}
