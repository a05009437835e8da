//! `classwatch trace`, which prints a record for each discriminant.

use super::prime_above_three;
use crate::{
    cli::{
        args::{Only, TraceArgs},
        failure::Failure,
        messages::say,
        output::{Output, TraceLine},
    },
    method::{Bounds, Outcome, Step},
    run::{EventKind, RunError, RunOptions},
};

pub(super) fn run(args: TraceArgs) -> Result<(), Failure> {
    let p = prime_above_three(&args.listing.prime)?;
    let bounds = Bounds::of(p);
    let mut from = args.from.unwrap_or(0);
    let to = args.to.unwrap_or(u64::MAX);
    if from > to {
        return Err(Failure::BadInput(format!(
            "--from {from} is past --to {to}; both are bounds on |D|"
        )));
    }
    if from > bounds.last() {
        say(format!(
            "there is nothing to trace: for p = {p} the last |D| is {}",
            bounds.last()
        ));
    }
    if args.only == Some(Only::Paired) {
        from = from.max(bounds.before_pairing_zone);
    }
    let is_wanted = |step: &Step| match args.only {
        None => true,
        Some(Only::Split) => step.outcome == Outcome::Split,
        Some(Only::Paired) => step.pairings().next().is_some(),
    };

    let mut output = Output::new(args.listing.format);
    output.begin::<TraceLine>();
    let last = to.min(bounds.last());
    for event in RunOptions::new(p)
        .range(from..=to)
        .totals_only()
        .every_step()
        .start()?
        .events()
    {
        match event.kind {
            EventKind::Step(step) if is_wanted(&step) => output.write(&TraceLine { step, last })?,
            EventKind::Finished(_) => return output.flush(),
            EventKind::Failed(error) => return output.flush().and(Err(error.into())),
            _ => output.flush_if_due()?,
        }
    }
    Err(RunError::ThreadDied.into())
}
