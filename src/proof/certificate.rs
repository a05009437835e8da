//! The verifier: "The divisor" and "The conclusion" in `docs/proof.md`. It alone can make a
//! `ClassGroup`.

use super::sylow::Subgroup;
use crate::arith::{
    Prime, factor,
    forms::{Form, field_discriminant},
};

/// The class group of Q(√−p), with what proves its order.
///
/// The generators are independent and have the stated orders, so their subgroup has order h. Its
/// index is odd, and 3·h exceeds an upper bound on the class number, so it is the whole group.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ClassGroup {
    p: Prime,
    generators: Vec<Generator>,
    upper_bound: u64,
}

/// A form, and the order that is claimed for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Generator {
    pub form: Form,
    pub order: u64,
}

/// The reason why some generators and a bound are no proof.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flaw {
    WrongOrder,
    Dependent,
    IndexMayBeEven,
    IndexMayBeThree,
}

impl ClassGroup {
    /// Accepts `generators`, whose orders must each divide the one before, given that
    /// h ≤ `upper_bound`.
    pub(super) fn verify(
        p: Prime,
        generators: Vec<Generator>,
        upper_bound: u64,
    ) -> Result<Self, Flaw> {
        let d = field_discriminant(p);
        let has_order = |g: &Generator| {
            g.form.discriminant() == d && g.order > 1 && g.form.pow(g.order).is_identity()
        };
        if !generators.iter().all(has_order)
            || !generators.is_sorted_by(|g, next| g.order.is_multiple_of(next.order))
        {
            return Err(Flaw::WrongOrder);
        }
        // A relation among the generators, or a smaller order, would show among their powers of
        // prime order.
        let largest_order = generators.first().map_or(1, |g| g.order);
        for q in factor(largest_order).iter().map(|power| power.prime) {
            let powers: Vec<Form> = generators
                .iter()
                .filter(|g| g.order.is_multiple_of(q))
                .map(|g| g.form.pow(g.order / q))
                .collect();
            if (0..powers.len()).any(|i| {
                Subgroup::of(&powers[..i], q, d)
                    .exponents(powers[i])
                    .is_some()
            }) {
                return Err(Flaw::Dependent);
            }
        }
        if !has_odd_index(p, generators.iter().map(|g| g.form)) {
            return Err(Flaw::IndexMayBeEven);
        }
        let group = Self {
            p,
            generators,
            upper_bound,
        };
        // An odd index above 1 is at least 3, and the class number would then exceed the bound.
        if 3 * group.h() > upper_bound {
            Ok(group)
        } else {
            Err(Flaw::IndexMayBeThree)
        }
    }

    /// The prime p.
    pub fn p(&self) -> Prime {
        self.p
    }

    /// The discriminant of the field: −p for p ≡ 3 (mod 4), else −4p.
    pub fn discriminant(&self) -> i128 {
        field_discriminant(self.p)
    }

    /// The class number.
    pub fn h(&self) -> u64 {
        self.generators.iter().map(|g| g.order).product()
    }

    /// The orders of the cyclic factors, largest first, each divisible by the next. Empty for
    /// h = 1.
    pub fn cyclic_factors(&self) -> Vec<u64> {
        self.generators.iter().map(|g| g.order).collect()
    }

    /// A generator of each cyclic factor, as the coefficients (a, b) of a reduced form
    /// ax² + bxy + cy².
    pub fn forms(&self) -> Vec<(i64, i64)> {
        self.generators
            .iter()
            .map(|g| (g.form.a, g.form.b))
            .collect()
    }

    /// A proven upper bound on the class number that is less than 3·h.
    pub fn upper_bound(&self) -> u64 {
        self.upper_bound
    }

    pub(crate) fn structure(&self) -> Structure {
        let mut later = [1; Structure::LATER_FACTORS];
        for (order, generator) in later.iter_mut().zip(self.generators.iter().skip(1)) {
            *order = generator.order as u32;
        }
        Structure {
            first: self.generators.first().map_or(1, |g| g.order),
            later,
        }
    }
}

/// Whether genus theory shows that the subgroup of `forms` holds the whole 2-part of the group.
///
/// A prime discriminant has an odd class number. For −4p with p ≡ 1 (mod 4) the 2-part is cyclic,
/// so any class outside the principal genus generates it: one that represents a number ≡ 3 (mod 4).
fn has_odd_index(p: Prime, mut forms: impl Iterator<Item = Form>) -> bool {
    p.modulo(4) != 1 || forms.any(|form| form.a % 4 == 3 || form.c % 4 == 3)
}

/// The orders of the cyclic factors of a class group, in a value that is `Copy`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Structure {
    first: u64,
    /// The orders after the first, each of which is at most √h. Unused places hold 1.
    later: [u32; Self::LATER_FACTORS],
}

impl Structure {
    /// This many places are enough, because the later orders are odd and h < 3^29.
    const LATER_FACTORS: usize = 27;

    pub fn cyclic_factors(self) -> Vec<u64> {
        [self.first]
            .into_iter()
            .chain(self.later.map(u64::from))
            .filter(|&order| order > 1)
            .collect()
    }
}
