//! Tests of `compute --progress`.

use std::{io, thread};

use crate::{ENDLESS, lines_of, reference, run, spawn};

/// The first line on stderr that holds `sign`, of a count that is then killed.
fn logged(args: &[&str], sign: &str) -> String {
    let mut job = spawn(&[&["compute", "--progress", "0.05s", "--threads", "1"], args].concat());
    // Unread answers would fill their pipe and stop the count.
    let mut answers = job.0.stdout.take().unwrap();
    thread::spawn(move || io::copy(&mut answers, &mut io::sink()));
    let line = lines_of(job.0.stderr.take().unwrap())
        .take(1000)
        .find(|line| line.contains(sign))
        .unwrap();
    assert!(line.chars().all(|c| matches!(c, ' '..='~')), "{line:?}");
    line
}

#[test]
fn a_line_has_the_share_the_estimate_and_the_time_left() {
    let h = reference::rows("large-class-numbers")
        .last()
        .unwrap()
        .number("h");
    let runs: [(&[&str], &str); 2] = [
        (&[ENDLESS, "--quiet"], "classwatch: p = 2^81-51: "),
        (
            &[ENDLESS, "--shard", "3/64"],
            "classwatch: p = 2^81-51, shard 3/64: ",
        ),
    ];
    for (args, start) in runs {
        let line = logged(args, " left");
        let words: Vec<&str> = line.strip_prefix(start).unwrap().split(' ').collect();
        let [
            share,
            "counted,",
            "h",
            "is",
            "about",
            estimate,
            "+/-",
            margin,
            "(heuristic),",
            ..,
            "left",
        ] = words[..]
        else {
            panic!("{line}")
        };
        let [estimate, margin] =
            [estimate, margin].map(|text| text.replace(',', "").parse::<u64>().unwrap());
        assert!(
            share.ends_with('%') && estimate.abs_diff(h) < 3 * margin && margin < h / 50,
            "{line}"
        );
    }
}

#[test]
fn many_primes_and_the_slower_algorithms_are_logged_too() {
    assert!(logged(&["1e6..1e9", "--quiet"], "primes answered").starts_with("classwatch: "));
    assert!(
        logged(&["10^12+547", "--algorithm", "2"], "counted")
            .starts_with("classwatch: p = 10^12+547: ")
    );
}

#[test]
fn nothing_is_logged_before_the_first_interval_is_over() {
    let finished = run(&["compute", "10^12+547", "--progress", "1h"]);
    assert_eq!(
        (finished.stdout.as_str(), finished.stderr.as_str()),
        ("h(-1000000000547) = 240171\n", "")
    );
    run(&["compute", "607", "--progress", "0"]).fails(2, "a time above zero");
}
