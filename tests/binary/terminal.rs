//! Tests of the screens in a pseudo-terminal, and of the ways in which a terminal can fail.

use std::{fs, thread, time::Duration};

use rustix::process::Signal;

use crate::{
    BINARY, ENDLESS, Folder, assert_matches_reference, checkpoint_body,
    pty::{CTRL_C, CTRL_L, PAGE_DOWN, Pty, RIGHT},
    run, saved_position, stored, wait_until,
};

/// Shown only once something is counted. The word "heuristic" is in the chart's title from the
/// first frame.
const FIRST_ESTIMATE: &str = " ± ";

#[test]
fn the_dashboard_finishes_and_its_result_stays_after_quitting() {
    let mut pty = Pty::start(&["10^11+283"]);
    pty.expect("h(−p) = 88,847")
        .expect("s = 195,826")
        .press("n")
        .expect("Another prime")
        .press("13\r")
        .press("f");
    assert_eq!(pty.expect("h(−4p) = 2").press("q").finish(), 0);
    pty.assert_restored();
    assert_eq!(pty.screen().trim(), "h(-100000000283) = 88847\nh(-52) = 2");
}

/// GNU screen is such a terminal, unless it is told `altscreen on`.
#[test]
fn without_an_alternate_screen_the_answer_stands_alone() {
    let mut pty = Pty::start(&["607"]);
    assert_eq!(pty.expect("h(−p) = 13").press("q").finish(), 0);
    let written = String::from_utf8_lossy(&pty.written);
    let mut terminal = vt100::Parser::default();
    for stretch in written
        .split("\x1b[?1049h")
        .flat_map(|text| text.split("\x1b[?1049l"))
    {
        terminal.process(stretch.as_bytes());
    }
    assert_eq!(terminal.screen().contents().trim_end(), "h(-607) = 13");
}

#[test]
fn a_full_speed_run_pauses_steps_and_goes_on() {
    let mut pty = Pty::start(&[ENDLESS, "--no-checkpoint"]);
    pty.expect(FIRST_ESTIMATE)
        .press(" ")
        .expect("paused")
        .press("s")
        .press("g")
        .press("1000\r")
        .expect("|D| = 1000 <");
    pty.press(RIGHT)
        .expect("|D| = 1003 <")
        .press("\r")
        .expect("|D| = 1004 <")
        .press("\x7f")
        .expect("|D| = 1003 <")
        .press("f")
        .expect("D/s")
        .press("q");
    assert_eq!(pty.finish(), 0);
}

/// The run is paced, so that its end is hours away on any machine.
#[test]
fn the_end_of_a_run_is_marked_as_utc_if_the_zone_has_no_rule_for_summer_time() {
    for (zone, is_marked) in [("CET-1CEST", true), ("CET-1CEST,M3.5.0,M10.5.0/3", false)] {
        let mut pty = Pty::start_with(&["1e22+9", "--duration", "10h"], &[("TZ", zone)]);
        pty.expect(" ends ").press("?").expect("Keys");
        assert_eq!(pty.times_written("UTC") > 0, is_marked, "{zone}");
    }
}

#[test]
fn every_way_out_restores_the_terminal_and_saves() {
    type Exit = fn(&mut Pty) -> &mut Pty;
    let exits: [(Exit, u32); 5] = [
        (|pty| pty.press("q"), 0),
        (|pty| pty.press(CTRL_C), 130),
        (|pty| pty.signal(Signal::INT), 130),
        (|pty| pty.signal(Signal::TERM), 143),
        (|pty| pty.signal(Signal::HUP), 129),
    ];
    for (exit, status) in exits {
        let folder = Folder::new();
        let mut pty = Pty::start(&[
            "step",
            "607",
            "--theme",
            "dark",
            "--checkpoint",
            &folder.path("run"),
        ]);
        pty.expect("Algorithm 3").press("p").expect("D = −52");
        assert!(!pty.has_its_modes_back());
        assert_eq!(
            (exit(&mut pty).finish(), saved_position(&folder.path("run"))),
            (status, 52)
        );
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
        assert_eq!(pty.expect(FIRST_ESTIMATE).close().finish(), 129);
        assert!(saved_position(&folder.path("run")) > 0);
    }
}

#[test]
fn resizing_through_every_size_is_survived() {
    let mut pty = Pty::start(&[ENDLESS]);
    pty.expect(FIRST_ESTIMATE);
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
        pty.resize(columns, 24)
            .press(RIGHT)
            .expect(&format!("|D| = {n} <"));
    }
}

#[test]
fn a_key_release_and_a_paste_do_not_act() {
    let mut pty = Pty::start(&["step", "607"]);
    // These are → going down and up in the kitty protocol, and then a pasted q.
    let pressed = "\x1b[1;1:1C";
    let released = "\x1b[1;1:3C";
    let pasted = "\x1b[200~q\x1b[201~";
    pty.expect("Algorithm 3")
        .press(&[pressed, released, pasted].concat())
        .press("e")
        .expect("|D| = 4 <");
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
        pty.press(CTRL_L);
        saved_position(&path) == 2_309_400
    });
    pty.signal(Signal::TERM);
    wait_until(|| pty.has_its_modes_back());
    // On macOS no process can end until what it wrote to its terminal has been read.
    if cfg!(target_os = "linux") {
        wait_until(|| pty.has_ended());
    }
    assert_eq!(pty.finish(), 143);
}

#[test]
fn ascii_mode_writes_no_byte_above_127() {
    let mut pty = Pty::start(&["talk", "--ascii", "--duration", "0.1"]);
    let scenes = crate::scenes();
    for scene in 1..scenes.len() {
        pty.expect(&format!(" {scene}/"))
            .press(&PAGE_DOWN.repeat(2))
            .press(&format!("{}\r", scene + 1));
    }
    let finale = 1 + scenes.iter().position(|&name| name == "finale").unwrap();
    pty.press(&format!("{finale}\r"))
        .expect("are decided")
        .press("d")
        .expect("genus")
        .press("v")
        .expect("Re tau")
        .press("c")
        .expect("Finding the curves")
        .press("s")
        .expect("next line");
    pty.press("?")
        .expect("Keys")
        .press("x")
        .press("n")
        .press("é√\r")
        .expect("unexpected")
        .press(CTRL_C)
        .finish();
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
    assert_eq!(
        Pty::start(&["compute", ENDLESS])
            .expect("ETA")
            .press(CTRL_C)
            .finish(),
        130
    );
}

/// The dashboard is paced, so that the kills fall all through the run however fast the machine is.
#[test]
fn twenty_kills_lose_nothing() {
    let folder = Folder::new();
    let mut random = fastrand::Rng::with_seed(8);
    let path = folder.path("run");
    let end = 2_309_400;
    let mut lives_with_progress = 0;
    for _ in 0..20 {
        let before = saved_position(&path);
        let elapsed = checkpoint_body(&path)["elapsed_ms"].as_u64();
        let threads = random.u8(1..4).to_string();
        let mut pty = Pty::start(&[
            "10^12+547",
            "--checkpoint",
            &path,
            "--duration",
            "1s",
            "--threads",
            &threads,
        ]);
        pty.read_until("a save", |_| {
            saved_position(&path) > before || before == end
        });
        thread::sleep(Duration::from_millis(random.u64(..150)));
        pty.signal(Signal::KILL);
        pty.finish();
        assert!(
            saved_position(&path) >= before
                && checkpoint_body(&path)["elapsed_ms"].as_u64() >= elapsed
        );
        lives_with_progress += u32::from(saved_position(&path) > before);
    }
    assert!(lives_with_progress > 1);
    let resumed = run(&[
        "compute",
        "10^12+547",
        "--checkpoint",
        &path,
        "--format",
        "json",
    ]);
    assert!(resumed.stderr.contains("resuming"), "{resumed:?}");
    assert_matches_reference(&resumed.json()[0]);
}

#[test]
fn the_dashboard_offers_its_saved_run_and_cleans_up_after_it() {
    let folder = Folder::new();
    fs::create_dir(folder.path("classwatch")).unwrap();
    let path = folder.write(
        "classwatch/10007.checkpoint",
        fs::read(stored("checkpoint-v1.txt")).unwrap(),
    );
    let mut pty = Pty::start_with(&[], &[("XDG_STATE_HOME", &folder.path(""))]);
    pty.expect("an unfinished run")
        .press("\r")
        .expect("Resume?")
        .press("\r")
        .expect("h(−p) = 77")
        .press("q");
    assert_eq!((pty.finish(), fs::exists(path).unwrap()), (0, false));
}

#[test]
fn the_step_view_resumes_where_it_was_left() {
    let folder = Folder::new();
    fs::create_dir(folder.path("classwatch")).unwrap();
    let path = folder.write(
        "classwatch/10007.checkpoint",
        fs::read(stored("checkpoint-v1.txt")).unwrap(),
    );
    let last = format!("|D| = {} <", saved_position(&path));
    for (key, shown) in [("\r", last.as_str()), ("r", "Nothing is counted yet")] {
        let mut pty = Pty::start_with(&["step", "10007"], &[("XDG_STATE_HOME", &folder.path(""))]);
        assert_eq!(
            pty.expect("Resume?")
                .press(key)
                .press("?")
                .expect("Keys")
                .press("x")
                .expect(shown)
                .press("q")
                .finish(),
            0
        );
        assert!(
            pty.screen().replace('\n', "").contains("offers to resume"),
            "{}",
            pty.screen()
        );
    }
}

#[test]
fn many_primes_show_a_progress_bar_on_a_terminal() {
    Pty::start(&["prove", "1e22..1e22+1e9"]).expect(" primes, 0:0");
}

#[test]
fn the_bars_count_of_primes_has_commas() {
    let script = "exec \"$0\" compute 5..1e9 >/dev/null";
    Pty::start_program("sh", &["-c", script, crate::BINARY], &[]).read_until(
        "a count with a comma",
        |pty| {
            pty.screen()
                .split_once(" primes, ")
                .is_some_and(|(count, _)| count.contains(','))
        },
    );
}

#[test]
fn a_speakers_own_captions_are_shown_from_the_scene_asked_for() {
    let folder = Folder::new();
    let captions = folder.write(
        "words.txt",
        "\u{feff}[bound]\r\nKleine D genügen\r\nFür p = {p} sind es *{count}*.\r\n",
    );
    let mut pty = Pty::start(&["talk", "--scene", "bound", "--captions", &captions]);
    pty.expect("Kleine D genügen")
        .expect("Für p = 607 sind es 28.")
        .press(" ")
        .expect("The plan: count short sides");
}

#[test]
fn roots_shows_its_progress_and_stops_on_ctrl_c_with_nothing_listed() {
    let mut pty = Pty::start(&["roots", "99999999999959"]);
    assert_eq!(pty.expect("% walking, ").press(CTRL_C).finish(), 130);
    assert!(!pty.screen().contains("j = "), "{}", pty.screen());
}
