//! What every scene declares: its names, its blanks, what it needs of the run, and its figure.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{
    blanks::{self, Blank},
    facts::{Facts, RunPlace, Subject},
    finale_prime,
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
    pub(super) arrangement: Arrangement,
    /// Its sections of the captions. The first that applies gives the words.
    pub(super) sections: &'static [Section],
    /// What it needs worked out, besides the examples.
    pub(super) needs: fn(Facts) -> Vec<Item>,
    /// The versions of its figure, from the fullest to the sparest. `None` while something that it
    /// needs is missing.
    pub(super) figures: fn(Facts) -> Option<Vec<Figure>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Part {
    Why,
    Surprise,
    Triangles,
    Counting,
    TakeHome,
    /// The scenes after the end of the talk.
    Questions,
    /// No part of our story, as for a speaker's own slide.
    Unnamed,
}

/// How the lines of a slide stand, and when they appear.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Arrangement {
    /// Under the figure, one at each click.
    #[default]
    Usual,
    /// Under the figure, centred and all at once, as a name, a place and a date do.
    Cover,
    /// In the middle of a slide that has no figure, one at each click.
    WordsAlone,
}

impl Arrangement {
    /// The click, counted from 0, that shows the last of so many lines.
    pub(super) fn last_click(self, line_count: usize) -> usize {
        match self {
            Self::Cover => 0,
            Self::Usual | Self::WordsAlone => line_count.saturating_sub(1),
        }
    }
}

/// A section of the captions. Speakers' files rely on its name and its blanks, so none may ever go.
pub(super) struct Section {
    pub name: &'static str,
    /// The blanks that it has besides those of `blanks::GENERAL`, or in their place.
    own_blanks: &'static [Blank],
    pub applies: fn(Facts) -> bool,
    /// Whether it only follows the scene's main section in time, so that those words stay true.
    pub is_sequel: bool,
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
            arrangement: Arrangement::Usual,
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

    pub(super) const fn arrangement(self, arrangement: Arrangement) -> Self {
        Self {
            arrangement,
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
            is_ahead: false,
        }
    }

    /// What its words are made from before it has come, while the talk's run is at `progress`.
    pub fn facts_ahead<'a>(&self, progress: &'a Progress, on_demand: &'a OnDemand) -> Facts<'a> {
        let mut facts = self.facts(progress, on_demand);
        facts.is_ahead = true;
        if self.has_own_prime() {
            facts.p = finale_prime();
        }
        facts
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
            is_sequel: false,
        }
    }

    /// Makes the section apply only when `applies` holds.
    pub const fn when(self, applies: fn(Facts) -> bool) -> Self {
        Self { applies, ..self }
    }

    /// Makes the section follow the main one when the count is over.
    pub const fn after_the_count(self) -> Self {
        Self {
            is_sequel: true,
            ..self.when(|facts| facts.is_finished())
        }
    }

    pub fn blanks(&self) -> impl Iterator<Item = &'static Blank> {
        let is_not_replaced =
            |general: &&Blank| self.own_blanks.iter().all(|own| own.name != general.name);
        let general = blanks::GENERAL.iter().filter(is_not_replaced);
        general.chain(self.own_blanks)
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
            Self::Unnamed => "",
        })
    }
}
