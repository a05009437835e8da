//! Answering many primes in order as they come, for `compute` and `prove`.

use std::{collections::VecDeque, time::Duration};

use crossbeam_channel::Receiver;

use crate::cli::{
    failure::Failure,
    input::{MOST_MESSAGES, Row, RowRead},
    messages::say,
    output::Output,
    progress_bar::ProgressBar,
};

/// If the next row takes longer than this to come, the answers so far are sent on without it.
const FLUSH_AFTER: Duration = Duration::from_millis(2);

/// Calls `answer` for each good row, and tells of the others. Any bad row makes the status 2.
pub(super) fn answer_all<T>(
    rows: &Receiver<RowRead<T>>,
    output: &mut Output,
    bar: &ProgressBar,
    mut answer: impl FnMut(T, &mut Output) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut answers = 0;
    let mut notes = 0;
    let mut faults = 0;
    let mut burst = VecDeque::new();
    let mut serve = || -> Result<(), Failure> {
        while let Some(RowRead { row, share }) = next(rows, &mut burst, output)? {
            let (count, message) = match row {
                Row::Good(item) => {
                    answer(item, output)?;
                    answers += 1;
                    bar.show_count(answers, share);
                    continue;
                }
                Row::Note(note) => (&mut notes, note),
                Row::Bad(reason) => (&mut faults, reason),
            };
            *count += 1;
            if *count <= MOST_MESSAGES {
                output.flush()?;
                bar.say(&message);
            }
        }
        Ok(())
    };
    let outcome = serve();
    output.flush().and(outcome)?;
    bar.clear();
    for (count, kind) in [(notes, "notes"), (faults, "bad rows")] {
        if count > MOST_MESSAGES {
            say(format!("and {} more {kind}", count - MOST_MESSAGES));
        }
    }
    if faults > 0 {
        Err(Failure::AlreadyReported)
    } else {
        Ok(())
    }
}

/// The next row. Rows are taken in bursts, so that a reader that is ahead is woken once for many.
fn next<T>(
    rows: &Receiver<T>,
    burst: &mut VecDeque<T>,
    output: &mut Output,
) -> Result<Option<T>, Failure> {
    if burst.is_empty() {
        match rows.recv_timeout(FLUSH_AFTER) {
            Ok(row) => burst.push_back(row),
            Err(_) => {
                output.flush()?;
                burst.extend(rows.recv().ok());
            }
        }
        burst.extend(rows.try_iter().take(rows.len()));
    }
    Ok(burst.pop_front())
}
