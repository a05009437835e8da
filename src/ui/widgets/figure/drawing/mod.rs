//! A drawing in cells. On a slide it is as large as its room and its labels allow.

mod places;
pub(super) mod plot;
mod sheet;
mod strokes;
pub(super) mod tile;

use ratatui::{
    buffer::Buffer,
    layout::{Offset, Rect, Size},
    macros::vertical,
};

use self::{
    places::{Places, label_offset},
    sheet::{Setting, Sheet, ascii_for},
};
use super::text_box::Stack;
use crate::{
    figure::{Align, Anchor, Drawing, Fitted, Moment, Point, Scale, Unit},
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

    let labels = stacks(charset, drawing, large);
    let rest = kurbo::Size::new(
        room.width.into(),
        room.height.checked_sub(above + below)?.into(),
    );
    let label_area = |index: usize, at: Point| {
        let anchor = drawing.labels[index].anchor;
        // A label that may go on any side claims no room beforehand.
        let size = if anchor == Anchor::Beside {
            Size::new(1, 1)
        } else {
            labels[index].size()
        };
        let Offset { x, y } = label_offset(anchor, size);
        let corner = at + (f64::from(x) - 0.5, f64::from(y) - 0.5);
        kurbo::Rect::from_origin_size(corner, (size.width.into(), size.height.into()))
    };
    let Fitted { scale, area } = Scale::largest(drawing, Unit::Cell, rest, label_area)?;
    let left = ((rest.width - area.width()) / 2.0).floor();
    let corner = Point::new(left - 0.5, f64::from(above) - 0.5);
    let sheet = Sheet {
        charset,
        scale: scale.moved(corner - area.origin()),
        area: Rect::new(0, above, room.width, area.height() as u16),
        setting: Setting::Slide,
        ascii: ascii_for(drawing),
    };

    let mut buffer = Buffer::empty(Rect::new(0, 0, room.width, sheet.area.bottom() + below));
    let places = Places::find(sheet, drawing, &labels)?;
    strokes::draw(
        sheet,
        &drawing.marks,
        &places.label_areas(),
        moment,
        &mut buffer,
    );
    places.draw(moment, &[], &mut buffer);
    let [top, _, bottom] =
        vertical![==heading.size().height, *=1, ==caption.size().height].areas(buffer.area);
    heading.draw(top, Align::Centre, moment, &mut buffer);
    caption.draw(bottom, Align::Centre, moment, &mut buffer);
    Some(buffer)
}

/// The lines of each label, measured.
fn stacks(charset: Charset, drawing: &Drawing, large: u16) -> Vec<Stack> {
    let labels = drawing.labels.iter();
    labels
        .map(|label| Stack::new(charset, &label.lines, large))
        .collect()
}
