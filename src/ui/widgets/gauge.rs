//! The progress bar, with a mark where the pairing zone begins and a status beside it.

use std::time::Duration;

use jiff::{ZonedDateTime, tz::TimeZone};
use ratatui::{macros::line, widgets::LineGauge};

use super::prelude::*;
use crate::{
    arith::Prime,
    figure::phrases::{
        fine_percentage, is_long_run, time_left, time_of_end, time_taken, zone_mark,
    },
    method::Bounds,
    notation::{clock_time, rounded},
    run::{Pace, Progress, State},
};

const STATUS_WIDTH: u16 = 26;
/// The status of a long run is wider, to hold the time of its end, on a screen that is at least
/// `USUAL` wide.
const LONG_STATUS_WIDTH: u16 = 39;
const USUAL: u16 = 75;
/// From this width on, there is also room for the position and the elapsed time.
const WIDE: u16 = 115;

pub(in crate::ui) struct Gauge {
    pub charset: Charset,
    pub p: Prime,
    pub share: f64,
    /// Where the pairing zone begins, as a share of the bar.
    pub zone: Option<f64>,
    /// The status beside the bar, in wordings from long to short.
    pub status: Vec<Line<'static>>,
    /// What a wide screen adds to the status, in wordings from long to short.
    pub details: Vec<String>,
}

/// "412 M D/s  ETA 1h 32m, ends 14:05", as far as that is known, in wordings from long to short.
pub(in crate::ui) fn rate_and_eta(
    per_second: Option<f64>,
    remaining: Option<Duration>,
) -> Vec<Line<'static>> {
    let rate = |rate: f64| {
        if rate < 9.95 {
            format!("{rate:.1}").replace(".0", "")
        } else {
            rounded(rate.round() as u64)
        }
    };
    let speed = per_second
        .map(|value| format!("{} D/s  ", rate(value)))
        .unwrap_or_default();
    with_eta(speed.into(), remaining)
}

fn with_eta(speed: Span<'static>, remaining: Option<Duration>) -> Vec<Line<'static>> {
    let eta = format!("ETA {}", remaining.map_or("–".into(), time_left));
    let mut wordings = Vec::new();
    if let Some(end) = remaining.and_then(|time| time_of_end(&ZonedDateTime::now(), time)) {
        wordings.push(line![speed.clone(), format!("{eta}, ends {end}")]);
        wordings.push(line![speed.clone(), format!("ends {end}")]);
    }
    wordings.extend([line![speed, eta.clone()], line![eta]]);
    wordings
}

/// What the run is doing, in wordings from long to short.
pub(in crate::ui) fn status(progress: &Progress) -> Vec<Line<'static>> {
    match (progress.state, progress.pace) {
        // A machine too slow for the pace runs at full speed, and must not promise an end that it
        // cannot reach.
        (State::Running, Pace::Lasting(time))
            if progress
                .remaining
                .is_none_or(|left| left.as_secs_f64() <= 1.2 * time.as_secs_f64()) =>
        {
            let length = if time.as_secs() < 120 {
                format!("{} s", time.as_secs_f64().ceil())
            } else {
                time_left(time)
            };
            with_eta(format!("paced to {length}  ").bold(), progress.remaining)
        }
        (State::Running, _) => rate_and_eta(progress.rate, progress.remaining),
        (State::Seeking(_), _) => vec![line!["jumping; Esc cancels".bold()]],
        (State::Paused, _) => vec![line!["paused".bold()]],
        (State::Finished, pace) => {
            let paced = if pace == Pace::Full || progress.elapsed.as_secs() == 0 {
                ""
            } else {
                ", paced"
            };
            vec![
                line![
                    "finished".bold(),
                    format!(" in {}{paced}", time_taken(progress.elapsed))
                ],
                line!["finished".bold()],
            ]
        }
    }
}

/// The elapsed time and the position. The numbers are padded, so that nothing moves while they
/// grow.
fn details(progress: &Progress) -> Vec<String> {
    let end = progress.end.to_string();
    let place = format!("|D| = {:>1$}", progress.position, end.len());
    let mut wordings = Vec::new();
    if progress.state != State::Finished {
        let width = if is_long_run(progress.p) {
            "1:00:00".len()
        } else {
            "0:00".len()
        };
        let elapsed = format!("elapsed {:width$}", clock_time(progress.elapsed));
        wordings.extend([
            format!("{elapsed}  {place} of {end}"),
            format!("{elapsed}  {place}"),
        ]);
    }
    wordings.extend([format!("{place} of {end}"), place]);
    wordings
}

impl Gauge {
    pub fn of(charset: Charset, progress: &Progress) -> Self {
        Self {
            charset,
            p: progress.p,
            share: progress.share(),
            zone: Bounds::of(progress.p).share_before_zone(),
            status: status(progress),
            details: details(progress),
        }
    }

    /// Draws it in the first row of `area`, and returns the others.
    pub fn render_above(&self, area: Rect, buffer: &mut Buffer) -> Rect {
        let [bar, rest] = vertical![==1, *=1].areas(area);
        self.render(bar, buffer);
        rest
    }
}

impl Widget for &Gauge {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let mut status_width = if is_long_run(self.p) && area.width >= USUAL {
            LONG_STATUS_WIDTH
        } else {
            STATUS_WIDTH
        };
        if is_long_run(self.p) {
            status_width += zone_mark(&TimeZone::system()).len() as u16;
        }
        let details_width = if area.width >= WIDE && !self.details.is_empty() {
            area.width / 4 + 2
        } else {
            0
        };
        let [bar, share, _, status, details] =
            horizontal![*=1, ==8, ==2, ==status_width, ==details_width].areas(area);
        LineGauge::default()
            .ratio(self.share.clamp(0.0, 1.0))
            .label("")
            .filled_symbol("━")
            .filled_style(SPLIT)
            .unfilled_symbol("─")
            .unfilled_style(LINE)
            .render(bar, buffer);
        if let Some(zone) = self.zone
            && bar.width > 2
        {
            let x = bar.x + 1 + ((zone * f64::from(bar.width - 1)) as u16).min(bar.width - 2);
            "┊"
                .fg(PAIR)
                .bold()
                .render(Rect { x, width: 1, ..bar }, buffer);
        }
        line![fine_percentage(self.p, self.share).bold()]
            .right_aligned()
            .render(share, buffer);
        Prose::best(self.charset, status, self.status.clone()).render(status, buffer);
        let wording = fit::first(
            self.charset,
            details.width.saturating_sub(1),
            self.details.clone(),
        );
        wording
            .map(|line| line.fg(FAINT).right_aligned())
            .render(details, buffer);
    }
}
