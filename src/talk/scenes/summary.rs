//! The scene on what the method costs beside others. The conditional ones are those of the paper's
//! introduction.

use crate::talk::prelude::*;

pub(super) static SCENE: Scene = Scene::new(
    "summary",
    Part::TakeHome,
    &[Section::new("summary", &[])],
    figures,
)
.run_place(RunPlace::End);

fn figures(_: Facts) -> Option<Vec<Figure>> {
    let names = [
        words("method"),
        words("time grows as"),
        words("the answer is"),
    ];
    let mut block = Block::new([Left; 3]).header(Click(0), names);
    block.row(
        Click(0),
        ["this count", "`√p`", "proven"].map(|cell| words(cell).tone(Tone::Root).bold()),
    );
    block.row(
        Click(1),
        ["counting the forms", "`√p`", "proven"].map(words),
    );
    block.row(
        Click(2),
        ["classwatch prove", "`p^(1/4)`, in practice", "proven"].map(words),
    );
    block.row(Click(2), ["Shanks", "`p^(1/5)`", "conditional"].map(words));
    block.row(
        Click(2),
        ["Hafner, McCurley", "less than any power", "conditional"].map(words),
    );
    let meaning = words("conditional: if the generalised Riemann hypothesis holds").faint();
    Some(vec![
        Table::default()
            .block(block)
            .lines([meaning.at(Click(2))])
            .into(),
    ])
}
