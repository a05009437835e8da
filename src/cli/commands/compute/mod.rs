//! `classwatch compute`.

mod follow;

use std::{num::NonZeroUsize, path::Path};

use self::follow::follow;
use super::{prime_above_three, within_limit};
use crate::{
    arith::Prime,
    cli::{
        args::{Algorithm, ComputeArgs, separate_primes},
        failure::Failure,
        input,
        messages::say,
        output::{Answer, Format, Output},
        progress_bar::ProgressBar,
    },
    method::{ClassNumber, algorithm1, algorithm2},
    run::{
        RunError, RunOptions, count_if_small,
        polynomials::supersingular_set,
        shard::{Shard, ShardResult},
    },
    sieve::Scratch,
};

pub(super) fn run(args: ComputeArgs) -> Result<(), Failure> {
    let texts = separate_primes(&args.primes);
    let is_one_run = texts.len() == 1 && args.input.is_none() && args.algorithm == Algorithm::Three;
    if !is_one_run && (args.shard.is_some() || args.saving.checkpoint.is_some()) {
        return Err(Failure::BadInput("--shard and --checkpoint go with one prime and Algorithm 3".into()));
    }
    if let Some(shard) = args.shard {
        return run_shard(prime_above_three(&texts)?, shard, &args);
    }
    let read = |text: &String| text.parse::<Prime>().map_err(|error| error.to_string());
    let mut rows: Vec<Result<Prime, String>> = texts.iter().map(read).collect();
    if let Some(path) = &args.input {
        rows.extend(input::read_primes(path, args.column.as_deref())?);
    }
    let mut counter = Counter {
        algorithm: args.algorithm,
        threads: args.threads.get(),
        checkpoint: args.saving.checkpoint.as_deref(),
        quiet: args.output.quiet,
        output: args.output.open(),
        scratch: Scratch::default(),
    };
    let mut has_bad_rows = false;
    let outcome = rows.into_iter().try_for_each(|row| match row.and_then(|p| args.algorithm.admit(p)) {
        Ok(p) => {
            let answer = Answer(counter.class_number(p)?, args.algorithm.number());
            args.output.write(&mut counter.output, &answer)
        }
        Err(message) => {
            has_bad_rows = true;
            counter.output.flush().map(|()| say(message))
        }
    });
    counter.output.flush().and(outcome)?;
    if has_bad_rows { Err(Failure::AlreadyTold) } else { Ok(()) }
}

fn run_shard(p: Prime, shard: Shard, args: &ComputeArgs) -> Result<(), Failure> {
    let span = shard.span(p);
    let options = RunOptions::new(p).range(span.after + 1..=span.last).threads(args.threads.get());
    let (total, _) = follow(p, options, args.saving.checkpoint.as_deref(), false)?;
    let mut output = Output::new(args.output.format.unwrap_or(Format::Json));
    output.write(&ShardResult { p, shard, span, s: total.s(), t: total.t() })?;
    output.flush()
}

impl Algorithm {
    fn number(self) -> u8 {
        self as u8 + 1
    }

    fn admit(self, p: Prime) -> Result<Prime, String> {
        match self {
            Self::One => within_limit(p, 1, algorithm1::LIMIT_EXPONENT),
            Self::Two => within_limit(p, 2, algorithm2::LIMIT_EXPONENT),
            Self::Three => Ok(p),
        }
    }
}

struct Counter<'a> {
    algorithm: Algorithm,
    threads: NonZeroUsize,
    checkpoint: Option<&'a Path>,
    quiet: bool,
    output: Output,
    scratch: Scratch,
}

impl Counter<'_> {
    fn class_number(&mut self, p: Prime) -> Result<ClassNumber, Failure> {
        if p.get() <= 3 && !self.quiet {
            self.output.flush()?;
            say(format!("the paper's method needs p > 3, so for p = {p} reduced forms are counted"));
        }
        if self.algorithm == Algorithm::Three
            && self.checkpoint.is_none()
            && let Some(answer) = count_if_small(p, &mut self.scratch)
        {
            return Ok(answer?);
        }
        // The answers so far should not wait for a long count.
        self.output.flush()?;
        match self.algorithm {
            Algorithm::One => {
                let bar = ProgressBar::new(p, self.quiet);
                let set = supersingular_set(p, self.threads, |share| bar.show_share(share))?;
                Ok(ClassNumber::from_supersingular(p, set.len() as u64)?)
            }
            Algorithm::Two => {
                let bar = ProgressBar::new(p, self.quiet);
                let (s, t) = algorithm2::totals(p, |share| bar.show_share(share));
                Ok(ClassNumber::from_totals(p, s, t)?)
            }
            Algorithm::Three => {
                let (_, answer) =
                    follow(p, RunOptions::new(p).threads(self.threads), self.checkpoint, self.quiet)?;
                Ok(answer.ok_or(RunError::ThreadDied)?)
            }
        }
    }
}
