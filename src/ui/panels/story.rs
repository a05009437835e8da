//! One step in the paper's notation, with the actual numbers.

use super::phrases::{
    self, behaviour_in_k, counted, field_e, generator_symbol, genus_name, identity, symbol_of_d,
};
use crate::{
    arith::Prime,
    method::{Outcome, Solution, Step, Verdict},
    notation::grouped,
    ui::{
        draw::{Canvas, dim, pair, split, strong, unbroken},
        state::LiveRun,
    },
};

/// The working of `step`, which is the latest of `live`, as paragraphs of lines.
pub(in crate::ui) fn paragraphs(
    canvas: &Canvas,
    live: &LiveRun,
    step: &Step,
    width: usize,
) -> Vec<Vec<String>> {
    let (p, total) = (live.p, &live.progress.total);
    let wrap = |text: String| canvas.wrap_hanging(&text, width, 2);
    let symbol =
        [false, true].map(|brief| format!("{}: {}", symbol_of_d(p, step, brief), behaviour_in_k(step)));
    let mut paragraphs = vec![
        canvas.fit(&[format!("{} = Q(√D)", symbol[0]), symbol[0].clone(), symbol[1].clone()], width),
        canvas.fit(&genus(step), width),
    ];
    if step.outcome == Outcome::Skipped {
        paragraphs.push(wrap(format!(
            "No root of H_D is supersingular (Theorem\u{a0}1), so E is not needed and s stays {}.",
            grouped(total.s())
        )));
        return paragraphs;
    }

    let mut field = vec![field_e(step)];
    field.extend(step.generators.iter().map(|generator| generator_symbol(p, generator)));
    field.extend(step.generators.is_empty().then(|| dim("no symbol to test")));
    let apart = || [wrap(field[0].clone()), canvas.flow(&field[1..], width, 3)].concat();
    paragraphs.push(canvas.first_fit(&[field.join("   ")], width).map_or_else(apart, |line| vec![line]));
    if step.outcome == Outcome::Inert {
        paragraphs.push(wrap(format!(
            "p does not split completely in E, so H_D has no root in F_p (Theorem\u{a0}5) and s stays {}.",
            grouped(total.s())
        )));
        return paragraphs;
    }

    let roots = strong(split(unbroken(format!("2^(μ−1) = {}", counted(step.roots(), "root")))));
    paragraphs.push(wrap(format!(
        "p splits completely in E: {roots} (Theorem\u{a0}5), so {}",
        sum("s", total.s(), step.roots())
    )));
    if step.solutions.is_empty() {
        paragraphs
            .push(wrap(dim("|D| < 2√p, so no earlier polynomial has any of these roots (Theorem\u{a0}3).")));
        return paragraphs;
    }
    let n = grouped(step.d.abs());
    let mut zone = canvas.fit(
        &[
            format!("x² ≡ −4p (mod {n}), and M = (x² + 4p)/{n}:"),
            "x² ≡ −4p (mod |D|); M = (x² + 4p)/|D|:".into(),
        ],
        width,
    );
    zone.extend(
        step.solutions
            .iter()
            .flat_map(|solution| judged(p, step, solution))
            .flat_map(|line| canvas.wrap_hanging(&line, width, 3)),
    );
    paragraphs.push(zone);
    paragraphs.push(wrap(match step.pairings().count() as u64 {
        0 => format!("No x gives a pairing, so t stays {}.", grouped(total.t())),
        pairings => format!("{} (Theorem\u{a0}8)", sum("t", total.t(), pairings)),
    }));
    paragraphs
}

/// "s = 14 + 2 = 16".
fn sum(name: &str, total: u64, added: u64) -> String {
    unbroken(format!("{name} = {} + {added} = {}", grouped(total - added), strong(grouped(total))))
}

/// Wordings of the genus type and μ, longest first.
fn genus(step: &Step) -> [String; 3] {
    let (n, extra) = (step.d.abs(), step.genus_type.extra_generators());
    let reason = if n % 2 == 1 { "D is odd".into() } else { format!("|D|/4 ≡ {} (mod 8)", n / 4 % 8) };
    let (name, mu) = (strong(genus_name(step.genus_type)), strong(step.mu));
    let parts = format!("{} + {extra} for K₀", counted((step.mu - extra).into(), "odd prime"));
    [
        format!("Genus type K₀ = {name}, as {reason}; μ = {parts} = {mu}"),
        format!("Genus type K₀ = {name}, as {reason}; μ = {mu}"),
        format!("K₀ = {name}, as {reason}; μ\u{a0}=\u{a0}{mu}"),
    ]
}

/// The solutions ±x, and why they count or do not.
fn judged(p: Prime, step: &Step, solution: &Solution) -> Vec<String> {
    let start = format!(" x\u{a0}=\u{a0}±{}: M\u{a0}=\u{a0}{}", grouped(solution.x), grouped(solution.m));
    match solution.verdict {
        Verdict::Pairs(d1) => {
            let identity = step
                .pairings()
                .find(|pairing| pairing.d1 == d1)
                .map(|pairing| format!("   {}", identity(p, pairing)));
            [format!("{start} {} {}", unbroken("< |D|"), strong(pair(unbroken("✓ pairs, D₁ = −M"))))]
                .into_iter()
                .chain(identity)
                .collect()
        }
        Verdict::NotSmaller => vec![dim(format!("{start} {}", unbroken("> |D| ✗ a new root")))],
        Verdict::NotADiscriminant => vec![dim(format!("{start} {}", unbroken("✗ −M is no discriminant")))],
    }
}

/// What just happened, in one plain sentence.
pub(in crate::ui) fn sentence(live: &LiveRun) -> String {
    let Some(step) = live.current_step() else {
        return format!(
            "Nothing is counted yet: {} lie ahead, and → takes the first.",
            counted(live.bounds.all().len(), "discriminant")
        );
    };
    let (d, found) = (phrases::d(step.d), grouped(live.progress.total.supersingular()));
    let (roots, repeats) = (step.roots(), step.pairings().count() as u64);
    let gives = format!("{d} gives {}", counted(roots, "supersingular j-invariant"));
    match step.outcome {
        Outcome::Skipped => {
            format!("{d} is skipped: p splits in its field K, so its curves are ordinary mod p.")
        }
        Outcome::Inert => {
            format!("{d} gives nothing: its j-invariants are supersingular, but none lies in F_p.")
        }
        Outcome::Split if repeats == 0 => format!("{gives} not seen before, which makes\u{a0}{found}."),
        Outcome::Split if repeats == roots => {
            let which = ["it was", "both were", "all were"][roots.min(3) as usize - 1];
            format!("{gives}, but {which} found before, so the count stays at {found}.")
        }
        Outcome::Split => format!("{gives}, {repeats} of them found before, which makes\u{a0}{found}."),
    }
}
