//! The estimate and its band against the share that is counted, and the band that is still to come.

use ratatui::{
    buffer::Buffer,
    layout::{Alignment, Rect},
    macros::line,
    style::{Color, Stylize},
    text::Line,
    widgets::{Axis, Chart, Dataset, GraphType, Widget},
};

use crate::{
    arith::Prime,
    method::Estimate,
    notation::{grouped, rounded},
    phrases::NOT_COVERED,
    ui::look::{
        FAINT, LINE, Panel, Prose, SPLIT,
        charset::{marker, spelled},
        fit,
    },
};

/// The band enters the frame at this share of the count, so that it is seen to narrow.
const BAND_ENTERS_AT: f64 = 0.08;

pub(in crate::ui) struct EstimateChart<'a> {
    pub p: Prime,
    /// By increasing share of the count. The last is the present one.
    pub trend: &'a [(f64, Estimate)],
}

/// The first round number of two digits at most that is at least `x`, and the power of ten in it.
fn round_up(x: f64) -> (f64, f64) {
    let power = 10f64.powf(x.log10().floor());
    let steps = [1.0, 1.5, 2.0, 3.0, 4.0, 6.0, 8.0].map(|step| step * power);
    (steps.into_iter().find(|&step| step >= x && step.fract() == 0.0).unwrap_or(10.0 * power), power)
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
}

impl Widget for EstimateChart<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        if area.height < 3 {
            return;
        }
        let Some(&(share, now)) = self.trend.last() else {
            let reason =
                if self.p.get() <= 3 { NOT_COVERED } else { "The chart begins with the first j-invariant." };
            return Prose::notice(area, [reason]).render(area, buffer);
        };
        let (reach, power) = round_up(now.margin_at(self.p, BAND_ENTERS_AT).max(1.2 * now.margin).max(1.0));
        // A round centre moves less often than the estimate does. The last one is h itself.
        let grain = if share < 1.0 { (power / 10.0).max(1.0) } else { 1.0 };
        let centre = (now.h / grain).round() * grain;
        let reach = reach.min(centre).max(1.0);

        let values = [centre - reach, centre, centre + reach].map(|value| grouped(value as u64));
        let offset = rounded(reach as u64).replace(".00", "").replace(".0 ", " ");
        let offsets =
            [format!("−{offset}"), if share < 1.0 { "now" } else { "h" }.into(), format!("+{offset}")];
        let labels = if 5 * fit::width(values[2].as_str()) <= area.width { values } else { offsets };

        // One point for each column of dots; more would only thicken the line.
        let dots = 2.0 * f64::from(area.width);
        let mut past: Vec<&(f64, Estimate)> = self.trend.iter().rev().collect();
        past.dedup_by_key(|(share, _)| (share * dots) as u32);
        let edge = |side: f64| past.iter().map(|(x, e)| (*x, e.h + side * e.margin)).collect::<Vec<_>>();
        let ahead: Vec<(f64, f64)> = (1..=area.width / 2)
            .map(|column| f64::from(column) / f64::from(area.width / 2))
            .filter(|&x| x > share)
            .flat_map(|x| [-1.0, 1.0].map(|side| (x, now.h + side * now.margin_at(self.p, x))))
            .collect();
        let (lower, upper, middle) = (edge(-1.0), edge(1.0), edge(0.0));
        let curve = |points, colour: Color, ascii| {
            Dataset::default().data(points).graph_type(GraphType::Line).marker(marker(ascii)).fg(colour)
        };
        let datasets = vec![
            curve(&ahead, FAINT, '.').graph_type(GraphType::Scatter),
            curve(&lower, SPLIT, '.'),
            curve(&upper, SPLIT, '.'),
            curve(&middle, Color::Reset, '*'),
        ];
        let axis = |bounds, labels: [String; 3]| {
            Axis::default().style(LINE).bounds(bounds).labels(labels.map(|label| spelled(label.fg(FAINT))))
        };
        // Each of the three labels needs a row of its own, and has it before the axis below does.
        let across = if area.height >= 5 {
            axis([0.0, 1.0], ["0%", "50%", "100%"].map(String::from))
        } else {
            Axis::default().bounds([0.0, 1.0])
        };
        Chart::new(datasets)
            .x_axis(across)
            .y_axis(axis([centre - reach, centre + reach], labels).labels_alignment(Alignment::Right))
            .render(area, buffer);
    }
}
