//! Tests of `classwatch watch`.

use std::fs;

use serde_json::json;

use crate::{Folder, run, stored};

#[test]
fn without_a_terminal_the_released_formats_are_summed_up_once() {
    let results = stored("shards-v1.txt");
    let all = &run(&["watch", results.to_str().unwrap(), "--format", "json"]).json()[0];
    assert_eq!(
        [&all["share"], &all["s"], &all["t"], &all["h"]],
        [
            &json!(1.0),
            &json!(529_629),
            &json!(49_287),
            &json!(240_171)
        ]
    );

    let folder = Folder::new();
    folder.write(
        "part-1.json",
        fs::read_to_string(results).unwrap().lines().next().unwrap(),
    );
    let one = &run(&["watch", &folder.path(""), "--format", "json"]).json()[0];
    assert_eq!(
        (one.get("h"), &one["missing"], &one["shards"]),
        (Some(&json!(null)), &json!("2-3"), &json!(3))
    );
    assert!(
        one["estimate"].as_u64().unwrap().abs_diff(240_171) <= 2 * one["margin"].as_u64().unwrap()
    );
    assert!(
        run(&["watch", &folder.path("")])
            .output()
            .contains("not begun, of 3: 2-3")
    );

    let whole = run(&["watch", stored("checkpoint-v1.txt").to_str().unwrap()]).output();
    assert!(
        whole.starts_with("p = 10007: ") && whole.contains("heuristic"),
        "{whole}"
    );
    run(&["watch", &folder.path("absent")]).fails(2, "no checkpoint or shard result");
}

#[cfg(unix)]
mod on_screen {
    use super::*;
    use crate::{ENDLESS, pty::Pty, reference, saved_position, spawn, wait_until};

    #[test]
    fn shards_are_watched_while_one_is_killed_and_retried() {
        // The optimised build needs a longer count to be caught in the middle of it.
        let size = if cfg!(debug_assertions) {
            10u128.pow(15)
        } else {
            10u128.pow(18)
        };
        let mut rows =
            reference::rows("class-numbers").chain(reference::rows("large-class-numbers"));
        let row = rows
            .find(|row| (size..2 * size).contains(&row.prime().get()))
            .unwrap();
        let folder = Folder::new();
        let start = |index: u8| {
            let shard = format!("{index}/4");
            let checkpoint = folder.path(&format!("part-{index}.checkpoint"));
            (
                spawn(&[
                    "compute",
                    row.text("p"),
                    "--shard",
                    &shard,
                    "--threads",
                    "1",
                    "--checkpoint",
                    &checkpoint,
                ]),
                checkpoint,
            )
        };
        let finish = |index: u8| {
            folder.write(
                &format!("part-{index}.json"),
                start(index).0.finish().output(),
            )
        };
        let mut pty = Pty::start(&["watch", &folder.path("")]);
        pty.expect("Waiting for a checkpoint");

        finish(1);
        let (second, checkpoint) = start(2);
        wait_until(|| {
            saved_position(&checkpoint)
                > crate::checkpoint_body(&checkpoint)["from"]
                    .as_u64()
                    .unwrap_or(u64::MAX)
        });
        second.kill();
        folder.write("broken.json", "{\"p\":\"607\",\"from\":3,");
        pty.expect("in 4 shards")
            .expect("not begun: 3-4")
            .expect(" ± ")
            .expect("heuristic")
            .expect("broken.json");
        if !cfg!(debug_assertions) {
            // This takes a quarter of a minute, so it is left to the slow tests.
            pty.expect("stalled: 2");
        }
        for index in [3, 4, 2] {
            finish(index);
        }
        assert_eq!(pty.expect("proven twice").press("q").finish(), 0);
        assert!(
            pty.screen().contains(&format!(") = {}", row.text("h"))),
            "{}",
            pty.screen()
        );
    }

    #[test]
    fn a_whole_run_gets_the_dashboard_and_is_left_alone() {
        let folder = Folder::new();
        let path = folder.path("run");
        let job = spawn(&["compute", ENDLESS, "--checkpoint", &path, "--threads", "1"]);
        wait_until(|| saved_position(&path) > 0);
        run(&["compute", ENDLESS, "--checkpoint", &path]).fails(2, "classwatch watch");
        let mut pty = Pty::start(&["watch", &path]);
        assert_eq!(
            pty.expect("latest discriminants")
                .expect(" ± ")
                .expect("heuristic")
                .press("q")
                .finish(),
            0
        );
        let position = saved_position(&path);
        wait_until(|| saved_position(&path) > position);
        job.kill();
    }
}
