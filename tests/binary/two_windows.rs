//! Tests of a talk and `talk --notes`, each in a pseudo-terminal of its own.

use std::fs;

use rustix::process::Signal;

use crate::{
    Folder,
    pty::{LEFT, PAGE_DOWN, Pty, RIGHT},
    run,
};

/// The windows of one user, which share a state folder.
struct Desk(Folder);

impl Desk {
    fn new() -> Self {
        Self(Folder::new())
    }

    fn talk(&self, options: &[&str]) -> Pty {
        let state = self.0.path("state");
        Pty::start_with(
            &[&["talk"], options].concat(),
            &[("XDG_STATE_HOME", &state)],
        )
    }

    fn notes(&self) -> Pty {
        self.talk(&["--notes"])
    }

    fn talk_folders(&self) -> usize {
        let folders = fs::read_dir(self.0.path("state/classwatch/talks"));
        folders.unwrap().count()
    }
}

#[test]
fn the_clicker_works_in_either_window_and_only_one_has_the_notes() {
    let desk = Desk::new();
    let mut talk = desk.talk(&["--scene", "plan"]);
    let mut notes = desk.notes();
    notes.expect("drawn to one scale").expect("Triangles  9/20");
    notes.expect("line 2 of 3").expect("is counted twice");
    assert!(
        !talk
            .expect("Call the total")
            .screen()
            .contains("counted twice")
    );

    notes.press(PAGE_DOWN).expect("line 3 of 3");
    talk.expect("is counted twice").press(RIGHT);
    notes.expect("scene 10").expect("The triangles on one side");
    notes.press(&RIGHT.repeat(7)).press(LEFT).expect("11/20");
    talk.expect("11/20").expect("are one triangle");

    notes.press("99\r").expect("go from 1 to 31");
    notes.press("20\r").press(&RIGHT.repeat(3));
    // The third click goes nowhere, and is answered in the footer too.
    notes.read_until("the stop", |pty| {
        pty.screen().matches("Type 21").count() == 2
    });
    talk.expect("far faster").press("d").expect("genus");
    notes.expect("Back to this scene").press(PAGE_DOWN);
    notes.expect("The talk ends here");
    talk.expect("far faster");
    for private in ["one scale", "from 1 to 31", "More scenes"] {
        assert_eq!(talk.times_written(private), 0);
    }

    assert_eq!(notes.press("q").finish(), 0);
    notes.assert_restored();
    assert_eq!(talk.press("qy").finish(), 0);
    assert_eq!(desk.talk_folders(), 0);
}

#[test]
fn either_window_may_come_first_and_may_be_killed() {
    let desk = Desk::new();
    let mut notes = desk.notes();
    notes.expect("No talk is running").press(RIGHT);
    notes.press("?").expect("reset the clock").press("x");
    let mut talk = desk.talk(&[]);
    notes.expect(" 1/20").press(RIGHT).expect(" 2/20");
    notes.signal(Signal::KILL).finish();

    talk.expect(" 2/20").press("5\r").expect(" 5/20");
    let mut notes = desk.notes();
    notes.expect(" 5/20");
    talk.signal(Signal::KILL).finish();
    notes.expect("No talk is running");

    let _talk = desk.talk(&["--scene", "7"]);
    notes.expect(" 7/20");
    assert!(!notes.screen().contains("talks are running"));
    assert_eq!(desk.talk_folders(), 1);
}

#[test]
fn of_two_talks_the_later_is_followed_while_it_lasts() {
    let desk = Desk::new();
    let mut earlier = desk.talk(&["71"]);
    let mut notes = desk.notes();
    notes.expect("p = 71");
    let mut later = desk.talk(&["83"]);
    notes.expect("2 talks are running. This follows the later one.");
    notes.expect("p = 83").press("9\r");
    later.expect(" 9/20").press("qy").finish();

    notes.expect("p = 71").expect(" 1/20").press(RIGHT);
    earlier.expect(" 2/20");
    notes.read_until("one talk", |pty| !pty.screen().contains("talks are"));
}

#[test]
fn the_clock_belongs_to_the_talk_and_can_be_reset() {
    fn seconds(pty: &Pty) -> Option<u32> {
        let screen = pty.screen();
        let (minutes, seconds) = screen.lines().next()?.rsplit(' ').next()?.split_once(':')?;
        Some(60 * minutes.parse::<u32>().ok()? + seconds.parse::<u32>().ok()?)
    }
    let desk = Desk::new();
    let _talk = desk.talk(&[]);
    desk.notes()
        .read_until("3 s", |pty| seconds(pty) >= Some(3));

    let mut notes = desk.notes();
    notes.read_until("a clock", |pty| seconds(pty).is_some());
    let before = seconds(&notes);
    assert!(before >= Some(3));
    notes.read_until("a reset", |pty| {
        seconds(pty.press("r")).is_some_and(|now| Some(now) < before)
    });
}

/// The reference has s = 8 and t = 1 for 71.
#[test]
fn the_speakers_window_runs_the_audiences_prime_and_follows_the_file() {
    let desk = Desk::new();
    let path = desk
        .0
        .write("talk.txt", "format 3\n[plan]\n[notes]\nSlowly.\n");
    let mut talk = desk.talk(&["--captions", &path, "--duration", "0.1"]);
    let mut notes = desk.notes();
    notes
        .expect("Slowly.")
        .press("n2\r")
        .expect("keep this prime");
    notes
        .press("\r")
        .expect("no scene for p = 2")
        .press("n71\r");
    talk.expect("for p = 71 is 7");
    notes.press("\r").expect("returns to p = 607");
    talk.expect("s = 8 short sides");
    notes.press("n").expect("first prime").press("\r");
    talk.expect("s = 16 short sides");

    desk.0
        .write("talk.txt", "format 3\n[plan]\n[notes]\nQuickly.\n");
    notes.expect("Quickly.");
    desk.0.write("talk.txt", "format 3\n[plna]\n");
    notes
        .expect("line 2: there is no section [plna]")
        .expect("Quickly.");
}

#[test]
fn without_a_state_folder_the_talk_runs_and_the_notes_say_why_they_cannot() {
    let desk = Desk::new();
    desk.0.write("state", "a file, where the folder should be");
    let mut talk = desk.talk(&[]);
    talk.expect(" 1/20").press(RIGHT).expect(" 2/20");
    let mut notes = desk.notes();
    assert_eq!(notes.finish(), 1);
    notes.expect("cannot write in");
    assert_eq!(talk.press("qy").finish(), 0);
    talk.assert_restored();
    assert_eq!(talk.screen().trim(), "");
}

#[test]
fn a_place_that_cannot_be_read_is_said_to_be_so() {
    let desk = Desk::new();
    let mut talk = desk.talk(&[]);
    let mut notes = desk.notes();
    notes.expect(" 1/20");
    let mut folders = fs::read_dir(desk.0.path("state/classwatch/talks")).unwrap();
    let place = folders.next().unwrap().unwrap().path().join("place");
    fs::write(place, r#"{"from": "another version"}"#).unwrap();
    notes.expect("cannot be followed");
    talk.press(RIGHT);
    notes.expect(" 2/20");
}

#[test]
fn the_notes_take_none_of_the_talks_own_options() {
    run(&["talk", "--notes", "71"]).fails(2, "cannot be used with");
    run(&["talk", "--notes", "--captions", "talk.txt"]).fails(2, "cannot be used with");
    run(&["talk", "--notes"]).fails(2, "needs a terminal");
}
