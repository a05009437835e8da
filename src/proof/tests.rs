//! Tests of the proof: against PARI/GP's groups, against the sum that the bound raises, and with
//! false certificates.

use dashu_int::UBig;
use num_integer::Roots;

use super::{
    bound::{Resolution, cell, most_primes_up_to_cell, primes_by_cell, upper_bound},
    certificate::{Flaw, Generator},
    *,
};
use crate::{
    arith::{forms::Form, prime_at_most, primes_up_to},
    reference,
};

fn prime(p: u128) -> Prime {
    Prime::new(p).unwrap()
}

fn bound(p: Prime, limit: u64, resolution: Resolution) -> u64 {
    upper_bound(&Splitting::up_to(field_discriminant(p), limit), resolution).unwrap()
}

/// The generators that `prove` finds for `p`.
fn generators(p: Prime) -> Vec<Generator> {
    let group = prove(p).unwrap();
    let d = field_discriminant(p);
    let form = |(a, b): (i64, i64)| Form {
        a,
        b,
        c: (i128::from(b).pow(2) - d) / i128::from(4 * a),
    };
    group
        .forms()
        .into_iter()
        .zip(group.cyclic_factors())
        .map(|(f, order)| Generator {
            form: form(f),
            order,
        })
        .collect()
}

#[test]
fn finds_the_reference_groups() {
    for row in reference::rows("class-groups") {
        let group = prove(row.prime()).unwrap();
        assert_eq!(
            (group.h(), group.cyclic_factors()),
            (row.number("h"), row.numbers("group"))
        );
        assert_eq!(group.structure().cyclic_factors(), row.numbers("group"));
        let p = row.prime().get() as i128;
        assert_eq!(group.discriminant(), if p % 4 == 3 { -p } else { -4 * p });
        assert!(
            (group.h()..3 * group.h()).contains(&group.upper_bound()),
            "p = {}",
            row.prime()
        );
    }
}

#[test]
fn finds_every_other_reference_class_number() {
    for row in reference::rows("class-numbers").chain(reference::rows("large-class-numbers")) {
        assert_eq!(
            prove(row.prime()).map(|group| group.h()),
            Some(row.number("h")),
            "p = {}",
            row.prime()
        );
    }
}

#[test]
fn cells_are_exact_at_their_edges() {
    // These are all the edges below 2^64. Only in the last octave can an integer equal the floor
    // that is stored.
    let edges = (0..32 * 64).map(|k| u64::try_from((UBig::ONE << k).nth_root(32)).unwrap());
    for n in edges.flat_map(|edge| [edge, edge + 1]) {
        let power = UBig::from(n).pow(32);
        assert!(
            UBig::ONE << cell(n) <= power && power < UBig::ONE << (cell(n) + 1),
            "{n}"
        );
    }
}

#[test]
fn the_cells_have_room_for_every_prime() {
    for (count, prime) in (1..).zip(primes_up_to(3_000_000)) {
        assert!(most_primes_up_to_cell(cell(prime)) >= count, "{prime}");
    }
    // OEIS A007053: π(2^30) and π(2^40).
    for (bits, pi) in [(30, 54_400_028), (40, 41_203_088_796)] {
        assert!((pi..pi + pi / 25).contains(&most_primes_up_to_cell(32 * bits - 1)));
    }
}

/// What the theorem of Rosser and Schoenfeld allows for π(x), or x where it says nothing better.
fn allowed_primes_below(x: f64) -> f64 {
    if x.ln() > 1.5 {
        x.min(x / (x.ln() - 1.5))
    } else {
        x
    }
}

/// The real primes leave a few percent to spare, which would hide a rounding in the wrong
/// direction.
#[test]
fn the_count_of_primes_is_never_rounded_below_the_theorem() {
    for k in 0..32 * 42 {
        let x = 2f64.powf((k + 1) as f64 / 32.0);
        assert!(
            most_primes_up_to_cell(k) as f64 >= allowed_primes_below(x),
            "cell {k}"
        );
    }
}

#[test]
fn the_stand_ins_up_to_each_cell_are_as_many_as_the_theorem_allows() {
    for (resolution, cells_per_octave) in [(Resolution::Fine, 32), (Resolution::Coarse, 8)] {
        // Every prime up to X = 32 is inert or ramified for −163, so the cells hold only stand-ins.
        let splitting = Splitting::up_to(-163, 32);
        let counts = primes_by_cell(&splitting, resolution, 40 * cells_per_octave);
        let mut primes_so_far = splitting.primes.len() as u64;
        for (k, count) in counts.into_iter().enumerate().skip(5 * cells_per_octave) {
            primes_so_far += count;
            let allowed = allowed_primes_below(2f64.powf((k + 1) as f64 / cells_per_octave as f64));
            let expected = allowed..1.00001 * allowed + 2.0;
            assert!(
                expected.contains(&(primes_so_far as f64)),
                "{resolution:?}, cell {k}"
            );
        }
    }
}

#[test]
fn the_bound_is_at_least_the_sum_of_rho_however_small_x_is() {
    let mut random = fastrand::Rng::with_seed(13);
    let larger: Vec<_> = (0..40)
        .map(|_| prime_at_most(random.u128(10_000..4_000_000)).unwrap())
        .collect();
    // For the last two, every prime up to 17 and 23 splits, so presuming that all do leaves little
    // to spare.
    for p in primes_up_to(1500)
        .into_iter()
        .map(|p| prime(p.into()))
        .chain(larger)
        .chain([5711, 18191].map(prime))
    {
        let d = field_discriminant(p) as i64;
        let rho = |a: i64| (0..2 * a).filter(|b| (b * b - d) % (4 * a) == 0).count() as u64;
        let sum: u64 = (1..=(-d / 3).sqrt()).map(rho).sum();
        for limit in [2, 4, 8, 32, 4096] {
            assert!(
                bound(p, limit, Resolution::Fine).min(bound(p, limit, Resolution::Coarse)) >= sum,
                "p = {p}, X = {limit}"
            );
        }
        assert!(
            bound(p, 4096, Resolution::Fine) <= sum + sum / 4 + 2,
            "p = {p}: with every symbol known, only rounding is lost"
        );
    }
}

#[test]
fn a_weak_bound_closes_nothing_until_it_is_widened() {
    let row = reference::rows("class-groups").last().unwrap();
    assert!(bound(row.prime(), 2, Resolution::Fine) >= 3 * row.number("h"));
    let p = prime(70_318_961_659);
    assert_eq!(prove_with(p, [2, 4]), None);
    assert_eq!(
        prove_with(p, [2, 4, 1024]).unwrap().cyclic_factors(),
        [11253, 3]
    );
}

#[test]
fn a_subgroup_of_index_three_is_not_accepted() {
    for (p, h) in [(prime(3299), 27), (prime(70_318_961_659), 33759)] {
        let [first, second] = generators(p)[..] else {
            panic!("the group has two factors")
        };
        // The true h is the tightest bound there can be.
        assert!(ClassGroup::verify(p, vec![first, second], h).is_ok());
        assert_eq!(
            ClassGroup::verify(p, vec![first], h),
            Err(Flaw::IndexMayBeThree)
        );
        let impostor = Generator {
            form: first.form.pow(first.order / 3),
            order: 3,
        };
        assert_eq!(
            ClassGroup::verify(p, vec![first, impostor], h),
            Err(Flaw::Dependent)
        );
        assert_eq!(
            ClassGroup::verify(p, vec![Generator { order: h, ..first }], h),
            Err(Flaw::Dependent)
        );
        let too_low = Generator {
            order: first.order / 3,
            ..first
        };
        assert_eq!(
            ClassGroup::verify(p, vec![too_low, second], h),
            Err(Flaw::WrongOrder)
        );
    }
}

#[test]
fn a_subgroup_that_lacks_part_of_the_two_group_is_not_accepted() {
    for (p, h) in [(prime(17), 4), (prime(30_347_593_287_250_753), 87_184_192)] {
        let squares = Generator {
            form: generators(p)[0].form.pow(2),
            order: h / 2,
        };
        assert_eq!(
            ClassGroup::verify(p, vec![squares], h),
            Err(Flaw::IndexMayBeEven)
        );
    }
    assert_eq!(
        ClassGroup::verify(prime(5), Vec::new(), 2),
        Err(Flaw::IndexMayBeEven)
    );
}

#[test]
fn a_generator_of_order_one_is_not_accepted() {
    let identity = Generator {
        form: Form::identity(-163),
        order: 1,
    };
    assert_eq!(
        ClassGroup::verify(prime(163), vec![identity], 1),
        Err(Flaw::WrongOrder)
    );
}

#[test]
fn only_the_right_count_gives_a_group() {
    assert_eq!(
        from_count(prime(3299), 27).unwrap().cyclic_factors(),
        [9, 3]
    );
    for wrong in [25, 28, 54, 81] {
        assert_eq!(from_count(prime(3299), wrong), None);
    }
}
