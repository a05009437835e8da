//! What the screens ask for besides the count: class polynomials, the picture, the curves and
//! examples.
//!
//! Two threads work them out when asked, so that no key waits for them. One lists the j, which
//! may take minutes, and the other does all that does not need them.

mod worker;

use std::{
    collections::{BTreeMap, HashMap},
    sync::Arc,
    time::Duration,
};

use crossbeam_channel::{Receiver, Sender, bounded};

use self::worker::Worker;
use super::{
    ShownRange,
    algorithm1::{self, Reduction},
    examples::Examples,
    picture::Picture,
    table::{Curve, CurveExamples, CurveTable},
};
use crate::{
    arith::{Prime, forms::Form},
    method::Discriminant,
    run::{RunError, spawn},
};

/// Something that is worked out once for a prime. An item that p is too large for is left out.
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

/// What a worker sends back.
pub(crate) enum Reply {
    Picture(ShownRange, Picture),
    Examples(Box<Examples>),
    Timing(Duration),
    Polynomial(Reduction),
    /// This percentage of the j has been found.
    PercentListed(u8),
    CurveTable(Arc<CurveTable>),
    CurveExamples(Box<CurveExamples>),
    Curve(Curve),
    /// A thread has sent every item of this request.
    Answered(Thread, Vec<Item>),
    Failure(String),
}

/// What has been worked out so far for one prime.
pub(crate) struct OnDemand {
    /// The prime whose curves are worked out: p itself, or a small one that stands in for it.
    pub curve_prime: Prime,
    pub examples: Option<Examples>,
    pub timing: Option<Duration>,
    /// The percentage of the j that has been found, until the table of curves is ready.
    pub percent_listed: u8,
    pub curve_examples: Option<CurveExamples>,
    pictures: BTreeMap<ShownRange, Picture>,
    curve_table: Option<Arc<CurveTable>>,
    polynomials: BTreeMap<Discriminant, Reduction>,
    curves: HashMap<Form, Curve>,
    queues: [Queue; 2],
    replies: Receiver<Reply>,
}

/// What one thread has been asked for.
struct Queue {
    thread: Thread,
    requests: Sender<Vec<Item>>,
    last_request: Vec<Item>,
    last_answered: Vec<Item>,
}

impl Queue {
    fn start(worker: Worker) -> Result<Self, RunError> {
        let thread = worker.thread;
        let (requests, receiver) = bounded(64);
        spawn("on-demand", move || worker.serve(&receiver))?;
        Ok(Self {
            thread,
            requests,
            last_request: Vec::new(),
            last_answered: Vec::new(),
        })
    }
}

/// Whether p is small enough for class polynomials.
pub(crate) fn has_polynomials(p: Prime) -> bool {
    p.get() < 10u128.pow(algorithm1::LIMIT_EXPONENT)
}

impl OnDemand {
    pub fn start(p: Prime) -> Result<Self, RunError> {
        Self::with_curves_of(CurveExamples::prime_for(p), p)
    }

    pub fn with_curves_of(curve_prime: Prime, p: Prime) -> Result<Self, RunError> {
        let (sender, replies) = bounded(64);
        let queue = |thread| Queue::start(Worker::new(thread, p, curve_prime, sender.clone()));
        Ok(Self {
            curve_prime,
            examples: None,
            timing: None,
            percent_listed: 0,
            curve_examples: None,
            pictures: BTreeMap::new(),
            curve_table: None,
            polynomials: BTreeMap::new(),
            curves: HashMap::new(),
            queues: [queue(Thread::Quick)?, queue(Thread::Walking)?],
            replies,
        })
    }

    /// Asks for `items` in place of the previous request. It never waits: a request that finds no
    /// room is sent on the next call.
    pub fn request(&mut self, items: &[Item]) {
        for queue in &mut self.queues {
            let request: Vec<Item> = items
                .iter()
                .copied()
                .filter(|item| item.thread() == queue.thread)
                .collect();
            if request != queue.last_request && queue.requests.try_send(request.clone()).is_ok() {
                queue.last_request = request;
            }
        }
    }

    pub fn replies(&self) -> &Receiver<Reply> {
        &self.replies
    }

    /// Keeps what a worker has sent, or returns the failure that it reports.
    pub fn accept(&mut self, reply: Reply) -> Result<(), String> {
        match reply {
            Reply::Picture(shown_range, picture) => {
                self.pictures.insert(shown_range, picture);
            }
            Reply::Examples(examples) => self.examples = Some(*examples),
            Reply::Timing(time) => self.timing = Some(time),
            Reply::Polynomial(reduction) => {
                self.polynomials.insert(reduction.d, reduction);
            }
            Reply::PercentListed(percent) => self.percent_listed = percent,
            Reply::CurveTable(curve_table) => self.curve_table = Some(curve_table),
            Reply::CurveExamples(examples) => self.curve_examples = Some(*examples),
            Reply::Curve(curve) => {
                self.curves.insert(curve.form, curve);
            }
            Reply::Answered(thread, request) => {
                if let Some(queue) = self.queues.iter_mut().find(|queue| queue.thread == thread) {
                    queue.last_answered = request;
                }
            }
            Reply::Failure(reason) => return Err(reason),
        }
        Ok(())
    }

    /// Whether the last request has been answered in full.
    pub fn is_complete(&self) -> bool {
        self.queues
            .iter()
            .all(|queue| queue.last_answered == queue.last_request)
    }

    pub fn picture(&self, shown_range: ShownRange) -> Option<&Picture> {
        self.pictures.get(&shown_range)
    }

    /// The picture for `shown_range` or, until that has come, the nearest narrower one.
    pub fn picture_within(&self, shown_range: ShownRange) -> Option<&Picture> {
        self.pictures
            .range(shown_range..)
            .next()
            .map(|(_, picture)| picture)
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
