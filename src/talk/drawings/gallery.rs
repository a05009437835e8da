//! All the triangles in a row and to one scale, or a sample of them. The talk keeps coming back to
//! this picture.

use super::spread;
use crate::{
    curves::{table::CurveTable, triangle::Triangle, triangle_examples::TriangleExamples},
    figure::triangle::{EQUILATERAL_SIDE, Outline, Side, Tones},
    talk::prelude::*,
};

/// More triangles than this are too small to be seen, so a sample is drawn.
const MOST_TRIANGLES: usize = 30;
/// A terminal cannot draw more than this.
const MOST_COARSE_TRIANGLES: usize = 18;
const SAMPLE_SIZE: usize = 12;
/// A row of at least this many slopes down far enough to leave room for the text above its end.
const LEAST_FOR_INSET: usize = 7;

/// These lengths are in widths of a digit, of which a slide has about 78 in any back end.
const NARROWEST_GAP: f64 = 1.2;
const WIDEST_GAP: f64 = 5.0;
/// Labels must not squeeze the equilateral triangle below this width.
const NARROWEST_SIDE: f64 = 4.0;

/// What stands under each triangle.
#[derive(Clone, Copy)]
pub(in crate::talk) enum Labels<'a> {
    SidesAndJ(&'a CurveTable),
    Sides,
    None,
}

impl Labels<'_> {
    /// The names of their lines.
    fn names(self) -> &'static [&'static str] {
        match self {
            Self::SidesAndJ(_) => &["|D|", "j"],
            Self::Sides => &["|D|"],
            Self::None => &[],
        }
    }
}

pub(in crate::talk) struct Gallery<'a> {
    pub examples: &'a TriangleExamples,
    /// The labels to try, from the fullest to none.
    pub labels: &'a [Labels<'a>],
    /// When the triangles with two short sides turn orange.
    pub pairings_appear: Appears,
    pub text: Vec<Entry>,
}

/// Where the text stands.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// Above the low end of the row.
    Inset,
    Beside,
    Above,
}

impl Place {
    /// The room that it leaves for the triangles, in widths of a digit.
    fn room(self) -> kurbo::Size {
        match self {
            Self::Inset => kurbo::Size::new(72.0, 21.0),
            Self::Beside => kurbo::Size::new(38.0, 21.0),
            Self::Above => kurbo::Size::new(72.0, 12.0),
        }
    }
}

impl Gallery<'_> {
    /// Its versions, from the fullest to the sparest.
    pub fn drawings(&self) -> Vec<Drawing> {
        let all = &self.examples.gallery;
        let mut rows = Vec::new();
        if self.examples.is_whole && all.len() <= MOST_TRIANGLES {
            rows.push(all.clone());
        }
        if rows.is_empty() || all.len() > MOST_COARSE_TRIANGLES {
            rows.push(spread(all, SAMPLE_SIZE));
        }

        let mut drawings = Vec::new();
        for row in &rows {
            let place = if row.len() >= LEAST_FOR_INSET {
                Place::Inset
            } else {
                Place::Beside
            };
            for &labels in self.labels {
                drawings.extend(self.version(row, labels, place));
            }
        }
        drawings.extend(self.version(&rows[rows.len() - 1], Labels::None, Place::Above));
        drawings
    }

    pub fn figures(&self) -> Vec<Figure> {
        self.drawings().into_iter().map(Figure::from).collect()
    }

    /// One version, unless its labels leave the triangles no room.
    fn version(&self, row: &[Triangle], labels: Labels, place: Place) -> Option<Drawing> {
        let slots: Vec<Slot> = row
            .iter()
            .map(|&triangle| Slot::new(triangle, labels))
            .collect();
        let room = place.room();
        let digit = width_of_a_digit(&slots, room);
        if !matches!(labels, Labels::None) && NARROWEST_SIDE * digit > EQUILATERAL_SIDE {
            return None;
        }
        let taken: f64 = slots.iter().map(|slot| slot.width(digit)).sum();
        let gap = ((room.width * digit - taken) / row.len() as f64).min(WIDEST_GAP * digit);

        let mut drawing = Drawing::new(
            Proportions::Fixed,
            "Triangles of one area in a row, with their short sides marked",
        );
        drawing.is_fine = row.len() > MOST_COARSE_TRIANGLES;
        let length = taken + gap * row.len() as f64;
        let text = self.text.clone();
        let top = room.height * digit;
        match place {
            Place::Inset => drawing.label(point(0.7 * length, top), Anchor::Below, text),
            Place::Beside => {
                drawing.label(point(length + 3.0 * digit, 0.4 * top), Anchor::Right, text)
            }
            Place::Above => drawing.heading = text,
        }

        drawing.next_panel(Break::Always);
        let names = labels.names();
        if !names.is_empty() {
            let names = names.iter().map(|name| math(name).faint().at(Click(0)));
            drawing.label(point(-1.5 * digit, 0.0), Anchor::Below, names);
        }
        let mut end = 0.0;
        for slot in slots {
            let width = slot.width(digit);
            self.add_slot(&mut drawing, slot, point(end + gap + width / 2.0, 0.0));
            drawing.next_panel(Break::IfNeeded);
            end += gap + width;
        }
        if !self.examples.is_whole || row.len() < self.examples.gallery.len() {
            let remark = words(format!("{} of the triangles", row.len()));
            drawing.caption.push(remark.faint().at(Click(0)));
        }
        Some(drawing)
    }

    fn add_slot(&self, drawing: &mut Drawing, slot: Slot, place: Point) {
        let outline = Outline::of(slot.triangle).standing_at(place);
        let is_pairing = slot.triangle.is_pairing();
        if !is_pairing || self.pairings_appear != Click(0) {
            outline.add(drawing, Click(0), Tones::short_sides(slot.triangle));
        }
        if is_pairing {
            outline.add(drawing, self.pairings_appear, Tones::PAIRING);
        }
        if !slot.lines.is_empty() {
            let lines = slot.lines.into_iter().map(|line| line.at(Click(0)));
            outline.label(drawing, Side::Base, lines);
        }
    }
}

/// A triangle with what is written under it.
struct Slot {
    triangle: Triangle,
    lines: Vec<Text>,
}

impl Slot {
    fn new(triangle: Triangle, labels: Labels) -> Self {
        // A comma would make one number of two sides.
        let sides = match triangle.counted_before() {
            Some(earlier) => math(format!("{};{}", earlier.abs(), triangle.base)),
            None => math(triangle.base),
        }
        .tone(Tone::Root);
        let lines = match labels {
            Labels::SidesAndJ(curve_table) => vec![sides, math(curve_table.j_at(triangle.point))],
            Labels::Sides => vec![sides],
            Labels::None => Vec::new(),
        };
        Self { triangle, lines }
    }

    /// Its width in the drawing, if a `digit` is this wide.
    fn width(&self, digit: f64) -> f64 {
        let lengths = self.lines.iter().map(|line| line.typed().len());
        let text = lengths.max().unwrap_or(0) as f64 * digit;
        Outline::of(self.triangle).width().max(text)
    }
}

/// How wide a digit is in the drawing when `slots` fill `room`. Where their labels alone are too
/// wide, it is as wide as a triangle.
fn width_of_a_digit(slots: &[Slot], room: kurbo::Size) -> f64 {
    let heights = slots.iter().map(|slot| Outline::of(slot.triangle).height());
    let mut digit = heights.fold(0.0, f64::max) / room.height;
    let needed = |digit: f64| -> f64 {
        let widths = slots.iter().map(|slot| slot.width(digit) / digit);
        widths.map(|width| width + NARROWEST_GAP).sum()
    };
    while needed(digit) > room.width && digit < EQUILATERAL_SIDE {
        digit *= 1.02;
    }
    digit
}

/// The count of the triangles: "#S = 16 − 3 = 13".
pub(in crate::talk) fn difference(s: u64, t: u64) -> Text {
    math("#S = ")
        .then(math(grouped(s)).tone(Tone::Root))
        .then(math(" − "))
        .then(math(grouped(t)).tone(Tone::Repeat))
        .then(math(format!(" = {}", grouped(s - t))))
        .bold()
}
