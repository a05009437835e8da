//! Tests that the dashboard says what the reference values say, at every size.

use std::time::Duration;

use super::{Harness, fit::SIZES};
use crate::{reference, run::State, ui::dashboard::Zoom};

const TYPES: [&str; 5] = ["Q ", "Q(i) ", "Q(√−2) ", "Q(√2) ", "Q(i,√2) "];

fn dashboard(prime: &str, position: u64) -> Harness {
    let mut ui = Harness::at(prime, position);
    ui.press("d");
    ui
}

/// The rest of the row of a panel that has `start`, after that.
#[track_caller]
fn after<'a>(screen: &'a str, start: &str) -> &'a str {
    let Some((_, rest)) = screen.split_once(start) else {
        panic!("no {start:?} in\n{screen}")
    };
    rest.split(['│', '\n']).next().unwrap()
}

/// The numbers in `text`, which may have commas between their digits.
fn numbers(text: &str) -> Vec<u64> {
    let words = text.split(|c: char| !c.is_ascii_digit() && c != ',');
    words
        .filter_map(|word| word.replace(',', "").parse().ok())
        .collect()
}

/// The row of the genus table for the type with this `name`, without the name.
#[track_caller]
fn genus_row<'a>(screen: &'a str, name: &str) -> &'a str {
    let table = &screen[screen.find("by genus type").unwrap()..];
    let mut rows = table.lines().map(|row| row.trim_start_matches(['│', ' ']));
    after(rows.find(|row| row.starts_with(name)).unwrap(), name)
}

/// Checks each row of the genus table against its own numbers. Returns how many have a bar.
fn check_bars(screen: &str, p: u128) -> usize {
    let mut widths = Vec::new();
    for name in TYPES {
        let row = genus_row(screen, name);
        if let Some((_, need)) = row.split_once("needs p ≡") {
            let (condition, counts) = need.split_once(')').unwrap();
            let mut classes = numbers(condition);
            let modulus = classes.pop().unwrap();
            assert!(!classes.contains(&((p % 8) as u64 % modulus)), "{screen}");
            assert_eq!(numbers(counts)[0], 0, "{screen}");
        } else if let Some((_, counts)) = row.split_once("none") {
            assert_eq!(numbers(counts)[..2], [0, 0], "{screen}");
        } else {
            let filled = row.matches('▇').count();
            let width = filled + row.matches('░').count();
            let counts = numbers(row.rsplit(['▇', '░']).next().unwrap());
            let [percent, split, inert, ..] = counts[..] else {
                panic!("{screen}")
            };
            let share = split as f64 / (split + inert) as f64;
            assert!(
                (filled as f64 - share * width as f64).abs() < 1.0,
                "{screen}"
            );
            assert!((percent as f64 - share * 100.0).abs() < 1.0, "{screen}");
            assert_eq!((filled == 0, filled == width), (split == 0, inert == 0));
            widths.push(width);
        }
    }
    assert!(widths.iter().all(|&width| width == widths[0]), "{screen}");
    widths.len()
}

#[test]
fn every_bar_has_the_full_width_and_is_true_to_its_numbers() {
    // These are 1, 3, 5 and 7 (mod 8), small and large.
    let with_types_that_can_split = [
        ("10009", 2),
        ("3299", 2),
        ("10^21+117", 2),
        ("10^12+547", 2),
        ("607", 5),
        ("10^24+7", 5),
    ];
    for (prime, types) in with_types_that_can_split {
        for position in [0, 20, 300_000] {
            let mut ui = dashboard(prime, position);
            let p = ui.live().run.progress.p.get();
            let mut screens = Vec::new();
            for (width, height) in SIZES {
                if (width, height) != (60, 18) {
                    screens.push(ui.screen(width, height));
                }
            }
            ui.zoom_to(Zoom::Genus);
            screens.extend(SIZES.map(|(width, height)| ui.screen(width, height)));
            for screen in screens {
                let bars = check_bars(&screen, p);
                assert!(position < 300_000 || bars == types, "{screen}");
            }
        }
    }
}

#[test]
fn the_zoomed_table_has_the_counts_and_the_classes_of_each_type() {
    let screen = dashboard("607", 56).zoom_to(Zoom::Genus).screen(80, 24);
    let rows: Vec<&str> = screen.lines().collect();
    let names = ["Q", "Q(i)", "Q(sqrt-2)", "Q(sqrt2)", "Q(i,sqrt2)"];
    for (name, shown) in names.into_iter().zip(TYPES) {
        let steps =
            Vec::from_iter(reference::rows("steps-607").filter(|row| row.text("k0") == name));
        let count = |outcome| {
            steps
                .iter()
                .filter(|row| row.text("outcome") == outcome)
                .count() as u64
        };
        assert_eq!(
            numbers(genus_row(&screen, shown))[1..],
            ["split", "inert", "skipped"].map(count)
        );

        let index = rows
            .iter()
            .position(|row| row.starts_with(&format!("│ {shown}")));
        let classes = rows[index.unwrap() + 1].replace("(mod 32)", "");
        for step in steps {
            let n = numbers(step.text("D"))[0];
            let is_named =
                numbers(&classes).contains(&(n % 32)) || n % 2 == 1 && classes.contains("odd");
            assert!(is_named, "{n} in\n{screen}");
        }
    }
    for mu in ["1", "2"] {
        let split = reference::rows("steps-607")
            .filter(|row| row.text("outcome") == "split" && row.text("mu") == mu);
        let shown = numbers(after(&screen, &format!("μ = {mu} ")))[0];
        assert_eq!(shown, split.count() as u64);
    }
}

#[test]
fn both_zoomed_tables_say_that_the_paper_does_not_cover_3() {
    let words = dashboard("3", 0).zoom_to(Zoom::Genus).words(80, 24);
    assert_eq!(words.matches("needs p > 3").count(), 2, "{words}");
}

#[test]
fn each_line_of_the_listing_has_its_count_after_every_discriminant() {
    let mut ui = dashboard("607", 0);
    let [mut came, mut taken, mut split, mut s, mut t] = [0; 5];
    for step in reference::rows("steps-607") {
        came += 1;
        taken += u64::from(step.text("outcome") != "skipped");
        split += u64::from(step.text("outcome") == "split");
        s += step.number("roots");
        t += step.text("pairings").split_whitespace().count() as u64;
        let screen = ui.press("Right").screen(120, 36);
        let starts = [
            "4√(p/3)",
            "if (D/p) = −1",
            "if p splits in E",
            "s += 2^(μ−1)",
            "< M < |D|",
        ];
        let shown = starts.map(|start| numbers(after(&screen, start))[0]);
        assert_eq!(shown, [came, taken, split, s, t], "{screen}");
        // 2√607 is 49.3.
        let is_before_zone = numbers(step.text("D"))[0] <= 49;
        assert_eq!(after(&screen, "|D|·M").contains("begins"), is_before_zone);
    }
}

#[test]
fn at_the_end_the_listing_derives_the_answer_at_every_size() {
    for (prime, formula) in [
        ("13", "h = 2·(s − t)"),
        ("607", "h = s − t"),
        ("1000000000547", "h = (s − t)/2"),
    ] {
        let row = reference::rows("class-numbers")
            .find(|row| row.text("p") == prime)
            .unwrap();
        let ui = dashboard(prime, u64::MAX);
        for (width, height) in SIZES {
            let screen = ui.screen(width, height);
            let last_line = after(&screen, &format!("6 {formula}"));
            let shown = [
                after(&screen, " s = "),
                after(&screen, "  t = "),
                after(last_line, "h = "),
            ];
            assert_eq!(
                shown.map(|text| numbers(text)[0]),
                ["s", "t", "h"].map(|name| row.number(name)),
                "{screen}"
            );
        }
    }
}

#[test]
fn line_5_says_when_it_begins() {
    let mut ui = dashboard("10^24+7", 100_000);
    ui.shows("begins at 86.6%");
    let progress = &mut ui.app.live_mut().unwrap().run.progress;
    progress.state = State::Running;
    progress.until_zone = Some(Duration::from_secs(5520));
    for (width, height) in SIZES {
        let screen = ui.screen(width, height);
        assert!(
            after(&screen, " 5  ").contains("begins in 1h 32m"),
            "{screen}"
        );
    }
}

/// The first pairing of 607 is found at −52, and the last at −56.
#[test]
fn the_pairings_take_the_place_of_the_latest_discriminants_at_every_size() {
    for (position, expected) in [(51, "−3·17"), (52, "−47 −52 4 543"), (56, "−52 −56 22 384")]
    {
        let ui = dashboard("607", position);
        for (width, height) in SIZES {
            let words = ui.words(width, height);
            assert!(words.contains(expected), "{}", ui.screen(width, height));
            assert_eq!(words.contains("latest discriminants"), position == 51);
        }
    }
    dashboard("11", u64::MAX).shows("no pairings for this p");
}

/// The triangle of j = 574 has the squared sides 44, 56 and 88, and that of 384 has 52, 56 and 64.
#[test]
fn a_selected_pairing_shows_its_triangle_and_a_wide_screen_the_latest() {
    let mut ui = dashboard("607", 56);
    let has = |screen: String, j: u64, long_side: u64| {
        screen.contains(&format!("j = {j}")) && numbers(&screen).contains(&long_side)
    };
    assert!(has(ui.screen(120, 36), 384, 64) && !has(ui.screen(80, 24), 384, 64));
    ui.press("Down Down");
    for (width, height) in SIZES {
        assert!(has(ui.screen(width, height), 574, 88), "{width}×{height}");
    }
    ui.press("Esc").shows("by genus type");
}

#[test]
fn t_is_shown_with_a_heuristic_value_near_its_last() {
    let row = reference::rows("class-numbers").find(|row| row.text("p") == "1000000000547");
    let t = row.unwrap().number("t") as f64;
    let ui = dashboard("10^12+547", 2_100_000);
    for (width, height) in SIZES {
        let words = ui.words(width, height);
        let (before, _) = words.rsplit_once("heuristic").unwrap();
        let value = before.trim_end_matches([' ', ',', '(']).strip_suffix(" k");
        let thousands: f64 = value.unwrap().rsplit(' ').next().unwrap().parse().unwrap();
        assert!((1000.0 * thousands / t - 1.0).abs() < 0.02, "{words}");
    }
}

/// At the end nothing else on the screen is heuristic, so the chart must say so itself.
#[test]
fn the_chart_is_marked_as_heuristic_at_every_width() {
    let ui = dashboard("10^12+547", u64::MAX);
    for width in 60..=200 {
        let screen = ui.screen(width, 40);
        let title = screen.lines().find(|row| row.contains("estimate"));
        assert!(title.unwrap().contains("heuristic"), "{screen}");
    }
}

#[test]
fn every_press_of_z_changes_the_panels() {
    for (prime, position) in [("2", 0), ("607", 0), ("607", 40), ("607", 56)] {
        let mut ui = dashboard(prime, position);
        let panels = |ui: &Harness| {
            SIZES.map(|(width, height)| {
                let screen = ui.screen(width, height);
                screen[..screen.rfind('\n').unwrap()].to_owned()
            })
        };
        let mut before = panels(&ui);
        ui.zoom_through(|ui| {
            let now = panels(ui);
            for (before, now) in before.iter().zip(&now) {
                assert_ne!(before, now);
            }
            before = now;
        });
    }
}

/// How each row of the latest discriminants writes its D. Of "D = product" it is the product.
fn latest_names(screen: &str) -> Vec<String> {
    let (above, below) = screen.split_once(" latest discriminants").unwrap();
    let left = above.lines().last().unwrap().chars().count();
    let mut names = Vec::new();
    for row in below.lines().skip(1) {
        let row: String = row.chars().skip(left).collect();
        match Vec::from_iter(row.split_whitespace())[..] {
            [_, "=", name, ..] | [name, ..] if name.starts_with('−') => names.push(name.into()),
            _ => break,
        }
    }
    names
}

/// Among products, a composite D that stood whole would be taken for a prime.
#[test]
fn the_latest_discriminants_are_all_factored_or_none_is() {
    let is_prime = |n: u64| (2..=n.isqrt()).all(|divisor| !n.is_multiple_of(divisor));
    // These D have many factors for their lengths.
    for (prime, position, product) in [
        ("160001", 660, "−2²·3·5·11"),
        ("10^21+117", 1_021_020, "−2²·3·5·7·11·13·17"),
        ("10^24+7", 1_021_020, "−2²·3·5·7·11·13·17"),
    ] {
        let ui = dashboard(prime, position);
        for (width, height) in SIZES {
            let screen = ui.screen(width, height);
            let names = latest_names(&screen);
            if prime == "10^24+7" && (width, height) == (80, 24) {
                assert_eq!(names[..3], ["−1021020", "−1021019", "−1021016"], "{screen}");
                continue;
            }
            match names[0].strip_suffix("·…") {
                Some(start) => assert!(product.starts_with(&format!("{start}·")), "{screen}"),
                None => assert_eq!(names[0], product, "{screen}"),
            }
            let mut factors = names.iter().flat_map(|name| numbers(name));
            assert!(factors.all(is_prime), "{screen}");
        }
    }
}
