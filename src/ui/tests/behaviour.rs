//! What the keys do.

use super::{Bench, Mode};
use crate::{
    method::steps,
    run::State,
    ui::state::{Scene, View},
};

fn position(bench: &Bench) -> u64 {
    bench.live().progress.position
}

fn scene(bench: &Bench) -> Scene {
    bench.app.talk.as_ref().unwrap().scene()
}

#[test]
fn a_pairing_shows_the_j_that_both_polynomials_share() {
    let bench = Bench::at("607", 56);
    bench.shows("H₋₄₄ ──▶  j = 574  ◀── H₋₅₆");
    bench.shows("H₋₅₂ ──▶  j = 384  ◀── H₋₅₆");
    bench.shows("(−44)·(−56) − 6² = 2428 = 4p");
}

#[test]
fn shared_roots_that_have_no_line_of_their_own_are_still_told() {
    let step = steps("366791".parse().unwrap(), ..).find(|step| step.pairings().count() == 4).unwrap();
    let screen = Bench::at("366791", step.d.abs()).screen(80, 24);
    let drawn = screen.matches("──▶").count();
    assert!(drawn < 4 && screen.contains(&format!("{} more counted twice", 4 - drawn)), "{screen}");
}

#[test]
fn the_charts_relative_scale_is_not_rounded_to_one_digit() {
    // A wide screen labels the top of the chart with a value of h, and a narrow one with a percentage.
    let mut bench = Bench::at("10^15+9867", u64::MAX);
    let wide = bench.press("d").screen(140, 30);
    let top: f64 = wide.split(['│', '┤']).find_map(|cell| cell.trim().replace(',', "").parse().ok()).unwrap();
    let narrow = bench.screen(72, 24);
    assert!(narrow.contains(&format!("+{:.2}%┤", 100.0 * (top / 6_163_355.0 - 1.0))), "{narrow}");
}

#[test]
fn going_back_restores_every_panel() {
    let mut bench = Bench::at("607", 0);
    let mut screens = Vec::new();
    for _ in 0..28 {
        screens.push([bench.screen(80, 24), bench.press("d").screen(80, 24)]);
        bench.press("s→");
    }
    for earlier in screens.into_iter().rev() {
        assert_eq!([bench.press("←").screen(80, 24), bench.press("d").screen(80, 24)], earlier);
        bench.press("s");
    }
}

#[test]
fn a_selected_pairing_leads_to_either_discriminant() {
    let mut bench = Bench::at("607", 56);
    assert_eq!(position(bench.press("d↓↓1")), 44);
    assert_eq!((position(bench.press("2")), bench.app.view), (56, View::Step));
}

#[test]
fn going_to_a_number_that_is_no_discriminant_says_so() {
    let mut bench = Bench::at("607", 0);
    bench.press("g-33⏎").shows("−33 is not a discriminant; the next is −35.");
    bench.press("g57⏎").shows("from 3 to 56");
    assert_eq!(position(bench.press("⎋⇱")), 0);
}

#[test]
fn a_far_jump_can_be_cancelled() {
    let mut bench = Bench::at("prevprime(2^81)", 0);
    bench.type_keys("⇲").wait_until(|live| matches!(live.progress.state, State::Seeking(_)));
    bench.shows("Esc cancels");
    bench.type_keys("⎋").settle();
    assert_eq!(bench.live().progress.state, State::Paused);
}

#[test]
fn a_composite_offers_the_nearest_primes() {
    let mut bench = Bench::new(Mode::Dashboard, None);
    bench.press("561⏎").shows("the nearest primes are 557 and 563");
    bench.press("↑⏎").shows("h(−4p) = 18");
}

#[test]
fn every_example_of_the_start_screen_is_prime() {
    for index in 0..10 {
        let mut bench = Bench::new(Mode::Step, None);
        assert!(bench.type_keys(&"↓".repeat(index)).type_keys("⏎").app.live().is_some(), "example {index}");
    }
}

#[test]
fn no_single_key_ends_the_talk_and_the_clicker_always_leads_back() {
    let mut bench = Bench::new(Mode::Talk, None);
    bench.press("⇟⇟⇟⇟");
    let (before, shown) = (scene(&bench), bench.screen(94, 21));
    for key in ('!'..='~').chain("⏎⎋⇱⇲".chars()) {
        if bench.press(&key.to_string()).screen(94, 21) != shown {
            bench.press("⇟");
        }
        assert!(bench.app.ending.is_none());
        assert_eq!((scene(&bench), bench.screen(94, 21)), (before, shown.clone()), "after {key}");
    }
    assert!(bench.type_keys("qy").app.ending.is_some());
}

#[test]
fn the_talk_drops_to_the_same_place_and_comes_back() {
    let mut bench = Bench::new(Mode::Talk, None);
    let shown = bench.press("⇟⇟⇟⇟⇟⇟").screen(94, 21);
    bench.press("s").shows("D = −52 = −2²·13");
    assert_eq!(bench.press("←←s").screen(94, 21), shown);
    bench.press("d").shows("|D| = 52 of 56");
}

#[test]
fn a_prime_from_the_audience_runs_and_the_talk_goes_on_after_it() {
    let mut bench = Bench::new(Mode::Talk, None);
    bench.press("⇟n10^11+283⏎").shows("is 88,847");
    assert_eq!((scene(bench.press("⇟")), bench.live().p.get()), (Scene::Bound, 607));
}
