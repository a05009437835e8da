//! Tests of the one rule for grouping digits: counts have commas, and no other number has.

use super::{Harness, View, fit::SIZES};
use crate::method::{GenusType, Outcome};

/// A run of digits and inner commas, with the characters on either side of it.
struct Number {
    before: char,
    digits: String,
    after: char,
}

fn numbers(screen: &str) -> Vec<Number> {
    let mut found = Vec::new();
    let mut before = ' ';
    let mut digits = String::new();
    for c in screen.chars().chain([' ']) {
        if c.is_ascii_digit() || c == ',' && !digits.is_empty() {
            digits.push(c);
        } else {
            if !digits.is_empty() {
                found.push(Number {
                    before,
                    digits: digits.trim_end_matches(',').to_owned(),
                    after: c,
                });
                digits.clear();
            }
            before = c;
        }
    }
    found
}

#[test]
fn no_discriminant_factor_or_radicand_has_a_comma() {
    let mut screens = Vec::new();
    let mut ui = Harness::at("10^12+547", 2_200_004);
    ui.shows("(−2200004/p)");
    for key in ["", "d", "v"] {
        ui.press(key);
        screens.extend(SIZES.map(|(width, height)| ui.screen(width, height)));
    }

    Harness::new(View::Talk, Some("99999989"))
        .click_through(|talk| screens.push(talk.screen(120, 35)));
    for screen in screens {
        for Number {
            before,
            digits,
            after,
        } in numbers(&screen)
        {
            // The labels on the chart's axis are distances in h, and so counts.
            let is_arithmetic = "−·√/".contains(before) && after != '│';
            assert!(
                !(is_arithmetic && digits.contains(',')),
                "{digits} in\n{screen}"
            );
        }
    }
}

#[test]
fn the_counts_keep_their_commas_in_a_narrow_table() {
    let mut ui = Harness::at("10^24+7", 70_000);
    let total = ui.press("d").live().run.progress.total.clone();
    let of_type_q = |outcome| total.count(GenusType::Q, outcome).unwrap();
    let skipped =
        GenusType::ALL.map(|genus_type| total.count(genus_type, Outcome::Skipped).unwrap());
    for count in [
        total.s(),
        of_type_q(Outcome::Split),
        of_type_q(Outcome::Inert),
        skipped.iter().sum(),
    ] {
        let written = format!(" {},{:03} ", count / 1000, count % 1000);
        ui.shows(&written);
        assert!(ui.screen(160, 45).contains(&written), "{written}");
    }
}
