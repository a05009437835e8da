//! The examples that the talk shows for one prime: its first steps and forms, its triangles,
//! and small class polynomials.

use super::{
    class_polynomial::{RoundingError, class_polynomial},
    triangle_examples::TriangleExamples,
};
use crate::{
    arith::{
        Prime,
        forms::{Form, field_discriminant, reduced_forms_up_to},
    },
    method::{Discriminant, Outcome, Step, steps},
};

/// How many discriminants are kept, for the board and to find examples among.
const FIRST_STEPS: usize = 2000;

/// The reduced forms are listed up to this a, which gives all of them for p below 30,000.
pub(crate) const LARGEST_A: i64 = 200;

/// The |D| whose class polynomials are written out.
const SMALL_DISCRIMINANTS: [u64; 4] = [3, 4, 7, 15];
/// A |D| that is still small, and whose class polynomial already takes three rows.
const LARGE_DISCRIMINANT: u64 = 47;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Examples {
    /// The steps of the first `FIRST_STEPS` discriminants.
    pub first_steps: Vec<Step>,
    /// The first step of each outcome that `first_steps` lacks.
    later_steps: Vec<Step>,
    /// The reduced forms of the field's discriminant with a ≤ `LARGEST_A`.
    pub first_forms: Vec<Form>,
    /// Whether `first_forms` has all the reduced forms.
    pub has_every_form: bool,
    /// There are none for p = 2 and 3.
    pub triangles: Option<TriangleExamples>,
    pub polynomials: Vec<Polynomial>,
    pub large_polynomial: Polynomial,
}

/// H_D over the integers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Polynomial {
    pub d: Discriminant,
    /// The coefficients, from the constant term up.
    pub coefficients: Vec<i128>,
}

impl Polynomial {
    fn of(n: u64) -> Result<Self, RoundingError> {
        let d = Discriminant::at_least(n);
        let coefficients = class_polynomial(d)?
            .into_iter()
            .map(|c| c.try_into().expect("a small D has small coefficients"))
            .collect();
        Ok(Self { d, coefficients })
    }
}

impl Examples {
    pub fn of(p: Prime) -> Result<Self, RoundingError> {
        let first_steps: Vec<Step> = steps(p, ..).take(FIRST_STEPS).collect();
        let is_missing =
            |outcome: &Outcome| first_steps.iter().all(|step| step.outcome != *outcome);
        let missing = Outcome::ALL.into_iter().filter(is_missing);
        let later_steps = missing
            .filter_map(|outcome| steps(p, ..).find(|step| step.outcome == outcome))
            .collect();
        let size = -field_discriminant(p);
        let polynomials = SMALL_DISCRIMINANTS.into_iter().map(Polynomial::of);
        Ok(Self {
            first_forms: reduced_forms_up_to(size, LARGEST_A),
            has_every_form: size < 3 * i128::from(LARGEST_A + 1).pow(2),
            triangles: TriangleExamples::of(p),
            polynomials: polynomials.collect::<Result<_, _>>()?,
            large_polynomial: Polynomial::of(LARGE_DISCRIMINANT)?,
            first_steps,
            later_steps,
        })
    }

    /// The first step with `outcome` in which the rule is best seen: with an odd prime to give a
    /// sign to, and with more than one generator. `None` if no D within the bound has that outcome.
    pub fn with_outcome(&self, outcome: Outcome) -> Option<&Step> {
        let is_dull = |step: &&Step| {
            (
                step.d.abs().is_power_of_two(),
                step.mu == 1 && outcome != Outcome::Skipped,
            )
        };
        self.first_steps
            .iter()
            .chain(&self.later_steps)
            .filter(|step| step.outcome == outcome)
            .min_by_key(is_dull)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reference;

    /// Nearly all small primes split for some of these, so that their first inert D comes late.
    #[test]
    fn a_large_prime_has_an_example_of_every_outcome() {
        let mut late = 0;
        for row in reference::rows("class-numbers").filter(|row| row.prime().get() > 1_000_000_000)
        {
            let examples = Examples::of(row.prime()).unwrap();
            assert!(
                Outcome::ALL
                    .into_iter()
                    .all(|outcome| examples.with_outcome(outcome).is_some())
            );
            late += examples.later_steps.len();
        }
        assert!(late > 0);
    }

    #[test]
    fn the_first_forms_number_h_whenever_they_are_called_complete() {
        let rows = reference::rows("class-numbers")
            .filter(|row| row.prime().get() > 1000)
            .step_by(7);
        for row in rows.chain(reference::rows("class-numbers").take(30)) {
            let Examples {
                first_forms,
                has_every_form,
                ..
            } = Examples::of(row.prime()).unwrap();
            let count = first_forms.len() as u64;
            assert!(
                count == row.number("h") || count < row.number("h") && !has_every_form,
                "p = {}",
                row.prime()
            );
            assert!(has_every_form || row.prime().get() > 30_000);
            assert!(
                first_forms
                    .iter()
                    .all(|form| form.discriminant() == field_discriminant(row.prime()))
            );
        }
    }
}
