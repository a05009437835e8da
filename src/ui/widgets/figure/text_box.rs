//! One text of a figure, measured so that it can be given a place.

use ratatui::{
    buffer::Buffer,
    layout::{Position, Rect, Size},
    text::Line,
    widgets::Widget,
};

use super::typeset::{colour, typeset_tall};
use crate::{
    figure::{Align, Appears, Entry, Moment, text::Tone},
    ui::widgets::{Charset, big::BigText},
};

pub(super) struct TextBox {
    content: Content,
    appears: Appears,
    pub size: Size,
    /// The row that lines up with the text beside it.
    pub baseline: u16,
}

enum Content {
    Rows(Vec<Line<'static>>),
    Large(BigText),
}

impl TextBox {
    /// A large number takes `large` rows whatever its digits, so that nothing moves when they
    /// change.
    pub fn new(charset: Charset, entry: &Entry, large: u16) -> Self {
        let text = &entry.text;
        let appears = entry.appears;
        if text.is_large && large > 1 {
            let tone = text
                .fragments
                .first()
                .map_or(Tone::Plain, |fragment| fragment.tone);
            if let Some(big) = BigText::fitting(
                charset,
                &text.typed(),
                Size::new(u16::MAX, large),
                colour(tone),
            ) {
                let size = Size::new(big.width(), large);
                return Self {
                    content: Content::Large(big),
                    appears,
                    size,
                    baseline: large / 2,
                };
            }
        }
        let rows = typeset_tall(charset, text);
        let size = Size::new(
            rows.iter()
                .cloned()
                .map(|line| charset.width(line))
                .max()
                .unwrap_or(0),
            rows.len() as u16,
        );
        Self {
            content: Content::Rows(rows),
            appears,
            size,
            baseline: size.height - 1,
        }
    }

    pub fn is_shown(&self, moment: Moment) -> bool {
        moment.shows(self.appears)
    }

    /// Draws it in a column of `width` cells whose top left corner is `at`.
    pub fn draw(&self, at: Position, width: u16, align: Align, buffer: &mut Buffer) {
        let indent = match align {
            Align::Left => 0,
            Align::Centre => (width - self.size.width) / 2,
            Align::Right => width - self.size.width,
        };
        let area = Rect::new(at.x + indent, at.y, self.size.width, self.size.height);
        match &self.content {
            Content::Large(big) => big.clone().render(area, buffer),
            Content::Rows(rows) => {
                for (row, place) in rows.iter().zip(area.rows()) {
                    buffer.set_line(place.x, place.y, row, place.width);
                }
            }
        }
    }
}

/// Text boxes, one under another.
pub(super) struct Stack(pub Vec<TextBox>);

impl Stack {
    pub fn new(charset: Charset, entries: &[Entry], large: u16) -> Self {
        Self(
            entries
                .iter()
                .map(|entry| TextBox::new(charset, entry, large))
                .collect(),
        )
    }

    pub fn size(&self) -> Size {
        let width = self
            .0
            .iter()
            .map(|text_box| text_box.size.width)
            .max()
            .unwrap_or(0);
        Size::new(
            width,
            self.0.iter().map(|text_box| text_box.size.height).sum(),
        )
    }

    pub fn is_shown(&self, moment: Moment) -> bool {
        self.0.iter().any(|text_box| text_box.is_shown(moment))
    }

    pub fn draw(&self, area: Rect, align: Align, moment: Moment, buffer: &mut Buffer) {
        let mut at = area.as_position();
        for text_box in &self.0 {
            if text_box.is_shown(moment) {
                text_box.draw(at, area.width, align, buffer);
            }
            at.y += text_box.size.height;
        }
    }
}
