//! What the talk shows of one prime besides its count.

use super::{
    Discriminant, Outcome, Step,
    class_polynomial::{RoundingError, class_polynomial},
    curves::{self, Atlas},
    picture::{self, Point},
    steps,
};
use crate::arith::{
    Prime,
    forms::{Form, field_discriminant, reduced_forms, reduced_forms_up_to},
};

/// How many discriminants are kept, for the board and to find examples among.
const FIRST_STEPS: usize = 2000;

/// The reduced forms are listed up to this a, which gives all of them for p below 30,000.
const LARGEST_A: i64 = 200;

/// The |D| whose class polynomials are written out.
const SMALL_DISCRIMINANTS: [u64; 5] = [3, 4, 7, 8, 15];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Examples {
    pub first_steps: Vec<Step>,
    /// The first step of each outcome that none of those has.
    later_steps: Vec<Step>,
    pub first_forms: Vec<Form>,
    /// Whether those are all the reduced forms.
    pub has_every_form: bool,
    /// A root to work through: a pairing if there is one. There is none for p = 2 and 3.
    pub worked_root: Option<Point>,
    pub polynomials: Vec<Polynomial>,

    /// This and the rest are for `small_prime`.
    pub atlas: Atlas,
    pub form_count: usize,
    /// The points of the atlas's first curve, but for the one at infinity.
    pub points: Vec<(u64, u64)>,
    /// Every root that adds to s, by increasing |D|.
    pub roots: Vec<Root>,
}

/// H_D over the integers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Polynomial {
    pub d: Discriminant,
    /// From the constant term up.
    pub coefficients: Vec<i64>,
}

/// One root j of one class polynomial.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Root {
    pub point: Point,
    pub j: u64,
}

impl Examples {
    /// `p` if its curves are offered, and else a small prime with the same formula for h and a pairing to show.
    pub fn small_prime(p: Prime) -> Prime {
        let stand_in = match p.modulo(8) {
            3 => 107,
            7 => 71,
            _ => 113,
        };
        if curves::are_offered_for(p) { p } else { Prime::new(stand_in).expect("these are prime") }
    }

    pub fn of(p: Prime) -> Result<Self, RoundingError> {
        let atlas = Atlas::of(Self::small_prime(p))?;
        let first_steps: Vec<Step> = steps(p, ..).take(FIRST_STEPS).collect();
        let is_missing = |outcome: &Outcome| first_steps.iter().all(|step| step.outcome != *outcome);
        let missing = Outcome::ALL.into_iter().filter(is_missing);
        let later_steps =
            missing.filter_map(|outcome| steps(p, ..).find(|step| step.outcome == outcome)).collect();
        let size = -field_discriminant(p);
        let mut polynomials = Vec::new();
        for d in SMALL_DISCRIMINANTS.map(Discriminant::at_least) {
            let coefficients = class_polynomial(d)?.into_iter();
            let coefficients = coefficients.map(|c| c.try_into().expect("a small D has small coefficients"));
            polynomials.push(Polynomial { d, coefficients: coefficients.collect() });
        }
        Ok(Self {
            first_forms: reduced_forms_up_to(size, LARGEST_A),
            has_every_form: size < 3 * i128::from(LARGEST_A + 1).pow(2),
            worked_root: worked_root(p, &first_steps),
            polynomials,
            first_steps,
            later_steps,
            form_count: reduced_forms(field_discriminant(atlas.p).unsigned_abs() as u64).len(),
            points: atlas.curves[0].equation.points(1),
            roots: roots(&atlas),
            atlas,
        })
    }

    /// The first step with `outcome` in which the rule is best seen: with an odd prime to give a
    /// sign to, and with more than one generator. `None` if no D within the bound has that outcome.
    pub fn with_outcome(&self, outcome: Outcome) -> Option<&Step> {
        let is_dull =
            |step: &&Step| (step.d.abs().is_power_of_two(), step.mu == 1 && outcome != Outcome::Skipped);
        self.first_steps
            .iter()
            .chain(&self.later_steps)
            .filter(|step| step.outcome == outcome)
            .min_by_key(is_dull)
    }

    /// The roots that an earlier polynomial had too.
    pub fn repeats(&self) -> impl Iterator<Item = &Root> {
        self.roots.iter().filter(|root| root.point.mirror.is_some())
    }
}

/// A large p has no pairing among its first steps, but near its bound most roots are one.
fn worked_root(p: Prime, first_steps: &[Step]) -> Option<Point> {
    let last_steps = steps(p, ..).rev().take(FIRST_STEPS);
    let mut points = first_steps.iter().cloned().chain(last_steps).flat_map(|step| picture::points(p, &step));
    let pairing = points.find(|point| point.mirror.is_some());
    pairing.or_else(|| first_steps.iter().rev().find_map(|step| picture::points(p, step).pop()))
}

fn roots(atlas: &Atlas) -> Vec<Root> {
    let points = steps(atlas.p, ..).flat_map(|step| picture::points(atlas.p, &step));
    points.map(|point| Root { point, j: atlas.label_at(point).expect("every point has its j").j }).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::{method::algorithm1::Reduction, reference};

    #[test]
    fn each_root_belongs_to_its_polynomial_and_together_they_are_the_supersingular_j() {
        for row in reference::rows("j-invariants").filter(|row| row.prime().get() < 2000) {
            let examples = Examples::of(row.prime()).unwrap();
            for root in &examples.roots {
                assert!(
                    Reduction::new(row.prime(), root.point.d).unwrap().roots.contains(&root.j),
                    "{root:?}"
                );
            }
            let js: BTreeSet<u64> = examples.roots.iter().map(|root| root.j).collect();
            assert_eq!(js, BTreeSet::from_iter(row.numbers("j")));
            assert_eq!(examples.roots.len() - examples.repeats().count(), js.len());
        }
    }

    /// Nearly all small primes split for some of these, so that their first inert D comes late.
    #[test]
    fn a_large_prime_has_an_example_of_every_outcome() {
        let mut late = 0;
        for row in reference::rows("class-numbers").filter(|row| row.prime().get() > 1_000_000_000) {
            let examples = Examples::of(row.prime()).unwrap();
            assert!(Outcome::ALL.into_iter().all(|outcome| examples.with_outcome(outcome).is_some()));
            late += examples.later_steps.len();
        }
        assert!(late > 0);
    }

    #[test]
    fn the_first_forms_number_h_whenever_they_are_called_complete() {
        let rows = reference::rows("class-numbers").filter(|row| row.prime().get() > 1000).step_by(7);
        for row in rows.chain(reference::rows("class-numbers").take(30)) {
            let Examples { first_forms, has_every_form, .. } = Examples::of(row.prime()).unwrap();
            let count = first_forms.len() as u64;
            assert!(
                count == row.number("h") || count < row.number("h") && !has_every_form,
                "p = {}",
                row.prime()
            );
            assert!(has_every_form || row.prime().get() > 30_000);
            assert!(first_forms.iter().all(|form| form.discriminant() == field_discriminant(row.prime())));
        }
    }
}
