//! A slide of the speaker's own, which has words and no figure.

use crate::talk::prelude::*;

/// Its s and t wait for the end of the count, as no figure says that they are only totals so far.
pub(in crate::talk) static OWN: Scene = Scene::new(
    "",
    Part::Unnamed,
    &[Section::new(
        "",
        &[
            blank("s", |facts| Some(grouped(facts.final_total()?.s()))),
            blank("t", |facts| Some(grouped(facts.final_total()?.t()))),
            blanks::H,
        ],
    )],
    |_| None,
)
.run_place(RunPlace::End)
.arrangement(Arrangement::WordsAlone);
