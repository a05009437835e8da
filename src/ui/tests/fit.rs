//! Tests that every view fits, at every size and for primes of every length.

use ratatui::{
    buffer::Buffer,
    layout::Rect,
    style::{Color, Modifier},
    widgets::Widget,
};

use super::{COLOUR, Charset, Colours, Harness, Theme, View};
use crate::{
    figure::listing::Statement,
    method::{Bounds, ClassNumber, Formula, Tally, steps},
    run::State,
    ui::widgets::fit::{CUT, Grid, Prose},
};

pub(super) const SIZES: [(u16, u16); 7] = [
    (60, 18),
    (60, 30),
    (94, 21),
    (80, 24),
    (120, 36),
    (140, 30),
    (200, 50),
];

/// Sizes at which a panel of the dashboard has just the room that it needs.
const TIGHT_SIZES: [(u16, u16); 6] = [(71, 31), (78, 29), (79, 46), (80, 19), (81, 29), (85, 44)];

pub(super) fn assert_fits(ui: &mut Harness) {
    let mut sizes = SIZES.to_vec();
    if ui.app.view() == View::Dashboard && ui.app.screen.zoom().is_none() {
        sizes.extend(TIGHT_SIZES);
    }
    for charset in [Charset::Unicode, Charset::Ascii] {
        ui.app.theme.charset = charset;
        for &(width, height) in &sizes {
            let screen = ui.screen(width, height);
            // A question mark is what an unknown sign turns into.
            let has_unknown_sign = ["? help", "h = ?", "-1?", "g?", ")?", "?  ", "home?"]
                .iter()
                .fold(screen.clone(), |text, known| text.replace(known, ""))
                .contains('?');
            assert!(
                !charset.is_ascii() || screen.is_ascii() && !has_unknown_sign,
                "{screen}"
            );
        }
    }
}

/// Goes from the step view through every view, zoom and dialog of a run and back, and calls `check`
/// after each key.
fn tour(ui: &mut Harness, mut check: impl FnMut(&mut Harness)) {
    // The step view selects a pairing, and so does the dashboard once it has zoomed each panel.
    ui.press_and_check("j d", &mut check);
    ui.zoom_through(&mut check);
    ui.press_and_check("Down", &mut check);
    // The picture selects a point, and the help opens over it.
    ui.press_and_check("v Up ? Esc", &mut check);
    // The curves take a step, another cycle and another degree.
    ui.press_and_check("c Right Down l v", &mut check);
    // Both prompts refuse what is typed.
    ui.press_and_check("g x Enter Esc", &mut check);
    ui.press_and_check("n 9 Enter Esc", &mut check);
    ui.press_and_check("s", &mut check);
}

/// Visits both discriminants of the latest pairing, with every zoom of the dashboard in between.
fn assert_fits_on_a_visit_to_a_pairing(ui: &mut Harness) {
    ui.press_and_check("Down 1 d", assert_fits);
    ui.zoom_through(assert_fits);
    ui.press_and_check("2", assert_fits);
}

#[test]
fn no_text_is_cut_in_any_view() {
    for prime in ["2", "5", "607", "99999989", "10^12+547"] {
        let last = Bounds::of(prime.parse().unwrap()).last();
        for position in [0, last / 3, last] {
            tour(&mut Harness::at(prime, position), assert_fits);
        }
    }
    let mut start = Harness::new(View::Dashboard, None);
    start.press_and_check("? Esc 2^81-1 Enter", assert_fits);
}

/// The first curve of one has long coefficients, and the other has the longest j.
pub(super) const FOURTEEN_DIGITS: [&str; 2] = ["10000000011241", "99999999999931"];

#[test]
#[ignore = "slow without optimisation"]
fn the_longest_j_are_not_cut() {
    for prime in FOURTEEN_DIGITS {
        let mut ui = Harness::at(prime, u64::MAX);
        assert_fits_on_a_visit_to_a_pairing(&mut ui);
        tour(&mut ui, assert_fits);
    }
}

#[test]
fn no_text_is_cut_on_a_visit_to_a_pairing() {
    for prime in ["607", "10^12+547"] {
        assert_fits_on_a_visit_to_a_pairing(&mut Harness::at(prime, u64::MAX));
    }
}

#[test]
fn no_text_is_cut_at_any_step_of_a_small_prime() {
    let mut ui = Harness::at("10007", 0);
    for _ in steps(ui.live().run.progress.p, ..) {
        assert_fits(ui.press("Right"));
    }
}

/// Takes the marker back through the present discriminant, and then to its end again.
fn assert_every_line_fits(ui: &mut Harness) {
    assert_fits(ui);
    while ui.live().statement() > Statement::ForEach {
        assert_fits(ui.type_keys("BSpace"));
    }
    ui.type_keys("Right");
}

/// The last has eight triangles, six of which are pairings.
#[test]
fn no_text_is_cut_at_any_line() {
    for (prime, position) in [
        ("607", 20),
        ("607", 36),
        ("607", 32),
        ("10007", 208),
        ("3299", 132),
        ("366791", 1320),
    ] {
        assert_every_line_fits(&mut Harness::at(prime, position));
    }
}

/// Counting that far would take hours, so a short count is scaled up and given the real last steps.
#[test]
fn the_longest_numbers_are_not_cut() {
    for prime in ["10^19+51", "10^22+447", "prevprime(2^81)"] {
        let mut ui = Harness::at(prime, 1 << 16);
        ui.press("v").press("v");
        let live = ui.app.live_mut().unwrap();
        let end = live.run.progress.end;
        let total = &mut live.run.progress.total;
        let counts = total
            .discriminants
            .iter_mut()
            .chain(&mut total.split)
            .chain(total.inert.iter_mut().flatten());
        for count in counts.chain(&mut total.split_by_mu) {
            *count *= end >> 16;
        }
        total.t = total.s() / 11;
        let last_steps: Vec<_> = steps(live.run.progress.p, end - 400..end).collect();
        live.run.progress.rate = Some(4.12e8);
        live.run.progress.remaining = Some(std::time::Duration::from_secs(12_345));
        live.run.progress.elapsed = std::time::Duration::from_secs(54_321);
        let with_most_solutions = last_steps
            .iter()
            .max_by_key(|step| step.solutions.len())
            .cloned();
        for step in last_steps {
            let run = &mut ui.app.live_mut().unwrap().run;
            run.progress.position = step.d.abs();
            run.progress.total += &Tally::from(&step);
            run.recent.push(step.clone());
            if Some(step) == with_most_solutions {
                assert_every_line_fits(&mut ui);
            }
            assert_fits(&mut ui);
        }
        let fits_running_and_paused = |ui: &mut Harness| {
            for state in [State::Running, State::Paused] {
                ui.app.live_mut().unwrap().run.progress.state = state;
                assert_fits(ui);
                ui.type_keys("t");
            }
        };
        fits_running_and_paused(ui.type_keys("d"));
        ui.zoom_through(fits_running_and_paused);
        ui.app.theme.charset = Charset::Unicode;
        ui.shows("by genus type");

        // The proof knows h, which makes up a count that passes the check.
        let progress = &mut ui.app.live_mut().unwrap().run.progress;
        let p = progress.p;
        let t = progress.total.t();
        let count = (crate::class_group(p).unwrap().h() as f64 / Formula::of(p).ratio()) as u64;
        progress.answer = Some(ClassNumber::from_totals(p, count + t, t).unwrap());
        progress.state = State::Finished;
        ui.screen(76, 23);
        assert_fits(ui.type_keys("Down"));
        let d1 = ui.live().selected.unwrap().d1.abs();
        for (width, height) in SIZES {
            let screen = ui.screen(width, height);
            assert!(screen.contains(&format!("counted at -{d1}")), "{screen}");
        }
        ui.zoom_through(assert_fits);
    }
}

#[test]
fn every_view_draws_at_every_size() {
    let widths = (0..4).chain(57..100).chain([115, 119, 120, 134, 140]);
    let sizes = widths.flat_map(|w| {
        (0..3)
            .chain(17..26)
            .chain([29, 30, 35, 36])
            .map(move |h| (w, h))
    });
    let sizes: Vec<(u16, u16)> = sizes.chain([(400, 18), (60, 120), (400, 120)]).collect();
    let mut random = fastrand::Rng::with_seed(6);
    let mut check = |ui: &mut Harness| {
        for &(width, height) in random.choose_multiple(&sizes, sizes.len() / 8) {
            ui.app.theme.charset = if random.bool() {
                Charset::Ascii
            } else {
                Charset::Unicode
            };
            if let Some(live) = ui.app.live_mut() {
                live.warning = random.bool().then(|| "a long reason ".repeat(30));
            }
            let buffer = ui.draw(width, height);
            let text: String = buffer.content.iter().map(|cell| cell.symbol()).collect();
            let has_room_for_note = width >= 9 && height > 0;
            assert!(
                !has_room_for_note || text.contains("Too small") == (width < 60 || height < 18),
                "{width}×{height}"
            );
        }
    };
    tour(&mut Harness::at("607", 56), &mut check);
    tour(&mut Harness::at("10^12+547", 2_200_000), &mut check);
    tour(&mut Harness::at("3", 0), &mut check);
    let mut talk = Harness::new(View::Talk, None);
    for scene in talk.scenes() {
        check(talk.scene(&scene.name));
    }
    // The question whether to quit is declined, and then the audience names a prime.
    talk.press_and_check("q x n 7 Enter", &mut check);
    Harness::new(View::Dashboard, None).press_and_check("? Esc 9 Enter", &mut check);
}

#[test]
fn without_colour_the_selection_is_still_marked() {
    let mut ui = Harness::at("607", 56);
    ui.press("d t Down").app.theme = Theme {
        colours: Colours::None,
        ..COLOUR
    };
    let buffer = ui.draw(80, 24);
    assert!(
        buffer
            .content
            .iter()
            .all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset))
    );
    assert!(
        buffer
            .content
            .iter()
            .any(|cell| cell.symbol() == "▶" && cell.modifier.contains(Modifier::REVERSED))
    );
}

#[test]
fn what_is_cut_all_the_same_is_marked() {
    let mut grid = Grid::new(Charset::Unicode, [], 1);
    grid.push(["123456".into(), "7890".into()]);
    let [mut table, mut text] = [(); 2].map(|()| Buffer::empty(Rect::new(0, 0, 8, 1)));
    grid.render(table.area, &mut table);
    Prose::line(Charset::Unicode, "123456 7890").render(text.area, &mut text);
    assert_eq!(
        [&table, &text].map(|buffer| buffer[(7, 0)].symbol()),
        [CUT; 2]
    );
}

#[test]
fn text_is_measured_as_it_is_drawn() {
    assert_eq!(
        ["لا 607", "类数 h", "e\u{301}"].map(|text| Charset::Unicode.width(text)),
        [6, 6, 1]
    );
    assert_eq!(Prose::line(Charset::Unicode, "لا 607").width(), 6);
}
