//! How far a count is: a bar with a mark where the pairing zone begins, and a status beside it.

use std::time::Duration;

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    macros::{horizontal, line},
    style::Stylize,
    text::Line,
    widgets::{LineGauge, Widget},
};

use crate::{
    method::Bounds,
    notation::{clock, rounded, ungrouped},
    phrases::{percentage, time_taken},
    run::{Pace, Progress, State},
    ui::look::{FAINT, LINE, PAIR, Prose, SPLIT, fit},
};

/// From this width on, the status also has the position and the elapsed time.
const WIDE: u16 = 115;
const STATUS_WIDTH: u16 = 25;

pub(in crate::ui) struct Gauge {
    pub share: f64,
    /// Where the pairing zone begins, as a share of the bar.
    pub zone: Option<f64>,
    /// Wordings, longest first.
    pub status: Vec<Line<'static>>,
}

/// "412 M D/s" and "ETA 0:14", as far as they are known.
pub(in crate::ui) fn rate_and_eta(per_second: Option<f64>, remaining: Option<Duration>) -> [String; 2] {
    let rate = |rate: f64| {
        if rate < 9.95 { format!("{rate:.1}").replace(".0", "") } else { rounded(rate.round() as u64) }
    };
    let eta = remaining.map_or("–".into(), |time| clock(time + Duration::from_millis(500)));
    [per_second.map_or(String::new(), |value| format!("{} D/s  ", rate(value))), format!("ETA {eta}")]
}

impl Gauge {
    pub fn of(progress: &Progress) -> Self {
        let [rate, eta] = rate_and_eta(progress.rate, progress.remaining);
        let end = ungrouped(progress.end);
        let place = format!("|D| = {:>1$} of {end}", ungrouped(progress.position), end.len());
        let states = match (progress.state, progress.pace) {
            // A machine too slow for the pace runs at full speed, and must not promise an end that it cannot reach.
            (State::Running, Pace::Lasting(time))
                if progress.remaining.is_none_or(|left| left <= time.mul_f64(1.2)) =>
            {
                vec![line![format!("paced to {:.0} s", time.as_secs_f64().ceil()).fg(PAIR), "  ", eta]]
            }
            (State::Running, _) => vec![line![rate, eta]],
            (State::Seeking(_), _) => vec![line!["jumping; Esc cancels".fg(PAIR)]],
            (State::Paused, _) => vec![line!["paused".bold()]],
            (State::Finished, pace) => {
                let paced =
                    if pace == Pace::Full || progress.elapsed.as_secs() == 0 { "" } else { ", paced" };
                vec![
                    line!["finished".bold(), format!(" in {}{paced}", time_taken(progress.elapsed))],
                    line!["finished".bold()],
                ]
            }
        };
        let details = match progress.state {
            State::Finished => vec![format!("  {place}")],
            _ => vec![format!("  elapsed {}  {place}", clock(progress.elapsed)), format!("  {place}")],
        };
        let detailed = details.into_iter().map(|detail| {
            // The details keep their place while the rate and the time change.
            let gap = " ".repeat(usize::from(STATUS_WIDTH).saturating_sub(states[0].width() + 1));
            states[0].clone() + (gap + &detail).fg(FAINT)
        });
        Self {
            share: progress.share(),
            zone: (progress.end > 0).then(|| Bounds::of(progress.p).before_zone as f64 / progress.end as f64),
            status: detailed.chain(states.clone()).collect(),
        }
    }
}

impl Widget for Gauge {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let room = if area.width >= WIDE { (area.width * 2 / 5).max(58) } else { STATUS_WIDTH };
        let [bar, share, _, status] = horizontal![*=1, ==7, ==2, ==room].areas(area);
        LineGauge::default()
            .ratio(self.share.clamp(0.0, 1.0))
            .label("")
            .filled_symbol("━")
            .filled_style(SPLIT)
            .unfilled_symbol("─")
            .unfilled_style(LINE)
            .render(bar, buffer);
        if let Some(zone) = self.zone.filter(|_| bar.width > 2) {
            let x = bar.x + 1 + ((zone * f64::from(bar.width - 1)) as u16).min(bar.width - 2);
            "┊".fg(PAIR).bold().render(Rect { x, width: 1, ..bar }, buffer);
        }
        line![percentage(self.share).bold()].right_aligned().render(share, buffer);
        Prose::line(fit::best(status.width, self.status)).render(status, buffer);
    }
}
