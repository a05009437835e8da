//! The screens of `watch`.

use std::{
    thread,
    time::{Duration, Instant},
};

use super::{Bench, Mode, Settings, fit::assert_fits};
use crate::{
    run::watch::{Activity, Survey, Watcher},
    ui::state::{Screen, Source},
};

fn survey(bench: &mut Bench) -> &mut Option<Survey> {
    let Source::Watch(watching) = &mut bench.app.source else { panic!("nothing is watched") };
    &mut watching.survey
}

/// The screen for one of the stored files, with the watcher's own thread left out of it.
fn watching(name: &str) -> Bench {
    let mut bench = Bench::new(Mode::Watch, None);
    let path = [env!("CARGO_MANIFEST_DIR"), "tests/data/stored", name].iter().collect();
    *survey(&mut bench) = Some(Watcher::new(vec![path]).survey(Instant::now()));
    bench
}

#[test]
fn nothing_is_cut_while_waiting_for_a_whole_run_or_at_the_end() {
    for (name, text) in [
        ("README.md", "Waiting"),
        ("checkpoint-v1.txt", "latest discriminants"),
        ("shards-v1.txt", "h(−p) = 240,171"),
    ] {
        let mut bench = watching(name);
        survey(&mut bench).as_mut().unwrap().problems.clear();
        bench.shows(text);
        "zzzzzz⎋?⎋ n".chars().for_each(|key| assert_fits(bench.type_keys(&key.to_string())));
        assert!(bench.app.ending.is_none() && matches!(bench.app.screen, Screen::View(_)));
    }
}

#[test]
fn long_lists_of_shards_and_problems_say_how_many_more_there_are() {
    let mut bench = watching("shards-v1.txt");
    let survey = survey(&mut bench).as_mut().unwrap();
    survey.problems = (1..=30).map(|index| format!("part-{index}.json: it is damaged")).collect();
    let count = survey.count.as_mut().unwrap();
    let odd = Vec::from_iter((1..1000).step_by(2).map(|index| index.to_string())).join(",");
    (count.answer, count.map[0].1, count.stalled, count.missing) =
        (None, Activity::Stalled, odd.clone(), odd);
    let words = bench.words(60, 18);
    assert!(
        words.contains("stalled: 1,3,5,") && words.contains("and 488 more") && words.contains("part-1.json"),
        "{words}"
    );
    assert_fits(&mut bench);
}

#[test]
fn the_bell_is_due_when_a_count_ends_that_was_watched_for_over_a_minute() {
    for (seconds, is_due) in [(0, false), (61, true)] {
        let watched = vec![[env!("CARGO_MANIFEST_DIR"), "tests/data/stored/shards-v1.txt"].iter().collect()];
        let mut app = Bench::with(Settings { watched, ..Settings::new(Mode::Watch) }, None).app;
        let Source::Watch(watching) = &mut app.source else { panic!("nothing is watched") };
        watching.awaited_since = Some(Instant::now() - Duration::from_secs(seconds));
        while !app.take_news() {
            thread::yield_now();
        }
        assert_eq!(app.is_bell_due, is_due);
        assert_eq!(crate::ui::views::title(&app), "h = 240,171 | p = 10^12+547 | classwatch");
    }
}
