//! One version of a figure, made to fit in some room.

use kurbo::Size;

use super::{
    PlacedDrawing, PlacedTable,
    frame::{Frame, Panels},
};
use crate::{
    figure::Figure,
    talk::{Slide, export::text::TypeSize},
};

pub(in crate::talk) enum PlacedFigure<'a> {
    Table(PlacedTable<'a>),
    Drawing(PlacedDrawing),
}

/// How a figure was made to fit. Earlier states of a moving figure keep to it, so that nothing
/// jumps.
#[derive(Clone)]
pub(in crate::talk) struct Fit {
    pub version: usize,
    pub type_size: TypeSize,
    pub size: Size,
    /// Whether nothing in the figure touches anything else.
    pub is_clear: bool,
    pub labels_left_out: usize,
    /// The frame of a drawing. A table has none.
    frame: Option<Frame>,
}

impl Fit {
    /// One of `versions` at its largest, unless it overflows `room`.
    pub(super) fn new(
        versions: &[Figure],
        version: usize,
        type_size: TypeSize,
        room: Size,
        panels: Panels,
    ) -> Option<Self> {
        match &versions[version] {
            Figure::Table(table) => {
                let size = PlacedTable::new(table, type_size).size();
                (size.width <= room.width && size.height <= room.height).then_some(Self {
                    version,
                    type_size,
                    size,
                    is_clear: true,
                    labels_left_out: 0,
                    frame: None,
                })
            }
            Figure::Drawing(drawing) => {
                let frame = Frame::fitting(drawing, type_size, room, panels)?;
                let placed = PlacedDrawing::new(drawing, type_size, &frame);
                Some(Self {
                    version,
                    type_size,
                    size: frame.size,
                    is_clear: placed.is_clear,
                    labels_left_out: placed.labels_left_out,
                    frame: Some(frame),
                })
            }
        }
    }

    /// The figure of `slide`, which is the one that this was made for or an earlier state of it.
    pub fn figure<'a>(&self, slide: &'a Slide) -> Option<PlacedFigure<'a>> {
        Some(match slide.figures.get(self.version)? {
            Figure::Table(table) => PlacedFigure::Table(PlacedTable::new(table, self.type_size)),
            Figure::Drawing(drawing) => {
                let frame = self.frame.as_ref()?;
                PlacedFigure::Drawing(PlacedDrawing::new(drawing, self.type_size, frame))
            }
        })
    }
}
