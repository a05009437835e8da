//! The split discriminants by μ.

use ratatui::layout::Rect;

use super::phrases::not_covered;
use crate::{
    method::MAX_MU,
    notation::grouped,
    ui::{
        draw::{Canvas, dim, split},
        state::LiveRun,
    },
};

pub(in crate::ui) fn titles() -> Vec<String> {
    vec![format!("split in E, by μ{}", dim(": each adds 2^(μ−1) to s")), "split in E, by μ".into()]
}

/// The counts from μ = 1 to the largest that has occurred.
fn counts(live: &LiveRun) -> Vec<u64> {
    let mut counts: Vec<u64> = (1..=MAX_MU as u32).map(|mu| live.progress.total.split_with_mu(mu)).collect();
    while counts.pop_if(|count| *count == 0).is_some() {}
    counts
}

/// The counts side by side, in as few lines as they fit.
pub(in crate::ui) fn lines(canvas: &Canvas, live: &LiveRun, width: usize) -> Vec<String> {
    let label = |mu: u32| dim(if mu == 1 { "μ = 1:".into() } else { format!("{mu}:") });
    let items: Vec<String> = (1..)
        .zip(counts(live))
        .map(|(mu, count)| format!("{} {}", label(mu), split(grouped(count))))
        .collect();
    if items.is_empty() {
        let reason =
            if live.progress.end == 0 { not_covered() } else { dim("No discriminant has split in E yet.") };
        canvas.wrap(&reason, width)
    } else {
        canvas.flow(&items, width, 3)
    }
}

/// A bar for each μ where there is room for that, and else `lines`.
pub(in crate::ui) fn render(canvas: &mut Canvas, area: Rect, live: &LiveRun) {
    let (counts, width, height) = (counts(live), usize::from(area.width), usize::from(area.height));
    let Some(&most) = counts.iter().max().filter(|_| counts.len() <= height && height > 3) else {
        return canvas.put_lines(area, &lines(canvas, live, width));
    };
    let thickness = (height / counts.len().max(6)).max(1);
    for (index, &count) in counts.iter().enumerate() {
        let label = format!(
            "{} {} ",
            dim(format!("μ = {:<2}", index + 1)),
            canvas.pad_left(&grouped(count), grouped(most).len())
        );
        let indent = canvas.width(&label);
        let length = (count * width.saturating_sub(indent) as u64).div_ceil(most) as usize;
        canvas.put(area, index * thickness, &label);
        let block = if thickness == 1 { "■" } else { "█" };
        (0..(thickness - 1).max(1)).for_each(|row| {
            canvas.put_at(area, index * thickness + row, indent, &split(block.repeat(length)))
        });
    }
}
