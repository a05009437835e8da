//! How far the run is, how fast it goes and how long it needs.

use crate::{
    notation::{clock, grouped},
    ui::{
        draw::{Canvas, dim, pair, split, strong},
        state::LiveRun,
    },
};

/// "412 M D/s".
pub(super) fn rate(per_second: f64) -> String {
    let (scale, prefix) = [(1e9, "G "), (1e6, "M "), (1e3, "k ")]
        .into_iter()
        .find(|&(scale, _)| per_second >= scale)
        .unwrap_or((1.0, ""));
    let value = per_second / scale;
    let decimals = usize::from(value < 10.0 && (value - value.round()).abs() >= 0.05);
    format!("{value:.decimals$} {prefix}D/s")
}

/// Rounded down, so that 100.0% means finished.
pub(in crate::ui) fn percentage(live: &LiveRun) -> String {
    format!("{:.1}%", (1000.0 * live.progress.share()).floor() / 10.0)
}

/// A bar of `width` columns with its percentage, and a mark where the pairing zone begins.
pub(in crate::ui) fn bar(live: &LiveRun, width: usize) -> String {
    let (share, length) = (live.progress.share(), width.saturating_sub(7));
    let filled = (share * length as f64) as usize;
    let zone_share = live.bounds.before_zone as f64 / live.progress.end.max(1) as f64;
    let mark = ((zone_share * length as f64) as usize).min(length.saturating_sub(1));
    let part = |from: usize, to: usize| {
        let (cells, done) = (to.saturating_sub(from), filled.clamp(from, to.max(from)) - from);
        split("█".repeat(done)) + &dim("░".repeat(cells - done))
    };
    let percentage = format!("{:>6}", percentage(live));
    format!("{}{}{} {}", part(0, mark), strong(pair("┊")), part(mark + 1, length), strong(percentage))
}

/// "|D| = 52 of 56".
pub(in crate::ui) fn position(live: &LiveRun) -> String {
    match live.progress.position {
        _ if live.progress.end == 0 => "no discriminants".into(),
        0 => format!("|D| up to {}", grouped(live.progress.end)),
        position => format!("|D| = {} of {}", strong(grouped(position)), grouped(live.progress.end)),
    }
}

pub(in crate::ui) fn lines(canvas: &Canvas, live: &LiveRun, width: usize) -> Vec<String> {
    let progress = &live.progress;
    let remaining =
        progress.remaining.map_or("–".into(), |time| clock(time + std::time::Duration::from_millis(500)));
    let times = format!("  {} {}  {} {remaining:4}", dim("elapsed"), clock(progress.elapsed), dim("ETA"));
    let place = position(live)
        + &progress.rate.map(|per_second| format!("   {}", rate(per_second))).unwrap_or_default();
    let with_legend = |legend: &str| {
        let legend = format!("{} {}", strong(pair("┊")), dim(legend));
        canvas.pad_right(&(place.clone() + "  "), width.saturating_sub(canvas.width(&legend))) + &legend
    };
    let mut lines = vec![bar(live, width.saturating_sub(canvas.width(&times))) + &times];
    lines.extend(
        canvas.fit(&[with_legend("pairing zone begins"), with_legend("pairing zone"), place.clone()], width),
    );
    lines
}
