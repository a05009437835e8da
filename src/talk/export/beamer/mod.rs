//! The talk as one Beamer file: `assets/export/preamble.tex`, and a frame for each page.

mod engine;
mod table;

use self::engine::Engine;
use super::{
    Export, PagedScene,
    layout::{Page, PlacedFigure},
    recording::RecordedScene,
    tex::{self, Source, source::overlay, text, tikz},
    text::{is_right_to_left, with_light_formulas},
};
use crate::{
    figure::text::{Background, Text},
    talk::{MORE_SCENES, Slide},
};

const PREAMBLE: &str = include_str!("../../../../assets/export/preamble.tex");

pub(super) fn source(scenes: &[PagedScene], background: Background) -> Export {
    let body = body(scenes);
    let engine = Engine::for_body(&body);
    let preamble = PREAMBLE
        .replace("%FONTS", &engine.font_lines())
        .replace("%FIGURES", &tex::figure_preamble(background));
    Export {
        contents: format!("% !TEX program = {}\n{preamble}\n{body}", engine.name()),
        remarks: Vec::from_iter(engine.advice()),
    }
}

fn body(scenes: &[PagedScene]) -> String {
    let mut source = Source::default();
    let title = &scenes[0].recorded.slide.title;
    source.line(format!(
        r"\title{{\texorpdfstring{{{}}}{{{}}}}}",
        inline(&with_light_formulas(title)),
        text::pdf_string(&title.typed())
    ));
    source.line("");
    source.line(r"\begin{document}");
    for part in
        scenes.chunk_by(|a, b| a.recorded.captioned.scene.part == b.recorded.captioned.scene.part)
    {
        source.line("");
        source.line(format!(
            r"\section{{{}}}",
            part[0].recorded.captioned.scene.part
        ));
        for PagedScene {
            recorded: RecordedScene {
                captioned, slide, ..
            },
            pages,
            is_before_questions,
            ..
        } in part
        {
            if *is_before_questions {
                source.line("");
                source.line(format!(r"\renewcommand{{\footremark}}{{{MORE_SCENES}}}"));
            }
            for page in pages {
                let label = if page.lines.start == 0 {
                    format!("[label={}]", captioned.name)
                } else {
                    String::new()
                };
                source.line("");
                source.environment("frame", &label, |source| frame(source, slide, page));
            }
            if *is_before_questions {
                source.line(r"\renewcommand{\footremark}{}");
            }
        }
    }
    source.line("");
    source.line(r"\end{document}");
    source.text
}

fn frame(source: &mut Source, slide: &Slide, page: &Page) {
    source.line(format!(
        r"\frametitle{{{}}}",
        inline(&with_light_formulas(&slide.title))
    ));
    source.line(format!(
        r"\framesubtitle{{{}}}",
        inline(&slide.subjects()[0])
    ));
    if let Some(headline) = &slide.headline {
        source.line(format!(r"\headline{{{}}}", inline(headline)));
    }
    source.environment("stage", "", |source| match page.figure(slide) {
        Some(PlacedFigure::Table(placed)) => table::write(source, &placed, page),
        Some(PlacedFigure::Drawing(placed)) => {
            tikz::write(source, &placed, "", &|appears| page.click_of(appears))
        }
        None => {}
    });
    source.environment("itemize", "", |source| {
        for (click, line) in slide.lines[page.lines.clone()].iter().enumerate() {
            let overlay = overlay(click);
            let tex = text::flowing(line);
            if is_right_to_left(line) {
                source.line(format!(r"\item{overlay}[] \rtlitem{{{tex}}}"));
            } else {
                source.line(format!(r"\item{overlay} {tex}"));
            }
        }
    });
    source.between(r"\note{", "}", |source| {
        for (index, note) in slide.notes.iter().enumerate() {
            if index > 0 {
                source.line("");
            }
            let tex = text::flowing(note);
            source.line(if is_right_to_left(note) {
                format!(r"\rtlpar{{{tex}}}")
            } else {
                tex
            });
        }
    });
}

/// A title or a headline, in its own direction.
fn inline(text: &Text) -> String {
    let tex = text::flowing(text);
    if is_right_to_left(text) {
        format!(r"\rtl{{{tex}}}")
    } else {
        tex
    }
}
