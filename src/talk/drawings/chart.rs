//! The axes of a chart, and the round numbers for its ticks.

use crate::talk::prelude::*;

const WIDTH: f64 = 320.0;
const HEIGHT: f64 = 100.0;

/// A labelled place on an axis.
pub(in crate::talk) struct Tick {
    /// The share of the axis that lies before it.
    pub share: f64,
    pub text: Text,
}

/// The point at these shares of the two axes.
pub(in crate::talk) fn at(across: f64, up: f64) -> Point {
    point(WIDTH * across, HEIGHT * up)
}

/// Empty axes with their ticks.
pub(in crate::talk) fn axes(
    description: &'static str,
    across: impl IntoIterator<Item = Tick>,
    up: impl IntoIterator<Item = Tick>,
) -> Drawing {
    let mut drawing = Drawing::new(Proportions::Free, description);
    let corners = [at(0.0, 1.0), at(0.0, 0.0), at(1.0, 0.0)];
    drawing.line(Click(0), Tone::Guide, corners);
    for Tick { share, text } in across {
        drawing.tick(at(share, 0.0), Direction::Down, text.faint().at(Click(0)));
    }
    for Tick { share, text } in up {
        drawing.tick(at(0.0, share), Direction::Left, text.faint().at(Click(0)));
    }
    drawing
}

/// Ticks at round numbers, for an axis from 0 to `end`. `write` spells a number.
pub(in crate::talk) fn round_ticks(end: f64, write: fn(u64) -> String) -> Vec<Tick> {
    let tick = |value: u64| Tick {
        share: value as f64 / end,
        text: math(write(value)),
    };
    round_numbers(end as u64).map(tick).collect()
}

/// A few evenly spaced round numbers from 0 to at most `end`. Long numbers are fewer.
pub(in crate::talk) fn round_numbers(end: u64) -> impl Iterator<Item = u64> {
    let most_steps = if end < 10_000 { 5 } else { 2 };
    let step = round_at_least(end / (most_steps + 1) + 1);
    (0..=end / step).map(move |count| count * step)
}

/// The least of 1, 2, 5, 10, 20 and so on that is at least `n`.
pub(in crate::talk) fn round_at_least(n: u64) -> u64 {
    let power = 10u64.pow(n.max(1).ilog10());
    let smaller = [1, 2, 5].map(|digit| digit * power);
    let round = smaller.into_iter().find(|&round| round >= n);
    round.unwrap_or(10 * power)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_stay_on_the_axis() {
        let ticks = |end: u64| Vec::from_iter(round_numbers(end));
        assert_eq!(ticks(1), [0, 1]);
        assert_eq!(ticks(16), [0, 5, 10, 15]);
        assert_eq!(ticks(56), [0, 10, 20, 30, 40, 50]);
        assert_eq!(ticks(60), [0, 20, 40, 60]);
        assert_eq!(ticks(2_309_400), [0, 1_000_000, 2_000_000]);
    }
}
