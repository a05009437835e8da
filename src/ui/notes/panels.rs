//! The panels of the speaker's window: the lines on screen, notes, next click and scenes.

use std::{cell::Cell, cmp::Ordering};

use ratatui::macros::line;

use crate::{
    figure::text::{Text, words},
    talk::{Cue, NextClick, Place},
    ui::widgets::{
        Wrapped,
        prelude::*,
        talk::{BULLET, BULLET_WIDTH, how_to_go_on},
    },
};

/// Draws as many of the latest lines on screen as fit.
pub(super) fn render_lines(charset: Charset, lines: &[Text], area: Rect, buffer: &mut Buffer) {
    if area.is_empty() {
        return;
    }
    let mut rows = Vec::new();
    for line in lines.iter().rev() {
        let earlier = bulleted(charset, &line.clone().faint(), area.width);
        if rows.len() + earlier.len() > area.height.into() {
            break;
        }
        rows.splice(0..0, earlier);
    }
    render_rows(&rows, area, buffer);
}

pub(super) fn render_notes(
    charset: Charset,
    notes: &[Text],
    scroll: &Cell<u16>,
    area: Rect,
    buffer: &mut Buffer,
) {
    let room = Border::Rule.inside(area);
    let mut rows = Vec::new();
    for note in notes {
        if !rows.is_empty() {
            rows.push(Line::default());
        }
        rows.extend(wrapped(charset, note, room.width));
    }
    if rows.is_empty() {
        rows.push(line!["This scene has no notes.".fg(FAINT)]);
    }
    let hidden = rows.len().saturating_sub(room.height.into());
    let first = hidden.min(scroll.get().into());
    scroll.set(first as u16);

    let hint = Vec::from_iter((hidden > 0).then(|| line!["j k scroll"]));
    let inside = Border::Rule.draw(charset, vec![line!["Notes".bold()]], hint, area, buffer);
    render_rows(&rows[first..], inside, buffer);
    scrollbar(first, inside.height.into(), rows.len(), inside, buffer);
}

/// What the next click will show.
pub(super) struct Next {
    /// Where it leads, if that is a line or a scene.
    place: Option<String>,
    pub rows: Vec<Line<'static>>,
}

impl Next {
    pub fn new(charset: Charset, cue: &Cue, width: u16) -> Self {
        let Place {
            index,
            click,
            last_click,
            ..
        } = cue.place;
        let saying = |text: Text| Self {
            place: None,
            rows: wrapped(charset, &text, width),
        };
        match &cue.next {
            NextClick::Line(line) => Self {
                place: Some(format!("line {} of {}", click + 2, last_click + 1)),
                rows: bulleted(charset, line, width),
            },
            NextClick::Scene { title, lines } => {
                let mut rows = wrapped(charset, &title.clone().bold(), width);
                rows.extend(lines.iter().flat_map(|line| bulleted(charset, line, width)));
                Self {
                    place: Some(format!("scene {}", index + 2)),
                    rows,
                }
            }
            NextClick::SameScene => saying(words(
                "Back to this scene. The audience sees another view, a question or the help.",
            )),
            NextClick::AfterAudience(title) => saying(words("Back to ").then(title.clone().bold())),
            NextClick::Stop => saying(words(format!(
                "The talk ends here. {}",
                how_to_go_on(index)
            ))),
            NextClick::End => saying(words("This is the last scene.")),
        }
    }
}

impl Panel for Next {
    fn titles(&self) -> Vec<Line<'static>> {
        let mut title = line!["Next click".bold()];
        if let Some(place) = &self.place {
            title.push_span(format!(": {place}"));
        }
        vec![title]
    }
}

impl Widget for Next {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        render_rows(&self.rows, area, buffer);
    }
}

/// The scenes around the one on screen, with the numbers that lead to them.
pub(super) struct Scenes<'a> {
    pub charset: Charset,
    pub cue: &'a Cue,
}

impl Scenes<'_> {
    /// The columns that the longest name takes with its number and its mark.
    pub fn width(&self) -> u16 {
        let names = self.cue.scenes.iter().map(|scene| &*scene.name);
        let longest = names.map(|name| self.charset.width(name)).max();
        self.charset.width("▶ 100  ") + longest.unwrap_or(0)
    }
}

impl Panel for Scenes<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec![line!["Scenes".bold()]]
    }
}

impl Widget for Scenes<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let current = self.cue.place.index;
        let mut rows = Vec::new();
        for (index, scene) in self.cue.scenes.iter().enumerate() {
            let (mark, style) = match index.cmp(&current) {
                Ordering::Less => (' ', Style::new().fg(FAINT)),
                Ordering::Equal => ('▶', Style::new().bold()),
                Ordering::Greater => (' ', Style::new()),
            };
            let row = format!("{mark} {:>3}  {}", index + 1, scene.name);
            rows.push(self.charset.spell(Span::styled(row, style)));
        }
        let height = usize::from(area.height);
        let hidden = rows.len().saturating_sub(height);
        let first = current.saturating_sub(height / 2).min(hidden);
        render_rows(&rows[first..], area, buffer);
        scrollbar(first, height, rows.len(), area, buffer);
    }
}

fn wrapped(charset: Charset, text: &Text, width: u16) -> Vec<Line<'static>> {
    Wrapped::new(charset, text, width).rows().cloned().collect()
}

/// The rows of `text` with a bullet before the first.
fn bulleted(charset: Charset, text: &Text, width: u16) -> Vec<Line<'static>> {
    let mut rows = wrapped(charset, text, width - BULLET_WIDTH);
    for (index, row) in rows.iter_mut().enumerate() {
        let indent = if index == 0 { BULLET } else { "  " };
        row.spans.insert(0, indent.fg(FAINT));
    }
    rows
}

fn render_rows(rows: &[Line], area: Rect, buffer: &mut Buffer) {
    for (row, place) in rows.iter().zip(area.rows()) {
        row.render(place, buffer);
    }
}
