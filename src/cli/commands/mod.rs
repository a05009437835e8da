//! The commands, one in each file.

mod batch;
mod compute;
mod manual;
mod merge;
mod prove;
mod roots;
mod screens;
mod step;
mod talk;
mod trace;
mod watch;

use super::{
    args::{AnswerArgs, Cli, Command},
    failure::Failure,
    input::single_prime,
    messages::Verbosity,
    output::{Answer, Format, OnlyH, Output},
};
use crate::{arith::Prime, ui::Charset};

pub(super) fn run(cli: Cli) -> Result<(), Failure> {
    let charset = if cli.ascii {
        Charset::Ascii
    } else {
        Charset::Unicode
    };
    match cli.command {
        None => screens::dashboard_or_compute(cli.dashboard, cli.output, charset),
        Some(Command::Step(args)) => step::run(args, charset),
        Some(Command::Talk(args)) => talk::run(args, charset),
        Some(Command::Curves(args)) => screens::curves(args, charset),
        Some(Command::Compute(args)) => compute::run(args),
        Some(Command::Prove(args)) => prove::run(args),
        Some(Command::Trace(args)) => trace::run(args),
        Some(Command::Roots(args)) => roots::run(args),
        Some(Command::Merge(args)) => merge::run(args),
        Some(Command::Watch(args)) => watch::run(args, charset),
        Some(Command::Completions { shell }) => manual::completions(shell),
        Some(Command::Man) => manual::man_page(),
    }
}

impl AnswerArgs {
    fn verbosity(self) -> Verbosity {
        if self.quiet {
            Verbosity::Quiet
        } else {
            Verbosity::Normal
        }
    }

    fn open(self) -> Output {
        Output::new(self.format.unwrap_or(Format::Text))
    }

    fn write(self, output: &mut Output, answer: &Answer) -> Result<(), Failure> {
        if self.quiet {
            output.write(&OnlyH(answer.class_number.h()))
        } else {
            output.write(answer)
        }
    }
}

/// The prime of a command that has nothing to show for p = 2 and 3.
fn prime_above_three(words: &[String]) -> Result<Prime, Failure> {
    single_prime(words)?.filter(|p| p.is_covered()).ok_or_else(|| {
        Failure::BadInput(
            "the paper's method needs p > 3; for 2 and 3, plain `classwatch compute` counts reduced forms"
                .into(),
        )
    })
}
