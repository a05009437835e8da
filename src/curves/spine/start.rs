//! The first curve of a level, with the twist that belongs to its form.
//!
//! The twist decides which way round every cycle runs. For j = 1728 both ways are right, as that
//! curve is its own twist. Any other is a guess, until a class polynomial has confirmed it.

use super::{
    Direction, Equation, Level, WalkError,
    stepper::{Position, Stepper, Twist},
};
use crate::{
    arith::{Prime, field::Field, forms::Form},
    curves::{algorithm1::Reduction, picture},
    method::{Discriminant, steps},
};

/// Class polynomials up to this |D| take no time worth saving.
const QUICK_DISCRIMINANT: u64 = 200;

/// The curve at which the walk of `level` begins.
///
/// Each of `directions` must have two ways. If there are none, the level has only one j and either
/// twist will do.
pub(super) fn start(
    p: Prime,
    level: Level,
    directions: &[Direction],
    stepper: &mut Stepper,
) -> Result<Position, WalkError> {
    let field = Field::of(p);
    if p.modulo(4) == 3 {
        let twist = Twist::Start(Equation::with_1728(field, level));
        return Ok(Position {
            form: level.form_of_1728(p),
            j: field.element(1728),
            twist,
        });
    }

    // The first split discriminant is −8 or minus a prime, so its polynomial has just one root.
    let point = steps(p, ..)
        .find_map(|step| picture::points(p, &step).pop())
        .ok_or(WalkError::NoStart)?;
    let [j] = Reduction::new(p, point.d)?.roots[..] else {
        return Err(WalkError::NoStart);
    };
    let form = point.form(p);
    let curve = Equation::with_j(field, j);
    let guesses = [curve, curve.twist()].map(|curve| Position {
        form,
        j,
        twist: Twist::Start(curve),
    });
    // The walk needs the modular polynomials of these two anyway.
    let Some(&least_two) = directions.first_chunk() else {
        return Ok(guesses[0]);
    };

    let witness = Witness::find(p, form, least_two);
    let roots = Reduction::new(p, witness.d)?.roots;
    for guess in guesses {
        let mut position = guess;
        for _ in 0..witness.steps {
            position = stepper.step(position, witness.direction)?;
        }
        if roots.contains(&position.j) {
            return Ok(guess);
        }
    }
    Err(WalkError::NoStart)
}

/// A way to tell the twist: after `steps` in `direction` the j is a root of H_D, and after as many
/// in the opposite direction it is not.
struct Witness {
    direction: Direction,
    steps: u64,
    d: Discriminant,
}

impl Witness {
    /// Finds a witness from the forms alone. Among p^¼ of them, one is likely to have a
    /// discriminant of about that size.
    ///
    /// The search ends, because one step either way already leads to two different j.
    fn find(p: Prime, start: Form, directions: [Direction; 2]) -> Self {
        let mut reach = QUICK_DISCRIMINANT.max(2 * p.get().isqrt().isqrt() as u64);
        loop {
            if let Some(witness) = directions
                .iter()
                .find_map(|&direction| Self::within(reach, start, direction))
            {
                return witness;
            }
            reach *= 2;
        }
    }

    /// A witness whose number of steps and whose |D| are at most `reach`.
    fn within(reach: u64, start: Form, forward: Direction) -> Option<Self> {
        let mut ahead = start;
        let mut behind = start;
        let back = forward.reverse();
        for steps in 1..=reach {
            ahead = forward.form_after(ahead);
            behind = back.form_after(behind);
            for (direction, form, other) in [(forward, ahead, behind), (back, behind, ahead)] {
                if let Some(n) = value_of_only_the_first(form, other).filter(|&n| n <= reach) {
                    return Some(Self {
                        direction,
                        steps,
                        d: Discriminant::at_least(n),
                    });
                }
            }
        }
        None
    }
}

/// A number that `form` represents and `other` does not, by coprime x and y. The least two for a
/// reduced form are a and c.
///
/// Below p, these numbers are exactly the |D| for which the form's j is a root of H_D.
fn value_of_only_the_first(form: Form, other: Form) -> Option<u64> {
    if form.a < other.a {
        Some(form.a as u64)
    } else {
        (form.a == other.a && form.c < other.c).then_some(form.c as u64)
    }
}
