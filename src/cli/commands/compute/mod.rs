//! `classwatch compute`, which counts with no screen: one prime, a batch or a shard.

mod follow;

use std::{num::NonZeroUsize, path::Path, sync::Arc};

use self::follow::{Finished, follow};
use super::{batch::answer_all, prime_above_three};
use crate::{
    arith::Prime,
    cli::{
        algorithm::Algorithm,
        args::ComputeArgs,
        failure::Failure,
        input::{self, separate_primes},
        messages::Verbosity,
        output::{Answer, Format, Output},
        progress_bar::ProgressBar,
        progress_log::ProgressLog,
    },
    cluster::shard::{Shard, ShardResult},
    curves::{algorithm1, algorithm2},
    method::ClassNumber,
    run::{RunError, RunOptions, count_if_small},
    sieve::Scratch,
};

pub(super) fn run(args: ComputeArgs) -> Result<(), Failure> {
    let texts = separate_primes(&args.primes.words);
    let is_one_run = input::is_one_prime(&texts)
        && args.primes.input.is_none()
        && args.algorithm == Algorithm::Three;
    if !is_one_run && (args.shard.is_some() || args.saving.checkpoint.is_some()) {
        return Err(Failure::BadInput(
            "--shard and --checkpoint go with one prime and Algorithm 3".into(),
        ));
    }
    let log = args
        .progress
        .map(|interval| Arc::new(ProgressLog::new(interval)));
    if let Some(shard) = args.shard {
        return run_shard(prime_above_three(&texts)?, shard, &args, log);
    }
    let algorithm = args.algorithm;
    let output_args = args.output;
    let rows = input::read(
        texts,
        args.primes.input.as_deref(),
        args.primes.column,
        Box::new(move |n| algorithm.admit(n)),
    )?;
    let bar = ProgressBar::of_batch(output_args.verbosity()).or_log(log.clone());
    let checkpoint = args.saving.checkpoint.as_deref();
    let mut counter = Counter {
        algorithm,
        threads: args.threads.get(),
        checkpoint,
        verbosity: output_args.verbosity(),
        bar: &bar,
        log,
        scratch: Scratch::default(),
    };
    answer_all(
        &rows,
        &mut output_args.open().above(&bar),
        &bar,
        |p, output| {
            let answer = Answer {
                class_number: counter.class_number(p, output)?,
                algorithm,
            };
            output_args.write(output, &answer)
        },
    )
}

fn run_shard(
    p: Prime,
    shard: Shard,
    args: &ComputeArgs,
    log: Option<Arc<ProgressLog>>,
) -> Result<(), Failure> {
    let span = shard.span(p);
    let options = RunOptions::new(p)
        .range(span.after + 1..=span.last)
        .threads(args.threads.get());
    let bar = ProgressBar::of_shard(p, shard).or_log(log);
    let total = follow(
        p,
        options,
        args.saving.checkpoint.as_deref(),
        bar,
        Verbosity::Normal,
    )?
    .total;
    let mut output = Output::new(args.output.format.unwrap_or(Format::Json));
    output.write(&ShardResult {
        p,
        shard,
        span,
        s: total.s(),
        t: total.t(),
    })?;
    output.flush()
}

struct Counter<'a> {
    algorithm: Algorithm,
    threads: NonZeroUsize,
    checkpoint: Option<&'a Path>,
    verbosity: Verbosity,
    bar: &'a ProgressBar,
    log: Option<Arc<ProgressLog>>,
    scratch: Scratch,
}

impl Counter<'_> {
    fn class_number(&mut self, p: Prime, output: &mut Output) -> Result<ClassNumber, Failure> {
        if !p.is_covered() && self.verbosity == Verbosity::Normal {
            output.flush()?;
            self.bar.say(&format!(
                "the paper's method needs p > 3, so for p = {p} reduced forms are counted"
            ));
        }
        if self.algorithm == Algorithm::Three
            && self.checkpoint.is_none()
            && let Some(answer) = count_if_small(p, &mut self.scratch)
        {
            return Ok(answer?);
        }
        // The answers so far should not wait for a long count.
        output.flush()?;
        self.bar.clear();
        let bar = ProgressBar::new(p, self.verbosity).or_log(self.log.clone());
        match self.algorithm {
            Algorithm::One => {
                let set =
                    algorithm1::supersingular_set(p, self.threads, |share| bar.show_share(share))?;
                Ok(ClassNumber::from_supersingular(p, set.len() as u64)?)
            }
            Algorithm::Two => {
                let algorithm2::Totals { s, t } =
                    algorithm2::totals(p, |share| bar.show_share(share));
                Ok(ClassNumber::from_totals(p, s, t)?)
            }
            Algorithm::Three => {
                let Finished { answer, .. } = follow(
                    p,
                    RunOptions::new(p).threads(self.threads),
                    self.checkpoint,
                    bar,
                    self.verbosity,
                )?;
                Ok(answer.ok_or(RunError::ThreadDied)?)
            }
        }
    }
}
