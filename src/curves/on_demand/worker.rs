//! A thread that works out the items that the screens ask for.

use std::{collections::HashSet, error::Error, ops::ControlFlow, sync::Arc, time::Instant};

use crossbeam_channel::{Receiver, Sender};

use super::{Item, Reply, Thread, has_polynomials};
use crate::{
    arith::Prime,
    curves::{
        algorithm1::Reduction,
        examples::Examples,
        picture::Picture,
        table::{CurveExamples, CurveTable},
    },
    run::class_number,
};

pub(super) struct Worker {
    pub thread: Thread,
    p: Prime,
    curve_prime: Prime,
    replies: Sender<Reply>,
    done: HashSet<Item>,
    /// The curves of p, or of the prime that stands in for it in the talk.
    curve_table: Option<Arc<CurveTable>>,
}

impl Worker {
    pub fn new(thread: Thread, p: Prime, curve_prime: Prime, replies: Sender<Reply>) -> Self {
        Self {
            thread,
            p,
            curve_prime,
            replies,
            done: HashSet::new(),
            curve_table: None,
        }
    }

    /// Works on the latest request, until the screens have gone.
    pub fn serve(mut self, requests: &Receiver<Vec<Item>>) -> Option<()> {
        let mut request = requests.recv().ok()?;
        loop {
            request = requests.try_iter().last().unwrap_or(request);
            let next = request
                .iter()
                .copied()
                .find(|&item| self.is_offered(item) && !self.done.contains(&item));
            if let Some(item) = next {
                self.done.insert(item);
                let reply = self
                    .work_out(item)
                    .unwrap_or_else(|error| Reply::Failure(error.to_string()));
                self.replies.send(reply).ok()?;
            } else {
                self.replies
                    .send(Reply::Answered(self.thread, request))
                    .ok()?;
                request = requests.recv().ok()?;
            }
        }
    }

    fn is_offered(&self, item: Item) -> bool {
        match item {
            Item::CurveTable | Item::Curve(_) => self.curve_prime == self.p,
            Item::Polynomial(_) => has_polynomials(self.p),
            Item::Picture(_) | Item::Examples | Item::CurveExamples | Item::Timing => true,
        }
    }

    fn work_out(&mut self, item: Item) -> Result<Reply, Box<dyn Error>> {
        let p = self.p;
        let began = Instant::now();
        Ok(match item {
            Item::Picture(shown_range) => Reply::Picture(shown_range, Picture::of(p, shown_range)),
            Item::Examples => Reply::Examples(Box::new(Examples::of(p)?)),
            Item::Timing => {
                class_number(p)?;
                Reply::Timing(began.elapsed())
            }
            Item::Polynomial(d) => Reply::Polynomial(Reduction::new(p, d)?),
            Item::CurveTable => Reply::CurveTable(self.curve_table()?),
            Item::CurveExamples => {
                Reply::CurveExamples(Box::new(CurveExamples::new(self.curve_table()?)))
            }
            Item::Curve(form) => Reply::Curve(self.curve_table()?.curve(form)),
        })
    }

    /// The table of curves, for which the first call lists the j. That stops early if the screens
    /// have gone.
    fn curve_table(&mut self) -> Result<Arc<CurveTable>, Box<dyn Error>> {
        if let Some(curve_table) = &self.curve_table {
            return Ok(curve_table.clone());
        }
        let mut reported = 0;
        let curve_table = CurveTable::of(self.curve_prime, |share| {
            // The list is not done until it has been checked and sorted.
            let percent = (99.0 * share) as u8;
            if percent > reported && self.replies.send(Reply::PercentListed(percent)).is_err() {
                return ControlFlow::Break(());
            }
            reported = percent;
            ControlFlow::Continue(())
        })?;
        Ok(self.curve_table.insert(Arc::new(curve_table)).clone())
    }
}
