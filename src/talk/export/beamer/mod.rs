//! The talk as one Beamer file: `assets/export/preamble.tex`, and a frame for each page.

mod engine;
mod table;

use std::collections::HashSet;

use self::engine::Engine;
use super::{
    Export, PagedScene, document_title,
    layout::{Page, PlacedFigure},
    recording::RecordedScene,
    tex::{self, Source, source::overlay, text, tikz},
    text::{is_right_to_left, with_light_formulas},
};
use crate::{
    figure::text::{Background, Text},
    talk::{Arrangement, MORE_SCENES, Part, Slide},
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
    let title = document_title(scenes);
    source.line(format!(
        r"\title{{\texorpdfstring{{{}}}{{{}}}}}",
        inline(&with_light_formulas(title)),
        text::pdf_string(&title.typed())
    ));
    source.line("");
    source.line(r"\begin{document}");
    let mut labels = HashSet::new();
    for part in scenes.chunk_by(|a, b| a.part == b.part) {
        source.line("");
        source.line(match part[0].part {
            Part::Unnamed => r"\section*{}".into(),
            part => format!(r"\section{{{part}}}"),
        });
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
                // Of a repeated scene and of a long one, only the first page has the label.
                let mut options = String::new();
                if let Some(label) = label(&captioned.name)
                    && labels.insert(label.clone())
                {
                    options = format!("[label={label}]");
                }
                source.line("");
                source.environment("frame", &options, |source| frame(source, slide, page));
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

/// The label for a scene with this name, unless TeX would take some of it for commands.
fn label(name: &str) -> Option<String> {
    let label = name.replace(' ', "-");
    let is_plain = label.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
    is_plain.then_some(label)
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
    let lines = &slide.lines[page.lines.clone()];
    match slide.arrangement {
        Arrangement::Usual => {
            headline(source, slide);
            figure(source, slide, page);
            items(source, lines, slide.arrangement);
        }
        Arrangement::Cover => {
            headline(source, slide);
            figure(source, slide, page);
            source.environment("cover", "", |source| {
                for line in lines {
                    source.line(format!(r"{}\par", inline(line)));
                }
            });
        }
        Arrangement::WordsAlone => source.environment("wordsalone", "", |source| {
            headline(source, slide);
            items(source, lines, slide.arrangement);
        }),
    }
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

fn headline(source: &mut Source, slide: &Slide) {
    if let Some(headline) = &slide.headline {
        source.line(format!(r"\headline{{{}}}", inline(headline)));
    }
}

fn figure(source: &mut Source, slide: &Slide, page: &Page) {
    source.environment("stage", "", |source| match page.figure(slide) {
        Some(PlacedFigure::Table(placed)) => table::write(source, &placed, page),
        Some(PlacedFigure::Drawing(placed)) => {
            tikz::write(source, &placed, "", &|appears| page.click_of(appears))
        }
        None => {}
    });
}

/// The list of `lines`, one for each click. LaTeX allows no empty list.
fn items(source: &mut Source, lines: &[Text], arrangement: Arrangement) {
    if lines.is_empty() {
        return;
    }
    source.environment("itemize", "", |source| {
        if arrangement == Arrangement::WordsAlone {
            source.line(r"\setlength{\itemsep}{9pt}");
        }
        for (click, line) in lines.iter().enumerate() {
            let overlay = overlay(click);
            let tex = text::flowing(line);
            if is_right_to_left(line) {
                source.line(format!(r"\item{overlay}[] \rtlitem{{{tex}}}"));
            } else {
                source.line(format!(r"\item{overlay} {tex}"));
            }
        }
    });
}

/// A title, a headline or a line of the cover, in its own direction.
fn inline(text: &Text) -> String {
    let tex = text::flowing(text);
    if is_right_to_left(text) {
        format!(r"\rtl{{{tex}}}")
    } else {
        tex
    }
}
