//! Tests under a limit on memory, past which the program would abort.

use std::{
    io::{self, Write},
    process::Command,
    thread,
};

use rustix::thread::{CpuSet, sched_getcpu, sched_setaffinity};

use crate::{BINARY, Finished, Folder, Job};

/// Runs with `ulimit OPTION`, and with `start` and then `repeated` on stdin, `times` times over.
fn run_limited(
    option: &str,
    args: &[&str],
    [start, repeated]: [&str; 2],
    times: usize,
) -> Finished {
    let script = format!(r#"ulimit {option}; exec "$0" "$@" --threads 1"#);
    let mut command = Command::new("sh");
    // The C library would set aside 64 MB of addresses for each thread.
    command.env("MALLOC_ARENA_MAX", "1");
    let mut job = Job::start(command.args(["-c", &script, BINARY]).args(args));
    let mut input = job.0.stdin.take().unwrap();
    let [start, repeated] = [start, repeated].map(str::to_owned);
    thread::spawn(move || {
        input.write_all(start.as_bytes())?;
        for _ in 0..times {
            input.write_all(repeated.as_bytes())?;
        }
        io::Result::Ok(())
    });
    job.finish()
}

fn read_limited(start: &str, repeated: &str, times: usize) -> Finished {
    let args = ["compute", "--quiet", "--input", "-"];
    // The manual promises 130 MB. The rest is for the code and the stacks, and for room that is
    // set aside and never used.
    run_limited("-v 200000", &args, [start, repeated], times)
}

#[test]
fn an_endless_row_or_object_is_refused() {
    let long = "a".repeat(100_000);
    for start in [r#"{"x":["#, "[[", "[1,[", "[{\"p\":7,\"x\":{\"y\":["] {
        for item in [
            format!("\"{long}\","),
            format!("\"{long}\",\n"),
            "0,".repeat(1000),
        ] {
            let finished = read_limited(start, &item, usize::MAX);
            assert!(
                finished.status == 2 && finished.stderr.contains("it has over 10 MiB"),
                "{start}: {finished:?}"
            );
        }
    }
}

#[test]
fn an_endless_string_is_refused() {
    read_limited(r#"{"x":""#, &"a ".repeat(1000), usize::MAX).fails(2, "for over 1 MiB");
}

#[test]
fn the_largest_rows_and_objects_are_read() {
    let cells = format!("\"{}\",", "a".repeat(18)).repeat(490_000);
    let object = format!(r#"{{"x":[{cells}0],"p":607}}"#);
    assert_eq!(read_limited("", &object, 2).output(), "13\n13\n");
    assert_eq!(
        read_limited(&format!("[[{cells}607]]"), "", 0).output(),
        "13\n"
    );
    // One line may hold half a million rows.
    read_limited(&format!("[{}1]", "1;".repeat(500_000)), "", 0).fails(2, "more bad rows");
}

#[test]
fn many_long_first_rows_are_not_all_held() {
    let row = "1,".repeat(45_000) + "1\n";
    read_limited("", &row, 120).fails(2, "could begin a table or a list");
}

#[test]
fn long_rows_are_not_held_while_a_doubt_is_settled() {
    let row = "x".repeat(1_000_000) + "\n";
    let args = ["compute", "--input", "-"];
    run_limited("-d 62500", &args, ["p\n7,919\n", &row], 100).fails(2, "too long for a number");
}

/// The web page of 10⁷+19 replays a full board and a full picture, and 10¹⁴−41 has 13 million j.
#[test]
fn an_export_needs_less_than_64_mb() {
    // The finale is timed on every core that the program may use, and each thread has a stack.
    let mut one_core = CpuSet::new();
    one_core.set(sched_getcpu());
    sched_setaffinity(None, &one_core).unwrap();

    let folder = Folder::new();
    for (p, name) in [("10^7+19", "a.html"), ("10^14-41", "b.tex")] {
        let args = ["talk", p, "--export", &folder.path(name)];
        run_limited("-d 62500", &args, ["", ""], 0).output();
    }
}
