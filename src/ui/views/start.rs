//! The start screen: a prompt for the prime, with examples.

use ratatui::layout::Rect;

use super::dialog::prompt_lines;
use crate::ui::{
    draw::{Canvas, Role, dim, strong},
    panels::{hints, poster::Poster},
    state::{App, Prompt},
};

/// The prompt, a blank line, and the examples.
const PROMPT_HEIGHT: u16 = 13;

pub(super) fn render(canvas: &mut Canvas, area: Rect, app: &App, prompt: &Prompt) {
    let inside = canvas.panel(area, &[strong("classwatch")]);
    let width = inside.width.min(76);
    let lines = [
        canvas.wrap("The class number of Q(√−p), by counting supersingular j-invariants.", width.into()),
        canvas.wrap(&dim("Type a prime below 2^81, or choose one."), width.into()),
    ];
    let height = inside.height.saturating_sub(PROMPT_HEIGHT).clamp(4, 20).min(inside.height);
    let top = inside.y + inside.height.saturating_sub(height + PROMPT_HEIGHT) / 3;
    let banner = Rect { y: top, height, ..inside };
    Poster { headlines: vec!["classwatch".into()], role: Role::Split, lines: lines.concat() }
        .render(canvas, banner);
    let y = banner.bottom() + 1;
    let below = Rect {
        x: inside.x + (inside.width - width) / 2,
        y,
        width,
        height: inside.bottom().saturating_sub(y),
    };
    canvas.put_lines(below, &prompt_lines(canvas, "p", prompt, width.into(), below.height.into()));
    hints::render(canvas, area, app, &[("Enter", "run"), ("↑↓", "choose"), ("t", "theme")]);
}
