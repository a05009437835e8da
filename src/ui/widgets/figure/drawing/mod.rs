//! A drawing in cells, as large as its room and its labels allow.

mod places;
mod scale;
mod strokes;

use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
    macros::vertical,
};

use self::{places::Places, scale::Scale};
use super::text_box::Stack;
use crate::{
    figure::{Align, Drawing, Moment},
    ui::widgets::Charset,
};

/// From this many rows on, an empty one sets off the heading and the caption.
const ROOMY: u16 = 14;

/// Draws `drawing` in a buffer of its own. `None` if it does not fit in `room`.
pub(super) fn draw(
    charset: Charset,
    drawing: &Drawing,
    moment: Moment,
    room: Size,
    large: u16,
) -> Option<Buffer> {
    let [heading, caption] =
        [&drawing.heading, &drawing.caption].map(|entries| Stack::new(charset, entries, large));
    if heading.size().width.max(caption.size().width) > room.width {
        return None;
    }
    let gap = |stack: &Stack| u16::from(room.height >= ROOMY && !stack.0.is_empty());
    let above = heading.size().height + gap(&heading);
    let below = caption.size().height + gap(&caption);

    let labels: Vec<Stack> = drawing
        .labels
        .iter()
        .map(|label| Stack::new(charset, &label.lines, large))
        .collect();
    let rest = Size::new(room.width, room.height.checked_sub(above + below)?);
    let scale = Scale::fitting(drawing, &labels, rest, above)?;
    let mut buffer = Buffer::empty(Rect::new(
        0,
        0,
        room.width,
        above + scale.area.height + below,
    ));
    let places = Places::find(charset, drawing, &labels, &scale)?;

    strokes::draw(
        charset,
        &drawing.marks,
        &scale,
        &places.label_areas(),
        moment,
        &mut buffer,
    );
    places.draw(moment, &mut buffer);
    let [top, _, bottom] =
        vertical![==heading.size().height, *=1, ==caption.size().height].areas(buffer.area);
    heading.draw(top, Align::Centre, moment, &mut buffer);
    caption.draw(bottom, Align::Centre, moment, &mut buffer);
    Some(buffer)
}
