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
    fn of(self, units: u16) -> u16 {
        let Self { part, whole } = self;
        let nearest = (2 * part * u64::from(units) + whole) / (2 * whole);
        let most = units.saturating_sub(u16::from(part < whole));
        (nearest as u16).max(u16::from(part > 0)).min(most)
    }

    pub fn percentage(self) -> String {
        let Self { part, whole } = self;
        if part > 0 && 100 * part < whole {
            "<1%".into()
        } else if part < whole && 100 * (whole - part) < whole {
            ">99%".into()
        } else {
            format!("{}%", self.of(100))
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tiny_part_is_neither_lost_nor_called_one_percent() {
        for (part, percentage, cells) in [
            (0, "0%", 0),
            (1, "<1%", 1),
            (10, "1%", 1),
            (346, "35%", 3),
            (990, "99%", 9),
            (999, ">99%", 9),
            (1000, "100%", 10),
        ] {
            let share = Share { part, whole: 1000 };
            assert_eq!(
                (share.percentage().as_str(), share.of(10)),
                (percentage, cells)
            );
        }
    }
}
