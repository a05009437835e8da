//! The line of key hints at the bottom, where a notice also goes.

use ratatui::layout::{Margin, Rect};

use crate::ui::{
    draw::{Canvas, dim, pair, strong},
    state::{App, View},
};

/// A key and what it does.
pub(in crate::ui) type Hint = (&'static str, &'static str);

pub(in crate::ui) fn line(hints: &[Hint]) -> String {
    hints
        .iter()
        .map(|(key, effect)| format!("{} {}", strong(key), dim(effect)))
        .collect::<Vec<_>>()
        .join("  ")
}

/// Writes on the last row of `area` as many of `hints` as fit, in order, and always those for help and leaving.
pub(in crate::ui) fn render(canvas: &mut Canvas, area: Rect, app: &App, hints: &[Hint]) {
    let area = area.inner(Margin::new(1, 0));
    let is_aside = app.talk.is_some() && app.view != View::Talk;
    let always = [("?", "help"), ("q", if is_aside { "back to the talk" } else { "quit" })];
    let shortened = (0..=hints.len()).rev().map(|count| line(&[&hints[..count], &always].concat()));
    let candidates: Vec<String> =
        app.notice.iter().map(|notice| strong(pair(notice))).chain(shortened).collect();
    if let Some(text) = canvas.first_fit(&candidates, usize::from(area.width).saturating_sub(2)) {
        canvas.put(area, usize::from(area.height).saturating_sub(1), &format!(" {text} "));
    }
}
