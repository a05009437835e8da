//! Where the panels of the step view stand. That follows from p and the size of the screen alone,
//! so that nothing moves during a run.

use crate::{
    arith::Prime,
    curves::{on_demand::has_polynomials, spine},
    method::Bounds,
    ui::widgets::{ListingForm, prelude::*},
};

/// From this size on, the panels have boxes.
const ROOMY: Size = Size::new(84, 28);
/// From this size on, the listing has the triangles beside it, and all found so far below.
const WIDE: Size = Size::new(120, 28);
/// The width from which there is a column for the pairings and the polynomial.
const WITH_COLUMN: u16 = 76;

/// The fewest rows that are worth giving to triangles, and the rows that they look good in. Both
/// count the border.
const LEAST_FOR_TRIANGLES: u16 = 6;
const GOOD_FOR_TRIANGLES: u16 = 10;

/// The full listing is taken if it leaves these rows: for all the triangles found on a wide screen,
/// and for both panels of triangles on another.
const BELOW_FULL_IF_WIDE: u16 = 18;
const BELOW_FULL: u16 = 24;

/// A panel that has no room has an empty area.
pub(super) struct Layout {
    pub border: Border,
    pub form: ListingForm,
    pub strip: Rect,
    pub listing: Rect,
    pub triangles: Rect,
    pub found: Rect,
    pub pairings: Rect,
    pub polynomial: Rect,
    pub caption: Rect,
}

impl Layout {
    /// Lays out `body`, which is the room between the header and the footer.
    pub fn new(p: Prime, body: Rect) -> Self {
        let is_at_least = |size: Size| body.width >= size.width && body.height >= size.height;
        let border = if is_at_least(ROOMY) {
            Border::Box
        } else {
            Border::Rule
        };
        let is_caption_one_row = body.width >= 80 && body.height < 24;
        let caption_rows = if is_caption_one_row { 1 } else { 2 };
        let [strip, panels, caption] = vertical![==1, *=1, ==caption_rows].areas(body);

        let rows_of = |form: ListingForm| form.height() + border.size().height;
        let rows_below = if is_at_least(WIDE) {
            BELOW_FULL_IF_WIDE
        } else {
            BELOW_FULL
        };
        let has_room =
            is_at_least(ROOMY) && panels.height >= rows_of(ListingForm::Full) + rows_below;
        let form = if has_room {
            ListingForm::Full
        } else {
            ListingForm::Brief
        };
        let [listing, rest] = vertical![==rows_of(form), *=1].areas(panels);

        let mut layout = Self {
            border,
            form,
            strip: strip.inner(Margin::new(1, 0)),
            listing,
            triangles: Rect::ZERO,
            found: Rect::ZERO,
            pairings: Rect::ZERO,
            polynomial: Rect::ZERO,
            caption: caption.inner(Margin::new(1, 0)),
        };
        // For 2 and 3 there is nothing to draw, and the caption says why.
        if !p.is_covered() || rest.height < LEAST_FOR_TRIANGLES {
            layout.caption = rest.union(caption).inner(Margin::new(1, 0));
        } else if is_at_least(WIDE) {
            let listing_width = (body.width * 3 / 5).max(80);
            [layout.listing, layout.triangles] = horizontal![==listing_width, *=1].areas(listing);
            layout.found = layout.place_column(p, rest);
        } else {
            let has_found = rest.height >= 2 * GOOD_FOR_TRIANGLES;
            let found_rows = if has_found { rest.height / 2 } else { 0 };
            let [middle, found] = vertical![*=1, ==found_rows].areas(rest);
            layout.triangles = layout.place_column(p, middle);
            layout.found = found;
        }
        layout
    }

    /// Puts the pairings and the polynomial at the right of `area`, and returns the rest of it.
    fn place_column(&mut self, p: Prime, area: Rect) -> Rect {
        if area.width < WITH_COLUMN {
            return area;
        }
        let [rest, column] = horizontal![*=1, ==column_width(p, area.width, self.border)]
            .spacing(u16::from(self.border == Border::Rule))
            .areas(area);
        let polynomial_rows = polynomial_rows(p, column.height, self.border);
        [self.pairings, self.polynomial] = vertical![*=1, ==polynomial_rows].areas(column);
        rest
    }
}

/// Enough for a pairing's D₁, D₂, x and j in one row, as far as the triangles can spare it.
fn column_width(p: Prime, width: u16, border: Border) -> u16 {
    let digits = |n: u128| n.to_string().len() as u16;
    let row = 3 * digits(Bounds::of(p).last().into()) + digits(p.get()) + 7;
    let least = (width / 5).max(26);
    (row + border.size().width).clamp(least, width * 2 / 5)
}

/// The share of a `column` of rows that the class polynomial and its roots have.
fn polynomial_rows(p: Prime, column: u16, border: Border) -> u16 {
    let least = 2 + border.size().height;
    let is_tall = column >= 4 * least;
    if is_tall && spine::is_offered_for(p) {
        column * 2 / 5
    } else if column >= 2 * least + 2 && has_polynomials(p) {
        least.max(column * 2 / 5)
    } else {
        0
    }
}
