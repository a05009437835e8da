//! The labels of a drawing, measured, and the area that each takes beside its point.

use kurbo::{Point, Rect, Size, Vec2};

use super::row::Stack;
use crate::{
    figure::{self, Anchor, Drawing, Symbol},
    talk::export::text::TypeSize,
};

/// This and the following lengths are in ems.
pub(super) const DIGIT_HEIGHT: f64 = 0.67;
const GAP: f64 = 0.4;
/// The gap above a label that stands below its point. It is wider, so that the label passes one to
/// the left of the same point.
const GAP_BELOW: f64 = 0.62;
const INSIDE_SYMBOL: f64 = 0.2;

pub(super) struct Label {
    pub at: Point,
    pub anchor: Anchor,
    pub stack: Stack,
    /// The distance from its point to its nearest edge or, inside a symbol, to the outline of that.
    pub distance: f64,
    pub panel: usize,
}

pub(super) fn measure(drawing: &Drawing, size: TypeSize) -> Vec<Label> {
    let stacks: Vec<Stack> = drawing
        .labels
        .iter()
        .map(|label| Stack::new(&label.lines, size))
        .collect();
    // Symbols of one kind have one size, which holds the widest of the labels.
    let inside = drawing
        .labels
        .iter()
        .zip(&stacks)
        .filter(|(label, _)| matches!(label.anchor, Anchor::Inside(_)));
    let widest = inside
        .map(|(_, stack)| stack.size.width)
        .fold(size.em(), f64::max);
    let corner = Vec2::new(widest, DIGIT_HEIGHT * size.em()) / 2.0;

    let mut labels = Vec::new();
    for (label, stack) in drawing.labels.iter().zip(stacks) {
        let figure::Label {
            at, anchor, panel, ..
        } = *label;
        let distance = match anchor {
            Anchor::Inside(Symbol::Diamond) => corner.x + corner.y + INSIDE_SYMBOL * size.em(),
            Anchor::Inside(_) => corner.hypot() + INSIDE_SYMBOL * size.em(),
            Anchor::Below => GAP_BELOW * size.em(),
            _ => GAP * size.em(),
        };
        labels.push(Label {
            at,
            anchor,
            stack,
            distance,
            panel,
        });
    }
    labels
}

impl Label {
    /// The area that it takes if its point is `at` on the page. One that may go on any side claims
    /// no room beforehand.
    pub fn area(&self, at: Point) -> Rect {
        let size = self.stack.size;
        let across = self.distance + size.width / 2.0;
        let up = self.distance + size.height / 2.0;
        let (offset, size) = match self.anchor {
            Anchor::Centre => (Vec2::ZERO, size),
            Anchor::Above => (Vec2::new(0.0, up), size),
            Anchor::Below => (Vec2::new(0.0, -up), size),
            Anchor::Left => (Vec2::new(-across, 0.0), size),
            Anchor::Right => (Vec2::new(across, 0.0), size),
            Anchor::Beside => (Vec2::ZERO, Size::ZERO),
            Anchor::Inside(_) => (Vec2::ZERO, Size::new(2.0, 2.0) * (self.distance + 0.5)),
        };
        Rect::from_center_size(at + offset, size)
    }
}
