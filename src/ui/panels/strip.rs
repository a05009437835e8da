//! The picture: each root as a point τ of the strip 0 ≤ Re τ ≤ ½, with 1/Im τ running down.
//!
//! The unit circle is a thin sliver at the bottom, so that part is drawn again beside it, magnified.

use ratatui::layout::Rect;

use super::phrases;
use crate::{
    method::{
        Discriminant,
        picture::{BOTTOM, Picture, Point, TOP_OF_MIRRORS, circle_depth, depth},
    },
    ui::{
        draw::{Canvas, Plot, Role, dim, pair, split, strong},
        state::LiveRun,
    },
};

/// Up to this many points each get a whole cell, and up to `FEW` a label as well.
const SEVERAL: usize = 150;
const FEW: usize = 40;
/// Lines to mirror images are drawn for at most this many pairings, spread over those found.
const JOINED: usize = 6;

pub(in crate::ui) fn render(canvas: &mut Canvas, area: Rect, live: &LiveRun) {
    let width = usize::from(area.width);
    let Some(picture) = live.illustrations.picture.as_ref().filter(|_| live.progress.end > 0) else {
        let reason =
            if live.progress.end == 0 { phrases::not_covered() } else { dim("Placing the points…") };
        return canvas.put_centred(area, usize::from(area.height) / 2, &reason);
    };
    // In a small plot, all the points would be one blot.
    let room = area.area() as usize / if canvas.theme.ascii { 10 } else { 3 };
    let stride = if picture.points.len() <= SEVERAL { 1 } else { picture.points.len().div_ceil(room.max(1)) };
    let legend = canvas.flow(&legend(canvas, picture, stride), width, 2);
    let plots = Rect { height: area.height.saturating_sub(legend.len() as u16), ..area };
    for (row, line) in legend.iter().enumerate() {
        canvas.put_centred(area, usize::from(plots.height) + row, line);
    }
    let left = Rect { width: plots.width * 9 / 20, ..plots };
    let right = Rect { x: left.right() + 1, width: plots.width.saturating_sub(left.width + 1), ..plots };
    let whole = ["↓ 1/Im τ, for τ = (x + 2i√p)/|D|".into(), "↓ 1/Im τ = |D|/2√p".into(), "↓ 1/Im τ".into()];
    let inside = axes(canvas, left, &whole, "0", 0.0);
    Strip { live, picture, top: 0.0, stride }.plot(inside).draw(canvas);
    let inside = axes(
        canvas,
        right,
        &["the bottom quarter, magnified".into(), "the bottom, magnified".into(), "magnified".into()],
        "√3/2",
        TOP_OF_MIRRORS,
    );
    Strip { live, picture, top: TOP_OF_MIRRORS, stride: stride.div_ceil(4) }.plot(inside).draw(canvas);
}

fn legend(canvas: &Canvas, picture: &Picture, stride: usize) -> Vec<String> {
    let by_charset =
        |braille: &'static str, ascii: &'static str| if canvas.theme.ascii { ascii } else { braille };
    let point = if picture.points.len() <= SEVERAL { "●" } else { by_charset("⠪", "*") };
    let mut legend = vec![
        format!("{} new j", split(point)),
        format!("{} pairing", pair("◆")),
        format!("{} its mirror", pair("○")),
        format!("{} |τ| = 1", by_charset("⠒⠤", "==")),
        format!("{} sweep", dim(by_charset("⠒⠒", "--"))),
    ];
    legend.extend((picture.one_in > 1 || stride > 1).then(|| strong("a sample of the roots")));
    legend
}

/// Draws a title and the axes for depths from `top` down. Returns the room for the plot.
fn axes(canvas: &mut Canvas, area: Rect, titles: &[String], top_label: &str, top: f64) -> Rect {
    let (top_label, bottom_label) = match (canvas.theme.ascii, top > 0.0) {
        (true, true) => ("0.87", "1.15"),
        (true, false) => ("0", "1.15"),
        (false, _) => (top_label, "2/√3"),
    };
    let inside = Rect {
        x: area.x + 5,
        y: area.y + 1,
        width: area.width.saturating_sub(5),
        height: area.height.saturating_sub(2),
    };
    let rows = usize::from(inside.height);
    canvas.put_at(
        area,
        0,
        4,
        &dim(canvas.first_fit(titles, usize::from(inside.width) + 1).unwrap_or_default()),
    );
    let row_of_one = (((1.0 - top) / (BOTTOM - top) * (4 * rows).saturating_sub(1) as f64).round() as usize
        / 4)
    .min(rows.saturating_sub(2));
    for row in 0..rows {
        let label = [(0, top_label), (rows - 1, bottom_label), (row_of_one, "1")]
            .into_iter()
            .find(|&(at, _)| at == row);
        canvas.put(
            area,
            row + 1,
            &dim(canvas.pad_left(&label.map_or("│".into(), |(_, label)| format!("{label}┤")), 5)),
        );
    }
    let half = if canvas.theme.ascii { "1/2" } else { "½" };
    canvas.put_at(area, rows + 1, 4, &dim(format!("0{}", "─".repeat(inside.width.into()))));
    let axis = Rect { y: inside.bottom(), height: 1, ..inside };
    canvas.put_centred(axis, 0, &dim(" Re τ "));
    canvas.put_right(axis, 0, &dim(half));
    inside
}

struct Strip<'a> {
    live: &'a LiveRun,
    picture: &'a Picture,
    /// The depth 1/Im τ at the top of the plot.
    top: f64,
    /// One point in this many is drawn.
    stride: usize,
}

impl Strip<'_> {
    fn height_of(&self, depth: f64) -> f64 {
        ((depth - self.top) / (BOTTOM - self.top)).min(1.0)
    }

    fn place(&self, d: Discriminant, x: u64) -> (f64, f64) {
        (2.0 * x as f64 / d.abs() as f64, self.height_of(depth(self.live.p, d.abs())))
    }

    fn plot(&self, area: Rect) -> Plot {
        let (all, position) = (&self.picture.points, self.live.progress.position);
        let reached = &all[..all.partition_point(|point| point.d.abs() <= position)];
        let is_magnified = self.top > 0.0;
        let mut plot = Plot::new(area);

        if position < self.live.progress.end {
            let sweep = self.height_of(depth(self.live.p, position));
            plot.line((0.0, sweep), (1.0, sweep), Role::Dim, '-');
        }
        if all.len() > SEVERAL {
            for point in reached.iter().step_by(self.stride) {
                let (role, ascii) =
                    if point.mirror.is_some() { (Role::Pair, '@') } else { (Role::Split, '*') };
                plot.dot(self.place(point.d, point.x), role, ascii);
            }
        }
        let joined: Vec<(&Point, Discriminant)> =
            reached.iter().rev().filter_map(|point| Some((point, point.mirror?))).collect();
        let joined: Vec<_> = joined
            .iter()
            .step_by(joined.len().div_ceil(JOINED).max(1))
            .filter(|_| is_magnified || all.len() <= FEW)
            .collect();
        for (point, d1) in &joined {
            plot.line(self.place(point.d, point.x), self.place(*d1, point.x), Role::Pair, ':');
        }
        let dots = plot.resolution().max(1);
        let on_circle =
            |k: usize| (k as f64 / dots as f64, self.height_of(circle_depth(0.5 * k as f64 / dots as f64)));
        (0..dots).for_each(|k| plot.line(on_circle(k), on_circle(k + 1), Role::Strong, '='));

        for point in reached.iter().filter(|_| all.len() <= SEVERAL) {
            let (role, symbol) =
                if point.mirror.is_some() { (Role::Pair, '◆') } else { (Role::Split, '●') };
            plot.symbol(self.place(point.d, point.x), role, symbol);
        }
        for (point, d1) in &joined {
            plot.symbol(self.place(point.d, point.x), Role::Pair, '◆');
            plot.symbol(self.place(*d1, point.x), Role::Pair, '○');
        }
        let has_room_for_labels = all.len() <= FEW && (is_magnified || usize::from(area.height) >= all.len());
        for point in reached.iter().filter(|_| has_room_for_labels) {
            plot.label(self.place(point.d, point.x), &phrases::d(point.d));
        }
        plot
    }
}
