//! The dashboard, and any one of its panels zoomed to the full screen.

mod algorithm;
mod bar;
mod chart;
mod count;
mod findings;
mod genus;
mod headline;
mod latest;
mod layout;
mod mu;

pub(super) use self::{
    count::{Count, Zone},
    findings::Findings,
    layout::{Layout, Zoom},
};

use self::{algorithm::Algorithm, chart::EstimateChart, genus::Genus, headline::Headline, mu::Mu};
use super::{
    live_run::LiveRun,
    widgets::{
        Gauge,
        page::{Hint, Page},
        prelude::*,
    },
};
use crate::run::{Pace, Progress, State};

pub(super) fn render(
    page: &Page,
    live: &LiveRun,
    zoom: Option<Zoom>,
    area: Rect,
    buffer: &mut Buffer,
) {
    let charset = page.charset;
    let progress = &live.run.progress;
    let dashboard = Dashboard {
        count: Count::of(progress),
        gauge: Gauge::of(charset, progress),
        zoom,
        hints: hints(live),
    };
    dashboard.render(page, area, buffer, |layout, precision, buffer| {
        let findings = Findings {
            charset,
            progress,
            lists: live.lists(),
            on_demand: Some(&live.on_demand),
            selected: live.selected,
            precision,
        };
        findings.render(layout, buffer);
    });
}

/// What every count has on its dashboard, whether it is our own or one that is watched.
pub(super) struct Dashboard<'a> {
    pub count: Count<'a>,
    pub gauge: Gauge,
    pub zoom: Option<Zoom>,
    pub hints: Vec<Hint>,
}

impl Dashboard<'_> {
    /// Draws it, with `draw_list` for the pairings or the shards. That comes first, as it may change
    /// the layout to take another panel's place.
    pub fn render(
        &self,
        page: &Page,
        area: Rect,
        buffer: &mut Buffer,
        draw_list: impl FnOnce(&mut Layout, Precision, &mut Buffer),
    ) {
        let charset = page.charset;
        let count = &self.count;
        let p = count.p;
        let mut hints = self.hints.clone();
        if self.zoom.is_some() {
            hints.retain(|&(key, _)| key != "z" && key != "Esc");
            hints.splice(..0, [("z", "next"), ("Esc", "all panels")]);
        }
        let body = page.render(p, None, &hints, area, buffer);
        let mut layout = Layout::new(charset, p, self.zoom, body);
        let is_small = self.zoom.is_none() && area.width < layout::WIDE;
        let precision = Precision::rounded_if(count.is_moving && is_small);
        draw_list(&mut layout, precision, buffer);

        if !layout.headline.is_empty() {
            Headline {
                charset,
                count,
                precision,
            }
            .render(layout.headline, buffer);
        }
        let [gauge, _] = horizontal![*=1, ==1].areas(layout.gauge);
        self.gauge.render(gauge, buffer);
        let border = layout.border;
        Algorithm {
            charset,
            count,
            precision,
        }
        .bordered(border, charset, layout.algorithm, buffer);
        let trend = &count.trend;
        EstimateChart { charset, p, trend }.bordered(border, charset, layout.chart, buffer);
        Genus {
            charset,
            count,
            precision,
        }
        .bordered(border, charset, layout.genus, buffer);
        Mu { charset, count }.bordered(border, charset, layout.mu, buffer);
    }
}

fn hints(live: &LiveRun) -> Vec<Hint> {
    let Progress { state, pace, .. } = live.run.progress;
    let zoom = ("z", "zoom");
    let mut hints = match (state, pace) {
        (State::Finished, _) => vec![("r", "replay"), ("n", "new prime"), zoom],
        (State::Paused, _) => vec![("space", "play"), ("←→", "step"), zoom],
        (_, Pace::Full) => vec![("space", "pause"), zoom],
        _ => vec![("f", "finish"), ("space", "pause"), zoom, ("+−", "speed")],
    };
    if live.selected.is_some() {
        hints.splice(..0, [("1 2", "go to D₁, D₂"), ("Esc", "unselect")]);
    } else if !live.run.progress.is_moving() && !live.pairings().is_empty() {
        hints.push(("↑↓", "select a pairing"));
    }
    hints
}
