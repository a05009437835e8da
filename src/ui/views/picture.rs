//! The picture as a view of its own.

use ratatui::layout::Rect;

use crate::ui::{
    draw::{Canvas, cut_top},
    panels::{header, hints, progress, strip},
    state::{App, LiveRun},
};

pub(super) fn render(canvas: &mut Canvas, area: Rect, app: &App, live: &LiveRun) {
    let (top, rest) = cut_top(area, 3);
    let inside = header::render(canvas, top, app, live);
    canvas.put(inside, 0, &progress::bar(live, inside.width.into()));
    let titles = [
        "each root of H_D is a point τ; one inside the unit circle is a pairing".into(),
        "each root is a point τ".into(),
    ];
    let inside = canvas.panel(rest, &titles);
    strip::render(canvas, inside, live);
    let play = ("space", if live.is_moving() { "pause" } else { "play" });
    hints::render(
        canvas,
        area,
        app,
        &[("v", "back"), play, ("←/→", "step"), ("r", "replay"), ("p", "pairing"), ("+/−", "speed")],
    );
}
