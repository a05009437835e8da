//! The dashboard's list: the pairings with t and a triangle, and until the first of them the latest
//! discriminants.

use ratatui::macros::line;

use super::{latest::Latest, layout::Layout};
use crate::{
    curves::{on_demand::OnDemand, triangle::Triangle},
    figure::phrases::polynomial_name,
    method::Pairing,
    notation::rounded,
    run::{Progress, Recent},
    ui::widgets::{Pairings, Triangles, prelude::*},
};

/// From this width on, the title has room for t and for the value that it is heading for.
const LONG_TITLE: u16 = 46;
/// The least room for the list when it has a triangle with it, and for that triangle.
const LIST: Size = Size::new(36, 4);
const TRIANGLE: Size = Size::new(36, 7);

pub(in crate::ui) struct Findings<'a> {
    pub charset: Charset,
    pub progress: &'a Progress,
    pub lists: &'a Recent,
    /// Where the j of the pairings come from. A run that is only watched has none.
    pub on_demand: Option<&'a OnDemand>,
    pub selected: Option<Pairing>,
    pub precision: Precision,
}

/// The parts of the list's place.
struct Parts {
    outlook: Rect,
    pairings: Rect,
    triangle: Rect,
}

impl Parts {
    fn of(inside: Rect) -> Self {
        let [outlook, rest] = vertical![==u16::from(inside.width < LONG_TITLE), *=1].areas(inside);
        let is_wide = rest.width >= LIST.width + TRIANGLE.width + 2;
        let [pairings, triangle] = if is_wide && rest.height >= TRIANGLE.height {
            let list = (rest.width * 2 / 5).max(LIST.width);
            horizontal![==list, *=1].spacing(2).areas(rest)
        } else if rest.width >= TRIANGLE.width && rest.height >= LIST.height + TRIANGLE.height {
            vertical![==(rest.height * 2 / 5).max(LIST.height), *=1].areas(rest)
        } else {
            [rest, Rect::ZERO]
        };
        Self {
            outlook,
            pairings,
            triangle,
        }
    }
}

impl Findings<'_> {
    /// Draws it in the places that `layout` has for it. The triangle of a selected pairing may take
    /// that of another panel.
    pub fn render(&self, layout: &mut Layout, buffer: &mut Buffer) {
        let Self { charset, .. } = *self;
        let border = layout.border;
        self.latest(Vec::new())
            .bordered(border, charset, layout.latest, buffer);
        if layout.list.is_empty() {
            return;
        }
        let Some(shown) = self.selected.or(self.lists.pairings.last().copied()) else {
            let latest = self.latest(self.why_no_pairings());
            return latest.bordered(border, charset, layout.list, buffer);
        };

        let pairings = Pairings {
            charset,
            listed: &self.lists.pairings,
            selected: self.selected,
            on_demand: self.on_demand,
            progress: self.progress,
            precision: self.precision,
        };
        let count = pairings.count();
        let titles = if border.inside(layout.list).width < LONG_TITLE {
            vec![count.into()]
        } else {
            let outlook = self.outlook().into_iter();
            outlook
                .map(|outlook| line![count.clone(), ", ".fg(FAINT), outlook])
                .collect()
        };
        let mut notes = pairings.notes();
        if notes.is_empty() {
            notes.push(Pairings::EQUATION.into());
        }
        let parts = Parts::of(border.draw(charset, titles, notes, layout.list, buffer));
        if !parts.outlook.is_empty() {
            Prose::best(charset, parts.outlook, self.outlook()).render(parts.outlook, buffer);
        }
        pairings.render(parts.pairings, buffer);
        self.draw_meaning(shown, parts.pairings, buffer);

        if !parts.triangle.is_empty() {
            self.draw_triangle(shown, Border::Rule, parts.triangle, buffer);
        } else if self.selected.is_some()
            && let Some(place) = layout.take_neighbour()
        {
            self.draw_triangle(shown, border, place, buffer);
        }
    }

    fn latest(&self, notes: Vec<Line<'static>>) -> Latest<'_> {
        Latest {
            charset: self.charset,
            p: self.progress.p,
            steps: &self.lists.steps,
            notes,
        }
    }

    /// The value that t is heading for, which is heuristic.
    fn expected_t(&self) -> Option<String> {
        let Progress { p, position, .. } = *self.progress;
        let ahead = self.progress.estimate()?.pairings_after(p, position);
        Some(rounded(self.progress.total.t() + ahead.round() as u64))
    }

    /// Where t is heading, or at the end what it came to, in wordings from long to short.
    fn outlook(&self) -> Vec<Span<'static>> {
        let total = &self.progress.total;
        let wordings = match self.expected_t() {
            Some(t) if self.progress.position < self.progress.end => vec![
                format!("heading for about {t} (heuristic)"),
                format!("heading for {t}, heuristic"),
                format!("→ {t} (heuristic)"),
                format!("→{t} heuristic"),
            ],
            Some(_) => {
                let percent = 100.0 * total.t() as f64 / total.s() as f64;
                vec![format!("{percent:.1}% of s")]
            }
            None => vec!["so far".into()],
        };
        wordings.into_iter().map(|words| words.fg(FAINT)).collect()
    }

    /// Why the place has no pairings to show, in wordings from long to short.
    fn why_no_pairings(&self) -> Vec<Line<'static>> {
        let Progress {
            p, position, end, ..
        } = *self.progress;
        let wordings: Vec<String> = if !p.is_covered() {
            Vec::new()
        } else if position == end {
            vec!["no pairings for this p".into(), "no pairings".into()]
        } else if self.progress.is_in_pairing_zone() {
            vec!["no pairing yet".into()]
        } else {
            let many = self
                .expected_t()
                .map(|t| format!("about {t} pairings after ┊ (heuristic)"));
            let short = ["pairings begin at ┊".into(), "pairings from ┊".into()];
            many.into_iter().chain(short).collect()
        };
        wordings.into_iter().map(Line::from).collect()
    }

    /// Says what `pairing` means, if the list leaves enough of its `area` empty.
    fn draw_meaning(&self, pairing: Pairing, area: Rect, buffer: &mut Buffer) {
        let Pairing { d1, d2, x } = pairing;
        let equation = unbroken(format!("{}·{} − {x}² = 4p", d1.abs(), d2.abs()));
        let meaning = format!(
            "{} and {} share a root, because {equation}. Its triangle has two short sides, so s \
             has counted it twice, and t takes one away.",
            polynomial_name(d1),
            polynomial_name(d2)
        );
        let meaning = Prose::line(self.charset, meaning.fg(FAINT));
        // The list has a heading and may have a selected pairing besides, and a row is left free.
        let [_, below] = vertical![==self.lists.pairings.len() as u16 + 3, *=1].areas(area);
        if area.width >= LIST.width && meaning.fits(below) {
            meaning.render(below, buffer);
        }
    }

    fn draw_triangle(&self, pairing: Pairing, border: Border, area: Rect, buffer: &mut Buffer) {
        let triangle = Triangle::of_pairing(self.progress.p, pairing);
        let position = pairing.d2.abs();
        let room = border.inside(area);
        let figure = Triangles::new(
            self.charset,
            &[triangle],
            position,
            None,
            self.on_demand,
            room,
        );
        let which = match self.selected {
            Some(_) => "selected",
            None => "latest",
        };
        // Every wording says that the sides are squared, or they would be read as lengths.
        let squared = ", sides squared".fg(FAINT);
        let titles = vec![
            line![format!("the {which} pairing's triangle"), squared.clone()],
            line![format!("the {which} triangle"), squared.clone()],
            line!["triangle", squared],
        ];
        let inside = border.draw(self.charset, titles, Vec::new(), area, buffer);
        figure.render(inside, buffer);
    }
}
