//! A slide, which is one scene with everything filled in.

use super::{Arrangement, CaptionedScene, Facts, captions::Template};
use crate::{
    arith::Prime,
    figure::{
        Figure, Moment,
        text::{Text, math, words},
    },
    notation::compact,
};

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slide {
    pub title: Text,
    /// The prime that it is about.
    p: Prime,
    /// Whether `p` stands in for a prime that is too large to draw.
    is_stand_in: bool,
    /// A speaker's own line above the figure.
    pub headline: Option<Text>,
    /// Versions of the figure from the fullest to the sparest. A back end draws the first that it
    /// has room for. There are none while the figure is being worked out, or on a slide of words.
    pub figures: Vec<Figure>,
    pub lines: Vec<Text>,
    pub arrangement: Arrangement,
    pub notes: Vec<Text>,
    /// The |D| that the run has reached.
    pub position: u64,
}

impl Slide {
    pub fn new(captioned: &CaptionedScene, facts: Facts) -> Self {
        Self {
            figures: (captioned.scene.figures)(facts).unwrap_or_default(),
            ..Self::without_figure(captioned, facts)
        }
    }

    pub fn without_figure(captioned: &CaptionedScene, facts: Facts) -> Self {
        let section = captioned.scene.section(facts);
        let wording = captioned.words(section);
        let value = |name: &str| (section.blank(name)?.value)(facts);
        let fill = |template: &Template| template.filled(&value);
        Self {
            title: fill(&wording.title),
            p: facts.p,
            is_stand_in: facts.p != facts.progress.p,
            headline: wording.headline.as_ref().map(fill),
            figures: Vec::new(),
            lines: wording.lines.iter().map(fill).collect(),
            arrangement: wording.arrangement,
            notes: wording.notes.iter().map(fill).collect(),
            position: facts.progress.position,
        }
    }

    /// Which prime it is about, in wordings from long to short.
    pub fn subjects(&self) -> Vec<Text> {
        let prime = math(format!("p = {}", compact(self.p)));
        if self.is_stand_in {
            vec![words("a small example: ").then(prime.clone()), prime]
        } else {
            vec![prime]
        }
    }

    /// The lines that have appeared by `click`.
    pub fn lines_at(&self, click: usize) -> &[Text] {
        if click >= self.last_click() {
            &self.lines
        } else {
            &self.lines[..=click]
        }
    }

    fn last_click(&self) -> usize {
        self.arrangement.last_click(self.lines.len())
    }

    /// How far the slide is at `click`. The last line shows the whole figure, however few lines the
    /// speaker has written.
    pub fn moment(&self, click: usize) -> Moment {
        let click = if click >= self.last_click() {
            usize::MAX
        } else {
            click
        };
        Moment {
            click,
            position: self.position,
        }
    }
}
