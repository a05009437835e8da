//! Tests of what the speaker's window shows. `tests/binary/two_windows.rs` tests its link to a talk.

use std::time::Duration;

use insta::assert_snapshot;
use itertools::Itertools;
use tempfile::TempDir;

use super::{
    Harness, Settings, View,
    captions::talk_with,
    fit::{SIZES, assert_fits},
    own_talk::SEMINAR,
};
use crate::{
    talk::{Captions, NextClick, link::Seen},
    ui::app::Source,
};

/// A speaker's window that is told of a talk directly.
struct Window {
    ui: Harness,
    _state_folder: TempDir,
}

impl Window {
    fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        let settings = Settings {
            state_folder: Some(folder.path().into()),
            ..Settings::new(View::Notes)
        };
        Self {
            ui: Harness::with(settings, None),
            _state_folder: folder,
        }
    }

    fn on(&mut self, talk: &Harness) -> &mut Harness {
        let Source::Notes(notes) = &mut self.ui.app.source else {
            panic!("{:?}", self.ui.app.ending)
        };
        notes.seen = Seen {
            running_talks: 1,
            cue: talk.app.cue(),
            elapsed: Duration::from_secs(754),
        };
        &mut self.ui
    }
}

#[test]
fn the_speakers_window() {
    let mut talk = Harness::new(View::Talk, None);
    let mut window = Window::new();
    assert_fits(&mut Window::new().ui);
    talk.jump_to_scene("plan").press("Right");
    assert_snapshot!("notes", window.on(&talk).screen(80, 24));
    for (name, row) in [("title", "▶   1  title"), ("formulas", "▶  31  formulas")] {
        let screen = window.on(talk.scene(name)).screen(110, 18);
        assert!(screen.contains(row), "{screen}");
    }
}

#[test]
fn the_next_click_shows_what_was_announced() {
    for (captions, prime) in [
        (Captions::OURS, "607"),
        (Captions::OURS, "5"),
        (SEMINAR, "83"),
    ] {
        let mut window = Window::new();
        let mut announced = None;
        talk_with(captions, prime).click_through(|talk| {
            let slide = talk.talk().slide();
            let shown = slide.lines_at(talk.talk().click);
            match announced.take() {
                Some(NextClick::Line(line)) => assert_eq!(shown.last(), Some(&line)),
                // The finale has other words once it has ended, as it has here.
                Some(NextClick::Scene { lines, .. }) if talk.talk().scene().has_own_prime() => {
                    assert!(lines[0].typed().contains("3,651,483"))
                }
                Some(NextClick::Scene { title, lines }) => {
                    assert_eq!(title, slide.title);
                    let firsts = slide.headline.iter().chain(shown.first());
                    for (line, first) in lines.iter().zip_eq(firsts) {
                        let [line, first] = [line, first].map(|text| text.typed());
                        assert!(line.split('…').all(|known| first.contains(known)), "{line}");
                    }
                }
                _ => {}
            }
            announced = Some(talk.app.cue().unwrap().next);
            if captions == Captions::OURS {
                assert_fits(window.on(talk));
            }
        });
        assert_eq!(announced, Some(NextClick::End));
    }
}

/// The reference has s = 16 for 607.
#[test]
fn a_total_that_the_run_has_not_reached_is_not_announced() {
    let mut talk = talk_with(
        "format 3\n[title]\n[a]\nA\ns is {s}\n[b]\nB\ns is {s}",
        "607",
    );
    let mut window = Window::new();
    window.on(talk.settle()).shows("s is …");
    let screen = window.on(talk.press("Right")).screen(80, 24);
    assert_eq!(screen.matches("s is 16").count(), 2, "{screen}");
}

#[test]
fn the_speaker_is_told_where_the_clicker_stops_and_what_it_leads_back_to() {
    let mut talk = Harness::new(View::Talk, None);
    let mut window = Window::new();
    window
        .on(talk.scene("summary"))
        .shows("Type 21, then Enter");
    window.on(talk.press("d")).shows("Back to this scene");
    window
        .on(talk.press("d n 71 Enter"))
        .shows("Back to Count triangles");
    window
        .on(talk.press("Enter"))
        .type_keys("n")
        .shows("607  the talk's first prime");
}

#[test]
fn long_notes_scroll_to_their_end_under_the_longest_words() {
    let [title, line] = [11, 40].map(|count| "word ".repeat(count));
    let notes = String::from_iter((1..=40).map(|number| format!("Note {number}.\n")));
    let slide = format!("{title}\n{line}\n[notes]\n{notes}");
    let mut talk = talk_with(&format!("format 3\n[a]\n{slide}[b]\n{slide}"), "607");
    talk.settle();
    for (width, height) in SIZES {
        let mut window = Window::new();
        let ui = window.on(&talk);
        let screen = ui.screen(width, height);
        let (notes, next) = screen.split_once("Next click").unwrap();
        assert!(notes.contains("Note 1."), "{screen}");
        assert_eq!(next.matches("word").count(), 11 + 40, "{screen}");
        let screen = ui.type_keys(&"j".repeat(90)).screen(width, height);
        assert!(
            screen.contains("Note 40.") && !screen.contains("Note 1."),
            "{screen}"
        );
        assert!(!ui.type_keys("k").screen(width, height).contains("Note 40."));
    }
}
