//! The keys of the current view, and what the symbols mean.

use std::cell::Cell;

use ratatui::layout::{Margin, Rect};

use crate::ui::{
    draw::{Canvas, split, strong},
    keys,
    panels::hints,
    state::App,
};

const SYMBOLS: &str = include_str!("../../../assets/symbols.txt");

/// From this width on, keys and symbols stand side by side.
const WIDE: usize = 130;

pub(super) fn render(canvas: &mut Canvas, area: Rect, app: &App, scroll: &Cell<usize>) {
    let inside = canvas.panel(area, &[strong("Help: keys and symbols")]);
    let (width, height) = (usize::from(inside.width), usize::from(inside.height));
    let keys: Vec<_> = keys::bindings(app).iter().map(|binding| (binding.label, binding.help)).collect();
    let symbols: Vec<_> = SYMBOLS.lines().filter_map(|line| line.split_once(" | ")).collect();
    let lines = if width >= WIDE {
        let (left, right) =
            (section(canvas, "Keys", &keys, 62), section(canvas, "Symbols", &symbols, width - 64));
        let row = |i: usize| {
            canvas.pad_right(left.get(i).map_or("", String::as_str), 64)
                + right.get(i).map_or("", String::as_str)
        };
        (0..left.len().max(right.len())).map(row).collect()
    } else {
        [
            section(canvas, "Keys", &keys, width),
            vec![String::new()],
            section(canvas, "Symbols", &symbols, width),
        ]
        .concat()
    };
    let hidden = lines.len().saturating_sub(height);
    scroll.set(scroll.get().min(hidden));
    canvas.put_lines(inside, &lines[scroll.get()..][..height.min(lines.len())]);
    let more = ("↑↓", if scroll.get() < hidden { "scroll: the symbols are below" } else { "scroll" });
    let keys: Vec<_> = (hidden > 0).then_some(more).into_iter().chain([("Esc", "close")]).collect();
    canvas.put(
        area.inner(Margin::new(1, 0)),
        usize::from(area.height) - 1,
        &format!(" {} ", hints::line(&keys)),
    );
}

fn section(canvas: &Canvas, title: &str, entries: &[(&str, &str)], width: usize) -> Vec<String> {
    let column = canvas.widest(entries.iter().map(|(name, _)| name)) + 2;
    let entry = |(name, meaning): &(&str, &str)| {
        let names = [strong(name)].into_iter().chain(std::iter::repeat(String::new()));
        let lines = names.zip(canvas.wrap(meaning, width - column));
        lines.map(|(name, line)| canvas.pad_right(&name, column) + &line).collect::<Vec<_>>()
    };
    [strong(split(title))].into_iter().chain(entries.iter().flat_map(entry)).collect()
}
