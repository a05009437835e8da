//! What stands around every view: the prime and the tabs above, the totals and the key hints below.

use ratatui::{macros::line, style::Styled, widgets::Tabs};

use super::prelude::*;
use crate::{arith::Prime, notation::compact, quote::printable, run::Progress};

/// A key and what it does.
pub(in crate::ui) type Hint = (&'static str, &'static str);

/// The hint for the space bar.
pub(in crate::ui) fn play_or_pause(progress: &Progress) -> Hint {
    if progress.is_moving() {
        ("space", "pause")
    } else {
        ("space", "play")
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum View {
    Dashboard,
    Step,
    Picture,
    Curves,
    Talk,
    /// The speaker's window on a talk that runs in another process.
    Notes,
    Watch,
}

struct Tab {
    view: View,
    key: &'static str,
    name: &'static str,
}

const TABS: [Tab; 4] = [
    Tab {
        view: View::Dashboard,
        key: "d",
        name: "Dashboard",
    },
    Tab {
        view: View::Step,
        key: "s",
        name: "Steps",
    },
    Tab {
        view: View::Picture,
        key: "v",
        name: "Picture",
    },
    Tab {
        view: View::Curves,
        key: "c",
        name: "Curves",
    },
];

/// The totals that the footer of the step view shows.
#[derive(Clone, Copy)]
pub(in crate::ui) struct Totals {
    pub s: u64,
    pub t: u64,
}

impl Totals {
    fn wordings(self) -> Vec<Line<'static>> {
        let both = |precision: Precision| {
            let [s, t] = [self.s, self.t].map(|count| precision.write(count));
            line!["s = ", s.fg(SPLIT), "  t = ", t.fg(PAIR)]
        };
        vec![both(Precision::Exact), both(Precision::Rounded)]
    }
}

const WARNING_ROWS: u16 = 3;

/// The header and the footer of a view, with what they tell of the program's state.
pub(in crate::ui) struct Page {
    pub charset: Charset,
    pub view: View,
    /// A remark that takes the place of the footer.
    pub notice: Option<String>,
    pub warnings: Vec<String>,
    /// Whether the view was opened from the talk, to which `q` then returns.
    pub is_aside: bool,
}

impl Page {
    /// Draws the header and the footer, and returns the room between them. The `hints` have the
    /// most wanted first.
    pub fn render(
        &self,
        p: Prime,
        totals: Option<Totals>,
        hints: &[Hint],
        area: Rect,
        buffer: &mut Buffer,
    ) -> Rect {
        let charset = self.charset;
        let warning = self.warning(area.width);
        let warning_rows = warning
            .as_ref()
            .map_or(0, |prose| prose.height(area.width).min(WARNING_ROWS));
        let [top, body, warned, bottom] = vertical![==1, *=1, ==warning_rows, ==1].areas(area);
        self.header(p, top.inner(Margin::new(1, 0)), buffer);
        warning.render(warned, buffer);

        let bottom = bottom.inner(Margin::new(1, 0));
        let totals = totals.filter(|_| self.notice.is_none() && p.is_covered());
        let sums = totals.map(Totals::wordings).unwrap_or_default();
        let room = sums.first().map_or(0, |exact| exact.width() as u16 + 2);
        let room = room.min(bottom.width.saturating_sub(15));
        let [left, right] = horizontal![==room, *=1].areas(bottom);
        Prose::best(charset, left, sums).render(left, buffer);
        self.footer(hints, right, buffer);
        body
    }

    fn header(&self, p: Prime, area: Rect, buffer: &mut Buffer) {
        let charset = self.charset;
        let prime = line![
            format!("p = {}", compact(p)).bold(),
            format!(" ≡ {} (mod 8)", p.modulo(8))
        ];
        let mut with_name = prime.clone();
        with_name.spans.insert(0, "classwatch  ".fg(SPLIT).bold());
        let titles = [with_name, prime.clone()];
        if self.view == View::Watch {
            let [left, right] = horizontal![*=1, =="watching".len() as u16]
                .spacing(1)
                .areas(area);
            Prose::best(charset, left, titles).render(left, buffer);
            return "watching".fg(FAINT).render(right, buffer);
        }
        let width = |tabs: &[Line]| tabs.iter().map(|tab| tab.width() as u16 + 3).sum::<u16>() - 3;
        // On a narrow screen the other tabs keep only their keys, and then this one too.
        let room = area.width.saturating_sub(charset.width(prime) + 1);
        let tabs = [self.tabs(|_| true), self.tabs(|view| view == self.view)]
            .into_iter()
            .find(|tabs| width(tabs) <= room)
            .unwrap_or_else(|| self.tabs(|_| false));
        let [left, right] = horizontal![*=1, ==width(&tabs)].spacing(1).areas(area);
        Prose::best(charset, left, titles).render(left, buffer);
        Tabs::new(tabs)
            .select(TABS.iter().position(|tab| tab.view == self.view))
            .highlight_style(Style::new().fg(SPLIT).bold().underlined())
            .padding("", "")
            .divider(" │ ".fg(LINE))
            .render(right, buffer);
    }

    fn tabs(&self, is_named: impl Fn(View) -> bool) -> [Line<'static>; 4] {
        TABS.map(|Tab { view, key, name }| {
            let mut tab = line![key.bold()];
            if is_named(view) {
                let name = Span::from(format!(" {name}"));
                tab.push_span(if view == self.view {
                    name
                } else {
                    name.fg(FAINT)
                });
            }
            tab
        })
    }

    /// As many of the warnings as have room, and how many more there are.
    pub fn warning(&self, width: u16) -> Option<Prose<'static>> {
        let charset = self.charset;
        let warnings = &self.warnings;
        let with = |count: usize| {
            let rest = if count < warnings.len() {
                format!(" (and {} more)", warnings.len() - count)
            } else {
                String::new()
            };
            Prose::line(
                charset,
                format!("{}{rest}", printable(&warnings[..count].join("; "))).set_style(ALERT),
            )
        };
        (!warnings.is_empty()).then(|| {
            with(
                fit::most(warnings.len().min(8), |count| {
                    with(count).height(width) < WARNING_ROWS
                })
                .max(1),
            )
        })
    }

    /// Draws the notice if there is one. Otherwise it draws as many of `hints` as fit, and always
    /// those for help and leaving.
    pub fn footer(&self, hints: &[Hint], area: Rect, buffer: &mut Buffer) {
        let charset = self.charset;
        let leave = if self.is_aside { "talk" } else { "quit" };
        let always = [("?", "help"), ("q", leave)];
        let line = match &self.notice {
            Some(notice) => line![notice.clone().bold()],
            None => {
                let with =
                    |count: usize| hint_line(&[&hints[..count], &always].concat()).right_aligned();
                fit::best(charset, area.width, (0..=hints.len()).rev().map(with))
            }
        };
        Prose::line(charset, line).render(area, buffer);
    }
}

pub(in crate::ui) fn hint_line(hints: &[Hint]) -> Line<'static> {
    hints
        .iter()
        .flat_map(|&(key, effect)| ["  ".into(), key.bold(), " ".into(), effect.fg(FAINT)])
        .skip(1)
        .collect()
}
