//! Tests of the real binary, as users run it, and the helpers that they share.

mod arguments;
#[cfg(unix)]
mod charset;
mod checkpoints;
mod compute;
mod export;
mod listings;
#[cfg(target_os = "linux")]
mod memory;
#[path = "../../src/patience.rs"]
mod patience;
mod progress;
mod prove;
#[cfg(unix)]
mod pty;
#[path = "../../src/reference.rs"]
mod reference;
mod shards;
#[cfg(unix)]
mod shell;
mod step;
mod talk;
#[cfg(unix)]
mod terminal;
#[cfg(unix)]
mod title;
#[cfg(unix)]
mod two_windows;
mod watch;

use std::{
    io::{self, BufRead, BufReader, Read, Write},
    iter,
    path::PathBuf,
    process::{Child, Command, Stdio},
    sync::mpsc,
    thread,
};

use classwatch::Prime;
use serde_json::Value;

use self::patience::{PATIENCE, patiently, wait_until};

const BINARY: &str = env!("CARGO_BIN_EXE_classwatch");

/// A prime whose count outlasts every test.
const ENDLESS: &str = "prevprime(2^81)";

/// The names of the scenes in order.
fn scenes() -> Vec<&'static str> {
    include_str!("../data/scenes.txt").lines().collect()
}

#[derive(Debug)]
struct Finished {
    status: i32,
    stdout: String,
    stderr: String,
}

/// A process that is killed when its test ends, also if that fails.
struct Job(Child);

impl Job {
    /// Starts `command` with a pipe for each of its streams.
    fn start(command: &mut Command) -> Self {
        let piped = command
            .env("LC_ALL", "C.UTF-8")
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        Self(piped.spawn().unwrap())
    }

    fn finish(mut self) -> Finished {
        fn text(stream: Option<impl Read>) -> String {
            stream
                .map(|stream| io::read_to_string(stream).unwrap())
                .unwrap_or_default()
        }
        drop(self.0.stdin.take());
        let stderr = self.0.stderr.take();
        let stderr = thread::spawn(|| text(stderr));
        let stdout = self.0.stdout.take();
        let stdout = patiently(|| text(stdout));
        wait_until(|| self.0.try_wait().unwrap().is_some());
        Finished {
            status: self.0.wait().unwrap().code().unwrap_or(-1),
            stdout,
            stderr: stderr.join().unwrap(),
        }
    }

    fn kill(mut self) -> Finished {
        self.0.kill().unwrap();
        self.finish()
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// The lines of `stream` as they come. Dropping them closes it.
fn lines_of(stream: impl Read + Send + 'static) -> impl Iterator<Item = String> {
    let (sender, lines) = mpsc::sync_channel(0);
    thread::spawn(move || {
        for line in BufReader::new(stream).lines() {
            if sender.send(line).is_err() {
                break;
            }
        }
    });
    iter::repeat_with(move || lines.recv_timeout(PATIENCE).unwrap().unwrap())
}

fn spawn(args: &[&str]) -> Job {
    Job::start(Command::new(BINARY).args(args))
}

fn run_with_input(args: &[&str], stdin: impl Into<Vec<u8>>) -> Finished {
    let mut child = spawn(args);
    let mut input = child.0.stdin.take().unwrap();
    let bytes = stdin.into();
    // A program that refuses its arguments never reads, and the write then fails.
    thread::spawn(move || input.write_all(&bytes));
    child.finish()
}

fn run(args: &[&str]) -> Finished {
    run_with_input(args, "")
}

impl Finished {
    /// The output of a command that succeeded.
    #[track_caller]
    fn output(self) -> String {
        assert_eq!(self.status, 0, "{self:?}");
        self.stdout
    }

    #[track_caller]
    fn json(self) -> Vec<Value> {
        self.output()
            .lines()
            .map(|line| serde_json::from_str(line).unwrap())
            .collect()
    }

    #[track_caller]
    fn fails(&self, status: i32, cause: &str) {
        assert!(
            self.status == status && self.stderr.contains(cause) && self.stdout.is_empty(),
            "{cause:?} in {self:?}"
        );
    }
}

/// A file that a release wrote, which every later one must read.
fn stored(name: &str) -> PathBuf {
    [env!("CARGO_MANIFEST_DIR"), "tests/data/stored", name]
        .iter()
        .collect()
}

/// A folder that is removed after the test.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> String {
        std::fs::write(self.path(name), contents).unwrap();
        self.path(name)
    }
}

/// The JSON of a checkpoint; null if there is no file yet.
fn checkpoint_body(path: &str) -> Value {
    std::fs::read_to_string(path).map_or(Value::Null, |text| {
        serde_json::from_str(text.lines().nth(1).unwrap()).unwrap()
    })
}

/// The |D| that a checkpoint has reached.
fn saved_position(path: &str) -> u64 {
    checkpoint_body(path)["furthest"]["at"]
        .as_u64()
        .unwrap_or(0)
}

/// Asserts h, s and t of an answer in JSON against the reference table.
#[track_caller]
fn assert_matches_reference(answer: &Value) {
    let row = reference::rows("class-numbers")
        .find(|row| answer["p"] == row.prime().to_string())
        .unwrap();
    assert_eq!(
        ["h", "s", "t"].map(|field| answer[field].as_u64()),
        ["h", "s", "t"].map(|column| Some(row.number(column)))
    );
    assert_eq!(answer["check"], "passed");
}
