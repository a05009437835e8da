//! The class polynomial mod p if p is small, its roots, and the set of j-invariants that they add
//! up to.

use ratatui::macros::line;

use crate::{
    curves::{
        on_demand::{OnDemand, has_polynomials},
        table::CurveTable,
    },
    figure::phrases::polynomial_name,
    method::{Outcome, Pairing, Step},
    run::Progress,
    ui::widgets::prelude::*,
};

pub(super) struct Roots<'a> {
    pub charset: Charset,
    pub step: Option<&'a Step>,
    pub progress: &'a Progress,
    pub on_demand: &'a OnDemand,
}

/// `items` after `label`, in at most `rows` rows. If they do not all fit, the last ones are kept.
fn list(
    charset: Charset,
    label: Span<'static>,
    items: &[Span<'static>],
    width: u16,
    rows: u16,
) -> Line<'static> {
    let with = |count: usize| {
        let kept = (count < items.len())
            .then(|| "…".fg(FAINT))
            .into_iter()
            .chain(items[items.len() - count..].iter().cloned());
        Line::from_iter(
            [label.clone()]
                .into_iter()
                .chain(kept.flat_map(|item| [" ".into(), item])),
        )
    };
    let most = items.len().min(usize::from(width) * usize::from(rows) / 2);
    with(fit::most(most, |count| {
        Prose::line(charset, with(count)).height(width) <= rows
    }))
}

/// The line that shows a shared root: "H₋₄₄ ──▶ j = 574 ◀── H₋₅₆". For a long j, only the earlier
/// polynomial is named.
fn shared_root(charset: Charset, pairing: Pairing, j: u64, width: u16) -> Line<'static> {
    let [first, second] = [pairing.d1, pairing.d2].map(polynomial_name);
    let root = format!(" j = {j} ").fg(PAIR).patch_style(SELECTED);
    let both = line![
        first.clone(),
        " ──▶ ".fg(PAIR),
        root.clone(),
        " ◀── ".fg(PAIR),
        second
    ];
    let earlier_only = line![root, " is also from ", first];
    fit::best(
        charset,
        width,
        [
            both.clone() + "  counted twice".fg(FAINT),
            both,
            earlier_only,
        ],
    )
}

/// The last `count` of the j up to `position`, by |D| and then by size.
fn last_found(curve_table: &CurveTable, position: u64, count: usize) -> Vec<u64> {
    let found = curve_table.found_up_to(position);
    let mut last = found[found.len().saturating_sub(count)..].to_vec();
    last.sort_unstable_by_key(|entry| (entry.key.n, entry.j));
    last.iter().map(|entry| entry.j).collect()
}

impl Roots<'_> {
    /// What there is to say of the polynomial of `step`, but for its roots.
    fn polynomial(&self, step: &Step, width: u16) -> Vec<Line<'static>> {
        if step.outcome == Outcome::Skipped {
            return vec!["H_D is not needed for a skipped D.".fg(FAINT).into()];
        }
        let is_inert = step.outcome == Outcome::Inert;
        let mut lines = Vec::new();
        if let Some(reduction) = self.on_demand.polynomial(step.d) {
            lines.push(fit::best(
                self.charset,
                width,
                phrases::reduction(reduction),
            ));
            if is_inert {
                lines.push("It has no root in F_p.".into());
            }
        } else if has_polynomials(self.progress.p) {
            lines.push("Computing H_D…".fg(FAINT).into());
        } else if is_inert {
            lines.push("H_D has no root in F_p.".into());
        }
        lines
    }
}

impl Panel for Roots<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        if !has_polynomials(self.progress.p) {
            return vec![
                "the roots of H_D, and the j-invariants".into(),
                "the j-invariants".into(),
            ];
        }
        vec![
            format!(
                "H_D mod {} and the j-invariants",
                ungrouped(self.progress.p)
            )
            .into(),
            "H_D and the j-invariants".into(),
        ]
    }
}

impl Widget for Roots<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Rect { width, height, .. } = area;
        let curve_table = self.on_demand.curve_table();
        let mut roots = Vec::new();
        let mut shared = Vec::new();
        if let (Some(step), Some(curve_table)) = (self.step, curve_table) {
            roots = curve_table.roots(step);
            shared.extend(
                step.pairings()
                    .map(|pairing| (pairing, curve_table.shared_j(pairing))),
            );
        }
        let colour = |j: u64| {
            if shared.iter().any(|&(_, root)| root == j) {
                PAIR
            } else {
                SPLIT
            }
        };
        let coloured = |&j: &u64| j.to_string().fg(colour(j)).bold();

        let mut lines = self
            .step
            .map_or(Vec::new(), |step| self.polynomial(step, width));
        if shared.len() < roots.len() {
            let rows = (height / 3).saturating_sub(shared.len() as u16).max(1);
            lines.push(list(
                self.charset,
                "roots in F_p:".into(),
                &Vec::from_iter(roots.iter().map(coloured)),
                width,
                rows,
            ));
        }
        // One row stays for the j-invariants found. Shared roots that get no row of their own share
        // the last.
        let used = |lines: &[Line]| Prose::new(self.charset, lines.to_vec()).height(width);
        let room = usize::from(height.saturating_sub(used(&lines) + 1));
        let (apart, together) = shared.split_at(if shared.len() > room {
            room.saturating_sub(1)
        } else {
            shared.len()
        });
        lines.extend(
            apart
                .iter()
                .map(|&(pairing, j)| shared_root(self.charset, pairing, j, width)),
        );
        if !together.is_empty() {
            let label = format!("{} more counted twice:", together.len());
            lines.push(list(
                self.charset,
                label.into(),
                &Vec::from_iter(together.iter().map(|(_, j)| coloured(j))),
                width,
                1,
            ));
        }

        let found = curve_table.map_or(Vec::new(), |curve_table| {
            last_found(curve_table, self.progress.position, area.area() as usize)
        });
        let label = match self.progress.total.supersingular() {
            0 => "No j-invariant is found yet.".into(),
            count if curve_table.is_none() => {
                format!(
                    "{} found; listing them: {}%",
                    grouped(count),
                    self.on_demand.percent_listed
                )
            }
            count => format!("{} found:", grouped(count)),
        };
        if !lines.is_empty() && height > used(&lines) + 5 {
            lines.push(Line::default());
        }
        let marked = |j: &u64| {
            if roots.contains(j) {
                coloured(j).patch_style(SELECTED)
            } else {
                j.to_string().into()
            }
        };
        let rows = height.saturating_sub(used(&lines));
        if rows > 0 {
            lines.push(list(
                self.charset,
                label.fg(FAINT),
                &Vec::from_iter(found.iter().map(marked)),
                width,
                rows,
            ));
        }

        // Where there is room to spare, the roots are also shown in large digits.
        let [text, _, spare] = vertical![==used(&lines), ==1, *=1].areas(area);
        Prose::new(self.charset, lines).render(if spare.is_empty() { area } else { text }, buffer);
        let size = ratatui::layout::Size::new(spare.width, spare.height.min(8));
        if let Some(&j) = roots.first() {
            BigText::named(
                self.charset,
                "j =",
                &phrases::listed(&roots),
                size,
                colour(j),
            )
            .render(spare, buffer);
        }
    }
}
