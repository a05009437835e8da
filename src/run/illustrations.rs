//! What the screens show beside the count: class polynomials, the picture, the curves and examples.
//!
//! A thread of its own works them out when asked, so that no key waits for them.

use std::{
    collections::{BTreeMap, BTreeSet},
    time::{Duration, Instant},
};

use crossbeam_channel::{Receiver, Sender, bounded};

use super::{RunError, class_number, spawn};
use crate::{
    arith::Prime,
    method::{
        Discriminant, Outcome, Pairing, Step,
        algorithm1::Reduction,
        curves::{self, Atlas},
        examples::Examples,
        picture::Picture,
        steps,
    },
};

/// Below 10 to this power, every class polynomial of a prime is ready within seconds.
pub(crate) const POLYNOMIAL_LIMIT_EXPONENT: u32 = 7;

/// Something that is worked out once for a prime.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Item {
    Picture,
    Examples,
    Atlas,
    /// How long the whole count takes at full speed.
    Timing,
    Polynomial(Discriminant),
}

/// What a screen would like to show. What p is too large for is passed over.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Wish {
    pub items: Vec<Item>,
    /// After the items, the polynomial of every split discriminant up to here.
    pub roots_up_to: u64,
}

impl Wish {
    /// Asks for the polynomial of `step` and of those it pairs with.
    pub fn add_polynomials_of(&mut self, step: &Step) {
        if step.outcome != Outcome::Skipped {
            self.items.extend(
                [step.d].into_iter().chain(step.pairings().map(|pairing| pairing.d1)).map(Item::Polynomial),
            );
        }
    }
}

pub(crate) enum Delivery {
    Picture(Picture),
    Examples(Box<Examples>),
    Atlas(Atlas),
    Timing(Duration),
    Polynomial(Reduction),
    /// Everything in this wish has been delivered.
    Met(Wish),
    Failure(String),
}

/// What has been worked out so far for one prime.
pub(crate) struct Illustrations {
    pub picture: Option<Picture>,
    pub examples: Option<Examples>,
    pub atlas: Option<Atlas>,
    pub timing: Option<Duration>,
    polynomials: BTreeMap<Discriminant, Reduction>,
    last_wish: Wish,
    last_met: Wish,
    wishes: Sender<Wish>,
    deliveries: Receiver<Delivery>,
}

/// Whether p is small enough for class polynomials.
pub(crate) fn has_polynomials(p: Prime) -> bool {
    p.get() < 10u128.pow(POLYNOMIAL_LIMIT_EXPONENT)
}

impl Illustrations {
    pub fn start(p: Prime) -> Result<Self, RunError> {
        let (wishes, wish_receiver) = bounded(64);
        let (delivery_sender, deliveries) = bounded(64);
        let mut illustrator = Illustrator { p, done: BTreeSet::new(), roots_up_to: 0 };
        spawn("illustrator", move || illustrator.serve(&wish_receiver, &delivery_sender))?;
        Ok(Self {
            picture: None,
            examples: None,
            atlas: None,
            timing: None,
            polynomials: BTreeMap::new(),
            last_wish: Wish::default(),
            last_met: Wish::default(),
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
            Delivery::Picture(picture) => self.picture = Some(picture),
            Delivery::Examples(examples) => self.examples = Some(*examples),
            Delivery::Atlas(atlas) => self.atlas = Some(atlas),
            Delivery::Timing(time) => self.timing = Some(time),
            Delivery::Polynomial(reduction) => drop(self.polynomials.insert(reduction.d, reduction)),
            Delivery::Met(wish) => self.last_met = wish,
            Delivery::Failure(reason) => return Err(reason),
        }
        Ok(())
    }

    /// Whether the last wish has been met.
    pub fn is_complete(&self) -> bool {
        self.last_met == self.last_wish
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

struct Illustrator {
    p: Prime,
    done: BTreeSet<Item>,
    /// Every split discriminant below this has had its polynomial.
    roots_up_to: u64,
}

impl Illustrator {
    fn serve(&mut self, wishes: &Receiver<Wish>, deliveries: &Sender<Delivery>) -> Option<()> {
        let mut wish = wishes.recv().ok()?;
        loop {
            wish = wishes.try_iter().last().unwrap_or(wish);
            if let Some(item) = self.next_item(&wish) {
                deliveries
                    .send(self.work_out(item).unwrap_or_else(|error| Delivery::Failure(error.to_string())))
                    .ok()?;
            } else {
                deliveries.send(Delivery::Met(wish)).ok()?;
                wish = wishes.recv().ok()?;
            }
        }
    }

    fn next_item(&mut self, wish: &Wish) -> Option<Item> {
        let p = self.p;
        let last = if has_polynomials(p) { wish.roots_up_to } else { 0 };
        let backlog = steps(p, self.roots_up_to..=last)
            .inspect(|step| self.roots_up_to = step.d.abs())
            .filter_map(|step| (step.outcome == Outcome::Split).then_some(Item::Polynomial(step.d)));
        let is_offered = |item: &Item| match item {
            Item::Atlas => curves::are_offered_for(p),
            Item::Polynomial(_) => has_polynomials(p),
            Item::Picture | Item::Examples | Item::Timing => true,
        };
        wish.items.iter().copied().filter(is_offered).chain(backlog).find(|&item| self.done.insert(item))
    }

    fn work_out(&self, item: Item) -> Result<Delivery, Box<dyn std::error::Error>> {
        let (p, began) = (self.p, Instant::now());
        Ok(match item {
            Item::Picture => Delivery::Picture(Picture::of(p)),
            Item::Examples => Delivery::Examples(Box::new(Examples::of(p)?)),
            Item::Atlas => Delivery::Atlas(Atlas::of(p)?),
            Item::Timing => class_number(p).map(|_| Delivery::Timing(began.elapsed()))?,
            Item::Polynomial(d) => Delivery::Polynomial(Reduction::new(p, d)?),
        })
    }
}
