//! The cycles that the isogenies of one degree walk. A cycle may have millions of curves, so none
//! is written out.

use std::collections::HashMap;

use super::CurveTable;
use crate::{
    arith::{
        Prime, factor,
        forms::{Form, field_discriminant},
    },
    curves::spine::{Direction, Level},
};

/// The curves with the forms first·stepⁱ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Cycle {
    pub level: Level,
    pub length: u64,
    first: Form,
    step: Form,
}

/// One curve of a cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stop {
    /// How many steps lead to it from the first curve of the cycle.
    pub index: u64,
    pub form: Form,
}

impl Cycle {
    /// The curve that `index` steps lead to.
    pub fn stop(self, index: u64) -> Stop {
        let index = index % self.length;
        Stop {
            index,
            form: self.first.compose(self.step.pow(index)),
        }
    }

    /// Every curve in order, or at most `most` of them at even distances.
    pub fn stops(self, most: u64) -> Vec<Stop> {
        let stride = self.length.div_ceil(most);
        let mut form = self.first;
        let leap = self.step.pow(stride);
        let mut stops = Vec::new();
        for index in (0..self.length).step_by(stride as usize) {
            stops.push(Stop { index, form });
            form = form.compose(leap);
        }
        stops
    }

    /// How many of its first curves are marked, for Shanks's baby steps and giant steps.
    fn marked(self) -> u64 {
        self.length.isqrt()
    }
}

/// How the curves fall into cycles under the isogenies of degree ℓ. The surface comes first.
#[derive(Debug)]
pub(crate) struct Cycles {
    pub degree: u64,
    /// The form (ℓ, b, c) of the field's discriminant whose ideal gives the isogenies. It need not
    /// be reduced.
    pub form: Form,
    pub cycles: Vec<Cycle>,
    /// The locations of the first few curves of each cycle, from which `locate` finds any other.
    marks: HashMap<Form, Location>,
}

/// Where a curve is among the cycles of one degree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Location {
    pub cycle: usize,
    pub index: u64,
}

impl Cycles {
    /// The cycles for the odd split prime with this `rank`, counted from 0. Each begins at its
    /// curve with the least |D|.
    pub(super) fn new(curve_table: &CurveTable, rank: usize) -> Self {
        let p = curve_table.p;
        let direction = |level| {
            Direction::all(p, level)
                .nth(rank)
                .expect("half of all primes split")
        };
        let on_floor = direction(Level::Floor);
        let mut all = Self {
            degree: on_floor.degree,
            form: prime_form(p, on_floor),
            cycles: Vec::new(),
            marks: HashMap::new(),
        };
        for &level in Level::all(p) {
            let step = direction(level).step;
            let size = curve_table.count(level);
            let length = order(step, size);
            // Twisting mirrors the cycle of j = 1728 about that curve, which is best seen if it
            // comes first.
            let with_1728 = (p.modulo(4) == 3).then(|| level.form_of_1728(p));
            let forms = with_1728.into_iter().chain(
                curve_table
                    .entries
                    .iter()
                    .flat_map(|&entry| curve_table.twists(entry)),
            );
            let mut covered = 0;
            for first in forms.filter(|&form| Level::of(form) == level) {
                if all.locate(first).is_none() {
                    all.add(Cycle {
                        level,
                        length,
                        first,
                        step,
                    });
                    covered += length;
                }
                if covered == size {
                    break;
                }
            }
        }
        all
    }

    fn add(&mut self, cycle: Cycle) {
        let mut form = cycle.first;
        for index in 0..cycle.marked() {
            self.marks.insert(
                form,
                Location {
                    cycle: self.cycles.len(),
                    index,
                },
            );
            form = form.compose(cycle.step);
        }
        self.cycles.push(cycle);
    }

    /// Finds the curve with this `form` by giant steps back to a marked one. `None` if its cycle
    /// has not been added.
    pub(super) fn locate(&self, mut form: Form) -> Option<Location> {
        // The cycles of one level have one length and one step.
        let alike = [self.cycles.first()?, self.cycles.last()?]
            .into_iter()
            .find(|cycle| cycle.level == Level::of(form))?;
        let leap = alike.step.pow(alike.marked()).inverse();
        for distance in (0..alike.length).step_by(alike.marked() as usize) {
            if let Some(mark) = self.marks.get(&form) {
                return Some(Location {
                    index: mark.index + distance,
                    ..*mark
                });
            }
            form = form.compose(leap);
        }
        None
    }
}

/// The order of `form` in a group with `size` elements.
fn order(form: Form, size: u64) -> u64 {
    let mut order = size;
    for power in factor(size) {
        while order.is_multiple_of(power.prime) && form.pow(order / power.prime).is_identity() {
            order /= power.prime;
        }
    }
    order
}

/// The form (ℓ, b, c) whose ideal is (ℓ, (√d − b)/2), where √d is π or 2π.
fn prime_form(p: Prime, direction: Direction) -> Form {
    let d = field_discriminant(p);
    let a = direction.degree as i64;
    let lambda = direction.eigenvalue as i64;
    let b = match (d % 2 == 0, lambda % 2 == 0) {
        (true, _) => 2 * lambda,
        (false, true) => lambda - a,
        (false, false) => lambda,
    };
    Form {
        a,
        b,
        c: (i128::from(b * b) - d) / i128::from(4 * a),
    }
}
