//! The finale, and a prime from the audience: the estimate closing in on h.

use ratatui::layout::Rect;

use crate::ui::{
    draw::Canvas,
    panels::{chart, poster::Poster, progress, summary},
    state::LiveRun,
};

pub(super) fn render(canvas: &mut Canvas, area: Rect, live: &LiveRun) {
    let width = usize::from(area.width);
    let lines = match live.result() {
        Some(answer) => canvas.fit(&summary::derivation(answer)[1], width),
        None => summary::band(canvas, live, width),
    };
    let (mut headlines, role) = summary::headlines(live);
    // On a small screen the chart has the room while it moves, and h takes it at the end.
    let big_rows = match area.height {
        height if height < 14 && live.result().is_none() => 0,
        0..23 => 4,
        23..35 => 9,
        _ => 14,
    };
    headlines.retain(|_| big_rows > 0);
    let top = Rect { height: (big_rows + lines.len() as u16).min(area.height), ..area };
    Poster { headlines, role, lines }.render(canvas, top);
    let below = Rect { y: top.bottom(), height: (area.height - top.height).saturating_sub(1), ..area };
    chart::render(canvas, below, live);
    canvas.put(area, usize::from(area.height).saturating_sub(1), &progress::bar(live, width));
}
