//! The start screen: a prompt for the prime, with examples.

use ratatui::macros::line;

use super::dialog::PromptBox;
use crate::ui::{
    app::{App, Prompt},
    widgets::prelude::*,
};

/// The prompt, a blank line and the examples, in their border.
const BOX_HEIGHT: u16 = 14;

pub(super) fn render(app: &App, prompt: &Prompt, area: Rect, buffer: &mut Buffer) {
    let charset = app.theme.charset;
    let [page, bottom] = vertical![*=1, ==1].areas(area.inner(Margin::new(1, 0)));
    let room = Size::new(
        page.width,
        page.height.saturating_sub(BOX_HEIGHT + 3).clamp(4, 14),
    );
    let name = BigText::fitting(charset, "classwatch", room, SPLIT);
    let name_rows = name.as_ref().map_or(0, BigText::height);
    let gap = u16::from(page.height >= name_rows + BOX_HEIGHT + 3);
    let [_, banner, _, motto, _, below, _] =
        vertical![*=2, ==name_rows, ==gap, ==1, ==gap, <=BOX_HEIGHT, *=3].areas(page);
    name.render(banner, buffer);
    let mottoes = [
        "The class number of Q(√−p), by counting supersingular j-invariants",
        "The class number of Q(√−p), from supersingular j",
    ];
    Prose::best(charset, motto, mottoes)
        .centered()
        .render(motto, buffer);
    let title = line!["Type a prime below 2^81, or choose one"];
    let note = line!["a short run is paced to ten seconds".fg(FAINT)];
    let inside = Border::Box.draw(
        charset,
        vec![title],
        vec![note],
        below.centered_horizontally(Constraint::Max(82)),
        buffer,
    );
    PromptBox {
        charset,
        name: "p",
        prompt,
    }
    .render(inside, buffer);
    app.page().footer(
        &[("Enter", "run"), ("↑↓", "choose"), ("t", "theme")],
        bottom,
        buffer,
    );
}
