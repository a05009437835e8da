//! The scene with the foot of the picture magnified, where a pairing is the mirror image of a point
//! that was counted before.

use crate::{
    curves::{
        picture::{self, BOTTOM, TOP_OF_MIRRORS},
        table::{CurveExamples, Root},
    },
    figure::domain::{Axis, Domain, UNIT, tone_and_symbol},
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

/// Pairings and their mirror images lie between the heights √3/2 and 2/√3.
const FOOT: Domain = Domain {
    axis: Axis::Height,
    left: 0.0,
    top: 1.0 / TOP_OF_MIRRORS,
    bottom: 1.0 / BOTTOM,
};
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
    let tau = |root: &Root| FOOT.place_of(root.point.tau(examples.curve_table.p));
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
    let mut drawing =
        FOOT.drawing("Points below the unit circle, joined to their mirror images above it");
    drawing.label(
        FOOT.place(0.0, 1.0),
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
        let below = FOOT.place_of(repeat.tau(p));
        let above = FOOT.place_of(image.tau(p));
        drawing.line(Click(1), Tone::Faint, [below, above]);
        for (root, at, click) in [(repeat, below, 0), (image, above, 1)] {
            let (tone, symbol) = tone_and_symbol(root);
            drawing.dot(Click(click), tone, at, symbol);
        }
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
            FOOT.place(0.2, 0.92),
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
