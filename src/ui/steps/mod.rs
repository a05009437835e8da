//! The step view: the working for one discriminant, beside the algorithm and the real roots.

mod pseudocode;
mod roots;
mod working;

use std::cell::Cell;

use ratatui::macros::line;

use self::{pseudocode::Pseudocode, roots::Roots, working::Working};
use super::{
    live_run::LiveRun,
    widgets::{
        Gauge, Latest, Pairings,
        page::{Page, Totals, play_or_pause},
        prelude::*,
    },
};
use crate::{
    curves::{algorithm1, on_demand::has_polynomials, spine},
    method::{Formula, Outcome, Step},
    run::Progress,
};

/// The working needs this many columns before the algorithm is shown beside it.
const NARROWEST_WORKING: u16 = 46;

pub(super) fn render(
    page: &Page,
    live: &LiveRun,
    scroll: &Cell<u16>,
    area: Rect,
    buffer: &mut Buffer,
) {
    let charset = page.charset;
    let progress = &live.run.progress;
    let p = progress.p;
    let step = live.current_step();
    let total = &progress.total;
    let lists = live.lists();
    let play = play_or_pause(progress);
    let usual = [
        ("←→", "step"),
        play,
        ("e", "next split"),
        ("p", "next pairing"),
        ("g", "go to"),
        ("↑↓", "select"),
    ];
    let mut hints = usual.to_vec();
    if live.selected.is_some() {
        hints.insert(0, ("1 2", "D₁, D₂"));
    }
    let totals = (area.width >= 110).then(|| Totals {
        s: total.s(),
        t: total.t(),
        precision: Precision::Exact,
    });
    let body = page.render(p, totals, &hints, area, buffer);

    let sentence = Prose::line(charset, sentence(step, progress));
    let sentence_rows = sentence.height(area.width - 2).max(2);
    let [bar, middle, bottom] = vertical![==1, *=1, ==sentence_rows].areas(body);
    Gauge::of(charset, progress).render(bar, buffer);
    sentence.render(bottom.inner(Margin::new(1, 0)), buffer);

    let side_width = (Pseudocode::width(charset) + 4).max(area.width / 3);
    let has_side =
        area.width >= side_width + NARROWEST_WORKING && middle.height >= Pseudocode::HEIGHT + 7;
    let [left, right] = horizontal![*=1, ==if has_side { side_width } else { 0 }].areas(middle);
    let roots_rows = if spine::is_offered_for(p) {
        (left.height * 2 / 5).max(5)
    } else {
        0
    };
    let [working, roots] = vertical![*=1, ==roots_rows].areas(left);
    match step {
        Some(step) => Working {
            charset,
            p,
            step,
            total,
            scroll,
        }
        .framed(charset, working, buffer),
        None => introduction(charset, progress).render(
            frame(
                charset,
                vec!["before the first discriminant".into()],
                Vec::new(),
                working,
                buffer,
            ),
            buffer,
        ),
    }
    if roots_rows > 0 {
        Roots {
            charset,
            step,
            progress,
            on_demand: &live.on_demand,
        }
        .framed(charset, roots, buffer);
    }
    if has_side {
        let has_latest = right.height >= Pseudocode::HEIGHT + 16;
        let [code, latest, pairings] =
            vertical![==Pseudocode::HEIGHT + 2, *=u16::from(has_latest), *=1].areas(right);
        Pseudocode { charset, step }.framed(charset, code, buffer);
        if has_latest {
            Latest {
                charset,
                steps: &lists.steps,
                end: progress.end,
            }
            .framed(charset, latest, buffer);
        }
        Pairings {
            charset,
            listed: &lists.pairings,
            selected: live.selected,
            on_demand: Some(&live.on_demand),
            progress,
            precision: Precision::Exact,
        }
        .framed(charset, pairings, buffer);
    }
}

fn introduction(charset: Charset, progress: &Progress) -> Prose<'static> {
    if progress.end == 0 {
        return Prose::line(charset, NOT_COVERED);
    }
    let text = format!(
        "Algorithm 3 goes through every {} with {}, here from −3 to −{}. It adds up in s the roots of each class \
         polynomial H_D in F_p, and in t the roots met twice.",
        unbroken("D ≡ 0, 1 (mod 4)"),
        unbroken("3D² < 16p"),
        ungrouped(progress.end),
    );
    let mut lines = vec![Line::from(text)];
    if !has_polynomials(progress.p) {
        let limits = format!(
            "Class polynomials are shown for {}, and their roots for {}.",
            unbroken(format!("p < 10^{}", algorithm1::LIMIT_EXPONENT)),
            unbroken(format!("p < 10^{}", spine::LIMIT_EXPONENT)),
        );
        lines.push(limits.fg(FAINT).into());
    }
    Prose::new(charset, lines)
}

/// What just happened, in plain words.
fn sentence(step: Option<&Step>, progress: &Progress) -> Line<'static> {
    let conclusion = progress
        .result()
        .map(|answer| match answer.supersingular() {
            Some(_) => format!(
                " That was the last: {}.",
                unbroken(format!(
                    "{} = {}",
                    phrases::rule(Formula::of(answer.p())),
                    grouped(answer.h())
                ))
            ),
            None => format!("Counting reduced forms instead gives h = {}.", answer.h()),
        });
    let Some(step) = step else {
        return conclusion
            .unwrap_or("Nothing is counted yet. → takes the first discriminant.".into())
            .into();
    };
    let d = phrases::d(step.d);
    let total = &progress.total;
    let found = unbroken(format!("s − t = {}", grouped(total.supersingular())));
    let roots = step.roots();
    let repeats = step.pairings().count() as u64;
    let gives = format!("{d} gives {}", counted(roots, "supersingular j-invariant"));
    let text = match step.outcome {
        Outcome::Skipped => {
            format!("{d} is skipped: its curves are ordinary mod p. Still {found}.")
        }
        Outcome::Inert => format!(
            "{d} gives nothing: its j-invariants are supersingular, but none lies in F_p. Still {found}."
        ),
        Outcome::Split if repeats == 0 => format!("{gives} not seen before, which makes {found}."),
        Outcome::Split if repeats == roots => {
            let subject = match roots {
                1 => "it was",
                2 => "both were",
                _ => "all were",
            };
            format!("{gives}, but {subject} found before. Still {found}.")
        }
        Outcome::Split => format!("{gives}, {repeats} of them found before, which makes {found}."),
    };
    line![text, conclusion.unwrap_or_default().bold()]
}
