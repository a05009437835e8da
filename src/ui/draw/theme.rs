//! Colours. The only two hues are blue and orange, which every common kind of colour blindness
//! keeps apart, and neither ever carries a meaning without a word or a shape.

use ratatui::style::{Color, Modifier, Style};

use super::Role;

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
    pub ascii: bool,
}

impl Theme {
    pub(in crate::ui) fn switch(&mut self) {
        // Most terminals are dark, so from `Auto` it is light that makes a difference.
        self.choice = if self.choice == ThemeChoice::Light { ThemeChoice::Dark } else { ThemeChoice::Light };
    }

    /// Indices into the 256-colour palette, for `Auto`, `Dark` and `Light`.
    fn colour(self, indices: [u8; 3]) -> Style {
        if self.has_colour {
            Style::new().fg(Color::Indexed(indices[self.choice as usize]))
        } else {
            Style::new()
        }
    }

    pub(super) fn background(self) -> Style {
        match self.choice {
            ThemeChoice::Dark if self.has_colour => {
                Style::new().fg(Color::Indexed(254)).bg(Color::Indexed(233))
            }
            ThemeChoice::Light if self.has_colour => {
                Style::new().fg(Color::Indexed(16)).bg(Color::Indexed(231))
            }
            _ => Style::new(),
        }
    }

    /// What `role` adds to the style around it.
    pub(super) fn style(self, role: Role) -> Style {
        match role {
            Role::Plain => Style::new(),
            Role::Strong => Style::new().add_modifier(Modifier::BOLD),
            Role::Dim if !self.has_colour => Style::new().add_modifier(Modifier::DIM),
            Role::Dim => self.colour([244, 247, 241]),
            Role::Split => self.colour([33, 75, 25]),
            Role::Pair => self.colour([166, 214, 130]),
            Role::Selected => Style::new().add_modifier(Modifier::REVERSED | Modifier::BOLD),
        }
    }
}
