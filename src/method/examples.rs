//! What the talk shows of one prime besides its count.

use super::{
    Bounds, Discriminant, Outcome, Step,
    class_polynomial::{RoundingError, class_polynomial},
    curves::{self, Atlas},
    steps,
};
use crate::arith::{
    Prime,
    forms::{Form, field_discriminant, reduced_forms},
};

/// How many discriminants are kept, for the board and to find examples among.
const FIRST_STEPS: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Examples {
    pub first_steps: Vec<Step>,
    /// A few small H_D over the integers, from the constant term up.
    pub polynomials: Vec<(Discriminant, Vec<i64>)>,
    /// The curves of p if they are offered, and else those of a small prime with the same formula for h.
    pub atlas: Atlas,
    /// The reduced forms for the atlas's prime.
    pub forms: Vec<Form>,
    /// The points of the atlas's first curve, but for the one at infinity.
    pub points: Vec<(u64, u64)>,
}

impl Examples {
    pub fn of(p: Prime) -> Result<Self, RoundingError> {
        let stand_in = || Prime::new([101, 83, 101, 71][p.modulo(8) as usize / 2]).expect("these are prime");
        let atlas = Atlas::of(if curves::are_offered_for(p) { p } else { stand_in() })?;
        let written_out = |d: Discriminant| {
            let coefficients = class_polynomial(d)?
                .into_iter()
                .map(|c| c.try_into().expect("a small D has small coefficients"));
            Ok((d, coefficients.collect()))
        };
        Ok(Self {
            first_steps: steps(p, ..=Bounds::of(p).last()).take(FIRST_STEPS).collect(),
            polynomials: [4, 7, 15]
                .map(Discriminant::at_least)
                .into_iter()
                .map(written_out)
                .collect::<Result<_, _>>()?,
            forms: reduced_forms(field_discriminant(atlas.p).unsigned_abs() as u64),
            points: atlas.curves[0].equation.points(),
            atlas,
        })
    }

    /// The first step with `outcome` in which the rule is best seen: with an odd prime to give a
    /// sign to, and with more than one generator.
    pub fn with_outcome(&self, outcome: Outcome) -> Option<&Step> {
        let is_dull =
            |step: &&Step| (step.d.abs().is_power_of_two(), step.mu == 1 && outcome != Outcome::Skipped);
        self.first_steps.iter().filter(|step| step.outcome == outcome).min_by_key(is_dull)
    }
}
