//! The scene with the foot of the picture magnified, where a pairing is the mirror image of a point
//! that was counted before.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_3};

use crate::{
    curves::{
        picture::{self, BOTTOM, TOP_OF_MIRRORS, Tau},
        table::{CurveExamples, Root},
    },
    talk::prelude::*,
};

pub(super) static SCENE: Scene = Scene::new(
    "mirror",
    Part::Questions,
    &[
        Section::new("mirror-none", &[])
            .when(|facts| facts.curves().is_some_and(|examples| examples.t == 0)),
        Section::new("mirror", &[]),
    ],
    figures,
)
.run_place(RunPlace::End)
.about_the_curves();

/// The unit circle has this radius in the drawing.
const UNIT: f64 = 400.0;

/// Pairings and their mirror images lie between these heights, √3/2 and 2/√3.
const LOWEST: f64 = 1.0 / BOTTOM;
const HIGHEST: f64 = 1.0 / TOP_OF_MIRRORS;

/// The most pairings that each version draws.
const LENGTHS: [usize; 2] = [3, 1];
/// Pairings that are chosen among many stand this far apart, which leaves room for their labels.
const APART: f64 = 0.1 * UNIT;

/// From this p on, a j is written only once, which leaves room for the other labels.
const LONG_J_FROM: u128 = 100_000;

/// How the two forms of a pairing stand under the drawing.
#[derive(Clone, Copy, PartialEq)]
enum Forms {
    InOneRow,
    InTwoRows,
}

fn place(re: f64, im: f64) -> Point {
    point(UNIT * re, UNIT * im)
}

fn place_of(Tau { re, im }: Tau) -> Point {
    place(re, im)
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.curves()?;
    let mut figures = LENGTHS
        .map(|length| version(examples, length, Forms::InOneRow))
        .to_vec();
    figures.push(version(examples, 1, Forms::InTwoRows));
    Some(figures)
}

/// At most `length` pairings. Where there is a choice, they lie far from the arc and from one
/// another.
fn clearest(examples: &CurveExamples, length: usize) -> Vec<Root> {
    let mut repeats: Vec<Root> = examples.repeats().copied().collect();
    if repeats.len() <= length {
        return repeats;
    }
    let tau = |root: &Root| place_of(root.point.tau(examples.curve_table.p));
    let modulus = |root: &Root| tau(root).x.hypot(tau(root).y);
    repeats.sort_by(|a, b| modulus(a).total_cmp(&modulus(b)));
    let mut chosen: Vec<Root> = Vec::new();
    for root in repeats {
        if chosen.len() < length
            && chosen
                .iter()
                .all(|other| (tau(other).x - tau(&root).x).abs() >= APART)
        {
            chosen.push(root);
        }
    }
    chosen
}

fn version(examples: &CurveExamples, length: usize, layout: Forms) -> Figure {
    let p = examples.curve_table.p;
    let mut drawing = Drawing::new(
        Proportions::Loose,
        "Points below the unit circle, joined to their mirror images above it",
    );
    let arc = Shape::Arc {
        centre: point(0.0, 0.0),
        radius: UNIT,
        from: FRAC_PI_3,
        to: FRAC_PI_2,
        has_head: false,
    };
    let top = [place(0.0, HIGHEST), place(0.5, HIGHEST)];
    drawing.region(Click(0), Tone::Root, arc.points().into_iter().chain(top));
    for re in [0.0, 0.5] {
        drawing.line(
            Click(0),
            Tone::Guide,
            [place(re, LOWEST), place(re, HIGHEST)],
        );
    }
    drawing.mark(Click(0), Tone::Plain, arc);
    drawing.label(
        place(0.0, 1.0),
        Anchor::Left,
        [math("|τ| = 1").at(Click(0))],
    );

    let chosen = clearest(examples, length);
    let mut forms = None;
    for &Root { point: repeat, j } in &chosen {
        let image = picture::Point {
            d: repeat.mirror.unwrap_or(repeat.d),
            x: repeat.x,
            mirror: None,
        };
        let below = place_of(repeat.tau(p));
        let above = place_of(image.tau(p));
        drawing.line(Click(1), Tone::Faint, [below, above]);
        drawing.dot(Click(0), Tone::Repeat, below, Symbol::Diamond);
        drawing.dot(Click(1), Tone::Root, above, Symbol::Disc);
        drawing.label(
            above,
            Anchor::Beside,
            [math(j).tone(Tone::Root).at(Click(2))],
        );
        let again = if p.get() < LONG_J_FROM {
            format!("`{j}` again")
        } else {
            "the same `j`".into()
        };
        drawing.label(
            below,
            Anchor::Beside,
            [words(again).tone(Tone::Repeat).at(Click(2))],
        );
        forms.get_or_insert([repeat, image].map(|point| phrases::form(point.form(p))));
    }
    if let Some([repeat, image]) = forms {
        let repeat = words(format!("◆ `{repeat}`")).tone(Tone::Repeat);
        let image = words(format!("● `{image}`")).tone(Tone::Root);
        if layout == Forms::InOneRow {
            drawing.caption.push(
                repeat
                    .then(words("  reflects to  "))
                    .then(image)
                    .at(Click(1)),
            );
        } else {
            drawing.caption.extend([
                repeat.at(Click(1)),
                words("reflects to  ").then(image).at(Click(1)),
            ]);
        }
    }
    if examples.t == 0 {
        drawing.label(
            place(0.2, 0.92),
            Anchor::Centre,
            [words("no pairing").faint().at(Click(1))],
        );
    }
    if examples.t > chosen.len() as u64 {
        drawing.caption.push(
            words(format!("{} of the pairings", chosen.len()))
                .faint()
                .at(Click(0)),
        );
    }
    drawing.into()
}
