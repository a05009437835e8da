//! Whole screens. Each is one layout, and a call for each of its panels.

mod curves;
mod dashboard;
mod dialog;
mod help;
mod picture;
mod shell;
mod start;
mod step;
pub(super) mod talk;
mod watch;

use ratatui::{buffer::Buffer, layout::Rect, widgets::Widget};

use super::{
    look::{Prose, charset},
    phrases::percentage,
    state::{App, Dialog, View},
};
use crate::notation::grouped;

/// The smallest screen that the views are laid out for.
const SMALLEST: (u16, u16) = (60, 18);

/// Draws everything.
pub(super) fn render(app: &App, buffer: &mut Buffer) {
    charset::draw_in(app.theme.ascii, buffer, |buffer| screen(app, buffer.area, buffer));
    app.theme.repaint(buffer);
}

fn screen(app: &App, area: Rect, buffer: &mut Buffer) {
    if area.width < SMALLEST.0 || area.height < SMALLEST.1 {
        too_small(app, area, buffer);
    } else if let Some(scroll) = &app.help_scroll {
        help::render(app, scroll, area, buffer);
    } else if app.view == View::Watch {
        watch::render(app, app.survey.as_ref(), area, buffer);
    } else if let Some(live) = app.live() {
        let view = match app.view {
            View::Dashboard | View::Watch => dashboard::render,
            View::Step => step::render,
            View::Picture => picture::render,
            View::Curves => curves::render,
            View::Talk => talk::render,
        };
        view(app, live, area, buffer);
        app.dialog.iter().for_each(|dialog| dialog::render(dialog, &live.progress, area, buffer));
    } else if let Some(Dialog::Prime(prompt)) = &app.dialog {
        start::render(app, prompt, area, buffer);
    }
}

fn too_small(app: &App, area: Rect, buffer: &mut Buffer) {
    let state = app.live().map(|live| match live.progress.result() {
        Some(answer) => format!("h = {}", grouped(answer.h())),
        None => format!("{} counted", percentage(live.progress.share())),
    });
    Prose::new([format!("Too small: needs {}x{}", SMALLEST.0, SMALLEST.1)].into_iter().chain(state))
        .render(area, buffer);
}
