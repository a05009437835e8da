//! The headline: the estimate, and at the end h, in large digits over a line of text.

use ratatui::macros::line;

use super::count::Count;
use crate::{
    arith::Prime,
    figure::phrases::{Band, h_name},
    method::{Bounds, ClassNumber, Estimate},
    ui::widgets::prelude::*,
};

pub(super) struct Headline<'a> {
    pub charset: Charset,
    pub count: &'a Count<'a>,
    /// How the proven bound is written.
    pub precision: Precision,
}

/// The largest that h is likely to be.
fn largest(p: Prime) -> u64 {
    Bounds::of(p).last() / 3
}

/// That number written out. The font follows from it, and so stays the same.
fn longest(p: Prime) -> String {
    grouped(largest(p))
}

impl Headline<'_> {
    /// The rows that the headline takes, if its digits may have `room`.
    pub fn height(charset: Charset, p: Prime, room: Size) -> u16 {
        let digits = BigText::named(charset, "h ≈", &longest(p), room, Color::Reset);
        digits.map_or(0, |digits| digits.height()) + 1
    }

    /// While the estimate moves, it has only the digits that its band leaves a meaning.
    fn band(&self, estimate: Estimate) -> Band {
        Precision::rounded_if(self.count.is_moving).band(estimate)
    }

    /// The large digits. Those that the band has not settled are dim.
    fn digits(&self, room: Size) -> Option<BigText> {
        let (name, number, settled) = match (self.count.answer, self.count.estimate) {
            (Some(answer), _) => {
                let h = grouped(answer.h());
                let settled = h.len();
                ("h =", h, settled)
            }
            (None, Some(estimate)) => {
                let Band { h, settled, .. } = self.band(estimate);
                ("h ≈", h, settled)
            }
            (None, None) => ("h =", "?".into(), 0),
        };
        let longest = std::cmp::max_by_key(number.clone(), longest(self.count.p), String::len);
        let (bright, dim) = number.split_at(settled);
        BigText::named(self.charset, name, &longest, room, Color::Reset)?.with_text(bright, dim)
    }

    fn wordings(&self) -> Vec<Line<'static>> {
        match (self.count.answer, self.count.estimate) {
            (Some(answer), _) => self.wordings_of_answer(answer),
            (None, Some(estimate)) => self.wordings_of_estimate(estimate),
            (None, None) => vec![line![
                h_name(self.count.p),
                ": no estimate until the first j-invariant".fg(FAINT)
            ]],
        }
    }

    fn wordings_of_answer(&self, answer: ClassNumber) -> Vec<Line<'static>> {
        let value = format!("{} = {}", h_name(self.count.p), grouped(answer.h())).bold();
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
                wordings.push(line![value.clone(), group.clone(), "   ✓ ", check]);
            }
        }
        wordings
    }

    fn wordings_of_estimate(&self, estimate: Estimate) -> Vec<Line<'static>> {
        let Band { h, margin, .. } = self.band(estimate);
        let least = self.precision.write(estimate.at_least);
        // The margin shrinks as the bound grows. The gap between them makes up for both, so that
        // the ends of the line stand still.
        let likely =
            longest(self.count.p).len() * 2 / 3 + self.precision.width(largest(self.count.p));
        let gap = " ".repeat(3 + likely.saturating_sub(margin.len() + least.len()));
        let line = |value: &str, gap: &str| {
            line![
                format!("{value}± {margin} "),
                "heuristic".fg(FAINT),
                format!("{gap}h ≥ {least} "),
                "proven".fg(FAINT)
            ]
        };
        let value = format!("{} ≈ {h} ", h_name(self.count.p));
        vec![line(&value, &gap), line("", &gap), line("", "  ")]
    }
}

/// Wordings of the class group, longest first. There are none if only the lighter check was made.
fn group_names(answer: ClassNumber) -> Vec<String> {
    let Some(factors) = answer.group.map(|group| group.cyclic_factors()) else {
        return Vec::new();
    };
    let product = factors
        .iter()
        .map(|order| format!("Z/{order}"))
        .collect::<Vec<_>>()
        .join(" × ");
    match factors.len() {
        0 => vec!["trivial group".into()],
        1 => vec!["cyclic group".into()],
        _ => vec![format!("group {product}"), product],
    }
}

impl Widget for Headline<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let [above, below] = vertical![*=1, ==1].areas(area);
        self.digits(above.as_size()).render(above, buffer);
        Prose::best(self.charset, below, self.wordings())
            .centered()
            .render(below, buffer);
    }
}
