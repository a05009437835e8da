//! Algorithm 1 on several threads.

use std::{num::NonZeroUsize, thread};

use crossbeam_channel::bounded;

use super::{
    algorithm1::{self, Reduction, SupersingularSet},
    class_polynomial::RoundingError,
};
use crate::{arith::Prime, method::Discriminant};

/// The supersingular j-invariants in F_p. `report` is called with the share of the work that is
/// done.
pub(crate) fn supersingular_set(
    p: Prime,
    threads: NonZeroUsize,
    mut report: impl FnMut(f64),
) -> Result<SupersingularSet, RoundingError> {
    let discriminants: Vec<Discriminant> = algorithm1::discriminants(p).collect();
    // The time for one polynomial grows about as |D|^1.5.
    let cost = |d: Discriminant| (d.abs() as f64).powf(1.5);
    let total_cost: f64 = discriminants.iter().copied().map(cost).sum();
    let (queue, waiting) = bounded(discriminants.len());
    for d in discriminants {
        queue.send(d).expect("the queue has room for all");
    }
    drop(queue);

    thread::scope(|scope| {
        let (sender, reductions) = bounded(threads.get());
        for (waiting, sender) in std::iter::repeat_n((waiting, sender), threads.get()) {
            scope.spawn(move || {
                for d in waiting {
                    if sender.send(Reduction::new(p, d)).is_err() {
                        break;
                    }
                }
            });
        }
        let mut set = SupersingularSet::default();
        let mut done = 0.0;
        for reduction in reductions {
            let reduction = reduction?;
            set.add(&reduction);
            done += cost(reduction.d);
            report(done / total_cost);
        }
        Ok(set)
    })
}
