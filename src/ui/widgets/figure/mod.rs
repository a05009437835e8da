//! The terminal's back end for `figure`: text, tables and drawings, set in cells.

mod drawing;
mod table;
mod text_box;
mod typeset;

use ratatui::{buffer::Buffer, layout::Size};

pub(in crate::ui) use self::{
    drawing::{
        plot::Plot,
        tile::{Shelves, Tile},
    },
    typeset::{colour, typeset, typeset_all},
};
use super::Charset;
use crate::figure::{Figure, Moment};

/// The heights that a large number is tried at. At the last it is only bold.
const LARGE_HEIGHTS: [u16; 4] = [8, 4, 3, 1];

/// The first of the versions of a figure that fits in `room`, in a buffer no larger than it needs.
/// Its size and its places are the same at every moment.
pub(in crate::ui) fn draw_figure(
    charset: Charset,
    versions: &[Figure],
    moment: Moment,
    room: Size,
) -> Option<Buffer> {
    for version in versions {
        // A number must not crowd out the rest of the figure.
        let tallest = if version.has_large_number() {
            (room.height / 3).max(1)
        } else {
            1
        };
        for large in LARGE_HEIGHTS
            .into_iter()
            .filter(|&height| height <= tallest)
        {
            let drawn = match version {
                Figure::Table(table) => table::draw(charset, table, moment, room, large),
                Figure::Drawing(drawing) if drawing.is_fine => None,
                Figure::Drawing(drawing) => drawing::draw(charset, drawing, moment, room, large),
            };
            if drawn.is_some() {
                return drawn;
            }
        }
    }
    None
}
