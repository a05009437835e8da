//! What the screens show beside the count: class polynomials, the picture, the curves and examples.
//!
//! Two threads work them out when asked, so that no key waits for them. One lists the j, which
//! may take minutes, and the other does all that does not need them.

mod illustrator;

use std::{
    collections::{BTreeMap, HashMap},
    sync::Arc,
    time::Duration,
};

use crossbeam_channel::{Receiver, Sender, bounded};

use self::illustrator::Illustrator;
use super::{RunError, spawn};
use crate::{
    arith::{Prime, forms::Form},
    method::{
        Discriminant, ShownRange,
        algorithm1::{self, Reduction},
        curves::{Curve, CurveExamples, CurveTable},
        examples::Examples,
        picture::Picture,
    },
};

/// Something that is worked out once for a prime. What p is too large for is passed over.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Item {
    Picture(ShownRange),
    Examples,
    /// How long the whole count takes at full speed.
    Timing,
    Polynomial(Discriminant),
    CurveTable,
    CurveExamples,
    Curve(Form),
}

/// Which of the two threads works something out.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Thread {
    Quick,
    Walking,
}

impl Item {
    fn thread(self) -> Thread {
        match self {
            Self::Picture(_) | Self::Examples | Self::Timing | Self::Polynomial(_) => Thread::Quick,
            Self::CurveTable | Self::CurveExamples | Self::Curve(_) => Thread::Walking,
        }
    }
}

pub(crate) enum Delivery {
    Picture(ShownRange, Picture),
    Examples(Box<Examples>),
    Timing(Duration),
    Polynomial(Reduction),
    /// This percentage of the j has been found.
    Walked(u8),
    CurveTable(Arc<CurveTable>),
    CurveExamples(Box<CurveExamples>),
    Curve(Curve),
    /// A thread has delivered everything in this wish.
    Met(Thread, Vec<Item>),
    Failure(String),
}

/// What has been worked out so far for one prime.
pub(crate) struct Illustrations {
    pub examples: Option<Examples>,
    pub timing: Option<Duration>,
    /// While there is no atlas yet: the percentage of its j that has been found.
    pub walked: u8,
    pub curve_examples: Option<CurveExamples>,
    pictures: BTreeMap<ShownRange, Picture>,
    curve_table: Option<Arc<CurveTable>>,
    polynomials: BTreeMap<Discriminant, Reduction>,
    curves: HashMap<Form, Curve>,
    requests: [Requests; 2],
    deliveries: Receiver<Delivery>,
}

/// What one thread has been asked for.
struct Requests {
    thread: Thread,
    wishes: Sender<Vec<Item>>,
    last_wish: Vec<Item>,
    last_met: Vec<Item>,
}

impl Requests {
    fn start(thread: Thread, p: Prime, deliveries: Sender<Delivery>) -> Result<Self, RunError> {
        let (wishes, receiver) = bounded(64);
        spawn("illustrator", move || Illustrator::new(thread, p, deliveries).serve(&receiver))?;
        Ok(Self { thread, wishes, last_wish: Vec::new(), last_met: Vec::new() })
    }
}

/// Whether p is small enough for class polynomials.
pub(crate) fn has_polynomials(p: Prime) -> bool {
    p.get() < 10u128.pow(algorithm1::LIMIT_EXPONENT)
}

impl Illustrations {
    pub fn start(p: Prime) -> Result<Self, RunError> {
        let (sender, deliveries) = bounded(64);
        Ok(Self {
            examples: None,
            timing: None,
            walked: 0,
            curve_examples: None,
            pictures: BTreeMap::new(),
            curve_table: None,
            polynomials: BTreeMap::new(),
            curves: HashMap::new(),
            requests: [
                Requests::start(Thread::Quick, p, sender.clone())?,
                Requests::start(Thread::Walking, p, sender)?,
            ],
            deliveries,
        })
    }

    /// Replaces the previous wish. Never waits: a wish that finds no room is passed on the next call.
    pub fn wish(&mut self, items: &[Item]) {
        for requests in &mut self.requests {
            let wish: Vec<Item> =
                items.iter().copied().filter(|item| item.thread() == requests.thread).collect();
            if wish != requests.last_wish && requests.wishes.try_send(wish.clone()).is_ok() {
                requests.last_wish = wish;
            }
        }
    }

    pub fn deliveries(&self) -> &Receiver<Delivery> {
        &self.deliveries
    }

    /// Keeps a delivery, or returns the failure it reports.
    pub fn accept(&mut self, delivery: Delivery) -> Result<(), String> {
        match delivery {
            Delivery::Picture(shown_range, picture) => drop(self.pictures.insert(shown_range, picture)),
            Delivery::Examples(examples) => self.examples = Some(*examples),
            Delivery::Timing(time) => self.timing = Some(time),
            Delivery::Polynomial(reduction) => drop(self.polynomials.insert(reduction.d, reduction)),
            Delivery::Walked(percent) => self.walked = percent,
            Delivery::CurveTable(curve_table) => self.curve_table = Some(curve_table),
            Delivery::CurveExamples(examples) => self.curve_examples = Some(*examples),
            Delivery::Curve(curve) => drop(self.curves.insert(curve.form, curve)),
            Delivery::Met(thread, wish) => {
                if let Some(requests) = self.requests.iter_mut().find(|requests| requests.thread == thread) {
                    requests.last_met = wish;
                }
            }
            Delivery::Failure(reason) => return Err(reason),
        }
        Ok(())
    }

    /// Whether the last wish has been met.
    pub fn is_complete(&self) -> bool {
        self.requests.iter().all(|requests| requests.last_met == requests.last_wish)
    }

    pub fn picture(&self, shown_range: ShownRange) -> Option<&Picture> {
        self.pictures.get(&shown_range)
    }

    /// The picture for `shown_range` or, until that has come, the nearest narrower one.
    pub fn picture_within(&self, shown_range: ShownRange) -> Option<&Picture> {
        self.pictures.range(shown_range..).next().map(|(_, picture)| picture)
    }

    pub fn polynomial(&self, d: Discriminant) -> Option<&Reduction> {
        self.polynomials.get(&d)
    }

    pub fn curve_table(&self) -> Option<&CurveTable> {
        self.curve_table.as_deref()
    }

    pub fn curve(&self, form: Form) -> Option<Curve> {
        self.curves.get(&form).copied()
    }
}
