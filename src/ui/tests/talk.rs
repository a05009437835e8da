//! Tests of the keys of the talk.

use super::{Harness, View};

/// The scene, and the click within it.
fn place(ui: &Harness) -> (&'static str, usize) {
    (ui.talk().scene().name, ui.talk().click)
}

#[test]
fn a_number_home_and_end_jump_and_going_back_shows_a_scene_whole() {
    let mut ui = Harness::new(View::Talk, None);
    let scenes = ui.scenes();
    let number = ui.scene_number("repeats");
    ui.press(&number.to_string())
        .shows(&format!("scene {number}, then Enter"));
    assert_eq!(place(ui.press("Enter")), ("repeats", 0));
    ui.press("Left");
    assert_eq!(ui.talk().index, number - 2);
    assert_eq!(
        ui.screen(80, 24),
        Harness::new(View::Talk, None)
            .scene(&scenes[number - 2].name)
            .screen(80, 24)
    );
    ui.scene("board").shows("if it has none");
    ui.press("99 Enter")
        .shows(&format!("The scenes go from 1 to {}.", scenes.len()));
    assert_eq!(place(ui.press("End")).0, scenes[scenes.len() - 1].name);
    assert_eq!(place(ui.press("Home")).0, "title");
}

#[test]
fn the_rule_under_the_title_shows_the_place_in_the_talk() {
    let mut ui = Harness::new(View::Talk, None);
    let scenes = ui.scenes();
    for (number, scene) in (1..).zip(&scenes) {
        // The scenes for questions do not count until they are reached.
        let count = if number <= 20 { 20 } else { scenes.len() };
        let screen = ui.scene(&scene.name).screen(80, 24);
        let rule = screen.lines().nth(1).unwrap();
        assert!(
            rule.ends_with(&format!(" {}  {number}/{count}", scene.scene.part)),
            "{rule}"
        );
        // The bar has the width of the page, less the room for the part and the number.
        assert_eq!(rule.matches('━').count(), 57 * number / count);
    }
}

#[test]
fn the_clicker_stops_at_the_last_slide_and_says_how_to_go_on() {
    let mut ui = Harness::new(View::Talk, None);
    ui.jump_to_scene("summary")
        .press("PgDn PgDn PgDn PgDn Right Space");
    assert_eq!(place(&ui), ("summary", 2));
    ui.shows("arXiv:2101.04937");
    ui.shows("More scenes follow, for questions. Type 21, then Enter.");
    assert_eq!(place(ui.press("21 Enter")), ("repeats", 0));
    assert_eq!(place(ui.press("PgUp")), ("summary", usize::MAX));

    let mut tiny = Harness::new(View::Talk, Some("2"));
    assert!(
        !tiny
            .press("End PgDn")
            .screen(80, 24)
            .contains("More scenes")
    );
}

#[test]
fn no_single_key_ends_the_talk_and_the_clicker_always_leads_back() {
    let mut ui = Harness::new(View::Talk, None);
    ui.jump_to_scene("split").press("PgDn");
    let before = place(&ui);
    let shown = ui.screen(94, 21);
    for key in ('!'..='~')
        .map(String::from)
        .chain(["Enter".into(), "Esc".into()])
    {
        if ui.press(&key).screen(94, 21) != shown {
            // A stray digit is forgotten at the next click.
            ui.press(if key.parse::<u8>().is_ok() {
                "PgDn PgUp"
            } else {
                "PgDn"
            });
        }
        assert!(ui.app.ending.is_none());
        assert_eq!(
            (place(&ui), ui.screen(94, 21)),
            (before, shown.clone()),
            "after {key}"
        );
    }
    assert!(ui.type_keys("q y").app.ending.is_some());
}

#[test]
fn the_talk_drops_to_the_same_place_and_comes_back() {
    let mut ui = Harness::new(View::Talk, None);
    let shown = ui.scene("split").screen(94, 21);
    ui.press("s").shows("D = −52, of genus type Q(i)");
    ui.shows("−2²·13; genus field Q(√−1, √13)");
    assert_eq!(ui.press("Left Left s").screen(94, 21), shown);
    assert!(ui.press("d").screen(140, 30).contains("|D| = 52 of 56"));
}

#[test]
fn a_prime_from_the_audience_runs_and_the_talk_goes_on_after_it() {
    let mut ui = Harness::new(View::Talk, None);
    ui.jump_to_scene("bound")
        .press("PgDn n 10^11+283 Enter")
        .shows("is 88,847");
    assert_eq!(
        (place(ui.press("PgDn")), ui.live().run.progress.p.get()),
        (("bound", 1), 607)
    );
}

/// The reference has s = 8, t = 1 and h = 7 for 71, and h = 3 for 83.
#[test]
fn enter_keeps_the_audiences_prime_and_n_leads_back_to_the_first() {
    let mut ui = Harness::new(View::Talk, None);
    let first = ui.scene("plan").screen(80, 24);
    ui.press("n 71 Enter").shows("Enter keep this prime");
    ui.press("Enter").shows("#S = 8 − 1 = 7");
    ui.shows("n, then Enter, returns to p = 607.");
    ui.scene("surprise").shows("gives h = 7");

    // A prime that is only run leaves the kept one in place, and a third may replace that.
    ui.press("n 83 Enter PgDn").shows("gives h = 7");
    ui.press("n 83 Enter Enter").shows("gives h = 3");
    ui.scene("finale").shows("p = 10¹³+99");

    ui.scene("plan").press("n").shows("607");
    assert_eq!(ui.press("Enter").screen(80, 24), first);
    assert!(!ui.press("n").screen(80, 24).contains("first prime"));
}

#[test]
fn a_tiny_prime_from_the_audience_goes_on_at_the_next_scene_that_it_has() {
    let mut ui = Harness::new(View::Talk, None);
    ui.scene("plan").press("n 2 Enter Enter").shows(" 4/5");
    assert_eq!(place(&ui), ("answer", 0));
    ui.press("n Enter").shows(" 16/20");

    let mut ui = super::captions::talk_with("format 3\n[plan]", "607");
    ui.press("n 2 Enter Enter").shows("no scene for p = 2");
    ui.press("Right").shows("p = 607");
}
