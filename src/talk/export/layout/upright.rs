//! A slide's figure on a phone that is held upright.
//!
//! The browser wraps the words there, and scales the figure to the room that they leave. So the
//! size of the figure's labels on screen follows from how many points wide the figure is.

use itertools::iproduct;
use kurbo::Size;

use super::{Fit, Page, flow, frame::Panels};
use crate::talk::{Slide, export::text::TypeSize};

/// The room above the footer, less the margins, on a screen of 390 by 664 pixels. A point is 1.6
/// pixels there.
const WIDTH: f64 = 236.0;
const HEIGHT: f64 = 366.0;
const LINE_WIDTH: f64 = 216.0;
const BETWEEN_LINES: f64 = 3.0;
/// A figure has this much height even under long lines, and the page then scrolls.
const LEAST_HEIGHT: f64 = 200.0;

/// Every upright figure has this type, and the style sheet shrinks it to no less than 11 pixels.
const TYPE_SIZE: TypeSize = TypeSize::Small;
/// How much the figure may be shrunk on screen. At the last of these its labels have 11 pixels on a
/// screen that is 360 wide.
const SHRINKING: [f64; 4] = [1.05, 1.15, 1.25, 1.33];
/// With these the figure is too large for the screen, and scrolls.
const SCROLLING: [f64; 5] = [1.45, 1.7, 2.0, 3.0, 5.0];

/// The fullest version that fits with nothing touching. It is shrunk no more than it must be to
/// keep its labels. If no version fits, this gives the one that has to scroll least.
pub(in crate::talk) fn upright_fit(slide: &Slide, page: &Page) -> Option<Fit> {
    let room = Size::new(WIDTH, free_height(slide, page).max(LEAST_HEIGHT));
    let fit = |version: usize, factor: f64| {
        Fit::new(
            &slide.figures,
            version,
            TYPE_SIZE,
            room * factor,
            Panels::Wrapped,
        )
        .filter(|fit| fit.is_clear)
    };
    let versions = 0..slide.figures.len();
    for version in versions.clone() {
        let fits = SHRINKING
            .into_iter()
            .filter_map(|factor| fit(version, factor));
        if let Some(best) = fits.min_by_key(|fit| fit.labels_left_out) {
            return Some(best);
        }
    }
    iproduct!(SCROLLING, versions).find_map(|(factor, version)| fit(version, factor))
}

/// What the words of `page` leave for the figure.
fn free_height(slide: &Slide, page: &Page) -> f64 {
    let heading = slide.title.clone().bold().then(slide.subjects()[0].clone());
    let mut free = HEIGHT - flow::height(&heading, TypeSize::Large, LINE_WIDTH);
    if let Some(headline) = &slide.headline {
        free -= flow::height(headline, TypeSize::Large, LINE_WIDTH);
    }
    for line in &slide.lines[page.lines.clone()] {
        free -= flow::height(line, TypeSize::Small, LINE_WIDTH) + BETWEEN_LINES;
    }
    free
}
