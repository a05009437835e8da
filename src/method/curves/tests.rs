use super::*;
use crate::{
    arith::{
        forms::{field_discriminant, reduced_forms},
        primes_up_to,
        symbols::jacobi,
    },
    method::{Discriminant, algorithm1::Reduction},
    reference,
};

fn atlas(p: u64) -> Atlas {
    Atlas::of(Prime::new(p.into()).unwrap()).unwrap()
}

/// Every residue class, j = 0 and 1728, class number one, and groups that are not cyclic.
fn atlases() -> impl Iterator<Item = Atlas> {
    primes_up_to(260).into_iter().skip(2).chain([431, 607, 1009, 3299, 4027]).map(atlas)
}

/// Each step of each cycle, as its degree and two curves.
fn edges(atlas: &Atlas) -> Vec<(u64, Curve, Curve)> {
    let mut edges = Vec::new();
    for Cycles { degree, cycles, .. } in &atlas.by_degree {
        for Cycle { curves, .. } in cycles {
            let next = curves.iter().cycle().skip(1);
            edges.extend(
                curves.iter().zip(next).map(|(&from, &to)| (*degree, atlas.curves[from], atlas.curves[to])),
            );
        }
    }
    edges
}

/// Whether (A, B) and (u⁴A, u⁶B) are the two equations, for some u in F_p.
fn are_isomorphic(e: Equation, f: Equation) -> bool {
    let p = e.field.p();
    (1..p).map(|u| u * u % p).any(|v| (e.a * v * v % p, e.b * v * v % p * v % p) == (f.a, f.b))
}

#[test]
fn labels_match_the_reference() {
    let rows: Vec<_> = reference::rows("curves").collect();
    for rows in rows.chunk_by(|a, b| a.text("p") == b.text("p")) {
        let mut found: Vec<[u64; 5]> = labels(rows[0].prime())
            .unwrap()
            .iter()
            .map(|&Label { j, form, q, .. }| [j, form.a as u64, form.b as u64, form.c as u64, q])
            .collect();
        found.sort_unstable();
        let expected: Vec<_> =
            rows.iter().map(|row| ["j", "a", "b", "c", "q"].map(|column| row.number(column))).collect();
        assert_eq!(found, expected, "p = {}", rows[0].prime());
    }
}

#[test]
fn each_j_is_a_root_of_the_class_polynomial_of_its_order() {
    for atlas in [5, 7, 11, 13, 71, 83, 101].map(atlas) {
        for Label { j, level, q, r, .. } in atlas.curves.iter().map(|curve| curve.label) {
            let n = if level == Level::Floor { q } else { 4 * q };
            assert!((r * r + atlas.p.get() as u64).is_multiple_of(n));
            assert!(Reduction::new(atlas.p, Discriminant::new(n).unwrap()).unwrap().roots.contains(&j));
        }
    }
}

#[test]
fn cycles_match_the_reference() {
    for row in reference::rows("cycles") {
        let atlas = atlas(row.number("p"));
        let Cycles { degree, cycles, .. } = atlas.fewest_cycles();
        let cycle = cycles.iter().find(|cycle| cycle.level.to_string() == row.text("level")).unwrap();
        let mut js: Vec<u64> = cycle.curves.iter().map(|&curve| atlas.curves[curve].label.j).collect();
        // Twisting mirrors a cycle, so its direction is no matter.
        let is_rotation = (0..js.len()).any(|_| {
            js.rotate_left(1);
            js == row.numbers("j")
        });
        assert!(is_rotation && *degree == row.number("l"), "p = {}: {js:?}", atlas.p);
    }
    let atlas = atlas(3299);
    assert!(
        atlas.by_degree.iter().all(|by| by
            .cycles
            .iter()
            .filter(|cycle| cycle.level == Level::Surface)
            .count()
            >= 3)
    );
}

#[test]
fn the_form_of_a_step_has_the_length_of_its_cycles_as_its_order() {
    for atlas in atlases() {
        for &Cycles { degree, form, ref cycles } in &atlas.by_degree {
            assert_eq!((form.a as u64, form.discriminant()), (degree, field_discriminant(atlas.p)));
            let reduced = Form::identity(form.discriminant()).compose(form);
            let order = (1..).find(|&exponent| reduced.pow(exponent).is_identity());
            assert_eq!(order, Some(cycles[0].curves.len() as u64), "p = {}, {form:?}", atlas.p);
        }
    }
}

#[test]
fn the_levels_hold_the_curves_that_the_three_formulas_say() {
    for atlas in atlases() {
        let h = reduced_forms(-field_discriminant(atlas.p) as u64).len() as u64;
        let expected = match atlas.p.modulo(8) {
            3 => [h, 3 * h],
            7 => [h, h],
            _ => [0, h],
        };
        assert_eq!(
            ([Level::Surface, Level::Floor].map(|level| atlas.count(level)), atlas.h()),
            (expected, h)
        );
    }
}

#[test]
fn every_curve_has_p_plus_one_points_and_its_j_and_level() {
    for atlas in atlases() {
        for (i, &Curve { label, equation }) in atlas.curves.iter().enumerate() {
            let (Equation { a, b, .. }, p) = (equation, equation.field.p());
            let values = || (0..p).map(|x| (x * x * x + a * x + b) % p);
            assert_eq!(values().map(|value| i64::from(jacobi(value, p))).sum::<i64>(), 0, "{equation:?}");
            assert_eq!((equation.points(1).len() as u64, equation.j()), (p, Some(label.j)));
            assert_eq!(values().filter(|&value| value == 0).count() == 3, label.level == Level::Surface);
            let mut twins = atlas.curves[..i].iter().filter(|other| other.label.j == label.j);
            assert!(!twins.any(|twin| are_isomorphic(twin.equation, equation)), "{equation:?}");
        }
    }
}

#[test]
fn every_edge_is_a_zero_of_paris_modular_polynomial() {
    let terms: Vec<_> = reference::rows("modular-polynomials").collect();
    let mut checked = 0;
    for atlas in atlases() {
        let p = atlas.p.get() as u64;
        let reduced = |text: &str| {
            let size = text
                .trim_start_matches('-')
                .bytes()
                .fold(0, |n, digit| (10 * n + u64::from(digit - b'0')) % p);
            if text.starts_with('-') { p - size } else { size }
        };
        let rows: Vec<(u64, Vec<u64>)> = terms
            .iter()
            .map(|row| (row.number("l"), row.text("coefficients").split(' ').map(reduced).collect()))
            .collect();
        let at = |x: u64, coefficients: &[u64]| coefficients.iter().fold(0, |value, c| (value * x + c) % p);
        for (degree, from, to) in edges(&atlas).into_iter().filter(|&(degree, ..)| degree <= 13) {
            let in_x: Vec<u64> =
                rows.iter().filter(|(l, _)| *l == degree).map(|(_, row)| at(to.label.j, row)).collect();
            assert_eq!(
                (in_x.len() as u64, at(from.label.j, &in_x)),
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
        let (p, atlas) = (rows[0].number("p"), atlas(rows[0].number("p")));
        let curve = |row: &reference::Row, column| Equation {
            a: row.numbers(column)[0],
            b: row.numbers(column)[1],
            field: crate::arith::field::Field::new(p),
        };
        for (degree, from, to) in edges(&atlas).into_iter().filter(|&(degree, ..)| degree <= 13) {
            let joins = |row: &reference::Row| {
                row.number("l") == degree
                    && are_isomorphic(curve(row, "from"), from.equation)
                    && are_isomorphic(curve(row, "to"), to.equation)
            };
            assert!(rows.iter().any(joins), "ℓ = {degree}: {from:?} to {to:?}");
        }
    }
}
