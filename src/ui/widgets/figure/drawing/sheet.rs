//! The cells that a drawing is set in.

use ratatui::layout::{Position, Rect, Size};

use crate::{
    figure::{Drawing, Point, Proportions, Scale, text::Tone},
    ui::widgets::Charset,
};

#[derive(Clone, Copy)]
pub(super) struct Sheet {
    pub charset: Charset,
    pub scale: Scale,
    /// The cells that the marks and their labels may take.
    pub area: Rect,
    pub setting: Setting,
    /// The character for the lines and specks of each tone in ASCII.
    pub ascii: fn(Tone) -> char,
}

/// Where a drawing is shown.
#[derive(Clone, Copy)]
pub(super) enum Setting {
    /// A slide sets its parts well apart, and has a sparer version if they do not fit.
    Slide,
    /// A screen packs them closely, and leaves out what finds no place.
    Screen,
}

/// The usual characters for the lines of `drawing` in ASCII. A chart's main line stands out.
pub(super) fn ascii_for(drawing: &Drawing) -> fn(Tone) -> char {
    match drawing.proportions {
        Proportions::Free => |tone| if tone == Tone::Plain { '*' } else { '.' },
        Proportions::Fixed | Proportions::Loose => |_| '.',
    }
}

impl Sheet {
    pub fn is_slide(self) -> bool {
        matches!(self.setting, Setting::Slide)
    }

    /// The cells of this `size` whose middle is nearest to `point`.
    pub fn around(self, point: Point, size: Size) -> Rect {
        let middle = self.scale.point(point);
        let start = |middle: f64, length: u16| (middle + 1.0 - f64::from(length) / 2.0) as u16;
        Rect::new(
            start(middle.x, size.width),
            start(middle.y, size.height),
            size.width,
            size.height,
        )
    }

    pub fn cell(self, point: Point) -> Position {
        let Point { x, y } = self.scale.cell(point);
        Position::new(x as u16, y as u16)
    }
}
