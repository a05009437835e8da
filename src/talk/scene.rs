//! What every scene declares: its names, its blanks, what it needs of the run, and its figure.

use std::{fmt, time::Duration};

use super::{
    Facts,
    blanks::{self, Blank},
};
use crate::{
    curves::on_demand::Item,
    figure::Figure,
    method::{Outcome, Span},
};

pub(crate) struct Scene {
    /// The name that `--scene` takes.
    pub name: &'static str,
    pub part: Part,
    pub run_place: RunPlace,
    pub(super) subject: Subject,
    /// Its sections of the captions. The first that applies gives the words.
    pub(super) sections: &'static [Section],
    /// What it needs worked out, besides the examples.
    pub(super) needs: fn(Facts) -> Vec<Item>,
    /// The versions of its figure, from the fullest to the sparest. `None` while something that it
    /// needs is missing.
    pub(super) figures: fn(Facts) -> Option<Vec<Figure>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Why,
    Surprise,
    Counting,
    Repeats,
    AtScale,
    Questions,
}

/// Which prime a scene is about.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Subject {
    /// The prime of the run.
    Run,
    /// The prime of the run if its j can be listed, and otherwise a small one with the same formula
    /// for h.
    Curves,
}

/// Where a scene puts the run. The other views show that place too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum RunPlace {
    Start,
    /// At the best example of this outcome.
    Example(Outcome),
    End,
    /// Through every discriminant in about this time.
    Play(Duration),
    /// Through every discriminant of a prime of its own, in this time unless the speaker sets
    /// another.
    PlayOwnPrime(Duration),
}

/// What a scene plays through, and for how long. A still scene has an empty span.
#[derive(Clone, Copy)]
pub(crate) struct Playback {
    pub span: Span,
    pub duration: Duration,
}

/// A section of the captions. Speakers' files rely on its name and its blanks, so none may ever go.
pub(super) struct Section {
    pub name: &'static str,
    /// The blanks that it has besides `blanks::GENERAL`.
    own_blanks: &'static [Blank],
    pub applies: fn(Facts) -> bool,
}

impl Scene {
    /// A still scene about the prime of the run.
    pub(super) const fn new(
        name: &'static str,
        part: Part,
        sections: &'static [Section],
        figures: fn(Facts) -> Option<Vec<Figure>>,
    ) -> Self {
        Self {
            name,
            part,
            run_place: RunPlace::Start,
            subject: Subject::Run,
            sections,
            needs: |_| Vec::new(),
            figures,
        }
    }

    pub(super) const fn run_place(self, run_place: RunPlace) -> Self {
        Self { run_place, ..self }
    }

    pub(super) const fn about_the_curves(self) -> Self {
        Self {
            subject: Subject::Curves,
            ..self
        }
    }

    /// Sets what the scene needs worked out.
    pub(super) const fn needs(self, needs: fn(Facts) -> Vec<Item>) -> Self {
        Self { needs, ..self }
    }
}

impl Section {
    pub const fn new(name: &'static str, own_blanks: &'static [Blank]) -> Self {
        Self {
            name,
            own_blanks,
            applies: |_| true,
        }
    }

    /// Makes the section apply only when `applies` holds.
    pub const fn when(self, applies: fn(Facts) -> bool) -> Self {
        Self { applies, ..self }
    }

    pub fn blanks(&self) -> impl Iterator<Item = &'static Blank> {
        blanks::GENERAL.iter().chain(self.own_blanks)
    }

    pub fn blank(&self, name: &str) -> Option<&'static Blank> {
        self.blanks().find(|blank| blank.name == name)
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Why => "Why",
            Self::Surprise => "The surprise",
            Self::Counting => "Counting",
            Self::Repeats => "Repeats",
            Self::AtScale => "At scale",
            Self::Questions => "For questions",
        })
    }
}
