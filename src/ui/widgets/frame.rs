//! The border that every panel has.

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Rect},
    style::{Color, Stylize},
    text::Line,
    widgets::{
        Block, BorderType, Padding, Scrollbar, ScrollbarOrientation, ScrollbarState,
        StatefulWidget, Widget,
    },
};

use super::{
    Charset, fit,
    theme::{FAINT, LINE},
};

/// A widget with the labels for its border.
pub(in crate::ui) trait Panel: Widget + Sized {
    /// The title for the top border, in wordings from long to short.
    fn titles(&self) -> Vec<Line<'static>>;

    /// The note for the bottom border, in wordings from long to short.
    fn notes(&self) -> Vec<Line<'static>> {
        Vec::new()
    }

    /// Draws it in its border.
    fn framed(self, charset: Charset, area: Rect, buffer: &mut Buffer) {
        let inside = frame(charset, self.titles(), self.notes(), area, buffer);
        self.render(inside, buffer);
    }
}

/// Draws a border with the longest title and note that fit. Returns the room inside.
pub(in crate::ui) fn frame(
    charset: Charset,
    titles: Vec<Line>,
    notes: Vec<Line>,
    area: Rect,
    buffer: &mut Buffer,
) -> Rect {
    let label = |wordings: Vec<Line<'_>>, colour: Color| {
        let line = fit::first(charset, area.width.saturating_sub(4), wordings)?;
        let spans = line.spans.iter().map(|span| {
            span.content
                .to_string()
                .fg(colour)
                .patch_style(line.style.patch(span.style))
        });
        Some(Line::from_iter(
            [" ".into()].into_iter().chain(spans).chain([" ".into()]),
        ))
    };
    let block = Block::bordered()
        .border_type(BorderType::Rounded)
        .border_style(LINE)
        .padding(Padding::horizontal(1))
        .title_top(label(titles, Color::Reset).unwrap_or_default())
        .title_bottom(label(notes, FAINT).unwrap_or_default());
    (&block).render(area, buffer);
    block.inner(area)
}

/// Shows on the border around `inside` which of `total` entries are in view, unless all are.
pub(in crate::ui) fn scrollbar(
    first: usize,
    visible: usize,
    total: usize,
    inside: Rect,
    buffer: &mut Buffer,
) {
    if total > visible && !inside.is_empty() {
        let mut state = ScrollbarState::new(total - visible + 1)
            .position(first)
            .viewport_content_length(visible);
        Scrollbar::new(ScrollbarOrientation::VerticalRight)
            .track_symbol(None)
            .begin_symbol(None)
            .end_symbol(None)
            .thumb_style(FAINT)
            .render(
                inside.outer(Margin::new(2, 0)).intersection(buffer.area),
                buffer,
                &mut state,
            );
    }
}
