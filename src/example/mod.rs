//! Algorithm 3 worked by hand: what each statement finds for a discriminant, and why.
//!
//! The step view shows these words a statement at a time, and prints them all for a pipe. `article`
//! sets the same example in LaTeX.

mod article;
pub(crate) mod reasons;
mod turn;

use std::{error::Error, ops::ControlFlow};

pub(crate) use self::{
    article::article,
    turn::{Turn, closing, opening},
};
use crate::{
    arith::Prime,
    curves::{table::CurveTable, triangle::Triangle},
    figure::triangle::TriangleFigure,
    method::{ClassNumber, Step, Tally, steps},
};

/// A whole example is written for p below 10 to this power, which is up to 1,154 discriminants.
pub(crate) const LIMIT_EXPONENT: u32 = 6;

/// The whole computation for one prime.
pub(crate) struct Example {
    pub answer: ClassNumber,
    pub total: Tally,
    counted: Vec<CountedStep>,
    curve_table: CurveTable,
}

struct CountedStep {
    step: Step,
    /// The totals with this step counted.
    total: Tally,
}

impl Example {
    /// Works the example for a p that is above 3 and within the limit. It fails only if a check
    /// does.
    pub fn of(p: Prime) -> Result<Self, Box<dyn Error>> {
        let mut total = Tally::default();
        let mut counted = Vec::new();
        for step in steps(p, ..) {
            total += &Tally::from(&step);
            counted.push(CountedStep {
                step,
                total: total.clone(),
            });
        }
        Ok(Self {
            answer: ClassNumber::from_totals(p, total.s(), total.t())?,
            total,
            counted,
            curve_table: CurveTable::of(p, |_| ControlFlow::Continue(()))?,
        })
    }

    pub fn turns(&self) -> impl Iterator<Item = Turn<'_>> {
        let p = self.answer.p();
        self.counted
            .iter()
            .map(move |CountedStep { step, total }| Turn { p, step, total })
    }

    /// `triangle` with its j, as it is known at `position`.
    pub fn figure(&self, triangle: Triangle, position: u64) -> TriangleFigure {
        TriangleFigure::at(position, triangle, Some(&self.curve_table))
    }
}
