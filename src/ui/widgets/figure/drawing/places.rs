//! A cell for each dot and a place for each label, such that none hides another.

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Offset, Position, Rect, Size},
    style::Style,
    widgets::{Clear, Widget},
};

use super::{sheet::Sheet, strokes};
use crate::{
    figure::{Align, Anchor, Drawing, Label, Mark, Moment, Point, Shape},
    ui::widgets::figure::{text_box::Stack, typeset::colour},
};

/// Where a dot is tried, in columns and rows from its own cell.
const ASIDE_ON_A_SLIDE: &[(i32, i32)] = &[(0, 0), (1, 0), (-1, 0), (2, 0), (-2, 0)];
#[rustfmt::skip]
const ASIDE_ON_A_SCREEN: &[(i32, i32)] = &[(0, 0), (-1, 0), (0, -1), (1, 0), (0, 1), (-1, -1), (1, -1), (-2, 0), (2, 0)];

pub(super) struct Places<'a> {
    sheet: Sheet,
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
    label: &'a Label,
    stack: &'a Stack,
    area: Rect,
}

impl<'a> Places<'a> {
    /// Places every dot and label, be it shown yet or not, so that nothing moves. `stacks` are the
    /// lines of the labels. `None` if two things collide that a slide must show.
    pub fn find(sheet: Sheet, drawing: &'a Drawing, stacks: &'a [Stack]) -> Option<Self> {
        let mut places = Self {
            sheet,
            dots: Vec::new(),
            labels: Vec::new(),
        };
        let (free, fixed): (Vec<_>, Vec<_>) = drawing
            .labels
            .iter()
            .zip(stacks)
            .partition(|(label, _)| label.anchor == Anchor::Beside);
        for (label, stack) in fixed {
            let area = if label.anchor == Anchor::Centre && !sheet.is_slide() {
                sheet.around(label.at, stack.size())
            } else {
                beside(sheet.cell(label.at), label.anchor, stack.size())
            };
            if places.is_clear(area) {
                places.labels.push(PlacedLabel { label, stack, area });
            } else if sheet.is_slide() {
                return None;
            }
        }
        if sheet.is_slide() && places.hides_an_edge(drawing) {
            return None;
        }
        for mark in &drawing.marks {
            if let Shape::Dot(at, symbol) = mark.shape
                && let Some(sign) = symbol.sign()
            {
                match places.free_cell(at) {
                    Some(cell) => places.dots.push(Dot {
                        mark,
                        at,
                        cell,
                        sign,
                    }),
                    None if sheet.is_slide() => return None,
                    None => {}
                }
            }
        }

        // Only on a slide does a label keep off the lines.
        let mut lines = None;
        if sheet.is_slide() && !free.is_empty() {
            let buffer = lines.insert(Buffer::empty(sheet.area));
            strokes::draw(
                sheet,
                &drawing.marks,
                &places.label_areas(),
                Moment::END,
                buffer,
            );
        }
        for (label, stack) in free {
            let Some(dot) = places.dots.iter().find(|dot| dot.at == label.at) else {
                continue;
            };
            let area = match &lines {
                Some(lines) => places.apart_from(dot, stack.size(), lines),
                None => places.close_to(dot, stack.size()),
            };
            if let Some(area) = area {
                places.labels.push(PlacedLabel { label, stack, area });
            }
        }
        Some(places)
    }

    /// Whether a label lies on a side of a triangle.
    fn hides_an_edge(&self, drawing: &Drawing) -> bool {
        let marks = drawing.marks.iter();
        let edges = marks.filter(|mark| matches!(mark.shape, Shape::Edge { .. }));
        let edges: Vec<_> = edges.cloned().collect();
        let mut buffer = Buffer::empty(self.sheet.area);
        strokes::draw(self.sheet, &edges, &[], Moment::END, &mut buffer);
        let mut covered = self.labels.iter().flat_map(|label| label.area.positions());
        covered.any(|cell| buffer[cell].symbol() != " ")
    }

    /// The cell for a dot `at` a point. If its own is taken, it moves a little.
    fn free_cell(&self, at: Point) -> Option<Position> {
        let is_free = |cell: &Position| {
            self.sheet.area.contains(*cell)
                && self
                    .dots
                    .iter()
                    .all(|dot| dot.cell != *cell || dot.at == at)
                && self.labels.iter().all(|label| !label.area.contains(*cell))
        };
        let aside = if self.sheet.is_slide() {
            ASIDE_ON_A_SLIDE
        } else {
            ASIDE_ON_A_SCREEN
        };
        aside
            .iter()
            .map(|&(x, y)| self.sheet.cell(at) + Offset::new(x, y))
            .find(is_free)
    }

    /// A place for the label of `dot` that is off the `lines` and well away from other dots.
    fn apart_from(&self, dot: &Dot, size: Size, lines: &Buffer) -> Option<Rect> {
        let is_empty = |at: Position| lines.cell(at).is_some_and(|cell| cell.symbol() == " ");
        [Anchor::Right, Anchor::Left, Anchor::Above, Anchor::Below]
            .map(|side| beside(dot.cell, side, size))
            .into_iter()
            .find(|&area| {
                area.positions().all(is_empty)
                    && self.is_clear(area)
                    && self.is_only_near(area, dot, 2)
            })
    }

    /// A place for the label of `dot` that touches it, if possible on the side away from x = 0.
    fn close_to(&self, dot: &Dot, size: Size) -> Option<Rect> {
        let left = -i32::from(size.width);
        let (outward, inward) = if dot.at.x < 0.0 { (left, 1) } else { (1, left) };
        let above_or_below = [0, 1, left + 1].into_iter().flat_map(|x| [(x, 1), (x, -1)]);
        [(outward, 0), (inward, 0)]
            .into_iter()
            .chain(above_or_below)
            .map(|(x, y)| Rect::from((dot.cell + Offset::new(x, y), size)))
            .find(|&area| {
                !area.contains(dot.cell) && self.is_only_near(area, dot, 1) && self.is_clear(area)
            })
    }

    /// Whether a label here would lie on the sheet, and touch no other.
    fn is_clear(&self, area: Rect) -> bool {
        self.sheet.area.union(area) == self.sheet.area
            && self
                .labels
                .iter()
                .all(|label| !padded(label.area).intersects(area))
    }

    /// Whether no dot but its `own` is within `reach` columns of a label here.
    fn is_only_near(&self, area: Rect, own: &Dot, reach: u16) -> bool {
        let near = area.outer(Margin::new(reach, 0));
        self.dots
            .iter()
            .all(|dot| dot.cell == own.cell || !near.contains(dot.cell))
    }

    /// Whether no label of `drawing` was left out, and no dot had to move.
    pub fn is_exact(&self, drawing: &Drawing) -> bool {
        self.labels.len() == drawing.labels.len()
            && self
                .dots
                .iter()
                .all(|dot| dot.cell == self.sheet.cell(dot.at))
    }

    pub fn label_areas(&self) -> Vec<Rect> {
        self.labels.iter().map(|label| padded(label.area)).collect()
    }

    /// Draws what `moment` shows. `styles` are added to whatever belongs to their points.
    pub fn draw(&self, moment: Moment, styles: &[(Point, Style)], buffer: &mut Buffer) {
        let style_at = |at: Point| {
            let style = styles.iter().find(|(point, _)| *point == at);
            style.map_or(Style::new(), |&(_, style)| style)
        };
        for &PlacedLabel { label, stack, area } in &self.labels {
            if !stack.is_shown(moment) {
                continue;
            }
            // On a slide, a label that stands on a line has a space on either side.
            let is_spaced = label.anchor == Anchor::Centre && self.sheet.is_slide();
            let cleared = if is_spaced { padded(area) } else { area };
            Clear.render(cleared.intersection(buffer.area), buffer);
            let align = match label.anchor {
                Anchor::Left => Align::Right,
                Anchor::Right => Align::Left,
                _ => Align::Centre,
            };
            stack.draw(area, align, moment, buffer);
            buffer.set_style(area, style_at(label.at));
        }
        for dot in &self.dots {
            if moment.shows(dot.mark.appears) {
                buffer[dot.cell]
                    .set_char(dot.sign)
                    .set_fg(colour(dot.mark.tone))
                    .set_style(style_at(dot.at));
            }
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
