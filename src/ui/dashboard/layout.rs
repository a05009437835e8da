//! Which panel of the dashboard stands where. That follows from p and the size of the screen alone,
//! so that nothing moves during a run.

use super::{algorithm::Algorithm, genus::Genus, headline::Headline};
use crate::{
    arith::Prime,
    ui::widgets::{ListingForm, prelude::*},
};

/// From this width on, the panels stand in two columns and every count is exact.
pub(super) const WIDE: u16 = 120;
/// The least that the chart or a list needs, with its border.
const LEAST_WIDTH: u16 = 22;
/// A list of this width has room for D₁ and D₂ of ten digits in one row.
const FAIR_LIST_WIDTH: u16 = 27;
const LEAST_LIST_ROWS: u16 = 4;
const LEAST_CHART_ROWS: u16 = 6;

/// The panel of the dashboard that has the screen to itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Zoom {
    Estimate,
    Algorithm,
    Genus,
    List,
}

impl Zoom {
    /// The panels in the order in which the zoom goes through them.
    pub const ALL: &[Self] = &[Self::Estimate, Self::Algorithm, Self::Genus, Self::List];

    pub fn next(self) -> Option<Self> {
        let index = Self::ALL.iter().position(|&panel| panel == self)?;
        Self::ALL.get(index + 1).copied()
    }
}

/// A part that has no room has an empty area.
pub(in crate::ui) struct Layout {
    pub border: Border,
    pub headline: Rect,
    pub gauge: Rect,
    pub algorithm: Rect,
    pub chart: Rect,
    pub genus: Rect,
    pub mu: Rect,
    /// The place of the pairings, or of the bars of shards.
    pub list: Rect,
    /// A place for the latest discriminants, besides that of the pairings.
    pub latest: Rect,
}

impl Layout {
    /// Lays out `body`, which is the room between the header and the footer.
    pub fn new(charset: Charset, p: Prime, zoom: Option<Zoom>, body: Rect) -> Self {
        let mut layout = Self {
            border: Border::Box,
            headline: Rect::ZERO,
            gauge: Rect::ZERO,
            algorithm: Rect::ZERO,
            chart: Rect::ZERO,
            genus: Rect::ZERO,
            mu: Rect::ZERO,
            list: Rect::ZERO,
            latest: Rect::ZERO,
        };
        let Some(zoom) = zoom else {
            let digits = digit_rows(charset, body.height);
            let rest = layout.place_headline(charset, p, digits, body);
            layout.place_panels(charset, p, rest);
            return layout;
        };
        let rest;
        [layout.gauge, rest] = vertical![==1, *=1].areas(body);
        match zoom {
            Zoom::Estimate => {
                layout.chart = layout.place_headline(charset, p, body.height * 2 / 5, body);
            }
            Zoom::Algorithm => {
                let rows = (Algorithm::height(ListingForm::Brief) + 2).max(rest.height * 2 / 5);
                layout.algorithm = rest;
                if rest.height >= rows + LEAST_LIST_ROWS {
                    [layout.algorithm, layout.latest] = vertical![==rows, *=1].areas(rest);
                }
            }
            Zoom::Genus => {
                if rest.height < Genus::height(2) + 2 + LEAST_CHART_ROWS {
                    layout.border = Border::Rule;
                }
                let rows = layout.rows(Genus::height(2)).max(rest.height * 3 / 5);
                let rows = rows.min(rest.height - layout.rows(2));
                [layout.genus, layout.mu] = vertical![==rows, *=1].areas(rest);
            }
            Zoom::List => layout.list = rest,
        }
        layout
    }

    /// The rows of a panel that has these `rows` inside.
    fn rows(&self, rows: u16) -> u16 {
        rows + self.border.size().height
    }

    /// Places the headline, with up to these rows of `digits`, and the gauge. Returns the rest.
    fn place_headline(&mut self, charset: Charset, p: Prime, digits: u16, body: Rect) -> Rect {
        let rows = Headline::height(charset, p, Size::new(body.width - 2, digits));
        let above = u16::from(body.height >= 28 || digits > 6);
        let below = u16::from(body.height >= 38);
        let [_, headline, _, gauge, rest] =
            vertical![==above, ==rows, ==below, ==1, *=1].areas(body);
        self.headline = headline.inner(Margin::new(1, 0));
        self.gauge = gauge;
        rest
    }

    /// Places all four panels in two rows or, as far as there is room, in one row or one column.
    fn place_panels(&mut self, charset: Charset, p: Prime, area: Rect) {
        let frame = Border::Box.size();
        let algorithm_width = |form| Algorithm::least_width(charset, p, form) + frame.width;
        let genus_widths = Genus::widths(charset, p);
        let least_left =
            algorithm_width(ListingForm::Outline).max(genus_widths.start() + frame.width);
        let both = Algorithm::height(ListingForm::Outline) + Genus::height(1);
        let has_two_columns = area.width >= least_left + LEAST_WIDTH;
        if !has_two_columns || area.height < both + 2 * frame.height {
            self.border = Border::Rule;
        }
        if !has_two_columns {
            return self.place_in_one_column(area);
        }

        let most_left = area.width - LEAST_WIDTH;
        let beside = |left: u16, row: Rect| horizontal![==left.min(most_left), *=1].areas(row);
        let with_brief =
            self.rows(Algorithm::height(ListingForm::Brief)) + self.rows(Genus::height(1));
        let form = if with_brief <= area.height {
            ListingForm::Brief
        } else {
            ListingForm::Outline
        };
        let algorithm_left = algorithm_width(form).max(area.width / 2);
        if area.height < both + 2 * self.rows(0) {
            [self.algorithm, self.list] = beside(algorithm_left, area);
            return;
        }
        // The listing and the table share the rows that neither can use.
        let listing = self.rows(Algorithm::height(form));
        let table = area.height - listing - self.rows(0);
        let spare = table - Genus::height(Genus::pitch(table).min(3));
        let [top, bottom] = vertical![==listing + spare.div_ceil(2), *=1].areas(area);

        let genus_left = (genus_widths.end() + frame.width).max(area.width * 3 / 5);
        if area.width >= WIDE {
            // The right column has rows of its own, as the pairings have their triangle with them.
            let left = genus_left.min(area.width / 2 + 12).max(least_left);
            [self.algorithm, _] = beside(left, top);
            [self.genus, _] = beside(left, bottom);
            let [_, right] = beside(left, area);
            let chart =
                (right.height * 2 / 5).max(self.rows(Algorithm::height(ListingForm::Outline)));
            [self.chart, self.list] = vertical![==chart, *=1].areas(right);
        } else {
            let genus_left = genus_left.min(area.width - FAIR_LIST_WIDTH).max(least_left);
            [self.algorithm, self.chart] = beside(algorithm_left, top);
            [self.genus, self.list] = beside(genus_left, bottom);
        }
    }

    /// Stacks the panels. The list always has a place, and the others as far as the rows reach.
    fn place_in_one_column(&mut self, area: Rect) {
        let mut spare = area.height.saturating_sub(LEAST_LIST_ROWS);
        let wishes = [
            self.rows(Algorithm::height(ListingForm::Outline)),
            self.rows(Genus::height(1)),
            LEAST_CHART_ROWS,
        ];
        let mut rows = [0; 3];
        for (rows, wish) in rows.iter_mut().zip(wishes) {
            if wish > spare {
                break;
            }
            *rows = wish;
            spare -= wish;
        }
        let [algorithm, genus, chart] = rows;
        let chart = if chart > 0 { chart + spare / 2 } else { 0 };
        [self.chart, self.algorithm, self.genus, self.list] =
            vertical![==chart, ==algorithm, ==genus, *=1].areas(area);
    }

    /// Takes away the panel that is next to the list on a small screen, and returns its place.
    pub fn take_neighbour(&mut self) -> Option<Rect> {
        let mut places = [&mut self.genus, &mut self.algorithm].into_iter();
        places.find(|place| !place.is_empty()).map(std::mem::take)
    }
}

/// The most rows for the digits of h, on a screen with these `rows` between header and footer.
fn digit_rows(charset: Charset, rows: u16) -> u16 {
    match rows {
        ..20 => 3,
        // In ASCII, solid digits take six rows.
        22..30 if charset.is_ascii() => 6,
        20..30 => 4,
        30..40 => 6,
        40.. => 8,
    }
}
