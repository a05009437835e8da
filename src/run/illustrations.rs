//! What the screens show beside the count: class polynomials, the picture and examples.
//!
//! A thread of its own works them out when asked, so that no key waits for them.

use std::collections::{BTreeMap, BTreeSet};

use crossbeam_channel::{Receiver, Sender, bounded};

use super::{RunError, spawn};
use crate::{
    arith::Prime,
    method::{
        Discriminant, Outcome, Pairing, Step, algorithm1::Reduction, examples::Examples, picture::Picture,
        steps,
    },
};

/// Below 10 to this power, every class polynomial of a prime is ready within seconds.
pub(crate) const POLYNOMIAL_LIMIT_EXPONENT: u32 = 7;

/// What a screen would like to show.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Wish {
    pub examples: bool,
    pub picture: bool,
    /// Polynomials wanted first.
    pub polynomials: Vec<Discriminant>,
    /// The roots of every discriminant up to here are wanted too.
    pub roots_up_to: u64,
}

impl Wish {
    /// Asks for the polynomial of `step` and of those it pairs with.
    pub fn add_polynomials_of(&mut self, step: &Step) {
        if step.outcome != Outcome::Skipped {
            self.polynomials.push(step.d);
            self.polynomials.extend(step.pairings().map(|pairing| pairing.d1));
        }
    }
}

pub(crate) enum Delivery {
    Examples(Box<Examples>),
    Picture(Picture),
    Polynomial(Reduction),
    Failure(String),
}

/// What has been worked out so far for one prime.
pub(crate) struct Illustrations {
    pub examples: Option<Examples>,
    pub picture: Option<Picture>,
    /// Whether p is small enough for class polynomials.
    pub has_polynomials: bool,
    polynomials: BTreeMap<Discriminant, Reduction>,
    #[cfg(test)]
    p: Prime,
    last_wish: Wish,
    wishes: Sender<Wish>,
    deliveries: Receiver<Delivery>,
}

impl Illustrations {
    pub fn start(p: Prime) -> Result<Self, RunError> {
        let (wishes, wish_receiver) = bounded(64);
        let (delivery_sender, deliveries) = bounded(64);
        let has_polynomials = p.get() < 10u128.pow(POLYNOMIAL_LIMIT_EXPONENT);
        let mut illustrator =
            Illustrator { p, has_polynomials, wish: Wish::default(), done: Done::default() };
        spawn("illustrator", move || illustrator.serve(&wish_receiver, &delivery_sender))?;
        let (polynomials, last_wish) = (BTreeMap::new(), Wish::default());
        Ok(Self {
            #[cfg(test)]
            p,
            examples: None,
            picture: None,
            has_polynomials,
            polynomials,
            last_wish,
            wishes,
            deliveries,
        })
    }

    /// Replaces the previous wish. Never waits: a wish that finds no room is passed on the next call.
    pub fn wish(&mut self, wish: Wish) {
        if wish != self.last_wish && self.wishes.try_send(wish.clone()).is_ok() {
            self.last_wish = wish;
        }
    }

    pub fn deliveries(&self) -> &Receiver<Delivery> {
        &self.deliveries
    }

    /// Keeps a delivery, or returns the failure it reports.
    pub fn accept(&mut self, delivery: Delivery) -> Result<(), String> {
        match delivery {
            Delivery::Examples(examples) => self.examples = Some(*examples),
            Delivery::Picture(picture) => self.picture = Some(picture),
            Delivery::Polynomial(reduction) => drop(self.polynomials.insert(reduction.d, reduction)),
            Delivery::Failure(reason) => return Err(reason),
        }
        Ok(())
    }

    /// Whether the last wish has been met.
    #[cfg(test)]
    pub fn is_complete(&self) -> bool {
        let wish = &self.last_wish;
        let backlog = steps(self.p, ..=wish.roots_up_to).filter(|step| step.outcome == Outcome::Split);
        let mut wanted = wish.polynomials.iter().copied().chain(backlog.map(|step| step.d));
        (self.examples.is_some() || !wish.examples)
            && (self.picture.is_some() || !wish.picture)
            && (!self.has_polynomials || wanted.all(|d| self.polynomials.contains_key(&d)))
    }

    pub fn polynomial(&self, d: Discriminant) -> Option<&Reduction> {
        self.polynomials.get(&d)
    }

    /// The root that the two polynomials of `pairing` share, once both are known.
    pub fn shared_root(&self, pairing: Pairing) -> Option<u64> {
        let (first, second) = (self.polynomial(pairing.d1)?, self.polynomial(pairing.d2)?);
        first.roots.iter().copied().find(|j| second.roots.contains(j))
    }

    /// The roots known so far of the discriminants up to `position`, in the order they are first found.
    pub fn j_invariants(&self, position: u64) -> Vec<u64> {
        let mut seen = BTreeSet::new();
        let reached = self.polynomials.values().take_while(|reduction| reduction.d.abs() <= position);
        reached.flat_map(|reduction| reduction.roots.iter().copied()).filter(|&j| seen.insert(j)).collect()
    }
}

#[derive(Default)]
struct Done {
    examples: bool,
    picture: bool,
    polynomials: BTreeSet<Discriminant>,
    roots_up_to: u64,
}

struct Illustrator {
    p: Prime,
    has_polynomials: bool,
    wish: Wish,
    done: Done,
}

impl Illustrator {
    fn serve(&mut self, wishes: &Receiver<Wish>, deliveries: &Sender<Delivery>) -> Option<()> {
        loop {
            if let Some(wish) = wishes.try_iter().last() {
                self.wish = wish;
            }
            match self.next_delivery() {
                Some(delivery) => deliveries.send(delivery).ok()?,
                None => self.wish = wishes.recv().ok()?,
            }
        }
    }

    fn next_delivery(&mut self) -> Option<Delivery> {
        if self.wish.examples && !std::mem::replace(&mut self.done.examples, true) {
            return Some(Delivery::Examples(Box::new(Examples::of(self.p))));
        }
        if self.wish.picture && !std::mem::replace(&mut self.done.picture, true) {
            return Some(Delivery::Picture(Picture::of(self.p)));
        }
        if !self.has_polynomials {
            return None;
        }
        let backlog = steps(self.p, self.done.roots_up_to..=self.wish.roots_up_to)
            .inspect(|step| self.done.roots_up_to = step.d.abs())
            .filter_map(|step| (step.outcome == Outcome::Split).then_some(step.d));
        let d = self
            .wish
            .polynomials
            .iter()
            .copied()
            .chain(backlog)
            .find(|&d| self.done.polynomials.insert(d))?;
        Some(
            Reduction::new(self.p, d)
                .map_or_else(|error| Delivery::Failure(error.to_string()), Delivery::Polynomial),
        )
    }
}
