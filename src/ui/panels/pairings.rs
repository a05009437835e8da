//! The pairings found, newest first.

use ratatui::layout::Rect;

use super::phrases::{self, counted};
use crate::{
    method::Pairing,
    notation::{clock, grouped},
    ui::{
        draw::{Canvas, dim, pair, selected},
        state::LiveRun,
    },
};

pub(in crate::ui) fn titles(live: &LiveRun) -> Vec<String> {
    let (t, listed) = (live.progress.total.t(), live.recent.pairings.len() as u64);
    let total = pair(counted(t, "pairing"));
    let identity = dim("D₁·D₂ − x² = 4p");
    if listed == t || live.is_moving() {
        return vec![format!("{total}: {identity}"), total];
    }
    let part = match live.selected_index() {
        Some(index) => format!("{} of latest {listed}", index + 1),
        None => format!("latest {listed} only"),
    };
    vec![format!("{total}: {identity}; {part}"), format!("{total}; {part}"), format!("pairings: {part}")]
}

/// The width from which the list is a table, with one line for each pairing.
pub(in crate::ui) fn table_width(live: &LiveRun) -> usize {
    3 * (grouped(live.progress.end).len() + 2)
}

pub(in crate::ui) fn render(canvas: &mut Canvas, area: Rect, live: &LiveRun) {
    let (width, height) = (usize::from(area.width), usize::from(area.height));
    let column = grouped(live.progress.end).len() + 1;
    let is_table = table_width(live) <= width;
    let column = if is_table { (column + 1).max(4).min((width - 3) / 3) } else { column };
    let row = |cells: [String; 3]| cells.map(|cell| canvas.pad_left(&cell, column)).join(" ");
    let entry = |pairing: &Pairing| {
        let [d1, d2, x] = [phrases::d(pairing.d1), phrases::d(pairing.d2), grouped(pairing.x)];
        let is_selected = live.selected == Some(*pairing);
        let dim = |name: &str| if is_selected { name.to_owned() } else { dim(name) };
        let named = || {
            canvas.flow(
                &[format!("{} {d1}", dim("D₁")), format!("{} {d2}", dim("D₂")), format!("{} {x}", dim(" x"))],
                width.saturating_sub(1),
                1,
            )
        };
        let lines = if is_table { vec![row([d1.clone(), d2.clone(), x.clone()])] } else { named() };
        let mark = |line: String| {
            if is_selected { pair(selected(format!("▶{line}"))) } else { format!(" {line}") }
        };
        lines.into_iter().map(mark).collect::<Vec<_>>()
    };

    let ahead = live.selected.filter(|_| live.selected_index().is_none());
    let Some(first) = ahead.as_ref().or(live.recent.pairings.last()) else {
        let reasons = why_empty(live).into_iter().map(|reason| canvas.wrap(&dim(reason), width));
        let lines = reasons.into_iter().find(|lines| lines.len() <= height).unwrap_or_default();
        return canvas.put_lines(area, &lines);
    };
    let mut lines = if is_table && height > 1 {
        vec![dim(format!(" {}", row(["D₁", "D₂", "x"].map(String::from))))]
    } else {
        Vec::new()
    };
    if let Some(pairing) = &ahead {
        lines.extend(entry(pairing));
        lines.push(dim(" selected; 2 goes to D₂"));
    }
    let visible = (height.saturating_sub(lines.len()) / entry(first).len()).max(1);
    let skipped = live.selected_index().map_or(0, |index| index.saturating_sub(visible / 2));
    let skipped = skipped.min(live.recent.pairings.len().saturating_sub(visible));
    lines.extend(live.recent.pairings.iter().rev().skip(skipped).take(visible).flat_map(entry));
    lines.truncate(height);
    canvas.put_lines(area, &lines);
}

/// Longest first.
fn why_empty(live: &LiveRun) -> Vec<String> {
    let progress = &live.progress;
    if progress.end == 0 {
        vec![phrases::not_covered()]
    } else if progress.position == progress.end {
        vec!["There are none for this p.".into()]
    } else if progress.position > live.bounds.before_zone {
        vec!["None yet, though |D| is past 2√p.".into()]
    } else {
        let wait = progress.until_zone.map(|time| format!(", in\u{a0}{}", clock(time))).unwrap_or_default();
        let place = grouped(live.bounds.before_zone);
        vec![
            format!("They begin once |D|\u{a0}>\u{a0}2√p (┊), that is past {place}{wait}."),
            format!("They begin at ┊{wait}."),
        ]
    }
}
