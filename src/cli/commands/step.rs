//! `classwatch step`: the step view on a terminal, and otherwise the whole worked example.

use super::{prime_above_three, screens};
use crate::{
    cli::{
        args::StepArgs,
        failure::Failure,
        messages::say,
        output::{Destination, Subject, print},
    },
    example::{Example, LIMIT_EXPONENT, article},
    ui::{Charset, View, transcript},
};

pub(super) fn run(StepArgs { run, export }: StepArgs, charset: Charset) -> Result<(), Failure> {
    if export.is_none() && screens::has_screen() {
        return screens::show(View::Step, run, charset);
    }
    let destination = export
        .map(|path| Destination::new(Subject::Example, path, None))
        .transpose()?;
    if run.screen.prime.is_empty() {
        return Err(Failure::BadInput(
            "give a prime for the worked example, as in `classwatch step 607`".into(),
        ));
    }
    let p = prime_above_three(&run.screen.prime)?;
    if p.get() >= 10u128.pow(LIMIT_EXPONENT) {
        return Err(Failure::BadInput(format!(
            "the worked example is written only for p below 10^{LIMIT_EXPONENT}; `classwatch trace \
             {p}` prints a line for each discriminant"
        )));
    }
    if run.saving.checkpoint.is_some() {
        say("warning: the worked example is printed whole, so --checkpoint is not used");
    }

    let example = Example::of(p).map_err(|error| Failure::Error(error.to_string()))?;
    match destination {
        Some(destination) => destination.write(&article(&example, run.screen.style.theme)),
        None => print(transcript(charset, &example).as_bytes()),
    }
}
