//! Lines, arrows, arcs and specks. Straight rules are box characters, and the rest is braille.

use std::collections::HashMap;

use kurbo::{BezPath, Shape as _, Vec2};
use ratatui::{
    buffer::Buffer,
    layout::{Offset, Position, Rect},
    style::Color,
    symbols::Marker,
    widgets::{
        Widget,
        canvas::{self, Canvas, Context, Points},
    },
};

use super::sheet::Sheet;
use crate::{
    figure::{Direction, Mark, Moment, Point, Shape, Symbol, text::Tone},
    ui::widgets::figure::typeset::colour,
};

/// A line with more corners than a frame is a graph, and needs the finer grain of braille.
const MOST_RULE_POINTS: usize = 5;

/// An edge with a greater slope than this looks upright.
const STEEP: f64 = 12.0;

/// The distances from the middle of a cell to its outer dots of braille.
pub(super) const HALF_WIDTH: f64 = 0.25;
pub(super) const HALF_HEIGHT: f64 = 0.375;

/// The dots of a cell that a shaded region has: every second one, as on a chessboard.
const STIPPLE: [Vec2; 4] = [
    Vec2::new(-HALF_WIDTH, -HALF_HEIGHT),
    Vec2::new(HALF_WIDTH, -HALF_HEIGHT / 3.0),
    Vec2::new(-HALF_WIDTH, HALF_HEIGHT / 3.0),
    Vec2::new(HALF_WIDTH, HALF_HEIGHT),
];

/// Draws the lines of `marks`. Arrows keep out of `labels`.
pub(super) fn draw(
    sheet: Sheet,
    marks: &[Mark],
    labels: &[Rect],
    moment: Moment,
    buffer: &mut Buffer,
) {
    // A rule takes whole cells. One that only guides the eye gives way to braille, and any other
    // covers it.
    let mut guides = Rules::default();
    let mut rules = Rules::default();
    let mut paths = Vec::new();
    let mut heads = Vec::new();
    for mark in marks.iter().filter(|mark| moment.shows(mark.appears)) {
        let colour = colour(mark.tone);
        let points = match mark.shape {
            Shape::Region(ref corners) if mark.tone == Tone::Repeat && sheet.is_slide() => {
                let marker = sheet.charset.marker(':');
                paths.extend(stipple(sheet, corners).into_iter().map(|spot| Path {
                    spots: vec![spot],
                    colour,
                    marker,
                }));
                continue;
            }
            Shape::Tick(at, direction) => {
                guides.add_tick(sheet.cell(at), direction, colour);
                continue;
            }
            Shape::Dot(_, Symbol::Disc | Symbol::Circle | Symbol::Diamond) | Shape::Region(_) => {
                continue;
            }
            _ => mark.shape.points(),
        };
        if let Shape::Edge { from, to } = mark.shape {
            let ascii = ascii_edge(to - from);
            // In ASCII the corners belong to the slanting edges, so a level one goes under them.
            let is_under = sheet.charset.is_ascii() && ascii == '_';
            let path = Path {
                spots: vec![sheet.scale.point(from), sheet.scale.point(to)],
                colour,
                marker: sheet.charset.marker(ascii),
            };
            paths.insert(if is_under { 0 } else { paths.len() }, path);
            continue;
        }
        let mut cells: Vec<Position> = points.iter().map(|&point| sheet.cell(point)).collect();
        if let Shape::Arrow { .. } = mark.shape {
            let arrow = Arrow::between(cells[0], cells[1], labels);
            cells = vec![arrow.tail, arrow.head];
            heads.push((arrow, colour));
        }
        if is_rule(&points) {
            match mark.tone {
                Tone::Guide | Tone::Faint => guides.add(&cells, colour),
                _ => rules.add(&cells, colour),
            }
            continue;
        }
        let (spots, ascii) = if let [from, to] = cells[..] {
            let is_falling = (from.x < to.x) == (from.y < to.y);
            (join(from, to).into(), if is_falling { '\\' } else { '/' })
        } else {
            let spots = points.iter().map(|&point| sheet.scale.point(point));
            (spots.collect(), (sheet.ascii)(mark.tone))
        };
        paths.push(Path {
            spots,
            colour,
            marker: sheet.charset.marker(ascii),
        });
    }
    guides.draw(buffer);
    draw_paths(&paths, sheet, buffer);
    rules.draw(buffer);
    for (arrow, colour) in heads {
        buffer[arrow.head].set_char(arrow.sign).set_fg(colour);
    }
}

/// The dots of braille within the polygon with these `corners`.
fn stipple(sheet: Sheet, corners: &[Point]) -> Vec<Point> {
    let mut polygon = BezPath::new();
    polygon.move_to(sheet.scale.point(corners[0]));
    for &corner in &corners[1..] {
        polygon.line_to(sheet.scale.point(corner));
    }
    polygon.close_path();
    let bounds = polygon.bounding_box().expand();

    let mut spots = Vec::new();
    for row in bounds.y0 as i32..=bounds.y1 as i32 {
        for column in bounds.x0 as i32..=bounds.x1 as i32 {
            let middle = Point::new(column.into(), row.into());
            let in_cell = STIPPLE.map(|offset| middle + offset);
            spots.extend(in_cell.into_iter().filter(|&spot| polygon.contains(spot)));
        }
    }
    spots
}

/// The character for an edge in this `direction`, in which y points up.
fn ascii_edge(direction: Vec2) -> char {
    if direction.y == 0.0 {
        '_'
    } else if direction.y.abs() > STEEP * direction.x.abs() {
        '|'
    } else if direction.x * direction.y > 0.0 {
        '/'
    } else {
        '\\'
    }
}

fn is_rule(points: &[Point]) -> bool {
    (2..=MOST_RULE_POINTS).contains(&points.len())
        && points
            .windows(2)
            .all(|pair| pair[0].x == pair[1].x || pair[0].y == pair[1].y)
}

/// Like a rule, a slanting line runs right through the cells at its ends.
fn join(from: Position, to: Position) -> [Point; 2] {
    let across = HALF_WIDTH * f64::from(to.x.cmp(&from.x) as i8);
    let down = HALF_HEIGHT * f64::from(to.y.cmp(&from.y) as i8);
    [
        Point::new(f64::from(from.x) + across, f64::from(from.y) - down),
        Point::new(f64::from(to.x) - across, f64::from(to.y) + down),
    ]
}

/// A line through these spots, or a speck if there is only one.
struct Path {
    spots: Vec<Point>,
    colour: Color,
    marker: Marker,
}

fn draw_paths(paths: &[Path], sheet: Sheet, buffer: &mut Buffer) {
    let area = sheet.area;
    // The canvas reaches from its first dot of braille to its last, and its y points up.
    let left = f64::from(area.left()) - HALF_WIDTH;
    let right = f64::from(area.right()) - 1.0 + HALF_WIDTH;
    let top = f64::from(area.top()) - HALF_HEIGHT;
    let bottom = f64::from(area.bottom()) - 1.0 + HALF_HEIGHT;
    let paint = |context: &mut Context| {
        let mut current = None;
        for Path {
            spots,
            colour,
            marker,
        } in paths
        {
            // Each change begins a layer, and dots of braille share a cell only within one. A
            // screen has so many specks that a line needs its own.
            let layer = (marker, !sheet.is_slide() && spots.len() > 1);
            if current.replace(layer) != Some(layer) {
                context.marker(*marker);
            }
            // Rounding must not put a spot on the edge outside it.
            let coords: Vec<(f64, f64)> = spots
                .iter()
                .map(|spot| (spot.x.clamp(left, right), -spot.y.clamp(top, bottom)))
                .collect();
            context.draw(&Points {
                coords: &coords,
                color: *colour,
            });
            for pair in coords.windows(2) {
                context.draw(&canvas::Line::new(
                    pair[0].0, pair[0].1, pair[1].0, pair[1].1, *colour,
                ));
            }
        }
    };
    let canvas = Canvas::default()
        .x_bounds([left, right])
        .y_bounds([-bottom, -top]);
    canvas.paint(paint).render(area, buffer);
}

struct Arrow {
    tail: Position,
    head: Position,
    sign: char,
}

impl Arrow {
    fn between(from: Position, to: Position, labels: &[Rect]) -> Self {
        let across = i32::from(to.x) - i32::from(from.x);
        let down = i32::from(to.y) - i32::from(from.y);
        let length = across.abs().max(down.abs()).max(1);
        let cells = (0..=length)
            .map(|step| from + Offset::new(across * step / length, down * step / length));
        let mut clear = cells.filter(|&cell| labels.iter().all(|label| !label.contains(cell)));
        let tail = clear.next().unwrap_or(from);
        let sign = if across.abs() > down.abs() {
            if across > 0 { '▶' } else { '◀' }
        } else if down > 0 {
            '▼'
        } else {
            '▲'
        };
        Self {
            tail,
            head: clear.next_back().unwrap_or(tail),
            sign,
        }
    }
}

/// Horizontal and vertical lines, which join where they meet.
#[derive(Default)]
struct Rules(HashMap<Position, Joint>);

const LEFT: usize = 1;
const RIGHT: usize = 2;
const UP: usize = 4;
const DOWN: usize = 8;

#[derive(Default)]
struct Joint {
    /// Which of `LEFT`, `RIGHT`, `UP` and `DOWN` a line leaves the cell in.
    arms: usize,
    colour: Color,
}

impl Rules {
    /// The character for each set of arms.
    const SIGNS: [char; 16] = [
        ' ', '─', '─', '─', '│', '┘', '└', '┴', '│', '┐', '┌', '┬', '│', '┤', '├', '┼',
    ];

    fn add(&mut self, corners: &[Position], colour: Color) {
        for pair in corners.windows(2) {
            let first = pair[0].min(pair[1]);
            let last = pair[0].max(pair[1]);
            let (back, forth) = if first.y == last.y {
                (LEFT, RIGHT)
            } else {
                (UP, DOWN)
            };
            for cell in
                Rect::new(first.x, first.y, last.x - first.x + 1, last.y - first.y + 1).positions()
            {
                let joint = self.0.entry(cell).or_default();
                joint.arms |=
                    if cell == first { 0 } else { back } | if cell == last { 0 } else { forth };
                joint.colour = colour;
            }
        }
    }

    fn add_tick(&mut self, cell: Position, direction: Direction, colour: Color) {
        let joint = self.0.entry(cell).or_default();
        joint.arms |= match direction {
            Direction::Down => DOWN,
            Direction::Left => LEFT,
        };
        joint.colour = colour;
    }

    fn draw(self, buffer: &mut Buffer) {
        for (cell, joint) in self.0 {
            buffer[cell]
                .set_char(Self::SIGNS[joint.arms])
                .set_fg(joint.colour);
        }
    }
}
