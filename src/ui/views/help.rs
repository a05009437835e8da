//! The keys of the current view, and what the symbols mean.

use std::cell::Cell;

use ratatui::{
    buffer::Buffer,
    layout::{Position, Rect},
    macros::{horizontal, line},
    style::Stylize,
    widgets::Widget,
};

use super::shell::hint_line;
use crate::ui::{
    keys,
    look::{Prose, SPLIT, fit, frame, scrollbar},
    state::App,
};

const SYMBOLS: &str = include_str!("../../../assets/symbols.txt");

/// From this width on, keys and symbols stand side by side.
const WIDE: u16 = 130;

pub(super) fn render(app: &App, scroll: &Cell<u16>, area: Rect, buffer: &mut Buffer) {
    let hints = hint_line(&[("↑↓", "scroll"), ("Esc", "close")]);
    let inside = frame(vec![line!["Help: keys and symbols".bold()]], vec![hints], area, buffer);
    let keys: Vec<_> = keys::bindings(app).iter().map(|binding| (binding.label, binding.help)).collect();
    let symbols: Vec<_> = SYMBOLS.lines().filter_map(|line| line.split_once(" | ")).collect();

    // Table cells do not wrap, so the whole page is drawn on a tall sheet, of which a part is shown.
    let mut sheet = Buffer::empty(Rect::new(0, 0, inside.width, 4 * (keys.len() + symbols.len()) as u16));
    let height = if inside.width >= WIDE {
        let [left, right] = horizontal![==62, *=1].spacing(2).areas(sheet.area);
        section("Keys", &keys, left, &mut sheet).max(section("Symbols", &symbols, right, &mut sheet))
    } else {
        let y = section("Keys", &keys, sheet.area, &mut sheet) + 1;
        section("Symbols", &symbols, Rect { y, ..sheet.area }, &mut sheet)
    };
    scroll.set(scroll.get().min(height.saturating_sub(inside.height)));
    for at in inside.positions() {
        let source = sheet.cell(Position::new(at.x - inside.x, at.y - inside.y + scroll.get()));
        source.into_iter().for_each(|cell| buffer[at] = cell.clone());
    }
    scrollbar(scroll.get().into(), inside.height.into(), height.into(), inside, buffer);
}

/// Returns the row after its last.
fn section(title: &str, entries: &[(&str, &str)], area: Rect, sheet: &mut Buffer) -> u16 {
    let name_width = entries.iter().map(|&(name, _)| fit::width(name)).max().unwrap_or(0);
    let [names, meanings] = horizontal![==name_width, *=1].spacing(2).areas(area);
    title.fg(SPLIT).bold().render(Rect { height: 1, ..area }, sheet);
    entries.iter().fold(area.y + 1, |y, &(name, meaning)| {
        let meaning = Prose::line(meaning);
        let height = meaning.height(meanings.width);
        Prose::line(name.bold()).render(Rect { y, height, ..names }, sheet);
        meaning.render(Rect { y, height, ..meanings }, sheet);
        y + height
    })
}
