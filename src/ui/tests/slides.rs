//! Tests that the slides are whole, true and steady for every kind of prime.

use super::{
    Charset, Harness, View,
    fit::{FOURTEEN_DIGITS, SIZES, assert_fits},
};
use crate::{
    arith::{prime_at_least, primes_in},
    figure::text::{Kind, Text},
    reference,
    run::{Command, Target},
    talk::RunPlace,
};

/// Whether the screen holds every letter of `text` in order, wherever its rows break and however
/// its scripts are set.
pub(super) fn holds(screen: &str, text: &Text) -> bool {
    on_one_level(screen).contains(&on_one_level(&text.typed()))
}

/// `text` with its raised and lowered characters on the line, and without spaces or the signs that
/// mark a script.
fn on_one_level(text: &str) -> String {
    let small = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾⁄ⁿᵖ₀₁₂₃₄₅₆₇₈₉₊₋ₙₚ";
    let plain = "0123456789+−()/np0123456789+−np";
    let mut text = text.to_owned();
    for (small, plain) in small.chars().zip(plain.chars()) {
        text = text.replace(small, &plain.to_string());
    }
    text.replace(|c: char| c.is_whitespace() || "_^(){}".contains(c), "")
}

fn has_figure(ui: &Harness, (width, height): (u16, u16)) -> bool {
    let screen = ui.screen(width, height);
    !screen.contains("Working it out") && !screen.contains("needs a larger window")
}

#[track_caller]
pub(super) fn assert_has_figure(ui: &Harness, (width, height): (u16, u16)) {
    assert!(
        has_figure(ui, (width, height)),
        "no figure at {width}×{height}:\n{}",
        ui.screen(width, height)
    );
}

#[track_caller]
pub(super) fn assert_filled_in(ui: &Harness) {
    let slide = ui.talk().slide();
    for text in slide
        .lines
        .iter()
        .chain(&slide.notes)
        .chain(&slide.headline)
        .chain([&slide.title])
    {
        assert!(
            text.fragments
                .iter()
                .all(|fragment| fragment.kind != Kind::Pending),
            "{text:?}"
        );
    }
}

#[track_caller]
fn assert_whole(ui: &mut Harness) {
    assert_filled_in(ui);
    assert_fits(ui);
    for charset in [Charset::Ascii, Charset::Unicode] {
        ui.app.theme.charset = charset;
        for size in SIZES {
            assert_has_figure(ui, size);
        }
    }
}

/// The words of the whole talk at 80×24. On the way it checks each click at the smallest size, and
/// each scene at all sizes.
fn transcript(prime: &str) -> String {
    let mut seen = String::new();
    Harness::new(View::Talk, Some(prime)).click_through(|ui| {
        let slide = ui.talk().slide();
        let shown = slide.lines_at(ui.talk().click);
        let screen = ui.screen(60, 18);
        assert!(
            holds(&screen, shown.last().unwrap()),
            "p = {prime}:\n{screen}"
        );
        if let Some(next) = slide.lines.get(shown.len()) {
            return assert!(
                !holds(&screen, next),
                "p = {prime} shows its next line:\n{screen}"
            );
        }
        assert_whole(ui);
        seen += &ui.words(80, 24);
    });
    seen
}

/// The numbers are those of PARI's `qfbclassno` and `polclass`.
#[test]
fn small_primes_of_each_class_mod_8_get_their_own_sentences() {
    let cases: [(&str, &[&str]); 6] = [
        ("2", &["4ac = −8", "1 reduced form of discriminant −8"]),
        (
            "5",
            &[
                "(1, 0, 5) (2, 2, 3)",
                "s = 1 short side ",
                "none with",
                "met once",
                "on one level",
            ],
        ),
        (
            "13",
            &[
                "4ac = −52",
                "#S = 2 − 1 = 1",
                "is h = 2·#S",
                "2² + 4p = 8·7",
                "p = 13 has h = 2: 0 on the surface, 2 on the floor",
            ],
        ),
        (
            "113",
            &[
                "inert: 1",
                "2² + 4p = 24·19",
                "10² + 4p = 24·23",
                "t = 2",
                "no triangle, as p ≡ 1 (mod 4)",
                "on one level",
            ],
        ),
        (
            "83",
            &[
                "no D within the bound is inert",
                "is h = #S/2",
                "p = 83 has h = 3: 3 on the surface, 9 on the floor",
                "so t = 0",
                "Q(√−3, √17)",
            ],
        ),
        (
            "71",
            &[
                "#S = 8 − 1 = 7",
                "1² + 4p = 19·15",
                "is h = #S.",
                "on two levels",
            ],
        ),
    ];
    for (prime, facts) in cases {
        let seen = transcript(prime);
        for fact in facts.iter().chain(&["takes 12 ms"]) {
            assert!(seen.contains(fact), "no {fact:?} in {seen}");
        }
    }
}

#[test]
fn larger_primes_get_sparer_figures_and_at_last_a_small_example() {
    let cases = [
        ("3299", "h = 27"),
        ("10007", "h = 77"),
        ("10^9+9", "h = 19,588"),
        ("10^12+547", "#S = 529,629 − 49,287 = 480,342"),
        ("10^14+99", "= 3,963,150"),
    ];
    for (prime, fact) in cases {
        let seen = transcript(prime);
        assert!(seen.contains(fact), "no {fact:?} in {seen}");
        assert_eq!(seen.contains("a small example"), prime == "10^14+99");
    }
}

#[test]
#[ignore = "slow without optimisation"]
fn the_longest_j_need_no_small_example() {
    for prime in FOURTEEN_DIGITS {
        assert!(!transcript(prime).contains("a small example"));
    }
}

#[test]
#[ignore = "slow: it draws many talks"]
fn every_scene_has_a_figure_for_many_primes() {
    let mut random = fastrand::Rng::with_seed(20);
    let larger = (0..60).map(|_| prime_at_least(1.3f64.powi(random.i32(24..100)) as u128).unwrap());
    let mut missing = Vec::new();
    for p in primes_in(2..=700).chain(larger) {
        let mut ui = Harness::new(View::Talk, Some(&p.to_string()));
        for scene in ui
            .scenes()
            .iter()
            .filter(|scene| !scene.scene.has_own_prime())
        {
            ui.scene(&scene.name);
            for charset in [Charset::Ascii, Charset::Unicode] {
                ui.app.theme.charset = charset;
                for size in SIZES.into_iter().filter(|&size| !has_figure(&ui, size)) {
                    missing.push(format!("{} for {p} at {size:?} in {charset:?}", scene.name));
                }
            }
        }
    }
    assert!(missing.is_empty(), "{}", missing.join("\n"));
}

#[test]
fn the_largest_prime_has_every_scene_that_needs_no_count() {
    let mut ui = Harness::new(View::Talk, Some("prevprime(2^81)"));
    for scene in ui.scenes().iter().filter(|scene| {
        matches!(
            scene.scene.run_place,
            RunPlace::Start | RunPlace::Example(_)
        )
    }) {
        assert_whole(ui.scene(&scene.name));
    }
}

#[test]
fn a_scene_is_whole_while_the_count_is_under_way() {
    let mut ui = Harness::new(View::Talk, Some("10^12+547"));
    for name in [
        "board",
        "collision",
        "answer",
        "recipe",
        "estimate",
        "finale",
        "picture",
    ] {
        ui.scene(name);
        for position in [0, 3, 40, 1_000_000, 2_200_000] {
            ui.app.send(Command::Seek(Target::Position(position)));
            assert_whole(ui.settle());
        }
    }
}

#[test]
fn a_prime_from_the_audience_may_be_tiny() {
    let mut ui = Harness::new(View::Talk, None);
    for (prime, h) in [(2, 1), (3, 1), (5, 2), (163, 1)] {
        assert_whole(ui.press(&format!("n {prime} Enter")));
        ui.shows(&format!("for p = {prime} is {h}."));
    }
}

#[test]
fn the_ends_of_the_lines_are_the_supersingular_j() {
    for row in reference::rows("j-invariants")
        .filter(|row| row.prime().get() < 320)
        .step_by(4)
    {
        let screen = Harness::new(View::Talk, Some(row.text("p")))
            .scene("repeats")
            .screen(120, 35);
        let ends = screen
            .lines()
            .find_map(|line| line.trim().strip_prefix("j "))
            .unwrap();
        let mut js: Vec<u64> = ends
            .split_whitespace()
            .map(|j| j.parse().unwrap())
            .collect();
        js.sort_unstable();
        assert_eq!(js, row.numbers("j"), "{screen}");
    }
}

#[test]
fn at_80_by_24_each_line_has_its_row_and_a_click_moves_nothing() {
    let mut earlier = String::new();
    let mut ui = Harness::new(View::Talk, None);
    // The title has its lines at once, and centred.
    ui.press("Right").click_through(|ui| {
        let click = ui.talk().click;
        let screen = ui.screen(80, 24);
        let line = screen.lines().nth(18 + 2 * click).unwrap();
        assert!(
            line.starts_with(" • ") && holds(line, &ui.talk().slide().lines[click]),
            "{screen}"
        );
        if click > 0 {
            for (before, after) in earlier.lines().zip(screen.lines()).take(23) {
                let is_kept =
                    |(x, c): (usize, char)| !c.is_alphanumeric() || after.chars().nth(x) == Some(c);
                assert!(
                    before.chars().enumerate().all(is_kept),
                    "{earlier}\n{screen}"
                );
            }
        }
        earlier = screen;
    });
}

#[test]
fn the_lines_come_first_then_their_ends_and_then_the_difference() {
    let mut ui = Harness::new(View::Talk, None);
    let parts = ["s = 16 lines", "574", "#S = 16 − 3 = 13"];
    ui.jump_to_scene("repeats");
    for count in 1..=parts.len() {
        let screen = ui.screen(80, 24);
        assert_eq!(
            parts.map(|part| screen.contains(part)),
            [count > 0, count > 1, count > 2],
            "{screen}"
        );
        ui.press("Right");
    }
}

#[test]
fn a_value_that_is_still_being_worked_out_is_marked_as_such() {
    let mut ui = Harness::new(View::Talk, None);
    ui.scene("surprise")
        .app
        .live_mut()
        .unwrap()
        .on_demand
        .curve_examples = None;
    ui.shows("gives h = …");
    ui.shows("Working it out");
    assert!(
        ui.talk().slide().lines[0]
            .fragments
            .iter()
            .any(|fragment| fragment.kind == Kind::Pending)
    );
}
