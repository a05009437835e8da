//! One step worked as on a blackboard, with the actual numbers.

use std::cell::Cell;

use ratatui::macros::line;

use crate::{
    arith::Prime,
    method::{Outcome, Solution, Step, Tally, Verdict},
    ui::widgets::prelude::*,
};

pub(super) struct Working<'a> {
    pub charset: Charset,
    pub p: Prime,
    pub step: &'a Step,
    /// The totals with this step counted.
    pub total: &'a Tally,
    /// The first row shown. Drawing limits it to what there is to see.
    pub scroll: &'a Cell<u16>,
}

/// How a total has grown: "s = 14 + 2 = 16".
fn sum(name: &str, total: u64, added: u64) -> String {
    format!(
        "{} {}",
        unbroken(format!(
            "{name} = {} + {}",
            grouped(total - added),
            grouped(added)
        )),
        unbroken(format!("= {}", grouped(total)))
    )
}

impl Working<'_> {
    fn paragraphs(&self, width: u16) -> Vec<Vec<Line<'static>>> {
        let Self { p, step, total, .. } = *self;
        let mut opening = Vec::new();
        // The factors are in the title, unless that is too long.
        if self.charset.width(self.titles().remove(0)) > width {
            opening.push(format!("D = {}", phrases::factored(step)).into());
        }
        let symbol = phrases::symbol(p, step.d.get(), step.legendre);
        let behaviour = if step.outcome == Outcome::Skipped {
            "splits"
        } else {
            "is inert"
        };
        let in_k = format!("{symbol}: p {behaviour} in K\u{a0}=\u{a0}Q(√D)");
        opening.push(in_k.into());
        let mut paragraphs = vec![opening];
        let stays = format!("so s stays {}.", grouped(total.s()));
        if step.outcome == Outcome::Skipped {
            paragraphs.push(vec![line![
                "skipped".bold(),
                ": no root of H_D is supersingular (Theorem\u{a0}1), ",
                stays
            ]]);
            return paragraphs;
        }

        let generators = step.genus_generators(p);
        let symbols = generators.iter().flat_map(|&generator| {
            let text = phrases::generator_symbol(p, generator);
            [
                if generator.agrees() {
                    text.into()
                } else {
                    text.fg(PAIR).bold()
                },
                "  ".into(),
            ]
        });
        paragraphs.push(vec![
            line![
                "genus type ",
                phrases::genus_name(step.genus_type).bold(),
                ", as ",
                phrases::genus_reason(step.d)
            ],
            line![
                if step.mu == 1 {
                    "generator "
                } else {
                    "generators "
                },
                phrases::listed(generators.iter().map(|generator| generator.value)).bold(),
                ", so ",
                unbroken(format!("μ = {}", step.mu)).bold()
            ],
            symbols.take(2 * generators.len() - 1).collect(),
        ]);
        let e = format!("E\u{a0}=\u{a0}{}", phrases::field_e(step));
        if step.outcome == Outcome::Inert {
            let reason = format!(
                ": a symbol is not its generator's sign, so p does not split completely in {e}."
            );
            paragraphs.push(vec![
                line!["inert".bold(), reason],
                line!["H_D has no root in F_p (Theorem\u{a0}5), ", stays],
            ]);
            return paragraphs;
        }
        let reasons = [
            ": each symbol is its generator's sign, so p splits completely in ",
            ": p splits completely in ",
        ];
        paragraphs.push(vec![
            fit::best(
                self.charset,
                if step.solutions.is_empty() {
                    u16::MAX
                } else {
                    width
                },
                reasons.map(|reason| line!["split".fg(SPLIT).bold(), reason, e.clone()]),
            ),
            line![
                unbroken(format!("2^(μ−1) = {}", counted(step.roots(), "root")))
                    .fg(SPLIT)
                    .bold(),
                ", so ",
                sum("s", total.s(), step.roots())
            ],
        ]);
        if step.solutions.is_empty() {
            paragraphs.push(vec![line![
                unbroken("|D| < 2√p").fg(FAINT),
                ", so every root is new (Theorem\u{a0}3).".fg(FAINT)
            ]]);
            return paragraphs;
        }
        let task = line![
            unbroken("|D| > 2√p"),
            ", so solve ",
            unbroken("x² + 4p = |D|·M:")
        ];
        let verdict = match step.pairings().count() as u64 {
            0 => format!("No x pairs, so t stays {}.", grouped(total.t())),
            pairings => format!("{} (Theorem\u{a0}8)", sum("t", total.t(), pairings)),
        };
        let solutions = step
            .solutions
            .iter()
            .map(|solution| self.verdict_line(solution, width));
        paragraphs.push(
            [task]
                .into_iter()
                .chain(solutions)
                .chain([verdict.into()])
                .collect(),
        );
        paragraphs
    }

    /// A solution, and why it counts or does not.
    fn verdict_line(&self, solution: &Solution, width: u16) -> Line<'static> {
        let start = format!(
            " {} {} ",
            unbroken(format!("x = {}:", ungrouped(solution.x))),
            unbroken(format!("M = {}", ungrouped(solution.m)))
        );
        match solution.verdict {
            Verdict::Pairs(d1) => {
                let short = line![
                    start,
                    unbroken("< |D| "),
                    unbroken("✓ pairs, D₁ = −M").fg(PAIR).bold()
                ];
                let pairing = self.step.pairings().find(|pairing| pairing.d1 == d1);
                let long = pairing.map(|pairing| {
                    short.clone() + format!(": {}", phrases::identity(pairing)).fg(FAINT)
                });
                fit::best(self.charset, width, long.into_iter().chain([short]))
            }
            Verdict::NotSmaller => line![start, unbroken("> |D|: a new root")].fg(FAINT),
            Verdict::NotADiscriminant => line![start, unbroken("≢ 0, 3 (mod 4)")].fg(FAINT),
        }
    }
}

impl Panel for Working<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        [phrases::with_factors(self.step), phrases::d(self.step.d)]
            .map(|d| line![format!("D = {d}").bold()])
            .into()
    }
}

impl Widget for Working<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let paragraphs = self.paragraphs(area.width);
        let spaced = Prose::new(self.charset, paragraphs.join(&Line::default()));
        let prose = if spaced.fits(area) {
            spaced
        } else {
            Prose::new(self.charset, paragraphs.concat())
        };
        let height = prose.height(area.width);
        self.scroll
            .set(self.scroll.get().min(height.saturating_sub(area.height)));
        prose.scrolled(self.scroll.get()).render(area, buffer);
        scrollbar(
            self.scroll.get().into(),
            area.height.into(),
            height.into(),
            area,
            buffer,
        );
    }
}
