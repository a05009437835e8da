//! Tests of a talk whose file sets its scenes and their order.

use super::{
    Harness, View,
    captions::talk_with,
    fit::{SIZES, assert_fits},
    slides::holds,
};
use crate::run::{Command, Target};

pub(super) const SEMINAR: &str = include_str!("../../../tests/data/stored/captions-v3.txt");

pub(super) fn names(ui: &Harness) -> String {
    let scenes = ui.scenes();
    Vec::from_iter(scenes.iter().map(|scene| &*scene.name)).join(", ")
}

/// The screen without its second row, which has the place in the talk, and without its footer.
fn slide_on_screen(ui: &Harness) -> String {
    let screen = ui.screen(80, 24);
    let rows: Vec<&str> = screen.split('\n').collect();
    [&rows[..1], &rows[2..23]].concat().join("\n")
}

#[test]
fn the_sections_are_the_scenes_and_tiny_primes_leave_some_out() {
    assert_eq!(
        names(&talk_with(SEMINAR, "607")),
        "title, answer, triangle, plan, picture, my result, plan, finale, summary, Schluß & Dank, mirror"
    );
    assert_eq!(
        names(&talk_with(SEMINAR, "2")),
        "title, answer, my result, finale, Schluß & Dank"
    );
}

#[test]
fn the_first_two_formats_show_every_scene_in_our_order() {
    let ours = Vec::from_iter(include_str!("../../../tests/data/scenes.txt").lines()).join(", ");
    let first = include_str!("../../../tests/data/stored/captions-v1-some.txt");
    let mut ui = talk_with(first, "607");
    assert_eq!(names(&ui), ours);
    ui.scene("cycles").shows("• [ein Wort in Klammern]");
    ui.scene("bound").shows("bleiben 28 `Diskriminanten`.");

    let second = include_str!("../../../tests/data/stored/captions-v2-some.txt");
    let mut ui = talk_with(second, "607");
    assert_eq!(names(&ui), ours);
    assert!(!ui.settle().screen(80, 24).contains("zweite"));
    ui.press("Right").shows("• Die zweite Zeile");
    ui.scene("bound").shows("• [ein Wort in Klammern]");
    ui.scene("finale").shows("discriminants are decided");
}

#[test]
fn a_scene_is_the_same_in_any_order_and_however_often_it_comes() {
    let mut ours = Harness::new(View::Talk, None);
    let mut scenes = [ours.scenes(), ours.scenes()].concat();
    fastrand::Rng::with_seed(36).shuffle(&mut scenes);
    let sections = scenes.iter().map(|scene| format!("[{}]\n", scene.name));
    let mut ui = talk_with(&format!("format 3\n{}", String::from_iter(sections)), "607");
    for (index, scene) in scenes.iter().enumerate() {
        ui.app.show_whole_scene(index);
        assert_eq!(
            slide_on_screen(ui.settle()),
            slide_on_screen(ours.scene(&scene.name))
        );
    }
}

/// The reference has s = 16, t = 3 and h = 13 for 607.
#[test]
fn a_slide_of_ones_own_has_the_numbers_of_the_whole_count_even_if_it_comes_first() {
    let text = "format 3\n[mine]\nMine\n`s = {s}`, `t = {t}`, `h = {h}`\nThen this";
    let mut ui = talk_with(text, "607");
    ui.settle().shows("• s = 16, t = 3, h = 13");
    assert!(!ui.screen(80, 24).contains("Then this"));
    ui.press("Right").shows("• Then this");

    let mut endless = talk_with(text, "prevprime(2^81)");
    endless
        .app
        .wait_until(|live| live.run.progress.total.s() > 0);
    endless.shows("• s = …, t = …, h = …");
}

#[test]
fn the_title_shows_a_name_a_place_and_a_date_at_once() {
    let mut ui = talk_with(SEMINAR, "607");
    ui.settle();
    for (width, height) in SIZES {
        let screen = ui.screen(width, height);
        for words in ["N. N.", "Zahlentheorie", "12. Januar", "Xiao"] {
            assert!(screen.contains(words), "{screen}");
        }
    }
    ui.press("Right").shows("Zuerst die Antwort");

    let line = "word ".repeat(19);
    let lines = String::from_iter((1..=6).map(|number| format!("{number} {line}\n")));
    let mut full = talk_with(&format!("format 3\n[title]\nTitle\n{lines}"), "607");
    assert_fits(full.settle());
    let screen = full.screen(60, 18);
    let lines = full.talk().slide().lines;
    assert!(lines.iter().all(|line| holds(&screen, line)), "{screen}");
}

#[test]
fn a_section_replaces_only_what_it_has() {
    let mut ui = talk_with(SEMINAR, "607");
    let notes = |ui: &Harness| Vec::from_iter(ui.talk().slide().notes.iter().map(|n| n.typed()));
    ui.scene("plan").shows("The plan: count short sides");
    assert_eq!(notes(&ui), ["Hier langsam sprechen."]);
    ui.press("7 Enter").shows("Noch einmal alle Dreiecke");
    assert!(notes(&ui).is_empty());
    assert!(!ui.scene("picture").screen(80, 24).contains('•'));
    assert_eq!(notes(&ui).len(), 2);
    ui.scene("finale").shows("is h, exactly");
    ui.shows("Dieselbe Zählung");
}

#[test]
fn the_clicker_stops_only_between_the_summary_and_the_scenes_for_questions() {
    for (order, last_reached) in [
        ("title picture plan", 3),
        ("title plan picture", 3),
        ("summary picture title", 3),
        ("title summary picture mirror", 2),
        ("picture summary thanks mirror spare", 3),
        ("summary thanks", 2),
    ] {
        let sections = order.split(' ').map(|name| format!("[{name}]\nTitle\n"));
        let mut ui = talk_with(&format!("format 3\n{}", String::from_iter(sections)), "607");
        ui.press(&"Right ".repeat(6));
        ui.shows(&format!(" {last_reached}/{last_reached}"));
        let is_stop = last_reached < ui.scenes().len();
        assert_eq!(ui.screen(80, 24).contains("More scenes follow"), is_stop);
        assert!(!ui.screen(80, 24).contains("For questions"), "{order}");
    }
}

#[test]
fn a_reload_keeps_the_place() {
    // A star marks the scene on screen, and a dot divides a name from its title.
    for (before, after) in [
        ("title *plan side", "bound title *plan side"),
        ("title *plan side", "*plan side"),
        ("title *plan side", "side title *plan"),
        ("title *plan side", "title *side"),
        ("title plan *side", "title *plan"),
        ("*title plan", "*bound plan"),
        ("title *mine.A side", "title *yours.A side"),
        ("plan side *plan rule", "plan bound plan side *plan rule"),
        (
            "title *plan.A side plan.B",
            "title bound even *plan.C side plan.B",
        ),
        ("plan.A *plan.B", "*plan.B plan.A title"),
    ] {
        let file = |order: &str| {
            let mut text = String::from("format 3\n");
            for scene in order.replace('*', "").split(' ') {
                let (name, title) = scene.split_once('.').unwrap_or((scene, ""));
                text += &format!("[{name}]\n{title}\n");
            }
            text
        };
        let marked = |order: &str| order.split(' ').position(|s| s.starts_with('*')).unwrap();
        let mut ui = talk_with(&file(before), "607");
        ui.app.show_whole_scene(marked(before));
        ui.app.reload(&file(after));
        assert_eq!(ui.talk().index, marked(after), "from {before} to {after}");
        assert_fits(ui.settle());
    }
}

#[test]
fn a_reload_keeps_the_click_and_leaves_the_run_where_it_is() {
    let mut ui = talk_with("format 3\n[board]\nOld\none\ntwo\nthree", "607");
    ui.press("Right")
        .app
        .send(Command::Seek(Target::Position(20)));
    ui.settle()
        .app
        .reload("format 3\n[title]\n[board]\nNew\neins\nzwei\ndrei");
    ui.settle().shows("• zwei");
    assert!(!ui.screen(80, 24).contains("drei"));
    assert_eq!(ui.live().run.progress.position, 20);

    ui.press("n 71 Enter").app.reload("format 3\n[plan]");
    ui.settle().shows("for p = 71 is 7");
    ui.press("Right").shows("The plan");
}
