//! Colours. The only two hues are blue and orange, which every common kind of colour blindness
//! keeps apart, and neither ever carries a meaning without a word or a shape.
//!
//! Widgets draw in the four colours named here, and the theme repaints the finished frame.

use ratatui::{
    buffer::Buffer,
    style::{Color, Modifier, Style},
};

use crate::method::Outcome;

/// Roots, and the discriminants that have them.
pub(in crate::ui) const SPLIT: Color = Color::Blue;
/// Pairings, and warnings.
pub(in crate::ui) const PAIR: Color = Color::Yellow;
/// Text that matters less.
pub(in crate::ui) const FAINT: Color = Color::Gray;
/// Borders and guides.
pub(in crate::ui) const LINE: Color = Color::DarkGray;

pub(in crate::ui) const SELECTED: Style = Style::new().add_modifier(Modifier::REVERSED.union(Modifier::BOLD));

pub(in crate::ui) fn outcome_colour(outcome: Outcome) -> Color {
    match outcome {
        Outcome::Skipped => FAINT,
        Outcome::Inert => Color::Reset,
        Outcome::Split => SPLIT,
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum ThemeChoice {
    Auto,
    Dark,
    Light,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Theme {
    pub choice: ThemeChoice,
    pub has_colour: bool,
    pub has_italics: bool,
    pub ascii: bool,
}

impl Theme {
    pub(in crate::ui) fn switch(&mut self) {
        // Most terminals are dark, so from `Auto` it is light that makes a difference.
        self.choice = if self.choice == ThemeChoice::Light { ThemeChoice::Dark } else { ThemeChoice::Light };
    }

    pub(in crate::ui) fn repaint(self, buffer: &mut Buffer) {
        // Indices into the 256-colour palette, for `Auto`, `Dark` and `Light`.
        let pick = |indices: [u8; 3]| Color::Indexed(indices[self.choice as usize]);
        let (ink, paper) = match self.choice {
            ThemeChoice::Dark if self.has_colour => (Color::Indexed(254), Color::Indexed(233)),
            ThemeChoice::Light if self.has_colour => (Color::Indexed(16), Color::Indexed(231)),
            _ => (Color::Reset, Color::Reset),
        };
        for cell in &mut buffer.content {
            if !self.has_colour && matches!(cell.fg, FAINT | LINE) {
                cell.modifier |= Modifier::DIM;
            }
            if !self.has_italics {
                cell.modifier -= Modifier::ITALIC;
            }
            cell.bg = paper;
            cell.fg = match cell.fg {
                _ if !self.has_colour => ink,
                SPLIT => pick([33, 75, 25]),
                PAIR => pick([166, 214, 130]),
                FAINT => pick([244, 247, 241]),
                LINE => pick([243, 240, 248]),
                _ => ink,
            };
        }
    }
}
