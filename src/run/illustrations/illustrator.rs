//! The work of a thread that makes illustrations.

use std::{collections::HashSet, error::Error, ops::ControlFlow, sync::Arc, time::Instant};

use crossbeam_channel::{Receiver, Sender};

use super::{Delivery, Item, Thread, has_polynomials};
use crate::{
    arith::Prime,
    method::{
        algorithm1::Reduction,
        curves::{CurveExamples, CurveTable},
        examples::Examples,
        picture::Picture,
        spine,
    },
    run::{class_group, class_number},
};

pub(super) struct Illustrator {
    thread: Thread,
    p: Prime,
    deliveries: Sender<Delivery>,
    done: HashSet<Item>,
    /// That of p, or of the prime that stands in for it in the talk.
    curve_table: Option<Arc<CurveTable>>,
}

impl Illustrator {
    pub fn new(thread: Thread, p: Prime, deliveries: Sender<Delivery>) -> Self {
        Self { thread, p, deliveries, done: HashSet::new(), curve_table: None }
    }

    /// Works on the latest wish, until nobody is left to wish or to deliver to.
    pub fn serve(mut self, wishes: &Receiver<Vec<Item>>) -> Option<()> {
        let mut wish = wishes.recv().ok()?;
        loop {
            wish = wishes.try_iter().last().unwrap_or(wish);
            let next = wish.iter().copied().find(|&item| self.is_offered(item) && !self.done.contains(&item));
            if let Some(item) = next {
                self.done.insert(item);
                let delivery =
                    self.work_out(item).unwrap_or_else(|error| Delivery::Failure(error.to_string()));
                self.deliveries.send(delivery).ok()?;
            } else {
                self.deliveries.send(Delivery::Met(self.thread, wish)).ok()?;
                wish = wishes.recv().ok()?;
            }
        }
    }

    fn is_offered(&self, item: Item) -> bool {
        match item {
            Item::CurveTable | Item::Curve(_) => spine::is_offered_for(self.p),
            Item::Polynomial(_) => has_polynomials(self.p),
            Item::Picture(_) | Item::Examples | Item::CurveExamples | Item::Timing => true,
        }
    }

    fn work_out(&mut self, item: Item) -> Result<Delivery, Box<dyn Error>> {
        let (p, began) = (self.p, Instant::now());
        Ok(match item {
            Item::Picture(shown_range) => Delivery::Picture(shown_range, Picture::of(p, shown_range)),
            Item::Examples => Delivery::Examples(Box::new(Examples::of(p)?)),
            Item::Timing => class_number(p).map(|_| Delivery::Timing(began.elapsed()))?,
            Item::Polynomial(d) => Delivery::Polynomial(Reduction::new(p, d)?),
            Item::CurveTable => Delivery::CurveTable(self.curve_table()?),
            Item::CurveExamples => Delivery::CurveExamples(Box::new(CurveExamples::new(self.curve_table()?))),
            Item::Curve(form) => Delivery::Curve(self.curve_table()?.curve(form)),
        })
    }

    /// Walks on the first call. The walk stops when nobody is left to hear of its progress.
    fn curve_table(&mut self) -> Result<Arc<CurveTable>, Box<dyn Error>> {
        if let Some(curve_table) = &self.curve_table {
            return Ok(curve_table.clone());
        }
        let p = CurveExamples::prime_for(self.p);
        let (h, mut told) = (class_group(p)?.h(), 0);
        let entries = spine::list(p, h, |share| {
            // The list is not done until it has been checked and sorted.
            let percent = (99.0 * share) as u8;
            if percent > told && self.deliveries.send(Delivery::Walked(percent)).is_err() {
                return ControlFlow::Break(());
            }
            told = percent;
            ControlFlow::Continue(())
        })?;
        Ok(self.curve_table.insert(Arc::new(CurveTable::new(p, h, entries))).clone())
    }
}
