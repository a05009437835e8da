//! Tests of what the keys do.

use std::time::Duration;

use super::{Charset, Harness, View};
use crate::{
    reference,
    run::{Pace, State},
    ui::{
        app::{Ending, Screen},
        dashboard::Zoom,
    },
};

fn position(ui: &Harness) -> u64 {
    ui.live().run.progress.position
}

#[test]
fn the_charts_two_scales_agree() {
    // A wide screen labels the top of the chart with a value of h, and a narrow one with its
    // distance from h.
    let mut ui = Harness::at("10^12+547", u64::MAX);
    let wide = ui.press("d").screen(200, 50);
    let (_, chart) = wide.split_once("the estimate closes in").unwrap();
    let top: u64 = chart
        .split('│')
        .find_map(|cell| cell.trim().replace(',', "").parse().ok())
        .unwrap();
    ui.shows(&format!("+{}│", crate::notation::grouped(top - 240_171)));
}

#[test]
fn going_back_restores_every_panel() {
    let mut ui = Harness::at("607", 0);
    let mut screens = Vec::new();
    for _ in reference::rows("steps-607") {
        screens.push([ui.screen(80, 24), ui.press("d").screen(80, 24)]);
        ui.press("s Right");
    }
    for earlier in screens.into_iter().rev() {
        assert_eq!(
            [
                ui.press("Left").screen(80, 24),
                ui.press("d").screen(80, 24)
            ],
            earlier
        );
        ui.press("s");
    }
}

#[test]
fn a_selected_pairing_leads_to_either_discriminant() {
    let mut ui = Harness::at("607", 56);
    assert_eq!(position(ui.press("d Down Down 1")), 44);
    assert_eq!((position(ui.press("2")), ui.app.view()), (56, View::Step));
}

#[test]
fn going_to_a_number_that_is_no_discriminant_says_so() {
    let mut ui = Harness::at("607", 0);
    ui.press("g -33 Enter")
        .shows("−33 is not a discriminant; the next is −35.");
    ui.press("g 57 Enter").shows("from 3 to 56");
    assert_eq!(position(ui.press("Esc Home")), 0);
}

#[test]
fn a_far_jump_can_be_cancelled() {
    let mut ui = Harness::at("prevprime(2^81)", 0);
    ui.type_keys("End")
        .app
        .wait_until(|live| matches!(live.run.progress.state, State::Seeking(_)));
    ui.shows("Esc cancels");
    ui.type_keys("Esc").settle();
    assert_eq!(ui.live().run.progress.state, State::Paused);
}

#[test]
fn a_composite_offers_the_nearest_primes() {
    let mut ui = Harness::new(View::Dashboard, None);
    ui.press("561 Enter")
        .shows("the nearest primes are 557 and 563");
    ui.press("Up Enter").shows("h(−4p) = 18");
}

#[test]
fn two_primes_at_the_prompt_are_not_run_as_one() {
    let mut ui = Harness::new(View::Dashboard, None);
    ui.app.paste("101\n107\n");
    ui.shows("several lines");
    ui.press("101 Space 107 Enter")
        .shows("could be one number or two");
    assert!(ui.app.live().is_none());
}

#[test]
fn alt_gr_types_but_other_chords_do_not() {
    use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
    let mut ui = Harness::new(View::Dashboard, None);
    ui.type_keys("10");
    let both = KeyModifiers::CONTROL | KeyModifiers::ALT;
    for (c, modifiers) in [('^', both), ('x', both), ('+', KeyModifiers::ALT)] {
        crate::ui::keys::press(&mut ui.app, KeyEvent::new(KeyCode::Char(c), modifiers));
    }
    assert_eq!(ui.type_keys("3+9 Enter").live().run.progress.p.get(), 1009);
}

#[test]
fn every_example_of_the_start_screen_is_prime() {
    let Screen::Start(prompt) = Harness::new(View::Step, None).app.screen else {
        panic!("no start screen")
    };
    assert!(!prompt.choices().is_empty());
    for index in 0..prompt.choices().len() {
        let mut ui = Harness::new(View::Step, None);
        assert!(
            ui.type_keys(&"Down ".repeat(index))
                .type_keys("Enter")
                .app
                .live()
                .is_some(),
            "example {index}"
        );
    }
}

#[test]
fn a_short_run_is_paced_when_it_is_chosen_on_screen_and_f_ends_it() {
    let mut ui = Harness::new(View::Dashboard, None);
    ui.type_keys("10^13+99 Enter").shows("paced to 10 s");
    ui.shows("f finish");
    assert_eq!(
        ui.live().run.progress.pace,
        Pace::Lasting(Duration::from_secs(10))
    );
    ui.type_keys("f")
        .app
        .wait_until(|live| live.run.progress.result().is_some());
    assert_eq!(ui.live().run.progress.pace, Pace::Full);
    ui.shows("h(−p) = 670,135");
    assert_eq!(
        Harness::new(View::Dashboard, None)
            .type_keys("10^22+9 Enter")
            .live()
            .run
            .progress
            .pace,
        Pace::Full
    );
    assert_eq!(
        Harness::new(View::Dashboard, Some("607"))
            .live()
            .run
            .progress
            .pace,
        Pace::Full
    );
}

#[test]
fn counts_are_rounded_only_while_they_move_on_a_small_screen() {
    let mut ui = Harness::at("10^12+547", 1_000_000);
    ui.press("d").shows("s = 228,976");
    ui.app.live_mut().unwrap().run.progress.state = State::Running;
    ui.shows("s = 228 k");
    assert!(ui.screen(160, 45).contains("s = 228,976"));
    ui.zoom_to(Zoom::Genus).shows("70,402");
}

#[test]
fn no_panel_moves_during_a_run() {
    let corners =
        |screen: String| {
            Vec::from_iter(screen.lines().map(|row| {
                Vec::from_iter(row.chars().enumerate().filter(|(_, c)| "╭╯".contains(*c)))
            }))
        };
    for (width, height) in [(60, 18), (80, 24), (120, 35), (160, 45), (200, 50)] {
        let mut ui = Harness::at("10^12+547", 0);
        let first = corners(ui.press("d").screen(width, height));
        for keys in ["g 1000 Enter", "g 1500000 Enter", "g 2200000 Enter", "End"] {
            assert_eq!(
                corners(ui.press(keys).screen(width, height)),
                first,
                "{width}×{height} after {keys}"
            );
        }
    }
}

#[test]
fn the_group_is_shown_with_the_answer_and_not_before() {
    let mut ui = Harness::at("3299", u64::MAX);
    ui.press("d")
        .shows("h(−p) = 27   group Z/9 × Z/3   ✓ proven twice");
    let screen = ui.press("Left").screen(160, 45);
    assert!(
        !screen.contains("Z/9") && !screen.contains("twice:"),
        "{screen}"
    );
}

#[test]
fn every_j_has_a_point_of_its_own_and_a_pairing_is_the_same_form_backwards() {
    let mut ui = Harness::at("607", 56);
    ui.press("v");
    let js = Vec::from_iter(crate::reference::rows("steps-607").flat_map(|row| row.numbers("j")));
    for (width, height) in [(60, 18), (80, 24), (200, 50)] {
        let screen = ui.screen(width, height);
        // One of each is in the legend.
        assert_eq!(
            (screen.matches('●').count(), screen.matches('◆').count()),
            (14, 4),
            "{screen}"
        );
        let labels: Vec<&str> = screen.split(|c: char| !c.is_ascii_digit()).collect();
        assert!(
            js.iter().all(|j| labels.contains(&j.to_string().as_str())),
            "{screen}"
        );
    }
    let words = ui.press("Up Up").words(200, 50);
    assert!(
        words.contains("j = 574 from D = −56") && words.contains("(56, 12, 44) is (44, 12, 56)"),
        "{words}"
    );
}

#[test]
fn a_walk_is_home_after_h_steps() {
    let mut ui = Harness::new(View::Curves, Some("71"));
    for j in [24, 48, 17, 40, 40, 17, 48] {
        ui.settle().shows(&format!("j = {j}, surface"));
        assert!(!ui.screen(80, 24).contains("Home after"));
        ui.press("Right");
    }
    ui.shows("Home after 7 steps.");
    ui.press("Right").shows("1 step from home");
    ui.press("Down").shows("j = 24, floor");
    ui.press("l").shows("ℓ = 5");
    assert!(
        Harness::new(View::Curves, Some("3299"))
            .press(&"Left ".repeat(9))
            .words(200, 50)
            .contains("has 3 such")
    );
    Harness::at("10^14+31", 0)
        .press("c")
        .shows("for p below 10^14");
}

#[test]
fn curves_light_up_as_the_run_finds_them() {
    let mut ui = Harness::at("607", 0);
    // One more is in the legend, and the walk stands on the first curve.
    assert_eq!(ui.press("c").screen(80, 24).matches('○').count(), 26);
    assert_eq!(
        ui.press("g 32 Enter").screen(80, 24).matches('○').count(),
        2 * 4 + 1
    );
}

#[test]
fn settling_waits_for_every_command_even_one_that_changes_nothing() {
    let mut ui = Harness::at("607", 0);
    assert_eq!(
        position(ui.type_keys("Right Right Right Right Right Left").settle()),
        8
    );
    assert_eq!(position(ui.type_keys("End Right Right").settle()), 56);
    assert_eq!(
        ui.type_keys("r")
            .settle()
            .live()
            .run
            .progress
            .result()
            .map(|answer| answer.h()),
        Some(13)
    );
}

/// PARI's `polclass` gives this as the common root for −692,772 and −730,284.
#[test]
fn a_pairing_of_the_papers_first_prime_shows_its_shared_j() {
    let mut ui = Harness::at("10^11+283", 730_284);
    assert!(ui.screen(200, 50).contains("j = 75961853971"));
    ui.press("Down").shows("▶ j = 75961853971");
    assert!(
        ui.press("d")
            .words(120, 36)
            .contains("−692772 −730284 325454 75961853971")
    );
    ui.shows("▶ j = 75961853971");
}

#[test]
fn the_count_is_not_slowed_by_a_walk_until_a_pairing_needs_its_j() {
    let mut ui = Harness::new(View::Dashboard, None);
    ui.type_keys("10^9+7 Enter Space g 60000 Enter").settle();
    assert!(ui.live().on_demand.curve_table().is_none());
    assert!(ui.press("End").live().on_demand.curve_table().is_some());
}

#[test]
fn a_walk_on_a_long_cycle_keeps_its_curve_when_the_degree_changes() {
    let mut ui = Harness::at("10^9+7", 0);
    ui.press("c").shows("26,629 curves");
    let curve = |ui: &Harness| {
        let (curve_table, walk) = ui.live().walk().unwrap();
        ui.live()
            .on_demand
            .curve(walk.stop(curve_table).form)
            .unwrap()
    };
    let home = curve(&ui);
    let away = curve(ui.press("Left Left Left"));
    assert_ne!(home, away);
    assert_eq!(curve(ui.press("l")), away);
    // The other degrees lead round to the first again.
    ui.press("Right Left");
    for _ in 1..ui.live().walk().unwrap().0.by_degree.len() {
        ui.press("l");
    }
    assert_eq!(curve(ui.press("Right Right Right")), home);
}

#[test]
fn a_capital_acts_as_its_small_letter_unless_it_has_a_meaning_of_its_own() {
    let mut ui = Harness::at("607", 0);
    assert_eq!(position(ui.press("P")), 52);
    assert_eq!(ui.press("D").app.view(), View::Dashboard);
    // R keeps the pace, where r would slow the run down.
    ui.type_keys("R")
        .app
        .wait_until(|live| live.run.progress.result().is_some());
    assert_eq!(ui.live().run.progress.pace, Pace::Full);
    assert!(matches!(ui.type_keys("Q").app.ending, Some(Ending::Quit)));

    let mut start = Harness::new(View::Dashboard, None);
    start.type_keys("1E3+9").shows("1E3+9");
    assert!(matches!(
        start.type_keys("Q").app.ending,
        Some(Ending::Quit)
    ));
}

#[test]
fn an_unknown_letter_gets_a_hint_unless_a_clicker_may_have_sent_it() {
    let mut ui = Harness::at("607", 0);
    // This is on the q key of a Russian layout.
    assert!(ui.press("й").screen(60, 18).contains("switch the layout"));
    assert!(ui.press("x").screen(60, 18).contains("does nothing here"));
    ui.press("Right").shows("q quit");

    let mut talk = Harness::new(View::Talk, None);
    assert_eq!(
        talk.settle().screen(80, 24),
        talk.press("b .").screen(80, 24)
    );
    talk.press("й").shows("switch the layout");
}

#[test]
fn no_j_of_the_picture_covers_a_value_of_its_axis() {
    let mut ui = Harness::at("607", 56);
    ui.press("v").app.theme.charset = Charset::Ascii;
    let screen = ui.screen(60, 18);
    let axis = screen.lines().find(|row| row.contains("-1/2")).unwrap();
    assert!(axis.contains(" 0 ") && axis.contains(" 1/2 "), "{screen}");
}

/// The last pairing has Im τ = 0.867, and the picture ends at 0.866.
#[test]
fn a_selected_point_is_in_the_row_of_its_height() {
    let screen = Harness::at("10^12+547", u64::MAX)
        .press("v Up")
        .screen(80, 24);
    let foot = screen.lines().find(|row| row.contains("1.15│")).unwrap();
    assert!(
        screen.contains("+ 0.867i") && foot.matches('◆').count() == 2,
        "{screen}"
    );
}
