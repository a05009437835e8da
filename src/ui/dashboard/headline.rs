//! The headline: the estimate, and at the end h, in large digits over a line of text.

use ratatui::macros::line;

use super::answer::group_names;
use crate::{
    arith::Prime,
    figure::phrases::{Band, h_name},
    method::{Bounds, ClassNumber, Estimate},
    ui::widgets::prelude::*,
};

pub(in crate::ui) struct Headline {
    pub charset: Charset,
    pub p: Prime,
    pub estimate: Option<Estimate>,
    pub answer: Option<ClassNumber>,
    pub precision: Precision,
}

impl Headline {
    /// The rows that the headline takes, of at most `room`. They follow from p alone, so that
    /// nothing below ever moves.
    pub fn height(&self, room: Size) -> u16 {
        self.digit_rows(room) + 1
    }

    /// The height of the large digits, for the longest number that h is likely to be.
    fn digit_rows(&self, room: Size) -> u16 {
        let longest = grouped(Bounds::of(self.p).last() / 3);
        let room = Size {
            height: room.height.saturating_sub(1),
            ..room
        };
        BigText::named(self.charset, "h ≈", &longest, room, SPLIT).map_or(0, |big| big.height())
    }

    fn wordings(&self) -> Vec<Line<'static>> {
        let name = h_name(self.p);
        if let Some(answer) = self.answer {
            let value = format!("{name} = {}", grouped(answer.h())).fg(SPLIT).bold();
            let checks = match answer.group {
                Some(_) => [
                    "proven twice: by the count and by the class group",
                    "proven twice",
                ],
                None => ["proven by the count, and checked", "checked"],
            };
            let mut groups: Vec<String> = group_names(answer)
                .iter()
                .map(|name| format!("   {name}"))
                .collect();
            groups.push(String::new());
            let mut wordings = Vec::new();
            for group in groups {
                for check in checks {
                    wordings.push(line![
                        value.clone(),
                        group.clone(),
                        "   ✓ ".fg(SPLIT),
                        check
                    ]);
                }
            }
            return wordings;
        }
        let Some(estimate) = self.estimate else {
            return vec![line![
                name,
                ": no estimate until the first j-invariant".fg(FAINT)
            ]];
        };
        let Band { h, margin } = self.precision.band(estimate);
        let least = self.precision.write(estimate.at_least);
        let band = |name: &str| {
            line![
                format!("{name} ≈ "),
                h.clone().bold(),
                format!(" ± {margin} "),
                "heuristic".fg(FAINT)
            ]
        };
        let proven = |line: Line<'static>| {
            line + Span::raw(format!("    h ≥ {least} ")) + "proven".fg(FAINT)
        };
        vec![proven(band(name)), proven(band("h")), band(name), band("h")]
    }
}

impl Widget for Headline {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let [_, above, below, _] =
            vertical![*=1, ==self.digit_rows(area.as_size()), ==1, *=1].areas(area);
        let (name, number, colour) = match (self.answer, self.estimate) {
            (Some(answer), _) => ("h =", grouped(answer.h()), SPLIT),
            (None, Some(estimate)) => ("h ≈", self.precision.band(estimate).h, Color::Reset),
            (None, None) => ("h =", "?".into(), FAINT),
        };
        BigText::named(self.charset, name, &number, above.as_size(), colour).render(above, buffer);
        Prose::best(self.charset, below, self.wordings())
            .centered()
            .render(below, buffer);
    }
}
