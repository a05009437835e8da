//! Polynomials over a small prime field, and their roots. Coefficients are listed from the constant term up.

use num_modular::ModularUnaryOps;

/// Polynomials over F_p for an odd prime p < 2^32, so that a product of coefficients fits a word.
#[derive(Clone, Copy)]
pub(crate) struct PolynomialRing {
    p: u64,
}

impl PolynomialRing {
    pub fn new(p: u32) -> Self {
        Self { p: p.into() }
    }

    /// The distinct roots in F_p of the monic `f`, in order.
    pub fn roots(self, f: &[u64]) -> Vec<u64> {
        let x_to_the_p = self.power(&[0, 1], self.p, f);
        let linear_factors = self.gcd(f.to_vec(), self.subtract(x_to_the_p, &[0, 1]));
        let mut roots = Vec::new();
        self.separate(linear_factors, 0, &mut roots);
        roots.sort_unstable();
        roots
    }

    /// Collects the roots r of a product of distinct linear factors, parting them by whether r + shift is a square.
    fn separate(self, f: Vec<u64>, shift: u64, roots: &mut Vec<u64>) {
        match f[..] {
            [] | [_] => {}
            [constant, _] => roots.push((self.p - constant) % self.p),
            _ => {
                let character = self.power(&[shift % self.p, 1], self.p / 2, &f);
                let squares = self.gcd(f.clone(), self.subtract(character, &[1]));
                let (others, _) = self.divide(f, &squares);
                self.separate(squares, shift + 1, roots);
                self.separate(others, shift + 1, roots);
            }
        }
    }

    /// `base`^`exponent` modulo the monic `f`.
    pub fn power(self, base: &[u64], exponent: u64, f: &[u64]) -> Vec<u64> {
        (0..=exponent.ilog2()).rev().fold(vec![1], |power, bit| {
            let mut next = self.multiply(&power, &power);
            if exponent >> bit & 1 == 1 {
                next = self.multiply(&next, base);
            }
            self.divide(next, f).1
        })
    }

    pub fn multiply(self, f: &[u64], g: &[u64]) -> Vec<u64> {
        let mut sums = vec![0u128; (f.len() + g.len()).saturating_sub(1)];
        for (i, a) in f.iter().enumerate() {
            for (sum, b) in sums[i..].iter_mut().zip(g) {
                *sum += u128::from(a * b);
            }
        }
        trimmed(sums.into_iter().map(|sum| self.reduce(sum)).collect())
    }

    /// Quotient and remainder by a monic divisor.
    fn divide(self, f: Vec<u64>, divisor: &[u64]) -> (Vec<u64>, Vec<u64>) {
        let degree = divisor.len() - 1;
        let mut sums: Vec<u128> = f.into_iter().map(u128::from).collect();
        let mut quotient = vec![0; sums.len().saturating_sub(degree)];
        for i in (0..quotient.len()).rev() {
            quotient[i] = self.reduce(sums[i + degree]);
            let negated = self.p - quotient[i];
            for (sum, d) in sums[i..].iter_mut().zip(divisor) {
                *sum += u128::from(negated * d);
            }
        }
        (quotient, trimmed(sums.into_iter().take(degree).map(|sum| self.reduce(sum)).collect()))
    }

    /// The monic greatest common divisor, for monic `f`.
    pub fn gcd(self, mut f: Vec<u64>, mut g: Vec<u64>) -> Vec<u64> {
        while let Some(monic) = self.monic(&g) {
            g = self.divide(f, &monic).1;
            f = monic;
        }
        f
    }

    pub fn subtract(self, mut f: Vec<u64>, g: &[u64]) -> Vec<u64> {
        f.resize(f.len().max(g.len()), 0);
        f.iter_mut().zip(g).for_each(|(a, b)| *a = (*a + self.p - b) % self.p);
        trimmed(f)
    }

    /// `f` divided by its leading coefficient, unless it is zero.
    pub fn monic(self, f: &[u64]) -> Option<Vec<u64>> {
        Some(self.multiply(f, &[f.last()?.invm(&self.p)?]))
    }

    fn reduce(self, sum: u128) -> u64 {
        (sum % u128::from(self.p)) as u64
    }
}

fn trimmed(mut f: Vec<u64>) -> Vec<u64> {
    while f.pop_if(|leading| *leading == 0).is_some() {}
    f
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn roots_equal_those_found_by_evaluation() {
        let mut random = fastrand::Rng::with_seed(1);
        for p in [3u64, 5, 7, 13, 101] {
            for degree in (1..=8).cycle().take(400) {
                let f: Vec<u64> = (0..degree).map(|_| random.u64(..p)).chain([1]).collect();
                let vanishes = |&x: &u64| f.iter().rev().fold(0, |value, c| (value * x + c) % p) == 0;
                let expected: Vec<u64> = (0..p).filter(vanishes).collect();
                assert_eq!(PolynomialRing::new(p as u32).roots(&f), expected, "{f:?} mod {p}");
            }
        }
    }
}
