//! The scenes with a long count and its estimate closing in: for a prime from the paper, or for one
//! from the audience.

use std::time::Duration;

use crate::{
    arith::Prime,
    curves::on_demand::Item,
    figure::{
        band::{Window, add_band},
        phrases::{Precision, unbroken},
    },
    method::TrendPoint,
    talk::{
        drawings::chart::{self, Tick, at},
        prelude::*,
    },
};

/// The most points that a line of the chart has.
const RESOLUTION: f64 = 200.0;

pub(super) static SCENE: Scene = Scene::new(
    "finale",
    Part::TakeHome,
    &[
        Section::new(
            "finale-done",
            &[blank("time", |facts| {
                Some(unbroken(phrases::time_taken(facts.on_demand.timing?)))
            })],
        )
        .after_the_count(),
        Section::new("finale", &[]),
    ],
    figures,
)
.run_place(RunPlace::PlayOwnPrime(Duration::from_secs(20)))
.needs(|_| vec![Item::Timing]);

/// The scene for a prime from the audience. It has no place in the order, and interrupts whichever
/// scene is on.
pub(in crate::talk) static AUDIENCE: Scene = Scene::new(
    "audience",
    Part::TakeHome,
    &[
        Section::new("audience-done", &[blanks::H]).after_the_count(),
        Section::new("audience", &[]),
    ],
    figures,
)
.run_place(RunPlace::PlayOwnPrime(Duration::from_secs(8)));

/// The largest prime whose entry in the paper's table is right.
pub(crate) fn finale_prime() -> Prime {
    Prime::new(10u128.pow(13) + 99).expect("10^13+99 is prime")
}

fn figures(facts: Facts) -> Option<Vec<Figure>> {
    let progress = facts.progress;
    let trend = facts.progress.trend();
    let (number, meaning) = match (progress.result(), progress.estimate()) {
        (Some(answer), _) => (large(grouped(answer.h())), words("is `h`, exactly")),
        (None, Some(estimate)) => {
            let h = Precision::Rounded.band(estimate).h;
            let share = phrases::percentage(progress.share());
            let meaning = format!("estimates `h` (heuristic), with {share} counted");
            (large(h), words(meaning))
        }
        (None, None) => (
            large(String::new()),
            words("no estimate until the first triangle").faint(),
        ),
    };
    let heading = [number.at(Click(0)), meaning.at(Click(0))];
    let mut figures = vec![Table::default().lines(heading.clone()).into()];
    if progress.p.is_covered() {
        figures.insert(0, chart(facts, &trend, heading.into()));
    }
    Some(figures)
}

fn chart(facts: Facts, trend: &[TrendPoint], heading: Vec<Entry>) -> Figure {
    let now = trend.last().map(|point| point.estimate);
    let centre = now.map_or(1.0, |now| now.h);
    let margin = now.map_or(1.0, |now| now.reach(facts.p, 1.0));
    // The scale is a round share of the estimate, as values would change too fast to read.
    let (percent, written) = rounded_up(100.0 * margin / centre);
    let reach = centre * percent / 100.0;
    let across = (0..=100).step_by(25).map(|percent| Tick {
        share: f64::from(percent) / 100.0,
        text: math(format!("{percent}%")),
    });
    let up = [
        (0.0, format!("−{written}%")),
        (0.5, "0".into()),
        (1.0, format!("+{written}%")),
    ];
    let mut drawing = chart::axes(
        "A chart of the estimate of h, whose likely range closes as the count goes on",
        across,
        up.map(|(share, text)| Tick {
            share,
            text: math(text),
        }),
    );
    let name = words("counted").faint();
    drawing.label(at(1.0, 0.0), Anchor::Right, [name.at(Click(0))]);

    let window = Window {
        end: 1.0,
        centre,
        reach,
        resolution: RESOLUTION,
        at,
    };
    add_band(&mut drawing, facts.p, trend, window);
    drawing.heading = heading;
    for (up, legend) in [
        (1.0, words("middle line: heuristic estimate")),
        (0.15, words("outer lines: its likely range").faint()),
    ] {
        drawing.label(at(1.0, up), Anchor::Left, [legend.at(Click(0))]);
    }
    drawing.into()
}

/// `x` rounded up to one significant digit, and that number written out.
fn rounded_up(x: f64) -> (f64, String) {
    let exponent = x.log10().floor();
    let round = (x / 10f64.powf(exponent)).ceil() * 10f64.powf(exponent);
    (round, format!("{round:.*}", (-exponent).max(0.0) as usize))
}
