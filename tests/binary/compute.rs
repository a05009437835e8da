//! Tests of `classwatch compute`.

use std::{io::Write, process::Command};

use crate::{
    BINARY, Folder, Job, assert_matches_reference, lines_of, reference, run, run_with_input, spawn,
};

#[test]
fn the_three_formats_follow_the_contract() {
    assert_eq!(
        run(&["compute", "607", "13"]).output(),
        "h(-607) = 13\nh(-52) = 2\n"
    );
    assert_eq!(
        run(&["compute", "607", "--format", "json"]).output(),
        "{\"p\":\"607\",\"discriminant\":\"-607\",\"h\":13,\"supersingular\":13,\"s\":16,\"t\":3,\"method\":\"algorithm 3\",\"check\":\"passed\"}\n"
    );
    assert_eq!(
        run(&["compute", "13", "2", "--format", "csv"]).output(),
        "p,discriminant,h,supersingular,s,t,method,check\n13,-52,2,1,2,1,algorithm 3,passed\n2,-8,1,,,,reduced forms,passed\n"
    );
}

#[test]
fn two_and_three_say_how_they_were_counted() {
    let finished = run(&["compute", "3"]);
    assert!(finished.stderr.contains("reduced forms"));
    assert_eq!(finished.output(), "h(-3) = 1\n");
}

#[test]
fn algorithms_one_and_two_agree_with_the_reference() {
    let first = &run(&["compute", "222643", "--algorithm", "1", "--format", "json"]).json()[0];
    assert_eq!(
        (first["h"].as_u64(), first.get("s"), first.get("t")),
        (Some(33), None, None)
    );
    assert_matches_reference(
        &run(&[
            "compute",
            "10000000019",
            "--algorithm",
            "2",
            "--format",
            "json",
        ])
        .json()[0],
    );
}

#[test]
fn a_table_of_primes_is_answered_in_order() {
    let primes: Vec<String> = reference::rows("class-numbers")
        .map(|row| row.text("p").to_owned())
        .filter(|p| p.len() < 13)
        .collect();
    let table: String = primes
        .iter()
        .enumerate()
        .map(|(i, p)| format!("{i},{p}\r\n"))
        .collect();
    let folder = Folder::new();
    let path = folder.write("primes.csv", format!("\u{feff}row,p\r\n{table}"));
    let answers = run(&["compute", "--input", &path, "--format", "json"]).json();
    assert_eq!(
        answers
            .iter()
            .map(|answer| answer["p"].as_str().unwrap())
            .collect::<Vec<_>>(),
        primes
    );
    for answer in &answers {
        assert_matches_reference(answer);
    }
}

#[test]
fn its_own_output_is_read_again() {
    for command in ["compute", "prove"] {
        for format in ["text", "json", "csv"] {
            let written = run(&[command, "5", "163", "607", "--format", format]).output();
            let finished = run_with_input(&["compute", "--input", "-", "--quiet"], written);
            assert_eq!(
                (finished.stderr.clone(), finished.output()),
                (String::new(), "2\n1\n13\n".into())
            );
        }
    }
}

#[test]
fn the_example_in_the_manual_has_the_output_shown() {
    let blocks: Vec<&str> = include_str!("../../docs/input.md").split("```").collect();
    let file = blocks[1].split_once('\n').unwrap().1;
    let session = blocks[3].split_once("$ classwatch ").unwrap().1;
    let mut shown = session.lines();
    let args: Vec<&str> = shown.next().unwrap().split(' ').collect();
    let (messages, answers): (Vec<&str>, Vec<&str>) =
        shown.partition(|line| line.starts_with("classwatch:"));

    let folder = Folder::new();
    folder.write(args[2], file);
    let finished =
        Job::start(Command::new(BINARY).args(args).current_dir(folder.path(""))).finish();
    assert_eq!(Vec::from_iter(finished.stdout.lines()), answers);
    assert_eq!(Vec::from_iter(finished.stderr.lines()), messages);
    assert_eq!(finished.status, 2);
}

#[test]
fn a_bad_row_is_told_and_the_others_are_answered() {
    let finished = run_with_input(
        &["compute", "--input", "-", "--quiet"],
        "163\n# note\n561\n607\n",
    );
    assert_eq!((finished.status, finished.stdout.as_str()), (2, "1\n13\n"));
    assert!(
        finished.stderr.contains("stdin, line 3: 561 is not prime"),
        "{finished:?}"
    );
}

#[test]
fn only_the_first_twenty_bad_rows_are_told() {
    let finished = run_with_input(
        &["compute", "--input", "-", "--quiet"],
        "561\n".repeat(50) + "607\n",
    );
    assert_eq!(
        (
            finished.status,
            finished.stdout.as_str(),
            finished.stderr.lines().count()
        ),
        (2, "13\n", 21)
    );
    assert!(
        finished.stderr.ends_with("and 30 more bad rows\n"),
        "{finished:?}"
    );
}

#[test]
fn each_line_of_a_pipe_is_answered_before_the_next_is_written() {
    for (command, header, rest) in [
        ("compute", "", ""),
        ("prove", "", ""),
        ("compute", "p,note\n", ",x"),
        ("prove", "[", ","),
    ] {
        let mut child = spawn(&[command, "--input", "-", "--quiet"]);
        let mut input = child.0.stdin.take().unwrap();
        let mut answers = lines_of(child.0.stdout.take().unwrap());
        write!(input, "{header}").unwrap();
        for (p, h) in [("163", "1"), ("607", "13"), ("10007", "77")] {
            writeln!(input, "{p}{rest}").unwrap();
            assert_eq!(answers.next().unwrap(), h);
        }
        drop(input);
    }
}

#[test]
fn an_endless_range_ends_quietly_when_its_reader_leaves() {
    for command in ["compute", "prove"] {
        let mut child = spawn(&[command, "163..", "--quiet"]);
        let first: Vec<String> = lines_of(child.0.stdout.take().unwrap()).take(2).collect();
        assert!(first == ["1", "11"] && child.finish().status == 0);
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for args in [
        &["compute", "607"][..],
        &["trace", "607"],
        &["roots", "607"],
        &["man"],
        &["completions", "bash"],
        &["--help"],
    ] {
        let output = Command::new(BINARY)
            .args(args)
            .stdout(std::fs::File::create("/dev/full").unwrap())
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(1), "{args:?}");
        assert!(
            String::from_utf8_lossy(&output.stderr).contains("No space left"),
            "{args:?}"
        );
    }
}

#[test]
#[cfg(debug_assertions)]
fn a_dead_thread_is_an_error() {
    for place in ["worker", "run"] {
        let output = Command::new(BINARY)
            .args(["compute", crate::ENDLESS])
            .env("CLASSWATCH_FAULT", place)
            .output()
            .unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(1)
                && stderr.contains("internal error")
                && stderr.lines().count() == 1,
            "{stderr}"
        );
    }
}
