//! Which columns the table by genus type has, and how wide they are.

use std::ops::RangeInclusive;

use super::Genus;
use crate::{
    arith::Prime,
    figure::phrases::genus_name,
    method::{Bounds, GenusType, Outcome},
    ui::widgets::prelude::*,
};

const PERCENT_WIDTH: u16 = " 100%".len() as u16;
/// The longest thing that a type can need. It stands in place of the bar and the percentage, and
/// may go on until it meets the 0 in the column of the split.
const LONGEST_NEED: &str = "needs p ≡ 5, 7 (mod 8) 0";
const CLASSES_WIDTH: u16 = "odd, 12, 28".len() as u16;
/// The layout leaves the bars these columns at least, beside exact counts.
const SHORTEST_BAR: u16 = 4;
/// If the bars keep these, even rounded counts have room for all the digits that are to come.
const FAIR_BAR: u16 = 10;
/// A further column or a wider gap is taken only if the bars keep these.
const GOOD_BAR: u16 = 16;

/// The widths of the columns besides the bars, each with its gap. One that is left out has none.
#[derive(Clone, Copy)]
pub(super) struct Columns {
    pub name: u16,
    classes: u16,
    split: u16,
    inert: u16,
    pub skipped: u16,
}

impl Columns {
    /// The columns that are always there. They follow from p, so the table stands still as it fills.
    fn least(charset: Charset, p: Prime, precision: Precision, gap: u16) -> Self {
        // Type Q has 5/8 of the discriminants. Half of those are skipped, and about two thirds of
        // the others are inert.
        let all = Bounds::of(p).all().len();
        let width = |most: u64| precision.width(most).max("split".len()) as u16 + gap;
        let names = GenusType::ALL.map(|genus_type| charset.width(genus_name(genus_type)));
        Self {
            name: names.into_iter().fold(0, u16::max) + gap,
            classes: 0,
            split: width(all / 6),
            inert: width(all / 4),
            skipped: 0,
        }
    }

    /// The least columns for this `precision`, made wider if some count of `table` needs it.
    fn holding(table: &Genus, precision: Precision, gap: u16) -> Self {
        let least = Self::least(table.charset, table.count.p, precision, gap);
        let needed = |outcome| {
            let numbers = GenusType::ALL.map(|genus_type| table.number(genus_type, outcome));
            let most = numbers.into_iter().flatten().fold(0, u64::max);
            table.precision.width(most) as u16 + gap
        };
        Self {
            split: least.split.max(needed(Outcome::Split)),
            inert: least.inert.max(needed(Outcome::Inert)),
            ..least
        }
    }

    /// The most columns that leave the bars of `table` enough of `width`.
    pub fn fitting(table: &Genus, width: u16, has_second_rows: bool) -> Self {
        let exact = |gap| Self::holding(table, Precision::Exact, gap);
        let rounded = |gap| Self::holding(table, Precision::Rounded, gap);
        if !table.has_inert() {
            return Self {
                inert: 0,
                ..exact(1)
            };
        }
        let most_skipped = Bounds::of(table.count.p).all().len() / 3;
        let skipped = grouped(most_skipped).len().max("skipped".len()) as u16;
        let with_skipped = |gap| Self {
            skipped: skipped + gap,
            ..exact(gap)
        };
        let with_classes = |gap| Self {
            classes: if has_second_rows {
                0
            } else {
                CLASSES_WIDTH + gap
            },
            ..with_skipped(gap)
        };
        // Counts that grow before our eyes must have their room from the start.
        let are_growing = table.count.is_moving && table.precision == Precision::Exact;
        for (columns, bar) in [
            (with_classes(2), GOOD_BAR),
            (with_classes(1), GOOD_BAR),
            (with_skipped(1), GOOD_BAR),
            (exact(2), GOOD_BAR),
            (exact(1), if are_growing { SHORTEST_BAR } else { FAIR_BAR }),
            (rounded(2), GOOD_BAR),
        ] {
            if columns.width() + bar <= width {
                return columns;
            }
        }
        rounded(1)
    }

    fn width(self) -> u16 {
        self.name + self.classes + PERCENT_WIDTH + self.split + self.inert + self.skipped
    }

    /// The cells of `row`: the name, the classes, the bar, its percentage, and the three counts.
    pub fn cells(self, row: Rect) -> [Rect; 7] {
        horizontal![
            ==self.name, ==self.classes, *=1, ==PERCENT_WIDTH,
            ==self.split, ==self.inert, ==self.skipped
        ]
        .areas(row)
    }
}

impl Genus<'_> {
    /// The width that the table needs, up to that in which its bars look well.
    pub fn widths(charset: Charset, p: Prime) -> RangeInclusive<u16> {
        let columns = Columns::least(charset, p, Precision::Exact, 1);
        let for_needs = charset
            .width(LONGEST_NEED)
            .saturating_sub(PERCENT_WIDTH + columns.split);
        let with_bar = |bar: u16| columns.width() + bar.max(for_needs);
        with_bar(SHORTEST_BAR)..=with_bar(FAIR_BAR)
    }
}
