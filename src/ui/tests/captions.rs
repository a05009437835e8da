//! Tests that a speaker's own words are never cut.

use super::{
    Harness, Settings, View,
    slides::{assert_filled_in, assert_has_figure, holds},
};
use crate::{talk::Captions, ui::Opening};

pub(super) fn talk_with(captions: &str, prime: &str) -> Harness {
    let opening = Some(Opening {
        captions: Captions::with(captions).unwrap(),
        ..Opening::default()
    });
    Harness::with(
        Settings {
            opening,
            ..Settings::new(View::Talk)
        },
        Some(prime),
    )
}

#[track_caller]
fn assert_words_are_whole(ui: &Harness, (width, height): (u16, u16)) {
    let slide = ui.talk().slide();
    let screen = ui.screen(width, height);
    let line = slide.lines_at(ui.talk().click).last();
    for text in line
        .into_iter()
        .chain([&slide.title])
        .chain(&slide.headline)
    {
        assert!(
            holds(&screen, text),
            "at {width}×{height}, no {text:?} in\n{screen}"
        );
    }
}

#[test]
fn the_stored_captions_give_a_whole_talk() {
    let stored = [
        include_str!("../../../tests/data/stored/captions-v1.txt"),
        include_str!("../../../tests/data/stored/captions-v2.txt"),
        include_str!("../../../tests/data/stored/captions-v3.txt"),
    ];
    for (captions, prime) in itertools::iproduct!(stored, ["607", "83", "3"]) {
        let mut ui = talk_with(captions, prime);
        ui.click_through(|ui| {
            assert_filled_in(ui);
            for size in [(60, 18), (60, 30), (80, 24)] {
                assert_words_are_whole(ui, size);
                assert_has_figure(ui, size);
            }
        });
    }
}

#[test]
fn the_longest_words_in_any_script_are_whole_at_every_size() {
    let mut random = fastrand::Rng::with_seed(18);
    for word in [
        "لا 607 ",
        "ทำซ้ำน้ำ",
        "किताब में ",
        "类数是多少",
        "abcde~f ",
        "👩‍🔬 {p} ",
    ] {
        let title = word.repeat(5);
        let line = word.repeat(19);
        let mut ui = talk_with(
            &format!("[title]\n{title}!\n! {line}?\n{line}.\n{line};\n"),
            "607",
        );
        for keys in ["", "Right"] {
            ui.press(keys);
            assert_words_are_whole(&ui, (60, 18));
            for _ in 0..10 {
                assert_words_are_whole(&ui, (random.u16(60..130), random.u16(18..40)));
            }
        }
    }
}

#[test]
fn a_section_may_have_more_lines_than_any_screen_has_rows() {
    let mut ui = talk_with(
        &format!("[title]\nTitle\n{}the last\n", "a\n".repeat(70_000)),
        "607",
    );
    ui.scene("title").shows("the last");
}

#[test]
fn the_help_holds_the_longest_notes() {
    let notes = format!("{}\n", "{symbols}".repeat(666)).repeat(40);
    let mut ui = talk_with(&format!("[split]\nTitle\nLine\n[notes]\n{notes}"), "607");
    assert!(
        ui.scene("split")
            .press("?")
            .screen(60, 24)
            .contains("(13/607) = +1")
    );
}
