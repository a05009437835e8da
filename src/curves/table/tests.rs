//! Tests of the curves and their cycles, against PARI/GP and by counting points.

use std::{collections::BTreeSet, sync::Arc};

use super::*;
use crate::{
    arith::{
        forms::{field_discriminant, reduced_forms},
        primes_up_to,
        symbols::jacobi,
    },
    curves::{
        algorithm1::Reduction,
        spine::tests::{h, walked},
    },
    reference,
};

fn curve_table(p: u64) -> CurveTable {
    let p = Prime::new(p.into()).unwrap();
    CurveTable::new(p, h(p), walked(p))
}

fn forms(cycle: &Cycle) -> Vec<Form> {
    cycle.stops(u64::MAX).iter().map(|stop| stop.form).collect()
}

fn curves(curve_table: &CurveTable) -> Vec<Curve> {
    curve_table
        .entries
        .iter()
        .flat_map(|&entry| curve_table.twists(entry))
        .map(|form| curve_table.curve(form))
        .collect()
}

/// Every residue class, j = 0 and 1728, class number one, and groups that are not cyclic.
fn curve_tables() -> impl Iterator<Item = CurveTable> {
    primes_up_to(260)
        .into_iter()
        .skip(2)
        .chain([431, 607, 1009, 3299, 4027])
        .map(curve_table)
}

/// Each step of each cycle, as its degree and two curves.
fn edges(curve_table: &CurveTable) -> Vec<(u64, Curve, Curve)> {
    let mut edges = Vec::new();
    let curves = curves(curve_table);
    let curve = |form: &Form| *curves.iter().find(|curve| curve.form == *form).unwrap();
    for Cycles { degree, cycles, .. } in &curve_table.by_degree {
        for forms in cycles.iter().map(forms) {
            let next = forms.iter().cycle().skip(1);
            edges.extend(
                forms
                    .iter()
                    .zip(next)
                    .map(|(from, to)| (*degree, curve(from), curve(to))),
            );
        }
    }
    edges
}

/// Whether (A, B) and (u⁴A, u⁶B) are the two equations, for some u in F_p.
fn are_isomorphic(e: Equation, f: Equation) -> bool {
    let p = e.field.p();
    (1..p)
        .map(|u| u * u % p)
        .any(|v| (e.a * v * v % p, e.b * v * v % p * v % p) == (f.a, f.b))
}

#[test]
fn cycles_match_the_reference() {
    for row in reference::rows("cycles") {
        let curve_table = curve_table(row.number("p"));
        let Cycles { degree, cycles, .. } = curve_table.fewest_cycles();
        let cycle = cycles
            .iter()
            .find(|cycle| cycle.level.to_string() == row.text("level"))
            .unwrap();
        let mut js: Vec<u64> = forms(cycle)
            .into_iter()
            .map(|form| curve_table.j_of(form))
            .collect();
        // Twisting mirrors a cycle, so its direction is no matter.
        let is_rotation = (0..js.len()).any(|_| {
            js.rotate_left(1);
            js == row.numbers("j")
        });
        assert!(
            is_rotation && *degree == row.number("l"),
            "p = {}: {js:?}",
            curve_table.p
        );
    }
    let curve_table = curve_table(3299);
    assert!(curve_table.by_degree.iter().all(|by| {
        by.cycles
            .iter()
            .filter(|cycle| cycle.level == Level::Surface)
            .count()
            >= 3
    }));
}

#[test]
fn the_form_of_a_step_has_the_length_of_its_cycles_as_its_order() {
    for curve_table in curve_tables() {
        for &Cycles {
            degree,
            form,
            ref cycles,
            ..
        } in &curve_table.by_degree
        {
            assert_eq!(
                (form.a as u64, form.discriminant()),
                (degree, field_discriminant(curve_table.p))
            );
            let reduced = Form::identity(form.discriminant()).compose(form);
            let order = (1..).find(|&exponent| reduced.pow(exponent).is_identity());
            assert_eq!(
                order,
                Some(cycles[0].length),
                "p = {}, {form:?}",
                curve_table.p
            );
        }
    }
}

#[test]
fn the_levels_hold_the_curves_that_the_three_formulas_say() {
    for curve_table in curve_tables() {
        let h = reduced_forms(-field_discriminant(curve_table.p) as u64).len() as u64;
        let expected = match curve_table.p.modulo(8) {
            3 => [h, 3 * h],
            7 => [h, h],
            _ => [0, h],
        };
        let on_level = |level| {
            curves(&curve_table)
                .iter()
                .filter(|curve| Level::of(curve.form) == level)
                .count() as u64
        };
        assert_eq!(
            ([Level::Surface, Level::Floor].map(on_level), curve_table.h),
            (expected, h)
        );
        assert_eq!(
            [Level::Surface, Level::Floor].map(|level| curve_table.count(level)),
            expected
        );
    }
}

#[test]
fn every_curve_has_p_plus_one_points_and_its_j_and_level() {
    for curve_table in curve_tables() {
        let curves = curves(&curve_table);
        for (
            i,
            &Curve {
                form, j, equation, ..
            },
        ) in curves.iter().enumerate()
        {
            let Equation { a, b, .. } = equation;
            let p = equation.field.p();
            let values = || (0..p).map(|x| (x * x * x + a * x + b) % p);
            assert_eq!(
                values()
                    .map(|value| i64::from(jacobi(value, p)))
                    .sum::<i64>(),
                0,
                "{equation:?}"
            );
            assert_eq!(
                (equation.points(1).len() as u64, equation.j()),
                (p, Some(j))
            );
            assert_eq!(
                values().filter(|&value| value == 0).count() == 3,
                Level::of(form) == Level::Surface
            );
            let mut twins = curves[..i].iter().filter(|other| other.j == j);
            assert!(
                !twins.any(|twin| are_isomorphic(twin.equation, equation)),
                "{equation:?}"
            );
        }
    }
}

#[test]
fn every_edge_is_a_zero_of_paris_modular_polynomial() {
    let terms: Vec<_> = reference::rows("modular-polynomials").collect();
    let mut checked = 0;
    for curve_table in curve_tables() {
        let p = curve_table.p.get() as u64;
        let reduced = |text: &str| {
            let size = text
                .trim_start_matches('-')
                .bytes()
                .fold(0, |n, digit| (10 * n + u64::from(digit - b'0')) % p);
            if text.starts_with('-') {
                p - size
            } else {
                size
            }
        };
        let rows: Vec<(u64, Vec<u64>)> = terms
            .iter()
            .map(|row| {
                (
                    row.number("l"),
                    row.text("coefficients").split(' ').map(reduced).collect(),
                )
            })
            .collect();
        let at = |x: u64, coefficients: &[u64]| {
            coefficients.iter().fold(0, |value, c| (value * x + c) % p)
        };
        for (degree, from, to) in edges(&curve_table)
            .into_iter()
            .filter(|&(degree, ..)| degree <= 13)
        {
            let in_x: Vec<u64> = rows
                .iter()
                .filter(|(l, _)| *l == degree)
                .map(|(_, row)| at(to.j, row))
                .collect();
            assert_eq!(
                (in_x.len() as u64, at(from.j, &in_x)),
                (degree + 2, 0),
                "p = {p}, ℓ = {degree}"
            );
            checked += 1;
        }
    }
    assert!(checked > 2000);
}

/// The j alone would not show a wrong twist.
#[test]
fn every_edge_joins_curves_that_pari_finds_isogenous_over_f_p() {
    let rows: Vec<_> = reference::rows("isogenies").collect();
    for rows in rows.chunk_by(|a, b| a.text("p") == b.text("p")) {
        let (p, curve_table) = (rows[0].number("p"), curve_table(rows[0].number("p")));
        let curve = |row: &reference::Row, column| Equation {
            a: row.numbers(column)[0],
            b: row.numbers(column)[1],
            field: Field::new(p),
        };
        for (degree, from, to) in edges(&curve_table)
            .into_iter()
            .filter(|&(degree, ..)| degree <= 13)
        {
            let joins = |row: &reference::Row| {
                row.number("l") == degree
                    && are_isomorphic(curve(row, "from"), from.equation)
                    && are_isomorphic(curve(row, "to"), to.equation)
            };
            assert!(rows.iter().any(joins), "ℓ = {degree}: {from:?} to {to:?}");
        }
    }
}

#[test]
fn every_curve_is_on_one_cycle_of_each_degree_and_is_located_there() {
    for curve_table in curve_tables().chain([1_000_003, 145_367_147].map(curve_table)) {
        for by_degree in &curve_table.by_degree {
            let mut seen = BTreeSet::new();
            for (number, cycle) in by_degree.cycles.iter().enumerate() {
                for Stop { index, form } in cycle.stops(u64::MAX) {
                    assert!(
                        seen.insert((form.a, form.b, form.c)),
                        "p = {}: {form:?}",
                        curve_table.p
                    );
                    if index.is_multiple_of(1 + cycle.length / 50) {
                        assert_eq!(
                            by_degree.locate(form),
                            Some(cycles::Location {
                                cycle: number,
                                index
                            })
                        );
                    }
                }
            }
            assert_eq!(seen.len() as u64, curve_table.curve_count());
        }
    }
}

#[test]
fn each_root_belongs_to_its_polynomial_and_together_they_are_the_supersingular_j() {
    for row in reference::rows("j-invariants").filter(|row| row.prime().get() < 2000) {
        let examples = CurveExamples::new(Arc::new(curve_table(row.number("p"))));
        for root in &examples.roots {
            assert!(
                Reduction::new(row.prime(), root.point.d)
                    .unwrap()
                    .roots
                    .contains(&root.j),
                "{root:?}"
            );
        }
        let js: BTreeSet<u64> = examples.roots.iter().map(|root| root.j).collect();
        assert_eq!(js, BTreeSet::from_iter(row.numbers("j")));
        assert_eq!(
            [examples.s, examples.t],
            [examples.roots.len(), examples.repeats().count()].map(|n| n as u64)
        );
    }
}

#[test]
fn the_examples_of_a_large_prime_have_the_reference_totals_and_both_ends_of_each_repeat() {
    let is_large =
        |row: &reference::Row| (1_000_000_000..1_000_000_200).contains(&row.prime().get());
    let rows: Vec<_> = reference::rows("class-numbers").filter(is_large).collect();
    assert_eq!(rows.len(), 4);
    for row in rows {
        let examples = CurveExamples::new(Arc::new(curve_table(row.number("p"))));
        assert_eq!(
            [examples.s, examples.t],
            ["s", "t"].map(|column| row.number(column))
        );
        for repeat in examples.repeats() {
            assert_eq!(
                examples
                    .roots
                    .iter()
                    .filter(|root| root.j == repeat.j)
                    .count(),
                2
            );
        }
    }
}
