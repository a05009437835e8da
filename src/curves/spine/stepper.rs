//! Single steps from curve to curve, which are slow but never in doubt.

use std::{collections::HashMap, rc::Rc};

use super::{Direction, Equation, FormKey, Level, WalkError};
use crate::arith::{
    field::Field,
    forms::Form,
    modular_polynomial::ModularPolynomial,
    polynomial::{Division, PolynomialRing},
};

/// A curve that the walk has reached.
#[derive(Clone, Copy)]
pub(super) struct Position {
    pub form: Form,
    pub j: u64,
    pub twist: Twist,
}

/// What is known of a position's curve besides its j, which it shares with its twist.
#[derive(Clone, Copy)]
pub(super) enum Twist {
    /// The walk begins with this curve.
    Start(Equation),
    /// A step in `direction` led here from `previous_j`. Only a step by Frobenius gives the
    /// `equation`.
    Reached {
        direction: Direction,
        previous_j: u64,
        equation: Option<Equation>,
    },
}

/// Takes steps, and keeps the modular polynomials that it has needed.
pub(super) struct Stepper {
    pub field: Field,
    polynomials: HashMap<u64, Option<Rc<ModularPolynomial>>>,
}

impl Stepper {
    pub fn new(field: Field) -> Self {
        Self {
            field,
            polynomials: HashMap::new(),
        }
    }

    /// Φ_ℓ, unless p is too small for it.
    pub fn polynomial(&mut self, degree: u64) -> Option<Rc<ModularPolynomial>> {
        let field = self.field;
        self.polynomials
            .entry(degree)
            .or_insert_with(|| ModularPolynomial::new(field, degree).map(Rc::new))
            .clone()
    }

    /// The curve after `from`, in a `direction` that has two ways.
    pub fn step(&mut self, from: Position, direction: Direction) -> Result<Position, WalkError> {
        let (j, equation) = match self.only_other_root(from, direction) {
            Some(j) => (j, None),
            None => {
                let image = direction.curve_after(self.equation(from));
                (
                    image.j().ok_or(WalkError::NoIsogeny { j: from.j })?,
                    Some(image),
                )
            }
        };
        let twist = Twist::Reached {
            direction,
            previous_j: from.j,
            equation,
        };
        Ok(Position {
            form: direction.form_after(from.form),
            j,
            twist,
        })
    }

    /// The next j from the modular polynomial alone, if that leaves no doubt.
    ///
    /// Going straight on, the previous j and the next are both roots of Φ_ℓ(X, j). A few j have
    /// more roots, and get `None`.
    fn only_other_root(&mut self, from: Position, direction: Direction) -> Option<u64> {
        let Twist::Reached {
            direction: previous_direction,
            previous_j,
            ..
        } = from.twist
        else {
            return None;
        };
        if previous_direction != direction {
            return None;
        }
        let ring = PolynomialRing::new(self.field);
        let neighbours = self.polynomial(direction.degree)?.at(from.j);
        let Division {
            quotient: others,
            remainder,
        } = ring.divide(&neighbours, &[self.field.negate(previous_j), 1]);
        match ring.roots(&others)[..] {
            // Only with no remainder is a root of the quotient a root of Φ_ℓ(X, j).
            [j] if remainder.is_empty() => Some(j),
            _ => None,
        }
    }

    fn equation(&self, position: Position) -> Equation {
        match position.twist {
            Twist::Start(equation)
            | Twist::Reached {
                equation: Some(equation),
                ..
            } => equation,
            _ if FormKey::of(position.form).has_1728() => {
                Equation::with_1728(self.field, Level::of(position.form))
            }
            Twist::Reached {
                direction,
                previous_j,
                equation: None,
            } => direction
                .reverse()
                .curve_before(Equation::with_j(self.field, position.j), previous_j),
        }
    }
}
