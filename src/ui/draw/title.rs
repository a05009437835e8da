//! What the title of the terminal's window or tab says. The progress comes first, as tabs are
//! narrow.

use std::time::Duration;

use crate::{
    arith::Prime,
    cluster::watch::Activity,
    figure::{
        formula::to_ascii,
        phrases::{fine_percentage, time_left},
    },
    method::ClassNumber,
    notation::{compact, grouped},
    ui::app::App,
};

/// The window's title. It is in ASCII, as a title may have another font and character set than the
/// window's text.
pub(in crate::ui) fn title(app: &App) -> String {
    let (p, status) = if app.talk().is_some() {
        // The audience is not to read h before it is counted.
        return "classwatch talk".into();
    } else if app.has_clicker() {
        return "classwatch notes".into();
    } else if let Some(live) = app.live() {
        let progress = &live.run.progress;
        let motion = if progress.is_moving() {
            eta(progress.remaining)
        } else {
            Some("paused".into())
        };
        (
            progress.p,
            status(progress.p, live.result(), progress.share(), motion),
        )
    } else if let Some(count) = app.snapshot().and_then(|snapshot| snapshot.count.as_ref()) {
        let motion = if count.has(Activity::Stalled) {
            Some("stalled".into())
        } else {
            eta(count.remaining)
        };
        (
            count.p,
            status(count.p, count.result(), count.share, motion),
        )
    } else {
        return "classwatch".into();
    };
    to_ascii(&format!("{status} | p = {} | classwatch", compact(p)))
}

fn eta(remaining: Option<Duration>) -> Option<String> {
    Some(format!("ETA {}", time_left(remaining?)))
}

fn status(p: Prime, answer: Option<ClassNumber>, share: f64, motion: Option<String>) -> String {
    match (answer, motion) {
        (Some(answer), _) => format!("h = {}", grouped(answer.h())),
        (None, Some(motion)) => format!("{} | {motion}", fine_percentage(p, share)),
        (None, None) => fine_percentage(p, share),
    }
}
