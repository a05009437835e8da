//! Tests of the options of `classwatch talk`.

use std::fs;

use crate::{Folder, run};

#[test]
fn a_mistake_in_the_captions_is_told_with_its_line_before_the_screen_opens() {
    let folder = Folder::new();
    let ours = run(&["talk", "--print-captions"]).output();
    let line = 1 + ours.lines().position(|line| line == "[cycles]").unwrap();
    let captions = folder.write("words.txt", ours.replace("[cycles]", "[cycle]"));
    run(&["talk", "--captions", &captions]).fails(
        2,
        &format!("words.txt, line {line}: there is no section [cycle]"),
    );
}

#[test]
fn captions_of_the_first_format_keep_their_headlines_and_blanks() {
    let folder = Folder::new();
    let captions = folder.write("words.txt", include_str!("../data/stored/captions-v1.txt"));
    let path = folder.path("talk.html");
    run(&["talk", "71", "--captions", &captions, "--export", &path]).output();
    let page = fs::read_to_string(path).unwrap();
    assert!(page.contains("<h2>h = 7</h2>") && page.contains("has 72 points"));
}

#[test]
fn captions_in_a_doubtful_encoding_or_past_the_size_limit_are_refused() {
    let folder = Folder::new();
    let russian = folder.write(
        "cp1251.txt",
        b"[bound]\n\xC3\xF0\xE0\xED\xE8\xF6\xE0\np = {p}\n",
    );
    run(&["talk", "--captions", &russian])
        .fails(2, "line 2 is neither Unicode nor plainly Western");
    let long = folder.write(
        "long.txt",
        format!("[bound]\nTitle\n{}", "a line\n".repeat(150_000)),
    );
    run(&["talk", "--captions", &long]).fails(2, "over the limit of 1 MiB");
}

#[test]
fn a_talk_with_no_scene_for_its_prime_or_of_the_name_asked_for_is_refused() {
    let folder = Folder::new();
    let captions = folder.write("talk.txt", "format 3\n[plan]\n[board]\n");
    run(&["talk", "3", "--captions", &captions]).fails(2, "it has none for p = 3");
    run(&["talk", "--captions", &captions, "--scene", "title"])
        .fails(2, "from 1 to 2: plan, board");
}

#[cfg(unix)]
#[test]
fn the_running_talk_follows_its_file_and_outlasts_a_mistake() {
    let folder = Folder::new();
    let talk = |line: &str| format!("format 3\n[title]\n[mine]\nMine\nFirst\n{line}\nThird\n");
    let path = folder.write("talk.txt", talk("Second"));
    let mut pty = crate::pty::Pty::start(&["talk", "--captions", &path, "--scene", "mine"]);
    pty.expect("First").press(" ").expect("Second");

    folder.write("talk.txt", talk("Zweite"));
    pty.expect("Zweite");
    assert!(!pty.screen().contains("Third"));

    pty.press("9\r").expect("The scenes go from");
    folder.write("talk.txt", talk("[trinagle]"));
    pty.expect("talk.txt, line 6: there is no section [trinagle]; write [triangle]");
    pty.expect("Zweite").press(" ").expect("Third");
    fs::remove_file(&path).unwrap();
    pty.expect("cannot read talk.txt").expect("Zweite");

    // Many editors save by renaming a new file.
    let moved = talk("Deuxième").replace("[title]", "[title]\n[plan]");
    fs::rename(folder.write("draft", moved), &path).unwrap();
    pty.expect("Deuxième").expect("3/3").expect("Third");
    pty.read_until("no mistake", |pty| !pty.screen().contains("talk.txt"));
}
