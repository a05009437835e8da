//! Positive definite binary quadratic forms ax² + bxy + cy², and their class group.

use num_integer::{Integer, Roots};

use super::{Prime, roots::sqrt_mod_prime};

/// A form. The arithmetic is for reduced forms of discriminant down to −2^83, where |b| ≤ a < 2^41.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Form {
    pub a: i64,
    pub b: i64,
    pub c: i128,
}

/// The discriminant of Q(√−p): −p for p ≡ 3 (mod 4), else −4p.
pub(crate) fn field_discriminant(p: Prime) -> i128 {
    let p = p.get() as i128;
    if p % 4 == 3 { -p } else { -4 * p }
}

/// The primitive reduced forms of discriminant −`n`, one for each class. Takes time linear in `n`.
pub(crate) fn reduced_forms(n: u64) -> Vec<Form> {
    reduced_forms_up_to(n.into(), i64::MAX)
}

/// The primitive reduced forms of discriminant −`n` with a ≤ `largest_a`, by increasing a and b.
pub(crate) fn reduced_forms_up_to(n: i128, largest_a: i64) -> Vec<Form> {
    let mut forms = Vec::new();
    for a in 1..=largest_a.min((n / 3).sqrt() as i64) {
        let residue = (n % i128::from(4 * a)) as i64;
        for b in (1 - a..=a).filter(|b| (b * b + residue) % (4 * a) == 0) {
            let c = (i128::from(b * b) + n) / i128::from(4 * a);
            if (c > a.into() || c == a.into() && b >= 0) && c.gcd(&a.gcd(&b).into()) == 1 {
                forms.push(Form { a, b, c });
            }
        }
    }
    forms
}

impl Form {
    /// The principal form of discriminant `d`.
    pub fn identity(d: i128) -> Self {
        Self::reduced(1, d & 1, ((d & 1) - d) / 4)
    }

    /// The reduced form of a prime ideal above the odd prime `q`, if `q` splits in discriminant
    /// `d`.
    pub fn of_prime(d: i128, q: u64) -> Option<Self> {
        Some(Self::of_root(
            d,
            q,
            sqrt_mod_prime(d.rem_euclid(q.into()) as u64, q)?,
        ))
    }

    /// The reduced form of the class of (q, b, ·), where b ≡ `root` is a square root of `d` modulo
    /// the odd `q`.
    pub fn of_root(d: i128, q: u64, root: u64) -> Self {
        let a = i128::from(q);
        let root = i128::from(root);
        let b = if (root - d).is_even() { root } else { root - a };
        Self::reduced(a, b, (b * b - d) / (4 * a))
    }

    pub fn discriminant(self) -> i128 {
        i128::from(self.b).pow(2) - 4 * i128::from(self.a) * self.c
    }

    /// Whether this reduced form is the principal one.
    pub fn is_identity(self) -> bool {
        self.a == 1
    }

    pub fn inverse(self) -> Self {
        Self::reduced(self.a.into(), (-self.b).into(), self.c)
    }

    /// The reduced form that is equivalent to (a, b, c).
    fn reduced(mut a: i128, mut b: i128, mut c: i128) -> Self {
        loop {
            if b <= -a || b > a {
                let shift = (a - b).div_euclid(2 * a);
                c += shift * (b + a * shift);
                b += 2 * a * shift;
            }
            if a < c || a == c && b >= 0 {
                return Self {
                    a: a as i64,
                    b: b as i64,
                    c,
                };
            }
            (a, b, c) = (c, -b, a);
        }
    }

    /// The product of two reduced forms.
    ///
    /// It is F = (v₁v₂, b₂ + 2v₂r, ·), with v₁, v₂, r and g as in Cohen, A Course in Computational
    /// Algebraic Number Theory, 5.4.7. That form has twice the digits of a reduced one, and is
    /// never written down: v₁·F(x, y) = v₂R² + b₂Ry + g·c₂y² for R = v₁x + ry, so half of Euclid's
    /// algorithm on v₁ and r, in single words, finds a basis in which F is nearly reduced (Shanks's
    /// NUCOMP).
    pub fn compose(self, other: Self) -> Self {
        let wide = i128::from;
        let mean = (self.b + other.b) / 2;
        let (common, cofactor) = gcd_and_cofactor(other.a, self.a);
        let product = wide(cofactor) * wide(other.b - mean);
        let (g, v1, v2, r) = if common == 1 {
            (1, self.a, other.a, -product)
        } else {
            let e = mean.extended_gcd(&common);
            (
                e.gcd,
                self.a / e.gcd,
                other.a / e.gcd,
                -product * wide(e.y) - wide(e.x) * other.c,
            )
        };
        let gc = wide(g) * other.c;

        // Where Euclid stops decides only how much reducing is left, so a float may choose it.
        let stop = (v1 as f64 * (gc as f64 / v2 as f64).sqrt()).sqrt() as i64;
        let mut r0 = v1;
        let mut y0 = 0;
        let mut r1 = r.rem_euclid(wide(v1)) as i64;
        let mut y1 = 1;
        let mut orientation = -1;
        while r1 > stop {
            let quotient = r0 / r1;
            (r0, y0, r1, y1) = (r1, y1, r0 - quotient * r1, y0 - quotient * y1);
            orientation = -orientation;
        }
        let [r0, y0, r1, y1, v1, v2, b2] = [r0, y0, r1, y1, v1, v2, other.b].map(wide);
        let value = |r: i128, y: i128| (r * (v2 * r + b2 * y) + gc * y * y) / v1;
        let cross = (2 * (v2 * r0 * r1 + gc * y0 * y1) + b2 * (r0 * y1 + r1 * y0)) / v1;
        Self::reduced(value(r1, y1), orientation * cross, value(r0, y0))
    }

    /// This reduced form to the power `exponent`.
    pub fn pow(self, exponent: u64) -> Self {
        let Some(bits) = exponent.checked_ilog2() else {
            return Self::identity(self.discriminant());
        };
        let mut power = self;
        for bit in (0..bits).rev() {
            power = power.compose(power);
            if exponent >> bit & 1 == 1 {
                power = power.compose(self);
            }
        }
        power
    }
}

/// The greatest common divisor g of the positive `a` and `m`, and a u with u·a ≡ g (mod m).
fn gcd_and_cofactor(a: i64, m: i64) -> (i64, i64) {
    let mut r0 = a;
    let mut u0 = 1;
    let mut r1 = m;
    let mut u1 = 0;
    while r1 != 0 {
        let quotient = (r0 as u64 / r1 as u64) as i64;
        (r0, u0, r1, u1) = (r1, u1, r0 - quotient * r1, u0 - quotient * u1);
    }
    (r0, u0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_orders_of_class_number_one_are_the_known_thirteen() {
        let found: Vec<u64> = (3..400).filter(|&n| reduced_forms(n).len() == 1).collect();
        assert_eq!(found, [3, 4, 7, 8, 11, 12, 16, 19, 27, 28, 43, 67, 163]);
    }

    #[test]
    fn products_equal_those_of_pari() {
        for row in crate::reference::rows("compositions") {
            let [f, g, product] = ["f", "g", "product"].map(|column| {
                let numbers: Vec<i128> = row
                    .text(column)
                    .split(' ')
                    .map(|n| n.parse().unwrap())
                    .collect();
                Form {
                    a: numbers[0] as i64,
                    b: numbers[1] as i64,
                    c: numbers[2],
                }
            });
            assert_eq!((f.compose(g), g.compose(f)), (product, product));
            assert_eq!(product.compose(g.inverse()), f);
        }
    }

    #[test]
    fn powers_keep_the_discriminant_and_obey_lagrange() {
        for n in (3..1200u64).filter(|n| matches!(n % 4, 0 | 3)) {
            let forms = reduced_forms(n);
            for form in &forms {
                assert!(forms.contains(&form.pow(5)), "{form:?}");
                assert!(form.pow(forms.len() as u64).is_identity(), "{form:?}");
            }
        }
    }
}
