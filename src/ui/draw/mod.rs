//! The views, which are whole screens. Each is one layout, and a call for each of its panels.

mod dialog;
mod help;
mod start;
mod title;

use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
    widgets::Widget,
};

pub(super) use self::title::title;
use super::{
    app::{App, Screen, View},
    curves, dashboard, picture, slides, steps, watch,
    widgets::Prose,
};
use crate::{figure::phrases::fine_percentage, notation::grouped};

/// The smallest screen that the views are laid out for.
const SMALLEST: Size = Size::new(60, 18);

/// Draws everything.
pub(super) fn render(app: &App, buffer: &mut Buffer) {
    let area = buffer.area;
    if area.width < SMALLEST.width || area.height < SMALLEST.height {
        too_small(app, area, buffer);
    } else {
        draw_screen(app, &app.screen, area, buffer);
    }
    app.theme.charset.finish(buffer);
    app.theme.repaint(buffer);
}

fn draw_screen(app: &App, screen: &Screen, area: Rect, buffer: &mut Buffer) {
    match screen {
        Screen::Start(prompt) => start::render(app, prompt, area, buffer),
        Screen::View(view) | Screen::Zoomed { view, .. } => draw_view(app, *view, area, buffer),
        Screen::Help { scroll, .. } => help::render(app, scroll, area, buffer),
        Screen::Dialog { dialog, behind } => {
            draw_screen(app, behind, area, buffer);
            if let Some(live) = app.live() {
                dialog::render(app.theme.charset, dialog, &live.run.progress, area, buffer);
            }
        }
    }
}

fn draw_view(app: &App, view: View, area: Rect, buffer: &mut Buffer) {
    match (view, app.live()) {
        (View::Watch, _) | (_, None) => watch::render(app, app.snapshot(), area, buffer),
        (View::Dashboard, Some(live)) => dashboard::render(app, live, area, buffer),
        (View::Step, Some(live)) => steps::render(app, live, area, buffer),
        (View::Picture, Some(live)) => picture::render(app, live, area, buffer),
        (View::Curves, Some(live)) => curves::render(app, live, area, buffer),
        (View::Talk, Some(_)) => {
            if let Some(talk) = app.talk() {
                slides::render(app, talk, area, buffer);
            }
        }
    }
}

fn too_small(app: &App, area: Rect, buffer: &mut Buffer) {
    let charset = app.theme.charset;
    let state = app.live().map(|live| match live.run.progress.result() {
        Some(answer) => format!("h = {}", grouped(answer.h())),
        None => format!(
            "{} counted",
            fine_percentage(live.run.progress.p, live.run.progress.share())
        ),
    });
    Prose::new(
        charset,
        [format!(
            "Too small: needs {}x{}",
            SMALLEST.width, SMALLEST.height
        )]
        .into_iter()
        .chain(state),
    )
    .render(area, buffer);
}
