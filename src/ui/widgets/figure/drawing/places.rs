//! A cell for each dot and a place for each label, such that none hides another.

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Offset, Position, Rect, Size},
    widgets::{Clear, Widget},
};

use super::{sheet::Sheet, strokes};
use crate::{
    figure::{Align, Anchor, Drawing, Mark, Moment, Point, Shape, Symbol},
    ui::widgets::figure::{text_box::Stack, typeset::colour},
};

pub(super) struct Places<'a> {
    dots: Vec<Dot<'a>>,
    labels: Vec<PlacedLabel<'a>>,
}

struct Dot<'a> {
    mark: &'a Mark,
    at: Point,
    cell: Position,
    sign: char,
}

struct PlacedLabel<'a> {
    stack: &'a Stack,
    area: Rect,
    anchor: Anchor,
}

impl<'a> Places<'a> {
    /// Places every dot and label. `stacks` are the lines of the labels. `None` if two things that
    /// must be seen collide.
    pub fn find(sheet: Sheet, drawing: &'a Drawing, stacks: &'a [Stack]) -> Option<Self> {
        let mut places = Self {
            dots: Vec::new(),
            labels: Vec::new(),
        };
        let (free, fixed): (Vec<_>, Vec<_>) = drawing
            .labels
            .iter()
            .zip(stacks)
            .partition(|(label, _)| label.anchor == Anchor::Beside);
        for (label, stack) in fixed {
            let area = beside(sheet.cell(label.at), label.anchor, stack.size());
            if !places.is_clear(area) {
                return None;
            }
            places.labels.push(PlacedLabel {
                stack,
                area,
                anchor: label.anchor,
            });
        }
        for mark in &drawing.marks {
            places.add_dot(mark, sheet)?;
        }

        let mut lines = Buffer::empty(sheet.area);
        if !free.is_empty() {
            strokes::draw(
                sheet,
                &drawing.marks,
                &places.label_areas(),
                Moment::END,
                &mut lines,
            );
        }
        for (label, stack) in free {
            let dot = places.dots.iter().find(|dot| dot.at == label.at);
            let at = dot.map_or(sheet.cell(label.at), |dot| dot.cell);
            let sides = [Anchor::Right, Anchor::Left, Anchor::Above, Anchor::Below];
            let is_free = |area: &Rect| {
                let is_empty =
                    |at: Position| lines.cell(at).is_some_and(|cell| cell.symbol() == " ");
                area.positions().all(is_empty)
                    && places.is_clear(*area)
                    && places.is_only_near(*area, at)
            };
            if let Some(area) = sides
                .map(|side| beside(at, side, stack.size()))
                .into_iter()
                .find(is_free)
            {
                places.labels.push(PlacedLabel {
                    stack,
                    area,
                    anchor: label.anchor,
                });
            }
        }
        Some(places)
    }

    /// Places `mark` if it is a dot. One whose cell is taken moves by a column or two.
    fn add_dot(&mut self, mark: &'a Mark, sheet: Sheet) -> Option<()> {
        let (at, sign) = match mark.shape {
            Shape::Dot(at, Symbol::Disc) => (at, '●'),
            Shape::Dot(at, Symbol::Circle) => (at, '○'),
            Shape::Dot(at, Symbol::Diamond) => (at, '◆'),
            _ => return Some(()),
        };
        let is_free = |cell: &Position| {
            sheet.area.contains(*cell)
                && self
                    .dots
                    .iter()
                    .all(|dot| dot.cell != *cell || dot.at == at)
                && self.labels.iter().all(|label| !label.area.contains(*cell))
        };
        let cell = [0, 1, -1, 2, -2]
            .map(|x| sheet.cell(at) + Offset::new(x, 0))
            .into_iter()
            .find(is_free)?;
        self.dots.push(Dot {
            mark,
            at,
            cell,
            sign,
        });
        Some(())
    }

    /// Whether a label here would touch no other.
    fn is_clear(&self, area: Rect) -> bool {
        self.labels
            .iter()
            .all(|label| !padded(label.area).intersects(area))
    }

    /// Whether a label here could not be taken for that of any dot but the one in `cell`.
    fn is_only_near(&self, area: Rect, cell: Position) -> bool {
        let near = area.outer(Margin::new(2, 0));
        self.dots.iter().all(|dot| {
            dot.cell == cell || !near.intersects(Rect::from((dot.cell, Size::new(1, 1))))
        })
    }

    pub fn label_areas(&self) -> Vec<Rect> {
        self.labels.iter().map(|label| padded(label.area)).collect()
    }

    pub fn draw(&self, moment: Moment, buffer: &mut Buffer) {
        for label in self
            .labels
            .iter()
            .filter(|label| label.stack.is_shown(moment))
        {
            // A label that stands on a line needs a space on either side.
            let cleared = if label.anchor == Anchor::Centre {
                padded(label.area)
            } else {
                label.area
            };
            Clear.render(cleared.intersection(buffer.area), buffer);
            let align = match label.anchor {
                Anchor::Left => Align::Right,
                Anchor::Right => Align::Left,
                _ => Align::Centre,
            };
            label.stack.draw(label.area, align, moment, buffer);
        }
        for dot in self
            .dots
            .iter()
            .filter(|dot| moment.shows(dot.mark.appears))
        {
            buffer[dot.cell]
                .set_char(dot.sign)
                .set_fg(colour(dot.mark.tone));
        }
    }
}

fn padded(area: Rect) -> Rect {
    area.outer(Margin::new(1, 0))
}

/// From the cell of its point to the top left cell of a label of this `size`.
pub(super) fn label_offset(anchor: Anchor, size: Size) -> Offset {
    let (width, height) = (i32::from(size.width), i32::from(size.height));
    match anchor {
        Anchor::Centre | Anchor::Inside(_) | Anchor::Beside => Offset::new(-width / 2, -height / 2),
        Anchor::Above => Offset::new(-width / 2, -height),
        Anchor::Below => Offset::new(-width / 2, 1),
        Anchor::Left => Offset::new(-width - 1, -height / 2),
        Anchor::Right => Offset::new(2, -height / 2),
    }
}

fn beside(at: Position, anchor: Anchor, size: Size) -> Rect {
    Rect::from((at + label_offset(anchor, size), size))
}
