//! Tests of the screens of `watch`.

use std::{
    path::PathBuf,
    time::{Duration, Instant},
};

use super::{Harness, Settings, View, fit::assert_fits};
use crate::{
    cluster::watch::{Activity, Snapshot, WatchedCount, Watcher, tests::checkpoint},
    patience::wait_until,
    ui::{
        app::{Screen, Source},
        dashboard::Zoom,
    },
};

fn snapshot(ui: &mut Harness) -> &mut Option<Snapshot> {
    let Source::Watch(watching) = &mut ui.app.source else {
        panic!("nothing is watched")
    };
    &mut watching.snapshot
}

/// The screen for one of the stored files, with the watcher's own thread left out of it.
fn watched_count(ui: &mut Harness) -> &mut WatchedCount {
    snapshot(ui).as_mut().unwrap().count.as_mut().unwrap()
}

fn watching(name: &str) -> Harness {
    watching_path(
        [env!("CARGO_MANIFEST_DIR"), "tests/data/stored", name]
            .iter()
            .collect(),
    )
}

fn watching_path(path: PathBuf) -> Harness {
    let mut ui = Harness::new(View::Watch, None);
    *snapshot(&mut ui) = Some(Watcher::new(vec![path]).snapshot(Instant::now()));
    ui
}

#[test]
fn nothing_is_cut_while_waiting_for_a_whole_run_or_at_the_end() {
    for (name, text) in [
        ("README.md", "Waiting"),
        ("checkpoint-v1.txt", "latest discriminants"),
        ("shards-v1.txt", "h(−p) = 240,171"),
    ] {
        let mut ui = watching(name);
        snapshot(&mut ui).as_mut().unwrap().problems.clear();
        ui.shows(text);
        ui.zoom_through(assert_fits);
        // Esc ends a zoom and closes the help. The keys of a run of our own do nothing here.
        for key in ["z", "Esc", "?", "Esc", "Space", "n"] {
            assert_fits(ui.type_keys(key));
        }
        assert!(ui.app.ending.is_none() && matches!(ui.app.screen, Screen::View(_)));
    }
}

#[test]
fn long_lists_of_shards_and_problems_say_how_many_more_there_are() {
    let mut ui = watching("shards-v1.txt");
    let snapshot = snapshot(&mut ui).as_mut().unwrap();
    snapshot.problems = (1..=30)
        .map(|index| format!("part-{index}.json: it is damaged"))
        .collect();
    let count = snapshot.count.as_mut().unwrap();
    for index in (1..1000).step_by(2) {
        count.stalled.push(index..=index);
    }
    count.missing = count.stalled.clone();
    count.answer = None;
    count.stretches[0].activity = Activity::Stalled;
    let words = ui.words(60, 18);
    assert!(
        words.contains("stalled: 1,3,5,")
            && words.contains("and 487 more")
            && words.contains("part-1.json"),
        "{words}"
    );
    assert_fits(&mut ui);
}

#[test]
fn the_bell_is_due_when_a_count_ends_that_was_watched_for_over_a_minute() {
    for (seconds, is_due) in [(0, false), (61, true)] {
        let watched = vec![
            [
                env!("CARGO_MANIFEST_DIR"),
                "tests/data/stored/shards-v1.txt",
            ]
            .iter()
            .collect(),
        ];
        let mut app = Harness::with(
            Settings {
                watched,
                ..Settings::new(View::Watch)
            },
            None,
        )
        .app;
        let Source::Watch(watching) = &mut app.source else {
            panic!("nothing is watched")
        };
        watching.awaited_since = Some(Instant::now() - Duration::from_secs(seconds));
        wait_until(|| app.take_updates());
        assert_eq!(app.is_bell_due, is_due);
        assert_eq!(
            crate::ui::draw::title(&app),
            "h = 240,171 | p = 10^12+547 | classwatch"
        );
    }
}

#[test]
fn each_shard_has_a_bar_that_is_filled_as_far_as_it_has_come() {
    let folder = tempfile::tempdir().unwrap();
    for index in 1..=6 {
        checkpoint(
            folder.path(),
            "10^12+547",
            &format!("{index}/8"),
            0.03 * f64::from(index) + 0.001,
        );
    }
    let mut ui = watching_path(folder.path().into());
    for (width, height) in [(80, 24), (160, 45)] {
        let screen = ui.screen(width, height);
        let bars =
            &screen[screen.find("in 8 shards").unwrap()..screen.find("not begun: 7-8").unwrap()];
        let words = Vec::from_iter(
            bars.split(|c: char| " │━─\n".contains(c))
                .filter(|word| !word.is_empty()),
        );
        for pair in [
            ["1", "3%"],
            ["2", "6%"],
            ["6", "18%"],
            ["7", "-"],
            ["8", "-"],
        ] {
            assert!(
                words.windows(2).any(|found| found == pair),
                "{pair:?} in\n{screen}"
            );
        }
        let rows: String = bars.lines().skip(1).collect();
        assert!(
            8 * rows.matches('━').count() < rows.matches('─').count(),
            "{screen}"
        );
    }
    // h is 240,171, and the margin is above a thousand, so the last two digits mean nothing.
    assert!(ui.words(80, 24).contains("00 ± "), "{}", ui.screen(80, 24));
    // A shard does not count its inert D, so there is no share to draw and no count for that line.
    let screen = ui.screen(160, 45);
    assert!(screen.contains("not kept") && screen.contains("can split") && !screen.contains('▇'));
    ui.zoom_through(assert_fits);
}

#[test]
fn z_says_so_while_there_is_nothing_to_zoom() {
    watching("README.md")
        .type_keys("z")
        .shows("nothing to zoom");
}

#[test]
fn many_shards_share_their_bars_and_a_zoom_parts_them() {
    let mut ui = watching("shards-v1.txt");
    watched_count(&mut ui).shards = Some(64);
    ui.shows("61-64 100% ━");
    ui.zoom_to(Zoom::List).shows(" 64 100% ━");
    assert!(matches!(ui.type_keys("z").app.screen, Screen::View(_)));
    for shards in [None, Some(1), Some(19), Some(1000), Some(1_000_000_000)] {
        watched_count(&mut ui).shards = shards;
        ui.zoom_through(assert_fits);
    }
}

/// A result holds only s and t, so the counts by μ are as incomplete as those by genus type.
#[test]
fn the_counts_by_mu_say_when_they_are_missing_or_cover_only_a_part() {
    let mut ui = watching("shards-v1.txt");
    let words = ui.zoom_to(Zoom::Genus).words(80, 24);
    assert_eq!(words.matches("Only checkpoints").count(), 2, "{words}");

    // 607 has 28 discriminants.
    let count = watched_count(&mut ui);
    count.by_genus = Harness::at("607", 56).live().run.progress.total.clone();
    count.discriminants = 4 * 28;
    let words = ui.words(80, 24);
    assert!(words.contains("by μ, for 25.0% of the count"), "{words}");
}
