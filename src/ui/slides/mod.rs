//! The talk: a title, a figure, and lines that appear one at each click. Each has the same place in
//! every scene.

mod body;
mod cue;
mod runs;
mod state;

pub(crate) use self::state::Opening;
pub(super) use self::state::Talk;

use crate::ui::widgets::{
    Wrapped,
    page::Page,
    prelude::*,
    talk::{AUDIENCE_HINTS, render_mistake, render_rule, render_title},
};

pub(super) fn render(page: &Page, talk: &Talk, area: Rect, buffer: &mut Buffer) {
    let charset = page.charset;
    let slide = talk.slide();
    let inside = area.inner(Margin::new(
        if area.width >= 100 { 4 } else { 1 },
        u16::from(area.height >= 30),
    ));
    let title = Wrapped::new(charset, &slide.title.clone().bold(), inside.width);
    let [top, rule, body, bottom] = vertical![==title.height(), ==1, *=1, ==1].areas(inside);

    render_title(charset, &title, &slide.subjects(), top, buffer);
    render_rule(talk.place(), rule, buffer);
    body::render(charset, &slide, talk.click, body, buffer);
    render_footer(page, talk, bottom, buffer);
}

/// Draws what is wrong with the file, or else the hints for keys. Those are for the speaker, so
/// they go once the talk is under way.
fn render_footer(page: &Page, talk: &Talk, area: Rect, buffer: &mut Buffer) {
    if let (None, Some(mistake)) = (&page.notice, &talk.mistake) {
        render_mistake(page.charset, mistake, area, buffer);
    } else if talk.runs.is_with_audience() {
        page.footer(&AUDIENCE_HINTS, area, buffer);
    } else if page.notice.is_some() || (talk.index == talk.first_scene && talk.click == 0) {
        page.footer(
            &[
                ("→", "next"),
                ("n", "your prime"),
                ("d s v c", "views"),
                ("t", "theme"),
            ],
            area,
            buffer,
        );
    }
}
