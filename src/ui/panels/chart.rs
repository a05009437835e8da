//! The estimate and its band against the share of the run.

use ratatui::layout::Rect;

use super::phrases;
use crate::{
    method::Estimate,
    notation::grouped,
    run::Sample,
    ui::{
        draw::{Canvas, Plot, Role, dim, split},
        state::LiveRun,
    },
};

/// The band enters the frame at this share of what has been counted, so that it is seen to narrow.
const BAND_ENTERS_AT: f64 = 0.1;

pub(in crate::ui) fn titles() -> Vec<String> {
    let band = split("band");
    vec![
        format!("heuristic estimate of h and its {band}"),
        format!("estimate of h and {band}"),
        "estimate of h".into(),
    ]
}

/// The first of 1, 2, 5, 10, … (times any power of ten) that is at least `x`.
fn round_up(x: f64) -> f64 {
    let power = 10f64.powf(x.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|digit| digit * power)
        .find(|&nice| nice >= x * 0.999_999)
        .unwrap_or(10.0 * power)
}

/// With `digits` significant digits.
fn percentage(share: f64, digits: usize) -> String {
    let percent = 100.0 * share;
    let decimals = (digits as f64 - 1.0 - percent.log10().floor()).max(0.0) as usize;
    if decimals > 5 { format!("{percent:.*e}%", digits - 1) } else { format!("{percent:.decimals$}%") }
}

pub(in crate::ui) fn render(canvas: &mut Canvas, area: Rect, live: &LiveRun) {
    let progress = &live.progress;
    let Some(now) = progress.estimate() else {
        let reason = if progress.end == 0 {
            phrases::not_covered()
        } else {
            dim("The chart begins with the first j-invariant.")
        };
        return canvas.put_lines(area, &canvas.wrap(&reason, area.width.into()));
    };
    let latest = Sample { position: progress.position, found: progress.total.supersingular() };
    let estimate_at = |sample: &Sample| {
        Some((
            sample.position as f64 / progress.end as f64,
            Estimate::new(live.p, sample.position, sample.found)?,
        ))
    };
    let curve: Vec<(f64, Estimate)> =
        progress.history.iter().chain([&latest]).filter_map(estimate_at).collect();

    // A run of few discriminants is shown whole from the start; a long one, in growing stages.
    let shown_share = if progress.end < 1000 { 1.0 } else { round_up(progress.share()).min(1.0) };
    let entry = curve
        .iter()
        .find(|(share, _)| *share >= BAND_ENTERS_AT * progress.share())
        .map_or(now, |&(_, estimate)| estimate);
    let reach = (entry.margin / entry.h * now.h).min(now.h).max(1.0);
    let unit = 10f64.powf(reach.log10().floor());
    // Round labels move less often than the estimate does; the last one is h itself.
    let grain = if live.result().is_some() { 1.0 } else { (unit / 10.0).max(1.0) };
    let centre = (now.h / grain).round() * grain;
    let reach = ((reach / unit).round() * unit).min(centre);

    let absolute = [centre + reach, centre, centre - reach].map(|value| grouped(value as u64));
    // The reach is round in units of h, not as a share of it, so one digit would misstate the scale.
    let relative = percentage(reach / centre, 2);
    let centre_name = if live.result().is_some() { "h" } else { "now" };
    let labels = if 3 * canvas.widest(&absolute) <= area.width.into() {
        absolute
    } else {
        [format!("+{relative}"), centre_name.into(), format!("−{relative}")]
    };
    let margin = canvas.widest(&labels) as u16 + 1;
    let inside = Rect {
        x: area.x + margin,
        width: area.width.saturating_sub(margin),
        height: area.height.saturating_sub(1),
        ..area
    };
    let last_row = usize::from(inside.height).saturating_sub(1);
    let middle_row = usize::from(inside.height) / 2;
    for row in 0..usize::from(inside.height) {
        let label = [0, middle_row, last_row]
            .iter()
            .position(|&at| at == row)
            .map(|index| format!("{}┤", labels[index]));
        canvas.put(area, row, &dim(canvas.pad_left(label.as_deref().unwrap_or("│"), margin.into())));
    }
    let right = percentage(shown_share, 1);
    let axis = [format!("{right} of the run"), right];
    canvas.put_at(area, inside.height.into(), usize::from(margin) - 1, &dim("0"));
    canvas.put_right(
        area,
        inside.height.into(),
        &dim(canvas.first_fit(&axis, usize::from(inside.width).saturating_sub(1)).unwrap_or_default()),
    );

    let mut plot = Plot::new(inside);
    let dots = plot.resolution();
    (0..dots).step_by(4).for_each(|x| plot.dot((x as f64 / dots as f64, 0.5), Role::Dim, '-'));
    for (side, role, ascii) in [(1.0, Role::Split, '.'), (-1.0, Role::Split, '.'), (0.0, Role::Strong, '*')] {
        let place = |&(share, estimate): &(f64, Estimate)| {
            (share / shown_share, 0.5 - (estimate.h + side * estimate.margin - centre) / (2.0 * reach))
        };
        // One point for each column of dots; more would only thicken the line.
        let mut places: Vec<(f64, f64)> = curve.iter().rev().map(place).collect();
        places.dedup_by_key(|place| (place.0 * dots as f64) as usize);
        places.iter().for_each(|&place| plot.dot(place, role, ascii));
        places.windows(2).for_each(|pair| plot.line(pair[0], pair[1], role, ascii));
    }
    plot.draw(canvas);
}
