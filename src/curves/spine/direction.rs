//! The isogenies of one prime degree that go one way round the cycles of a level.

use super::{Equation, Level, isogeny};
use crate::arith::{Prime, forms::Form, is_prime, roots::sqrt_mod_prime};

/// The ideal (ℓ, π − λ), where π = √−p is Frobenius. Its isogeny has the kernel on which π acts as
/// λ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Direction {
    pub degree: u64,
    pub eigenvalue: u64,
    /// What the isogeny composes a curve's form with: the square of the ideal's form.
    pub step: Form,
}

impl Direction {
    /// One of the two directions for each odd prime that splits, by increasing degree.
    pub fn all(p: Prime, level: Level) -> impl Iterator<Item = Self> {
        (3..)
            .step_by(2)
            .filter(|&degree: &u64| is_prime(degree.into()))
            .filter_map(move |degree| {
                let root = sqrt_mod_prime(degree - p.modulo(degree), degree)?;
                let eigenvalue = root.min(degree - root);
                // The square root of the discriminant is π on the surface, and 4π on the floor.
                let root = if level == Level::Surface {
                    eigenvalue
                } else {
                    4 * eigenvalue % degree
                };
                Some(Self {
                    degree,
                    eigenvalue,
                    step: Form::of_root(level.discriminant(p), degree, root).pow(2),
                })
            })
    }

    pub fn reverse(self) -> Self {
        Self {
            eigenvalue: self.degree - self.eigenvalue,
            step: self.step.inverse(),
            ..self
        }
    }

    /// Whether its cycles have more than two curves, so that going forward differs from going back.
    pub fn has_two_ways(self) -> bool {
        self.step != self.step.inverse()
    }

    /// The form of the curve that follows the one with this `form`.
    pub fn form_after(self, form: Form) -> Form {
        form.compose(self.step)
    }

    /// The curve that follows `curve`.
    pub fn curve_after(self, curve: Equation) -> Equation {
        isogeny::image(curve, self.degree, self.eigenvalue)
    }

    /// Whichever of `curve` and its twist is followed by a curve with `next_j`.
    ///
    /// The twist goes round the other way, so this needs a direction that has two ways, and j
    /// ≠ 1728.
    pub fn curve_before(self, curve: Equation, next_j: u64) -> Equation {
        if self.curve_after(curve).j() == Some(next_j) {
            curve
        } else {
            curve.twist()
        }
    }
}
