//! Where the panels of the step view stand. That follows from p and the size of the screen alone,
//! so that nothing moves during a run.

use super::listing::Form;
use crate::{
    arith::Prime,
    curves::{on_demand::has_polynomials, spine},
    method::Bounds,
    ui::widgets::prelude::*,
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

/// A panel that has no room has an empty area.
pub(super) struct Layout {
    pub border: Border,
    pub form: Form,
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
        let caption_rows = if body.width >= 80 && body.height < 24 {
            1
        } else {
            2
        };
        let [strip, panels, mut caption] = vertical![==1, *=1, ==caption_rows].areas(body);
        let rows_of = |form: Form| form.height() + border.size().height;
        let form_with = |rows_below: u16| {
            if panels.height >= rows_of(Form::Full) + rows_below && body.width >= ROOMY.width {
                Form::Full
            } else {
                Form::Brief
            }
        };
        let column_width = column_width(p, body.width, border);

        let (form, listing, mut triangles, found, mut column);
        if is_at_least(WIDE) {
            form = form_with(2 * GOOD_FOR_TRIANGLES - 2);
            let [top, bottom] = vertical![==rows_of(form), *=1].areas(panels);
            let listing_width = (body.width * 3 / 5).max(80);
            [listing, triangles] = horizontal![==listing_width, *=1].areas(top);
            [found, column] = horizontal![*=1, ==column_width].areas(bottom);
        } else {
            form = form_with(2 * GOOD_FOR_TRIANGLES + 4);
            let rest = panels.height.saturating_sub(rows_of(form));
            let found_rows = if rest >= 2 * GOOD_FOR_TRIANGLES {
                rest / 2
            } else {
                0
            };
            let middle;
            [listing, middle, found] = vertical![==rows_of(form), *=1, ==found_rows].areas(panels);
            [triangles, column] = horizontal![*=1, ==column_width]
                .spacing(u16::from(border == Border::Rule && column_width > 0))
                .areas(middle);
            if middle.height < LEAST_FOR_TRIANGLES {
                caption = Rect {
                    y: middle.y,
                    height: middle.height + caption.height,
                    ..caption
                };
                [triangles, column] = [Rect::ZERO; 2];
            }
        }
        let polynomial_rows = polynomial_rows(p, column.height, border);
        let [pairings, polynomial] = vertical![*=1, ==polynomial_rows].areas(column);
        Self {
            border,
            form,
            strip: strip.inner(Margin::new(1, 0)),
            listing,
            triangles,
            found,
            pairings,
            polynomial,
            caption: caption.inner(Margin::new(1, 0)),
        }
    }
}

/// Enough for a pairing's D₁, D₂, x and j in one row, as far as the triangles can spare it.
fn column_width(p: Prime, width: u16, border: Border) -> u16 {
    if width < WITH_COLUMN {
        return 0;
    }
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
    } else if column >= 2 * least + 2 && has_polynomials(p) && p.get() > 3 {
        least.max(column * 2 / 5)
    } else {
        0
    }
}
