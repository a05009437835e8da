//! Tests of the symbols on every instruction set, against the Jacobi symbol of `num_modular`.

use super::*;
use crate::{
    arith::{prime_at_most, primes_up_to},
    sieve::kernels::{InstructionSet, masks::BATCH_LEN},
};

const LARGEST_N: u64 = (1 << 42) - 1;

fn assert_symbols(p: Prime, row: Row, indices: Batch) {
    let mut expected = 0;
    for (lane, &index) in indices.iter().enumerate() {
        let n = row.n(index.into());
        expected |= u64::from(legendre(-(n as i64), p) == -1) << lane;
    }
    for set in InstructionSet::available() {
        let mut found = Vec::new();
        nonresidues(set.level(), p, row, &[indices], &mut found);
        assert_eq!(found, [expected], "{set}, p = {p}, {row:?}");
    }
}

/// Checks a row that ends where Euclid's algorithm starts from `n`, and one with `n` in every lane.
/// An even row gives the algorithm N/4, so it can have any n.
fn assert_symbols_up_to(p: Prime, n: u64) {
    let residues: &[u64] = if n % 4 == 3 { &[0, 3] } else { &[0] };
    for &residue in residues {
        let last = if residue == 0 { n } else { n / 4 };
        let len = last.clamp(1, 64);
        let row = Row {
            start: last + 1 - len,
            len: len as usize,
            residue,
        };
        let neighbours = std::array::from_fn(|lane| (lane % row.len) as u16);
        assert_symbols(p, row, neighbours);
        assert_symbols(p, row, [len as u16 - 1; BATCH_LEN]);
    }
}

/// A prime of about `bits` bits that leaves `remainder` modulo `n`. The two must be coprime.
fn prime_with_remainder(remainder: u64, n: u64, bits: u32) -> Prime {
    (1..(1 << bits) / u128::from(n))
        .rev()
        .find_map(|k| Prime::new(k * u128::from(n) + u128::from(remainder)).ok())
        .unwrap()
}

#[test]
fn random_numbers_of_every_size() {
    let mut random = fastrand::Rng::with_seed(2);
    for bits in (2..=40).cycle().take(2000) {
        let p = prime_at_most(random.u128(..1 << 81) >> random.u32(..38) | 1 << 43).unwrap();
        let len = random.usize(1..=1 << (bits - 1).min(16));
        let row = Row {
            start: random.u64(1..=(1 << bits) - len as u64),
            len,
            residue: if random.bool() { 0 } else { 3 },
        };
        assert_symbols(p, row, std::array::from_fn(|_| random.usize(..len) as u16));
    }
}

#[test]
fn every_number_below_a_small_prime() {
    for p in primes_up_to(200).into_iter().skip(1) {
        for n in 1..p {
            assert_symbols_up_to(Prime::new(p.into()).unwrap(), n);
        }
    }
}

#[test]
fn one_and_the_edges_of_every_width() {
    // The first quotient, p/n, passes the edges of a double too.
    for p_bits in [44, 50, 51, 52, 53, 54, 63, 64, 65, 80, 81] {
        let p = prime_at_most(1 << p_bits).unwrap();
        for bits in 1..=42 {
            for n in [(1 << bits) - 1, 1 << bits, (1 << bits) + 3] {
                assert_symbols_up_to(p, n.min(LARGEST_N));
            }
        }
    }
}

#[test]
fn the_longest_runs_of_small_quotients() {
    // Fibonacci's numbers are the worst for quotients rounded down, and Pell's for the nearest.
    for quotient in [1, 2] {
        let (mut smaller, mut n) = (1, quotient + 1);
        while n <= LARGEST_N {
            for p_bits in [56, 81] {
                assert_symbols_up_to(prime_with_remainder(smaller, n, p_bits), n);
                assert_symbols_up_to(prime_with_remainder(n - smaller, n, p_bits), n);
            }
            (smaller, n) = (n, quotient * n + smaller);
        }
    }
}

#[test]
fn huge_quotients_of_either_sign_at_the_second_and_third_step() {
    for n_bits in [13, 24, 25, 30, 31, 32, 36, 42] {
        let n = prime_at_most(1 << n_bits).unwrap().get() as u64;
        for small in (0..n_bits).map(|bits| 1 << bits) {
            for remainder in [small, n - small, n / 2 + small / 2, n / 3 + small / 2] {
                assert_symbols_up_to(prime_with_remainder(remainder, n, 60), n);
            }
        }
    }
}

/// The scalar symbol would hide lanes that never finish, and so would pass the tests above.
#[test]
fn only_a_huge_quotient_is_left_to_the_scalar_symbol() {
    let finishes = |set: InstructionSet, p: Prime, last: u64| {
        let row = Row {
            start: last - 63,
            len: 64,
            residue: 0,
        };
        let indices = std::array::from_fn(|lane| lane as u16);
        dispatch!(set.level(), simd => {
            Symbols::new(p, row).in_lanes(simd, &indices, &mut Scratch::new(simd)).is_some()
        })
    };
    let mut random = fastrand::Rng::with_seed(5);
    let (mut smaller, mut pell) = (1, 2);
    while 2 * pell + smaller <= LARGEST_N {
        (smaller, pell) = (pell, 2 * pell + smaller);
    }
    for set in InstructionSet::available() {
        for bits in 7..=42 {
            let n = random.u64(1 << (bits - 1)..1 << bits);
            let p = prime_at_most(random.u128(1 << 80..1 << 81)).unwrap();
            assert!(finishes(set, p, n), "{set}, {p}, {n}");
            if bits <= NARROW_BITS {
                assert!(
                    finishes(set, prime_with_remainder(1, n, 60), n),
                    "{set}, {n}"
                );
            }
        }
        assert!(
            finishes(set, prime_with_remainder(smaller, pell, 81), pell),
            "{set}"
        );
        assert!(
            !finishes(set, prime_with_remainder(1, pell, 81), pell),
            "{set}"
        );
    }
}
