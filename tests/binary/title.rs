//! Tests of the terminal's title and its bell, for a run that is left in another tab.

use std::fs;

use crate::{
    ENDLESS, Folder, checkpoint_body,
    pty::{CTRL_C, CTRL_Z, LEFT, Pty, RIGHT},
    stored,
};

/// Starts the binary in a terminal whose title is "mine".
fn under_my_title(arguments: &str) -> Pty {
    let script = format!("printf '\\033]0;mine\\007'; exec \"$0\" {arguments}");
    Pty::start_program("sh", &["-c", &script, crate::BINARY], &[])
}

#[test]
fn the_title_follows_the_run_and_is_given_back() {
    let mut pty = under_my_title(&format!("'{ENDLESS}' --no-checkpoint"));
    pty.expect_title("% | ETA ")
        .expect_title("| p = 2^81-51 | classwatch");
    pty.press(" ")
        .expect_title("% | paused")
        .press("n")
        .press("607\r")
        .press("f")
        .expect_title("h = 13 | p = 607");
    pty.press("q").finish();
    assert_eq!(
        (pty.window().title.as_str(), pty.window().bells),
        ("mine", 0)
    );
}

#[test]
fn the_title_is_given_back_once_however_often_the_screen_was_taken() {
    let mut pty = under_my_title("talk");
    pty.expect_title("classwatch talk")
        .signal(rustix::process::Signal::CONT);
    pty.read_until("a second entry", |pty| {
        pty.times_written("\x1b[?1049h") == 2
    })
    .press(CTRL_Z);
    pty.read_until("a third entry", |pty| pty.times_written("\x1b[?1049h") == 3);
    pty.expect_title("classwatch talk").press(CTRL_C).finish();
    assert_eq!(
        (pty.window().title.as_str(), pty.window().stack.len()),
        ("mine", 0)
    );
}

#[test]
fn the_bell_rings_once_at_the_end_of_a_run_of_over_a_minute() {
    let folder = Folder::new();
    for (seconds, bells) in [(50, 0), (61, 1)] {
        let mut body = checkpoint_body(stored("checkpoint-v1.txt").to_str().unwrap());
        body["elapsed_ms"] = (1000 * seconds).into();
        let body = format!("{body}\n");
        let path = folder.path("run");
        fs::write(
            &path,
            format!(
                "classwatch checkpoint 1 {:08x}\n{body}",
                crc32fast::hash(body.as_bytes())
            ),
        )
        .unwrap();

        let mut pty = Pty::start(&["10007", "--checkpoint", &path]);
        pty.expect("h(−p) = 77")
            .press(LEFT)
            .expect("paused")
            .press(RIGHT)
            .expect("finished");
        pty.press("q").finish();
        assert_eq!(pty.window().bells, bells, "after {seconds} s");

        // Nobody has waited for a run that was finished already.
        let mut pty = Pty::start(&["10007", "--checkpoint", &path]);
        pty.expect("h(−p) = 77").press("q").finish();
        assert_eq!(pty.window().bells, 0);
    }
}
