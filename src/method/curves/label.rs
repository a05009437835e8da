//! Each supersingular j in F_p with its reduced form and its endomorphism ring (section 2.1).

use std::{
    collections::{HashMap, hash_map::Entry},
    fmt,
};

use crate::{
    arith::{Prime, forms::Form, is_prime},
    method::{Discriminant, algorithm1::Reduction, class_polynomial::RoundingError, picture::points, steps},
};

/// How large the ring of a curve's endomorphisms over F_p is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Level {
    /// Z[(1 + √−p)/2]: the forms have discriminant −p, and all points of order 2 are over F_p.
    Surface,
    /// Z[√−p]: the forms have discriminant −16p, and one point of order 2 is over F_p.
    Floor,
}

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(["surface", "floor"][*self as usize])
    }
}

/// What belongs to one j.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Label {
    pub j: u64,
    /// The first discriminant whose polynomial has j as a root, and the x of its point.
    pub d: Discriminant,
    pub x: u64,
    pub form: Form,
    pub level: Level,
    /// The endomorphism ring is Ibukiyama's O(q, r) on the floor, and O′(q, r) on the surface.
    pub q: u64,
    /// The least r > 0 with r² + p ≡ 0 modulo q on the floor, and modulo 4q on the surface.
    pub r: u64,
}

/// The label of every j, by increasing |D|, with b ≥ 0 in its form.
pub(crate) fn labels(p: Prime) -> Result<Vec<Label>, RoundingError> {
    let mut known: HashMap<Discriminant, Vec<u64>> = HashMap::new();
    let mut roots_of = |d: Discriminant| {
        Ok(match known.entry(d) {
            Entry::Occupied(roots) => roots.get().clone(),
            Entry::Vacant(slot) => slot.insert(Reduction::new(p, d)?.roots).clone(),
        })
    };
    let mut labels: Vec<Label> = Vec::new();
    for step in steps(p, ..).filter(|step| step.roots() > 0) {
        let mut unclaimed = roots_of(step.d)?;
        // The last point gets the root that is left, which saves the polynomial of the largest M.
        for point in points(p, &step) {
            let form = point.form(p);
            let mut candidates = unclaimed.clone();
            if candidates.len() > 1 {
                let others = roots_of(Discriminant::at_least(form.c as u64))?;
                candidates.retain(|j| others.contains(j));
            }
            let j = *candidates.first().expect("the polynomials of −N and −M share a root");
            unclaimed.retain(|&root| root != j);
            labels.extend(point.mirror.is_none().then(|| Label::new(p, j, point.d, point.x, form)));
        }
    }
    Ok(labels)
}

impl Label {
    /// For the form (N, 2x, M).
    fn new(p: Prime, j: u64, d: Discriminant, x: u64, Form { a, b, c }: Form) -> Self {
        let (form, level) = if a % 4 == 0 && b % 4 == 0 && c % 4 == 0 {
            (Form { a: a / 4, b: b / 4, c: c / 4 }, Level::Surface)
        } else {
            (Form { a, b, c }, Level::Floor)
        };
        let (p, q) = (p.get() as u64, least_prime_represented(form, p));
        let modulus = if level == Level::Surface { 4 * q } else { q };
        let r = (1..)
            .find(|r| (r * r + p).is_multiple_of(modulus))
            .expect("−p is a square modulo a prime that the form represents");
        Self { j, d, x, form, level, q, r }
    }

    /// The label of the other curve with this j.
    pub(super) fn of_twist(self, p: Prime) -> Self {
        if self.d.abs() == 4 {
            // For j = 1728 the other curve is on the other level: it is the point x = 2.
            Self::new(p, self.j, self.d, 2, Form { a: 4, b: 4, c: p.get() as i128 + 1 })
        } else {
            Self { form: self.form.inverse(), ..self }
        }
    }
}

/// The least prime q ≡ 3 (mod 8), other than p, that is a value of `form`.
fn least_prime_represented(form: Form, p: Prime) -> u64 {
    let (a, b, c) = (form.a, form.b, form.c as i64);
    let least_up_to = |limit: i64| {
        // A reduced form is at least ¾·ax² and ¾·cy², which bounds x and y.
        let (wide, high) = ((2 * limit / a).isqrt(), (2 * limit / c).isqrt());
        let values = (0..=high).flat_map(|y| (-wide..=wide).map(move |x| a * x * x + b * x * y + c * y * y));
        values.filter(|&q| q <= limit && q % 8 == 3 && q as u128 != p.get() && is_prime(q as u128)).min()
    };
    (0..).find_map(|doublings| least_up_to(c << doublings)).expect("the form represents such primes") as u64
}
