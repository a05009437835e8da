//! The keys of the talk.

use super::{Bench, Mode};

/// The scene, and the click within it.
fn place(bench: &Bench) -> (&'static str, usize) {
    (bench.talk().scene().name, bench.talk().click)
}

#[test]
fn a_number_home_and_end_jump_and_going_back_shows_a_scene_whole() {
    let mut bench = Bench::new(Mode::Talk, None);
    bench.press("1").shows("scene 1, then Enter");
    assert_eq!(place(bench.press("5⏎")), ("repeats", 0));
    bench.press("←").shows("s is too large");
    bench.press("99⏎").shows("The scenes go from 1 to 27.");
    assert_eq!((place(bench.press("⇲")).0, place(bench.press("⇱")).0), ("field", "title"));
}

#[test]
fn no_single_key_ends_the_talk_and_the_clicker_always_leads_back() {
    let mut bench = Bench::new(Mode::Talk, None);
    bench.press("12⏎⇟");
    let (before, shown) = (place(&bench), bench.screen(94, 21));
    for key in ('!'..='~').chain("⏎⎋".chars()) {
        if bench.press(&key.to_string()).screen(94, 21) != shown {
            // A stray digit is forgotten at the next click.
            bench.press(if key.is_ascii_digit() { "⇟⇞" } else { "⇟" });
        }
        assert!(bench.app.ending.is_none());
        assert_eq!((place(&bench), bench.screen(94, 21)), (before, shown.clone()), "after {key}");
    }
    assert!(bench.type_keys("qy").app.ending.is_some());
}

#[test]
fn the_talk_drops_to_the_same_place_and_comes_back() {
    let mut bench = Bench::new(Mode::Talk, None);
    let shown = bench.scene("split").screen(94, 21);
    bench.press("s").shows("D = −52 = −2²·13");
    bench.shows("generators −1, 13, so μ = 2");
    assert_eq!(bench.press("←←s").screen(94, 21), shown);
    assert!(bench.press("d").screen(140, 30).contains("|D| = 52 of 56"));
}

#[test]
fn a_prime_from_the_audience_runs_and_the_talk_goes_on_after_it() {
    let mut bench = Bench::new(Mode::Talk, None);
    bench.press("8⏎⇟n10^11+283⏎").shows("is 88,847");
    assert_eq!((place(bench.press("⇟")), bench.live().progress.p.get()), (("bound", 1), 607));
}
