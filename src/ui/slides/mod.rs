//! The talk: a title, a figure, and lines that appear one at each click. Each has the same place in
//! every scene.

mod state;

pub(super) use self::state::{Talk, TalkAction};

use ratatui::widgets::LineGauge;

use super::widgets::figure::{draw_figure, typeset};
use crate::{
    talk::Slide,
    ui::widgets::{Wrapped, page::Page, prelude::*},
};

/// Our own lines are at most this long, and a scene has at most three of them.
const LINE_LENGTH: u16 = 76;
const LINES: u16 = 3;

/// Every figure has a version that fits in this many rows.
const FIGURE_ROWS: u16 = 12;

/// The room for the part of the talk and the number of the scene.
const PLACE_WIDTH: u16 = 21;

const BULLET: &str = "• ";
const BULLET_WIDTH: u16 = 2;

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
    render_body(charset, &slide, talk.click, body, buffer);
    render_footer(page, talk, bottom, buffer);
}

/// Draws the rule under the title, which also shows how far the talk is.
fn render_rule(talk: &Talk, area: Rect, buffer: &mut Buffer) {
    let count = talk.order.announced_length(talk.index);
    let gauge = LineGauge::default()
        .ratio((talk.index + 1) as f64 / count as f64)
        .label("");
    let place = format!("{}  {}/{count}", talk.scene().part, talk.index + 1);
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
    format!(" {place}")
        .fg(FAINT)
        .into_right_aligned_line()
        .render(right, buffer);
}

/// Draws the figure and the lines. Everything is laid out for the last click, so that nothing moves
/// before it.
fn render_body(charset: Charset, slide: &Slide, click: usize, area: Rect, buffer: &mut Buffer) {
    let width = LINE_LENGTH.min(area.width - BULLET_WIDTH);
    let lines: Vec<Wrapped> = slide
        .lines
        .iter()
        .map(|line| Wrapped::new(charset, line, width))
        .collect();
    let headline = slide
        .headline
        .clone()
        .map(|text| Wrapped::new(charset, &text.bold(), area.width).centered());
    let [above, rest] = vertical![==headline.as_ref().map_or(0, Wrapped::height), *=1].areas(area);
    if let Some(headline) = &headline {
        headline.render(above, buffer);
    }

    // The lines keep their usual rows unless a speaker's need more, and give them up only to save
    // the figure.
    let usual = LINES * LINE_LENGTH.div_ceil(width) + LINES - 1;
    let least = lines.iter().map(Wrapped::height).max().unwrap_or(0);
    let most = area.height.saturating_sub(FIGURE_ROWS + 1);
    let wanted = height(&lines, 0).max(usual).min(most).max(least);
    let draw = |layout: &Body| {
        let room = layout.figure.as_size();
        draw_figure(charset, &slide.figures, slide.moment(click), room)
    };
    let mut layout = Body::new(rest, wanted);
    let mut figure = draw(&layout);
    if figure.is_none() && !slide.figures.is_empty() {
        layout = Body::new(rest, least);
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
    render_lines(
        &lines,
        click,
        layout
            .lines
            .centered_horizontally(Constraint::Length(BULLET_WIDTH + width)),
        buffer,
    );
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

/// The rows that `lines` take with `gap` empty ones between them.
fn height(lines: &[Wrapped], gap: u16) -> u16 {
    lines
        .iter()
        .map(|line| line.height() + gap)
        .fold(0, u16::saturating_add)
        - gap
}

/// Draws the lines up to `click`. If they do not all fit, the earliest are left out.
fn render_lines(lines: &[Wrapped], click: usize, area: Rect, buffer: &mut Buffer) {
    let gap = u16::from(height(lines, 1) <= area.height);
    let spoken = &lines[..=click.min(lines.len() - 1)];
    let latest = |count: usize| &spoken[spoken.len() - count..];
    let shown = latest(
        fit::most(spoken.len(), |count| {
            height(latest(count), gap) <= area.height
        })
        .max(1),
    );
    let mut y = area.y;
    for line in shown {
        let place = Rect {
            y,
            height: line.height(),
            ..area
        }
        .intersection(area);
        let [bullet, words] = horizontal![==BULLET_WIDTH, *=1].areas(place);
        BULLET.fg(SPLIT).render(bullet, buffer);
        line.render(words, buffer);
        y += line.height() + gap;
    }
}

/// Draws the hints for keys. They are for the speaker, so they go once the talk is under way.
fn render_footer(page: &Page, talk: &Talk, area: Rect, buffer: &mut Buffer) {
    if !talk.typed.is_empty() {
        format!("scene {}, then Enter", talk.typed)
            .fg(PAIR)
            .bold()
            .render(area, buffer);
    } else if talk.is_with_audience() {
        page.footer(&[("→", "back to the talk")], area, buffer);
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
