//! Positive definite binary quadratic forms ax² + bxy + cy², and their class group.

use num_integer::{Integer, Roots};

use super::roots::sqrt_mod_prime;

/// A form. Composition stays inside `i128` for discriminants down to −2^83.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Form {
    pub a: i128,
    pub b: i128,
    pub c: i128,
}

/// The primitive reduced forms of discriminant −`n`, one for each class. Takes time linear in `n`.
pub(crate) fn reduced_forms(n: u64) -> Vec<Form> {
    let n = n as i64;
    let mut forms = Vec::new();
    for a in 1..=(n / 3).sqrt() {
        for b in (1 - a..=a).filter(|b| (b * b + n) % (4 * a) == 0) {
            let c = (b * b + n) / (4 * a);
            if (c > a || c == a && b >= 0) && a.gcd(&b).gcd(&c) == 1 {
                forms.push(Form { a: a.into(), b: b.into(), c: c.into() });
            }
        }
    }
    forms
}

impl Form {
    /// The reduced form of a prime ideal above the odd prime `q`, if `q` splits in discriminant `d`.
    pub fn of_prime(d: i128, q: u64) -> Option<Self> {
        let a = i128::from(q);
        let root = i128::from(sqrt_mod_prime(d.rem_euclid(a) as u64, q)?);
        let b = if (root - d).is_even() { root } else { a - root };
        Some(Self { a, b, c: (b * b - d) / (4 * a) }.reduced())
    }

    /// Whether this reduced form is the principal one.
    pub fn is_identity(self) -> bool {
        self.a == 1
    }

    fn reduced(self) -> Self {
        let Self { mut a, mut b, mut c } = self;
        loop {
            if b <= -a || b > a {
                let shift = (a - b).div_euclid(2 * a);
                c += shift * (b + a * shift);
                b += 2 * a * shift;
            }
            if a < c || a == c && b >= 0 {
                return Self { a, b, c };
            }
            (a, b, c) = (c, -b, a);
        }
    }

    /// The product of two reduced forms (Cohen, A Course in Computational Algebraic Number Theory, 5.4.7).
    fn compose(self, other: Self) -> Self {
        // The leading coefficients of reduced forms are below 2^42, and 64-bit division is far cheaper.
        let bezout = |x: i128, y: i128| {
            let e = (x as i64).extended_gcd(&(y as i64));
            (i128::from(e.gcd), i128::from(e.x), i128::from(e.y))
        };
        let mean = (self.b + other.b) / 2;
        let (common, y1, _) = bezout(other.a, self.a);
        let (gcd, x2, y2) = bezout(mean, common);
        let (v1, v2) = (self.a / gcd, other.a / gcd);
        let r = (-y1 * y2 * (other.b - mean) - x2 * other.c).rem_euclid(v1);
        let c = (other.c * gcd + r * (other.b + v2 * r)) / v1;
        Self { a: v1 * v2, b: other.b + 2 * v2 * r, c }.reduced()
    }

    /// This reduced form to the power `exponent ≥ 1`.
    pub fn pow(self, exponent: u64) -> Self {
        (0..exponent.ilog2()).rev().fold(self, |power, bit| {
            let square = power.compose(power);
            if exponent >> bit & 1 == 1 { square.compose(self) } else { square }
        })
    }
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
