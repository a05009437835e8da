//! The panels of a drawing in rows, for a page that is too narrow to have them as they are drawn.

use kurbo::{Point, Rect, Size, Vec2};

use super::labels::Label;
use crate::figure::{Break, Drawing, Fitted, PAGE_MARGIN, Proportions, Scale};

/// The space between two panels of a row and between two rows, in points.
const GAP: Size = Size::new(5.0, 13.0);
/// Each scale that is tried is this share of the one before.
const STEP: f64 = 0.98;
/// Marks that would take less than this share of the room are not worth showing.
const LEAST_SHARE: f64 = 0.1;
/// A chart is at most this many times as tall as it is wide.
const TALLEST_CHART: f64 = 0.8;

struct Panel<'a> {
    kind: Break,
    /// The points of its marks and labels, in the drawing. A panel may be empty.
    bounds: Option<Rect>,
    labels: Vec<&'a Label>,
}

/// The place of each panel, at the largest scale at which their rows fit in `room`. They share that
/// scale, but one that would be too wide even in a row of its own is made smaller.
pub(super) fn largest(drawing: &Drawing, labels: &[Label], room: Size) -> Option<Vec<Fitted>> {
    let panels = panels(drawing, labels);
    let mut widest = Vec::new();
    for panel in &panels {
        widest.push(panel.widest(room.width)?);
    }
    let tallest = panels.iter().map(|panel| panel.size().height);
    let most_up = room.height / tallest.fold(f64::MIN_POSITIVE, f64::max);

    descending(most_up).find_map(|up| {
        let mut fitted = Vec::new();
        for (panel, &most_across) in panels.iter().zip(&widest) {
            let mut most = Vec2::new(most_across, up);
            if drawing.proportions == Proportions::Free && panel.size().height > 0.0 {
                most.y = up.min(TALLEST_CHART * room.width / panel.size().height);
            }
            fitted.push(panel.at(drawing.proportions.largest_factors(most)));
        }
        let height = arrange(&panels, &mut fitted, room.width);
        (height <= room.height).then_some(fitted)
    })
}

/// The factors to try, from `largest` down.
fn descending(largest: f64) -> impl Iterator<Item = f64> {
    let shares = std::iter::successors(Some(1.0), |share| Some(share * STEP));
    shares
        .take_while(|&share| share >= LEAST_SHARE)
        .map(move |share| share * largest)
}

fn panels<'a>(drawing: &Drawing, labels: &'a [Label]) -> Vec<Panel<'a>> {
    let mut panels = Vec::new();
    for (index, &kind) in [Break::Always].iter().chain(&drawing.breaks).enumerate() {
        panels.push(Panel {
            kind,
            bounds: drawing.bounds(|panel| panel == index),
            labels: labels.iter().filter(|label| label.panel == index).collect(),
        });
    }
    panels
}

impl Panel<'_> {
    fn size(&self) -> Size {
        self.bounds.unwrap_or_default().size()
    }

    /// Its place with these `factors`, if the origin of the drawing is that of the page.
    fn at(&self, factors: Vec2) -> Fitted {
        let scale = Scale::through(Point::ZERO, Point::ZERO, factors);
        let Some(bounds) = self.bounds else {
            return Fitted {
                scale,
                area: Rect::ZERO,
            };
        };
        let far_corner = Point::new(bounds.x1, bounds.y1);
        let marks = Rect::from_points(scale.point(bounds.origin()), scale.point(far_corner));
        let mut area = marks.inflate(PAGE_MARGIN, PAGE_MARGIN);
        for label in &self.labels {
            area = area.union(label.area(scale.point(label.at)));
        }
        Fitted { scale, area }
    }

    /// The largest factor across at which it is no wider than `width`.
    fn widest(&self, width: f64) -> Option<f64> {
        descending(width / self.size().width.max(1.0))
            .find(|&factor| self.at(Vec2::splat(factor)).area.width() <= width)
    }
}

/// Moves the panels into centred rows, and gives the height of them all. Within a row they keep
/// their heights, so that triangles stand on one line.
fn arrange(panels: &[Panel], fitted: &mut [Fitted], width: f64) -> f64 {
    let mut rows = Vec::new();
    let mut row = Vec::new();
    let mut used = 0.0;
    for (panel, fitted) in panels.iter().zip(fitted) {
        if panel.kind == Break::Always || used + fitted.area.width() > width {
            rows.push(std::mem::take(&mut row));
            used = 0.0;
        }
        if panel.bounds.is_some() {
            used += fitted.area.width() + GAP.width;
            row.push(fitted);
        }
    }
    rows.push(row);
    rows.retain(|row| !row.is_empty());

    let mut top = 0.0;
    for row in rows {
        let highest = row.iter().map(|each| each.area.y1).fold(f64::MIN, f64::max);
        let lowest = row.iter().map(|each| each.area.y0).fold(f64::MAX, f64::min);
        let taken: f64 = row.iter().map(|each| each.area.width()).sum();
        // A row with room to spare is spread out a little.
        let gap = ((width - taken) / row.len() as f64).clamp(GAP.width, 4.0 * GAP.width);
        let mut left = -(taken + gap * (row.len() - 1) as f64) / 2.0;
        for each in row {
            let by = Vec2::new(left - each.area.x0, top - highest);
            *each = Fitted {
                scale: each.scale.moved(by),
                area: each.area + by,
            };
            left += each.area.width() + gap;
        }
        top -= highest - lowest + GAP.height;
    }
    -top - GAP.height
}
