//! The help: the keys of the current view and what the symbols mean. In the talk it also has the
//! speaker's notes and the scenes.

use std::cell::Cell;

use ratatui::{layout::Position, macros::line};

use crate::{
    notation::NO_BREAK_SPACE,
    talk::{Cue, Listed},
    ui::{
        app::App,
        keys,
        widgets::{
            Wrapped,
            page::{View, hint_line},
            prelude::*,
        },
    },
};

const SYMBOLS: &str = include_str!("../../../assets/symbols.txt");

/// From this width on, keys and symbols stand side by side.
const WIDE: u16 = 130;

pub(super) fn render(app: &App, scroll: &Cell<u16>, area: Rect, buffer: &mut Buffer) {
    let charset = app.theme.charset;
    let hints = hint_line(&[("↑↓", "scroll"), ("Esc", "close")]);
    let inside = Border::Box.draw(
        charset,
        vec![line!["Help: keys and symbols".bold()]],
        vec![hints],
        area,
        buffer,
    );
    let mut keys: Vec<_> = keys::bindings(app)
        .iter()
        .map(|binding| (binding.label, binding.help))
        .collect();
    if !charset.is_ascii() {
        // It stands among the keys because those rows stay legible where the borders are drawn too
        // wide.
        keys.push(("--ascii", "start with this if the screen is garbled"));
    }
    let symbols: Vec<_> = SYMBOLS
        .lines()
        .filter_map(|line| line.split_once(" | "))
        .collect();

    // Table cells do not wrap, so the whole page is drawn on a tall sheet, of which a part is
    // shown.
    let mut sheet = Buffer::empty(Rect::new(0, 0, inside.width, 0));
    let is_wide = inside.width >= WIDE;
    let [left, right] = if is_wide {
        horizontal![==62, *=1].spacing(2).areas(Rect {
            height: 1,
            ..sheet.area
        })
    } else {
        [sheet.area; 2]
    };
    let mut y = section(charset, "Keys", &keys, left, &mut sheet);
    if let (View::Talk | View::Notes, Some(cue)) = (app.view(), app.cue()) {
        y += 1;
        if app.view() == View::Talk {
            y = notes(charset, &cue, Rect { y, ..left }, &mut sheet);
        }
        y = scenes(charset, &cue.scenes, Rect { y, ..left }, &mut sheet);
    }
    section(
        charset,
        "Symbols",
        &symbols,
        Rect {
            y: if is_wide { 0 } else { y + 1 },
            ..right
        },
        &mut sheet,
    );

    let height = sheet.area.height;
    scroll.set(scroll.get().min(height.saturating_sub(inside.height)));
    for at in inside.positions() {
        if let Some(cell) = sheet.cell(Position::new(
            at.x - inside.x,
            at.y - inside.y + scroll.get(),
        )) {
            buffer[at] = cell.clone();
        }
    }
    scrollbar(
        scroll.get().into(),
        inside.height.into(),
        height.into(),
        inside,
        buffer,
    );
}

/// Makes the sheet tall enough for these rows of `column`, and returns them.
fn rows(column: Rect, y: u16, height: u16, sheet: &mut Buffer) -> Rect {
    sheet.resize(Rect {
        height: sheet.area.height.max(y + height),
        ..sheet.area
    });
    Rect {
        y,
        height,
        ..column
    }
}

/// Draws a title and its entries from the top of `column`, and returns the row after the last.
fn section(
    charset: Charset,
    title: &str,
    entries: &[(&str, &str)],
    column: Rect,
    sheet: &mut Buffer,
) -> u16 {
    let name_width = entries
        .iter()
        .map(|&(name, _)| charset.width(name))
        .max()
        .unwrap_or(0);
    let heading = rows(column, column.y, 1, sheet);
    let [names, meanings] = horizontal![==name_width, *=1].spacing(2).areas(heading);
    title.fg(SPLIT).bold().render(heading, sheet);
    let mut y = column.y + 1;
    for &(name, meaning) in entries {
        let meaning = Prose::line(charset, meaning);
        let height = meaning.height(meanings.width);
        Prose::line(charset, name.bold()).render(rows(names, y, height, sheet), sheet);
        meaning.render(rows(meanings, y, height, sheet), sheet);
        y += height;
    }
    y
}

/// Draws the speaker's notes from the top of `column`, and returns the row for what follows.
fn notes(charset: Charset, cue: &Cue, column: Rect, sheet: &mut Buffer) -> u16 {
    let mut y = section(charset, "Notes on this scene", &[], column, sheet);
    for note in &cue.notes {
        let note = Wrapped::new(charset, note, column.width);
        note.render(rows(column, y, note.height(), sheet), sheet);
        y += note.height() + 1;
    }
    y
}

/// Draws the list of scenes from the top of `column`, and returns the row after the last.
fn scenes(charset: Charset, scenes: &[Listed], column: Rect, sheet: &mut Buffer) -> u16 {
    let mut parts: Vec<(String, String)> = Vec::new();
    let numbered: Vec<_> = (1..).zip(scenes).collect();
    for scenes in numbered.chunk_by(|(_, a), (_, b)| a.part == b.part) {
        let names: Vec<String> = scenes
            .iter()
            .map(|(number, scene)| format!("{number}{NO_BREAK_SPACE}{}", scene.name))
            .collect();
        parts.push((scenes[0].1.part.to_string(), names.join(", ")));
    }
    let entries: Vec<(&str, &str)> = parts
        .iter()
        .map(|(part, names)| (part.as_str(), names.as_str()))
        .collect();
    section(charset, "Scenes", &entries, column, sheet)
}
