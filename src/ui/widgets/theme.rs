//! Colours. The only two hues are blue and orange, which every common kind of colour blindness
//! keeps apart, and neither ever carries a meaning without a word or a shape.
//!
//! Widgets draw in the four colours named here, and the theme repaints the finished frame.

use ratatui::{
    buffer::Buffer,
    style::{Color, Modifier, Style},
};

use super::Charset;
use crate::{figure::text::Background, method::Outcome};

/// Roots, and the discriminants that have them.
pub(in crate::ui) const SPLIT: Color = Color::Blue;
/// Pairings, and t.
pub(in crate::ui) const PAIR: Color = Color::Yellow;
/// Text that matters less.
pub(in crate::ui) const FAINT: Color = Color::Gray;
/// Borders and guides.
pub(in crate::ui) const LINE: Color = Color::DarkGray;

pub(in crate::ui) const SELECTED: Style =
    Style::new().add_modifier(Modifier::REVERSED.union(Modifier::BOLD));

/// A warning. It has no hue, as both are taken.
pub(in crate::ui) const ALERT: Style = SELECTED;

pub(in crate::ui) fn outcome_colour(outcome: Outcome) -> Color {
    match outcome {
        Outcome::Skipped => FAINT,
        Outcome::Inert => Color::Reset,
        Outcome::Split => SPLIT,
    }
}

/// The colours that a terminal is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Colours {
    None,
    /// The Linux console rounds all others to these, and would turn the light theme's greys into
    /// its paper.
    Sixteen,
    Full,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Theme {
    pub background: Background,
    pub colours: Colours,
    pub has_italics: bool,
    pub charset: Charset,
}

/// What a theme paints with.
struct Palette {
    ink: Color,
    paper: Color,
    split: Color,
    pair: Color,
    faint: Color,
    line: Color,
}

impl Theme {
    pub(in crate::ui) fn switch(&mut self) {
        // Most terminals are dark, so from `Auto` it is light that makes a difference.
        self.background = if self.background == Background::Light {
            Background::Dark
        } else {
            Background::Light
        };
    }

    fn palette(self) -> Palette {
        use Color::{Black, Blue, Cyan, DarkGray, Gray, Indexed, Red, Reset, White, Yellow};
        match (self.colours, self.background) {
            (Colours::None, _) => Palette {
                ink: Reset,
                paper: Reset,
                split: Reset,
                pair: Reset,
                faint: Reset,
                line: Reset,
            },
            (Colours::Sixteen, Background::Auto) => Palette {
                ink: Reset,
                paper: Reset,
                split: Cyan,
                pair: Yellow,
                faint: Gray,
                line: DarkGray,
            },
            (Colours::Sixteen, Background::Dark) => Palette {
                ink: White,
                paper: Black,
                split: Cyan,
                pair: Yellow,
                faint: Gray,
                line: DarkGray,
            },
            (Colours::Sixteen, Background::Light) => Palette {
                ink: Black,
                paper: Gray,
                split: Blue,
                pair: Red,
                faint: DarkGray,
                line: DarkGray,
            },
            (Colours::Full, Background::Auto) => Palette {
                ink: Reset,
                paper: Reset,
                split: Indexed(33),
                pair: Indexed(166),
                faint: Indexed(244),
                line: Indexed(243),
            },
            (Colours::Full, Background::Dark) => Palette {
                ink: Indexed(254),
                paper: Indexed(233),
                split: Indexed(75),
                pair: Indexed(214),
                faint: Indexed(247),
                line: Indexed(240),
            },
            (Colours::Full, Background::Light) => Palette {
                ink: Indexed(16),
                paper: Indexed(231),
                split: Indexed(25),
                pair: Indexed(130),
                faint: Indexed(241),
                line: Indexed(248),
            },
        }
    }

    pub(in crate::ui) fn repaint(self, buffer: &mut Buffer) {
        let palette = self.palette();
        for cell in &mut buffer.content {
            if self.colours == Colours::None && matches!(cell.fg, FAINT | LINE) {
                cell.modifier |= Modifier::DIM;
            }
            if !self.has_italics {
                cell.modifier -= Modifier::ITALIC;
            }
            cell.bg = palette.paper;
            cell.fg = match cell.fg {
                SPLIT => palette.split,
                PAIR => palette.pair,
                FAINT => palette.faint,
                LINE => palette.line,
                _ => palette.ink,
            };
            // The Linux console has no bold or underlined type, and shows them by changing the
            // colour.
            if self.colours == Colours::Sixteen && cell.fg != Color::Reset {
                cell.modifier -= Modifier::BOLD | Modifier::UNDERLINED;
            }
        }
    }
}
