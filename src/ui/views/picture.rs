//! The picture as a view of its own.

use ratatui::layout::Rect;

use crate::ui::{
    draw::{Canvas, cut_top},
    panels::{header, hints, progress, strip},
    state::{App, Session},
};

pub(super) fn render(canvas: &mut Canvas, area: Rect, app: &App, session: &Session) {
    let (top, rest) = cut_top(area, 3);
    let inside = header::render(canvas, top, app, session);
    canvas.put(inside, 0, &progress::bar(session, inside.width.into()));
    let titles = [
        "each root of H_D is a point τ; one inside the unit circle is a pairing".into(),
        "each root is a point τ".into(),
    ];
    let inside = canvas.panel(rest, &titles);
    strip::render(canvas, inside, session);
    let play = ("space", if session.is_moving() { "pause" } else { "play" });
    hints::render(
        canvas,
        area,
        app,
        &[("v", "back"), play, ("←/→", "step"), ("r", "replay"), ("p", "pairing"), ("+/−", "speed")],
    );
}
