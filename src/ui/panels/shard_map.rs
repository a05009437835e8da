//! The range of |D| as a map of what is done, running, stalled and not begun, with the shards to submit again.

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    macros::{line, vertical},
    style::{Color, Stylize},
    text::{Line, Span},
    widgets::Widget,
};

use crate::{
    method::Bounds,
    phrases::counted,
    run::watch::{Activity, Count},
    ui::look::{FAINT, PAIR, Panel, Prose, SPLIT, fit},
};

/// A cell that holds several shows the first of these, so that one bad shard in a thousand is seen.
const LEGEND: [(Activity, &str, Color, &str); 4] = [
    (Activity::Stalled, "!", PAIR, "stalled"),
    (Activity::Running, "▒", SPLIT, "running"),
    (Activity::NotBegun, "░", FAINT, "not begun"),
    (Activity::Done, "█", SPLIT, "done"),
];

pub(in crate::ui) struct ShardMap<'a>(pub &'a Count);

impl ShardMap<'_> {
    /// The `index`-th of `cells` equal stretches.
    fn cell(&self, index: u32, cells: u32) -> Span<'static> {
        let edge = |index: u32| {
            (u128::from(Bounds::of(self.0.p).last()) * u128::from(index) / u128::from(cells)) as u64
        };
        let (after, last) = (edge(index), edge(index + 1).max(edge(index) + 1));
        let map = &self.0.map[self.0.map.partition_point(|(span, _)| span.last <= after)..];
        let has = |wanted| {
            map.iter()
                .enumerate()
                .take_while(|&(i, (span, _))| i == 0 || span.after < last)
                .any(|(_, &(_, activity))| activity == wanted)
        };
        let (activity, sign, colour, _) =
            LEGEND.into_iter().find(|&(activity, ..)| has(activity)).unwrap_or(LEGEND[3]);
        if activity == Activity::Stalled { sign.fg(colour).bold().reversed() } else { sign.fg(colour) }
    }

    /// `numbers` after `name`, as far as they fit in `rows`. They are never cut inside a number.
    fn list(
        name: &'static str,
        numbers: &str,
        colour: Color,
        width: u16,
        rows: u16,
    ) -> Option<Line<'static>> {
        let items: Vec<&str> = numbers.split_terminator(',').collect();
        let with = |count: usize| {
            let rest = if count < items.len() {
                format!(" and {} more", items.len() - count)
            } else {
                String::new()
            };
            line![name.fg(colour).bold(), items[..count].join(","), rest.fg(FAINT)]
        };
        // A list has no spaces to wrap at, so more than one row is used only if it needs no more than the last.
        let fits = |count| {
            fit::width(with(count)) <= width
                || rows > 1 && fit::width(with(count)) - fit::width(name) <= width
        };
        (!items.is_empty()).then(|| with(fit::most(items.len(), fits)))
    }
}

impl Panel for ShardMap<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let shards =
            self.0.shards.map(|count| format!(", in {}", counted(count, "shard"))).unwrap_or_default();
        vec![format!("the range of |D|{shards}").into()]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        let key = |&(_, sign, colour, name): &(Activity, &'static str, Color, &'static str)| {
            ["  ".into(), sign.fg(colour), " ".into(), name.into()]
        };
        vec![[3, 1, 0, 2].iter().flat_map(|&i| key(&LEGEND[i])).skip(1).collect()]
    }
}

impl Widget for ShardMap<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let rows = if area.height >= 7 { 2 } else { 1 };
        let [map, below] = vertical![*=1, ==2 * rows].areas(area);
        let row: Line = (0..map.width).map(|index| self.cell(index.into(), map.width.into())).collect();
        map.rows().for_each(|place| (&row).render(place, buffer));
        let lists = [("stalled: ", &self.0.stalled, PAIR), ("not begun: ", &self.0.missing, FAINT)];
        let mut lines: Vec<Line> = lists
            .into_iter()
            .filter_map(|(name, numbers, colour)| Self::list(name, numbers, colour, area.width, rows))
            .collect();
        if lines.is_empty() {
            lines.push(match () {
                () if self.0.answer.is_some() => "Every shard is in.".fg(FAINT).into(),
                () if self.0.shards.is_none() => {
                    "The files do not tell their shards' numbers.".fg(FAINT).into()
                }
                () => "No shard is stalled or missing.".fg(FAINT).into(),
            });
        }
        Prose::new(lines).render(below, buffer);
    }
}
