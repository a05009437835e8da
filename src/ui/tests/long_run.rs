//! Tests of the first moments of a run of hours.

use std::time::Duration;

use super::{Harness, fit::assert_fits};
use crate::run::{Pace, State};

/// The text inside the panel whose title holds `title`, row by row.
fn panel(screen: &str, title: &str) -> Vec<String> {
    let rows: Vec<&str> = screen
        .lines()
        .skip_while(|row| !row.contains(title))
        .collect();
    let before: Vec<char> = rows[0][..rows[0].find(title).unwrap()].chars().collect();
    let left = before.iter().rposition(|&c| c == '╭').unwrap();
    let width = rows[0].chars().skip(left).position(|c| c == '╮').unwrap();
    let inside = rows[1..]
        .iter()
        .take_while(|row| row.chars().nth(left) != Some('╰'));
    inside
        .map(|row| row.chars().skip(left + 1).take(width - 1).collect())
        .collect()
}

/// The share of the cells that hold dots of braille.
fn ink(rows: &[String]) -> f64 {
    let cells: Vec<char> = rows.concat().chars().collect();
    cells.iter().filter(|&c| ('⠁'..='⣿').contains(c)).count() as f64 / cells.len() as f64
}

#[test]
fn the_chart_and_the_picture_are_full_when_a_millionth_is_counted() {
    // The run ends at |D| = 2.3·10^12.
    let mut ui = Harness::at("10^24+7", 2_300_000);
    ui.press("d");
    for (width, height, title) in [
        (80, 24, "the estimate (heuristic)"),
        (160, 45, "the estimate closes in, within its heuristic band"),
    ] {
        let screen = ui.screen(width, height);
        let chart = panel(&screen, title);
        assert!(screen.contains("the first 0.0001% of the run"), "{screen}");
        // The estimate and both edges of its band run across the whole right half.
        let half = chart[0].chars().count() / 2;
        for column in half..2 * half - 3 {
            let cells = Vec::from_iter(
                chart
                    .iter()
                    .map(|row| row.chars().nth(column).unwrap().to_string()),
            );
            assert!(ink(&cells) > 0.0, "column {column} of\n{screen}");
        }
    }
    assert!(ink(&panel(&ui.press("v").screen(80, 24), "each root")) > 0.3);
}

#[test]
fn nothing_is_cut_at_the_narrowest_shown_ranges() {
    let mut ui = Harness::at("prevprime(2^81)", 0);
    for keys in ["d", "e", "v", "g 9000 Enter", "Up", "d"] {
        assert_fits(ui.press(keys));
    }
}

#[test]
fn a_selected_point_stays_selected_when_the_picture_grows() {
    let mut ui = Harness::at("10^24+7", 100_000);
    let point = ui.press("v Up").live().point().unwrap();
    assert_eq!(ui.press("g 1000000 Enter").live().point(), Some(point));
    assert!(ui.press("Down").live().point().unwrap().d.abs() >= point.d.abs());
}

/// The dashboard of 10^24+7 as if it were running, with this much time left.
fn running(pace: Pace, rate: f64, seconds_left: u64) -> Harness {
    let mut ui = Harness::at("10^24+7", 100_000);
    let progress = &mut ui.press("d").app.live_mut().unwrap().run.progress;
    let left = Some(Duration::from_secs(seconds_left));
    progress.state = State::Running;
    progress.pace = pace;
    progress.rate = Some(rate);
    progress.remaining = left;
    progress.until_zone = left;
    ui
}

#[test]
fn a_run_of_hours_tells_its_rate_its_time_left_and_when_it_ends() {
    let ui = running(Pace::Full, 4.12e7, 95_530);
    ui.shows("41.2 M D/s  ETA 26h 32m, ends ");
    assert!(ui.screen(60, 18).contains("41.2 M D/s  ends "));
}

#[test]
fn no_eta_is_cut_at_any_pace() {
    running(Pace::per_second(1), 1.0, 1_154_700_538_379).shows("1 D/s  ETA 36,590 years");
    for seconds in [
        9,
        599,
        3599,
        7200,
        345_599,
        63_000_000,
        1_154_700_538_379,
        u64::MAX,
    ] {
        let mut ui = running(Pace::Lasting(Duration::from_secs(seconds)), 4.12e8, seconds);
        if seconds < u64::MAX {
            assert_fits(&mut ui);
            ui.app.live_mut().unwrap().run.progress.pace = Pace::Full;
            assert_fits(&mut ui);
        }
        ui.shows("ETA");
    }
}
