//! The scene that stacks the triangles over an axis of |D|, as the run finds them.

use std::time::Duration;

use crate::{
    curves::examples::Examples,
    figure::triangle::{Outline, Tones},
    method::{Bounds, Discriminant, Outcome, Step},
    run::Progress,
    talk::{drawings::chart, prelude::*},
};

pub(super) static SCENE: Scene = Scene::new(
    "board",
    Part::Counting,
    &[Section::new("board", &[])],
    figures,
)
.run_place(RunPlace::Play(Duration::from_secs(8)));

/// With more discriminants than this, several share a column.
const MOST_COLUMNS: u64 = 30;
/// A higher stack would be too fine to see, so each of its triangles stands for several.
const HIGHEST_STACK: u64 = 3;

/// The width of a column. Heights are in rows of a slide at 80×24.
const COLUMN: f64 = 100.0;
const STACKS: f64 = 7.0;
const LEGEND: f64 = 9.5;
const SECOND_ROW: f64 = 1.3;

/// What is written along the axis. Where it has every D, those with no triangle get a sign.
#[derive(Clone, Copy, PartialEq)]
enum Axis {
    EveryD,
    EveryDInTwoRows,
    Ticks,
}

/// How the discriminants are shared out among the columns.
#[derive(Clone, Copy)]
enum Columns {
    OneEach,
    /// Each has this many values of |D|. That is a power of two, so the run keeps its totals at the
    /// end of each column.
    Wide(u64),
}

pub(super) fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let examples = facts.examples()?;
    let all = Bounds::of(facts.p).all();
    let (columns, axes) = if all.len() <= MOST_COLUMNS {
        let axes = &[Axis::EveryD, Axis::EveryDInTwoRows, Axis::Ticks][..];
        (Columns::OneEach, axes)
    } else {
        let width = all.last.div_ceil(MOST_COLUMNS).next_power_of_two();
        (Columns::Wide(width), &[Axis::Ticks][..])
    };
    let board = Board {
        progress: facts.progress,
        examples,
        columns,
        last: all.last,
    };
    Some(axes.iter().map(|&axis| board.version(axis)).collect())
}

struct Board<'a> {
    progress: &'a Progress,
    examples: &'a Examples,
    columns: Columns,
    /// The last |D|.
    last: u64,
}

impl Board<'_> {
    /// The index of the column that has |D| = `n`.
    fn column_of(&self, n: u64) -> usize {
        match self.columns {
            Columns::OneEach => Discriminant::count_up_to(n) as usize - 1,
            Columns::Wide(width) => ((n - 1) / width) as usize,
        }
    }

    fn column_count(&self) -> usize {
        self.column_of(self.last) + 1
    }

    /// The point of the axis for |D| = `n`.
    fn place(&self, n: u64) -> Point {
        let columns = match self.columns {
            Columns::OneEach => self.column_of(n) as f64 + 0.5,
            Columns::Wide(width) => n as f64 / width as f64,
        };
        point(COLUMN * columns, 0.0)
    }

    /// How many triangles each column has so far.
    fn counts(&self) -> Vec<u64> {
        let mut counts = vec![0; self.column_count()];
        let mut before = 0;
        for sample in self.progress.samples().filter(|sample| sample.s > 0) {
            counts[self.column_of(sample.position)] += sample.s - before;
            before = sample.s;
        }
        counts
    }

    /// About how many the fullest column is going to have. It is known from the first steps, so
    /// that the scale holds for the whole run.
    fn fullest(&self) -> u64 {
        let steps = &self.examples.first_steps;
        let mut counts = vec![0; self.column_count()];
        for step in steps {
            counts[self.column_of(step.d.abs())] += step.roots();
        }
        let known = steps.last().map_or(self.last, |step| step.d.abs());
        let s: u64 = counts.iter().sum();
        let average = match self.columns {
            Columns::OneEach => 1,
            Columns::Wide(width) => s * width / known,
        };
        counts.into_iter().fold(average + average / 8, u64::max)
    }

    fn version(&self, axis: Axis) -> Figure {
        let mut drawing = Drawing::new(
            Proportions::Free,
            "The triangles of each discriminant, stacked over an axis",
        );
        let end = point(COLUMN * self.column_count() as f64, 0.0);
        drawing.line(Click(0), Tone::Guide, [Point::ZERO, end]);
        self.add_axis_labels(&mut drawing, axis);

        let fullest = self.fullest();
        let unit = chart::round_at_least(fullest.div_ceil(HIGHEST_STACK));
        let levels = (fullest as f64 / unit as f64).max(2.0);
        // A few columns are wide, and their triangles must still look acute.
        let width = 0.75 * COLUMN * (self.column_count() as f64 / 14.0).min(1.0);
        let counter = Outline::new(width, 0.5, STACKS / levels);
        for (column, count) in self.counts().into_iter().enumerate() {
            let middle = COLUMN * (column as f64 + 0.5);
            add_stack(&mut drawing, counter, middle, count, unit);
        }
        if axis != Axis::Ticks {
            for step in &self.examples.first_steps {
                if let Some(sign) = sign(step.outcome) {
                    let sign = math(sign).faint().at(found(step));
                    drawing.label(self.place(step.d.abs()), Anchor::Above, [sign]);
                }
            }
        }

        let top = point(0.0, LEGEND);
        drawing.label(top, Anchor::Right, self.total(unit));
        drawing.label(point(0.85 * end.x, LEGEND), Anchor::Left, self.legend(axis));
        drawing.into()
    }

    fn add_axis_labels(&self, drawing: &mut Drawing, axis: Axis) {
        if axis == Axis::Ticks {
            let ticks: Vec<u64> = match self.columns {
                Columns::OneEach => (8..=self.last).step_by(8).collect(),
                Columns::Wide(_) => chart::round_numbers(self.last).collect(),
            };
            for n in ticks {
                drawing.tick(self.place(n), Direction::Down, math(n).faint().at(Click(0)));
            }
        } else {
            for step in &self.examples.first_steps {
                let n = step.d.abs();
                let is_lowered = axis == Axis::EveryDInTwoRows && n.is_multiple_of(4);
                let at = self.place(n) - (0.0, if is_lowered { SECOND_ROW } else { 0.0 });
                let is_found = step.roots() > 0 && n <= self.progress.position;
                let tone = if is_found { Tone::Root } else { Tone::Faint };
                drawing.label(at, Anchor::Below, [math(n).tone(tone).at(Click(0))]);
            }
        }
        let end = point(COLUMN * self.column_count() as f64, 0.0);
        drawing.label(end, Anchor::Right, [math("|D|").faint().at(Click(0))]);
    }

    /// s, and how many of its triangles the picture has.
    fn total(&self, unit: u64) -> Vec<Entry> {
        let s = math(format!("s = {}", grouped(self.progress.total.s())));
        let meaning = match self.progress.result() {
            Some(_) => "in all",
            None => "so far",
        };
        let mut lines = vec![s.tone(Tone::Root).bold(), words(meaning).faint()];
        if unit > 1 {
            lines.push(words(format!("1 in {} is drawn", grouped(unit))).faint());
        }
        lines.into_iter().map(|line| line.at(Click(0))).collect()
    }

    /// How many discriminants have each outcome, in the paper's words.
    fn legend(&self, axis: Axis) -> [Entry; 3] {
        let line = |outcome: Outcome| {
            let count = self.progress.total.with_outcome(outcome);
            let sign = sign(outcome).filter(|_| axis != Axis::Ticks);
            let sign = sign.map_or(String::new(), |sign| format!("`{sign}` "));
            words(format!("{sign}{outcome}: {}", grouped(count)))
        };
        [
            line(Outcome::Skipped).faint().at(Click(1)),
            line(Outcome::Inert).faint().at(Click(2)),
            line(Outcome::Split).tone(Tone::Root).at(Click(2)),
        ]
    }
}

/// The sign for a discriminant that has no triangle.
fn sign(outcome: Outcome) -> Option<&'static str> {
    match outcome {
        Outcome::Skipped => Some("×"),
        Outcome::Inert => Some("○"),
        Outcome::Split => None,
    }
}

fn found(step: &Step) -> Appears {
    Appears::Position(step.d.abs())
}

/// Draws a `counter` for each `unit` of `count`, and a lower one for the rest.
fn add_stack(drawing: &mut Drawing, counter: Outline, middle: f64, count: u64, unit: u64) {
    let height = counter.height();
    let tones = Tones {
        inside: Tone::Root,
        base: Tone::Root,
        ..Tones::all(Tone::Faint)
    };
    for level in 0..count.div_ceil(unit) {
        let share = (count - level * unit).min(unit) as f64 / unit as f64;
        Outline::new(counter.width(), 0.5, share * height)
            .standing_at(point(middle, 0.5 + level as f64 * height))
            .add(drawing, Click(0), tones);
    }
}
