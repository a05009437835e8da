//! The top frame of a run's views: the prime on the left, what the run is doing on the right.

use ratatui::layout::{Margin, Rect};

use super::{phrases, progress::rate};
use crate::{
    method::Formula,
    notation::{compact, grouped},
    run::{Pace, State},
    ui::{
        draw::{Canvas, pair, strong},
        state::{App, LiveRun},
    },
};

/// Returns the room inside the frame.
pub(in crate::ui) fn render(canvas: &mut Canvas, area: Rect, app: &App, live: &LiveRun) -> Rect {
    let room = usize::from(area.width).saturating_sub(8);
    let (prime, statuses) = (strong(format!("p = {}", compact(live.p))), statuses(app, live));
    let congruence = if live.p.get() > 3 { &phrases::formula(Formula::of(live.p)).1[1..] } else { "" };
    let titles = [format!("Q(√−p)  {prime}{congruence}"), format!("{prime}{congruence}"), prime];
    let shortest_status = statuses.last().map_or(0, |status| canvas.width(status));
    let title = canvas.first_fit(&titles, room.saturating_sub(shortest_status)).unwrap_or_default();
    let status = canvas.first_fit(&statuses, room.saturating_sub(canvas.width(&title)));
    let inside = canvas.panel(area, &[title]);
    status.inspect(|status| canvas.put_right(area.inner(Margin::new(1, 0)), 0, &format!(" {status} ")));
    inside
}

/// Longest first.
fn statuses(app: &App, live: &LiveRun) -> Vec<String> {
    let threads = phrases::counted(app.settings.threads.get() as u64, "thread");
    let pace = match live.progress.pace {
        Pace::Full => "full speed".to_owned(),
        Pace::PerSecond(per_second) => rate(per_second.get() as f64),
        Pace::Lasting(duration) => format!("paced to {:.0} s", duration.as_secs_f64().ceil()),
    };
    let paused = strong("paused");
    match live.progress.state {
        State::Running if live.progress.pace == Pace::Full => vec![format!("{pace} · {threads}"), pace],
        State::Running => vec![pace],
        State::Seeking(goal) => [
            format!("jumping to |D| = {} · Esc cancels", grouped(goal)),
            "jumping · Esc cancels".into(),
            "jumping".into(),
        ]
        .map(pair)
        .into(),
        State::Paused => vec![format!("{paused} · {pace}"), paused],
        State::Finished => vec![strong("finished")],
    }
}
