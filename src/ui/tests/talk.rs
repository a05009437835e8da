//! The talk: its keys, and that it is whole for every kind of prime.

use super::{Bench, Mode, fit::assert_fits};
use crate::ui::{script::Scene, views::talk::Slide};

/// The scene, and the click within it.
fn place(bench: &Bench) -> (Scene, usize) {
    let talk = bench.app.talk().unwrap();
    (talk.scene(), talk.beat)
}

/// Clicks through the whole talk. Returns the words of every screen at the smallest size.
fn sit_through(prime: &str, mut at_end_of_scene: impl FnMut(&mut Bench)) -> String {
    let (mut bench, mut seen) = (Bench::new(Mode::Talk, Some(prime)), String::new());
    bench.press("");
    loop {
        let (before, words) = (place(&bench), bench.words(60, 18));
        let lines = Slide::of(bench.app.talk().unwrap(), bench.live()).lines;
        let [line, next] = [0, 1].map(|ahead| {
            lines
                .get(before.1 + ahead)
                .map(|line| line.to_string().split_whitespace().collect::<Vec<_>>().join(" "))
        });
        let squeezed = |text: &str| text.replace(' ', "");
        assert!(squeezed(&words).contains(&squeezed(&line.unwrap())), "p = {prime}, {before:?}: {words}");
        match next {
            Some(next) => assert!(!words.contains(&next), "p = {prime}, {before:?} shows its next line"),
            None => at_end_of_scene(&mut bench),
        }
        bench.app.theme.ascii = false;
        seen += &words;
        if place(bench.press("⇟")) == before {
            return seen;
        }
    }
}

#[test]
fn each_click_reveals_a_line_for_primes_of_every_kind() {
    let primes = [
        ("2", "1 reduced form of discriminant −8"),
        ("5", "h = 2·#S = 2"),
        ("7", "h = #S = 1"),
        ("163", "h = #S/2 = 1"),
    ];
    for (prime, answer) in primes.into_iter().chain([
        ("3299", "h = #S/2 = 27"),
        ("10007", "h = #S = 77"),
        ("10^12+547", "h = #S/2 = 240,171"),
    ]) {
        let seen = sit_through(prime, assert_fits);
        assert!(
            seen.contains(answer) && seen.contains("h(−p) = 670,135") && seen.contains("takes 12 ms"),
            "p = {prime}"
        );
        assert_eq!(seen.contains("a small example"), prime == "10^12+547");
    }
}

/// The outcomes and the j are those of PARI's `polclass`.
#[test]
fn the_board_and_the_collision_are_complete_for_primes_to_work_by_hand() {
    let cases: [(&str, &[&str]); 2] = [
        (
            "71",
            &[
                "−3 split +1",
                "−7 skipped",
                "−15 split +2",
                "−19 split +1",
                "s = 8.",
                "(−15)·(−19) − 1² = 4p j = 66",
                "t = 1.",
            ],
        ),
        (
            "113",
            &[
                "−3 split +1",
                "−4 skipped",
                "−20 inert",
                "−24 split +2",
                "s = 6.",
                "(−19)·(−24) − 2² = 4p j = 54",
                "(−23)·(−24) − 10² = 4p j = 72",
                "t = 2.",
            ],
        ),
    ];
    for (prime, facts) in cases {
        let seen = sit_through(prime, |_| {});
        assert_eq!(Vec::from_iter(facts.iter().filter(|fact| !seen.contains(*fact))), [&""; 0], "{seen}");
    }
}

#[test]
fn a_number_home_and_end_jump_and_going_back_shows_a_scene_whole() {
    let mut bench = Bench::new(Mode::Talk, None);
    bench.press("1").shows("scene 1, then Enter");
    assert_eq!(place(bench.press("4⏎")), (Scene::Collision, 0));
    bench.press("←").shows("That makes s = 16.");
    bench.press("99⏎").shows("The scenes go from 1 to 17.");
    assert_eq!((place(bench.press("⇲")).0, place(bench.press("⇱")).0), (Scene::Finale, Scene::Question));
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
    let shown = bench.scene(12).screen(94, 21);
    bench.press("s").shows("D = −52 = −2²·13");
    bench.shows("generators −1, 13, so μ = 2");
    assert_eq!(bench.press("←←s").screen(94, 21), shown);
    assert!(bench.press("d").screen(140, 30).contains("|D| = 52 of 56"));
}

#[test]
fn a_prime_from_the_audience_runs_and_the_talk_goes_on_after_it() {
    let mut bench = Bench::new(Mode::Talk, None);
    bench.press("7⏎⇟n10^11+283⏎").shows("is 88,847");
    assert_eq!((place(bench.press("⇟")), bench.live().progress.p.get()), ((Scene::Bound, 1), 607));
}
