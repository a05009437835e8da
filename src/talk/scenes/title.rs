//! The title scene, with the paper and its authors.

use crate::talk::prelude::*;

pub(super) static SCENE: Scene =
    Scene::new("title", Part::Why, &[Section::new("title", &[])], figures);

/// The frame round the name of the paper reaches this far from its middle.
const CORNER: Point = point(100.0, 13.5);

fn figures(_: Facts) -> Option<Vec<Figure>> {
    let mut drawing = Drawing::new(Proportions::Fixed, "The title of the paper and its authors");
    drawing.has_large_type = true;
    let Point { x, y } = CORNER;
    let frame = [
        point(x, y),
        point(-x, y),
        point(-x, -y),
        point(x, -y),
        point(x, y),
    ];
    drawing.region(Click(0), Tone::Root, frame);
    drawing.line(Click(0), Tone::Root, frame);
    let paper = [
        words("Supersingular `j`-invariants"),
        words("and the Class Number of `Q(√−p)`"),
    ];
    drawing.label(
        point(0.0, 0.0),
        Anchor::Centre,
        paper.map(|line| line.bold().at(Click(0))),
    );
    drawing.caption = vec![
        words("Guanju Xiao, Lixia Luo and Yingpu Deng")
            .bold()
            .at(Click(0)),
        words("arXiv:2101.04937, Algorithm 3").faint().at(Click(0)),
    ];
    Some(vec![drawing.into()])
}
