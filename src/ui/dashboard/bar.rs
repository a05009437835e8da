//! Bars and percentages for a part of a whole. Both are rounded to the nearest, but neither says
//! "none" or "all" unless that is so.

use ratatui::macros::line;

use crate::ui::widgets::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Share {
    pub part: u64,
    /// It must not be 0.
    pub whole: u64,
}

impl Share {
    /// The part's share of `units`.
    pub fn of(self, units: u16) -> u16 {
        let Self { part, whole } = self;
        let nearest = (2 * part * u64::from(units) + whole) / (2 * whole);
        let most = units.saturating_sub(u16::from(part < whole));
        (nearest as u16).max(u16::from(part > 0)).min(most)
    }

    pub fn percentage(self) -> String {
        format!("{}%", self.of(100))
    }

    /// The part in blue, and the rest in a shade.
    pub fn bar(self, width: u16) -> Line<'static> {
        let filled = self.of(width);
        line![
            "▇".repeat(filled.into()).fg(SPLIT),
            "░".repeat((width - filled).into()).fg(FAINT)
        ]
    }
}
