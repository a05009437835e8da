//! Threads that sieve blocks, with the results handed back in order.

use std::{
    collections::VecDeque,
    num::NonZeroUsize,
    panic::{AssertUnwindSafe, catch_unwind},
    sync::Arc,
};

use crossbeam_channel::{Receiver, Sender, bounded};

use super::{RunError, fault_point, spawn};
use crate::{
    method::{Span, Tally},
    sieve::{Detail, Scratch, Sieve},
};

/// Enough blocks for each thread that one slow block does not leave the others idle.
const BLOCKS_PER_THREAD: usize = 6;

/// What a worker sends back for one block.
pub(super) struct Outcome {
    block: Span,
    /// `None` if the worker panicked.
    tally: Option<Tally>,
}

/// A block that has been handed out.
struct Pending {
    block: Span,
    /// `None` until its outcome has come.
    tally: Option<Tally>,
}

pub(super) struct Workers {
    blocks: Sender<Span>,
    /// The other end of `blocks`, for taking back those that no worker has begun.
    unstarted: Receiver<Span>,
    outcomes: Receiver<Outcome>,
    /// The blocks whose tallies are still wanted, in order.
    wanted: VecDeque<Pending>,
    capacity: usize,
    /// Threads start one at a time as blocks come, so a run that only steps has none.
    threads_to_start: usize,
    outcome_sender: Sender<Outcome>,
}

impl Workers {
    pub fn new(threads: NonZeroUsize) -> Self {
        let capacity = BLOCKS_PER_THREAD * threads.get();
        let (blocks, unstarted) = bounded(capacity);
        let (outcome_sender, outcomes) = bounded(capacity + threads.get());
        Self {
            blocks,
            unstarted,
            outcomes,
            wanted: VecDeque::new(),
            capacity,
            threads_to_start: threads.get(),
            outcome_sender,
        }
    }

    fn start_thread(&mut self, sieve: Arc<Sieve>, detail: Detail) -> Result<(), RunError> {
        let blocks = self.unstarted.clone();
        let outcomes = self.outcome_sender.clone();
        self.threads_to_start -= 1;
        let work = move || {
            let mut scratch = Scratch::default();
            for block in blocks {
                let count = AssertUnwindSafe(|| {
                    fault_point("worker");
                    sieve.tally(block, detail, &mut scratch)
                });
                if outcomes
                    .send(Outcome {
                        block,
                        tally: catch_unwind(count).ok(),
                    })
                    .is_err()
                {
                    break;
                }
            }
        };
        spawn("worker", work)?;
        Ok(())
    }

    /// A channel that is ready when a worker has finished a block.
    pub fn outcomes(&self) -> &Receiver<Outcome> {
        &self.outcomes
    }

    pub fn has_room(&self) -> bool {
        self.wanted.len() < self.capacity && !self.blocks.is_full()
    }

    /// Where the last block handed out ends, if any is still out.
    pub fn submitted_to(&self) -> Option<u64> {
        self.wanted.back().map(|pending| pending.block.last)
    }

    /// Hands out the next block. There must be room.
    pub fn submit(
        &mut self,
        block: Span,
        sieve: &Arc<Sieve>,
        detail: Detail,
    ) -> Result<(), RunError> {
        self.wanted.push_back(Pending { block, tally: None });
        let _ = self.blocks.send(block);
        if self.threads_to_start > 0 {
            self.start_thread(sieve.clone(), detail)
        } else {
            Ok(())
        }
    }

    /// The oldest block, if it is done.
    pub fn next_done(&mut self) -> Result<Option<(Span, Tally)>, RunError> {
        for Outcome { block, tally } in self.outcomes.try_iter() {
            let tally = tally.ok_or(RunError::ThreadDied)?;
            // A tally depends on its block alone, so one from before `abandon` is as good as a new
            // one.
            if let Some(pending) = self
                .wanted
                .iter_mut()
                .find(|pending| pending.block == block)
            {
                pending.tally = Some(tally);
            }
        }
        let done = self
            .wanted
            .front_mut()
            .and_then(|oldest| Some((oldest.block, oldest.tally.take()?)));
        if done.is_some() {
            self.wanted.pop_front();
        }
        Ok(done)
    }

    /// Gives up every block that is out.
    pub fn abandon(&mut self) {
        self.wanted.clear();
        while self.unstarted.try_recv().is_ok() {}
    }
}
