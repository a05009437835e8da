//! The scene on where the estimate comes from: s follows a straight line, and a fixed share of it
//! will be repeats.

use std::f64::consts::PI;

use crate::{
    run::Sample,
    talk::{
        drawings::chart::{self, at},
        prelude::*,
    },
};

pub(super) static SCENE: Scene = Scene::new(
    "estimate",
    Part::TakeHome,
    &[Section::new("estimate", &[])],
    figures,
)
.run_place(RunPlace::End);

/// The limit of t/s for large p, which is heuristic.
fn share_of_repeats() -> f64 {
    1.0 - PI / (2.0 * 3f64.sqrt())
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let progress = facts.progress;
    let bound = 4.0 * (facts.p.get() as f64 / 3.0).sqrt();
    let mut samples = vec![Sample::default()];
    samples.extend(progress.samples());
    let now = samples[samples.len() - 1];
    // The line goes through the count as it stood halfway, or as soon after as it had begun.
    let mut counting = samples.iter().filter(|sample| sample.s > 0);
    let early = counting.find(|sample| 2 * sample.position >= progress.end);
    let early = early.copied().unwrap_or(now);
    let foretold = early.s as f64 * bound / early.position.max(1) as f64;
    let top = foretold.max(now.s as f64).max(1.0);
    let axes = Axes { bound, top };

    let mut drawing = axes.drawing();
    let straight = [at(0.0, 0.0), at(1.0, foretold / top)];
    drawing.line(Click(0), Tone::Plain, straight);
    let mut counted = vec![at(0.0, 0.0)];
    counted.extend(axes.stairs(&samples, |sample| sample.s));
    drawing.line(Click(0), Tone::Root, counted);
    if now.s > now.found {
        add_repeats(&mut drawing, axes, &samples);
    }
    if early.s > 0 {
        let through = axes.place(early.position, early.s);
        drawing.dot(Click(2), Tone::Plain, through, Symbol::Disc);
    }
    let mut legend = legend(now, foretold);
    if !facts.is_finished() {
        legend.insert(0, words("so far:").faint().at(Click(0)));
    }
    drawing.legend(at(1.06, 0.62), legend);
    Some(vec![drawing.into()])
}

/// The values at the ends of the two axes.
#[derive(Clone, Copy)]
struct Axes {
    bound: f64,
    top: f64,
}

impl Axes {
    fn drawing(self) -> Drawing {
        let mut drawing = chart::axes(
            "A chart of s against |D|, beside a straight line, with the repeats at its end",
            chart::round_ticks(self.bound, ungrouped),
            chart::round_ticks(self.top, grouped),
        );
        let across = math("|D|").faint();
        drawing.label(at(1.0, 0.0), Anchor::Right, [across.at(Click(0))]);
        let up = math("s").tone(Tone::Root);
        drawing.label(at(0.0, 1.0), Anchor::Right, [up.at(Click(0))]);
        drawing
    }

    fn place(self, position: u64, count: u64) -> Point {
        at(position as f64 / self.bound, count as f64 / self.top)
    }

    /// The graph of `count`, which rises in a step at each of `samples`.
    fn stairs(self, samples: &[Sample], count: fn(&Sample) -> u64) -> Vec<Point> {
        let mut corners = Vec::new();
        for pair in samples.windows(2) {
            for sample in pair {
                corners.push(self.place(pair[1].position, count(sample)));
            }
        }
        corners
    }
}

/// Shades the gap between s and s − t.
fn add_repeats(drawing: &mut Drawing, axes: Axes, samples: &[Sample]) {
    let now = samples[samples.len() - 1];
    let first_repeat = samples.partition_point(|sample| sample.s == sample.found);
    let samples = &samples[first_repeat - 1..];
    let mut lower = axes.stairs(samples, |sample| sample.found);
    // A small p may have all its repeats at its last |D|, and they must still be seen.
    lower.extend([now.found, now.s].map(|count| axes.place(now.position, count) + (4.0, 0.0)));
    let upper = axes.stairs(samples, |sample| sample.s);
    // On a page the shading would cover half of the line for s.
    drawing.line(Click(1), Tone::Root, upper.clone());
    let outline = lower.iter().copied().chain(upper.into_iter().rev());
    drawing.region(Click(1), Tone::Repeat, outline);
    drawing.line(Click(1), Tone::Repeat, lower);
}

fn legend(now: Sample, foretold: f64) -> Vec<Entry> {
    if now.s == 0 {
        return vec![words("no triangle yet").faint().at(Click(0))];
    }
    let t = now.s - now.found;
    let share = format!("{:.1}%", 100.0 * t as f64 / now.s as f64);
    let expected = foretold * (1.0 - share_of_repeats());
    let about = |count: f64| {
        if count < 100.0 {
            format!("{count:.1}")
        } else {
            grouped(count.round() as u64)
        }
    };
    let s = math(format!("s = {}", grouped(now.s)));
    let t = words(format!("`t = {}`, or `{share}`", grouped(t)));
    vec![
        s.tone(Tone::Root).at(Click(0)),
        t.tone(Tone::Repeat).at(Click(1)),
        math(format!("s − t = {}", grouped(now.found))).at(Click(1)),
        Text::default().at(Click(2)),
        words("heuristic, from ●:").faint().at(Click(2)),
        math(format!("s ≈ {}", about(foretold))).at(Click(2)),
        math(format!("s − t ≈ {}", about(expected))).at(Click(2)),
    ]
}
