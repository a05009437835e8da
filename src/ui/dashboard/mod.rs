//! The dashboard, and any one of its panels zoomed to the full screen.

pub(super) mod answer;
pub(super) mod chart;
pub(super) mod genus;
pub(super) mod headline;
mod mu;
mod new_roots;

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Rect, Size},
    macros::{horizontal, vertical},
    widgets::Widget,
};

use self::{
    answer::Answer, chart::EstimateChart, genus::Genus, headline::Headline, mu::Mu,
    new_roots::NewRoots,
};
use super::{
    app::{App, Zoom},
    live_run::LiveRun,
    widgets::{
        Charset, Framed, Gauge, Latest, Pairings, RunPicture, Strip,
        page::{Hint, Page, Totals},
    },
};
use crate::{
    arith::Prime,
    curves::{on_demand::OnDemand, picture::Picture},
    figure::phrases::Precision,
    method::{Bounds, Pairing},
    run::{Pace, Progress, Recent, State},
};

/// Below this there is room for two panels only, and zooming shows the others.
const USUAL: Size = Size::new(76, 23);
/// From here on every panel has a place, and every count is exact.
const WIDE: Size = Size::new(140, 36);

pub(super) fn render(app: &App, live: &LiveRun, area: Rect, buffer: &mut Buffer) {
    let charset = app.theme.charset;
    let progress = &live.run.progress;
    let dashboard = Dashboard {
        progress,
        lists: live.lists(),
        picture: live.picture(),
        on_demand: Some(&live.on_demand),
        selected: live.selected,
        gauge: Gauge::of(charset, progress),
    };
    dashboard.render(app, &hints(app, progress), area, buffer);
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
    gauge: Gauge,
    area: Rect,
    buffer: &mut Buffer,
) -> Rect {
    let gap = u16::from(area.height >= 28);
    let room = Size::new(
        area.width - 2,
        if area.height >= 44 {
            9
        } else {
            (area.height / 5).max(4)
        },
    );
    let [_, top, _, bar, rest] =
        vertical![==gap, ==headline.height(room), ==gap, ==1, *=1].areas(area);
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
    pub fn render(self, app: &App, hints: &[Hint], area: Rect, buffer: &mut Buffer) {
        let charset = app.theme.charset;
        let Self {
            progress,
            lists,
            picture,
            on_demand,
            selected,
            gauge,
        } = self;
        let p = progress.p;
        let total = &progress.total;
        let answer = progress.result();
        let has_room = |size: Size| area.width >= size.width && area.height >= size.height;
        let is_rounded = progress.is_moving() && app.screen.zoom().is_none() && !has_room(WIDE);
        let precision = if is_rounded {
            Precision::Rounded
        } else {
            Precision::Exact
        };
        let body = Page {
            app,
            p,
            totals: Some(Totals {
                s: total.s(),
                t: total.t(),
                precision,
            }),
            hints,
        }
        .render(area, buffer);

        let trend = progress.trend();
        let headline = Headline {
            charset,
            p,
            estimate: progress.estimate(),
            answer,
            precision: if progress.is_moving() {
                Precision::Rounded
            } else {
                Precision::Exact
            },
        };
        let chart = Framed(EstimateChart {
            charset,
            p,
            trend: &trend,
        });
        let genus = Framed(Genus {
            charset,
            p,
            total,
            precision,
        });
        let mu = Framed(Mu { charset, total });
        let latest = Framed(Latest {
            charset,
            steps: &lists.steps,
            end: progress.end,
        });
        let pairings = || {
            Framed(Pairings {
                charset,
                listed: &lists.pairings,
                selected,
                on_demand,
                progress,
                precision,
            })
        };
        let is_in_zone =
            progress.position > Bounds::of(p).before_pairing_zone || selected.is_some();
        // Where the pairings have a place of their own, the latest roots have it until they begin.
        let pairings_or_roots = |area, buffer: &mut Buffer| {
            if is_in_zone || lists.steps.is_empty() || answer.is_some() {
                pairings().render(area, buffer)
            } else {
                Framed(NewRoots {
                    charset,
                    steps: &lists.steps,
                    progress,
                })
                .render(area, buffer)
            }
        };
        let strip = || {
            let picture = RunPicture {
                progress,
                sample: picture,
                selected: None,
            };
            Framed(Strip::new(charset, picture))
        };
        let answer = answer.map(|answer| Framed(Answer { charset, answer }));

        if let Some(zoom) = app.screen.zoom() {
            let [bar, rest] = vertical![==1, *=1].areas(body);
            gauge.render(bar, buffer);
            return match zoom {
                Zoom::Headline => {
                    let [top, below] =
                        vertical![*=1, ==answer.as_ref().map_or(0, |_| Answer::HEIGHT + 2)]
                            .areas(rest);
                    headline.render(top, buffer);
                    answer.render(below, buffer);
                }
                Zoom::Chart => chart.render(rest, buffer),
                Zoom::Genus => genus.render(rest, buffer),
                Zoom::Mu => mu.render(rest, buffer),
                Zoom::Latest => latest.render(rest, buffer),
                Zoom::Pairings => pairings_or_roots(rest, buffer),
            };
        }

        let rest = headline_and_gauge(headline, gauge, body, buffer);
        // Two places change their panel during a run. The picture gives way to the pairings, and
        // the latest discriminants to the answer.
        let picture_or_pairings = |area, buffer: &mut Buffer| {
            if is_in_zone {
                pairings().render(area, buffer)
            } else {
                strip().render(area, buffer)
            }
        };
        let latest_or_answer = |area, buffer: &mut Buffer| match answer {
            Some(answer) => answer.render(area, buffer),
            None => latest.render(area, buffer),
        };
        let genus_width = genus_width(charset, p, area.width);
        if has_room(WIDE) {
            let [left, middle, right] =
                horizontal![*=5, ==genus_width + area.width / 24, *=4].areas(rest);
            let [left_top, left_bottom] = vertical![*=2, *=1].areas(left);
            let [middle_top, middle_middle, middle_bottom] =
                vertical![==Genus::HEIGHT + 2, ==(rest.height / 4).min(12), *=1].areas(middle);
            chart.render(left_top, buffer);
            latest_or_answer(left_bottom, buffer);
            genus.render(middle_top, buffer);
            mu.render(middle_middle, buffer);
            pairings_or_roots(middle_bottom, buffer);
            strip().render(right, buffer);
        } else if has_room(USUAL)
            && rest.height >= Genus::HEIGHT + 7
            && area.width >= genus_width + 30
        {
            let [left, right] = horizontal![*=1, ==genus_width].areas(rest);
            let [left_top, left_bottom] =
                vertical![*=1, ==(rest.height / 3).max(Answer::HEIGHT + 2)].areas(left);
            let [right_top, right_bottom] = vertical![==Genus::HEIGHT + 2, *=1].areas(right);
            chart.render(left_top, buffer);
            latest_or_answer(left_bottom, buffer);
            genus.render(right_top, buffer);
            picture_or_pairings(right_bottom, buffer);
        } else {
            let [left, right] = horizontal![*=1, ==(area.width / 2).max(34)].areas(rest);
            chart.render(left, buffer);
            if progress.result().is_some() && selected.is_none() {
                latest_or_answer(right, buffer)
            } else {
                picture_or_pairings(right, buffer)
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

fn hints(app: &App, progress: &Progress) -> Vec<Hint> {
    let zoom: &[Hint] = if app.screen.zoom().is_some() {
        &[("z", "next"), ("Esc", "all panels")]
    } else {
        &[]
    };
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
    zoom.iter()
        .chain(
            by_state
                .iter()
                .filter(|(key, _)| app.screen.zoom().is_none() || *key != "z"),
        )
        .copied()
        .collect()
}
