//! Tests of the step view's marker: where each key takes it, and that nothing ahead of it is told.

use super::{Harness, View, fit::SIZES};
use crate::{figure::listing::Statement, reference, ui::draw::title};

fn place(ui: &Harness) -> (u64, Statement) {
    (ui.live().run.progress.position, ui.live().statement())
}

/// The row of the listing that has the marker.
fn marked_row(ui: &Harness) -> String {
    let screen = ui.screen(80, 24);
    let row = screen.lines().find(|row| row.starts_with(" ▶")).unwrap();
    Vec::from_iter(row.split_whitespace()).join(" ")
}

/// What the screen may tell at one line.
#[derive(Default)]
struct Known {
    s: u64,
    t: u64,
    /// The outcome of the present D, once it is decided.
    outcome: Option<String>,
    /// The roots of the present D, until its triangles are drawn.
    hidden_roots: Vec<u64>,
}

fn assert_tells_only(ui: &Harness, known: &Known) {
    for (width, height) in [(80, 24), (160, 45)] {
        let screen = ui.words(width, height).replace("next split", "");
        let Known { s, t, .. } = known;
        assert!(screen.contains(&format!("s = {s} t = {t} ")), "{screen}");
        assert!(screen.contains(&format!(" {t} pairing")), "{screen}");
        for verdict in ["✓ split", "✗ inert", "✓ inert", "✗ skipped"] {
            let is_due = known
                .outcome
                .as_ref()
                .is_some_and(|outcome| verdict.ends_with(outcome));
            assert!(is_due || !screen.contains(verdict), "{screen}");
        }
        for root in &known.hidden_roots {
            assert!(!screen.contains(&format!("j = {root} ")), "{screen}");
        }
        assert!(!screen.contains("= 13 ") || *s == 13, "{screen}");
    }
    assert!(!title(&ui.app).contains("h = "));
}

/// 2√607 lies between 49 and 50.
#[test]
fn enter_takes_each_line_for_607_and_tells_nothing_ahead() {
    let mut ui = Harness::at("607", 0);
    assert!(marked_row(&ui).starts_with("▶1 s = 0, t = 0"));
    let mut known = Known::default();
    for row in reference::rows("steps-607") {
        let n: u64 = row.text("D")[1..].parse().unwrap();
        let outcome = row.text("outcome");
        let mut lines = vec!["▶2 for each D", "▶ if (D/p)"];
        if outcome != "skipped" {
            lines.extend(["▶3 factor", "▶4 if p splits"]);
        }
        let deciding_line = lines[lines.len() - 1];
        if outcome == "split" {
            lines.extend(["▶ s +=", "▶ if |D| > 2√p"]);
        }
        if outcome == "split" && n >= 50 {
            lines.extend([
                "▶5 solve",
                "▶ keep M ≡ 0, 3 (mod 4)",
                "▶ t += 1 if √(3p) < M < |D|",
            ]);
        }

        known.outcome = None;
        known.hidden_roots = row.numbers("j");
        for (index, &line) in lines.iter().enumerate() {
            let marked = marked_row(ui.press("Enter"));
            assert!(marked.starts_with(line), "{marked} for D = −{n}");
            let is_last = index + 1 == lines.len();
            if line == deciding_line {
                assert!(marked.contains(outcome), "{marked}");
                known.outcome = Some(outcome.into());
            } else if line == "▶ s +=" {
                known.s += row.number("roots");
            }
            if is_last || line.contains("keep") {
                known.hidden_roots.clear();
            }
            if is_last {
                known.t += row.text("pairings").split_whitespace().count() as u64;
            }
            assert_tells_only(&ui, &known);

            let screen = ui.screen(80, 24);
            let strip = screen.lines().nth(1).unwrap();
            let is_marked = ["●", "○", "◆"]
                .iter()
                .any(|mark| strip.contains(&format!("{mark}{n} ")));
            assert_eq!(is_marked, is_last && outcome != "skipped", "{screen}");
            assert_eq!(
                screen.contains("counted at"),
                is_last && n >= 52 && outcome == "split"
            );
        }
    }
    assert!(marked_row(ui.press("Enter")).ends_with("h = 16 − 3 = 13"));
    assert!(title(&ui.app).starts_with("h = 13"));
    assert_eq!(place(ui.press("Enter")), (56, Statement::Answer));
}

#[test]
fn backspace_retraces_every_line() {
    for (prime, first, lines) in [("83", 0, 60), ("prevprime(2^81)", 100_000, 30)] {
        let mut ui = Harness::at(prime, first);
        let mut screens = Vec::new();
        while screens.len() < lines && ui.live().result().is_none() {
            screens.push(ui.screen(120, 36));
            assert_ne!(Some(&ui.press("Enter").screen(120, 36)), screens.last());
        }
        assert!(screens.len() >= 30);
        for earlier in screens.into_iter().rev() {
            assert_eq!(ui.press("BSpace").screen(120, 36), earlier);
        }
    }
    assert_eq!(
        place(Harness::at("83", 0).press("BSpace")),
        (0, Statement::Start)
    );
}

/// For 607, −51 is inert, −52 and −56 have pairings, and −55 is skipped.
#[test]
fn the_other_keys_land_on_a_discriminant_that_is_fully_worked() {
    use Statement::{AddToT, Answer, IfInZone, IfInert, IfSplit};
    for (keys, expected) in [
        ("Right", (52, AddToT)),
        ("Enter Right", (52, AddToT)),
        ("Enter Enter Left", (51, IfSplit)),
        ("Enter e", (52, AddToT)),
        ("Enter p", (52, AddToT)),
        ("Right Enter e", (56, AddToT)),
        ("Enter g 32 Enter", (32, IfInZone)),
        ("Enter g 52 Enter", (52, AddToT)),
        ("Enter d s", (52, AddToT)),
        ("g 56 Enter", (56, AddToT)),
        ("g 56 Enter Right", (56, Answer)),
        ("g 56 Enter Space", (56, Answer)),
        ("Enter Space", (56, Answer)),
        ("End", (56, Answer)),
        ("End p", (56, Answer)),
        ("End Left", (55, IfInert)),
    ] {
        assert_eq!(
            place(Harness::at("607", 51).press(keys)),
            expected,
            "{keys}"
        );
    }
}

#[test]
fn keys_that_outrun_the_run_have_the_same_effect() {
    let mut random = fastrand::Rng::with_seed(3);
    let keys = [
        "Enter", "Enter", "Enter", "Enter", "BSpace", "BSpace", "Right", "Left", "e",
    ];
    for _ in 0..10 {
        let script = Vec::from_iter((0..40).map(|_| keys[random.usize(..keys.len())])).join(" ");
        let slowly = place(Harness::at("3299", 60).press(&script));
        assert_eq!(
            place(Harness::at("3299", 60).type_keys(&script).settle()),
            slowly,
            "{script}"
        );
    }
}

#[test]
fn enter_stops_a_run_that_is_playing() {
    let mut ui = Harness::new(View::Step, Some("prevprime(2^81)"));
    ui.type_keys("f Enter")
        .app
        .wait_until(|live| live.run.is_settled());
    assert_eq!(ui.live().statement(), Statement::ForEach);
}

#[test]
fn a_pairing_that_is_not_found_yet_cannot_be_selected() {
    let mut ui = Harness::at("607", 56);
    let screen = ui.press("Down BSpace Down").screen(160, 45);
    assert_eq!(ui.live().selected.map(|pairing| pairing.d2.abs()), Some(52));
    assert!(!screen.contains("−44"), "{screen}");
}

#[test]
fn a_bound_has_the_digits_that_its_comparison_needs() {
    let mut ui = Harness::at("71", 16);
    ui.shows("16 < 16.9 ✗");
    ui.press("Home").shows("2√p ≈ 16.9");
}

#[test]
fn the_header_always_gives_p_mod_8() {
    for (prime, residue) in [
        ("2", 2),
        ("17", 1),
        ("13", 5),
        ("1234567890123456789012353", 1),
    ] {
        let mut ui = Harness::at(prime, 0);
        for key in ["", "d", "v", "c"] {
            ui.press(key);
            for (width, height) in SIZES {
                let screen = ui.screen(width, height);
                let header = screen.lines().next().unwrap();
                assert!(
                    header.contains(&format!("p = {prime} ≡ {residue} (mod 8)")),
                    "{header}"
                );
            }
        }
    }
}
