//! The figures that are tables and lists. Those that can be too long show what fits, and say that there is more.

use ratatui::{
    layout::{Constraint, Size},
    macros::{horizontal, line, vertical},
    style::{Style, Stylize},
    text::{Line, Span},
    widgets::Widget,
};

use super::{Figure, facts::Facts};
use crate::{
    method::{Formula, GenusType, Outcome, Pairing, Step},
    notation::grouped,
    phrases::{self, Precision, tied},
    ui::{
        look::{FAINT, Grid, PAIR, Prose, SELECTED, SPLIT, fit, frame, outcome_colour},
        panels::{Gauge, Genus},
    },
};

/// Lists are kept to this width, so that they stay one shape on a wide screen.
const WIDEST: u16 = 100;

/// As many of `items` as `room` holds, of `total` in all.
fn list(items: &[String], total: u64, gap: &'static str, room: Size) -> Prose<'static> {
    let with = |count: usize| {
        let rest = ((count as u64) < total).then(|| "…".to_owned());
        Prose::line(items[..count].iter().cloned().chain(rest).collect::<Vec<_>>().join(gap).fg(SPLIT))
    };
    with(fit::most(items.len().min(usize::from(room.width) * usize::from(room.height)), |count| {
        with(count).height(room.width) <= room.height
    }))
}

/// The reduced forms, and after a click the supersingular j beside them.
pub(super) fn two_counts(facts: Facts, room: Size, beat: usize) -> Option<Figure> {
    let examples = facts.examples?;
    let forms: Vec<String> = examples
        .first_forms
        .iter()
        .map(|form| format!("({},{},{})", form.a, form.b, form.c).replace('-', "−"))
        .collect();
    let mut js: Vec<u64> = examples.atlas.labels.iter().map(|label| label.j).collect();
    js.sort_unstable();
    let js: Vec<String> = js.iter().map(u64::to_string).collect();
    let width = room.width.min(WIDEST);
    let widths = [width * 5 / 8, width - width * 5 / 8];
    let lists = [(&forms, widths[0]), (&js, widths[1])].map(|(items, width)| {
        list(items, items.len() as u64, " ", Size::new(width - 4, room.height.saturating_sub(2).clamp(1, 12)))
    });
    let rows = lists[0].height(widths[0] - 4).max(lists[1].height(widths[1] - 4)) + 2;
    let titles = [format!("h = {}", forms.len()), format!("#S = {}", js.len())];
    Some(Figure::fixed(rows, move |area, buffer| {
        let places: [_; 2] =
            horizontal![==widths[0], *=1].areas(area.centered_horizontally(Constraint::Length(width)));
        for ((list, title), place) in lists.into_iter().zip(titles).zip(places).take(beat.saturating_add(1)) {
            list.render(frame(vec![line![title.bold()]], Vec::new(), place, buffer), buffer);
        }
    }))
}

pub(super) fn formulas(facts: Facts) -> Figure {
    let mut grid = Grid::new([], 2);
    grid.push_styled(["", "p", "surface", "floor", "2·#S", ""].map(Line::from), FAINT.into());
    for (formula, counts) in [
        (Formula::Double, ["0", "h", "h"]),
        (Formula::Same, ["h", "h", "2h"]),
        (Formula::Half, ["h", "3h", "4h"]),
    ] {
        let (mark, style) =
            if formula == Formula::of(facts.p) { ("▶", SELECTED.fg(SPLIT)) } else { ("", Style::new()) };
        let cells = [mark, phrases::congruence(formula)]
            .map(Line::from)
            .into_iter()
            .chain(counts.map(|count| Line::from(count).centered()));
        grid.push_styled(cells.chain([phrases::rule(formula).into()]), style);
    }
    Figure::of_grid(grid)
}

pub(super) fn polynomials(facts: Facts, room: Size) -> Option<Figure> {
    let mut grid = Grid::new([], 1);
    let polynomials = facts.examples?.polynomials.iter().map(|h| (&h.d, &h.coefficients));
    for (d, coefficients) in polynomials.filter(|(d, _)| [4, 7, 15].contains(&d.abs())) {
        let terms = phrases::terms("X", coefficients).concat();
        grid.push([line![phrases::polynomial_name(*d)].right_aligned(), line!["= ", terms.fg(SPLIT)]]);
    }
    (grid.width() <= room.width).then(|| Figure::of_grid(grid))
}

pub(super) fn discriminants(facts: Facts, room: Size) -> Option<Figure> {
    let items: Vec<String> = facts.examples?.first_steps.iter().map(|step| phrases::d(step.d)).collect();
    let width = room.width.min(WIDEST);
    Some(Figure::of_prose(
        list(&items, facts.live.bounds.all().len(), " ", Size::new(width, (room.height / 3).max(3))),
        width,
    ))
}

pub(super) fn genus_types() -> Figure<'static> {
    let cases =
        ["D odd, or n ≡ 3 (mod 4)", "n ≡ 1, 4, 5 (mod 8)", "n ≡ 2 (mod 8)", "n ≡ 6 (mod 8)", "n ≡ 0 (mod 8)"];
    let mut grid = Grid::new([], 3);
    grid.push_styled(["with n = |D|/4", "extra g", "genus type"].map(Line::from), FAINT.into());
    for (case, genus_type) in cases.into_iter().zip(GenusType::ALL) {
        let extra = Some(phrases::listed(genus_type.radicands()))
            .filter(|list| !list.is_empty())
            .unwrap_or("–".into());
        grid.push([case.into(), line![extra.fg(SPLIT).bold()], phrases::genus_name(genus_type).into()]);
    }
    Figure::of_grid(grid)
}

/// The rule as a flow, with the `exits` that have been told so far.
pub(super) fn flow(exits: Vec<Outcome>) -> Figure<'static> {
    let tests = [("(D/p) = −1", "── no ──▶"), ("each (g/p) = sign of g", "── no ──▶"), ("", "─ yes ──▶")];
    let mut grid =
        Grid::new([fit::width(tests[1].0), fit::width(tests[1].1), 8, fit::width("s += 2^(μ−1)")], 1);
    for ((test, arrow), outcome) in tests.into_iter().zip(Outcome::ALL) {
        let gain = if outcome == Outcome::Split { "s += 2^(μ−1)" } else { "s += 0" };
        let test = if outcome == Outcome::Split {
            line!["  ╰", "─".repeat(19)].fg(FAINT)
        } else {
            line![test.bold()]
        };
        let cells = [
            test,
            line![arrow.fg(FAINT)],
            line![outcome.to_string().fg(outcome_colour(outcome)).bold()],
            gain.into(),
        ];
        let count = if exits.contains(&outcome) { cells.len() } else { 0 };
        let link = if outcome == Outcome::Inert { "  │ yes" } else { "  │" };
        if outcome != Outcome::Skipped {
            grid.push([line![link.fg(FAINT)]].into_iter().take(count));
        }
        grid.push(cells.into_iter().take(count));
    }
    Figure::of_grid(grid)
}

/// The real polynomial of an example and its roots, which bear the rule out at the last click.
pub(super) fn reduction(facts: Facts, room: Size, beat: usize) -> Option<Figure> {
    let reduction =
        facts.live.illustrations.polynomial(facts.step.filter(|step| step.outcome != Outcome::Skipped)?.d)?;
    let modulus = format!(" (mod {})", facts.p);
    let polynomial =
        fit::best(room.width, phrases::reduction(reduction).into_iter().map(|text| text + &modulus));
    let roots: Vec<String> = reduction.roots.iter().map(u64::to_string).collect();
    let roots = if roots.is_empty() {
        "no root in F_p".fg(FAINT)
    } else {
        format!("j = {}", roots.join(", ")).fg(SPLIT).bold()
    };
    Some(Figure::of_prose(Prose::new([polynomial, roots.into()]), room.width).shown_if(beat == usize::MAX))
}

/// Every discriminant with its outcome: by name if there is room, else as one sign each, else by genus type.
pub(super) fn board(facts: Facts, room: Size) -> Option<Figure> {
    let (steps, progress) = (&facts.examples?.first_steps, &facts.live.progress);
    let is_whole = steps.len() as u64 == facts.live.bounds.all().len();
    let outcome = |step: &Step, words: [&str; 2], split: String| -> Span<'static> {
        match step.outcome {
            _ if step.d.abs() > progress.position => " ".into(),
            Outcome::Split => split.fg(SPLIT).bold(),
            other => words[other as usize].to_owned().fg(outcome_colour(other)),
        }
    };
    let name_width = grouped(progress.end).len() as u16 + 1;
    let columns = usize::from((room.width.min(WIDEST) + 2) / (name_width + 11));
    let rows = steps.len().div_ceil(columns.max(1));
    if is_whole && rows <= room.height.into() {
        let mut grid = Grid::new([name_width + 1, 8].repeat(steps.len().div_ceil(rows)), 1);
        for row in 0..rows {
            let cells = |step: &Step| {
                [
                    line![phrases::d(step.d)].right_aligned(),
                    line![outcome(step, ["skipped", "inert"], format!("split +{}", step.roots()))],
                ]
            };
            grid.push(steps.iter().skip(row).step_by(rows).flat_map(cells));
        }
        if grid.width() <= room.width {
            return Some(Figure::of_grid(grid));
        }
    }
    let width = usize::from(room.width.min(WIDEST)) / 2;
    if is_whole && steps.len().div_ceil(width) < room.height.into() {
        let sign = |step: &Step| {
            [
                outcome(step, ["•", "○"], format!("{:<2}", step.roots())[..2].trim().to_owned()),
                if step.roots() < 10 { " " } else { "" }.into(),
            ]
        };
        let mut grid = Grid::new([2 * width as u16], 0);
        steps.chunks(width).for_each(|row| grid.push([row.iter().flat_map(sign).collect()]));
        grid.push([line![
            "•".fg(FAINT),
            " skipped   ○ inert   ",
            "1 2 4".fg(SPLIT).bold(),
            " split, with its roots"
        ]
        .centered()]);
        return Some(Figure::of_grid(grid));
    }
    Some(Figure::fixed(Genus::HEIGHT + 1, move |area, buffer| {
        let [bar, table] = vertical![==1, *=1].areas(area.centered_horizontally(Constraint::Max(WIDEST)));
        Gauge::of(progress).render(bar, buffer);
        Genus { p: facts.p, total: &progress.total, precision: Precision::Exact }.render(table, buffer);
    }))
}

/// Every pairing, with the j that it counted twice where that is known.
pub(super) fn pairings(facts: Facts, room: Size) -> Option<Figure> {
    let (live, t) = (facts.live, facts.live.progress.total.t());
    if live.progress.is_moving() {
        return Some(Figure::fixed(1, |area, buffer| Gauge::of(&live.progress).render(area, buffer)));
    }
    let all = &live.recent.pairings;
    let j = |pairing: &Pairing| {
        live.illustrations.shared_root(*pairing).map(|j| format!("j = {j}").fg(PAIR).bold())
    };
    let mut grid = Grid::new([], 3);
    all.iter().for_each(|pairing| {
        grid.push(
            [line![phrases::identity(*pairing)].right_aligned()]
                .into_iter()
                .chain(j(pairing).map(Line::from)),
        )
    });
    if all.len() as u64 == t && grid.height() <= room.height && grid.width() <= room.width {
        return (t > 0).then(|| Figure::of_grid(grid));
    }
    let triple = |pairing: &Pairing| {
        tied(format!("({})", phrases::listed([pairing.d1.get(), pairing.d2.get(), pairing.x as i64])))
    };
    let items: Vec<String> = ["(D₁, D₂, x) =".into()].into_iter().chain(all.iter().map(triple)).collect();
    let width = room.width.min(WIDEST);
    Some(Figure::of_prose(list(&items, t + 1, " ", Size::new(width, room.height.min(12))), width))
}
