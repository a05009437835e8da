//! The class number: its estimate and proven bound while counting, and how s and t give it at the end.

use super::{
    hints,
    phrases::{self, counted, discriminant_name, h_name},
    poster::Poster,
    progress,
};
use crate::{
    method::{ClassNumber, Formula},
    notation::{clock, grouped},
    ui::{
        draw::{Canvas, Role, dim, pair, selected, split, strong},
        state::LiveRun,
    },
};

pub(in crate::ui) fn lines(canvas: &Canvas, live: &LiveRun, width: usize) -> Vec<String> {
    match live.result() {
        Some(answer) => result(canvas, live, answer, width),
        None => [progress::lines(canvas, live, width), estimate(canvas, live, width)].concat(),
    }
}

/// The same, under h in large digits.
pub(in crate::ui) fn poster(canvas: &Canvas, live: &LiveRun, width: usize) -> Poster {
    let lines = lines(canvas, live, width);
    let widest = canvas.widest(&lines);
    let (headlines, role) = headlines(live);
    Poster { headlines, role, lines: lines.iter().map(|line| canvas.pad_right(line, widest)).collect() }
}

/// h, or its estimate, for large letters.
pub(in crate::ui) fn headlines(live: &LiveRun) -> (Vec<String>, Role) {
    match (live.result(), live.progress.estimate()) {
        (Some(answer), _) => (vec![format!("h = {}", grouped(answer.h())), grouped(answer.h())], Role::Split),
        (None, Some(estimate)) => {
            (["h ≈ ", "≈ "].map(|name| format!("{name}{}", whole(estimate.h))).into(), Role::Plain)
        }
        (None, None) => (vec!["h = ?".into()], Role::Plain),
    }
}

fn whole(x: f64) -> String {
    grouped(x.round() as u64)
}

/// "s = 16", "t = 3".
pub(in crate::ui) fn totals(live: &LiveRun) -> [String; 2] {
    let total = &live.progress.total;
    [format!("s = {}", split(grouped(total.s()))), format!("t = {}", pair(grouped(total.t())))]
}

/// The estimate with its band, labelled as heuristic.
pub(in crate::ui) fn band(canvas: &Canvas, live: &LiveRun, width: usize) -> Vec<String> {
    let name = h_name(live.p);
    let Some(estimate) = live.progress.estimate() else {
        return canvas
            .fit(&[format!("{name}: {}", dim("no estimate until the first j-invariant is found"))], width);
    };
    let value = format!("{name} ≈ {} ± {}", strong(whole(estimate.h)), whole(estimate.margin.ceil()));
    canvas.fit(
        &["heuristic estimate and band", "heuristic"].map(|label| format!("{value}  {}", dim(label))),
        width,
    )
}

fn estimate(canvas: &Canvas, live: &LiveRun, width: usize) -> Vec<String> {
    let at_least = live.progress.estimate().map_or(1, |estimate| estimate.at_least);
    let [s, t] = totals(live);
    let bound = |name: &str| format!("{name} ≥ {}  {}", grouped(at_least), dim("proven"));
    let rule = phrases::formula(Formula::of(live.p)).0.replace("#S", "(s − t)");
    let rule = if Formula::of(live.p) == Formula::Same { "h = s − t".into() } else { rule };
    let (named, brief) = (bound(&h_name(live.p)), bound("h"));
    let candidates = [
        format!("{named}   {s}   {t}   {}", dim(rule)),
        format!("{named}   {s}   {t}"),
        format!("{brief}  {s}  {t}"),
    ];
    let counts = canvas
        .first_fit(&candidates, width)
        .map_or_else(|| canvas.flow(&[named, s, t], width, 3), |line| vec![line]);
    [band(canvas, live, width), counts].concat()
}

/// How s and t give h, each piece in a long and a short wording.
pub(in crate::ui) fn derivation(answer: ClassNumber) -> [[String; 2]; 2] {
    let (Some(s), Some(t), Some(count)) = (answer.s(), answer.t(), answer.supersingular()) else {
        let forms = format!(
            "{} of discriminant {}",
            counted(answer.h(), "reduced form"),
            grouped(answer.discriminant())
        );
        return [forms, phrases::not_covered()].map(|text| [text.clone(), text]);
    };
    let difference = format!(
        "#S = s − t = {} − {} =\u{a0}{}",
        split(grouped(s)),
        pair(grouped(t)),
        strong(grouped(count))
    );
    let (rule, congruence) = phrases::formula(Formula::of(answer.p()));
    let noun = if count == 1 { "supersingular j in F_p" } else { "supersingular j-invariants in F_p" };
    [
        [format!("{difference} {}", dim(noun)), difference],
        [
            format!("{rule} = {}, as {congruence}", strong(grouped(answer.h()))),
            format!("{rule}, as {congruence}"),
        ],
    ]
}

pub(in crate::ui) fn check_note() -> String {
    format!("{} {}", split("✓"), dim("order and Euler product check passed"))
}

fn result(canvas: &Canvas, live: &LiveRun, answer: ClassNumber, width: usize) -> Vec<String> {
    let value = split(selected(format!(" {} = {} ", h_name(live.p), grouped(answer.h()))));
    let discriminant = format!("{} = {}", discriminant_name(live.p), grouped(answer.discriminant()));
    let [difference, [_, rule]] = derivation(answer);
    let elapsed = live.progress.elapsed;
    let time = match elapsed.as_secs() {
        0 => format!("{} ms", elapsed.as_micros().div_ceil(1000)),
        1..60 => format!("{:.1} s", elapsed.as_secs_f64()),
        _ => clock(elapsed),
    };
    let work = dim(format!("{} in {time}", counted(live.progress.total.discriminants(), "discriminant")));
    let offers = hints::line(&[("r", "replay slowly"), ("n", "another prime")]);
    [
        canvas.fit(
            &[
                format!("{value}  {} {discriminant}", dim("discriminant")),
                format!("{value}  {}", discriminant.replace(' ', "\u{a0}")),
            ],
            width,
        ),
        canvas.fit(&difference, width),
        canvas.flow(&[rule, check_note()], width, 3),
        canvas.fit(&[format!("{offers}   {work}"), format!("{offers}   {}", dim(time))], width),
    ]
    .concat()
}
