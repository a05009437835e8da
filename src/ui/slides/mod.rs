//! The talk: a title, a figure, and lines that appear one at each click. Each has the same place in
//! every scene.

mod body;
mod cue;
mod runs;
mod state;

pub(crate) use self::state::Opening;
pub(super) use self::state::Talk;

use ratatui::widgets::LineGauge;

use super::widgets::figure::typeset;
use crate::{
    talk::Mistake,
    ui::widgets::{Wrapped, page::Page, prelude::*},
};

/// The room for the part of the talk and the number of the scene.
const PLACE_WIDTH: u16 = 21;

pub(super) fn render(page: &Page, talk: &Talk, area: Rect, buffer: &mut Buffer) {
    let charset = page.charset;
    let slide = talk.slide();
    let inside = area.inner(Margin::new(
        if area.width >= 100 { 4 } else { 1 },
        u16::from(area.height >= 30),
    ));
    let title = Wrapped::new(charset, &slide.title.clone().bold(), inside.width);
    let [top, rule, body, bottom] = vertical![==title.height(), ==1, *=1, ==1].areas(inside);

    title.render(top, buffer);
    let corner = fit::first(
        charset,
        top.width.saturating_sub(title.width() + 2),
        slide.subjects().iter().map(|text| typeset(charset, text)),
    );
    if let Some(corner) = corner {
        corner.right_aligned().render(top, buffer);
    }
    render_rule(talk, rule, buffer);
    body::render(charset, &slide, talk.click, body, buffer);
    render_footer(page, talk, bottom, buffer);
}

/// Draws the rule under the title, which also shows how far the talk is.
fn render_rule(talk: &Talk, area: Rect, buffer: &mut Buffer) {
    let count = talk.order.announced_length(talk.index);
    let gauge = LineGauge::default()
        .ratio((talk.index + 1) as f64 / count as f64)
        .label("");
    let part = talk.order.part(talk.index);
    let place = format!("{part}  {}/{count}", talk.index + 1);
    // The gauge leaves a column free after its label, even if that is empty.
    let [bar, right] = horizontal![*=1, ==PLACE_WIDTH].areas(Rect {
        x: area.x - 1,
        width: area.width + 1,
        ..area
    });
    gauge
        .filled_symbol("━")
        .filled_style(SPLIT)
        .unfilled_style(LINE)
        .render(bar, buffer);
    "─"
        .repeat(PLACE_WIDTH.into())
        .fg(LINE)
        .render(right, buffer);
    format!(" {}", place.trim_start())
        .fg(FAINT)
        .into_right_aligned_line()
        .render(right, buffer);
}

/// Draws what is wrong with the file, or else the hints for keys. Those are for the speaker, so
/// they go once the talk is under way.
fn render_footer(page: &Page, talk: &Talk, area: Rect, buffer: &mut Buffer) {
    if let (None, Some(Mistake(wordings))) = (&page.notice, &talk.mistake) {
        let lines = wordings.iter().map(|wording| Line::styled(wording, ALERT));
        Prose::best(page.charset, area, lines).render(area, buffer);
    } else if talk.runs.is_with_audience() {
        let hints = [("→", "back to the talk"), ("Enter", "keep this prime")];
        page.footer(&hints, area, buffer);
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
