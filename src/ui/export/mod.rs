//! The talk as one web page that needs nothing else: `assets/talk.html`, with a section for each scene.

mod svg;

use std::fmt::Write;

use ratatui::{layout::Size, style::Modifier};

use self::svg::escaped;
use super::{
    look::Theme,
    slide::{draw_figure, typeset},
    state::{App, Ending, Settings},
};
use crate::{
    arith::Prime,
    talk::{Slide, text::Text},
};

const PAGE: &str = include_str!("../../../assets/talk.html");

/// The cells that a figure is drawn in.
const ROOM: Size = Size::new(84, 17);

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
        if let Some(talk) = app.talk() {
            let slide = talk.slide();
            title.get_or_insert(escaped(&typeset(&slide.title).to_string()));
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
    let (title, corner) = (html(&slide.title), html(&slide.subjects()[0]));
    let mut section =
        format!("<section>\n<header><h1>{title}</h1><span>{corner} &#xb7; {number}</span></header>\n");
    if let Some(headline) = &slide.headline {
        let _ = writeln!(section, "<h2>{}</h2>", html(headline));
    }
    if let Some(figure) = draw_figure(&slide.figures, slide.moment(usize::MAX), ROOM) {
        section += &svg::of(&figure, ROOM);
    }
    for line in &slide.lines {
        let _ = writeln!(section, "<p>{}</p>", html(line));
    }
    section + "</section>\n"
}

fn html(text: &Text) -> String {
    let mut html = String::new();
    for span in typeset(text).spans {
        let mut content = escaped(&span.content);
        for (modifier, tag) in [(Modifier::ITALIC, "var"), (Modifier::BOLD, "b")] {
            if span.style.add_modifier.contains(modifier) {
                content = format!("<{tag}>{content}</{tag}>");
            }
        }
        html += &content;
    }
    html
}
