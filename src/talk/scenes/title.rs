//! The title scene, with the paper and its authors above the triangles.

use crate::talk::{
    drawings::gallery::{Gallery, Labels},
    prelude::*,
};

pub(super) static SCENE: Scene =
    Scene::new("title", Part::Why, &[Section::new("title", &[])], figures)
        .arrangement(Arrangement::Cover);

/// The triangles with the name of the paper. The talk ends on this picture too.
pub(super) fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let paper = [
        words("Supersingular `j`-invariants").bold(),
        words("and the Class Number of `Q(√−p)`").bold(),
        words("Guanju Xiao, Lixia Luo, Yingpu Deng"),
        words("arXiv:2101.04937").faint(),
    ]
    .map(|line| line.at(Click(0)));
    let paper_alone = Table::default().lines(paper.clone()).into();
    if !facts.p.is_covered() {
        return Some(vec![paper_alone]);
    }
    let gallery = Gallery {
        examples: facts.triangles()?,
        labels: &[Labels::None],
        pairings_appear: Click(0),
        text: paper.into(),
    };
    let mut figures = Vec::new();
    for mut drawing in gallery.drawings() {
        drawing.has_large_type = true;
        // Nothing is counted here, so a sample need not say that it is one.
        drawing.caption.clear();
        figures.push(drawing.into());
    }
    figures.push(paper_alone);
    Some(figures)
}
