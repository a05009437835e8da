//! `classwatch prove`, which gives h and the class group without counting.

use super::batch::answer_all;
use crate::{
    cli::{
        args::ProveArgs,
        failure::Failure,
        in_order::map_in_order,
        input::{self, Row, RowRead, separate_primes},
        output::OnlyH,
        progress_bar::ProgressBar,
    },
    run::class_group,
};

pub(super) fn run(args: ProveArgs) -> Result<(), Failure> {
    let ProveArgs {
        primes,
        output: output_args,
        threads,
    } = args;
    let rows = input::read(
        separate_primes(&primes.words),
        primes.input.as_deref(),
        primes.column,
        Box::new(|_| Ok(())),
    )?;
    let prove = |RowRead { row, share }: RowRead| {
        let row = match row {
            Row::Good(p) => Row::Good(class_group(p)),
            Row::Note(note) => Row::Note(note),
            Row::Bad(reason) => Row::Bad(reason),
        };
        RowRead { row, share }
    };
    let groups = map_in_order(rows, threads.get(), prove)?;
    let bar = ProgressBar::of_batch(output_args.verbosity());
    answer_all(
        &groups,
        &mut output_args.open().above(&bar),
        &bar,
        |group, output| {
            let group = group?;
            if output_args.quiet {
                output.write(&OnlyH(group.h()))
            } else {
                output.write(&group)
            }
        },
    )
}
