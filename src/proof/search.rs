//! The search for generators of the class group among the prime forms. It is heuristic, and nothing
//! trusts it.

use num_integer::Integer;

use super::{
    certificate::{ClassGroup, Generator},
    splitting::Estimate,
    sylow::Sylow,
};
use crate::arith::{
    Prime, factor,
    forms::{Form, field_discriminant},
    is_prime,
};

/// After this many forms in a row that add nothing, the subgroup is surely whole and the bound too
/// weak.
const MAX_USELESS_FORMS: usize = 32;

/// A subgroup that grows by one prime form at a time.
pub(super) struct Search {
    p: Prime,
    parts: Vec<Sylow>,
    /// The norm of the latest form.
    norm: u64,
}

impl Search {
    pub fn new(p: Prime) -> Self {
        Self {
            p,
            parts: Vec::new(),
            norm: 1,
        }
    }

    /// Takes forms until the subgroup is proven to be everything, given that h ≤ `upper_bound`.
    pub fn find_group(&mut self, estimate: Estimate, upper_bound: u64) -> Option<ClassGroup> {
        let mut useless_forms = 0;
        while useless_forms < MAX_USELESS_FORMS {
            let before = self.order();
            if 3 * before > upper_bound
                && let Ok(group) = ClassGroup::verify(self.p, self.generators(), upper_bound)
            {
                return Some(group);
            }
            let form = self.next_form();
            self.add(form, estimate, upper_bound)?;
            useless_forms = if self.order() == before {
                useless_forms + 1
            } else {
                0
            };
        }
        None
    }

    fn order(&self) -> u64 {
        self.parts.iter().map(Sylow::order).product()
    }

    /// The i-th generator is the product of the i-th largest of each Sylow subgroup.
    fn generators(&self) -> Vec<Generator> {
        let nth = |i: usize| {
            let parts = self.parts.iter().filter_map(|part| {
                part.basis.get(i).map(|element| Generator {
                    form: element.form,
                    order: part.q.pow(element.level),
                })
            });
            parts.reduce(|f, g| Generator {
                form: f.form.compose(g.form),
                order: f.order * g.order,
            })
        };
        (0..).map_while(nth).collect()
    }

    /// The next prime form. For p ≡ 1 (mod 4) the first has a norm ≡ 3 (mod 4), and so brings the
    /// whole 2-part.
    fn next_form(&mut self) -> Form {
        let stride = if self.p.modulo(4) == 1 && self.norm == 1 {
            4
        } else {
            2
        };
        let norms = (self.norm + 2..)
            .step_by(stride)
            .filter(|&norm| is_prime(norm.into()));
        let mut forms = norms
            .filter_map(|norm| Some((norm, Form::of_prime(field_discriminant(self.p), norm)?)));
        let (norm, form) = forms.next().expect("half of all primes split");
        self.norm = norm;
        form
    }

    /// Enlarges the subgroup by `form`. `None` if the form's order is not found, which only a wrong
    /// `upper_bound` can cause.
    fn add(&mut self, form: Form, estimate: Estimate, upper_bound: u64) -> Option<()> {
        // h is odd for p ≡ 3 (mod 4), twice an odd number for p ≡ 5 (mod 8), and a multiple of 4
        // for p ≡ 1 (mod 8).
        let twos = match self.p.modulo(8) {
            1 => 4,
            5 => 2,
            _ => 1,
        };
        let divisor = self.order().lcm(&twos);
        let parity = if twos < 4 || self.order().is_even() {
            Parity::Odd
        } else {
            Parity::Unknown
        };
        let scaled = Estimate {
            h: estimate.h / divisor as f64,
            ..estimate
        };
        let multiple =
            divisor * multiple_of_order(form.pow(divisor), scaled, parity, upper_bound / divisor)?;
        // Large primes go first: they seldom need a table, and leave less room for the small ones
        // to need one.
        for power in factor(multiple).into_iter().rev() {
            let q = power.prime;
            if q.saturating_mul(self.order()) > upper_bound {
                continue;
            }
            let index = match self.parts.iter().position(|part| part.q == q) {
                Some(index) => index,
                None => {
                    self.parts.push(Sylow {
                        q,
                        basis: Vec::new(),
                    });
                    self.parts.len() - 1
                }
            };
            self.parts[index].insert(form.pow(multiple / power.value()));
        }
        Some(())
    }
}

/// What is known of h after its known divisor is taken out. If it is odd, every other step can be
/// left out.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Parity {
    Odd,
    Unknown,
}

/// Some k ≥ 1 that takes `form` to the identity, by baby steps and giant steps outward from the
/// estimate.
///
/// The caller knows that such a k ≤ `largest` exists, with this `parity`.
fn multiple_of_order(form: Form, estimate: Estimate, parity: Parity, largest: u64) -> Option<u64> {
    if form.is_identity() {
        return Some(1);
    }
    let unit = if parity == Parity::Odd { 2 } else { 1 };
    let reach = (estimate.h * estimate.relative_error / unit as f64).sqrt() as i64 + 1;

    let step = form.pow(unit as u64);
    let mut baby = form.pow(0);
    let mut babies = BabySteps::with_room_for(reach as usize + 1);
    for i in 0..=reach {
        if i > 0 && baby.is_identity() {
            return Some((unit * i) as u64);
        }
        babies.insert(baby, unit * i);
        baby = baby.compose(step);
    }
    let solve = |giant: Form, exponent: i64| {
        Some((exponent - babies.exponent(giant)?).unsigned_abs()).filter(|&k| k > 0)
    };

    let centre = estimate.h as i64 | 1;
    let stride = unit * (2 * reach + 1);
    let up = form.pow(stride as u64);
    let start = form.pow(centre as u64);
    let down = up.inverse();
    let mut above = start;
    let mut below = start;
    for distance in (0..=centre.max(largest as i64) + stride).step_by(stride as usize) {
        if let Some(k) = solve(above, centre + distance).or_else(|| solve(below, centre - distance))
        {
            return Some(k);
        }
        above = above.compose(up);
        below = below.compose(down);
    }
    None
}

/// A hash table from the form of each baby step to its exponent.
///
/// A form and its inverse differ only in the sign of b, so each step serves both ways. The standard
/// map's hash would cost a quarter as much as the step itself.
struct BabySteps(Vec<Slot>);

/// One place of that table. It is free while its fingerprint is 0.
#[derive(Clone, Copy, Default)]
struct Slot {
    fingerprint: u64,
    /// The exponent that gives the form with b ≥ 0.
    exponent: i64,
}

impl BabySteps {
    fn with_room_for(count: usize) -> Self {
        Self(vec![Slot::default(); (2 * count).next_power_of_two()])
    }

    /// The index of the slot that holds `fingerprint`, or is free for it.
    fn index_of(&self, fingerprint: u64) -> usize {
        let mut indices = ((fingerprint >> 32) as usize..).map(|index| index & (self.0.len() - 1));
        indices
            .find(|&index| [0, fingerprint].contains(&self.0[index].fingerprint))
            .expect("half of the slots are free")
    }

    fn insert(&mut self, form: Form, exponent: i64) {
        let fingerprint = fingerprint(form);
        let index = self.index_of(fingerprint);
        self.0[index] = Slot {
            fingerprint,
            exponent: if form.b < 0 { -exponent } else { exponent },
        };
    }

    fn exponent(&self, form: Form) -> Option<i64> {
        let Slot {
            fingerprint,
            exponent,
        } = self.0[self.index_of(fingerprint(form))];
        (fingerprint != 0).then_some(if form.b < 0 { -exponent } else { exponent })
    }
}

/// A hash of a and |b| that is never 0.
fn fingerprint(form: Form) -> u64 {
    let mixed = form.b.unsigned_abs().wrapping_mul(0x9E37_79B9_7F4A_7C15) ^ form.a as u64;
    mixed.wrapping_mul(0xD1B5_4A32_D192_ED03) | 1
}
