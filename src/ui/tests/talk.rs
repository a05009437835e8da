//! Tests of the keys of the talk.

use super::{Harness, View};

/// The scene, and the click within it.
fn place(ui: &Harness) -> (&'static str, usize) {
    (ui.talk().scene().name, ui.talk().click)
}

#[test]
fn a_number_home_and_end_jump_and_going_back_shows_a_scene_whole() {
    let mut ui = Harness::new(View::Talk, None);
    let scenes = ui.talk().scenes;
    let number = ui.scene_number("repeats");
    ui.press(&number.to_string())
        .shows(&format!("scene {number}, then Enter"));
    assert_eq!(place(ui.press("Enter")), ("repeats", 0));
    ui.press("Left");
    assert_eq!(ui.talk().index, number - 2);
    assert_eq!(
        ui.screen(80, 24),
        Harness::new(View::Talk, None)
            .scene(scenes[number - 2].name)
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
    let scenes = ui.talk().scenes;
    let mut filled = Vec::new();
    for (number, scene) in (1..).zip(scenes) {
        let screen = ui.scene(scene.name).screen(80, 24);
        let rule = screen.lines().nth(1).unwrap();
        assert!(
            rule.ends_with(&format!(" {}  {number}/{}", scene.part, scenes.len())),
            "{rule}"
        );
        filled.push(rule.matches('━').count());
    }
    // The bar has the width of the page, less the room for the part and the number.
    let expected: Vec<usize> = (1..=scenes.len())
        .map(|number| 57 * number / scenes.len())
        .collect();
    assert_eq!(filled, expected);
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
