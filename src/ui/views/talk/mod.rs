//! The talk: a title, one idea, and a caption.

mod captions;
mod finale;
mod scenes;

use ratatui::layout::{Margin, Rect};

use crate::{
    notation::compact,
    ui::{
        draw::{Canvas, dim, split, strong},
        panels::{hints, strip},
        state::{App, LiveRun, Scene},
    },
};

/// Longer lines of a caption are hard to follow from a seat.
const WIDEST_CAPTION: usize = 90;

pub(super) fn render(canvas: &mut Canvas, area: Rect, app: &App, live: &LiveRun) {
    let Some(talk) = &app.talk else { return };
    let scene = talk.scene();
    let is_roomy = area.height >= 30;
    let page = area.inner(if is_roomy { Margin::new(4, 1) } else { Margin::new(1, 0) });
    let width = usize::from(page.width);
    let (title, caption) = captions::for_scene(scene, live);

    canvas.put(page, 0, &strong(&title));
    let prime = format!("p = {}", compact(live.p));
    let corner = canvas.first_fit(&[prime], width.saturating_sub(canvas.width(&title) + 2));
    canvas.put_right(page, 0, &corner.unwrap_or_default());
    // The rule under the title doubles as the place in the talk.
    let done = width * (talk.index + 1) / talk.scenes().len();
    canvas.put(page, 1, &(split("━".repeat(done)) + &dim("─".repeat(width - done))));

    let caption = canvas.wrap_evenly(&caption, width.min(WIDEST_CAPTION));
    let breathing = u16::from(area.height >= 21) + u16::from(is_roomy);
    let caption_top = page.bottom().saturating_sub(1 + breathing + caption.len() as u16);
    for (row, line) in caption.iter().enumerate() {
        canvas.put_centred(Rect { y: caption_top, height: caption.len() as u16, ..page }, row, line);
    }
    let body = Rect { y: page.y + 2, height: caption_top.saturating_sub(page.y + 2 + breathing), ..page };
    match scene {
        Scene::Picture => strip::render(canvas, body, live),
        Scene::Finale | Scene::Audience => finale::render(canvas, body, live),
        _ => scenes::poster(canvas, scene, live, body).render(canvas, body),
    }

    let forward = if scene == Scene::Audience { "back to the talk" } else { "scene" };
    let footer = Rect { width: area.width - 6, ..area };
    hints::render(
        canvas,
        footer,
        app,
        &[("←/→", forward), ("n", "your prime"), ("d", "dashboard"), ("s", "steps"), ("t", "theme")],
    );
    let number = dim(format!("{}/{}", talk.index + 1, talk.scenes().len()));
    canvas.put_right(area.inner(Margin::new(1, 0)), usize::from(area.height) - 1, &number);
}
