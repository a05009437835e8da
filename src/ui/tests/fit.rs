//! Every view fits, at every size and for primes of every length.

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    style::{Color, Modifier},
    widgets::Widget,
};

use super::{Bench, COLOUR, Charset, Colours, Mode, Theme};
use crate::{
    method::{Bounds, ClassNumber, Formula, steps},
    run::State,
    ui::style::{Grid, Prose, fit::CUT},
};

/// Keys that go through every view, zoom and dialog of a run, and end where they began.
const TOUR: &str = "jdzzzzzzz↓v↑?⎋c→↓lvgx⏎⎋n9⏎⎋s";

pub(super) const SIZES: [(u16, u16); 7] =
    [(60, 18), (60, 30), (94, 21), (80, 24), (120, 35), (140, 36), (200, 50)];

pub(super) fn assert_fits(bench: &mut Bench) {
    for charset in [Charset::Unicode, Charset::Ascii] {
        bench.app.theme.charset = charset;
        for (width, height) in SIZES {
            let screen = bench.screen(width, height);
            // A question mark is what an unknown sign turns into.
            let has_unknown_sign = ["? help", "h = ?", "-1?", "g?", ")?", "?  ", "home?"]
                .iter()
                .fold(screen.clone(), |text, known| text.replace(known, ""))
                .contains('?');
            assert!(!charset.is_ascii() || screen.is_ascii() && !has_unknown_sign, "{screen}");
        }
    }
}

fn tour(bench: &mut Bench) {
    for key in TOUR.chars() {
        assert_fits(bench.press(&key.to_string()));
    }
}

#[test]
fn no_text_is_cut_in_any_view() {
    for prime in ["2", "5", "607", "99999989", "10^12+547"] {
        let last = Bounds::of(prime.parse().unwrap()).last();
        for position in [0, last / 3, last] {
            tour(&mut Bench::at(prime, position));
        }
    }
    let mut start = Bench::new(Mode::Dashboard, None);
    "?⎋2^81-1⏎".chars().for_each(|key| assert_fits(start.press(&key.to_string())));
}

/// The first curve of one has long coefficients, and the other has the longest j.
pub(super) const FOURTEEN_DIGITS: [&str; 2] = ["10000000011241", "99999999999931"];

#[test]
#[ignore = "slow without optimisation"]
fn the_longest_j_are_not_cut() {
    for prime in FOURTEEN_DIGITS {
        let mut bench = Bench::at(prime, u64::MAX);
        for key in "↓1dzzzzzz2".chars() {
            assert_fits(bench.press(&key.to_string()));
        }
        tour(&mut bench);
    }
}

#[test]
fn no_text_is_cut_on_a_visit_to_a_pairing() {
    for prime in ["607", "10^12+547"] {
        let mut bench = Bench::at(prime, u64::MAX);
        "↓1dzzzzzz2".chars().for_each(|key| assert_fits(bench.press(&key.to_string())));
    }
}

#[test]
fn no_text_is_cut_at_any_step_of_a_small_prime() {
    let mut bench = Bench::at("10007", 0);
    while bench.live().progress.result().is_none() {
        assert_fits(bench.press("→"));
    }
}

/// Counting that far would take hours, so a short count is scaled up and given the real last steps.
#[test]
fn the_longest_numbers_are_not_cut() {
    for prime in ["10^19+51", "10^22+447", "prevprime(2^81)"] {
        let mut bench = Bench::at(prime, 1 << 16);
        bench.press("v").press("v");
        let live = bench.app.live_mut().unwrap();
        let (end, total) = (live.progress.end, &mut live.progress.total);
        let counts =
            total.discriminants.iter_mut().chain(&mut total.split).chain(total.inert.iter_mut().flatten());
        counts.chain(&mut total.split_by_mu).for_each(|count| *count *= end >> 16);
        total.t = total.s() / 11;
        let last_steps: Vec<_> = steps(live.progress.p, end - 400..end).collect();
        live.progress.position = end - 1;
        (live.progress.rate, live.progress.remaining) =
            (Some(4.12e8), Some(std::time::Duration::from_secs(12_345)));
        live.progress.elapsed = std::time::Duration::from_secs(54_321);
        for step in last_steps {
            bench.app.live_mut().unwrap().recent.push(step);
            assert_fits(&mut bench);
        }
        for (key, state) in "dzzzzzzz".chars().flat_map(|key| [(key, State::Running), ('t', State::Paused)]) {
            bench.type_keys(&key.to_string()).app.live_mut().unwrap().progress.state = state;
            assert_fits(&mut bench);
        }
        bench.app.theme.charset = Charset::Unicode;
        bench.shows("by genus type");

        // The proof knows h, which makes up a count that passes the check.
        let progress = &mut bench.app.live_mut().unwrap().progress;
        let (p, t) = (progress.p, progress.total.t());
        let count = (crate::class_group(p).unwrap().h() as f64 / Formula::of(p).ratio()) as u64;
        (progress.answer, progress.state) =
            (Some(ClassNumber::from_totals(p, count + t, t).unwrap()), State::Finished);
        bench.screen(76, 23);
        "↓zzzzzzz".chars().for_each(|key| assert_fits(bench.type_keys(&key.to_string())));
    }
}

#[test]
fn every_view_draws_at_every_size() {
    let widths = (0..4).chain(57..100).chain([115, 129, 134, 139, 140]);
    let sizes = widths.flat_map(|w| (0..3).chain(17..26).chain([29, 30, 35, 36]).map(move |h| (w, h)));
    let sizes: Vec<(u16, u16)> = sizes.chain([(400, 18), (60, 120), (400, 120)]).collect();
    let mut random = fastrand::Rng::with_seed(6);
    let mut sweep = |bench: &mut Bench, keys: &str| {
        for key in keys.chars() {
            bench.press(&key.to_string());
            for &(width, height) in random.choose_multiple(&sizes, sizes.len() / 8) {
                bench.app.theme.charset = if random.bool() { Charset::Ascii } else { Charset::Unicode };
                if let Some(live) = bench.app.live_mut() {
                    live.warning = random.bool().then(|| "a long reason ".repeat(30));
                }
                let buffer = bench.draw(width, height);
                let text: String = buffer.content.iter().map(|cell| cell.symbol()).collect();
                let has_room_for_note = width >= 9 && height > 0;
                assert!(
                    !has_room_for_note || text.contains("Too small") == (width < 60 || height < 18),
                    "{width}×{height}"
                );
            }
        }
    };
    sweep(&mut Bench::at("607", 56), TOUR);
    sweep(&mut Bench::at("10^12+547", 2_200_000), TOUR);
    sweep(&mut Bench::at("3", 0), TOUR);
    let mut talk = Bench::new(Mode::Talk, None);
    for scene in talk.talk().scenes {
        sweep(talk.scene(scene.name), "x");
    }
    sweep(&mut talk, "qxn7⏎");
    sweep(&mut Bench::new(Mode::Dashboard, None), "?⎋9⏎");
}

#[test]
fn without_colour_the_selection_is_still_marked() {
    let mut bench = Bench::at("607", 56);
    bench.press("dt↓").app.theme = Theme { colours: Colours::None, ..COLOUR };
    let buffer = bench.draw(80, 24);
    assert!(buffer.content.iter().all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset)));
    assert!(
        buffer.content.iter().any(|cell| cell.symbol() == "▶" && cell.modifier.contains(Modifier::REVERSED))
    );
}

#[test]
fn what_is_cut_all_the_same_is_marked() {
    let mut grid = Grid::new(Charset::Unicode, [], 1);
    grid.push(["123456".into(), "7890".into()]);
    let [mut table, mut text] = [(); 2].map(|()| Buffer::empty(Rect::new(0, 0, 8, 1)));
    grid.render(table.area, &mut table);
    Prose::line(Charset::Unicode, "123456 7890").render(text.area, &mut text);
    assert_eq!([&table, &text].map(|buffer| buffer[(7, 0)].symbol()), [CUT; 2]);
}

#[test]
fn text_is_measured_as_it_is_drawn() {
    assert_eq!(["لا 607", "类数 h", "e\u{301}"].map(|text| Charset::Unicode.width(text)), [6, 6, 1]);
    assert_eq!(Prose::line(Charset::Unicode, "لا 607").width(), 6);
}
