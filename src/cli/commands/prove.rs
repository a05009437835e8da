//! `classwatch prove`.

use super::batch::answer_all;
use crate::{
    cli::{
        args::ProveArgs,
        failure::Failure,
        input::{self, Placed, Row, separate_primes},
        output::HAlone,
        progress_bar::ProgressBar,
    },
    run::{class_group, in_order::map_in_order},
};

pub(super) fn run(args: ProveArgs) -> Result<(), Failure> {
    let ProveArgs { primes, output: how, threads } = args;
    let rows = input::read(
        separate_primes(&primes.words),
        primes.input.as_deref(),
        primes.column,
        Box::new(|_| Ok(())),
    )?;
    let prove = |(row, share): Placed| match row {
        Row::Good(p) => (Row::Good(class_group(p)), share),
        Row::Note(note) => (Row::Note(note), share),
        Row::Bad(reason) => (Row::Bad(reason), share),
    };
    let (groups, bar) = (map_in_order(rows, threads.get(), prove)?, ProgressBar::of_batch(how.quiet));
    answer_all(&groups, &mut how.open().above(&bar), &bar, |group, output| {
        let group = group?;
        if how.quiet { output.write(&HAlone(group.h())) } else { output.write(&group) }
    })
}
