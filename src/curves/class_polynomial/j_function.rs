//! The modular function j at the roots of quadratic forms.

use dashu_int::IBig;

use super::fixed_point::{Complex, FixedPoint};
use crate::arith::forms::Form;

/// Evaluates j at τ = (−b + i√N)/2a for the forms of one discriminant −N.
pub(super) struct JFunction {
    real: FixedPoint,
    pi: IBig,
    pi_sqrt_n: IBig,
}

impl JFunction {
    pub fn new(n: u64, real: FixedPoint) -> Self {
        let pi = real.pi();
        Self {
            real,
            pi_sqrt_n: real.mul(&pi, &real.sqrt(n)),
            pi,
        }
    }

    /// j = (1 + 256·q·u)³/(q·u), where q = e^(2πiτ) and u = ∏(1 + qⁿ)²⁴.
    pub fn at(&self, form: &Form) -> Complex {
        let real = self.real;
        let one = Complex::real(real.one());
        // In fixed point the tiny q has few significant bits, so the result is scaled by 1/q
        // instead.
        let inverse_q = real.exp(&Complex {
            re: &self.pi_sqrt_n / form.a,
            im: &self.pi * form.b / form.a,
        });
        let q = real.quotient(&one, &inverse_q);
        let cube = |z: &Complex| real.product(&real.square(z), z);

        let ratio = real.quotient(
            &self.euler_function(&real.square(&q)),
            &self.euler_function(&q),
        );
        let u = (0..3).fold(cube(&ratio), |power, _| real.square(&power));
        let mut base = one;
        base.add_multiple(&real.product(&q, &u), 256);
        real.product(&inverse_q, &real.quotient(&cube(&base), &u))
    }

    /// ∏(1 − qⁿ) = 1 + Σ(−1)^k·(q^(k(3k−1)/2) + q^(k(3k+1)/2)), Euler's pentagonal series.
    fn euler_function(&self, q: &Complex) -> Complex {
        let real = self.real;
        let mut sum = Complex::real(real.one());
        let mut term = q.clone();
        let mut q_to_k = q.clone();
        let mut q_to_2k_plus_1 = q.clone();
        let q_squared = real.square(q);
        let mut sign = -1;
        // Rounding leaves a vanished term at a unit or two, not at zero.
        while term.bit_len() > 2 {
            sum.add_multiple(&term, sign);
            term = real.product(&term, &q_to_k);
            sum.add_multiple(&term, sign);
            q_to_2k_plus_1 = real.product(&q_to_2k_plus_1, &q_squared);
            term = real.product(&term, &q_to_2k_plus_1);
            q_to_k = real.product(&q_to_k, q);
            sign = -sign;
        }
        sum
    }
}
