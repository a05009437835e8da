//! The step view: Algorithm 3 a statement at a time, with its working and the triangles that it
//! counts. Nothing on it tells what a later statement will find.

mod explanation;
mod found;
mod layout;
mod listing;
mod polynomial;
mod strip;
mod transcript;

pub(crate) use self::transcript::transcript;
use self::{
    explanation::Explanation, found::Found, layout::Layout, listing::Listing,
    polynomial::Polynomial, strip::Strip,
};
use super::{
    live_run::LiveRun,
    widgets::{
        Pairings, Triangles,
        figure::typeset_all,
        page::{Page, Totals, play_or_pause},
        prelude::*,
    },
};
use crate::{
    curves::triangle::Triangle,
    example::{Turn, reasons},
    figure::{
        listing::Statement,
        text::{Text, words},
        triangle::Sketch,
    },
    method::{Discriminant, Outcome, Tally},
    run::Progress,
};

/// The run as far as the marker has come.
struct Steps<'a> {
    charset: Charset,
    live: &'a LiveRun,
    /// The present discriminant, of which the statements up to `reached` are taken.
    turn: Option<Turn<'a>>,
    reached: Statement,
    is_unfinished: bool,
    /// The run without the present discriminant, while that is unfinished.
    finished: Progress,
}

pub(super) fn render(page: &Page, live: &LiveRun, area: Rect, buffer: &mut Buffer) {
    let steps = Steps::of(page.charset, live);
    let progress = &live.run.progress;
    let mut hints = vec![
        ("Enter", "next line"),
        ("Backspace", "back"),
        ("←→", "whole D"),
        play_or_pause(progress),
        ("e", "next split"),
        ("p", "next pairing"),
        ("g", "go to"),
        ("↑↓", "select"),
    ];
    if live.selected.is_some() {
        hints.insert(0, ("1 2", "D₁, D₂"));
    }
    let body = page.render(progress.p, Some(steps.totals()), &hints, area, buffer);
    steps.draw(&Layout::new(progress.p, body), buffer);
}

impl<'a> Steps<'a> {
    fn of(charset: Charset, live: &'a LiveRun) -> Self {
        let progress = &live.run.progress;
        let unfinished = live.marker.unfinished(&live.run);
        let mut finished = progress.clone();
        if let Some(step) = unfinished {
            finished.total.remove(&Tally::from(step));
            finished.position =
                Discriminant::position_after(Discriminant::count_up_to(step.d.abs()) - 1);
        }
        Self {
            charset,
            live,
            turn: live.current_step().map(|step| Turn {
                p: progress.p,
                step,
                total: &progress.total,
            }),
            reached: live.statement(),
            is_unfinished: unfinished.is_some(),
            finished,
        }
    }

    fn totals(&self) -> Totals {
        let with_s = if self.reached >= Statement::AddToS {
            &self.live.run.progress
        } else {
            &self.finished
        };
        Totals {
            s: with_s.total.s(),
            t: self.finished.total.t(),
        }
    }

    fn draw(&self, layout: &Layout, buffer: &mut Buffer) {
        let Self { charset, live, .. } = *self;
        let border = layout.border;
        let progress = &live.run.progress;
        Strip {
            charset,
            progress,
            steps: &live.run.recent.steps,
            is_unfinished: self.is_unfinished,
        }
        .render(layout.strip, buffer);
        Listing {
            charset,
            form: layout.form,
            progress,
            turn: self.turn,
            reached: self.reached,
            answer: live.result(),
        }
        .bordered(border, charset, layout.listing, buffer);
        // The caption has the marker's sign, as it speaks of the marked statement.
        let [sign, place] = horizontal![==2, *=1].areas(layout.caption);
        "▶".bold().render(sign, buffer);
        let caption = typeset_all(charset, self.caption(layout));
        Prose::wrapped(charset, place, caption).render(place, buffer);

        if !layout.triangles.is_empty() {
            self.draw_triangles(border, layout.triangles, buffer);
        }
        if !layout.found.is_empty() {
            Found::new(
                charset,
                &self.finished,
                live.on_demand.curve_table(),
                border.inside(layout.found),
            )
            .bordered(border, charset, layout.found, buffer);
        }
        Pairings {
            charset,
            listed: live.pairings(),
            selected: live.selected,
            on_demand: Some(&live.on_demand),
            progress: &self.finished,
            precision: Precision::Exact,
        }
        .bordered(border, charset, layout.pairings, buffer);
        Polynomial {
            charset,
            p: progress.p,
            step: live.current_step().filter(|_| !self.is_unfinished),
            on_demand: &live.on_demand,
        }
        .bordered(border, charset, layout.polynomial, buffer);
    }

    /// Draws the triangles of the present discriminant once their sides are known, and otherwise
    /// says what is sought or why there is none.
    fn draw_triangles(&self, border: Border, area: Rect, buffer: &mut Buffer) {
        let Self { charset, live, .. } = *self;
        let mut explain = |titles: Vec<String>, wordings, sketch| {
            Explanation {
                charset,
                titles,
                wordings,
                sketch,
            }
            .bordered(border, charset, area, buffer)
        };
        let Some(turn) = self.turn else {
            let titles = vec!["what is counted".into()];
            return explain(titles, reasons::the_plan(), Sketch::Area);
        };
        let titles = |subject: &str| {
            let side = turn.step.d.abs();
            vec![format!("{subject} on the side √{side}"), subject.into()]
        };
        if self.is_unfinished && self.reached < Statement::Keep {
            explain(
                titles("looking for triangles"),
                turn.why_x(),
                Sketch::Height,
            );
        } else if turn.step.outcome != Outcome::Split {
            explain(titles("no triangle"), turn.why_no_x(), Sketch::NoTip);
        } else {
            Triangles::new(
                charset,
                &Triangle::all_of(turn.p, turn.step),
                self.finished.position,
                live.selected,
                Some(&live.on_demand),
                border.inside(area),
            )
            .bordered(border, charset, area, buffer);
        }
    }

    /// Why the marked statement gave what it did, in wordings from long to short.
    fn caption(&self, layout: &Layout) -> Vec<Text> {
        let progress = &self.live.run.progress;
        match (self.turn, self.live.result()) {
            (None, Some(answer)) => vec![words(format!(
                "{NOT_COVERED} Counting reduced forms instead gives `h = {}`.",
                answer.h()
            ))],
            (None, None) => vec![words(
                "Nothing is counted yet. Enter takes one line, and → a whole discriminant.",
            )],
            (Some(_), Some(answer)) => reasons::conclusion(answer, &progress.total),
            (Some(turn), None) => {
                let has_no_x = !self.is_unfinished && turn.step.outcome != Outcome::Split;
                if has_no_x && layout.triangles.is_empty() {
                    turn.why_no_x()
                } else {
                    turn.reason(self.reached)
                }
            }
        }
    }
}
