//! The curves view: the curves on their cycles, and a walk among them.

mod curve;
mod cycles;

use self::{curve::CurveCard, cycles::CycleMap};
use super::{
    live_run::LiveRun,
    widgets::{Gauge, page::Page, prelude::*},
};
use crate::curves::spine::{LIMIT_EXPONENT, is_offered_for};

pub(super) fn render(page: &Page, live: &LiveRun, area: Rect, buffer: &mut Buffer) {
    let charset = page.charset;
    let progress = &live.run.progress;
    let p = progress.p;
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
    let body = page.render(p, None, hints, area, buffer);
    let rest = Gauge::of(charset, progress).render_above(body, buffer);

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
        let inside = Border::Box.draw(charset, vec!["the curves".into()], Vec::new(), rest, buffer);
        return Prose::line(charset, reason).centered().render(
            inside.centered(Constraint::Max(56), Constraint::Length(4)),
            buffer,
        );
    };
    let [left, right] = horizontal![*=1, ==(rest.width * 7 / 20).clamp(27, 52)].areas(rest);
    CycleMap {
        charset,
        curve_table,
        walk,
        position: progress.position,
    }
    .framed(charset, left, buffer);
    let curve = live.on_demand.curve(walk.stop(curve_table).form);
    CurveCard {
        charset,
        curve_table,
        walk,
        curve,
        position: progress.position,
    }
    .framed(charset, right, buffer);
}
