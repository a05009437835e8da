//! The room that a title or a line needs once a back end has wrapped it.

use crate::{
    figure::text::Text,
    talk::export::text::{self, Content, Part, TypeSize, typeset::TypesetLine},
};

/// A bold formula is up to this much wider than a light one.
const BOLD_FORMULA: f64 = 1.15;

/// The height of `text` in a column that is `width` wide. It may be too much, but is never too
/// little.
pub(super) fn height(text: &Text, size: TypeSize, width: f64) -> f64 {
    let mut rows = 1.0;
    let mut used = 0.0;
    for word in words(text, size) {
        if used > 0.0 && used + word.width > width {
            rows += 1.0;
            used = 0.0;
        }
        // A word that is longer than a row, as a sentence of Chinese is, breaks anywhere.
        used += word.width;
        rows += (used / width).floor();
        used = used % width + word.space;
    }
    let typeset = TypesetLine::of(&text::parts(text), size.em());
    rows * size.leading().max(typeset.height + typeset.depth + 1.0)
}

/// Something that is not broken, and the space after it.
#[derive(Default)]
struct Word {
    width: f64,
    space: f64,
}

fn words(text: &Text, size: TypeSize) -> Vec<Word> {
    let mut words = Vec::new();
    let mut word = Word::default();
    for part in text::breakable_parts(text) {
        let width = |content: Content| {
            TypesetLine::of(&[Part { content, ..part }], size.em()).width * size.widening()
        };
        match &part.content {
            Content::Formula(_) if part.is_bold => {
                word.width += BOLD_FORMULA * width(part.content.clone())
            }
            Content::Formula(_) => word.width += width(part.content.clone()),
            Content::Words(content) => {
                for (index, piece) in content.split(' ').enumerate() {
                    if index > 0 {
                        word.space = width(Content::Words(" ".into()));
                        words.push(std::mem::take(&mut word));
                    }
                    word.width += width(Content::Words(piece.into()));
                }
            }
        }
    }
    words.push(word);
    words
}
