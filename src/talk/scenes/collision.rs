//! The scene with the triangles that are met twice, and the last part of the range, where they lie.

use crate::{
    curves::triangle::Triangle,
    figure::triangle::{Outline, Side, Tones},
    talk::{drawings::spread, prelude::*},
};

pub(super) static SCENE: Scene = Scene::new(
    "collision",
    Part::Counting,
    &[Section::new("collision", &[])],
    figures,
)
.run_place(RunPlace::End);

/// The axis of |D| runs from 0 to the bound, at this level.
const LENGTH: f64 = 600.0;
const LEVEL: f64 = -68.0;
/// The triangles share this much of that length.
const ROW: f64 = 480.0;

/// Whether the numbers are written, or are too long for that.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Equations,
    Sides,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.triangles()?;
    let mut triangles = examples.pairings();
    if triangles.is_empty() {
        triangles.push(examples.leading);
    }
    let mut figures = Vec::new();
    for detail in [Detail::Equations, Detail::Sides] {
        for count in [3, 2, 1] {
            figures.push(version(facts, &spread(&triangles, count), detail));
        }
    }
    Some(figures)
}

fn version(facts: Facts, triangles: &[Triangle], detail: Detail) -> Figure {
    let mut drawing = Drawing::new(
        Proportions::Fixed,
        "Triangles whose left side is shorter than their base, above an axis of discriminants",
    );
    let spacing = ROW / triangles.len() as f64;
    for (index, &triangle) in triangles.iter().enumerate() {
        drawing.next_panel(Break::IfNeeded);
        let place = point(spacing * (index as f64 + 0.5), 0.0);
        add_triangle(&mut drawing, triangle, place, detail);
    }

    let t = facts.progress.total.t();
    let mut total = vec![
        math(format!("t = {}", grouped(t)))
            .tone(Tone::Repeat)
            .bold(),
    ];
    if !facts.is_finished() {
        total.push(words("so far").faint());
    } else if t > triangles.len() as u64 {
        total.push(words(format!("{} drawn", triangles.len())).faint());
    }
    let lines = total.into_iter().map(|line| line.at(Click(2)));
    drawing.next_panel(Break::IfNeeded);
    drawing.label(point((ROW + LENGTH) / 2.0, 45.0), Anchor::Centre, lines);

    drawing.next_panel(Break::Always);
    add_axis(&mut drawing, facts, detail);
    drawing.into()
}

fn add_triangle(drawing: &mut Drawing, triangle: Triangle, place: Point, detail: Detail) {
    let outline = Outline::of(triangle);
    // Only a triangle that is no pairing can be taller than this.
    let outline = outline.scaled((100.0 / outline.height()).min(1.0));
    let outline = outline.standing_at(place);
    let (tones, comparison) = if triangle.is_pairing() {
        (Tones::PAIRING, words("`M < |D|`"))
    } else {
        (Tones::short_sides(triangle), words("`M > |D|`: met once"))
    };
    outline.add(drawing, Click(0), tones);
    let left = phrases::side(triangle.left).tone(tones.left);
    outline.label(drawing, Side::Left, [left.at(Click(0))]);

    let reason = if detail == Detail::Equations && triangle.is_pairing() {
        phrases::pythagoras(triangle)
    } else {
        comparison
    };
    let below = [phrases::side(triangle.base).tone(tones.base), reason];
    outline.label(drawing, Side::Base, below.map(|line| line.at(Click(0))));
}

fn add_axis(drawing: &mut Drawing, facts: Facts, detail: Detail) {
    let appears = Click(1);
    let [start, end] = [0.0, LENGTH].map(|x| point(x, LEVEL));
    // 2√p is this share of the bound 4√(p/3).
    let zone = start.lerp(end, 3f64.sqrt() / 2.0);
    drawing.line(appears, Tone::Guide, [start, end]);
    let band = [zone, zone + (0.0, 14.0), end + (0.0, 14.0), end];
    drawing.region(appears, Tone::Repeat, band);
    drawing.line(appears, Tone::Repeat, [zone, end]);

    let (remark, from, to) = match detail {
        Detail::Equations => (
            "for these `|D|`, none is met again",
            math(format!("2√p = {}", phrases::start_of_zone(facts.p))),
            math(phrases::bound(facts.p)),
        ),
        Detail::Sides => ("`|D|` with no repeats", math("2√p"), Text::default()),
    };
    for (at, text) in [(start, math("0").faint()), (zone, from), (end, to.faint())] {
        drawing.tick(at, Direction::Down, text.at(appears));
    }
    let remark = words(remark).faint();
    drawing.label(start.lerp(end, 0.4), Anchor::Below, [remark.at(appears)]);
}
