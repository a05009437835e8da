//! Tests of the polynomials over F_p, against plain evaluation.

use super::*;

/// The largest prime below 2^47.
const LARGEST: u64 = (1 << 47) - 115;

fn random_monic(random: &mut fastrand::Rng, p: u64, degree: usize) -> Vec<u64> {
    (0..degree).map(|_| random.u64(..p)).chain([1]).collect()
}

/// Horner's rule with the machine's own division.
fn value(f: &[u64], x: u64, p: u64) -> u128 {
    f.iter().rev().fold(0, |value, &c| {
        (value * u128::from(x) + u128::from(c)) % u128::from(p)
    })
}

#[test]
fn roots_equal_those_found_by_evaluation() {
    let mut random = fastrand::Rng::with_seed(1);
    for p in [3u64, 5, 7, 13, 101] {
        for degree in (1..=8).cycle().take(400) {
            let f = random_monic(&mut random, p, degree);
            let expected: Vec<u64> = (0..p).filter(|&x| value(&f, x, p) == 0).collect();
            assert_eq!(
                PolynomialRing::new(Field::new(p)).roots(&f),
                expected,
                "{f:?} mod {p}"
            );
        }
    }
}

#[test]
fn the_value_of_a_product_is_the_product_of_the_values() {
    let mut random = fastrand::Rng::with_seed(2);
    for p in [5, 65_537, LARGEST] {
        let ring = PolynomialRing::new(Field::new(p));
        for [m, n] in [
            [0, 0],
            [1, 7],
            [30, 900],
            [198, 199],
            [199, 199],
            [700, 1500],
        ] {
            let f = random_monic(&mut random, p, m);
            let g = vec![p - 1; n + 1];
            for (f, g) in [(&f, &g), (&g, &g)] {
                let x = random.u64(1..p);
                let product = ring.multiply(f, g);
                assert_eq!(
                    value(&product, x, p),
                    value(f, x, p) * value(g, x, p) % u128::from(p)
                );
                assert_eq!(product.len(), f.len() + g.len() - 1);
            }
        }
    }
}

#[test]
fn finds_the_roots_that_a_long_polynomial_was_made_of() {
    let mut random = fastrand::Rng::with_seed(3);
    let ring = PolynomialRing::new(Field::new(LARGEST));
    let mut roots: Vec<u64> = (0..450).map(|_| random.u64(1..LARGEST)).collect();
    let f = roots
        .iter()
        .fold(vec![1], |f, root| ring.multiply(&f, &[LARGEST - root, 1]));
    roots.sort_unstable();
    assert_eq!(ring.roots(&f), roots);
}

#[test]
fn the_inverse_of_one_minus_x_minus_x_squared_lists_the_fibonacci_numbers() {
    let inverse = PolynomialRing::new(Field::new(101)).invert_series(&[1, 100, 100], 11);
    assert_eq!(inverse, [1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89]);
}
