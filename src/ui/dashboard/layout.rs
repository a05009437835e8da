//! Which panel of the dashboard stands where.

use super::{answer::Answer, genus::Genus};
use crate::ui::widgets::prelude::*;

/// Below this there is room for two panels only, and zooming shows the others.
const USUAL: Size = Size::new(76, 23);
/// From here on every panel has a place, and every count is exact.
const WIDE: Size = Size::new(140, 36);

/// The panel of the dashboard that has the screen to itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Zoom {
    Headline,
    Chart,
    Genus,
    Mu,
    Latest,
    Pairings,
}

impl Zoom {
    /// The panels in the order in which the zoom goes through them.
    pub const ALL: &[Self] = &[
        Self::Headline,
        Self::Chart,
        Self::Genus,
        Self::Mu,
        Self::Latest,
        Self::Pairings,
    ];

    pub fn next(self) -> Option<Self> {
        let index = Self::ALL.iter().position(|&panel| panel == self)?;
        Self::ALL.get(index + 1).copied()
    }
}

/// What a place of the dashboard can hold.
#[derive(Clone, Copy)]
pub(super) enum Content {
    Headline,
    Chart,
    Genus,
    Mu,
    Latest,
    Answer,
    Pairings,
    NewRoots,
    Picture,
}

/// What the places that change their content during a run depend on.
#[derive(Clone, Copy)]
pub(super) struct Stage {
    pub has_begun: bool,
    pub is_in_zone: bool,
    pub is_finished: bool,
    pub has_selection: bool,
}

impl Stage {
    fn latest_or_answer(self) -> Content {
        if self.is_finished {
            Content::Answer
        } else {
            Content::Latest
        }
    }

    fn picture_or_pairings(self) -> Content {
        if self.is_in_zone || self.has_selection {
            Content::Pairings
        } else {
            Content::Picture
        }
    }

    /// Where the pairings have a place of their own, the latest roots have it until they begin.
    fn roots_or_pairings(self) -> Content {
        if self.is_in_zone || self.has_selection || self.is_finished || !self.has_begun {
            Content::Pairings
        } else {
            Content::NewRoots
        }
    }
}

pub(super) fn is_wide(screen: Rect) -> bool {
    screen.width >= WIDE.width && screen.height >= WIDE.height
}

/// The panels in `area`, which is what the headline and the gauge leave of the `screen`.
pub(super) fn panels(
    stage: Stage,
    genus_width: u16,
    screen: Rect,
    area: Rect,
) -> Vec<(Content, Rect)> {
    let is_usual = screen.width >= USUAL.width.max(genus_width + 30)
        && screen.height >= USUAL.height
        && area.height >= Genus::HEIGHT + 7;
    if is_wide(screen) {
        let [left, middle, right] =
            horizontal![*=5, ==genus_width + area.width / 24, *=4].areas(area);
        let [chart, latest] = vertical![*=2, *=1].areas(left);
        let [genus, mu, pairings] =
            vertical![==Genus::HEIGHT + 2, ==(area.height / 4).min(12), *=1].areas(middle);
        vec![
            (Content::Chart, chart),
            (stage.latest_or_answer(), latest),
            (Content::Genus, genus),
            (Content::Mu, mu),
            (stage.roots_or_pairings(), pairings),
            (Content::Picture, right),
        ]
    } else if is_usual {
        let [left, right] = horizontal![*=1, ==genus_width].areas(area);
        let [chart, latest] =
            vertical![*=1, ==(area.height / 3).max(Answer::HEIGHT + 2)].areas(left);
        let [genus, pairings] = vertical![==Genus::HEIGHT + 2, *=1].areas(right);
        vec![
            (Content::Chart, chart),
            (stage.latest_or_answer(), latest),
            (Content::Genus, genus),
            (stage.picture_or_pairings(), pairings),
        ]
    } else {
        let [left, right] = horizontal![*=1, ==(area.width / 2).max(34)].areas(area);
        let second = if stage.is_finished && !stage.has_selection {
            Content::Answer
        } else {
            stage.picture_or_pairings()
        };
        vec![(Content::Chart, left), (second, right)]
    }
}

/// What fills `area` when one panel is zoomed.
pub(super) fn zoomed(stage: Stage, zoom: Zoom, area: Rect) -> Vec<(Content, Rect)> {
    let content = match zoom {
        Zoom::Headline if stage.is_finished => {
            let [top, below] = vertical![*=1, ==Answer::HEIGHT + 2].areas(area);
            return vec![(Content::Headline, top), (Content::Answer, below)];
        }
        Zoom::Headline => Content::Headline,
        Zoom::Chart => Content::Chart,
        Zoom::Genus => Content::Genus,
        Zoom::Mu => Content::Mu,
        Zoom::Latest => Content::Latest,
        Zoom::Pairings => stage.roots_or_pairings(),
    };
    vec![(content, area)]
}
