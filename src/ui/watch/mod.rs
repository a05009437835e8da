//! The screens of `watch`: the usual dashboard for a whole run, and a bar for each shard.

mod shards;
mod state;

pub(super) use self::state::Watching;

use ratatui::macros::line;

use self::shards::Shards;
use super::{
    dashboard::{Count, Dashboard, Findings, Zone, Zoom},
    widgets::{Gauge, page::Page, prelude::*, rate_and_eta},
};
use crate::cluster::watch::{Activity, Snapshot, WatchedCount, WholeRun};

/// If the bars of the shards would have less room than this, they take their neighbour's too.
const SHARDS: Size = Size::new(48, 7);

pub(super) fn render(
    page: &Page,
    snapshot: Option<&Snapshot>,
    zoom: Option<Zoom>,
    area: Rect,
    buffer: &mut Buffer,
) {
    let charset = page.charset;
    match snapshot.and_then(|snapshot| snapshot.count.as_ref()) {
        Some(count) => match &count.whole {
            Some(whole) => whole_run(page, count, whole, zoom, area, buffer),
            None => shards(page, count, zoom, area, buffer),
        },
        None => {
            let [top, bottom] = vertical![*=1, ==1].areas(area);
            let inside = Border::Box.draw(
                charset,
                vec!["classwatch watch".into()],
                Vec::new(),
                top,
                buffer,
            );
            let [middle, warned] = vertical![*=1, ==3].areas(inside);
            let waiting = if snapshot.is_some() {
                "Waiting for a checkpoint or a shard result."
            } else {
                "Reading…"
            };
            Prose::line(charset, waiting)
                .centered()
                .render(middle.centered_vertically(Constraint::Length(1)), buffer);
            page.warning(warned.width).render(warned, buffer);
            page.footer(&[], bottom.inner(Margin::new(1, 0)), buffer);
        }
    }
}

/// What the runs are doing, in wordings from long to short.
fn status(count: &WatchedCount) -> Vec<Line<'static>> {
    match count.answer {
        Some(_) => vec![line!["finished".bold()]],
        None if count.has(Activity::Running) => rate_and_eta(count.rate, count.remaining),
        None if count.has(Activity::Stalled) => vec![line![Span::styled("stalled", ALERT)]],
        None => vec![line!["nothing is running".fg(FAINT)]],
    }
}

fn whole_run(
    page: &Page,
    count: &WatchedCount,
    whole: &WholeRun,
    zoom: Option<Zoom>,
    area: Rect,
    buffer: &mut Buffer,
) {
    let charset = page.charset;
    let progress = &whole.progress;
    let mut gauge = Gauge::of(charset, progress);
    if count.has(Activity::Stalled) {
        gauge.status = status(count);
    }
    let dashboard = Dashboard {
        count: Count::of(progress),
        gauge,
        zoom,
        hints: vec![("z", "zoom")],
    };
    dashboard.render(page, area, buffer, |layout, precision, buffer| {
        let findings = Findings {
            charset,
            progress,
            lists: &whole.recent,
            on_demand: None,
            selected: None,
            precision,
        };
        findings.render(layout, buffer);
    });
}

fn shards(page: &Page, count: &WatchedCount, zoom: Option<Zoom>, area: Rect, buffer: &mut Buffer) {
    let charset = page.charset;
    let has_reached_zone = count.t > 0 || count.answer.is_some();
    let dashboard = Dashboard {
        count: Count {
            p: count.p,
            is_moving: count.has(Activity::Running),
            discriminants: count.discriminants,
            s: count.s,
            t: count.t,
            details: &count.by_genus,
            zone: if has_reached_zone {
                Zone::Reached
            } else {
                Zone::Ahead(None)
            },
            trend: count.trend.clone(),
            estimate: count.estimate,
            answer: count.result(),
        },
        gauge: Gauge {
            charset,
            p: count.p,
            share: count.share,
            // Shards are counted in no order, so their bar has no place for the zone.
            zone: None,
            status: status(count),
            details: Vec::new(),
        },
        zoom,
        hints: vec![("z", "zoom")],
    };
    dashboard.render(page, area, buffer, |layout, _, buffer| {
        let mut list = layout.list;
        if !list.is_empty() && (list.width < SHARDS.width || list.height < SHARDS.height) {
            list = layout
                .take_neighbour()
                .map_or(list, |place| list.union(place));
        }
        // The files do not tell the latest discriminants, so the bars have that place as well.
        for place in [list, layout.latest] {
            Shards { charset, count }.bordered(layout.border, charset, place, buffer);
        }
    });
}
