//! The chart of the estimate and its band against the share that is counted.
//!
//! It reaches as far as the shown range, so the band is seen closing from the first second of any
//! run.

use ratatui::{
    macros::line,
    widgets::{Block, Borders},
};

use crate::{
    arith::Prime,
    curves::ShownRange,
    figure::{
        Drawing, Proportions,
        band::{Window, add_band},
        point,
    },
    method::{Bounds, TrendPoint},
    notation::rounded,
    ui::widgets::{figure::Plot, prelude::*},
};

/// The width of the longest distance from the middle, such as "−1,500".
const OFFSET_WIDTH: u16 = 6;
/// From this many rows on, the shares stand on an axis of their own.
const TALL: u16 = 10;

pub(super) struct EstimateChart<'a> {
    pub charset: Charset,
    pub p: Prime,
    /// The estimates so far, by increasing share of the count. The last is the present one.
    pub trend: &'a [TrendPoint],
}

/// The largest power of ten that is at most `x`.
fn power_of_ten(x: f64) -> f64 {
    10f64.powf(x.log10().floor())
}

/// The first round number of two digits at most that is at least `x`.
fn round_up(x: f64) -> f64 {
    let power = power_of_ten(x);
    let steps = [1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0].map(|step| step * power);
    steps
        .into_iter()
        .find(|&step| step >= x && step.fract() == 0.0)
        .unwrap_or(10.0 * power)
}

/// A rounded number with no zeros at the end of its decimals: "1.5 M" for "1.50 M".
fn without_idle_zeros(rounded: &str) -> String {
    match rounded.split_once(' ') {
        Some((digits, prefix)) if digits.contains('.') => {
            let digits = digits.trim_end_matches('0').trim_end_matches('.');
            format!("{digits} {prefix}")
        }
        _ => rounded.into(),
    }
}

impl EstimateChart<'_> {
    fn window(&self, now: TrendPoint, columns: u16) -> Window {
        let end = ShownRange::around(self.p, now.share).share();
        let least_reach = now.estimate.reach(self.p, end);
        // A round centre moves less often than the estimate does. The last one is h itself.
        let grain = if now.share < 1.0 {
            (power_of_ten(least_reach) / 10.0).max(1.0)
        } else {
            1.0
        };
        let centre = (now.estimate.h / grain).round() * grain;
        Window {
            end,
            centre,
            reach: round_up(least_reach).min(centre).max(1.0),
            // A cell has two columns of dots.
            resolution: 2.0 * f64::from(columns),
            at: point,
        }
    }

    /// The labels of the vertical axis from the top down, all of one width that follows from p.
    /// They are values of h if a chart of this `width` has room, or else distances from the middle.
    fn labels(&self, now: TrendPoint, window: Window, width: u16) -> [String; 3] {
        let Window { centre, reach, .. } = window;
        let value_width = grouped(Bounds::of(self.p).last()).len() as u16;
        let (labels, label_width) = if value_width <= OFFSET_WIDTH.max(width / 5) {
            let values = [centre + reach, centre, centre - reach];
            (values.map(|value| grouped(value as u64)), value_width)
        } else {
            let offset = without_idle_zeros(&rounded(reach as u64));
            let middle = if now.share < 1.0 { "now" } else { "h" };
            let offsets = [format!("+{offset}"), middle.into(), format!("−{offset}")];
            (offsets, OFFSET_WIDTH)
        };
        labels.map(|label| format!("{label:>0$}", usize::from(label_width)))
    }

    /// The values of the horizontal axis, under a plot that fills `row`.
    fn draw_shares(&self, now: TrendPoint, row: Rect, buffer: &mut Buffer) {
        let end = format!("{}%", ShownRange::around(self.p, now.share).percent());
        let room = row.width.saturating_sub(2 * end.len() as u16 + 2);
        fit::first(self.charset, room, ["of the D counted", "counted"])
            .map(|name| name.fg(FAINT).centered())
            .render(row, buffer);
        "0%".fg(FAINT).render(row, buffer);
        line![end.fg(FAINT)].right_aligned().render(row, buffer);
    }
}

impl Panel for EstimateChart<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let title = "the estimate closes in";
        vec![
            line![title, ", within its heuristic band".fg(FAINT)],
            line![title, " (heuristic)".fg(FAINT)],
            line!["the estimate", " (heuristic)".fg(FAINT)],
            line!["heuristic estimate"],
        ]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        let Some(now) = self.trend.last() else {
            return Vec::new();
        };
        match ShownRange::around(self.p, now.share) {
            ShownRange::WHOLE => vec!["the whole run".into()],
            part => {
                let first = format!("first {}%", part.percent());
                vec![format!("the {first} of the run").into(), first.into()]
            }
        }
    }
}

impl Widget for EstimateChart<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let charset = self.charset;
        let Some(&now) = self.trend.last() else {
            let reason = if self.p.is_covered() {
                "The chart begins with the first j-invariant."
            } else {
                NOT_COVERED
            };
            return Prose::notice(charset, area, [reason]).render(area, buffer);
        };
        let window = self.window(now, area.width);
        let labels = self.labels(now, window, area.width);
        let label_width = labels.iter().map(|label| charset.width(label.as_str()));
        let [left, right] = horizontal![==label_width.fold(0, u16::max), *=1].areas(area);

        let is_tall = area.height >= TALL;
        let [framed, below] = vertical![*=1, ==u16::from(is_tall)].areas(right);
        let mut axes = Block::new().borders(Borders::LEFT).border_style(LINE);
        if is_tall {
            axes = axes.borders(Borders::LEFT | Borders::BOTTOM);
            self.draw_shares(now, below, buffer);
        }
        let inside = axes.inner(framed);
        axes.render(framed, buffer);
        let last = inside.height.saturating_sub(1);
        for (label, row) in labels.into_iter().zip([0, inside.height / 2, last]) {
            let place = Rect::new(left.x, left.y + row, left.width, 1);
            charset.spell(label.fg(FAINT)).render(place, buffer);
        }

        let mut drawing = Drawing::new(Proportions::Free, "The estimate of h within its band");
        add_band(&mut drawing, self.p, self.trend, window);
        let corners = [point(0.0, 1.0), point(1.0, 0.0)];
        Plot::filling(charset, drawing, corners, inside.as_size()).render(inside, buffer);
    }
}
