//! The border that every panel has.

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Rect, Size},
    style::{Color, Stylize},
    text::Line,
    widgets::{
        Block, BorderType, Borders, Padding, Scrollbar, ScrollbarOrientation, ScrollbarState,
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

    /// Draws it in a box.
    fn framed(self, charset: Charset, area: Rect, buffer: &mut Buffer) {
        self.bordered(Border::Box, charset, area, buffer);
    }

    /// Draws it within `border`, unless the layout has left it no `area`.
    fn bordered(self, border: Border, charset: Charset, area: Rect, buffer: &mut Buffer) {
        if area.is_empty() {
            return;
        }
        let inside = border.draw(charset, self.titles(), self.notes(), area, buffer);
        self.render(inside, buffer);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::ui) enum Border {
    Box,
    /// Only a line above, for a screen that has no rows to spare. It holds the note too.
    Rule,
}

impl Border {
    /// The room that it takes from a panel.
    pub fn size(self) -> Size {
        match self {
            Self::Box => Size::new(4, 2),
            Self::Rule => Size::new(2, 1),
        }
    }

    /// The room that it leaves in `area`.
    pub fn inside(self, area: Rect) -> Size {
        let Size { width, height } = self.size();
        Size::new(
            area.width.saturating_sub(width),
            area.height.saturating_sub(height),
        )
    }

    /// Draws it with the longest title and note that fit. Returns the room inside.
    pub fn draw(
        self,
        charset: Charset,
        titles: Vec<Line>,
        notes: Vec<Line>,
        area: Rect,
        buffer: &mut Buffer,
    ) -> Rect {
        let room = Self::Box.inside(area).width;
        let mut title = label(charset, room, titles, Color::Reset);
        let block = match self {
            Self::Box => Block::bordered()
                .border_type(BorderType::Rounded)
                .title_bottom(label(charset, room, notes, FAINT)),
            Self::Rule => {
                title.spans.insert(0, "─".into());
                let room = room.saturating_sub(charset.width(title.clone()));
                Block::new()
                    .borders(Borders::TOP)
                    .title_top(label(charset, room, notes, FAINT).right_aligned())
            }
        };
        let block = block
            .border_style(LINE)
            .padding(Padding::horizontal(1))
            .title_top(title);
        (&block).render(area, buffer);
        block.inner(area)
    }
}

/// The first of `wordings` that fits in `room`, with a space on either side. It is empty if none
/// does.
pub(in crate::ui) fn label(
    charset: Charset,
    room: u16,
    wordings: Vec<Line>,
    colour: Color,
) -> Line<'static> {
    let Some(line) = fit::first(charset, room, wordings) else {
        return Line::default();
    };
    let spans = line.spans.iter().map(|span| {
        span.content
            .to_string()
            .fg(colour)
            .patch_style(line.style.patch(span.style))
    });
    Line::from_iter([" ".into()].into_iter().chain(spans).chain([" ".into()]))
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
