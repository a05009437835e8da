//! The picture for any p: each root as a point τ of the strip 0 ≤ Re τ ≤ ½, with 1/Im τ running
//! down. In those coordinates the strip is finite, and the points fill it evenly.

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    macros::line,
    style::{Color, Stylize},
    text::{Line, Span},
    widgets::{
        Widget,
        canvas::{self, Canvas, Points},
    },
};

use super::{Charset, FAINT, PAIR, Panel, Prose, SELECTED, SPLIT};
use crate::{
    arith::Prime,
    curves::{
        ShownRange,
        picture::{BOTTOM, Picture, Point, circle_depth, depth},
    },
    figure::phrases::{NOT_COVERED, in_time},
    method::Bounds,
    run::Progress,
};

/// The points of the picture, with the run that says which of them are reached.
#[derive(Clone, Copy)]
pub(in crate::ui) struct RunPicture<'a> {
    pub progress: &'a Progress,
    /// The points, which may be a sample. `None` while they are being worked out.
    pub sample: Option<&'a Picture>,
    pub selected: Option<Point>,
}

impl<'a> RunPicture<'a> {
    pub fn p(&self) -> Prime {
        self.progress.p
    }

    pub fn all(&self) -> &'a [Point] {
        self.sample.map_or(&[], |sample| &sample.points)
    }

    pub fn has_reached(&self, point: &Point) -> bool {
        point.d.abs() <= self.progress.position
    }

    /// Whether `point` is the selected one, or the mirror image of a selected pairing.
    pub fn is_marked(&self, point: &Point) -> bool {
        self.selected.is_some_and(|selected| {
            selected.x == point.x && (selected.d == point.d || selected.mirror == Some(point.d))
        })
    }

    /// The depth at which the picture ends.
    pub fn bottom(&self) -> f64 {
        BOTTOM * ShownRange::of(self.progress).share()
    }

    pub fn why_empty(&self) -> Option<&'static str> {
        if self.progress.end == 0 {
            Some(NOT_COVERED)
        } else if self.sample.is_none() {
            Some("Placing the points…")
        } else {
            None
        }
    }
}

/// A new j is a blue disc and a pairing an orange diamond.
pub(in crate::ui) fn symbol(point: &Point) -> Span<'static> {
    if point.mirror.is_some() {
        "◆".fg(PAIR)
    } else {
        "●".fg(SPLIT)
    }
}

/// The strip from the depth `top` down to the end of the run's shown range, with no axes.
pub(in crate::ui) struct Strip<'a> {
    charset: Charset,
    picture: RunPicture<'a>,
    top: f64,
}

impl<'a> Strip<'a> {
    pub fn new(charset: Charset, picture: RunPicture<'a>) -> Self {
        Self::from_depth(charset, picture, 0.0)
    }

    pub fn from_depth(charset: Charset, picture: RunPicture<'a>, top: f64) -> Self {
        Self {
            charset,
            picture,
            top,
        }
    }

    fn place(&self, point: &Point) -> (f64, f64) {
        (
            point.tau(self.picture.p()).re,
            -depth(self.picture.p(), point.d.abs()),
        )
    }
}

impl Panel for Strip<'_> {
    fn charset(&self) -> Charset {
        self.charset
    }

    fn titles(&self) -> Vec<Line<'static>> {
        let shown_range = ShownRange::of(self.picture.progress);
        if shown_range == ShownRange::WHOLE {
            return vec![
                line!["the roots so far", ", as points τ".fg(FAINT)],
                "the roots so far".into(),
            ];
        }
        let part = format!("the first {}%", shown_range.percent());
        vec![
            line!["the roots as points τ", format!(", in {part}").fg(FAINT)],
            line!["roots as points τ", format!(": {part}").fg(FAINT)],
            line!["roots", format!(": {part}").fg(FAINT)],
        ]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        let progress = self.picture.progress;
        let wait = in_time(progress.until_zone);
        match progress.position {
            _ if progress.end == 0 => Vec::new(),
            position if position > Bounds::of(progress.p).before_pairing_zone => {
                vec!["below the arc lie the pairings".into()]
            }
            _ => vec![
                format!("pairings begin at ┊{wait}").into(),
                format!("pairings at ┊{wait}").into(),
            ],
        }
    }
}

impl Widget for Strip<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let picture = self.picture;
        if let Some(reason) = picture.why_empty() {
            return Prose::notice(self.charset, area, [reason]).render(area, buffer);
        }
        let inside: Vec<&Point> = picture
            .all()
            .iter()
            .filter(|point| depth(picture.p(), point.d.abs()) >= self.top)
            .collect();
        // Few points get a cell each. Of many, a sample is drawn, as all would be one blot.
        let are_few = inside.len() <= area.area() as usize / 12;
        let room = if self.charset.is_ascii() {
            area.area() as usize / 5
        } else {
            2 * area.area() as usize
        };
        let drawn = inside
            .iter()
            .step_by(inside.len().div_ceil(room.max(1)).max(1))
            .filter(|point| picture.has_reached(point));
        let (pairings, fresh): (Vec<&Point>, Vec<&Point>) =
            drawn.copied().partition(|point| point.mirror.is_some());

        let paint = |context: &mut canvas::Context| {
            if picture.progress.position < picture.progress.end {
                let y = -depth(picture.p(), picture.progress.position);
                context.marker(self.charset.marker('-'));
                context.draw(&canvas::Line::new(0.0, y, 0.5, y, FAINT));
            }
            if !are_few {
                for (points, color, ascii) in [(&fresh, SPLIT, '*'), (&pairings, PAIR, '@')] {
                    context.marker(self.charset.marker(ascii));
                    let coords: Vec<_> = points.iter().map(|point| self.place(point)).collect();
                    context.draw(&Points {
                        coords: &coords,
                        color,
                    });
                }
            }
            let dots = 4 * area.width.max(1);
            let arc: Vec<_> = (0..=dots)
                .map(|k| 0.5 * f64::from(k) / f64::from(dots))
                .map(|re| (re, -circle_depth(re)))
                .collect();
            context.marker(self.charset.marker('='));
            context.draw(&Points {
                coords: &arc,
                color: Color::Reset,
            });
            let mut print = |point: &Point, symbol: Span<'static>| {
                let (x, y) = self.place(point);
                context.print(x, y, symbol);
            };
            if are_few {
                for point in fresh.iter().chain(&pairings) {
                    print(point, symbol(point));
                }
            }
            // The selected point may be from an earlier sample.
            for point in inside
                .iter()
                .copied()
                .filter(|point| picture.is_marked(point))
                .chain(&picture.selected)
            {
                print(point, symbol(point).patch_style(SELECTED));
            }
        };
        Canvas::default()
            .x_bounds([0.0, 0.5])
            .y_bounds([-picture.bottom(), -self.top])
            .paint(paint)
            .render(area, buffer);
    }
}
