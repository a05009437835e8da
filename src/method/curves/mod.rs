//! Why #S is a class number: the 2·#S supersingular curves over F_p, each with its form, on the
//! cycles that isogenies walk. From Xiao, Zhou, Deng and Qu (arXiv 2203.02097), and Delfs and Galbraith.

mod label;
mod walk;

use std::collections::HashMap;

pub(crate) use self::{
    label::{Label, Level, labels},
    walk::Walk,
};
pub(crate) use super::spine::Equation;
use super::{class_polynomial::RoundingError, picture::Point, spine::isogeny};
use crate::arith::{
    Prime,
    forms::{Form, field_discriminant},
    is_prime,
    roots::sqrt_mod_prime,
};

/// Curves are offered for p below 10 to this power.
pub(crate) const LIMIT_EXPONENT: u32 = 5;

/// How many degrees ℓ there are to choose from.
const DEGREES: usize = 5;

/// Whether the paper covers `p` and its curves can be worked out in a moment.
pub(crate) fn are_offered_for(p: Prime) -> bool {
    (5..10u128.pow(LIMIT_EXPONENT)).contains(&p.get())
}

/// One supersingular curve over F_p.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Curve {
    /// That of its j, but with the form and the level of this curve and not of its twist.
    pub label: Label,
    pub equation: Equation,
}

/// The curves that isogenies of one degree lead through, in order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cycle {
    pub level: Level,
    /// Indices into `Atlas::curves`.
    pub curves: Vec<usize>,
}

/// How the curves fall into cycles under the isogenies of degree ℓ. The surface comes first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cycles {
    pub degree: u64,
    /// The form (ℓ, b, c) of the field's discriminant whose ideal gives the isogenies. It need not be reduced.
    pub form: Form,
    pub cycles: Vec<Cycle>,
}

/// Every supersingular curve over one F_p.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Atlas {
    pub p: Prime,
    /// One for each j, by increasing |D|.
    pub labels: Vec<Label>,
    pub curves: Vec<Curve>,
    /// For the first few odd ℓ with (−p/ℓ) = +1.
    pub by_degree: Vec<Cycles>,
}

impl Atlas {
    pub fn of(p: Prime) -> Result<Self, RoundingError> {
        let labels = labels(p)?;
        let mut twins: Vec<Label> = labels.iter().flat_map(|&label| [label, label.of_twist(p)]).collect();
        // Each level then begins at j = 1728, if that is supersingular, about which twisting mirrors its cycle.
        twins.sort_by_key(|label| (label.level, label.d.abs() != 4));
        let mut curves = Vec::new();
        for level in twins.chunk_by(|a, b| a.level == b.level) {
            curves.extend(
                level.iter().zip(equations(p, level)).map(|(&label, equation)| Curve { label, equation }),
            );
        }
        let by_degree = Ideal::all(p).take(DEGREES).map(|ideal| cycles(p, &twins, ideal)).collect();
        Ok(Self { p, labels, curves, by_degree })
    }

    /// The label of the j at `point`. A pairing has that of its mirror image.
    pub fn label_at(&self, point: Point) -> Option<Label> {
        let d = point.mirror.unwrap_or(point.d);
        self.labels.iter().find(|label| (label.d, label.x) == (d, point.x)).copied()
    }

    /// The index of the least degree among those with the fewest cycles.
    pub fn best_degree(&self) -> usize {
        (0..self.by_degree.len()).min_by_key(|&i| self.by_degree[i].cycles.len()).unwrap_or(0)
    }

    /// The cycles of that degree.
    pub fn fewest_cycles(&self) -> &Cycles {
        &self.by_degree[self.best_degree()]
    }

    /// The class number: the curves of the surface, or of the floor if there is nothing else.
    pub fn h(&self) -> u64 {
        self.count(self.curves[0].label.level)
    }

    pub fn count(&self, level: Level) -> u64 {
        self.curves.iter().filter(|curve| curve.label.level == level).count() as u64
    }
}

/// The ideal (ℓ, π − λ), where π = √−p is Frobenius.
#[derive(Clone, Copy)]
struct Ideal {
    degree: u64,
    eigenvalue: u64,
}

impl Ideal {
    /// One of the two above each odd prime that splits, in order.
    fn all(p: Prime) -> impl Iterator<Item = Self> {
        (3..).step_by(2).filter(|&degree: &u64| is_prime(degree.into())).filter_map(move |degree| {
            let root = sqrt_mod_prime(degree - p.modulo(degree), degree)?;
            Some(Self { degree, eigenvalue: root.min(degree - root) })
        })
    }

    /// The form (ℓ, b, c) whose ideal is (ℓ, (√d − b)/2), where √d is π or 2π.
    fn form(self, p: Prime) -> Form {
        let (d, a, lambda) = (field_discriminant(p), self.degree as i64, self.eigenvalue as i64);
        let b = match (d % 2 == 0, lambda % 2 == 0) {
            (true, _) => 2 * lambda,
            (false, true) => lambda - a,
            (false, false) => lambda,
        };
        Form { a, b, c: (i128::from(b * b) - d) / i128::from(4 * a) }
    }

    /// Where each of `labels` goes: its form is composed with the square of the ideal's.
    fn permutation(self, labels: &[Label]) -> Vec<usize> {
        let index: HashMap<Form, usize> = labels.iter().map(|label| label.form).zip(0..).collect();
        let image = |label: &Label| {
            // √(−16p) = 4π on the floor, and √−p = π on the surface.
            let root = self.eigenvalue * if label.level == Level::Floor { 4 } else { 1 };
            let prime_form = Form::of_root(label.form.discriminant(), self.degree, root % self.degree);
            index[&label.form.compose(prime_form.pow(2))]
        };
        labels.iter().map(image).collect()
    }
}

fn cycles(p: Prime, labels: &[Label], ideal: Ideal) -> Cycles {
    let (next, mut is_placed) = (ideal.permutation(labels), vec![false; labels.len()]);
    let cycle_from = |first: usize| {
        let walk = std::iter::successors(Some(first), |&curve| Some(next[curve]));
        let curves: Vec<usize> =
            walk.take_while(|&curve| !std::mem::replace(&mut is_placed[curve], true)).collect();
        (!curves.is_empty()).then(|| Cycle { level: labels[first].level, curves })
    };
    Cycles {
        degree: ideal.degree,
        form: ideal.form(p),
        cycles: (0..labels.len()).filter_map(cycle_from).collect(),
    }
}

/// An equation for each curve of one level. A form tells j but not which twist, so real isogenies
/// carry one curve's equation to all the others, and neighbours on a cycle are isogenous over F_p.
fn equations(p: Prime, level: &[Label]) -> Vec<Equation> {
    let first = Equation::with_j(crate::arith::field::Field::of(p), level[0].j);
    let starts = match (level[0].d.abs(), level[0].level) {
        (4, Level::Floor) => vec![first],
        (4, Level::Surface) => vec![Equation { a: first.field.p() - 1, ..first }],
        // From the wrong twist the walk would go round backwards, and meet the wrong j.
        _ => vec![first, first.twist()],
    };
    starts
        .into_iter()
        .find_map(|start| spread(p, level, start))
        .expect("the class group reaches every curve of a level")
}

fn spread(p: Prime, level: &[Label], start: Equation) -> Option<Vec<Equation>> {
    let mut known = vec![None; level.len()];
    known[0] = Some(start);
    let (mut ideals, mut moves) = (Ideal::all(p), Vec::<(Ideal, Vec<usize>)>::new());
    while known.contains(&None) {
        // The cost of an isogeny grows as ℓ⁴, so the least ℓ that leads anywhere new is taken.
        let step = moves.iter().find_map(|(ideal, next)| {
            (0..level.len()).find_map(|from| {
                Some((*ideal, known[from].filter(|_| known[next[from]].is_none())?, next[from]))
            })
        });
        match step {
            Some((ideal, from, to)) => {
                let image = isogeny::image(from, ideal.degree, ideal.eigenvalue);
                known[to] = Some(Some(image).filter(|image| image.j() == Some(level[to].j))?);
            }
            None => moves.extend(ideals.next().map(|ideal| (ideal, ideal.permutation(level)))),
        }
    }
    known.into_iter().collect()
}

#[cfg(test)]
mod tests;
