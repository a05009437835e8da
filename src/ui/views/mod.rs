//! Whole screens, laid out from panels.

mod dashboard;
mod dialog;
mod help;
mod picture;
mod start;
mod step;
mod talk;

use ratatui::{buffer::Buffer, layout::Rect};

use super::{
    draw::{Canvas, pair, strong},
    panels::progress,
    state::{App, Dialog, View},
};
use crate::notation::{grouped, printable};

/// The smallest screen that the views are laid out for.
const SMALLEST: (u16, u16) = (60, 18);

/// Draws everything. Returns the texts that did not fit.
pub(super) fn render(app: &App, buffer: &mut Buffer) -> Vec<String> {
    let area = buffer.area;
    let mut canvas = Canvas::new(buffer, app.theme);
    if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
        too_small(&mut canvas, area, app);
    } else if let Some(scroll) = &app.help_scroll {
        help::render(&mut canvas, area, app, scroll);
    } else if let Some(live) = app.live() {
        let area = with_warning(&mut canvas, area, live.warning.as_deref());
        match app.view {
            View::Dashboard => dashboard::render(&mut canvas, area, app, live),
            View::Step => step::render(&mut canvas, area, app, live),
            View::Picture => picture::render(&mut canvas, area, app, live),
            View::Talk => talk::render(&mut canvas, area, app, live),
        }
        app.dialog.iter().for_each(|dialog| dialog::render(&mut canvas, area, dialog, live));
    } else if let Some(Dialog::Prime(prompt)) = &app.dialog {
        start::render(&mut canvas, area, app, prompt);
    }
    canvas.finish()
}

fn too_small(canvas: &mut Canvas, area: Rect, app: &App) {
    let state = app.live().map(|live| match live.result() {
        Some(answer) => format!("h = {}", grouped(answer.h())),
        None => format!("{} counted", progress::percentage(live)),
    });
    let note = format!("Too small: needs {}x{}", SMALLEST.0, SMALLEST.1);
    let lines: Vec<String> =
        [note].into_iter().chain(state).flat_map(|text| canvas.wrap(&text, area.width.into())).collect();
    canvas.put_lines(area, &lines);
}

/// Puts a warning at the bottom, and returns the room that is left.
fn with_warning(canvas: &mut Canvas, area: Rect, warning: Option<&str>) -> Rect {
    let Some(warning) = warning else { return area };
    let mut lines =
        canvas.wrap(&strong(pair(format!("Warning, not saving: {}", printable(warning)))), area.width.into());
    lines.truncate(3);
    let rest = Rect { height: area.height - lines.len() as u16, ..area };
    canvas.put_lines(Rect { y: rest.bottom(), height: lines.len() as u16, ..area }, &lines);
    rest
}
