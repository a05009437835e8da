//! What every TeX file is written with: its source, its text and its drawings.

pub(super) mod source;
pub(super) mod text;
pub(super) mod tikz;

pub(crate) use self::{source::Source, text::flowing};
use super::{layout::PlacedDrawing, palette::COLOURS, text::TypeSize};
use crate::figure::{Drawing, text::Background};

const FIGURES: &str = include_str!("../../../../assets/export/figures.tex");

/// The lines of a preamble that choose the fonts under pdflatex.
pub(crate) const FONTS: &str = "\\usepackage[T1]{fontenc}\n\\usepackage{lmodern}";

/// The part of a preamble that figures and formulas need.
pub(crate) fn figure_preamble(background: Background) -> String {
    FIGURES.trim_end().replace("%COLOURS", &colours(background))
}

fn colours(background: Background) -> String {
    let mut lines = Vec::new();
    for colour in COLOURS {
        let value = if background == Background::Dark {
            colour.dark
        } else {
            colour.light
        };
        lines.push(format!(
            r"\definecolor{{{}}}{{HTML}}{{{value}}}",
            colour.name
        ));
    }
    lines.join("\n")
}

/// Adds `drawing` to a paragraph, with `scale` points for each of its units and its x-axis on the
/// baseline.
pub(crate) fn inline_drawing(source: &mut Source, drawing: &Drawing, scale: f64) {
    let placed = PlacedDrawing::at_scale(drawing, TypeSize::Script, scale);
    tikz::write(source, &placed, ", baseline=0pt", &|_| 0);
}
