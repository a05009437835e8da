//! The exact counts by genus type and outcome.

use super::phrases::{genus_name, outcome_role};
use crate::{
    method::{GenusType, Outcome},
    notation::grouped,
    ui::{
        draw::{Canvas, dim, strong},
        state::LiveRun,
    },
};

/// Two rows of headings, five types and the totals.
pub(in crate::ui) const HEIGHT: usize = 8;

/// For each outcome its name, and the field that the name speaks of.
const HEADINGS: [[&str; 2]; 3] =
    [["skipped:", "split in K"], ["inert in K,", "no root"], ["inert in K,", "split in E"]];
const SHADES: [&str; 3] = ["░", "▒", "█"];

/// A narrower bar than this says too little to be worth drawing.
const SHORTEST_BAR: usize = 12;

pub(in crate::ui) fn titles() -> Vec<String> {
    vec!["discriminants by genus type and what p does".into(), "by genus type".into()]
}

/// The widths of the four columns. They are fixed by p, so the table stands still as it fills.
fn column_widths(canvas: &Canvas, live: &LiveRun, write: fn(u64) -> String) -> [usize; 4] {
    let all = live.bounds.all().len();
    let number = |outcome: Outcome| {
        let so_far: u64 = GenusType::ALL
            .iter()
            .filter_map(|&genus_type| live.progress.total.count(genus_type, outcome))
            .sum();
        let expected = if outcome == Outcome::Split { all / 4 } else { all / 2 };
        write(so_far.max(expected)).len().max(canvas.widest(HEADINGS[outcome as usize])) + 1
    };
    let [skipped, inert, split] = Outcome::ALL.map(number);
    [canvas.widest(GenusType::ALL.map(genus_name)), skipped, inert + 1, split + 1]
}

/// The least width that the table needs.
pub(in crate::ui) fn width(canvas: &Canvas, live: &LiveRun) -> usize {
    column_widths(canvas, live, grouped).iter().sum()
}

/// The table, with a bar beside each type if `width` has room. All lines are equally wide.
pub(in crate::ui) fn lines(canvas: &Canvas, live: &LiveRun, width: usize) -> Vec<String> {
    // Where the table is too wide it gives up its spare spaces, and then its commas, but never a digit.
    let write: fn(u64) -> String =
        if self::width(canvas, live) <= width + 2 { grouped } else { |n| n.to_string() };
    let mut widths = column_widths(canvas, live, write);
    if widths.iter().sum::<usize>() > width {
        widths[2..].iter_mut().for_each(|width| *width -= 1);
    }
    let table_width: usize = widths.iter().sum();
    let bar_width = width.checked_sub(table_width + 2).filter(|&room| room >= SHORTEST_BAR);
    let row = |name: &str, cells: [String; 3], bar: String| {
        let cells = Outcome::ALL.map(|outcome| {
            outcome_role(outcome)
                .mark(canvas.pad_left(&cells[outcome as usize], widths[outcome as usize + 1]))
        });
        let bar = bar_width.map(|room| format!("  {}", canvas.pad_right(&bar, room))).unwrap_or_default();
        canvas.pad_right(name, widths[0]) + &cells.concat() + &bar
    };
    let counts =
        |genus_type| Outcome::ALL.map(|outcome| live.progress.total.count(genus_type, outcome).unwrap_or(0));
    // Type Q has five discriminants in eight, so its bar is just full at the end of the run.
    let full = (5 * live.bounds.all().len()).div_ceil(8) + 1;
    let bar = |counts: [u64; 3]| {
        let edge = |outcomes: usize| {
            (counts[3 - outcomes..].iter().sum::<u64>() * bar_width.unwrap_or(0) as u64).div_ceil(full)
                as usize
        };
        let piece = |outcome: &Outcome| {
            let index = *outcome as usize;
            outcome_role(*outcome).mark(SHADES[index].repeat(edge(3 - index) - edge(2 - index)))
        };
        Outcome::ALL.iter().rev().map(piece).collect()
    };
    // The headings are the legend of the bars too.
    let heading = |index: usize, name: &str| {
        let cell = |outcome: Outcome| {
            let text = HEADINGS[outcome as usize][index];
            let is_key = bar_width.is_some() && index == usize::from(outcome != Outcome::Skipped);
            if is_key { format!("{} {text}", SHADES[outcome as usize]) } else { text.to_owned() }
        };
        row(&dim(name), Outcome::ALL.map(cell), String::new())
    };

    let mut lines = vec![heading(0, "genus"), heading(1, "type")];
    lines.extend(GenusType::ALL.map(|genus_type| {
        row(genus_name(genus_type), counts(genus_type).map(write), bar(counts(genus_type)))
    }));
    let totals = [0, 1, 2].map(|index| {
        strong(write(GenusType::ALL.iter().map(|&genus_type| counts(genus_type)[index]).sum::<u64>()))
    });
    lines.push(row(&strong("all"), totals, String::new()));
    lines
}
