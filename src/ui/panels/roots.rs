//! The class polynomial mod p, its roots, and the set of j-invariants that they add up to.

use ratatui::layout::Rect;

use super::{phrases::polynomial_name, poster::Poster};
use crate::{
    method::{Outcome, Pairing, Step, algorithm1::Reduction},
    notation::superscript,
    ui::{
        draw::{Canvas, Role, dim, pair, selected, split, strong},
        state::LiveRun,
    },
};

/// The roots that `step` shares with earlier polynomials, as far as they are known.
fn shared(live: &LiveRun, step: &Step) -> Vec<(Pairing, u64)> {
    step.pairings().filter_map(|pairing| Some((pairing, live.illustrations.shared_root(pairing)?))).collect()
}

/// "H₋₄₄ ──▶ j = 574 ◀── H₋₅₆".
pub(in crate::ui) fn meeting(pairing: Pairing, j: u64) -> String {
    let (first, second) = (polynomial_name(pairing.d1), polynomial_name(pairing.d2));
    format!(
        "{} {} {} {} {}",
        strong(first),
        pair("──▶"),
        pair(selected(format!(" j = {j} "))),
        pair("◀──"),
        strong(second)
    )
}

/// Wordings of the polynomial, from all its terms down to the leading one.
pub(in crate::ui) fn polynomial(reduction: &Reduction) -> Vec<String> {
    let term = |(degree, &c): (usize, &u64)| {
        let coefficient = if c == 1 && degree > 0 { String::new() } else { c.to_string() };
        let power = ["".into(), "X".into(), format!("X{}", superscript(degree))];
        (c != 0).then(|| coefficient + &power[degree.min(2)])
    };
    let terms: Vec<String> = reduction.coefficients.iter().enumerate().rev().filter_map(term).collect();
    let shortened = |count: usize| {
        format!(
            "{} ≡ {}{}",
            polynomial_name(reduction.d),
            terms[..count].join(" + "),
            if count < terms.len() { " + …" } else { "" }
        )
    };
    (1..=terms.len()).rev().map(shortened).collect()
}

/// `items` after `label` in at most `height` lines. If they do not all fit, the last ones are kept.
pub(in crate::ui) fn list(
    canvas: &Canvas,
    label: &str,
    items: &[String],
    width: usize,
    height: usize,
) -> Vec<String> {
    let most = items.len().min(width * height / 2);
    let with = |count: usize| {
        let ellipsis = (count < items.len()).then(|| dim("…"));
        let all: Vec<String> = [label.to_owned()]
            .into_iter()
            .chain(ellipsis)
            .chain(items[items.len() - count..].iter().cloned())
            .collect();
        canvas.flow(&all, width, 1)
    };
    let counts: Vec<usize> = (0..=most).collect();
    with(counts.partition_point(|&count| with(count).len() <= height).saturating_sub(1))
}

/// Where there is room to spare, a shared j is also shown in large digits.
pub(in crate::ui) fn render(canvas: &mut Canvas, area: Rect, live: &LiveRun) {
    let lines = lines(canvas, live, area.width.into(), area.height.into());
    canvas.put_lines(area, &lines);
    let js: Vec<String> =
        live.current_step().iter().flat_map(|step| shared(live, step)).map(|(_, j)| j.to_string()).collect();
    let headlines = js.first().map(|_| format!("j = {}", js.join(", "))).into_iter().collect();
    let used = lines.len() as u16;
    Poster { headlines, role: Role::Pair, lines: Vec::new() }
        .render(canvas, Rect { y: area.y + used, height: area.height - used, ..area });
}

fn lines(canvas: &Canvas, live: &LiveRun, width: usize, height: usize) -> Vec<String> {
    let step = live.current_step();
    let reduction = step.and_then(|step| live.illustrations.polynomial(step.d));
    let shared = step.map(|step| shared(live, step)).unwrap_or_default();
    let is_shared = |j: u64| shared.iter().any(|&(_, root)| root == j);
    let is_current = |j: u64| reduction.is_some_and(|reduction| reduction.roots.contains(&j));

    let mut lines = match (step, reduction) {
        (None, _) => Vec::new(),
        (Some(step), _) if step.outcome == Outcome::Skipped => {
            vec![dim("H_D is not needed for a skipped D.")]
        }
        (Some(_), None) => vec![dim("Computing H_D…")],
        (Some(_), Some(reduction)) => {
            let mut lines = canvas.fit(&polynomial(reduction), width);
            let roots: Vec<String> = reduction
                .roots
                .iter()
                .map(|&j| strong(if is_shared(j) { pair(j) } else { split(j) }))
                .collect();
            if roots.is_empty() {
                lines.push("It has no root in F_p.".into());
            } else if shared.len() < roots.len() {
                lines.extend(list(
                    canvas,
                    "roots in F_p:",
                    &roots,
                    width,
                    height.saturating_sub(shared.len() + 2).max(1),
                ));
            }
            lines
        }
    };
    let mut meetings: Vec<String> = shared
        .iter()
        .flat_map(|&(pairing, j)| {
            canvas.fit(&[meeting(pairing, j) + &dim("  counted twice"), meeting(pairing, j)], width)
        })
        .collect();
    let room = height.saturating_sub(lines.len() + 1);
    if meetings.len() > room && room > 0 {
        let others: Vec<String> = shared.iter().skip(room - 1).map(|&(_, j)| strong(pair(j))).collect();
        meetings.truncate(room - 1);
        meetings.extend(list(canvas, &format!("{} more counted twice:", others.len()), &others, width, 1));
    }
    lines.extend(meetings.into_iter().take(room));

    let found = live.illustrations.j_invariants(live.progress.position);
    let chip = |&j: &u64| match j {
        _ if is_shared(j) => pair(selected(j)),
        _ if is_current(j) => split(selected(j)),
        _ => j.to_string(),
    };
    let label = match live.progress.total.supersingular() {
        0 => dim("No j-invariant is found yet."),
        count if count > found.len() as u64 => dim(format!("{count} found (computing):")),
        count => dim(format!("{count} found:")),
    };
    if height > lines.len() + 5 && !lines.is_empty() {
        lines.push(String::new());
    }
    lines.extend(list(
        canvas,
        &label,
        &found.iter().map(chip).collect::<Vec<_>>(),
        width,
        height.saturating_sub(lines.len()),
    ));
    lines.truncate(height);
    lines
}
