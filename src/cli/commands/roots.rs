//! `classwatch roots`, which lists the supersingular j-invariants.

use std::{ops::ControlFlow, thread};

use super::prime_above_three;
use crate::{
    arith::Prime,
    cli::{
        args::RootsArgs,
        failure::Failure,
        messages::Verbosity,
        output::{Format, JInvariant, Output},
        progress_bar::ProgressBar,
    },
    curves::spine::{self, Entry, Orders},
    run::{RunError, class_group},
};

/// A thread writes this many lines at a time.
const LINES_PER_THREAD: usize = 4096;

pub(super) fn run(args: RootsArgs) -> Result<(), Failure> {
    let p = prime_above_three(&args.listing.prime)?;
    let format = args.listing.format;
    let threads = args.threads.get();
    if !spine::is_offered_for(p) {
        return Err(Failure::BadInput(format!(
            "{p} is too large for `roots`, which takes p below 10^{}; `compute` counts the j-invariants up to 2^81",
            spine::LIMIT_EXPONENT
        )));
    }
    let bar = ProgressBar::new(p, Verbosity::Normal);
    bar.begin_task("walking");
    let entries = spine::list(p, class_group(p)?.h(), |share| {
        bar.show_task("walking", share);
        ControlFlow::Continue(())
    })?;

    let listing = Listing {
        p,
        format,
        orders: Orders::new(p, entries.len()),
    };
    let mut output = Output::new(format).above(&bar);
    output.begin::<JInvariant>();
    let mut written = 0;
    for batch in entries.chunks(LINES_PER_THREAD * threads.get()) {
        for lines in listing.lines_on_threads(batch)? {
            output.write_lines(&lines)?;
        }
        written += batch.len();
        bar.show_task("writing", written as f64 / entries.len() as f64);
    }
    output.flush()
}

/// What it takes to turn entries into lines.
struct Listing {
    p: Prime,
    format: Format,
    orders: Orders,
}

impl Listing {
    fn lines(&self, entries: &[Entry]) -> Vec<u8> {
        let record = |&Entry { j, key }: &Entry| {
            let form = key.form(self.p);
            JInvariant {
                j,
                d: key.d(),
                paired_d: key.paired_d(self.p),
                form,
                order: self.orders.of(form),
            }
        };
        let mut lines = Vec::new();
        self.format
            .append::<JInvariant>(entries.iter().map(record), &mut lines);
        lines
    }

    /// The lines in parts, in order, with a thread for each part. The calling thread makes the
    /// first.
    fn lines_on_threads(&self, entries: &[Entry]) -> Result<Vec<Vec<u8>>, RunError> {
        let (own, others) = entries.split_at(LINES_PER_THREAD.min(entries.len()));
        thread::scope(|scope| {
            let mut workers = Vec::new();
            for part in others.chunks(LINES_PER_THREAD) {
                let worker = thread::Builder::new().spawn_scoped(scope, || self.lines(part));
                workers.push(worker.map_err(|error| RunError::NoThread(error.to_string()))?);
            }
            let mut parts = vec![self.lines(own)];
            for worker in workers {
                parts.push(worker.join().map_err(|_| RunError::ThreadDied)?);
            }
            Ok(parts)
        })
    }
}
