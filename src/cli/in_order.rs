//! Work on a stream by several threads, with the results in the stream's order.

use std::{
    num::NonZeroUsize,
    sync::{Arc, Mutex, PoisonError},
    time::{Duration, Instant},
};

use crossbeam_channel::{Receiver, Sender, bounded};

use crate::run::{RunError, spawn};

/// A thread takes as many items at once as it expects to finish in this time, so that quick ones do
/// not queue for it.
const TURN: Duration = Duration::from_millis(4);
const MOST_AT_ONCE: usize = 512;

/// Applies `work` to each of `items` as soon as it comes. Holds only a few turns' worth at a time.
pub(crate) fn map_in_order<T: Send + 'static, U: Send + 'static>(
    items: Receiver<T>,
    threads: NonZeroUsize,
    work: fn(T) -> U,
) -> Result<Receiver<U>, RunError> {
    let (turn_sender, turns) = bounded::<Receiver<Vec<U>>>(4 * threads.get());
    let intake = Arc::new(Mutex::new(Intake {
        items,
        turns: turn_sender,
    }));
    for intake in std::iter::repeat_n(intake, threads.get()) {
        spawn("prover", move || take_turns(&intake, work))?;
    }
    let (sender, results) = bounded(2 * MOST_AT_ONCE);
    // A turn without results is that of a thread that died, and nothing after it may be passed on.
    spawn("collector", move || {
        for result in turns.iter().map_while(|turn| turn.recv().ok()).flatten() {
            if sender.send(result).is_err() {
                break;
            }
        }
    })?;
    Ok(results)
}

/// What the threads share. One lock covers taking items and queueing for their results, which keeps
/// the order.
struct Intake<T, U> {
    items: Receiver<T>,
    /// For each turn, the channel on which its results will come.
    turns: Sender<Receiver<Vec<U>>>,
}

/// The work of one thread. It ends when the items do, or nobody wants the results.
fn take_turns<T, U>(intake: &Mutex<Intake<T, U>>, work: fn(T) -> U) -> Option<()> {
    let mut count = 1;
    loop {
        let (sender, results) = bounded(1);
        let taken: Vec<T> = {
            let Intake { items, turns } = &*intake.lock().unwrap_or_else(PoisonError::into_inner);
            let first = items.recv().ok()?;
            turns.send(results).ok()?;
            [first]
                .into_iter()
                .chain(items.try_iter())
                .take(count)
                .collect()
        };
        let began = Instant::now();
        let length = taken.len();
        sender.send(taken.into_iter().map(work).collect()).ok()?;
        count = ((length as f64 * TURN.div_duration_f64(began.elapsed())) as usize)
            .clamp(1, MOST_AT_ONCE.min(2 * length));
    }
}
