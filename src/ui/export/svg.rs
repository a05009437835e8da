//! A buffer of cells as SVG. Dots, blocks and lines become shapes, so that a figure does not depend on the reader's fonts.

use ratatui::{
    buffer::{Buffer, Cell},
    style::Modifier,
    symbols::pixel::QUADRANTS,
};

use crate::ui::look::{FAINT, LINE, PAIR, SPLIT};

const WIDTH: f32 = 10.0;
const HEIGHT: f32 = 20.0;

/// `text` as HTML reads it back, in ASCII.
pub(super) fn escaped(text: &str) -> String {
    let is_plain = |c: char| c.is_ascii() && !"&<>\"'".contains(c);
    text.chars()
        .map(|c| if is_plain(c) { c.to_string() } else { format!("&#x{:x};", u32::from(c)) })
        .collect()
}

/// Cropped to what is drawn, and empty if nothing is.
pub(super) fn of(buffer: &Buffer) -> String {
    let drawn = || {
        buffer
            .area
            .positions()
            .filter(|&at| buffer[at].symbol() != " " || buffer[at].modifier.contains(Modifier::REVERSED))
    };
    let (Some(left), Some(right)) = (drawn().map(|at| at.x).min(), drawn().map(|at| at.x).max()) else {
        return String::new();
    };
    // A narrow figure is enlarged, but not without limit.
    let width = WIDTH * f32::from((right - left + 1).max(64));
    let x = (WIDTH * f32::from(left + right + 1) - width) / 2.0;
    let cells: String =
        drawn().map(|at| cell(&buffer[at], WIDTH * f32::from(at.x), HEIGHT * f32::from(at.y))).collect();
    format!(
        "<svg viewBox=\"{x} 0 {width} {}\" text-anchor=\"middle\">{cells}</svg>\n",
        HEIGHT * f32::from(buffer.area.height)
    )
}

fn cell(cell: &Cell, x: f32, y: f32) -> String {
    let colour = [(SPLIT, "split"), (PAIR, "pair"), (FAINT, "faint"), (LINE, "line")]
        .into_iter()
        .find(|&(colour, _)| colour == cell.fg);
    let colour = colour.map_or("ink", |(_, name)| name);
    // In shares of the cell: left, top, width and height.
    let block = |[left, top, width, height]: [f32; 4]| {
        let (x, y, width, height) = (x + left * WIDTH, y + top * HEIGHT, width * WIDTH, height * HEIGHT);
        format!(
            "<rect class=\"{colour}\" x=\"{x:.1}\" y=\"{y:.1}\" width=\"{width:.1}\" height=\"{height:.1}\" shape-rendering=\"crispEdges\"/>"
        )
    };
    let symbol = cell.symbol().chars().next().unwrap_or(' ');
    if symbol == '━' {
        return block([0.0, 0.4, 1.0, 0.2]);
    }
    if let Some(pattern) =
        QUADRANTS.iter().position(|&quadrants| quadrants == symbol).filter(|&pattern| pattern > 0)
    {
        return (0..4u8)
            .filter(|k| pattern >> k & 1 == 1)
            .map(|k| block([f32::from(k % 2) / 2.0, f32::from(k / 2) / 2.0, 0.5, 0.5]))
            .collect();
    }
    if let Some(pattern) = u32::from(symbol).checked_sub(0x2800).filter(|&pattern| pattern < 256) {
        let dots =
            [(0.0, 0.0), (0.0, 1.0), (0.0, 2.0), (1.0, 0.0), (1.0, 1.0), (1.0, 2.0), (0.0, 3.0), (1.0, 3.0)];
        let dot = |(_, (column, row)): (u32, (f32, f32))| {
            format!(
                "<circle class=\"{colour}\" cx=\"{}\" cy=\"{}\" r=\"1.6\"/>",
                x + (column + 0.5) * WIDTH / 2.0,
                y + (row + 0.5) * HEIGHT / 4.0
            )
        };
        return (0..).zip(dots).filter(|(bit, _)| pattern >> bit & 1 == 1).map(dot).collect();
    }
    let [left, right, up, down] = [
        [0.0, 0.47, 0.56, 0.06],
        [0.44, 0.47, 0.56, 0.06],
        [0.44, 0.0, 0.12, 0.53],
        [0.44, 0.47, 0.12, 0.53],
    ];
    let arms = [
        ('─', [left, right]),
        ('│', [up, down]),
        ('╭', [right, down]),
        ('╮', [left, down]),
        ('╰', [right, up]),
        ('└', [right, up]),
        ('╯', [left, up]),
    ];
    if let Some((_, arms)) = arms.into_iter().find(|&(line, _)| line == symbol) {
        return arms.map(block).concat();
    }
    let weight = if cell.modifier.contains(Modifier::BOLD) { " bold" } else { "" };
    let text = |class: &str| {
        format!(
            "<text class=\"{class}{weight}\" x=\"{}\" y=\"{}\">{}</text>",
            x + WIDTH / 2.0,
            y + 15.5,
            escaped(cell.symbol())
        )
    };
    if cell.modifier.contains(Modifier::REVERSED) {
        block([0.0, 0.0, 1.0, 1.0]) + &text("reversed")
    } else {
        text(colour)
    }
}
