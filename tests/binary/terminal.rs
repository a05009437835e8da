//! The screens in a pseudo-terminal, and the ways in which a terminal can fail.

use rustix::process::Signal;

use crate::{BINARY, ENDLESS, Folder, pty::Pty, saved_position, wait_until};

const RIGHT: &str = "\x1b[C";
const PAGE_DOWN: &str = "\x1b[6~";

#[test]
fn the_dashboard_finishes_and_its_result_stays_after_quitting() {
    let mut pty = Pty::start(&["10^11+283"]);
    pty.expect("h(−p) = 88,847")
        .expect("s = 195,826 roots")
        .press("n")
        .expect("Another prime")
        .press("13\rf");
    assert_eq!(pty.expect("h(−4p) = 2").press("q").finish(), 0);
    pty.assert_restored();
    assert_eq!(pty.screen().trim(), "h(-100000000283) = 88847\nh(-52) = 2");
}

#[test]
fn a_full_speed_run_pauses_steps_and_goes_on() {
    let mut pty = Pty::start(&[ENDLESS, "--no-checkpoint"]);
    pty.expect("heuristic").press(" ").expect("paused").press("sg1000\r").expect("D = −1000 = −2³·5³");
    pty.press(RIGHT).expect("D = −1003 = −17·59").press("f").expect("D/s").press("q");
    assert_eq!(pty.finish(), 0);
}

#[test]
fn every_way_out_restores_the_terminal_and_saves() {
    type Exit = fn(&mut Pty) -> &mut Pty;
    let exits: [(Exit, u32); 5] = [
        (|pty| pty.press("q"), 0),
        (|pty| pty.press("\x03"), 130),
        (|pty| pty.signal(Signal::INT), 130),
        (|pty| pty.signal(Signal::TERM), 143),
        (|pty| pty.signal(Signal::HUP), 129),
    ];
    for (exit, status) in exits {
        let folder = Folder::new();
        let mut pty = Pty::start(&["step", "607", "--theme", "dark", "--checkpoint", &folder.path("run")]);
        pty.expect("Algorithm 3").press("p").expect("D = −52");
        assert!(!pty.has_its_modes_back());
        assert_eq!((exit(&mut pty).finish(), saved_position(&folder.path("run"))), (status, 52));
        pty.assert_restored();
    }
}

#[test]
#[cfg(debug_assertions)]
fn a_panic_on_any_thread_restores_the_terminal_and_is_told() {
    for place in ["worker", "run", "input", "draw"] {
        let mut pty = Pty::start_with(&[ENDLESS], &[("CLASSWATCH_FAULT", place)]);
        assert_eq!(pty.finish(), 1, "{place}");
        pty.expect("internal error").assert_restored();
    }
}

#[test]
fn a_closed_terminal_ends_the_program_even_without_sighup() {
    for prelude in ["", "trap '' HUP;"] {
        let folder = Folder::new();
        let script = format!("{prelude} exec \"$0\" '{ENDLESS}' --checkpoint \"$1\"");
        let mut pty = Pty::start_program("sh", &["-c", &script, BINARY, &folder.path("run")], &[]);
        assert_eq!(pty.expect("heuristic").close().finish(), 129);
        assert!(saved_position(&folder.path("run")) > 0);
    }
}

#[test]
fn ctrl_z_suspends_and_fg_redraws() {
    let mut pty = Pty::start_program("bash", &["--norc", "-i"], &[("PS1", "ready> "), ("PROGRAM", BINARY)]);
    pty.expect("ready>").press("$PROGRAM step 607\r").expect("Algorithm 3").press("\x1a").expect("Stopped");
    assert!(pty.has_its_screen_back());
    pty.press("fg; echo status $?\r")
        .expect("Algorithm 3")
        .press(RIGHT)
        .expect("D = −3")
        .press("q")
        .expect("status 0");
}

#[test]
fn resizing_through_every_size_is_survived() {
    let mut pty = Pty::start(&[ENDLESS]);
    pty.expect("heuristic");
    for size in 0..40 {
        pty.resize(3 * size, size);
    }
    pty.resize(0, 0)
        .resize(30, 5)
        .expect("Too small")
        .resize(200, 50)
        .expect("the estimate closes in, within its heuristic band");
    assert_eq!(pty.press("q").finish(), 0);
}

#[test]
fn a_key_that_comes_with_a_resize_is_not_lost() {
    let mut pty = Pty::start(&["step", "10007"]);
    pty.expect("Algorithm 3");
    for (columns, n) in (81..).zip((3..80).filter(|n| matches!(n % 4, 0 | 3))) {
        pty.resize(columns, 24).press(RIGHT).expect(&format!("D = −{n} "));
    }
}

#[test]
fn a_key_release_and_a_paste_do_not_act() {
    let mut pty = Pty::start(&["step", "607"]);
    // In the kitty protocol: → pressed, then released. Then a pasted q.
    pty.expect("Algorithm 3").press("\x1b[1;1:1C\x1b[1;1:3C\x1b[200~q\x1b[201~").press("e").expect("D = −4 ");
    assert_eq!(pty.press("q").finish(), 0);
}

#[test]
fn a_frozen_terminal_holds_up_neither_the_run_nor_its_end() {
    let folder = Folder::new();
    let path = folder.path("run");
    let mut pty = Pty::start(&["10^12+547", "--duration", "2s", "--checkpoint", &path]);
    // Nothing is read from here on, and each Ctrl-L asks for a whole large frame.
    pty.expect("Dashboard").resize(400, 120);
    wait_until(|| {
        pty.press("\x0c");
        saved_position(&path) == 2_309_400
    });
    pty.signal(Signal::TERM);
    wait_until(|| pty.has_ended());
    assert!(pty.has_its_modes_back());
    assert_eq!(pty.finish(), 143);
}

#[test]
fn ascii_mode_writes_no_byte_above_127() {
    let mut pty = Pty::start(&["talk", "--ascii", "--duration", "0.1"]);
    for scene in 1..17 {
        pty.expect(&format!("{scene}/17")).press(&PAGE_DOWN.repeat(3)).press(&format!("{}\r", scene + 1));
    }
    pty.expect("670,135")
        .press("d")
        .expect("genus")
        .press("v")
        .expect("Re tau")
        .press("c")
        .expect("10^5")
        .press("s")
        .expect("Algorithm 3");
    pty.press("?").expect("Keys").press("x").press("né√\r").expect("unexpected").press("\x03").finish();
    assert!(pty.written.is_ascii());
}

#[test]
fn no_color_writes_no_colour() {
    let mut pty = Pty::start_with(&["607", "--theme", "dark"], &[("NO_COLOR", "1")]);
    pty.expect("h(−p) = 13").press("q").finish();
    let written = String::from_utf8_lossy(&pty.written);
    assert!(!written.contains("38;5") && !written.contains("48;5") && written.contains("\x1b[2m"));
}

#[test]
fn compute_shows_a_progress_bar_on_a_terminal() {
    assert_eq!(Pty::start(&["compute", ENDLESS]).expect("ETA").press("\x03").finish(), 130);
}
