//! The latest discriminants with their factors and outcomes. The newest is at the top.

use crate::{
    arith::Prime,
    figure::phrases::{factored, generator_symbol, genus_name, product, with_factors},
    method::{Bounds, GenusType, Outcome, Step},
    ui::widgets::prelude::*,
};

/// The widths of the longest outcome, and of the usual ones, to which a narrow panel keeps.
const OUTCOME_WIDTH: u16 = "split +512".len() as u16;
const SHORT_OUTCOME_WIDTH: u16 = "split +8".len() as u16;

/// The columns that a usual product takes beyond the digits of its D.
const USUAL_SIGNS_WIDTH: u16 = 3;

/// The discriminant of `step` as a product, in wordings from all its factors down to the first:
/// "−2²·3·5", "−2²·3·…" and "−2²·…".
fn products(step: &Step) -> Vec<String> {
    let mut wordings = vec![factored(step)];
    for count in (1..step.factors.len()).rev() {
        wordings.push(format!("{}·…", product(&step.factors[..count])));
    }
    wordings
}

pub(super) struct Latest<'a> {
    pub charset: Charset,
    pub p: Prime,
    /// The latest steps, oldest first.
    pub steps: &'a [Step],
    /// The note for its border, in wordings from long to short.
    pub notes: Vec<Line<'static>>,
}

impl Latest<'_> {
    /// The symbols that decide the outcome of `step`, in wordings from long to short.
    fn symbols(&self, step: &Step) -> Vec<String> {
        if step.outcome == Outcome::Skipped {
            return vec!["(D/p) = +1".into()];
        }
        let generators = step.genus_generators(self.p);
        let symbol = |&generator| generator_symbol(self.p, generator);
        let all: Vec<String> = generators.iter().map(symbol).collect();
        let decisive = match generators.iter().find(|generator| !generator.agrees()) {
            Some(failing) => symbol(failing),
            None if step.mu == 2 => "both symbols ✓".into(),
            None => format!("all {} symbols ✓", step.mu),
        };
        vec![all.join("  "), decisive]
    }
}

impl Panel for Latest<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec!["latest discriminants".into(), "latest D".into()]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        self.notes.clone()
    }
}

impl Widget for Latest<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let charset = self.charset;
        if self.steps.is_empty() {
            let reason = if self.p.is_covered() {
                "None is taken yet."
            } else {
                NOT_COVERED
            };
            return Prose::notice(charset, area, [reason]).render(area, buffer);
        }
        // The columns follow from p and not from the rows, so that they stand still while the rows
        // change.
        let digits = Bounds::of(self.p).last().to_string().len() as u16;
        let factors_width = 2 * digits + 4;
        let both_width = digits + 4 + factors_width;
        let type_width = charset.width(genus_name(GenusType::QISqrt2)) + 1;
        let symbol_width = digits + charset.width("(−/99999) = −1 ✗");

        let beside_factors = area.width.saturating_sub(factors_width + 1);
        let outcome_width = beside_factors.clamp(SHORT_OUTCOME_WIDTH, OUTCOME_WIDTH);
        let mut spare = area.width.saturating_sub(outcome_width + 1);
        let mut name_width = factors_width.min(spare);
        spare -= name_width;
        let mut take = |width: u16| {
            let has_room = width <= spare;
            spare -= if has_room { width } else { 0 };
            has_room
        };
        let has_type = take(type_width + 1);
        let has_symbols = take(symbol_width + 1);
        let has_both = take(both_width - factors_width);
        if has_both {
            name_width = both_width;
        }
        // Either every row is factored or none is, as a whole D among products looks like a prime.
        let is_factored = name_width >= digits + USUAL_SIGNS_WIDTH;

        let mut widths = vec![name_width];
        widths.extend(has_type.then_some(type_width));
        widths.push(outcome_width);
        let mut grid = Grid::new(charset, widths, 1);
        for step in self.steps.iter().rev().take(area.height.into()) {
            let mut names = Vec::from_iter(has_both.then(|| with_factors(step)));
            if is_factored {
                names.extend(products(step));
            } else {
                names.push(phrases::d(step.d));
            }
            let mut cells = vec![fit::best(charset, name_width, names)];
            if has_type {
                cells.push(genus_name(step.genus_type).into());
            }
            let is_split = step.outcome == Outcome::Split;
            let with_roots = is_split.then(|| format!("split +{}", step.roots()));
            let outcomes = with_roots.into_iter().chain([step.outcome.to_string()]);
            let outcome = fit::best(charset, outcome_width, outcomes);
            cells.push(outcome.fg(outcome_colour(step.outcome)));
            if has_symbols {
                cells.push(fit::best(charset, symbol_width + spare, self.symbols(step)).fg(FAINT));
            }
            let style = match step.outcome {
                Outcome::Skipped => FAINT.into(),
                Outcome::Inert | Outcome::Split => Style::new(),
            };
            grid.push_styled(cells, style);
        }
        grid.render(area, buffer);
    }
}
