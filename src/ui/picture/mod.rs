//! The picture as a view of its own, with what the selected point stands for.

mod domain;
mod labelled_strip;
mod point;
mod strip;

use self::{
    domain::LabelledDomain, labelled_strip::LabelledStrip, point::PointCard, strip::RunPicture,
};
use super::{
    live_run::LiveRun,
    widgets::{
        Gauge,
        page::{Page, play_or_pause},
        prelude::*,
    },
};

pub(super) fn render(page: &Page, live: &LiveRun, area: Rect, buffer: &mut Buffer) {
    let charset = page.charset;
    let progress = &live.run.progress;
    let curve_table = live.on_demand.curve_table();
    let play = play_or_pause(progress);
    let hints = [
        ("↑↓", "select"),
        play,
        ("←→", "step"),
        ("r", "replay"),
        ("p", "next pairing"),
        ("+−", "speed"),
    ];
    let body = page.render(progress.p, None, &hints, area, buffer);
    let rest = Gauge::of(charset, progress).render_above(body, buffer);

    let picture = RunPicture {
        progress,
        sample: live.picture(),
        selected: live.point(),
    };
    let card = |with_legend| PointCard {
        charset,
        p: progress.p,
        point: picture.selected,
        curve_table,
        with_legend,
    };
    let titles = |texts: [&'static str; 2]| texts.map(Line::from).to_vec();
    let [left, right] = horizontal![*=1, ==(rest.width * 2 / 5).min(48)].areas(rest);
    if LabelledDomain::suits(picture, left.inner(ratatui::layout::Margin::new(2, 1))) {
        let inside = Border::Box.draw(
            charset,
            titles([
                "the fundamental domain: each root as a point τ, with its j",
                "each root as a point τ, with its j",
            ]),
            Vec::new(),
            left,
            buffer,
        );
        LabelledDomain {
            charset,
            picture,
            curve_table,
        }
        .render(inside, buffer);
        card(true).framed(charset, right, buffer);
    } else {
        let rows = if picture.selected.is_none() {
            0
        } else if area.width >= 120 {
            6
        } else {
            8
        };
        let [top, bottom] = vertical![*=1, ==rows].areas(rest);
        let inside = Border::Box.draw(
            charset,
            titles([
                "each root of H_D is a point τ, and they fill the domain evenly",
                "each root is a point τ",
            ]),
            Vec::new(),
            top,
            buffer,
        );
        LabelledStrip { charset, picture }.render(inside, buffer);
        if picture.selected.is_some() {
            card(false).framed(charset, bottom, buffer);
        }
    }
}
