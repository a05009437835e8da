//! Tests that the program behaves in a shell as other programs do.

use std::{process::Command, sync::Arc};

use rustix::process::Signal;

use crate::{
    BINARY, ENDLESS, Folder, Job,
    pty::{CTRL_C, CTRL_Z, KEYPAD_MIDDLE, Pty, RIGHT, send_signal},
    saved_position, spawn, wait_until,
};

/// An interactive shell, with the binary in `$PROGRAM`.
fn bash() -> Pty {
    let mut pty = Pty::start_program(
        "bash",
        &["--norc", "-i"],
        &[("PS1", "ready> "), ("PROGRAM", BINARY)],
    );
    pty.expect("ready>");
    pty
}

#[test]
fn ctrl_z_suspends_and_fg_redraws() {
    let mut pty = bash();
    pty.press("$PROGRAM step 607\r")
        .expect("Algorithm 3")
        .press(CTRL_Z)
        .expect("Stopped");
    assert!(pty.has_its_screen_back());
    pty.press("fg; echo status $?\r")
        .expect("Algorithm 3")
        .press(RIGHT)
        .expect("D = −3")
        .press("q")
        .expect("status 0");
}

/// As under `ssh -t` or `xterm -e`, where nobody could ever say `fg`.
#[test]
fn ctrl_z_with_no_shell_above_does_not_freeze_the_screen() {
    let mut pty = Pty::start(&["step", "607"]);
    pty.expect("Algorithm 3").press(CTRL_Z);
    // The screen is given back for a moment, and then taken again.
    pty.read_until("a second entry", |pty| {
        pty.times_written("\x1b[?1049h") == 2
    });
    assert_eq!(pty.press("p").expect("D = −52").press("q").finish(), 0);
    pty.assert_restored();
}

#[test]
fn a_screen_in_the_background_comes_back_with_fg_and_ends_with_kill() {
    let mut pty = bash();
    pty.press("$PROGRAM step 607\r")
        .expect("Algorithm 3")
        .press(CTRL_Z)
        .expect("Stopped");
    pty.press("bg; sleep 0.2; echo $((6 * 7))\r")
        .expect("42")
        .press("fg\r")
        .expect("Algorithm 3")
        .press(CTRL_Z)
        // The first report is still on the shell's screen, and says nothing of this stop.
        .read_until("a second stop", |pty| pty.times_written("Stopped") >= 2);
    pty.press("clear; bg; sleep 0.2; echo $((7 * 8))\r")
        .expect("56")
        .press("kill %1; wait %1; echo status $?\r")
        .expect("status 143");
}

/// This is what GNU's `timeout` does, which macOS lacks. The screen is in a process group of its own,
/// and never has the terminal.
#[test]
fn a_signal_ends_a_screen_that_a_script_starts_in_the_background() {
    let script = r#"set -m; "$0" step 607 & sleep 0.5; kill $!; wait $!; echo status $?"#;
    let mut pty = Pty::start_program("bash", &["-c", script, BINARY], &[]);
    pty.expect("status 143").finish();
    pty.assert_restored();
}

#[test]
fn ctrl_c_ends_a_loop_and_a_script() {
    for (command, sign) in [("compute", "ETA"), ("--no-checkpoint", "heuristic")] {
        let script = format!("for p in '{ENDLESS}' 607; do \"$0\" {command} $p; done");
        let mut pty = Pty::start_program("bash", &["-c", &script, BINARY], &[]);
        assert_eq!(pty.expect(sign).press(CTRL_C).finish(), 130);
        assert!(!pty.screen().contains("607"), "{}", pty.screen());
    }
}

#[test]
fn signals_that_were_ignored_at_the_start_stay_ignored() {
    let folder = Folder::new();
    let path = folder.path("run");
    let script =
        format!("trap '' INT HUP; exec \"$0\" compute '{ENDLESS}' --threads 1 --checkpoint \"$1\"");
    let child = Job::start(Command::new("sh").args(["-c", &script, BINARY, &path]));
    wait_until(|| saved_position(&path) > 0);
    // The first that is heard decides the status, and pending signals are heard in the order of
    // their numbers.
    for signal in [Signal::HUP, Signal::INT, Signal::TERM] {
        send_signal(child.0.id(), signal);
    }
    assert_eq!(child.finish().status, 143);
}

#[test]
fn a_signal_saves_and_the_same_command_goes_on() {
    // Tests that are run in the background ignore SIGINT, and so would their children. A handler is
    // not inherited.
    signal_hook::flag::register_conditional_default(Signal::INT.as_raw(), Arc::new(true.into()))
        .unwrap();
    let folder = Folder::new();
    let path = folder.path("run");
    for (signal, threads) in [
        (Signal::INT, "1"),
        (Signal::TERM, "3"),
        (Signal::USR1, "1"),
        (Signal::USR2, "1"),
        (Signal::XCPU, "1"),
    ] {
        let before = saved_position(&path);
        let child = spawn(&[
            "compute",
            ENDLESS,
            "--checkpoint",
            &path,
            "--threads",
            threads,
        ]);
        wait_until(|| saved_position(&path) > before);
        send_signal(child.0.id(), signal);
        let crate::Finished { status, stderr, .. } = child.finish();
        assert!(
            status == 128 + signal.as_raw() && stderr.contains("saved to"),
            "{status}: {stderr}"
        );
        assert_eq!(stderr.contains(&format!("at |D| = {before} ")), before > 0);
    }
    assert_eq!(
        std::fs::read_dir(folder.path("")).unwrap().count(),
        1,
        "files were left behind"
    );
}

#[test]
fn a_resize_is_drawn_after_an_unknown_key() {
    let mut pty = Pty::start(&["step", "607"]);
    pty.expect("Algorithm 3").press(KEYPAD_MIDDLE);
    std::thread::sleep(std::time::Duration::from_millis(100));
    pty.resize(40, 10)
        .expect("Too small")
        .resize(80, 24)
        .press(RIGHT)
        .expect("D = −3");
}

#[test]
fn slurms_cpus_per_task_is_the_default_number_of_threads() {
    let folder = Folder::new();
    let path = folder.path("run");
    let child = Job::start(
        Command::new(BINARY)
            .args(["compute", ENDLESS, "--checkpoint", &path])
            .env("SLURM_CPUS_PER_TASK", "1"),
    );
    wait_until(|| saved_position(&path) > 0);
    let threads = std::fs::read_dir(format!("/proc/{}/task", child.0.id()));
    let names = threads.map(|threads| {
        Vec::from_iter(
            threads
                .flatten()
                .flat_map(|thread| std::fs::read_to_string(thread.path().join("comm"))),
        )
    });
    child.kill();
    if cfg!(target_os = "linux") {
        assert_eq!(
            names
                .unwrap()
                .iter()
                .filter(|name| name.trim() == "worker")
                .count(),
            1
        );
    }
}
