//! The count beside that of another build of classwatch, to see what a change has gained.

use std::{fs, process::Command};

use crate::{
    instructions::{Instructions, VARIABLE},
    programs::{BINARY, SCRATCH},
    timing::{compare, table, timed},
};

/// Prints both times and their ratio on one thread. The two builds must give the same output.
pub fn against(other: &str) {
    let checkpoint = format!("{SCRATCH}/run.checkpoint");
    // A whole run with a checkpoint counts all that the dashboard does.
    let jobs: [(&str, &[&str]); 6] = [
        ("`compute`", &["10^14+99"]),
        (
            "the dashboard's count",
            &["10^14+99", "--checkpoint", &checkpoint],
        ),
        ("`compute`", &["10^17+3"]),
        (
            "the dashboard's count",
            &["10^17+3", "--checkpoint", &checkpoint],
        ),
        (
            "before the pairing zone",
            &["10^22+9", "--shard", "1000/4000"],
        ),
        ("in it", &["10^22+9", "--shard", "3500/4000"]),
    ];
    table(&["job", "other build", "this build", "ratio"]);
    for instructions in Instructions::available() {
        for (job, arguments) in jobs {
            let command = |program: &str| {
                fs::remove_file(&checkpoint).ok();
                let mut command = Command::new(program);
                command.args(["compute", "--threads", "1"]).args(arguments);
                command.env(VARIABLE, instructions.name);
                command
            };
            let output = command(other).output().expect("the other build should run");
            let answer = String::from_utf8_lossy(&output.stdout);
            let time = |program| timed(&mut command(program), answer.trim_end());
            let name = format!("{}, {}, {job}", instructions.title, arguments[0]);
            compare(&name, 5, &|| time(other), &|| time(BINARY));
        }
    }
}
