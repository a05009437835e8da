//! Seeing a run through to its end with no screen.

use std::path::Path;

use crossbeam_channel::select;

use crate::{
    arith::Prime,
    cli::{failure::Failure, messages::Verbosity, progress_bar::ProgressBar},
    method::{ClassNumber, Tally},
    run::{
        EventKind, RunError, RunOptions,
        checkpoint::{Checkpoint, Origin},
    },
    system::{
        Signal,
        interrupts::{Interrupt, Listener},
    },
};

/// What a run ends with.
pub(super) struct Finished {
    pub total: Tally,
    /// `None` for a shard.
    pub answer: Option<ClassNumber>,
}

/// Runs `options` with its progress on `bar`, and saves to `checkpoint` also when a signal comes.
pub(super) fn follow(
    p: Prime,
    options: RunOptions,
    checkpoint: Option<&Path>,
    bar: ProgressBar,
    verbosity: Verbosity,
) -> Result<Finished, Failure> {
    let listener = Listener::new();
    let mut options = options.totals_only();
    if let Some(path) = checkpoint {
        let checkpoint = Checkpoint::open(path, p, options.span(), Origin::Requested)?;
        if let Some(position) = checkpoint.resumes_from()
            && verbosity == Verbosity::Normal
        {
            bar.say(&format!(
                "resuming from {} at |D| = {position} of {}",
                path.display(),
                options.span().last
            ));
        }
        if let Some(warning) = checkpoint.lock_warning() {
            bar.say(&format!("warning: {warning}"));
        }
        options = options.checkpoint(checkpoint);
    }
    let mut run = options.start()?;
    let outcome = loop {
        select! {
            recv(listener.receiver()) -> interrupt => match interrupt {
                Ok(Interrupt::Signal(Signal::End(signal))) => break Err(Failure::Signal(signal)),
                _ => break Err(RunError::ThreadDied.into()),
            },
            recv(run.receiver()) -> event => {
                let event = event.map_err(|_| RunError::ThreadDied)?;
                match event.kind {
                    EventKind::Finished(answer) => break Ok(Finished { total: event.progress.total, answer }),
                    EventKind::Failed(error) => break Err(error.into()),
                    EventKind::SaveFailed(Some(reason)) => bar.say(&format!("warning: {reason}; the run goes on")),
                    EventKind::SaveFailed(None) => bar.say("the checkpoint is being saved again"),
                    _ => bar.show(&event.progress),
                }
            }
        }
    };
    match (run.stop(), &outcome, checkpoint) {
        (Some(reason), Err(_), _) => bar.say(&format!("warning: {reason}")),
        (None, Err(Failure::Signal(_)), Some(path)) => bar.say(&format!(
            "saved to {}; the same command resumes",
            path.display()
        )),
        _ => {}
    }
    outcome
}
