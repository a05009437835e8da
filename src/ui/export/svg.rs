//! A buffer of cells as SVG. Dots, blocks and lines become shapes, so that a figure does not depend on the reader's fonts.

use ratatui::{
    buffer::{Buffer, Cell},
    layout::Size,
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

/// In the middle of `room`, so that every figure is drawn to one scale.
pub(super) fn of(buffer: &Buffer, room: Size) -> String {
    let drawn = buffer.area.positions().filter(|&at| !buffer[at].symbol().trim().is_empty());
    let cells: String =
        drawn.map(|at| cell(&buffer[at], WIDTH * f32::from(at.x), HEIGHT * f32::from(at.y))).collect();
    let (width, height) = (WIDTH * f32::from(room.width), HEIGHT * f32::from(room.height));
    let x = (WIDTH * f32::from(buffer.area.width) - width) / 2.0;
    let y = (HEIGHT * f32::from(buffer.area.height) - height) / 2.0;
    format!("<svg viewBox=\"{x} {y} {width} {height}\" text-anchor=\"middle\">{cells}</svg>\n")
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
    let arms = [
        ("─┘┴┐┬┤┼", [0.0, 0.47, 0.56, 0.06]),
        ("─└┴┌┬├┼", [0.44, 0.47, 0.56, 0.06]),
        ("│┘└┴┤├┼", [0.44, 0.0, 0.12, 0.53]),
        ("│┐┌┬┤├┼", [0.44, 0.47, 0.12, 0.53]),
    ];
    let rule: String =
        arms.into_iter().filter(|(signs, _)| signs.contains(symbol)).map(|(_, arm)| block(arm)).collect();
    if !rule.is_empty() {
        return rule;
    }
    let weight = if cell.modifier.contains(Modifier::BOLD) { " bold" } else { "" };
    let slant = if cell.modifier.contains(Modifier::ITALIC) { " italic" } else { "" };
    format!(
        "<text class=\"{colour}{weight}{slant}\" x=\"{}\" y=\"{}\">{}</text>",
        x + WIDTH / 2.0,
        y + 15.5,
        escaped(cell.symbol())
    )
}
