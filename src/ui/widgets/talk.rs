//! What the two windows of a talk share, such as the title, the rule and the line for a mistake.

use ratatui::widgets::LineGauge;

use super::{Wrapped, figure::typeset, page::Hint, prelude::*};
use crate::{
    figure::text::Text,
    talk::{MORE_SCENES, Mistake, Place},
};

/// The room that is kept for the part of the talk and the number of the scene.
const PLACE_WIDTH: u16 = 21;

pub(in crate::ui) const BULLET: &str = "• ";
pub(in crate::ui) const BULLET_WIDTH: u16 = 2;

/// The keys of the scene for a prime from the audience.
pub(in crate::ui) const AUDIENCE_HINTS: [Hint; 2] =
    [("→", "back to the talk"), ("Enter", "keep this prime")];

/// What is said where the clicker stops, which is at the scene with this index.
pub(in crate::ui) fn how_to_go_on(index: usize) -> String {
    format!("{MORE_SCENES} Type {}, then Enter.", index + 2)
}

/// Draws the title, and at its right the first of `subjects` that has room.
pub(in crate::ui) fn render_title(
    charset: Charset,
    title: &Wrapped,
    subjects: &[Text],
    area: Rect,
    buffer: &mut Buffer,
) {
    title.render(area, buffer);
    let room = area.width.saturating_sub(title.width() + 2);
    let wordings = subjects.iter().map(|text| typeset(charset, text));
    if let Some(subject) = fit::first(charset, room, wordings) {
        subject.right_aligned().render(area, buffer);
    }
}

/// Draws the rule under the title, which also shows how far the talk is.
pub(in crate::ui) fn render_rule(place: Place, area: Rect, buffer: &mut Buffer) {
    let (number, count) = (place.index + 1, place.announced_length);
    let gauge = LineGauge::default()
        .ratio((number as f64 / count as f64).min(1.0))
        .label("");
    let label = format!("{}  {number}/{count}", place.part);
    let label_width = PLACE_WIDTH.max(label.len() as u16 + 1);
    // The gauge leaves a column free after its label, even if that is empty.
    let [bar, right] = horizontal![*=1, ==label_width].areas(Rect {
        x: area.x - 1,
        width: area.width + 1,
        ..area
    });
    gauge
        .filled_symbol("━")
        .filled_style(SPLIT)
        .unfilled_style(LINE)
        .render(bar, buffer);
    label
        .fg(FAINT)
        .into_right_aligned_line()
        .render(right, buffer);
}

/// Says in one row what is wrong with the speaker's file.
pub(in crate::ui) fn render_mistake(
    charset: Charset,
    Mistake(wordings): &Mistake,
    area: Rect,
    buffer: &mut Buffer,
) {
    let lines = wordings.iter().map(|wording| Span::styled(wording, ALERT));
    Prose::best(charset, area, lines).render(area, buffer);
}
