//! Tests of the triangles on screen, against the reference and against a search for x.

use itertools::Itertools;
use ratatui::layout::Position;

use super::Harness;
use crate::{method::Bounds, reference};

/// A dot of braille, counted in dots from the top left of the screen.
#[derive(Clone, Copy)]
struct Dot {
    x: f64,
    y: f64,
}

/// The dots of braille on the screen.
fn dots(ui: &Harness, width: u16, height: u16) -> Vec<Dot> {
    /// The column and the row of each bit within its cell.
    const PLACES: [(u16, u16); 8] = [
        (0, 0),
        (0, 1),
        (0, 2),
        (1, 0),
        (1, 1),
        (1, 2),
        (0, 3),
        (1, 3),
    ];
    let buffer = ui.draw(width, height);
    let mut dots = Vec::new();
    for cell in buffer.area.positions() {
        let sign = buffer[cell].symbol().chars().next().unwrap();
        let bits = if is_braille(sign) { sign as u32 } else { 0 };
        for (bit, (column, row)) in PLACES.into_iter().enumerate() {
            if bits >> bit & 1 == 1 {
                dots.push(Dot {
                    x: f64::from(2 * cell.x + column),
                    y: f64::from(4 * cell.y + row),
                });
            }
        }
    }
    dots
}

fn is_braille(sign: char) -> bool {
    ('\u{2801}'..='\u{28ff}').contains(&sign)
}

/// Each of these sides has one triangle, which is the only drawing on a screen of these sizes.
#[test]
fn a_triangle_is_drawn_to_scale() {
    for row in reference::rows("triangles").filter(|row| row.text("p") == "607") {
        let squares = ["a", "b", "c"].map(|column| row.number(column));
        if ![16, 19, 28, 43, 44, 47].contains(&squares[0]) {
            continue;
        }
        let ui = Harness::at("607", squares[0]);
        for (width, height) in [(80, 24), (100, 32)] {
            let dots = dots(&ui, width, height);
            let tip = dots.iter().min_by(|a, b| a.y.total_cmp(&b.y)).unwrap();
            let floor = dots.iter().map(|dot| dot.y).fold(0.0, f64::max);
            let base = dots.iter().filter(|dot| dot.y == floor).map(|dot| dot.x);
            let (left, right) = base.minmax().into_option().unwrap();
            let drawn = [
                right - left,
                (tip.x - left).hypot(floor - tip.y),
                (right - tip.x).hypot(floor - tip.y),
            ];
            let scale = drawn[2] / (squares[2] as f64).sqrt();
            for (length, square) in drawn.into_iter().zip(squares) {
                assert!(
                    (length - scale * (square as f64).sqrt()).abs() < 1.0,
                    "{squares:?}: {drawn:?}"
                );
            }
            assert!(!ui.screen(width, height).contains("to scale"));
        }
    }
}

#[test]
fn each_short_side_shows_its_triangles_with_their_squares_and_their_j() {
    for (p, rows) in &reference::rows("triangles").chunk_by(|row| row.prime()) {
        let mut ui = Harness::at(&p.to_string(), 0);
        for row in rows {
            let [a, b, c, j] = ["a", "b", "c", "j"].map(|column| row.number(column));
            for side in [a, b]
                .into_iter()
                .filter(|&side| side <= Bounds::of(p).last())
            {
                let screen = ui.press(&format!("g {side} Enter")).screen(119, 32);
                let (_, panel) = screen.split_once(&format!("on the side √{side}")).unwrap();
                let numbers: Vec<&str> = panel.split(|c: char| !c.is_ascii_digit()).collect();
                for square in [a, b, c] {
                    assert!(
                        numbers.contains(&square.to_string().as_str()),
                        "{square} in\n{screen}"
                    );
                }
                assert!(panel.contains(&format!("j = {j} ")), "{j} in\n{screen}");
                assert!(
                    side == a || panel.contains(&format!("counted at −{a} ")),
                    "{screen}"
                );
            }
        }
    }
}

#[test]
fn only_a_triangle_that_was_counted_before_is_orange() {
    let has_orange_and_other = |ui: &Harness| {
        let buffer = ui.draw(80, 24);
        // The footer's t has the colour of a pairing.
        let footer = ui.screen(80, 24).lines().last().unwrap().to_owned();
        let t = Position::new(footer.find("t = ").unwrap() as u16 + 4, 23);
        let drawn = buffer
            .content
            .iter()
            .filter(|cell| cell.symbol().chars().all(is_braille));
        let colours = drawn.map(|cell| cell.fg == buffer[t].fg).counts();
        [true, false].map(|is_orange| colours.contains_key(&is_orange))
    };
    assert_eq!(has_orange_and_other(&Harness::at("607", 47)), [false, true]);
    assert_eq!(has_orange_and_other(&Harness::at("607", 52)), [true, true]);
    assert_eq!(has_orange_and_other(&Harness::at("607", 56)), [true, false]);
    assert_eq!(
        has_orange_and_other(Harness::at("607", 56).press("BSpace")),
        [false, true]
    );
}

#[test]
fn a_thin_triangle_and_those_left_out_are_told() {
    Harness::at("607", 4).shows("too thin to draw to scale");
    let largest = Harness::at("prevprime(2^81)", 8);
    largest.shows("too thin to draw to scale");
    // 8·M = 2² + 4p, for p = 2^81 − 51.
    largest.shows(&((1u128 << 80) - 25).to_string());

    let mut ui = Harness::at("3299", 132);
    ui.shows("2 of 4 triangles");
    ui.shows("counted at −100");
    // The newest pairing is the last of the four, and is drawn once it is selected.
    ui.press("Down").shows("counted at −131");
}

#[test]
fn a_larger_screen_has_every_triangle_so_far_and_the_class_polynomial() {
    let mut ui = Harness::at("607", u64::MAX);
    let js = reference::rows("triangles").filter(|row| row.text("p") == "607");
    let js = js.map(|row| row.number("j")).join(" ");
    for (width, height) in [(120, 36), (160, 45), (100, 45)] {
        let words = ui.words(width, height);
        assert!(words.contains("13 triangles so far"), "{words}");
        assert!(
            words.contains(&js) && words.contains("44;56 47;52 52;56"),
            "{words}"
        );
        assert!(
            words.contains("H₋₅₆ ≡ X⁴ + 600X³") && words.contains("574 and 384"),
            "{words}"
        );
    }
    assert!(
        ui.press("g 32 Enter")
            .words(160, 45)
            .contains(" 9 triangles so far")
    );
    let words = Harness::at("10^12+547", 1_000_000).words(160, 45);
    assert!(
        words.contains("the latest ") && words.contains(" of 228,976 triangles"),
        "{words}"
    );
}

/// A test fails at a prime q if the power of q in 4·|D| leaves no x with M ≡ 0, 3 (mod 4).
#[test]
fn the_tests_that_are_said_to_fail_are_those_that_do() {
    for p in [601, 607, 613, 619] {
        let mut ui = Harness::at(&p.to_string(), 0);
        for n in (3..=56u64).filter(|n| matches!(n % 4, 0 | 3)) {
            let two_power = 1 << n.trailing_zeros();
            let odd_part = n / two_power;
            // An odd number is its own inverse mod 4.
            let passes_at_2 = (0..4 * two_power).map(|x| x * x + 4 * p).any(|value| {
                value % two_power == 0 && matches!(value / two_power * odd_part % 4, 0 | 3)
            });
            let mut failing = Vec::from_iter((!passes_at_2).then_some(2));
            for q in (3..=n).filter(|&q| n % q == 0 && (2..q).all(|r| q % r != 0)) {
                if (0..q).all(|x| (x * x + 4 * p) % q != 0) {
                    failing.push(q);
                }
            }

            let words = ui.press("Right").words(75, 20);
            let claims = words.split(" at the prime").skip(1);
            let said: Vec<u64> = claims
                .flat_map(|claim| {
                    claim
                        .split(" fail")
                        .next()
                        .unwrap()
                        .split(|c: char| !c.is_ascii_digit())
                })
                .filter_map(|number| number.parse().ok())
                .collect();
            assert_eq!(said, failing, "{words}");
        }
    }
}
