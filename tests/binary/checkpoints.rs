//! `--checkpoint`.

use std::{fs, process::Child, thread, time::Duration};

use rustix::process::Signal;

use crate::{
    ENDLESS, Folder, assert_matches_reference, checkpoint_body, pty::Pty, run, saved_position, send_signal,
    spawn, stored, wait_until,
};

fn start_endless(checkpoint: &str, threads: &str) -> Child {
    let before = saved_position(checkpoint);
    let args = ["compute", ENDLESS, "--checkpoint", checkpoint, "--threads", threads];
    let child = spawn(&args);
    wait_until(|| saved_position(checkpoint) > before);
    child
}

/// The dashboard is paced, so that the kills fall all through the run however fast the machine is.
#[test]
fn twenty_kills_lose_nothing() {
    let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(8));
    let (path, end) = (folder.path("run"), 2_309_400);
    let mut lives_with_progress = 0;
    for _ in 0..20 {
        let (before, elapsed) = (saved_position(&path), checkpoint_body(&path)["elapsed_ms"].as_u64());
        let threads = random.u8(1..4).to_string();
        let mut pty =
            Pty::start(&["10^12+547", "--checkpoint", &path, "--duration", "1s", "--threads", &threads]);
        wait_until(|| saved_position(&path) > before || before == end);
        thread::sleep(Duration::from_millis(random.u64(..150)));
        pty.signal(Signal::KILL);
        pty.finish();
        assert!(saved_position(&path) >= before && checkpoint_body(&path)["elapsed_ms"].as_u64() >= elapsed);
        lives_with_progress += u32::from(saved_position(&path) > before);
    }
    assert!(lives_with_progress > 1);
    let resumed = run(&["compute", "10^12+547", "--checkpoint", &path, "--format", "json"]);
    assert!(resumed.stderr.contains("resuming"), "{resumed:?}");
    assert_matches_reference(&resumed.json()[0]);
}

#[test]
fn a_signal_saves_and_the_same_command_goes_on() {
    let folder = Folder::new();
    let path = folder.path("run");
    for (signal, status, threads) in [(Signal::INT, 130, "1"), (Signal::TERM, 143, "3")] {
        let before = saved_position(&path);
        let child = start_endless(&path, threads);
        run(&["compute", ENDLESS, "--checkpoint", &path]).fails(2, "another run is using it");
        send_signal(child.id(), signal);
        let output = child.wait_with_output().unwrap();
        let stderr = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.code() == Some(status) && stderr.contains("saved to"), "{output:?}");
        assert_eq!(stderr.contains(&format!("at |D| = {before} ")), before > 0);
    }
    assert_eq!(fs::read_dir(folder.path("")).unwrap().count(), 1, "files were left behind");
}

#[test]
fn a_failed_save_warns_and_the_run_goes_on() {
    let folder = Folder::new();
    let path = folder.write("run", fs::read(stored("checkpoint-v1.txt")).unwrap());
    fs::create_dir(folder.path(".run.classwatch-draft")).unwrap();
    let finished = run(&["compute", "10007", "--checkpoint", &path]);
    assert!(finished.stderr.contains("warning") && finished.stderr.contains("cannot write"), "{finished:?}");
    assert_eq!(finished.output(), "h(-10007) = 77\n");
    assert_eq!(fs::read(path).unwrap(), fs::read(stored("checkpoint-v1.txt")).unwrap());
}

#[test]
fn the_stored_checkpoint_of_format_one_resumes_whole() {
    let folder = Folder::new();
    let path = folder.write("run", fs::read(stored("checkpoint-v1.txt")).unwrap());
    let before = checkpoint_body(&path);
    let resumed = run(&["compute", "10007", "--checkpoint", &path, "--quiet"]);
    assert_eq!(resumed.output(), "77\n");
    let (after, milestones) = (checkpoint_body(&path), before["milestones"].as_array().unwrap());
    assert!(milestones.len() > 10 && after["milestones"].as_array().unwrap().starts_with(milestones));
    assert!(after["elapsed_ms"].as_u64() >= before["elapsed_ms"].as_u64());
}

#[test]
fn a_wrong_file_is_refused_by_name_and_left_untouched() {
    let (folder, good) = (Folder::new(), fs::read_to_string(stored("checkpoint-v1.txt")).unwrap());
    let cases = [
        ("10007", good.replacen("\"t\":0", "\"t\":1", 1), "damaged"),
        ("10007", good[..good.len() / 2].to_owned(), "damaged"),
        ("10007", good.replacen("checkpoint 1", "checkpoint 2", 1), "newer classwatch"),
        ("10007", "\\documentclass{amsart}\n".to_owned(), "not a classwatch checkpoint"),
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
    run(&["compute", "10007", "--shard", "1/2", "--checkpoint", &folder.write("file", good)])
        .fails(2, "another --shard");
    run(&["compute", ENDLESS, "--checkpoint", &folder.path("no/such/folder")]).fails(2, "cannot write");
    run(&["compute", ENDLESS, "--checkpoint", &folder.path("")]).fails(2, "not a regular file");
}

#[test]
fn the_dashboard_offers_its_saved_run_and_cleans_up_after_it() {
    let folder = Folder::new();
    fs::create_dir(folder.path("classwatch")).unwrap();
    let path = folder.write("classwatch/10007.checkpoint", fs::read(stored("checkpoint-v1.txt")).unwrap());
    let mut pty = Pty::start_with(&[], &[("XDG_STATE_HOME", &folder.path(""))]);
    pty.expect("an unfinished run").press("\r").expect("Resume?").press("\r").expect("h(−p) = 77").press("q");
    assert_eq!((pty.finish(), fs::exists(path).unwrap()), (0, false));
}
