//! From the state to a whole frame: the view on screen, and the prompts and help in front of it.

mod dialog;
mod help;
mod start;
mod title;

pub(super) use self::title::title;
use super::{
    app::{App, Screen, Source},
    curves, dashboard, notes, picture, slides, steps, watch,
    widgets::page::View,
};
use crate::{figure::phrases::fine_percentage, ui::widgets::prelude::*};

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
            let progress = app.live().map(|live| &live.run.progress);
            dialog::render(app.theme.charset, dialog, progress, area, buffer);
        }
    }
}

fn draw_view(app: &App, view: View, area: Rect, buffer: &mut Buffer) {
    let page = &app.page();
    let zoom = app.screen.zoom();
    match (view, &app.source, app.live()) {
        (View::Talk, Source::Talk(talk), _) => slides::render(page, talk, area, buffer),
        (View::Notes, Source::Notes(notes), _) => notes::render(page, notes, area, buffer),
        (View::Dashboard, _, Some(live)) => dashboard::render(page, live, zoom, area, buffer),
        (View::Step, _, Some(live)) => steps::render(page, live, area, buffer),
        (View::Picture, _, Some(live)) => picture::render(page, live, area, buffer),
        (View::Curves, _, Some(live)) => curves::render(page, live, area, buffer),
        _ => watch::render(page, app.snapshot(), zoom, area, buffer),
    }
}

fn too_small(app: &App, area: Rect, buffer: &mut Buffer) {
    let charset = app.theme.charset;
    let state = app.live().map(|live| match live.result() {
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
