//! How a drawing lies on the page: its scale, and the room of its heading and its caption.

use kurbo::{Point, Rect, Size};

use super::{labels, row::Stack, wrapping};
use crate::{
    figure::{Drawing, Fitted, Scale, Unit},
    talk::export::text::TypeSize,
};

/// The gap between a drawing and its heading or caption, in ems.
const GAP: f64 = 0.6;

/// Where the panels of a drawing go.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Panels {
    AsDrawn,
    Wrapped,
}

#[derive(Clone)]
pub(super) struct Frame {
    /// The scale of each panel. The last one serves for all that follow.
    pub scales: Vec<Scale>,
    /// The size with the heading and the caption. Its lower left corner is the origin.
    pub size: Size,
    /// The part of `size` that the marks and their labels take.
    pub body: Rect,
}

impl Frame {
    /// The largest that lies within `room`.
    pub fn fitting(
        drawing: &Drawing,
        type_size: TypeSize,
        room: Size,
        panels: Panels,
    ) -> Option<Self> {
        let [heading, caption] =
            [&drawing.heading, &drawing.caption].map(|entries| Stack::new(entries, type_size));
        let with_gap = |stack: &Stack| {
            if stack.rows.is_empty() {
                0.0
            } else {
                stack.size.height + GAP * type_size.em()
            }
        };
        let above = with_gap(&heading);
        let below = with_gap(&caption);
        let text_width = heading.size.width.max(caption.size.width);
        if text_width > room.width {
            return None;
        }

        let labels = labels::measure(drawing, type_size);
        let room = Size::new(room.width, room.height - above - below);
        let fitted = match panels {
            Panels::AsDrawn => {
                let label_area = |index: usize, at: Point| labels[index].area(at);
                vec![Scale::largest(drawing, Unit::Point, room, label_area)?]
            }
            Panels::Wrapped => wrapping::largest(drawing, &labels, room)?,
        };
        let areas = fitted.iter().map(|panel| panel.area);
        let area = areas.reduce(|a, b| a.union(b))?;
        let size = Size::new(area.width().max(text_width), below + area.height() + above);
        let corner = Point::new((size.width - area.width()) / 2.0, below);
        let moved = |Fitted { scale, .. }| scale.moved(corner - area.origin());
        Some(Self {
            scales: fitted.into_iter().map(moved).collect(),
            size,
            body: area.with_origin(corner),
        })
    }

    pub fn scale(&self, panel: usize) -> Scale {
        self.scales[panel.min(self.scales.len() - 1)]
    }
}
