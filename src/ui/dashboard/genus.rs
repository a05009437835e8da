//! The table of the discriminants by genus type and outcome.

use ratatui::{macros::line, widgets::Sparkline};

use crate::{
    arith::Prime,
    figure::phrases::genus_name,
    method::{Bounds, GenusType, MAX_MU, Outcome, Tally},
    ui::widgets::prelude::*,
};

/// The columns of the whole table.
const OUTCOMES: [Outcome; 3] = [Outcome::Split, Outcome::Inert, Outcome::Skipped];
/// The columns of a narrow table. The skipped are half of every type, so their column is the one to
/// give way.
const WITHOUT_SKIPPED: [Outcome; 2] = [Outcome::Split, Outcome::Inert];

/// The character that stands for `outcome` in the bars.
fn shade(outcome: Outcome) -> &'static str {
    match outcome {
        Outcome::Split => "█",
        Outcome::Inert => "▒",
        Outcome::Skipped => "░",
    }
}

/// A shorter bar than this says too little to be worth drawing.
const SHORTEST_BAR: u16 = 5;

pub(in crate::ui) struct Genus<'a> {
    pub charset: Charset,
    pub p: Prime,
    pub total: &'a Tally,
    pub precision: Precision,
}

impl Genus<'_> {
    /// The rows that the table takes: the headings, five types, the totals and the line for μ.
    pub const HEIGHT: u16 = 8;

    /// The width in which every count of a run for `p` is exact.
    pub fn full_width(charset: Charset, p: Prime) -> u16 {
        Self::width_with(charset, p, &OUTCOMES)
    }

    /// The width in which every count is exact, without the column of the skipped discriminants.
    pub fn least_width(charset: Charset, p: Prime) -> u16 {
        Self::width_with(charset, p, &WITHOUT_SKIPPED)
    }

    /// The width of the table with these `columns`. It follows from p, so no count is needed.
    fn width_with(charset: Charset, p: Prime, columns: &[Outcome]) -> u16 {
        let empty = Genus {
            charset,
            p,
            total: &Tally::default(),
            precision: Precision::Exact,
        };
        empty.table(columns, 0).width()
    }

    /// The columns that have counts. A shard does not tell inert from skipped, and has only the
    /// first.
    fn outcomes(&self) -> &'static [Outcome] {
        if self.total.count(GenusType::Q, Outcome::Inert).is_some() {
            &OUTCOMES
        } else {
            &[Outcome::Split]
        }
    }

    fn count(&self, genus_type: GenusType, outcome: Outcome) -> u64 {
        self.total.count(genus_type, outcome).unwrap_or(0)
    }

    /// The bar of one type. Type Q is the most common, and its bar fills `width`.
    fn bar(&self, genus_type: GenusType, width: u16) -> Line<'static> {
        let full: u64 = self
            .outcomes()
            .iter()
            .map(|&outcome| self.count(GenusType::Q, outcome))
            .sum();
        let mut bar = Line::default();
        let mut sum = 0;
        let mut drawn = 0;
        for &outcome in self.outcomes() {
            sum += self.count(genus_type, outcome);
            let edge = (sum * u64::from(width))
                .div_ceil(full.max(1))
                .min(width.into());
            bar.push_span(
                shade(outcome)
                    .repeat((edge - drawn) as usize)
                    .fg(outcome_colour(outcome)),
            );
            drawn = edge;
        }
        bar
    }

    fn table(&self, columns: &[Outcome], bar_width: u16) -> Grid<'static> {
        let write = |count| self.precision.write(count).replace(' ', "");
        // The widths follow from p, so the table stands still as it fills.
        let all = Bounds::of(self.p).all().len();
        let width = |&outcome: &Outcome| {
            let most = if outcome == Outcome::Split {
                all / 3
            } else {
                all / 2 + 1
            };
            [most, most / 10, most / 100]
                .map(|count| write(count).len() as u16)
                .into_iter()
                .max()
                .unwrap_or(0)
                + u16::from(bar_width > 0)
        };
        let has_bars = bar_width > 0;
        let widths: Vec<u16> = [0]
            .into_iter()
            .chain(has_bars.then_some(bar_width))
            .chain(columns.iter().map(width))
            .collect();
        let mut grid = Grid::new(self.charset, widths, 1);
        let mut row =
            |name: &'static str, bar: Line<'static>, cell: &dyn Fn(Outcome) -> String, style| {
                let cells = columns.iter().map(|&outcome| {
                    line![cell(outcome).fg(outcome_colour(outcome))].right_aligned()
                });
                grid.push_styled(
                    [name.into()]
                        .into_iter()
                        .chain(has_bars.then_some(bar))
                        .chain(cells),
                    style,
                );
            };
        let heading = |outcome: Outcome| {
            let key = if has_bars { shade(outcome) } else { "" };
            format!("{key}{outcome}")
        };
        row("", Line::default(), &heading, Style::new());
        for genus_type in GenusType::ALL {
            let cell = |outcome| match outcome {
                Outcome::Split if !genus_type.can_split(self.p) => "–".into(),
                _ => write(self.count(genus_type, outcome)),
            };
            row(
                genus_name(genus_type),
                self.bar(genus_type, bar_width),
                &cell,
                Style::new(),
            );
        }
        row(
            "all",
            Line::default(),
            &|outcome| write(self.total.with_outcome(outcome)),
            Style::new().bold(),
        );
        grid
    }

    /// The table with all its columns, and with bars if they have room. `None` if it is too wide
    /// even without.
    fn whole_table(&self, width: u16) -> Option<Grid<'static>> {
        let spare = width.saturating_sub(self.table(self.outcomes(), 1).width() - 1);
        let grid = self.table(
            self.outcomes(),
            if spare >= SHORTEST_BAR { spare } else { 0 },
        );
        (grid.width() <= width).then_some(grid)
    }
}

impl Panel for Genus<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec!["discriminants by genus type".into(), "by genus type".into()]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        if self.p.get() > 3
            && GenusType::ALL
                .iter()
                .any(|genus_type| !genus_type.can_split(self.p))
        {
            vec![format!("– cannot split, as p ≡ {} (mod 8)", self.p.modulo(8)).into()]
        } else {
            Vec::new()
        }
    }
}

impl Widget for Genus<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let area = area.centered_vertically(Constraint::Length(Self::HEIGHT));
        let [table, last] = vertical![==Self::HEIGHT - 1, *=1].areas(area);
        let Some(grid) = self.whole_table(area.width) else {
            let grid = self.table(&WITHOUT_SKIPPED, 0);
            let place = table.centered_horizontally(Constraint::Length(grid.width()));
            grid.render(place, buffer);
            let skipped = format!(
                "and {} skipped",
                self.precision
                    .write(self.total.with_outcome(Outcome::Skipped))
            );
            return Prose::line(self.charset, skipped.fg(FAINT)).render(
                Rect {
                    y: last.y,
                    height: last.height,
                    ..place
                },
                buffer,
            );
        };
        let place = table.centered_horizontally(Constraint::Length(grid.width()));
        grid.render(place, buffer);
        if !last.is_empty() {
            let label: Span = "split, by μ = 1, 2, …".fg(FAINT);
            let [name, _, bars] =
                horizontal![==self.charset.width(label.clone()), ==1, *=1].areas(Rect {
                    x: place.x,
                    width: last.right() - place.x,
                    ..last
                });
            Prose::line(self.charset, label).render(name, buffer);
            Sparkline::default()
                .data((1..=MAX_MU as u32).map(|mu| self.total.split_with_mu(mu)))
                .fg(SPLIT)
                .render(bars, buffer);
        }
    }
}
