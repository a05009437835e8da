//! Tests of `--checkpoint`.

use std::fs;

use crate::{ENDLESS, Folder, checkpoint_body, run, saved_position, spawn, stored, wait_until};

#[test]
fn a_checkpoint_in_use_is_refused_and_can_be_watched_as_it_is_replaced() {
    let folder = Folder::new();
    let path = folder.path("run");
    let child = spawn(&["compute", ENDLESS, "--checkpoint", &path, "--threads", "1"]);
    for _ in 0..4 {
        let before = saved_position(&path);
        wait_until(|| {
            run(&["watch", &path]);
            saved_position(&path) > before
        });
    }
    run(&["compute", ENDLESS, "--checkpoint", &path]).fails(2, "another run is using it");
    assert_eq!(child.kill().stderr, "");
}

#[test]
#[cfg(all(unix, debug_assertions))]
fn a_file_system_without_locks_gets_a_warning_and_its_checkpoint() {
    let folder = Folder::new();
    let args = ["compute", "607", "--checkpoint", &folder.path("run")];
    let output = std::process::Command::new(crate::BINARY)
        .args(args)
        .env("CLASSWATCH_FAULT", "lock")
        .output()
        .unwrap();
    assert!(
        output.status.success()
            && String::from_utf8_lossy(&output.stderr).contains("cannot lock it"),
        "{output:?}"
    );
    assert_eq!(saved_position(&folder.path("run")), 56);
}

#[test]
fn a_failed_save_warns_and_the_run_goes_on() {
    let folder = Folder::new();
    let path = folder.write("run", fs::read(stored("checkpoint-v1.txt")).unwrap());
    fs::create_dir(folder.path(".run.classwatch-draft")).unwrap();
    let finished = run(&["compute", "10007", "--checkpoint", &path]);
    assert!(
        finished.stderr.contains("warning") && finished.stderr.contains("cannot write"),
        "{finished:?}"
    );
    assert_eq!(finished.output(), "h(-10007) = 77\n");
    assert_eq!(
        fs::read(path).unwrap(),
        fs::read(stored("checkpoint-v1.txt")).unwrap()
    );
}

#[test]
fn the_stored_checkpoint_of_format_one_resumes_whole() {
    let folder = Folder::new();
    let path = folder.write("run", fs::read(stored("checkpoint-v1.txt")).unwrap());
    let before = checkpoint_body(&path);
    let resumed = run(&["compute", "10007", "--checkpoint", &path, "--quiet"]);
    assert_eq!(resumed.output(), "77\n");
    let after = checkpoint_body(&path);
    let milestones = before["milestones"].as_array().unwrap();
    assert!(
        milestones.len() > 10
            && after["milestones"]
                .as_array()
                .unwrap()
                .starts_with(milestones)
    );
    assert!(after["elapsed_ms"].as_u64() >= before["elapsed_ms"].as_u64());
}

#[test]
fn a_wrong_file_is_refused_by_name_and_left_untouched() {
    let folder = Folder::new();
    let good = fs::read_to_string(stored("checkpoint-v1.txt")).unwrap();
    let cases = [
        ("10007", good.replacen("\"t\":0", "\"t\":1", 1), "damaged"),
        ("10007", good[..good.len() / 2].to_owned(), "damaged"),
        (
            "10007",
            good.replacen("checkpoint 1", "checkpoint 2", 1),
            "newer classwatch",
        ),
        (
            "10007",
            "\\documentclass{amsart}\n".to_owned(),
            "not a classwatch checkpoint",
        ),
        ("10007", String::new(), "empty"),
        ("607", good.clone(), "another prime, p = 10007"),
    ];
    for (p, contents, cause) in cases {
        let path = folder.write("file", &contents);
        let finished = run(&["compute", p, "--checkpoint", &path]);
        finished.fails(2, cause);
        finished.fails(2, &path);
        assert_eq!(fs::read_to_string(&path).unwrap(), contents);
    }
    run(&[
        "compute",
        "10007",
        "--shard",
        "1/2",
        "--checkpoint",
        &folder.write("file", good),
    ])
    .fails(2, "another --shard");
    run(&[
        "compute",
        ENDLESS,
        "--checkpoint",
        &folder.path("no/such/folder"),
    ])
    .fails(2, "cannot write");
    run(&["compute", ENDLESS, "--checkpoint", &folder.path("")]).fails(2, "not a regular file");
}

#[test]
#[cfg(unix)]
fn a_checkpoint_is_written_through_links_to_a_file_that_is_not_there_yet() {
    use std::os::unix::fs::symlink;

    let folder = Folder::new();
    fs::create_dir(folder.path("scratch")).unwrap();
    for (link, target) in [
        ("first", "scratch/second"),
        ("scratch/second", "run"),
        ("lost", "missing/run"),
        ("loop", "loop"),
    ] {
        symlink(target, folder.path(link)).unwrap();
    }
    let through = |link| {
        let finished = run(&["compute", "607", "--checkpoint", &folder.path(link)]);
        assert!(
            fs::symlink_metadata(folder.path(link))
                .unwrap()
                .is_symlink()
        );
        finished
    };
    assert_eq!(through("first").output(), "h(-607) = 13\n");
    assert_eq!(saved_position(&folder.path("scratch/run")), 56);
    assert!(through("scratch/second").stderr.contains("resuming"));
    through("lost").fails(2, "cannot write");
    through("loop").fails(2, "cannot read");
}
