//! The chart of the estimate and its band against the share that is counted, with the band that is
//! still to come.
//!
//! It reaches as far as the shown range, so the band is seen closing from the first second of any
//! run.

use ratatui::{
    layout::Alignment,
    macros::line,
    widgets::{Axis, Chart, Dataset, GraphType},
};

use crate::{
    arith::Prime, curves::ShownRange, method::TrendPoint, notation::rounded,
    ui::widgets::prelude::*,
};

pub(in crate::ui) struct EstimateChart<'a> {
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

impl Panel for EstimateChart<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let band = "heuristic band".fg(SPLIT);
        vec![
            line!["the estimate closes in, within its ", band.clone()],
            line!["estimate and ", band],
            line!["heuristic estimate"],
        ]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        let Some(&TrendPoint { share, .. }) = self.trend.last() else {
            return Vec::new();
        };
        let legend = |middle: &'static str, outer: &'static str| {
            line![middle.fg(Color::Reset), "  ", outer.fg(SPLIT)]
        };
        let long = legend("middle line: estimate", "outer lines: band");
        let short = legend("middle: estimate", "outer: band");
        let mut wordings = Vec::new();
        if share < 1.0 {
            wordings.push(long.clone() + Span::raw("  dots: the band to come"));
            wordings.push(short.clone() + Span::raw("  dots: to come"));
        }
        wordings.extend([long, short, legend("middle: h", "outer: band")]);
        wordings
    }
}

/// The values of the horizontal axis, under a plot that fills `row`.
fn draw_shares(charset: Charset, shown_range: ShownRange, row: Rect, buffer: &mut Buffer) {
    let end = format!("{}%", shown_range.percent());
    let room = row
        .width
        .saturating_sub(2 * charset.width(end.as_str()) + 2);
    fit::first(charset, room, ["of |D| counted", "counted"])
        .map(|name| name.fg(FAINT).centered())
        .render(row, buffer);
    "0%".fg(FAINT).render(row, buffer);
    line![end.fg(FAINT)].right_aligned().render(row, buffer);
}

impl Widget for EstimateChart<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        if area.height < 3 {
            return;
        }
        let Some(&TrendPoint {
            share,
            estimate: now,
        }) = self.trend.last()
        else {
            let reason = if self.p.get() <= 3 {
                NOT_COVERED
            } else {
                "The chart begins with the first j-invariant."
            };
            return Prose::notice(self.charset, area, [reason]).render(area, buffer);
        };
        let shown_range = ShownRange::around(self.p, share);
        let end = shown_range.share();
        let least_reach = now.reach(self.p, end);
        // A round centre moves less often than the estimate does. The last one is h itself.
        let grain = if share < 1.0 {
            (power_of_ten(least_reach) / 10.0).max(1.0)
        } else {
            1.0
        };
        let centre = (now.h / grain).round() * grain;
        let reach = round_up(least_reach).min(centre).max(1.0);

        let values = [centre - reach, centre, centre + reach].map(|value| grouped(value as u64));
        let offset = rounded(reach as u64).replace(".00", "").replace(".0 ", " ");
        let offsets = [
            format!("−{offset}"),
            if share < 1.0 { "now" } else { "h" }.into(),
            format!("+{offset}"),
        ];
        let labels = if 5 * self.charset.width(values[2].as_str()) <= area.width {
            values
        } else {
            offsets
        };

        // One point is kept for each column of dots, as more would only thicken the line.
        let dots = 2.0 * f64::from(area.width);
        let mut past: Vec<&TrendPoint> = self.trend.iter().rev().collect();
        past.dedup_by_key(|point| (point.share / end * dots) as u32);
        let edge = |side: f64| {
            past.iter()
                .map(|TrendPoint { share, estimate }| (*share, estimate.h + side * estimate.margin))
                .collect::<Vec<_>>()
        };
        let ahead: Vec<(f64, f64)> = (1..=area.width / 2)
            .map(|column| end * f64::from(column) / f64::from(area.width / 2))
            .filter(|&x| x > share)
            .flat_map(|x| [-1.0, 1.0].map(|side| (x, now.h + side * now.margin_at(self.p, x))))
            .collect();
        let lower = edge(-1.0);
        let upper = edge(1.0);
        let middle = edge(0.0);
        let curve = |points, colour: Color, ascii| {
            Dataset::default()
                .data(points)
                .graph_type(GraphType::Line)
                .marker(self.charset.marker(ascii))
                .fg(colour)
        };
        let datasets = vec![
            curve(&ahead, FAINT, '.').graph_type(GraphType::Scatter),
            curve(&lower, SPLIT, '.'),
            curve(&upper, SPLIT, '.'),
            curve(&middle, Color::Reset, '*'),
        ];
        let label_width = labels
            .iter()
            .map(|label| self.charset.width(label.as_str()))
            .max()
            .unwrap_or(0);
        let upward = Axis::default()
            .style(LINE)
            .bounds([centre - reach, centre + reach])
            .labels(labels.map(|label| self.charset.spell(label.fg(FAINT))))
            .labels_alignment(Alignment::Right);
        // Each of the three labels needs a row of its own, and has it before the axis below does.
        let has_axis_below = area.height >= 5;
        // ratatui would cut a long label to its share of the axis, so it gets empty ones, and draws
        // just the line.
        let across = Axis::default().style(LINE).bounds([0.0, end]).labels(vec![
            "";
            if has_axis_below {
                2
            } else {
                0
            }
        ]);
        Chart::new(datasets)
            .x_axis(across)
            .y_axis(upward)
            .render(area, buffer);
        if has_axis_below {
            let [_, row] = vertical![*=1, ==1].areas(area);
            let [_, row] = horizontal![==label_width, *=1].areas(row);
            draw_shares(self.charset, shown_range, row, buffer);
        }
    }
}
