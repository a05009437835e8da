//! The scene with the two counts side by side, and the theorem that joins them.

use crate::{curves::table::CurveTable, figure::Arc, method::Formula, talk::prelude::*};

pub(super) static SCENE: Scene = Scene::new(
    "surprise",
    Part::Surprise,
    &[Section::new(
        "surprise",
        &[blanks::H, blanks::SUPERSINGULAR],
    )],
    figures,
)
.about_the_curves();

/// With more members than this, a set is shown only by its size.
const MOST_MEMBERS: u64 = 80;

const RADIUS: f64 = 100.0;
const FORMS: Point = point(-215.0, 0.0);
const JS: Point = point(215.0, 0.0);

/// How the j are shown.
#[derive(Clone, Copy, PartialEq)]
enum Members {
    InDiscs,
    Named,
    Dots,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let curve_table = facts.curve_table()?;
    let mut figures = Vec::new();
    if curve_table.h.max(curve_table.entries.len() as u64) <= MOST_MEMBERS {
        for members in [Members::InDiscs, Members::Named, Members::Dots] {
            figures.push(sets(curve_table, members).into());
        }
    }
    figures.push(sizes(curve_table).into());
    Some(figures)
}

/// The size of each set, with its name under it.
fn counts(curve_table: &CurveTable) -> [[Entry; 2]; 2] {
    let forms = [large(grouped(curve_table.h)), words("forms")];
    let js = [
        large(grouped(curve_table.entries.len() as u64)),
        words("`j` in `S`"),
    ];
    [
        forms.map(|line| line.at(Click(0))),
        js.map(|line| line.at(Click(1))),
    ]
}

/// The condition and the formula of one case of the theorem. That of the prime is pointed at.
fn case(curve_table: &CurveTable, formula: Formula) -> [Text; 2] {
    let condition = math(format!("p {}", phrases::congruence(formula)));
    let rule = phrases::rule(formula);
    if formula == Formula::of(curve_table.p) {
        [condition, words(format!("▶ `{rule}`")).bold()]
    } else {
        [condition.faint(), math(rule).faint()]
    }
}

/// `count` places round `centre`, clockwise from the top.
fn ring(centre: Point, count: u64) -> impl Iterator<Item = Point> {
    (0..count).map(move |index| Arc::circle(centre, RADIUS).at(Arc::clockwise(index, count)))
}

/// Adds the disc of a set, with `lines` at its centre.
fn add_set(drawing: &mut Drawing, centre: Point, lines: [Entry; 2]) {
    let disc = Arc::circle(centre, RADIUS).points(48);
    drawing.region(lines[0].appears, Tone::Faint, disc);
    drawing.label(centre, Anchor::Centre, lines);
}

fn sets(curve_table: &CurveTable, members: Members) -> Drawing {
    let mut drawing = Drawing::new(
        Proportions::Fixed,
        "The reduced forms and the members of S, each round their number",
    );
    drawing.is_fine = members == Members::InDiscs;
    let [count_of_forms, count_of_js] = counts(curve_table);
    add_set(&mut drawing, FORMS, count_of_forms);
    for at in ring(FORMS, curve_table.h) {
        drawing.dot(Click(0), Tone::Plain, at, Symbol::Disc);
    }
    drawing.next_panel(Break::IfNeeded);
    add_set(&mut drawing, JS, count_of_js);
    let mut js: Vec<u64> = curve_table.entries.iter().map(|entry| entry.j).collect();
    js.sort_unstable();
    for (at, j) in ring(JS, js.len() as u64).zip(&js) {
        let name = [math(j).at(Click(1))];
        match members {
            Members::InDiscs => drawing.label(at, Anchor::Inside(Symbol::Disc), name),
            Members::Named => drawing.label(at, Anchor::Centre, name),
            Members::Dots => drawing.dot(Click(1), Tone::Plain, at, Symbol::Disc),
        }
    }

    let cases = Formula::ALL.map(|formula| case(curve_table, formula).to_vec());
    let lines = cases.join(&Text::default()).into_iter();
    drawing.next_panel(Break::Always);
    drawing.label(
        Point::ZERO,
        Anchor::Centre,
        lines.map(|line| line.at(Click(2))),
    );
    drawing
}

fn sizes(curve_table: &CurveTable) -> Table {
    let [forms, js] = counts(curve_table);
    let mut both = Block::new([Centre; 3]);
    for (left, right) in forms.into_iter().zip(js) {
        both.rows
            .push(vec![left, words("    ").at(Click(0)), right]);
    }
    let mut theorem = Block::new([Left, Right]);
    for formula in Formula::ALL {
        theorem.row(Click(2), case(curve_table, formula));
    }
    Table::default().block(both).block(theorem)
}
