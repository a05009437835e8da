//! `--ascii`. Spelling μ as "mu" changes a width, so text is respelled before it is laid out.
//!
//! Like a locale, the choice holds for a whole frame, so it is set once and not handed to every widget.

use std::cell::Cell;

use ratatui::{
    buffer::Buffer,
    symbols::Marker,
    text::{Line, Span},
};

use crate::notation::{NO_BREAK_SPACE, to_ascii};

thread_local! {
    static IS_ASCII: Cell<bool> = const { Cell::new(false) };
}

/// Lets `draw` fill `buffer`, in ASCII if `ascii`.
pub(in crate::ui) fn draw_in(ascii: bool, buffer: &mut Buffer, draw: impl FnOnce(&mut Buffer)) {
    let outer = IS_ASCII.replace(ascii);
    draw(buffer);
    IS_ASCII.set(outer);
    // What is left are ties, and the borders and bars of widgets, which go one character for one.
    for cell in buffer
        .content
        .iter_mut()
        .filter(|cell| cell.symbol() == NO_BREAK_SPACE || ascii && !cell.symbol().is_ascii())
    {
        let spelling = to_ascii(cell.symbol());
        cell.set_symbol(if spelling.len() == 1 { &spelling } else { "?" });
    }
}

pub(in crate::ui) fn is_ascii() -> bool {
    IS_ASCII.get()
}

/// Braille dots for a plot, or else `ascii` in each cell.
pub(in crate::ui) fn marker(ascii: char) -> Marker {
    if is_ascii() { Marker::Custom(ascii) } else { Marker::Braille }
}

/// `line` as it will be drawn.
pub(in crate::ui) fn spelled<'a>(line: impl Into<Line<'a>>) -> Line<'a> {
    let mut line = line.into();
    for Span { content, .. } in line.spans.iter_mut().filter(|span| is_ascii() && !span.content.is_ascii()) {
        *content =
            content.split(NO_BREAK_SPACE).map(to_ascii).collect::<Vec<_>>().join(NO_BREAK_SPACE).into();
    }
    line
}
