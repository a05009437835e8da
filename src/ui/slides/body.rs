//! What stands between a slide's title and its footer: the headline, the figure and the lines.
//!
//! Everything is laid out for the last click, so that nothing moves before it.

use crate::{
    talk::{Arrangement, Slide},
    ui::widgets::{
        Wrapped,
        figure::draw_figure,
        prelude::*,
        talk::{BULLET, BULLET_WIDTH},
    },
};

/// Our own lines are at most this long, and a scene has at most three of them.
const LINE_LENGTH: u16 = 76;
const LINES: u16 = 3;

/// Every figure has a version that fits in this many rows.
const FIGURE_ROWS: u16 = 12;

pub(super) fn render(
    charset: Charset,
    slide: &Slide,
    click: usize,
    area: Rect,
    buffer: &mut Buffer,
) {
    let lines = Lines::new(charset, slide, area.width);
    let headline = slide
        .headline
        .clone()
        .map(|text| Wrapped::new(charset, &text.bold(), area.width).centered());
    let headline_rows = headline.as_ref().map_or(0, Wrapped::height);

    let (headline_area, lines_area) = if slide.arrangement == Arrangement::WordsAlone {
        let gap = u16::from(headline.is_some() && !slide.lines.is_empty());
        let rows = lines.height(1).saturating_add(headline_rows + gap);
        let middle = area.centered_vertically(Constraint::Length(rows));
        let [above, below] = vertical![==headline_rows, *=1].spacing(gap).areas(middle);
        (above, below)
    } else {
        let [above, rest] = vertical![==headline_rows, *=1].areas(area);
        (
            above,
            render_figure(charset, slide, click, &lines, rest, buffer),
        )
    };
    headline.as_ref().render(headline_area, buffer);
    lines.render(slide.lines_at(click).len(), lines_area, buffer);
}

/// Draws the figure, and returns the room that it leaves for the lines.
fn render_figure(
    charset: Charset,
    slide: &Slide,
    click: usize,
    lines: &Lines,
    area: Rect,
    buffer: &mut Buffer,
) -> Rect {
    // The lines keep their usual rows unless a speaker's need more, and give them up only to save
    // the figure.
    let least = lines.least_height();
    let most = area.height.saturating_sub(FIGURE_ROWS + 1);
    let wanted = lines.height(0).max(lines.usual_height());
    let draw = |layout: &Body| {
        let room = layout.figure.as_size();
        draw_figure(charset, &slide.figures, slide.moment(click), room)
    };
    let mut layout = Body::new(area, wanted.min(most).max(least));
    let mut figure = draw(&layout);
    if figure.is_none() && !slide.figures.is_empty() {
        layout = Body::new(area, least);
        figure = draw(&layout);
    }
    match figure {
        Some(mut figure) => {
            let Rect { width, height, .. } = figure.area;
            figure.area = layout
                .figure
                .centered(Constraint::Length(width), Constraint::Length(height));
            buffer.merge(&figure);
        }
        None => {
            let reason = if slide.figures.is_empty() {
                "Working it out…"
            } else {
                "The figure needs a larger window."
            };
            let middle = layout.figure.centered_vertically(Constraint::Length(1));
            Prose::line(charset, reason.fg(FAINT))
                .centered()
                .render(middle, buffer);
        }
    }
    layout.lines
}

struct Body {
    figure: Rect,
    lines: Rect,
}

impl Body {
    /// Shares out `area`. The first few spare rows go to the figure. Later ones also become gaps
    /// above it, below the lines and between the two.
    fn new(area: Rect, line_rows: u16) -> Self {
        let spare = area.height.saturating_sub(line_rows + 1 + FIGURE_ROWS);
        let top = u16::from(spare >= 3);
        let gap = 1 + u16::from(spare >= 9);
        let bottom = u16::from(spare >= 6);
        let [_, figure, _, lines, _] =
            vertical![==top, *=1, ==gap, ==line_rows, ==bottom].areas(area);
        Self { figure, lines }
    }
}

/// The lines of a slide, broken into rows.
struct Lines {
    wrapped: Vec<Wrapped>,
    /// The width of their words.
    width: u16,
    is_cover: bool,
}

impl Lines {
    fn new(charset: Charset, slide: &Slide, room: u16) -> Self {
        let width = LINE_LENGTH.min(room - BULLET_WIDTH);
        let is_cover = slide.arrangement == Arrangement::Cover;
        let mut wrapped = Vec::new();
        for line in &slide.lines {
            let rows = Wrapped::new(charset, line, width);
            wrapped.push(if is_cover { rows.centered() } else { rows });
        }
        Self {
            wrapped,
            width,
            is_cover,
        }
    }

    /// The rows that they take with `gap` empty ones between them.
    fn height(&self, gap: u16) -> u16 {
        height(&self.wrapped, gap)
    }

    /// The rows that must be shown at once.
    fn least_height(&self) -> u16 {
        if self.is_cover {
            self.height(0)
        } else {
            self.wrapped.iter().map(Wrapped::height).max().unwrap_or(0)
        }
    }

    /// The rows that are kept for them, so that they begin at one place in every scene.
    fn usual_height(&self) -> u16 {
        if self.wrapped.is_empty() {
            0
        } else {
            LINES * LINE_LENGTH.div_ceil(self.width) + LINES - 1
        }
    }

    /// Draws the first `count` lines. If those do not all fit, the earliest are left out.
    fn render(&self, count: usize, area: Rect, buffer: &mut Buffer) {
        let gap = u16::from(!self.is_cover && self.height(1) <= area.height);
        let latest = |number: usize| &self.wrapped[count.saturating_sub(number)..count];
        let fitting = fit::most(count, |number| height(latest(number), gap) <= area.height);
        let indent = if self.is_cover { 0 } else { BULLET_WIDTH };
        let area = area.centered_horizontally(Constraint::Length(indent + self.width));
        let mut y = area.y;
        for line in latest(fitting.max(1)) {
            let place = Rect {
                y,
                height: line.height(),
                ..area
            }
            .intersection(area);
            let [bullet, words] = horizontal![==indent, *=1].areas(place);
            BULLET.fg(SPLIT).render(bullet, buffer);
            line.render(words, buffer);
            y += line.height() + gap;
        }
    }
}

/// The rows that `lines` take with `gap` empty ones between them.
fn height(lines: &[Wrapped], gap: u16) -> u16 {
    let rows = lines.iter().map(|line| line.height() + gap);
    rows.fold(0, u16::saturating_add).saturating_sub(gap)
}
