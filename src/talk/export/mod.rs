//! The talk as a file: a web page, or the source of Beamer slides.
//!
//! `recording` plays the talk through and keeps its slides, `layout` places them on pages, and
//! `html` and `beamer` write those out.

mod beamer;
mod checksum;
mod html;
mod layout;
mod palette;
mod recording;
pub(crate) mod tex;
mod text;

pub(crate) use self::{
    checksum::{is_unedited, with_checksum},
    recording::ExportOptions,
};
use self::{layout::Page, recording::RecordedScene};
use super::Part;
use crate::figure::text::{Background, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    Html,
    Tex,
}

/// How far an export has come.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Stage {
    /// This share of the count is done.
    Counting(f64),
    Scene {
        number: usize,
        count: usize,
    },
}

pub(crate) struct Export {
    pub contents: String,
    /// What the speaker must know before using it.
    pub remarks: Vec<String>,
}

/// A scene as a back end is given it.
struct PagedScene {
    recorded: RecordedScene,
    pages: Vec<Page>,
    part: Part,
    /// How many scenes its footer tells of.
    announced_length: usize,
    /// Whether the talk ends with it, and the scenes for questions follow.
    is_before_questions: bool,
}

/// Records the talk and writes it in `format`. It fails only if a run does.
pub(crate) fn export(
    options: &ExportOptions,
    format: Format,
    background: Background,
    report: &dyn Fn(Stage),
) -> Result<Export, Box<dyn std::error::Error>> {
    let mut scenes = Vec::new();
    let mut remarks = Vec::new();
    let order = &options.order;
    for (index, recorded) in recording::record(options, report)?.into_iter().enumerate() {
        let pages = layout::pages(&recorded.slide, recorded.earlier());
        if !pages.iter().all(Page::is_legible) {
            let name = &recorded.captioned.name;
            remarks.push(format!(
                "the figure of the scene '{name}' is tiny or left out; shorten its title, headline or longest line"
            ));
        }
        scenes.push(PagedScene {
            recorded,
            pages,
            part: order.part(index),
            announced_length: order.announced_length(index),
            is_before_questions: order.is_before_questions(index),
        });
    }
    let contents = match format {
        Format::Html => html::page(&scenes, background),
        Format::Tex => {
            let beamer = beamer::source(&scenes, background);
            remarks.extend(beamer.remarks);
            beamer.contents
        }
    };
    Ok(Export {
        contents: with_checksum(contents, format),
        remarks,
    })
}

/// The title of the whole talk: that of its title scene, or else of its first.
fn document_title(scenes: &[PagedScene]) -> &Text {
    let is_title = |paged: &&PagedScene| paged.recorded.captioned.name == "title";
    let paged = scenes.iter().find(is_title).unwrap_or(&scenes[0]);
    &paged.recorded.slide.title
}

#[cfg(test)]
mod tests;
