//! The talk as one web page that needs nothing else, with a `<section>` for each page of slides.
//!
//! A section holds its scene as it ends, which is what is printed. `assets/export/script` hides
//! what is still to come, and replays a run from the `<template>`s that hold its earlier states.

mod contents;
mod style;
mod svg;
mod table;
mod text;

use std::ops::Range;

use itertools::Itertools;

use self::text::{escaped, flowing};
use super::{
    PagedScene, document_title,
    layout::{Fit, Page, PlacedFigure, upright_fit},
    recording::RecordedScene,
    text::with_light_formulas,
};
use crate::{
    figure::{Appears, text::Background},
    talk::{Arrangement, MORE_SCENES, Slide},
};

const SCRIPT: [&str; 8] = [
    include_str!("../../../../assets/export/script/pages.js"),
    include_str!("../../../../assets/export/script/address.js"),
    include_str!("../../../../assets/export/script/replay.js"),
    include_str!("../../../../assets/export/script/speaker.js"),
    include_str!("../../../../assets/export/script/contents.js"),
    include_str!("../../../../assets/export/script/keys.js"),
    include_str!("../../../../assets/export/script/pointer.js"),
    include_str!("../../../../assets/export/script/start.js"),
];
const CONTROLS: &str = include_str!("../../../../assets/export/controls.html");

pub(super) fn page(scenes: &[PagedScene], background: Background) -> String {
    let title = escaped(&document_title(scenes).typed());
    let style = style::sheet(background);
    let mut html = format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
"#
    );
    for (number, scene) in (1..).zip(scenes) {
        for page in &scene.pages {
            html += &section(scene, page, number);
        }
    }
    html += &contents::dialog(scenes);
    html += CONTROLS;
    let script = SCRIPT.join("\n");
    html + &format!("<script>\n\"use strict\";\n\n{script}</script>\n</body>\n</html>\n")
}

fn section(paged: &PagedScene, page: &Page, number: usize) -> String {
    let recorded = &paged.recorded;
    let RecordedScene {
        captioned,
        slide,
        playback,
        ..
    } = recorded;
    let name = escaped(&captioned.name);
    let mut attributes = format!(r#"data-scene="{number}" data-name="{name}""#);
    attributes += match slide.arrangement {
        Arrangement::Usual => "",
        Arrangement::Cover => r#" class="cover""#,
        Arrangement::WordsAlone => r#" class="words-alone""#,
    };
    if paged.is_before_questions && page.lines.end == slide.lines.len() {
        attributes += &format!(r#" data-stop="{MORE_SCENES}""#);
    }
    let upright = upright_fit(slide, page);
    let last = elements(slide, page, upright.as_ref());
    let mut templates = String::new();
    if playback.span.after < playback.span.last && page.lines.start == 0 {
        attributes += &format!(
            r#" data-seconds="{}" data-end="{}""#,
            playback.duration.as_secs_f64(),
            slide.position
        );
        templates = changes(recorded.earlier(), &last, page, upright.as_ref());
    }
    let footer = format!(
        r#"<footer><span>{}</span><button class="number" name="contents" title="The list of scenes">{number} / {}</button></footer>"#,
        paged.part, paged.announced_length
    );
    format!(
        "<section {attributes}>\n{}\n{footer}\n{templates}</section>\n",
        last.join("\n")
    )
}

/// The children of a section that depend on the run. Every state of a scene has as many.
fn elements(slide: &Slide, page: &Page, upright: Option<&Fit>) -> Vec<String> {
    let title = flowing("h1", "", &with_light_formulas(&slide.title));
    let subject = flowing("p", "", &slide.subjects()[0]);
    let headline = slide
        .headline
        .as_ref()
        .map(|headline| flowing("h2", "", headline))
        .unwrap_or_default();
    let mut elements = if slide.arrangement == Arrangement::WordsAlone {
        vec![
            format!("<header><div>{title}{subject}</div></header>"),
            headline,
        ]
    } else {
        vec![format!(
            "<header><div>{title}{subject}</div>{headline}</header>"
        )]
    };

    if let Some(placed) = page.figure(slide) {
        let contents = figure(&placed, page);
        elements.push(format!("<figure class=\"wide\">\n{contents}\n</figure>"));
    }
    if let Some(fit) = upright
        && let Some(placed) = fit.figure(slide)
    {
        let size = svg::size_variables(fit.size);
        let contents = figure(&placed, page);
        elements.push(format!(
            "<figure class=\"upright\" style=\"{size}\"><div>\n{contents}\n</div></figure>"
        ));
    }

    // An earlier state may have fewer lines.
    let Range { start, end } = page.lines;
    let lines = slide.lines.iter().enumerate().take(end).skip(start);
    let items: Vec<String> = lines
        .map(|(click, line)| flowing("li", &timing(Appears::Click(click), page), line))
        .collect();
    elements.push(format!("<ul>\n{}\n</ul>", items.join("\n")));

    let notes: Vec<String> = slide
        .notes
        .iter()
        .map(|note| flowing("p", "", note))
        .collect();
    elements.push(format!("<aside>\n{}\n</aside>", notes.join("\n")));
    elements
}

fn figure(placed: &PlacedFigure, page: &Page) -> String {
    match placed {
        PlacedFigure::Table(table) => table
            .blocks
            .iter()
            .map(|block| table::block(block, table.type_size, page))
            .join("\n"),
        PlacedFigure::Drawing(drawing) => svg::drawing(drawing, page),
    }
}

/// A template for each state of each child that is not always as in `last`.
fn changes(
    earlier: impl Iterator<Item = Slide>,
    last: &[String],
    page: &Page,
    upright: Option<&Fit>,
) -> String {
    // For each child, the positions at which it changes and what it becomes.
    let mut histories = vec![Vec::<(u64, String)>::new(); last.len()];
    for slide in earlier {
        for (history, element) in histories.iter_mut().zip(elements(&slide, page, upright)) {
            if history
                .last()
                .is_none_or(|(_, previous)| *previous != element)
            {
                history.push((slide.position, element));
            }
        }
    }
    let mut templates = String::new();
    for (child, history) in histories.iter().enumerate() {
        if history.iter().all(|(_, element)| *element == last[child]) {
            continue;
        }
        for (position, element) in history {
            templates += &format!(
                "<template data-child=\"{child}\" data-position=\"{position}\">{element}</template>\n"
            );
        }
    }
    templates
}

/// The attribute that tells the script when a part appears, with a space before it. It is empty for
/// a part that is always there.
fn timing(appears: Appears, page: &Page) -> String {
    match appears {
        Appears::Click(click) if page.click(click) == 0 => String::new(),
        Appears::Click(click) => format!(r#" data-click="{}""#, page.click(click)),
        Appears::Position(position) => format!(r#" data-position="{position}""#),
    }
}
