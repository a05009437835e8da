//! The talk as one web page that needs nothing else: `assets/talk.html`, with a section for each scene.

mod svg;

use std::fmt::Write;

use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
    style::Modifier,
    text::Span,
    widgets::Widget,
};

use self::svg::escaped;
use super::{
    look::Theme,
    state::{App, Ending, Settings},
    views::talk::Slide,
};
use crate::arith::Prime;

const PAGE: &str = include_str!("../../../assets/talk.html");

/// The cells that a figure is drawn in.
const ROOM: Size = Size::new(84, 20);

/// Goes through the talk at full speed with no terminal. Fails only if a run does.
pub(crate) fn export(settings: Settings, theme: Theme, p: Prime) -> Result<String, String> {
    let mut app = App::new(settings, theme, Some(p), None);
    let count = app.talk().map_or(0, |talk| talk.scenes.len());
    let (mut scenes, mut title) = (String::new(), None);
    for index in 0..count {
        app.show_whole_scene(index);
        app.settle();
        if let Some(Ending::Failed(reason)) = app.ending {
            return Err(reason);
        }
        if let (Some(talk), Some(live)) = (app.talk(), app.live()) {
            let slide = Slide::of(talk, live);
            title.get_or_insert(escaped(&slide.title));
            scenes += &section(&slide, &format!("{}/{count}", index + 1));
        }
    }
    // The page is cut before anything is put in, so that no caption is taken for one of its own blanks.
    let (head, tail) = PAGE.split_once("{scenes}").expect("the page has a place for the scenes");
    let head = head
        .replace("{theme}", &format!("{:?}", theme.choice).to_lowercase())
        .replace("{title}", &title.unwrap_or_default());
    Ok(head + &scenes + tail)
}

fn section(slide: &Slide, number: &str) -> String {
    let (title, corner) = (escaped(&slide.title), escaped(&slide.corner[0]));
    let mut html =
        format!("<section>\n<header><h1>{title}</h1><span>{corner} &#xb7; {number}</span></header>\n");
    html.extend(slide.headline.iter().map(|headline| format!("<h2>{}</h2>\n", escaped(headline))));
    let figure = slide.figure(ROOM, usize::MAX);
    // The page scales a figure down to the room that its caption leaves, so under a long one it gets fewer and larger cells.
    let caption_rows = slide.lines.iter().map(|line| line.width().div_ceil(70) as u16).sum::<u16>()
        + 3 * u16::from(slide.headline.is_some());
    let rows = if figure.grows { (ROOM.height + 2).saturating_sub(3 * caption_rows / 2) } else { 0 };
    let mut buffer = Buffer::empty(Rect::new(0, 0, ROOM.width, rows.max(figure.least_rows)));
    figure.render(buffer.area, &mut buffer);
    html += &svg::of(&buffer);
    for line in &slide.lines {
        let piece = |span: &Span| match escaped(&span.content) {
            text if span.style.add_modifier.contains(Modifier::BOLD) => format!("<b>{text}</b>"),
            text => text,
        };
        let _ = writeln!(html, "<p>{}</p>", line.spans.iter().map(piece).collect::<String>());
    }
    html + "</section>\n"
}
