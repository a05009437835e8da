//! The class polynomial mod p, its roots, and the set of j-invariants that they add up to.

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    macros::{line, vertical},
    style::Stylize,
    text::{Line, Span},
    widgets::Widget,
};

use crate::{
    method::{Outcome, Pairing, Step},
    notation::grouped,
    phrases::{self, polynomial_name},
    run::{Progress, illustrations::Illustrations},
    ui::look::{BigText, FAINT, PAIR, Panel, Prose, SELECTED, SPLIT, fit},
};

pub(in crate::ui) struct Roots<'a> {
    pub step: Option<&'a Step>,
    pub progress: &'a Progress,
    pub known: &'a Illustrations,
}

/// `items` after `label`, in at most `rows` rows. If they do not all fit, the last ones are kept.
fn list(label: Span<'static>, items: &[Span<'static>], width: u16, rows: u16) -> Line<'static> {
    let with = |count: usize| {
        let kept = (count < items.len())
            .then(|| "…".fg(FAINT))
            .into_iter()
            .chain(items[items.len() - count..].iter().cloned());
        Line::from_iter([label.clone()].into_iter().chain(kept.flat_map(|item| [" ".into(), item])))
    };
    let most = items.len().min(usize::from(width) * usize::from(rows) / 2);
    with(fit::most(most, |count| Prose::line(with(count)).height(width) <= rows))
}

/// "H₋₄₄ ──▶ j = 574 ◀── H₋₅₆".
fn meeting(pairing: Pairing, j: u64, width: u16) -> Line<'static> {
    let [first, second] = [pairing.d1, pairing.d2].map(polynomial_name);
    let root = format!(" j = {j} ").fg(PAIR).patch_style(SELECTED);
    let short = line![first, " ──▶ ".fg(PAIR), root, " ◀── ".fg(PAIR), second];
    fit::best(width, [short.clone() + "  counted twice".fg(FAINT), short])
}

impl Panel for Roots<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec![
            format!("H_D mod {} and the j-invariants", grouped(self.progress.p)).into(),
            "H_D and the j-invariants".into(),
        ]
    }
}

impl Widget for Roots<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Rect { width, height, .. } = area;
        let reduction = self.step.and_then(|step| self.known.polynomial(step.d));
        let roots = reduction.map_or(&[][..], |reduction| &reduction.roots);
        let pairings = self.step.into_iter().flat_map(Step::pairings);
        let shared: Vec<(Pairing, u64)> =
            pairings.filter_map(|pairing| Some((pairing, self.known.shared_root(pairing)?))).collect();
        let colour = |j: u64| if shared.iter().any(|&(_, root)| root == j) { PAIR } else { SPLIT };
        let chip = |&j: &u64| j.to_string().fg(colour(j)).bold();

        let mut lines: Vec<Line> = match (self.step, reduction) {
            (None, _) => Vec::new(),
            (Some(step), _) if step.outcome == Outcome::Skipped => {
                vec!["H_D is not needed for a skipped D.".fg(FAINT).into()]
            }
            (Some(_), None) => vec!["Computing H_D…".fg(FAINT).into()],
            (Some(_), Some(reduction)) => vec![fit::best(width, phrases::reduction(reduction))],
        };
        if reduction.is_some()
            && roots.is_empty()
            && self.step.is_some_and(|step| step.outcome == Outcome::Inert)
        {
            lines.push("It has no root in F_p.".into());
        } else if shared.len() < roots.len() {
            let rows = (height / 3).saturating_sub(shared.len() as u16).max(1);
            lines.push(list("roots in F_p:".into(), &Vec::from_iter(roots.iter().map(chip)), width, rows));
        }
        // One row stays for the j-invariants found. Shared roots that get no row of their own share the last.
        let used = |lines: &[Line]| Prose::new(lines.to_vec()).height(width);
        let room = usize::from(height.saturating_sub(used(&lines) + 1));
        let (apart, together) =
            shared.split_at(if shared.len() > room { room.saturating_sub(1) } else { shared.len() });
        lines.extend(apart.iter().map(|&(pairing, j)| meeting(pairing, j, width)));
        if !together.is_empty() {
            let label = format!("{} more counted twice:", together.len());
            lines.push(list(label.into(), &Vec::from_iter(together.iter().map(|(_, j)| chip(j))), width, 1));
        }

        let found = self.known.j_invariants(self.progress.position);
        let label = match self.progress.total.supersingular() {
            0 => "No j-invariant is found yet.".into(),
            count if count > found.len() as u64 => format!("{count} found (computing):"),
            count => format!("{count} found:"),
        };
        lines.extend((!lines.is_empty() && height > used(&lines) + 5).then(Line::default));
        let marked =
            |j: &u64| if roots.contains(j) { chip(j).patch_style(SELECTED) } else { j.to_string().into() };
        let rows = height.saturating_sub(used(&lines));
        lines.extend(
            (rows > 0).then(|| list(label.fg(FAINT), &Vec::from_iter(found.iter().map(marked)), width, rows)),
        );

        // Where there is room to spare, the roots are also shown in large digits.
        let [text, _, spare] = vertical![==used(&lines), ==1, *=1].areas(area);
        Prose::new(lines).render(if spare.is_empty() { area } else { text }, buffer);
        let headline = format!("j = {}", roots.iter().map(u64::to_string).collect::<Vec<_>>().join(", "));
        let size = ratatui::layout::Size::new(spare.width, spare.height.min(8));
        roots.first().and_then(|&j| BigText::fitting(&headline, size, colour(j))).render(spare, buffer);
    }
}
