//! The scenes that are a headline over a few lines.

use ratatui::layout::Rect;

use crate::{
    arith::forms::field_discriminant,
    method::{ClassNumber, Formula, Outcome, Step},
    notation::grouped,
    ui::{
        draw::{Canvas, Role, dim, pair, selected, split, strong},
        panels::{
            genus,
            phrases::{self, counted},
            poster::Poster,
            progress, roots, summary,
        },
        state::{LiveRun, Scene},
    },
};

/// Lists and bars are kept to this width, so that they stay one shape on a wide screen.
const WIDEST: usize = 120;

/// The rows that the smallest headline takes, with the gap below it.
const HEADLINE_ROWS: usize = 5;

pub(super) fn poster(canvas: &Canvas, scene: Scene, live: &LiveRun, area: Rect) -> Poster {
    let stage =
        Stage { canvas, live, width: usize::from(area.width).min(WIDEST), height: area.height.into() };
    let is_searched = live.illustrations.examples.is_some();
    match (scene, scene.example(live), live.result()) {
        (Scene::Question, ..) => stage.question(),
        (Scene::Bound, ..) => stage.bound(),
        (Scene::Example(_), Some(step), _) => stage.example(step),
        (Scene::Pairing, Some(step), _) => stage.pairing(step),
        (Scene::Pairing, None, _) if is_searched => poster_of(&["t = 0".into()], Role::Pair, Vec::new()),
        (Scene::Example(_), None, _) if is_searched => poster_of(&["none".into()], Role::Dim, Vec::new()),
        (Scene::Sweep, ..) => stage.sweep(),
        (Scene::Result, _, Some(answer)) => stage.result(answer),
        (Scene::Result, ..) => summary::poster(canvas, live, stage.width),
        _ => poster_of(&[], Role::Plain, vec![dim("Looking for an example…")]),
    }
}

fn poster_of(headlines: &[String], role: Role, lines: Vec<String>) -> Poster {
    Poster { headlines: headlines.to_vec(), role, lines }
}

struct Stage<'a> {
    canvas: &'a Canvas<'a>,
    live: &'a LiveRun,
    width: usize,
    height: usize,
}

impl Stage<'_> {
    fn wrap(&self, text: String) -> Vec<String> {
        self.canvas.wrap_evenly(&text, self.width)
    }

    /// How many more lines fit under `lines` and a headline.
    fn room_after(&self, lines: &[String]) -> usize {
        self.height.saturating_sub(lines.len() + HEADLINE_ROWS).min((self.height / 8).max(2))
    }

    fn question(&self) -> Poster {
        let p = self.live.p;
        let discriminant = format!("{} = {}", phrases::discriminant_name(p), grouped(field_discriminant(p)));
        let mut lines = self.canvas.flow(
            &[strong(format!("p = {}", grouped(p))), format!("discriminant {discriminant}")],
            self.width,
            4,
        );
        if p.get() > 3 {
            let row = |formula: Formula| {
                let (rule, congruence) = phrases::formula(formula);
                let text = format!("{congruence}   {}", self.canvas.pad_right(rule, 8));
                if formula == Formula::of(p) {
                    split(selected(format!("▶ {text}  ")))
                } else {
                    dim(format!("  {text}  "))
                }
            };
            lines.push(String::new());
            lines.extend([Formula::Double, Formula::Half, Formula::Same].map(row));
        }
        poster_of(&["h = ?".into()], Role::Split, lines)
    }

    fn bound(&self) -> Poster {
        let (all, p) = (self.live.bounds.all(), grouped(self.live.p));
        let count = grouped(all.len());
        let mut lines = self.canvas.flow(
            &[
                format!("{} with |D| ≤ {},", strong(counted(all.len(), "discriminant")), grouped(all.last)),
                format!("in place of {p} values of j"),
            ],
            self.width,
            1,
        );
        let (room, last) = (self.room_after(&lines).max(1), format!("−{}", grouped(all.last)));
        let listed = |count: usize| {
            let rest = ((count as u64) < all.len()).then(|| format!("…\u{a0}{last}"));
            let items: Vec<String> =
                all.discriminants().take(count).map(phrases::d).chain(rest).map(split).collect();
            self.canvas.wrap_evenly(&items.join(" "), self.width)
        };
        let lengths: Vec<usize> = (1..=all.len().min(200) as usize).collect();
        lines.extend(listed(
            lengths
                .partition_point(|&count| count + 1 == lengths.len() || listed(count).len() <= room)
                .max(1),
        ));
        poster_of(&[format!("only {count}"), count], Role::Split, lines)
    }

    fn example(&self, step: &Step) -> Poster {
        let p = self.live.p;
        let symbol = [false, true].map(|brief| {
            format!("{}, so {} = Q(√D)", phrases::symbol_of_d(p, step, brief), phrases::behaviour_in_k(step))
        });
        let mut lines = self.wrap(format!("D = {}", phrases::with_factors(step)));
        lines.extend(self.canvas.fit(&symbol, self.width));
        if step.outcome != Outcome::Skipped {
            let symbols = step.generators.iter().map(|generator| phrases::generator_symbol(p, generator));
            lines.extend(self.canvas.flow(
                &[phrases::field_e(step)].into_iter().chain(symbols).collect::<Vec<_>>(),
                self.width,
                3,
            ));
        }
        let reduction =
            self.live.illustrations.polynomial(step.d).filter(|_| step.outcome != Outcome::Skipped);
        lines.extend(
            reduction.iter().flat_map(|reduction| self.canvas.fit(&roots::polynomial(reduction), self.width)),
        );
        let js = reduction
            .map(|reduction| reduction.roots.iter().map(u64::to_string).collect::<Vec<_>>().join(", "));
        lines.extend(self.wrap(strong(match step.outcome {
            Outcome::Skipped => "no supersingular root: add nothing".into(),
            Outcome::Inert => "no root in F_p: add nothing".into(),
            Outcome::Split => split(format!(
                "μ = {}, so {}{}",
                step.mu,
                counted(step.roots(), "root"),
                js.map(|js| format!(": j = {js}")).unwrap_or_default()
            )),
        })));
        poster_of(&[format!("D = {}", phrases::d(step.d))], phrases::outcome_role(step.outcome), lines)
    }

    fn sweep(&self) -> Poster {
        let mut lines = vec![progress::bar(self.live, self.width)];
        lines.extend((self.height > genus::HEIGHT + 2).then(|| progress::position(self.live)));
        lines.extend(genus::lines(self.canvas, self.live, self.width));
        poster_of(&[format!("s = {}", grouped(self.live.progress.total.s()))], Role::Split, lines)
    }

    fn pairing(&self, step: &Step) -> Poster {
        let Some(pairing) = step.pairings().next() else { return poster_of(&[], Role::Plain, Vec::new()) };
        let illustrations = &self.live.illustrations;
        let names =
            [("D₁", phrases::d(pairing.d1)), ("D₂", phrases::d(pairing.d2)), ("x", grouped(pairing.x))];
        let names = self.canvas.flow(
            &names.map(|(name, value)| format!("{name} = {}", strong(value))),
            self.width,
            4,
        );
        let identity = self.wrap(pair(phrases::identity(self.live.p, pairing)));
        let Some(j) = illustrations.shared_root(pairing) else {
            return poster_of(&["twice".into()], Role::Pair, [names, identity].concat());
        };
        let roots_of = |d| {
            let all = illustrations.polynomial(d).map_or(&[][..], |reduction| &reduction.roots);
            let mut chips: Vec<String> = all.iter().filter(|&&root| root != j).map(split).collect();
            chips.push(strong(pair(j)));
            roots::list(
                self.canvas,
                &format!("roots of {}:", phrases::polynomial_name(d)),
                &chips,
                self.width,
                1,
            )
            .concat()
        };
        let both = self.canvas.flow(&[roots_of(pairing.d1), roots_of(pairing.d2)], self.width, 5);
        poster_of(
            &[format!("j = {j}"), j.to_string()],
            Role::Pair,
            [vec![roots::meeting(pairing, j)], both, names, identity].concat(),
        )
    }

    fn result(&self, answer: ClassNumber) -> Poster {
        let mut lines: Vec<String> = summary::derivation(answer)
            .iter()
            .flat_map(|wordings| self.canvas.fit(wordings, self.width))
            .collect();
        let mut found = self.live.illustrations.j_invariants(u64::MAX);
        found.sort_unstable();
        let listed = self.canvas.flow(
            &[dim("j =")].into_iter().chain(found.iter().map(split)).collect::<Vec<_>>(),
            self.width,
            1,
        );
        if Some(found.len() as u64) == answer.supersingular() && listed.len() <= self.room_after(&lines) {
            lines.splice(..0, listed);
        }
        lines.push(summary::check_note());
        let (headlines, role) = summary::headlines(self.live);
        poster_of(&headlines, role, lines)
    }
}
