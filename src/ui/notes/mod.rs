//! The speaker's window: the place and a clock, above the lines on screen, the notes and the next
//! click.

mod panels;
mod state;

pub(super) use self::state::Notes;

use ratatui::macros::line;

use self::panels::{Next, Scenes, render_lines, render_notes};
use crate::{
    notation::clock_time,
    talk::{Cue, NextClick},
    ui::widgets::{
        Wrapped,
        page::Page,
        prelude::*,
        talk::{AUDIENCE_HINTS, render_mistake, render_rule, render_title},
    },
};

/// The room at the right of the title, for a clock that shows hours too.
const CLOCK_WIDTH: u16 = 10;

/// The rows that are kept for the lines on screen, and for the title and line of the next click.
const LINE_ROWS: u16 = 3;
const NEXT_ROWS: u16 = 2;

/// A lower window gives the room of the lines on screen and of the gaps to the notes.
const ROOMY_HEIGHT: u16 = 22;

/// The scenes are listed if that leaves this many columns for the rest.
const USUAL_WIDTH: u16 = 80;

pub(super) fn render(page: &Page, notes: &Notes, area: Rect, buffer: &mut Buffer) {
    let charset = page.charset;
    let seen = &notes.seen;
    let [body, bottom] = vertical![*=1, ==1].areas(area);
    let Some(cue) = &seen.cue else {
        render_waiting(charset, seen.running_talks, padded(body), buffer);
        return page.footer(&[], padded(bottom), buffer);
    };
    let body = render_warnings(page, cue, body, buffer);
    let body = render_heading(charset, cue, &clock_time(seen.elapsed), body, buffer);

    let scenes = Scenes { charset, cue };
    let list_width = scenes.width() + Border::Box.size().width;
    let has_list = area.width >= USUAL_WIDTH + list_width;
    let [body, list] = horizontal![*=1, ==if has_list { list_width } else { 0 }].areas(body);
    scenes.framed(charset, list, buffer);

    let next = Next::new(charset, cue, padded(body).width);
    let next_rows = 1 + NEXT_ROWS.max(next.rows.len() as u16);
    let is_roomy = area.height >= ROOMY_HEIGHT;
    let gap = u16::from(is_roomy);
    let line_rows = if is_roomy { LINE_ROWS + gap } else { 0 };
    let [lines_area, notes_area, _, next_area, _] =
        vertical![==line_rows, *=1, ==gap, ==next_rows, ==gap].areas(body);
    render_lines(charset, &cue.lines, padded(lines_area), buffer);
    render_notes(charset, &cue.notes, &notes.scroll, notes_area, buffer);
    next.bordered(Border::Rule, charset, next_area, buffer);
    render_footer(page, cue, padded(bottom), buffer);
}

fn padded(area: Rect) -> Rect {
    area.inner(Margin::new(1, 0))
}

fn render_waiting(charset: Charset, running_talks: usize, area: Rect, buffer: &mut Buffer) {
    let lines = if running_talks == 0 {
        [
            line!["No talk is running.".bold()],
            line![
                "Start ",
                "classwatch talk".bold(),
                " in another terminal, and its notes appear here."
            ],
        ]
    } else {
        [
            line!["The running talk cannot be followed.".bold()],
            line!["Use the same version of classwatch in both windows."],
        ]
    };
    let prose = Prose::new(charset, lines).centered();
    let middle = area.centered_vertically(Constraint::Length(prose.height(area.width)));
    prose.render(middle, buffer);
}

/// Draws a row for each warning at the foot of `area`. Returns the room above them.
fn render_warnings(page: &Page, cue: &Cue, area: Rect, buffer: &mut Buffer) -> Rect {
    let warning = page.warning(padded(area).width);
    let mistake_rows = u16::from(cue.mistake.is_some());
    let warning_rows = u16::from(warning.is_some());
    let [rest, mistake_row, warning_row] =
        vertical![*=1, ==mistake_rows, ==warning_rows].areas(area);
    if let Some(mistake) = &cue.mistake {
        render_mistake(page.charset, mistake, padded(mistake_row), buffer);
    }
    warning.render(padded(warning_row), buffer);
    rest
}

/// Draws the title, the prime, the clock and the place. Returns the room below them.
fn render_heading(
    charset: Charset,
    cue: &Cue,
    clock: &str,
    area: Rect,
    buffer: &mut Buffer,
) -> Rect {
    let title_width = padded(area).width - CLOCK_WIDTH;
    let title = Wrapped::new(charset, &cue.title.clone().bold(), title_width);
    let [top, rule, rest] = vertical![==title.height(), ==1, *=1].areas(area);
    let [left, right] = horizontal![==title_width, *=1].areas(padded(top));
    render_title(
        charset,
        &title,
        &[cue.subject.clone().faint()],
        left,
        buffer,
    );
    clock.bold().into_right_aligned_line().render(right, buffer);
    render_rule(cue.place, padded(rule), buffer);
    rest
}

fn render_footer(page: &Page, cue: &Cue, area: Rect, buffer: &mut Buffer) {
    if matches!(cue.next, NextClick::AfterAudience(_)) {
        page.footer(&AUDIENCE_HINTS, area, buffer);
    } else {
        let hints = [("→", "next"), ("r", "reset the clock"), ("n", "your prime")];
        page.footer(&hints, area, buffer);
    }
}
