//! The 2·#S supersingular curves over F_p, each with its form, on the cycles that isogenies walk.
//! They show why #S is a class number. From Xiao, Zhou, Deng and Qu (arXiv 2203.02097), and Delfs
//! and Galbraith.
//!
//! A curve is named by its reduced form. Only the j are kept, and the rest is worked out when it is
//! asked for.

mod cycles;
mod examples;
mod walk;

use std::{error::Error, ops::ControlFlow};

pub(crate) use self::{
    cycles::{Cycle, Cycles, Stop},
    examples::{CurveExamples, PlottedCurve, Root},
    walk::Walk,
};
use super::{
    picture::Point,
    spine::{self, Direction, Entry, Equation, FormKey, Level, Order, Orders},
};
use crate::{
    arith::{Prime, field::Field, forms::Form},
    method::Pairing,
    run::class_group,
};

/// How many degrees ℓ there are to choose from.
const DEGREES: usize = 5;

/// One supersingular curve over F_p.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Curve {
    pub form: Form,
    pub j: u64,
    pub equation: Equation,
    /// Its endomorphism ring.
    pub order: Order,
}

/// Every supersingular curve over one F_p, to be looked up by its form.
#[derive(Debug)]
pub(crate) struct CurveTable {
    pub p: Prime,
    pub h: u64,
    /// One entry for each j, by increasing |D| and x.
    pub entries: Vec<Entry>,
    /// The cycles for each of the first few odd ℓ with (−p/ℓ) = +1.
    pub by_degree: Vec<Cycles>,
}

impl CurveTable {
    /// Lists the j of `p`. `report` is called with the share of the work that is done, and may stop
    /// it.
    pub fn of(
        p: Prime,
        report: impl FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Self, Box<dyn Error>> {
        let h = class_group(p)?.h();
        Ok(Self::new(p, h, spine::list(p, h, report)?))
    }

    /// Sorts the `entries`, which `spine::list` has checked against `h`, and finds their cycles.
    fn new(p: Prime, h: u64, mut entries: Vec<Entry>) -> Self {
        entries.sort_unstable_by_key(|entry| entry.key);
        let mut curve_table = Self {
            p,
            h,
            entries,
            by_degree: Vec::new(),
        };
        curve_table.by_degree = (0..DEGREES)
            .map(|index| Cycles::new(&curve_table, index))
            .collect();
        curve_table
    }

    /// How many curves `level` has.
    pub fn count(&self, level: Level) -> u64 {
        level.size(self.p, self.h)
    }

    /// How many curves there are: two for each j.
    pub fn curve_count(&self) -> u64 {
        2 * self.entries.len() as u64
    }

    /// The forms of the two curves with the j of `entry`.
    pub fn twists(&self, entry: Entry) -> [Form; 2] {
        let form = entry.key.form(self.p);
        // The second curve with j = 1728 is on the other level.
        [
            form,
            if entry.key.has_1728() {
                Level::Surface.form_of_1728(self.p)
            } else {
                form.inverse()
            },
        ]
    }

    /// The j of the curve with this `form`.
    pub fn j_of(&self, form: Form) -> u64 {
        match FormKey::of(form) {
            FormKey::SURFACE_1728 => Field::of(self.p).element(1728),
            key => self.j_with_key(key),
        }
    }

    /// The j at `point`. A pairing has that of its mirror image.
    pub fn j_at(&self, point: Point) -> u64 {
        self.j_with_key(FormKey::of_point(point))
    }

    /// The root that the two polynomials of `pairing` share.
    pub fn shared_j(&self, pairing: Pairing) -> u64 {
        self.j_at(Point::of_pairing(pairing))
    }

    fn j_with_key(&self, key: FormKey) -> u64 {
        let index = self.entries.binary_search_by_key(&key, |entry| entry.key);
        self.entries[index.expect("the list has passed its check, so it has every reduced form")].j
    }

    /// The j that the discriminants up to `position` give.
    pub fn found_up_to(&self, position: u64) -> &[Entry] {
        &self.entries[..self
            .entries
            .partition_point(|entry| u64::from(entry.key.n) <= position)]
    }

    /// The curve with this `form`. Its j leaves two twists, so this takes a real isogeny to see
    /// which one goes the form's way.
    pub fn curve(&self, form: Form) -> Curve {
        let field = Field::of(self.p);
        let level = Level::of(form);
        let j = self.j_of(form);
        let with_j = Equation::with_j(field, j);
        let equation = if FormKey::of(form).has_1728() {
            Equation::with_1728(field, level)
        } else if self.count(level) > 2
            && let Some(direction) =
                Direction::all(self.p, level).find(|direction| direction.has_two_ways())
        {
            direction.curve_before(with_j, self.j_of(direction.form_after(form)))
        } else if form.b > 0 {
            // The level has only this j, and nothing tells its two curves apart.
            with_j
        } else {
            with_j.twist()
        };
        Curve {
            form,
            j,
            equation,
            order: Orders::new(self.p, 0).of(form),
        }
    }

    /// The index of the least degree among those with the fewest cycles.
    pub fn best_degree(&self) -> usize {
        (0..self.by_degree.len())
            .min_by_key(|&i| self.by_degree[i].cycles.len())
            .unwrap_or(0)
    }

    /// The cycles of the degree that `best_degree` picks.
    pub fn fewest_cycles(&self) -> &Cycles {
        &self.by_degree[self.best_degree()]
    }
}

#[cfg(test)]
mod tests;
