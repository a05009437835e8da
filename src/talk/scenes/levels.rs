//! The scene with the two curves of each j, and the levels that they lie on.

use crate::{
    curves::{spine::Level, table::CurveTable},
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "levels",
    Part::Questions,
    &[
        Section::new("levels-one", &[blanks::CURVES]).when(|facts| facts.p.modulo(4) == 1),
        Section::new("levels", &[blanks::CURVES]),
    ],
    figures,
)
.run_place(RunPlace::End)
.about_the_curves();

/// The most j that each version has.
const COUNTS: [usize; 7] = [16, 13, 10, 7, 5, 3, 2];

const COLUMN: f64 = 100.0;
/// Each level has two rows, one for a curve and one for its twist. They are this far apart.
const ROW: f64 = 30.0;

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let curve_table = facts.curve_table()?;
    let mut counts = Vec::from(COUNTS.map(|count| count.min(curve_table.entries.len())));
    counts.dedup();
    let mut figures = Vec::new();
    for count in counts {
        for anchor in [Anchor::Inside(Symbol::Disc), Anchor::Centre] {
            figures.push(version(curve_table, count, anchor));
        }
    }
    Some(figures)
}

/// The height of the middle of `level`.
fn height(level: Level) -> f64 {
    match level {
        Level::Surface => 2.2 * ROW,
        Level::Floor => 0.0,
    }
}

/// The curves of the first `count` j, each written as its j at this `anchor`.
fn version(curve_table: &CurveTable, count: usize, anchor: Anchor) -> Figure {
    let mut drawing = Drawing::new(
        Proportions::Free,
        "The two curves of each j, joined by a line, on the surface and on the floor",
    );
    drawing.is_fine = anchor != Anchor::Centre;
    let end = COLUMN * count as f64;
    for level in [Level::Surface, Level::Floor] {
        let middle = height(level);
        let [top, bottom] = [middle + ROW, middle - ROW];
        let band = [(0.0, top), (end, top), (end, bottom), (0.0, bottom)];
        drawing.region(Click(0), Tone::Faint, band.map(Point::from));
        let total = phrases::counted(curve_table.count(level), "curve");
        let name = [
            words(level.to_string()).bold().at(Click(1)),
            words(total).at(Click(2)),
        ];
        drawing.label(point(0.0, middle), Anchor::Left, name);
    }
    let between = height(Level::Surface) / 2.0;
    drawing.line(Click(1), Tone::Guide, [0.0, end].map(|x| point(x, between)));

    for (index, &entry) in curve_table.entries[..count].iter().enumerate() {
        let x = COLUMN * (index as f64 + 0.5);
        let mut middles = curve_table
            .twists(entry)
            .map(|form| height(Level::of(form)));
        middles.sort_by(f64::total_cmp);
        let [lower, upper] = middles;
        // Twists on two levels stand next to each other too.
        let apart = if lower == upper { ROW } else { -ROW } / 2.0;
        let places = [point(x, lower - apart), point(x, upper + apart)];
        drawing.line(Click(0), Tone::Faint, places);
        for at in places {
            drawing.label(at, anchor, [math(entry.j).at(Click(0))]);
        }
    }
    if count < curve_table.entries.len() {
        let more = words("etc.").faint().at(Click(0));
        drawing.label(point(end, 0.0), Anchor::Right, [more]);
    }
    let same = words("`(A, B)` and `(u⁴A, u⁶B)` are one curve, for `u ≠ 0` in `F_p`");
    drawing.caption.push(same.at(Click(0)));
    drawing.into()
}
