//! The curves view: the curves on their cycles, and a walk among them.

mod curve;
mod cycles;

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Rect},
    macros::{horizontal, vertical},
    widgets::Widget,
};

use self::{curve::CurveCard, cycles::CycleMap};
use super::{
    app::App,
    live_run::LiveRun,
    widgets::{Framed, Gauge, Prose, frame, page::Page},
};
use crate::{
    curves::spine::{LIMIT_EXPONENT, is_offered_for},
    figure::phrases::NOT_COVERED,
};

pub(super) fn render(app: &App, live: &LiveRun, area: Rect, buffer: &mut Buffer) {
    let charset = app.theme.charset;
    let progress = &live.run.progress;
    let p = live.run.progress.p;
    let new_prime = ("n", "new prime");
    let hints: &[_] = if is_offered_for(p) {
        &[
            ("←→", "walk"),
            ("l", "another ℓ"),
            ("↑↓", "another cycle"),
            ("r", "replay the run"),
            new_prime,
        ]
    } else {
        &[new_prime]
    };
    let body = Page {
        app,
        p,
        totals: None,
        hints,
    }
    .render(area, buffer);
    let [bar, rest] = vertical![==1, *=1].areas(body);
    Gauge::of(charset, progress).render(bar, buffer);

    let Some((curve_table, walk)) = live.walk() else {
        let reason = match p.get() {
            ..=3 => NOT_COVERED.into(),
            _ if is_offered_for(p) => {
                format!("Finding the curves: {}%", live.on_demand.percent_listed)
            }
            _ => format!(
                "The curves are drawn for p below 10^{LIMIT_EXPONENT}; this p has too many. They too lie on cycles, which is why \
                 counting them gives h. Press n and try 607."
            ),
        };
        let inside = frame(charset, vec!["the curves".into()], Vec::new(), rest, buffer);
        return Prose::line(charset, reason).centered().render(
            inside.centered(Constraint::Max(56), Constraint::Length(4)),
            buffer,
        );
    };
    let [left, right] = horizontal![*=1, ==(rest.width * 7 / 20).clamp(27, 52)].areas(rest);
    Framed(CycleMap {
        charset,
        curve_table,
        walk,
        position: progress.position,
    })
    .render(left, buffer);
    let curve = live.on_demand.curve(walk.stop(curve_table).form);
    Framed(CurveCard {
        charset,
        curve_table,
        walk,
        curve,
        position: progress.position,
    })
    .render(right, buffer);
}
