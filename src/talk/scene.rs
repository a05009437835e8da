//! What every scene declares: its names, its blanks, what it needs of the run, and its figure.

use std::fmt;

use super::{
    blanks::{self, Blank},
    facts::{Facts, RunPlace, Subject},
};
use crate::{
    curves::on_demand::{Item, OnDemand},
    figure::Figure,
    run::Progress,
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
    Triangles,
    Counting,
    TakeHome,
    /// The scenes after the end of the talk.
    Questions,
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

    /// What the scene is drawn from, when the run is at `progress`.
    pub fn facts<'a>(&self, progress: &'a Progress, on_demand: &'a OnDemand) -> Facts<'a> {
        let p = match self.subject {
            Subject::Run => progress.p,
            Subject::Curves => on_demand.curve_prime,
        };
        Facts {
            subject: self.subject,
            run_place: self.run_place,
            p,
            progress,
            on_demand,
        }
    }

    pub(super) fn section(&self, facts: Facts) -> &'static Section {
        let mut sections = self.sections.iter();
        sections
            .find(|section| (section.applies)(facts))
            .expect("a scene's last section always applies")
    }

    /// What the scene would like worked out.
    pub fn request(&self, facts: Facts) -> Vec<Item> {
        let mut items = (self.needs)(facts);
        if !self.has_own_prime() {
            items.extend([Item::Examples, Item::CurveExamples]);
        }
        items
    }

    pub fn has_own_prime(&self) -> bool {
        matches!(self.run_place, RunPlace::PlayOwnPrime(_))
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
            Self::Triangles => "Triangles",
            Self::Counting => "Counting",
            Self::TakeHome => "To take home",
            Self::Questions => "For questions",
        })
    }
}
