//! The picture for any p: each root as a point τ of the strip 0 ≤ Re τ ≤ ½, with 1/Im τ running
//! down. In those coordinates the strip is finite, and the points fill it evenly.

use crate::{
    arith::Prime,
    curves::{
        ShownRange,
        picture::{BOTTOM, Picture, Point, depth},
    },
    figure::{
        Appears, Drawing, Proportions,
        domain::{Axis, Domain, Grain, add_root},
        text::Tone,
    },
    run::Progress,
    ui::widgets::{figure::Plot, prelude::*},
};

/// The points of the picture, with the run that says which of them are reached.
#[derive(Clone, Copy)]
pub(super) struct RunPicture<'a> {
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
        if !self.progress.p.is_covered() {
            Some(NOT_COVERED)
        } else if self.sample.is_none() {
            Some("Placing the points…")
        } else {
            None
        }
    }
}

/// The strip from the depth `top` down to the end of the run's shown range, with no axes.
pub(super) struct Strip<'a> {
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

    /// The strip's drawing, with the roots in it at this `grain`.
    fn drawing(&self, domain: Domain, roots: Vec<Point>, grain: Grain) -> Drawing {
        let Progress {
            p, position, end, ..
        } = *self.picture.progress;
        let mut drawing = Drawing::new(Proportions::Free, "The roots so far, as points");
        let now = depth(p, position);
        if position < end && (domain.top..=domain.bottom).contains(&now) {
            drawing.mark(Appears::Click(0), Tone::Faint, domain.across(|_| now));
        }
        for root in roots {
            add_root(&mut drawing, root, domain.place_of(root.tau(p)), grain);
        }
        if domain.bottom > 1.0 {
            drawing.mark(Appears::Click(0), Tone::Plain, domain.arc());
        }
        drawing
    }
}

impl Widget for Strip<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let picture = self.picture;
        if let Some(reason) = picture.why_empty() {
            return Prose::notice(self.charset, area, [reason]).render(area, buffer);
        }
        let p = picture.progress.p;
        let domain = Domain {
            axis: Axis::Depth,
            left: 0.0,
            top: self.top,
            bottom: picture.bottom(),
        };
        let is_inside =
            |root: &Point| (domain.top..=domain.bottom).contains(&depth(p, root.d.abs()));
        let inside: Vec<Point> = picture.all().iter().copied().filter(is_inside).collect();

        // Few points get a cell each. Of many, a sample is drawn, as all would be one blot.
        let cells = area.area() as usize;
        let grain = if inside.len() <= cells / 12 {
            Grain::Symbols
        } else {
            Grain::Specks
        };
        let room = if self.charset.is_ascii() {
            cells / 5
        } else {
            2 * cells
        };
        let stride = inside.len().div_ceil(room.max(1)).max(1);
        let mut sample: Vec<Point> = inside.iter().copied().step_by(stride).collect();
        sample.sort_by_key(|root| root.mirror.is_some());

        let corners = [
            domain.place(0.0, domain.top),
            domain.place(0.5, domain.bottom),
        ];
        let drawing = self.drawing(domain, sample, grain);
        let mut plot = Plot::filling(self.charset, drawing, corners, area.as_size());
        plot.position = picture.progress.position;
        plot.ascii = |tone| match tone {
            Tone::Root => '*',
            Tone::Repeat => '@',
            Tone::Plain => '=',
            Tone::Faint | Tone::Guide => '-',
        };
        // The selected point may be from an earlier sample.
        let marked = inside.into_iter().filter(|root| picture.is_marked(root));
        for root in marked.chain(picture.selected.filter(is_inside)) {
            let at = domain.place_of(root.tau(p));
            add_root(&mut plot.drawing, root, at, Grain::Symbols);
            plot.styles.push((at, SELECTED));
        }
        plot.render(area, buffer);
    }
}
