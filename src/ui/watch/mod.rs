//! The screens of `watch`: the usual dashboard for a whole run, and a bar for each shard.

mod shards;
mod state;

pub(super) use self::state::Watching;

use ratatui::macros::line;

use self::shards::Shards;
use super::{
    dashboard::{
        Dashboard, Zoom, answer::Answer, chart::EstimateChart, genus::Genus, headline::Headline,
        headline_and_gauge,
    },
    widgets::{
        Gauge,
        page::{Page, Totals},
        prelude::*,
        rate_and_eta,
    },
};
use crate::{
    cluster::watch::{Activity, Snapshot, WatchedCount},
    figure::phrases::percentage,
    method::Bounds,
};

pub(super) fn render(
    page: &Page,
    snapshot: Option<&Snapshot>,
    zoom: Option<Zoom>,
    area: Rect,
    buffer: &mut Buffer,
) {
    let charset = page.charset;
    match snapshot.and_then(|snapshot| snapshot.count.as_ref()) {
        Some(
            count @ WatchedCount {
                whole: Some(whole), ..
            },
        ) => {
            let usual = Gauge::of(charset, &whole.progress);
            let gauge = if count.has(Activity::Stalled) {
                Gauge {
                    charset,
                    status: gauge(charset, count).status,
                    ..usual
                }
            } else {
                usual
            };
            let progress = &whole.progress;
            let lists = &whole.recent;
            let picture = Some(&*whole.picture);
            Dashboard {
                progress,
                lists,
                picture,
                on_demand: None,
                selected: None,
                gauge,
            }
            .render(page, zoom, &[("z", "zoom")], area, buffer);
        }
        Some(count) => shards(page, count, zoom.is_some(), area, buffer),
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

fn gauge(charset: Charset, count: &WatchedCount) -> Gauge {
    let bounds = Bounds::of(count.p);
    let status = match count.answer {
        Some(_) => vec![line!["finished".bold()]],
        None if count.has(Activity::Running) => rate_and_eta(count.rate, count.remaining),
        None if count.has(Activity::Stalled) => vec![line!["stalled".fg(PAIR).bold()]],
        None => vec![line!["nothing is running".fg(FAINT)]],
    };
    // Shards are counted in no order, so their bar has no place for the zone.
    Gauge {
        charset,
        p: count.p,
        share: count.share,
        zone: count
            .whole
            .is_some()
            .then(|| bounds.before_pairing_zone as f64 / bounds.last() as f64),
        status,
        details: Vec::new(),
    }
}

fn shards(page: &Page, count: &WatchedCount, is_zoomed: bool, area: Rect, buffer: &mut Buffer) {
    let charset = page.charset;
    // The counts change once a second at most, which is slow enough to read them whole.
    let p = count.p;
    let answer = count.result();
    let precision = Precision::Exact;

    let hints = [
        ("z", if is_zoomed { "all panels" } else { "zoom" }),
        ("t", "theme"),
    ];
    let totals = Some(Totals {
        s: count.s,
        t: count.t,
        precision,
    });
    let body = page.render(p, totals, &hints, area, buffer);
    if is_zoomed {
        let rest = gauge(charset, count).render_above(body, buffer);
        return Shards { charset, count }.framed(charset, rest, buffer);
    }
    let headline = Headline {
        charset,
        p,
        estimate: count.estimate,
        answer,
        band_precision: Precision::rounded_if(count.has(Activity::Running)),
        precision,
    };
    let rest = headline_and_gauge(headline, &gauge(charset, count), body, buffer);

    let has_room = rest.height >= Genus::HEIGHT + 7;
    let shard_rows = if has_room {
        (rest.height - Genus::HEIGHT - 2).min((rest.height / 3).clamp(7, 10))
    } else {
        5
    };
    let [top, bottom] = vertical![*=1, ==shard_rows].areas(rest);
    let [left, right] =
        horizontal![*=1, ==if has_room || answer.is_some() { 36.max(area.width / 3) } else { 0 }]
            .areas(top);
    let share_with_genus =
        count.by_genus.discriminants() as f64 / (count.share * Bounds::of(p).all().len() as f64);
    EstimateChart {
        charset,
        p,
        trend: &count.trend,
    }
    .framed(charset, left, buffer);
    match answer {
        Some(answer) if right.height >= Answer::HEIGHT + 2 => {
            Answer { charset, answer }.framed(charset, right, buffer)
        }
        _ if !has_room => {}
        _ if count.by_genus.discriminants() == 0 => {
            let inside = Border::Box.draw(
                charset,
                vec!["by genus type".into()],
                Vec::new(),
                right,
                buffer,
            );
            Prose::notice(
                charset,
                inside,
                ["Only checkpoints have these counts; a result holds just s and t."],
            )
            .render(inside, buffer);
        }
        _ => {
            let genus = Genus {
                charset,
                p,
                total: &count.by_genus,
                precision,
            };
            let part = (share_with_genus < 0.9999)
                .then(|| format!("by genus type, for {}", percentage(share_with_genus)).into());
            let titles = genus.titles();
            let notes = genus.notes();
            genus.render(
                Border::Box.draw(
                    charset,
                    part.into_iter().chain(titles).collect(),
                    notes,
                    right,
                    buffer,
                ),
                buffer,
            );
        }
    }
    Shards { charset, count }.framed(charset, bottom, buffer);
}
