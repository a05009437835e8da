//! A bar for each shard, or for each few if they are many, and the shards to submit again.

use std::ops::RangeInclusive;

use ratatui::macros::line;

use crate::{
    cluster::{
        shard::ShardList,
        watch::{Activity, ShardProgress, WatchedCount},
    },
    ui::widgets::prelude::*,
};

const SHORTEST_BAR: u16 = 3;
/// The width of "100%" with a space on either side of it.
const PERCENT_WIDTH: u16 = 6;
const GAP: u16 = 2;
/// A few bars in a tall panel are spread out, up to this far.
const MOST_ROWS_PER_BAR: u16 = 4;

pub(super) struct Shards<'a> {
    pub charset: Charset,
    pub count: &'a WatchedCount,
}

/// How the bars share their room. They are read down each column in turn.
struct Arrangement {
    shards_per_bar: u64,
    rows: u16,
    columns: u16,
    name_width: u16,
}

impl Arrangement {
    fn new(shards: u64, room: Size) -> Self {
        let digits = shards.to_string().len() as u16;
        let capacity = |name_width: u16| {
            let columns = (room.width + GAP) / (name_width + SHORTEST_BAR + PERCENT_WIDTH + GAP);
            u64::from(columns.max(1)) * u64::from(room.height)
        };
        let name_width = if shards <= capacity(digits) {
            digits
        } else {
            2 * digits + 1
        };
        let shards_per_bar = shards.div_ceil(capacity(name_width));
        let bars = shards.div_ceil(shards_per_bar);
        let columns = bars.div_ceil(room.height.into());
        Self {
            shards_per_bar,
            rows: bars.div_ceil(columns) as u16,
            columns: columns as u16,
            name_width,
        }
    }
}

fn stalled_mark() -> Span<'static> {
    Span::styled("!", ALERT)
}

/// The percentage and its bar. Both are full only when the shards are done.
fn bar(ShardProgress { share, activity }: ShardProgress, width: u16) -> Line<'static> {
    let most = if activity == Activity::Done {
        width
    } else {
        width.saturating_sub(1)
    };
    let filled = ((share * f64::from(width)).ceil() as u16).min(most);
    let percent = format!("{}%", (100.0 * share).floor());
    let label = match activity {
        Activity::Stalled => line![stalled_mark(), format!("{percent:>3} ").bold()],
        Activity::NotBegun if share == 0.0 => line!["   - ".fg(FAINT)],
        Activity::Done | Activity::Running | Activity::NotBegun => line![format!("{percent:>4} ")],
    };
    let colour = if activity == Activity::Stalled {
        FAINT
    } else {
        SPLIT
    };
    let parts = [
        "━".repeat(filled.into()).fg(colour),
        "─".repeat((width - filled).into()).fg(LINE),
    ];
    label.into_iter().chain(parts).collect()
}

impl Shards<'_> {
    fn name(&self, shards: &RangeInclusive<u64>) -> String {
        match self.count.shards {
            None => String::new(),
            Some(_) if shards.start() == shards.end() => shards.start().to_string(),
            Some(_) => format!("{}-{}", shards.start(), shards.end()),
        }
    }

    fn draw_bars(&self, area: Rect, buffer: &mut Buffer) {
        if area.is_empty() {
            return;
        }
        let count = self.count.shards.unwrap_or(1);
        let Arrangement {
            shards_per_bar,
            rows,
            columns,
            name_width,
        } = Arrangement::new(count, area.as_size());
        let pitch = (area.width + GAP) / columns;
        let row_pitch = (area.height / rows).min(MOST_ROWS_PER_BAR);
        for (index, first) in (0..).zip((1..=count).step_by(shards_per_bar as usize)) {
            let shards = first..=count.min(first + shards_per_bar - 1);
            let name = format!("{:>1$} ", self.name(&shards), name_width.into());
            let bar = bar(
                self.count.progress_of(shards),
                pitch.saturating_sub(GAP + name_width + PERCENT_WIDTH),
            );
            let place = Rect::new(
                area.x + index / rows * pitch,
                area.y + index % rows * row_pitch,
                pitch - GAP,
                1,
            );
            Line::from_iter([name.fg(FAINT)].into_iter().chain(bar)).render(place, buffer);
        }
    }

    /// `numbers` after `name`, as far as they fit in `rows`. They are never cut inside a number.
    fn list(
        &self,
        name: &'static str,
        numbers: &ShardList,
        colour: Color,
        width: u16,
        rows: u16,
    ) -> Option<Line<'static>> {
        let items = numbers.items();
        let with = |count: usize| {
            let rest = if count < items.len() {
                format!(" and {} more", items.len() - count)
            } else {
                String::new()
            };
            line![
                name.fg(colour).bold(),
                items[..count].join(","),
                rest.fg(FAINT)
            ]
        };
        // A list has no spaces to wrap at, so more than one row is used only if it needs no more
        // than the last.
        let fits = |count| {
            self.charset.width(with(count)) <= width
                || rows > 1 && self.charset.width(with(count)) - self.charset.width(name) <= width
        };
        (!items.is_empty()).then(|| with(fit::most(items.len(), fits)))
    }
}

impl Panel for Shards<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let shards = self
            .count
            .shards
            .map(|count| format!(", in {}", counted(count, "shard")))
            .unwrap_or_default();
        vec![format!("the range of |D|{shards}").into()]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        vec![line![
            "% counted of each   ",
            stalled_mark(),
            " stalled   - not begun"
        ]]
    }
}

impl Widget for Shards<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let rows = if area.height >= 12 { 2 } else { 1 };
        let [bars, below] = vertical![*=1, ==2 * rows].areas(area);
        self.draw_bars(bars, buffer);
        let lists = [
            ("stalled: ", &self.count.stalled, Color::Reset),
            ("not begun: ", &self.count.missing, FAINT),
        ];
        let mut lines: Vec<Line> = lists
            .into_iter()
            .filter_map(|(name, numbers, colour)| {
                self.list(name, numbers, colour, area.width, rows)
            })
            .collect();
        if lines.is_empty() {
            let remark = if self.count.answer.is_some() {
                "Every shard is in."
            } else if self.count.shards.is_none() {
                "The files do not tell their shards' numbers."
            } else {
                "No shard is stalled or missing."
            };
            lines.push(remark.fg(FAINT).into());
        }
        Prose::new(self.charset, lines).render(below, buffer);
    }
}
