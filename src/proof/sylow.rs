//! A subgroup whose order is a power of one prime q, kept as independent generators.
//!
//! Forms of q-power order are independent exactly when their *socles*, their powers of order q,
//! are. So all the linear algebra is over F_q, in a table of the socles' products.

use std::collections::HashMap;

use crate::arith::forms::Form;

/// No table of products grows past this. A form that would need more is passed over for the next.
const LARGEST_SUBGROUP: u64 = 1 << 16;

/// Every product of powers of some independent forms of order q.
pub(super) struct Subgroup {
    q: u64,
    rank: u32,
    /// The exponents of each product, as the digits of a number in base q.
    products: HashMap<Form, u64>,
}

impl Subgroup {
    pub fn of(forms: &[Form], q: u64, d: i128) -> Self {
        let mut products = vec![Form::identity(d)];
        for &form in forms {
            for earlier in 0..(q as usize - 1) * products.len() {
                products.push(products[earlier].compose(form));
            }
        }
        Self {
            q,
            rank: forms.len() as u32,
            products: products.into_iter().zip(0..).collect(),
        }
    }

    /// The exponents that give `form`, if it lies in the subgroup.
    pub fn exponents(&self, form: Form) -> Option<Vec<u64>> {
        let digits = self.products.get(&form)?;
        Some(
            (0..self.rank)
                .map(|i| digits / self.q.pow(i) % self.q)
                .collect(),
        )
    }
}

/// A form of order q^`level`, with its socle.
#[derive(Clone, Copy)]
pub(super) struct Element {
    pub form: Form,
    pub level: u32,
    socle: Form,
}

impl Element {
    /// Finds the order of `form`. `None` for the identity, and for a form whose order is no power
    /// of q that a class group can hold.
    fn new(form: Form, q: u64) -> Option<Self> {
        let mut socle = Some(form).filter(|form| !form.is_identity())?;
        for level in 1..=u64::MAX.ilog(q) {
            match socle.pow(q) {
                power if power.is_identity() => return Some(Self { form, level, socle }),
                power => socle = power,
            }
        }
        None
    }
}

/// A subgroup whose order is a power of q.
pub(super) struct Sylow {
    pub q: u64,
    /// Independent generators, by falling order.
    pub basis: Vec<Element>,
}

impl Sylow {
    pub fn order(&self) -> u64 {
        self.basis
            .iter()
            .map(|element| self.q.pow(element.level))
            .product()
    }

    /// Enlarges the subgroup by `form`, whose order is a power of q.
    pub fn insert(&mut self, mut form: Form) {
        let q = self.q;
        if q.saturating_pow(self.basis.len() as u32) > LARGEST_SUBGROUP {
            return;
        }
        // Each turn lowers the order of the form in hand, and keeps the group that it and the basis
        // generate.
        while let Some(element) = Element::new(form, q) {
            let socles: Vec<Form> = self.basis.iter().map(|member| member.socle).collect();
            let Some(exponents) =
                Subgroup::of(&socles, q, form.discriminant()).exponents(element.socle)
            else {
                self.basis.push(element);
                break;
            };
            let involved = || (0..exponents.len()).filter(|&i| exponents[i] > 0);
            form = match involved().min_by_key(|&i| self.basis[i].level) {
                Some(i) if self.basis[i].level < element.level => {
                    std::mem::replace(&mut self.basis[i], element).form
                }
                _ => involved().fold(form, |rest, i| {
                    let Element {
                        form: member,
                        level,
                        ..
                    } = self.basis[i];
                    rest.compose(
                        member
                            .pow(exponents[i] * q.pow(level - element.level))
                            .inverse(),
                    )
                }),
            };
        }
        self.basis
            .sort_by_key(|element| std::cmp::Reverse(element.level));
    }
}
