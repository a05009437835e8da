//! The text of a slide as a typesetter sees it: words and formulas, their direction, and their size
//! on the page.

mod direction;
pub(super) mod fonts;
mod printed;
pub(super) mod spacing;
mod type_size;
pub(super) mod typeset;

pub(super) use self::{
    direction::{Stretch, is_right_to_left, stretches},
    printed::printed,
    type_size::TypeSize,
};
use crate::figure::{
    formula::{Node, signs::Class},
    text::{Fragment, Kind, Text, Tone},
};

/// A formula with more parts than this may be broken over lines, after a sign. Ours have fewer.
const LONGEST_UNBROKEN: usize = 30;

/// A stretch of a line in one colour and weight.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Part {
    pub content: Content,
    pub tone: Tone,
    pub is_bold: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Words(String),
    Formula(Vec<Node>),
}

/// The parts of `text`. Formulas that follow one another become one, so that the signs between them
/// are spaced.
pub(super) fn parts(text: &Text) -> Vec<Part> {
    let is_one_formula = |a: &Fragment, b: &Fragment| {
        a.kind == Kind::Math && b.kind == Kind::Math && a.is_bold == b.is_bold
    };
    let mut parts = Vec::new();
    for fragments in text.fragments.chunk_by(is_one_formula) {
        let first = &fragments[0];
        let last = &fragments[fragments.len() - 1];
        let tone = tone_of(fragments);
        let mut add = |content: Content| {
            parts.push(Part {
                content,
                tone,
                is_bold: first.is_bold,
            })
        };
        if first.kind != Kind::Math {
            add(Content::Words(first.content.clone()));
            continue;
        }
        // A space at either end of a formula sets it off from the words there.
        if first.content.starts_with(char::is_whitespace) {
            add(Content::Words(" ".into()));
        }
        let nodes = joined(fragments, tone);
        if !nodes.is_empty() {
            add(Content::Formula(nodes));
            if last.content.ends_with(char::is_whitespace) {
                add(Content::Words(" ".into()));
            }
        }
    }
    parts
}

/// The parts of a line that may be broken. A long formula comes in pieces, with spaces between
/// them.
pub(super) fn breakable_parts(text: &Text) -> Vec<Part> {
    let mut broken = Vec::new();
    for part in parts(text) {
        let Content::Formula(nodes) = &part.content else {
            broken.push(part);
            continue;
        };
        let mut piece = Vec::new();
        for node in nodes {
            let may_break = matches!(
                node.class(),
                Class::Binary | Class::Relation | Class::Punctuation
            );
            let is_full = piece.len()
                >= if may_break {
                    LONGEST_UNBROKEN
                } else {
                    2 * LONGEST_UNBROKEN
                };
            piece.push(node.clone());
            if is_full {
                broken.push(Part {
                    content: Content::Formula(std::mem::take(&mut piece)),
                    ..part
                });
                broken.push(Part {
                    content: Content::Words(" ".into()),
                    ..part
                });
            }
        }
        if !piece.is_empty() {
            broken.push(Part {
                content: Content::Formula(piece),
                ..part
            });
        }
    }
    broken
}

/// One formula from `fragments`, to be set in `tone`.
fn joined(fragments: &[Fragment], tone: Tone) -> Vec<Node> {
    let mut nodes = Vec::new();
    for fragment in fragments {
        let parsed = printed(&fragment.content);
        if fragment.tone == tone {
            nodes.extend(parsed);
        } else {
            nodes.push(Node::Toned(fragment.tone, parsed));
        }
    }
    nodes
}

/// `text` as a title or a figure has it. In print a bold letter is another symbol, so only the
/// words stay bold.
pub(super) fn with_light_formulas(text: &Text) -> Text {
    let mut text = text.clone();
    for fragment in &mut text.fragments {
        fragment.is_bold &= fragment.kind != Kind::Math;
    }
    text
}

/// The one tone of `fragments`, or the plain one if they have several.
pub(super) fn tone_of(fragments: &[Fragment]) -> Tone {
    match fragments.first() {
        Some(first) if fragments.iter().all(|fragment| fragment.tone == first.tone) => first.tone,
        _ => Tone::Plain,
    }
}
