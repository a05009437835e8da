//! The scene that finds the triangles on one side by Pythagoras.

use crate::{
    curves::triangle::Triangle,
    figure::triangle::{Outline, Side, Tones},
    talk::{drawings::spread, prelude::*},
};

pub(super) static SCENE: Scene = Scene::new(
    "side",
    Part::Counting,
    &[Section::new("side", &[])],
    figures,
);

/// The triangle with letters for its lengths has this shape, and stands for any.
const WIDTH: f64 = 100.0;
const ALONG: f64 = 0.45;
const HEIGHT: f64 = 95.0;
/// The gap between two triangles.
const GAP: f64 = 50.0;

/// What is written about each example.
#[derive(Clone, Copy, PartialEq)]
enum Detail {
    Equation,
    X,
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let all = &facts.triangles()?.on_one_side;
    Some(vec![
        version(all, 2, Detail::Equation),
        version(all, 1, Detail::Equation),
        version(all, 2, Detail::X),
        version(all, 1, Detail::X),
    ])
}

fn version(all: &[Triangle], count: usize, detail: Detail) -> Figure {
    let mut drawing = Drawing::new(
        Proportions::Fixed,
        "A triangle with its height and the place of its tip, and the triangles on one side",
    );
    add_general(&mut drawing);

    let shown = spread(all, count);
    let mut end = WIDTH;
    drawing.next_panel(Break::Always);
    for &triangle in &shown {
        let outline = Outline::of(triangle);
        let outline = outline.scaled(HEIGHT / outline.height());
        let room = outline.width().max(WIDTH);
        let outline = outline.standing_at(point(end + GAP + room / 2.0, 0.0));
        add_example(&mut drawing, triangle, outline, detail);
        drawing.next_panel(Break::IfNeeded);
        end += GAP + room;
    }
    if shown.len() < all.len() {
        let remark = format!("{} of the {} on this side", shown.len(), all.len());
        drawing.caption.push(words(remark).faint().at(Click(2)));
    }
    drawing.into()
}

/// The triangle with letters. The right triangle for Pythagoras stands against its left side.
fn add_general(drawing: &mut Drawing) {
    let outline = Outline::new(WIDTH, ALONG, HEIGHT);
    let corner = point(0.0, HEIGHT);
    drawing.line(Click(0), Tone::Guide, [outline.left, corner, outline.tip]);
    let tones = Tones {
        base: Tone::Root,
        left: Tone::Plain,
        ..Tones::all(Tone::Faint)
    };
    outline.add(drawing, Click(0), tones);

    let height = [words("height").faint(), math("2√(p/|D|)")];
    let middle = outline.left.midpoint(corner);
    drawing.label(middle, Anchor::Left, height.map(|line| line.at(Click(0))));
    let along = math("x/√|D|").at(Click(0));
    drawing.label(corner.midpoint(outline.tip), Anchor::Above, [along]);
    let inside = outline.left.lerp(outline.tip, 0.35) + (4.0, 0.0);
    drawing.label(inside, Anchor::Right, [math("√M").at(Click(1))]);
    let below = [
        math("√|D|").tone(Tone::Root).at(Click(0)),
        math("x² + 4p = |D|·M").at(Click(1)),
    ];
    outline.label(drawing, Side::Base, below);
}

fn add_example(drawing: &mut Drawing, triangle: Triangle, outline: Outline, detail: Detail) {
    let appears = Click(2);
    let tones = Tones::short_sides(triangle);
    outline.add(drawing, appears, tones);
    let x = math(format!("x = {}", triangle.x));
    drawing.label(outline.tip, Anchor::Above, [x.at(appears)]);
    let mut below = vec![phrases::side(triangle.base).tone(tones.base)];
    if detail == Detail::Equation {
        let left = phrases::side(triangle.left).tone(tones.left);
        outline.label(drawing, Side::Left, [left.at(appears)]);
        below.push(phrases::pythagoras(triangle));
    }
    let lines = below.into_iter().map(|line| line.at(appears));
    outline.label(drawing, Side::Base, lines);
}
