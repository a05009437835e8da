//! The dashboard, and any one of its panels zoomed to the full screen.

pub(super) mod answer;
pub(super) mod chart;
pub(super) mod genus;
pub(super) mod headline;
mod latest;
mod layout;
mod mu;
mod new_roots;

pub(super) use self::layout::Zoom;

use self::{
    answer::Answer,
    chart::EstimateChart,
    genus::Genus,
    headline::Headline,
    latest::Latest,
    layout::{Content, Stage},
    mu::Mu,
    new_roots::NewRoots,
};
use super::{
    live_run::LiveRun,
    widgets::{
        Gauge, Pairings, RunPicture, Strip,
        page::{Hint, Page, Totals},
        prelude::*,
    },
};
use crate::{
    arith::Prime,
    curves::{on_demand::OnDemand, picture::Picture},
    method::{Bounds, Pairing},
    run::{Pace, Progress, Recent, State},
};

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
        progress,
        lists: live.lists(),
        picture: live.picture(),
        on_demand: Some(&live.on_demand),
        selected: live.selected,
        gauge: Gauge::of(charset, progress),
    };
    dashboard.render(page, zoom, &hints(zoom, progress), area, buffer);
}

/// What the dashboard shows, whether of a run of our own or of one that is watched.
pub(super) struct Dashboard<'a> {
    pub progress: &'a Progress,
    pub lists: &'a Recent,
    pub picture: Option<&'a Picture>,
    /// Where the j of the pairings come from. A run that is only watched has none.
    pub on_demand: Option<&'a OnDemand>,
    pub selected: Option<Pairing>,
    pub gauge: Gauge,
}

/// Draws the headline and the gauge, which every screen of a count has under its header. Returns
/// the room below them.
pub(super) fn headline_and_gauge(
    headline: Headline,
    gauge: &Gauge,
    area: Rect,
    buffer: &mut Buffer,
) -> Rect {
    let gap = u16::from(area.height >= 28);
    let room = Size::new(
        area.width - 2,
        if area.height >= 44 {
            8
        } else {
            (area.height / 5).max(4) - 1
        },
    );
    let [_, top, _, bar, rest] =
        vertical![==gap, ==Headline::height(headline.charset, headline.p, room), ==gap, ==1, *=1]
            .areas(area);
    headline.render(top.inner(Margin::new(1, 0)), buffer);
    gauge.render(
        Rect {
            width: bar.width - 1,
            ..bar
        },
        buffer,
    );
    rest
}

impl Dashboard<'_> {
    pub fn render(
        &self,
        page: &Page,
        zoom: Option<Zoom>,
        hints: &[Hint],
        area: Rect,
        buffer: &mut Buffer,
    ) {
        let charset = page.charset;
        let Progress {
            p,
            position,
            ref total,
            ..
        } = *self.progress;
        let precision = Precision::rounded_if(
            self.progress.is_moving() && zoom.is_none() && !layout::is_wide(area),
        );
        let totals = Totals {
            s: total.s(),
            t: total.t(),
            precision,
        };
        let body = page.render(p, Some(totals), hints, area, buffer);

        let stage = Stage {
            has_begun: !self.lists.steps.is_empty(),
            is_in_zone: position > Bounds::of(p).before_pairing_zone,
            is_finished: self.progress.result().is_some(),
            has_selection: self.selected.is_some(),
        };
        let places = match zoom {
            Some(zoom) => layout::zoomed(stage, zoom, self.gauge.render_above(body, buffer)),
            None => {
                let rest = headline_and_gauge(self.headline(charset), &self.gauge, body, buffer);
                layout::panels(stage, genus_width(charset, p, area.width), area, rest)
            }
        };
        for (content, place) in places {
            self.draw(content, charset, precision, place, buffer);
        }
    }

    fn headline(&self, charset: Charset) -> Headline {
        Headline {
            charset,
            p: self.progress.p,
            estimate: self.progress.estimate(),
            answer: self.progress.result(),
            band_precision: Precision::rounded_if(self.progress.is_moving()),
            precision: Precision::rounded_if(self.progress.is_moving()),
        }
    }

    fn draw(
        &self,
        content: Content,
        charset: Charset,
        precision: Precision,
        area: Rect,
        buffer: &mut Buffer,
    ) {
        let progress = self.progress;
        let Progress {
            p, end, ref total, ..
        } = *progress;
        let steps = &self.lists.steps;
        match content {
            Content::Headline => self.headline(charset).render(area, buffer),
            Content::Chart => {
                let trend = &progress.trend();
                EstimateChart { charset, p, trend }.framed(charset, area, buffer);
            }
            Content::Genus => Genus {
                charset,
                p,
                total,
                precision,
            }
            .framed(charset, area, buffer),
            Content::Mu => Mu { charset, total }.framed(charset, area, buffer),
            Content::Latest => Latest {
                charset,
                steps,
                end,
            }
            .framed(charset, area, buffer),
            Content::Answer => {
                if let Some(answer) = progress.result() {
                    Answer { charset, answer }.framed(charset, area, buffer);
                }
            }
            Content::Pairings => Pairings {
                charset,
                listed: &self.lists.pairings,
                selected: self.selected,
                on_demand: self.on_demand,
                progress,
                precision,
            }
            .framed(charset, area, buffer),
            Content::NewRoots => NewRoots {
                charset,
                steps,
                progress,
            }
            .framed(charset, area, buffer),
            Content::Picture => {
                let picture = RunPicture {
                    progress,
                    sample: self.picture,
                    selected: None,
                };
                Strip::new(charset, picture).framed(charset, area, buffer);
            }
        }
    }
}

/// The width of the genus table's panel, and of the pairings' under it.
fn genus_width(charset: Charset, p: Prime, screen_width: u16) -> u16 {
    /// The borders and their margins.
    const FRAME: u16 = 4;
    /// The table gives up a column before the chart gets narrower than this.
    const CHART: u16 = 35;
    let full = Genus::full_width(charset, p);
    let table = if full + FRAME + CHART <= screen_width {
        full
    } else {
        Genus::least_width(charset, p)
    };
    (table + FRAME).max(screen_width.min(116) / 2 + 1)
}

fn hints(zoom: Option<Zoom>, progress: &Progress) -> Vec<Hint> {
    let by_state: &[Hint] = match (progress.state, progress.pace) {
        (State::Finished, _) => &[
            ("r", "replay"),
            ("n", "new prime"),
            ("z", "zoom"),
            ("↑↓", "pairings"),
        ],
        (State::Paused, _) => &[
            ("space", "play"),
            ("←→", "step"),
            ("z", "zoom"),
            ("↑↓", "pairings"),
            ("f", "full speed"),
        ],
        (_, Pace::Full) => &[
            ("space", "pause"),
            ("z", "zoom"),
            ("→", "step"),
            ("+−", "speed"),
            ("n", "new prime"),
        ],
        _ => &[
            ("f", "finish"),
            ("space", "pause"),
            ("z", "zoom"),
            ("+−", "speed"),
            ("n", "new prime"),
        ],
    };
    let mut hints = by_state.to_vec();
    if zoom.is_some() {
        hints.retain(|&(key, _)| key != "z");
        hints.splice(..0, [("z", "next"), ("Esc", "all panels")]);
    }
    hints
}
