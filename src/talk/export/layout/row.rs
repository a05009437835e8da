//! One line of a figure, measured.

use crate::{
    figure::{
        Appears, Entry,
        text::{Kind, Text, Tone},
    },
    talk::export::text::{self, Part, TypeSize, typeset::TypesetLine},
};

/// Every row has at least the room of a capital and a descender, in ems, so that neighbours share a
/// baseline.
const LEAST_HEIGHT: f64 = 0.72;
const LEAST_DEPTH: f64 = 0.22;

#[derive(Clone, Debug)]
pub(in crate::talk) struct Row {
    pub text: Text,
    pub parts: Vec<Part>,
    pub size: TypeSize,
    pub typeset: TypesetLine,
    pub appears: Appears,
}

impl Row {
    /// A cell of a table, whose type is of this size.
    pub(super) fn new(entry: &Entry, size: TypeSize) -> Self {
        let size = if entry.text.is_large {
            TypeSize::Huge
        } else {
            size
        };
        let text = text::with_light_formulas(&entry.text);
        let parts = text::parts(&text);
        Self {
            typeset: TypesetLine::of(&parts, size.em()),
            text,
            parts,
            size,
            appears: entry.appears,
        }
    }

    /// A row that stands by itself. A bold equation there is displayed in larger type.
    pub(super) fn alone(entry: &Entry, size: TypeSize) -> Self {
        let fragments = &entry.text.fragments;
        let is_equation = fragments
            .iter()
            .all(|fragment| fragment.kind == Kind::Math && fragment.is_bold)
            && fragments
                .iter()
                .any(|fragment| fragment.content.contains(['=', '≈']));
        Self::new(entry, if is_equation { size.displayed() } else { size })
    }

    pub fn tone(&self) -> Tone {
        text::tone_of(&self.text.fragments)
    }

    pub fn is_empty(&self) -> bool {
        self.parts.is_empty()
    }

    /// The width, as the wider of the two back ends sets it.
    pub(super) fn width(&self) -> f64 {
        self.typeset.width * self.size.widening()
    }

    pub(super) fn height(&self) -> f64 {
        self.typeset.height.max(LEAST_HEIGHT * self.size.em())
    }

    pub(super) fn depth(&self) -> f64 {
        self.typeset.depth.max(LEAST_DEPTH * self.size.em())
    }
}

/// Rows one under another.
#[derive(Clone, Debug)]
pub(super) struct Stack {
    pub rows: Vec<Row>,
    /// How far below the top each baseline is.
    pub baselines: Vec<f64>,
    pub size: kurbo::Size,
}

impl Stack {
    pub fn new(entries: &[Entry], size: TypeSize) -> Self {
        let rows: Vec<Row> = entries
            .iter()
            .map(|entry| Row::alone(entry, size))
            .collect();
        let gap = size.leading() - (LEAST_HEIGHT + LEAST_DEPTH) * size.em();
        let mut baselines = Vec::new();
        let mut bottom = -gap;
        for row in &rows {
            let baseline = bottom + gap + row.height();
            baselines.push(baseline);
            bottom = baseline + row.depth();
        }
        let width = rows.iter().map(Row::width).fold(0.0, f64::max);
        Self {
            rows,
            baselines,
            size: kurbo::Size::new(width, bottom.max(0.0)),
        }
    }
}
