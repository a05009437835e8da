//! A drawing on a screen, at the scale that the screen gives it.

use kurbo::Vec2;
use ratatui::{
    buffer::Buffer,
    layout::{Rect, Size},
    style::Style,
    widgets::Widget,
};

use super::{
    places::Places,
    sheet::{Setting, Sheet, ascii_for},
    stacks,
    strokes::{self, HALF_HEIGHT, HALF_WIDTH},
};
use crate::{
    figure::{Drawing, Moment, Point, Scale, text::Tone},
    ui::widgets::Charset,
};

pub(in crate::ui) struct Plot {
    pub drawing: Drawing,
    /// The |D| that the run has reached.
    pub position: u64,
    /// The character for the lines and specks of each tone in ASCII.
    pub ascii: fn(Tone) -> char,
    /// What is added to the style of the dots and the labels at some points.
    pub styles: Vec<(Point, Style)>,
    charset: Charset,
    /// The scale to cells, which are counted from the top left one of the area.
    scale: Scale,
}

impl Plot {
    pub fn new(charset: Charset, drawing: Drawing, scale: Scale) -> Self {
        Self {
            ascii: ascii_for(&drawing),
            drawing,
            position: u64::MAX,
            styles: Vec::new(),
            charset,
            scale,
        }
    }

    /// `drawing` stretched so that its top left and bottom right `corners` are the outermost dots
    /// of braille in an area of this `size`.
    pub fn filling(charset: Charset, drawing: Drawing, corners: [Point; 2], size: Size) -> Self {
        let extent = corners[1] - corners[0];
        let factors = Vec2::new(
            (f64::from(size.width) - 1.0 + 2.0 * HALF_WIDTH) / extent.x,
            (f64::from(size.height) - 1.0 + 2.0 * HALF_HEIGHT) / extent.y,
        );
        let first_dot = Point::new(-HALF_WIDTH, -HALF_HEIGHT);
        Self::new(
            charset,
            drawing,
            Scale::through(corners[0], first_dot, factors),
        )
    }

    /// Whether every dot and label has its own place in `area`.
    pub fn fits(&self, area: Rect) -> bool {
        let labels = stacks(self.charset, &self.drawing, 1);
        Places::find(self.sheet(area), &self.drawing, &labels)
            .is_some_and(|places| places.is_exact(&self.drawing))
    }

    fn sheet(&self, area: Rect) -> Sheet {
        Sheet {
            charset: self.charset,
            scale: self.scale.moved((area.x.into(), area.y.into()).into()),
            area,
            setting: Setting::Screen,
            ascii: self.ascii,
        }
    }
}

impl Widget for Plot {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let moment = Moment {
            position: self.position,
            ..Moment::END
        };
        let labels = stacks(self.charset, &self.drawing, 1);
        if !area.is_empty()
            && let Some(places) = Places::find(self.sheet(area), &self.drawing, &labels)
        {
            strokes::draw(self.sheet(area), &self.drawing.marks, &[], moment, buffer);
            places.draw(moment, &self.styles, buffer);
        }
    }
}
