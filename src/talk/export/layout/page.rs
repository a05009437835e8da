//! A slide as pages: how its lines are shared out, and which version of its figure has room above
//! them.

use std::ops::Range;

use kurbo::Size;

use super::{Fit, PlacedFigure, flow, frame::Panels};
use crate::{
    figure::{Appears, Figure, text::Text},
    talk::{
        Arrangement, Slide,
        export::text::{TypeSize, parts, typeset::TypesetLine},
    },
};

/// Beamer's page is 160 mm by 90 mm. These are the width between its margins, and the height that
/// is left between the margin above the title and the footer.
const WIDTH: f64 = 409.0;
const HEIGHT: f64 = 226.0;

const INDENT: f64 = 14.0;
const BETWEEN_LINES: f64 = 3.0;
const BETWEEN_WORDS_ALONE: f64 = 9.0;
/// The space above the figure and below it together.
const AROUND_FIGURE: f64 = 26.0;

/// The heights that the lines under a figure may take.
struct LineRoom {
    /// Lines that take up to this are tried on one page.
    on_one_page: f64,
    /// Longer lines are shared out, with this on each page or, if the figure needs the room, one
    /// line on each.
    on_each_page: f64,
}

const USUAL_ROOM: LineRoom = LineRoom {
    on_one_page: 84.0,
    on_each_page: 58.0,
};
const COVER_ROOM: LineRoom = LineRoom {
    on_one_page: 130.0,
    on_each_page: 105.0,
};

/// The sizes of type that a figure is tried in, down to that of the lines and on below it.
const LARGE_SIZES: [TypeSize; 2] = [TypeSize::Large, TypeSize::Normal];
const TEXT_SIZE: TypeSize = TypeSize::Small;
const SMALL_SIZES: [TypeSize; 2] = [TypeSize::Footnote, TypeSize::Script];

/// Which figures may have smaller type than the lines.
#[derive(Clone, Copy, PartialEq)]
enum Shrinking {
    /// Those that are drawn for the page alone, to show more than a terminal can.
    FineDrawings,
    Any,
}

/// One page of a slide. A slide has several only if a speaker has given it more lines than fit, and
/// each then repeats the figure.
pub(in crate::talk) struct Page {
    /// The indices of its lines.
    pub lines: Range<usize>,
    arrangement: Arrangement,
    fit: Option<Fit>,
}

/// The pages of `slide`. `earlier` are the states that it goes through, whose first lines need room
/// as well.
pub(in crate::talk) fn pages(slide: &Slide, earlier: impl Iterator<Item = Slide>) -> Vec<Page> {
    let arrangement = slide.arrangement;
    let with_fit = |shares: Vec<Range<usize>>, fit: Option<Fit>| {
        Vec::from_iter(shares.into_iter().map(|lines| Page {
            lines,
            arrangement,
            fit: fit.clone(),
        }))
    };
    let line_room = match arrangement {
        Arrangement::Usual => USUAL_ROOM,
        Arrangement::Cover => COVER_ROOM,
        Arrangement::WordsAlone => {
            // There is a gap above the first line too.
            let room = free_height(slide, &(0..0)) - BETWEEN_WORDS_ALONE;
            return with_fit(share_out(slide, room), None);
        }
    };

    let mut states = Vec::new();
    for mut state in earlier {
        // Only its words matter here, and its figures are large.
        state.figures = Vec::new();
        states.push(state);
    }
    let mut plans = vec![share_out(slide, line_room.on_one_page)];
    plans.retain(|shares| shares.len() == 1);
    plans.extend([line_room.on_each_page, 0.0].map(|most| share_out(slide, most)));

    let mut pages = Vec::new();
    for shares in plans {
        let mut free = shares
            .iter()
            .map(|lines| free_height(slide, lines))
            .fold(HEIGHT, f64::min);
        for state in &states {
            let first_lines = 0..state.lines.len().min(shares[0].len());
            free = free.min(free_height(state, &first_lines));
        }
        let room = Size::new(WIDTH, free);
        let fit = best_fit(&slide.figures, room, Shrinking::FineDrawings)
            .or_else(|| best_fit(&slide.figures, room, Shrinking::Any))
            .or_else(|| last_resort(&slide.figures, room));
        pages = with_fit(shares, fit);
        if pages.iter().all(Page::is_legible) {
            break;
        }
    }
    pages
}

impl Page {
    /// The figure of `slide`, which is the one that this page was made for or an earlier state of
    /// it.
    pub fn figure<'a>(&self, slide: &'a Slide) -> Option<PlacedFigure<'a>> {
        self.fit.as_ref()?.figure(slide)
    }

    /// Whether its figure, if it is to have one, is in legible type with nothing touching.
    pub fn is_legible(&self) -> bool {
        self.arrangement == Arrangement::WordsAlone
            || self
                .fit
                .as_ref()
                .is_some_and(|fit| fit.type_size != TypeSize::Tiny)
    }

    /// The click of this page, from 0, that shows what the slide shows at `click`. Its last one
    /// shows everything.
    pub fn click(&self, click: usize) -> usize {
        let last = self.arrangement.last_click(self.lines.len());
        click.saturating_sub(self.lines.start).min(last)
    }

    /// The click that shows a part of the figure once the run has ended.
    pub fn click_of(&self, appears: Appears) -> usize {
        match appears {
            Appears::Click(click) => self.click(click),
            Appears::Position(_) => 0,
        }
    }
}

fn line_height(line: &Text, arrangement: Arrangement) -> f64 {
    let (size, gap) = match arrangement {
        Arrangement::Usual => (TypeSize::Small, BETWEEN_LINES),
        Arrangement::Cover => (TypeSize::Normal, BETWEEN_LINES),
        Arrangement::WordsAlone => (TypeSize::Large, BETWEEN_WORDS_ALONE),
    };
    flow::height(line, size, WIDTH - INDENT) + gap
}

/// As many lines on each page as fit in `most` points, and at least one.
fn share_out(slide: &Slide, most: f64) -> Vec<Range<usize>> {
    let mut shares = Vec::new();
    let mut start = 0;
    let mut used = 0.0;
    for (index, line) in slide.lines.iter().enumerate() {
        let height = line_height(line, slide.arrangement);
        if index > start && used + height > most {
            shares.push(start..index);
            (start, used) = (index, 0.0);
        }
        used += height;
    }
    shares.push(start..slide.lines.len());
    shares
}

/// What is left for the figure on a page with these lines.
fn free_height(slide: &Slide, lines: &Range<usize>) -> f64 {
    // The prime stands to the right of the title.
    let subject = TypesetLine::of(&parts(&slide.subjects()[0]), TypeSize::Small.em()).width;
    let title = flow::height(
        &slide.title.clone().bold(),
        TypeSize::Title,
        WIDTH - subject - INDENT,
    );
    let headline = slide.headline.clone().map_or(0.0, |headline| {
        flow::height(&headline.bold(), TypeSize::Large, WIDTH)
    });
    let lines: f64 = slide.lines[lines.clone()]
        .iter()
        .map(|line| line_height(line, slide.arrangement))
        .sum();
    HEIGHT - title - headline - lines - AROUND_FIGURE
}

/// The fullest version that fits with nothing touching, in the largest type that it can have.
fn best_fit(versions: &[Figure], room: Size, shrinking: Shrinking) -> Option<Fit> {
    for (version, figure) in versions.iter().enumerate() {
        for type_size in type_sizes(figure, shrinking) {
            let fit = Fit::new(versions, version, type_size, room, Panels::AsDrawn);
            if fit.as_ref().is_some_and(|fit| fit.is_clear) {
                return fit;
            }
        }
    }
    None
}

fn type_sizes(figure: &Figure, shrinking: Shrinking) -> Vec<TypeSize> {
    let mut sizes = Vec::new();
    if !matches!(figure, Figure::Drawing(drawing) if !drawing.has_large_type) {
        sizes.extend(LARGE_SIZES);
    }
    sizes.push(TEXT_SIZE);
    if shrinking == Shrinking::Any || matches!(figure, Figure::Drawing(drawing) if drawing.is_fine)
    {
        sizes.extend(SMALL_SIZES);
    }
    sizes
}

/// The sparest version in the smallest type, for when a long title and headline have taken its
/// room.
fn last_resort(versions: &[Figure], room: Size) -> Option<Fit> {
    let version = versions.len().checked_sub(1)?;
    Fit::new(versions, version, TypeSize::Tiny, room, Panels::AsDrawn)
}
