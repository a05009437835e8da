//! Peak memory, and what the screens cost.

use std::{
    fs,
    process::Stdio,
    thread,
    time::{Duration, Instant},
};

use portable_pty::{CommandBuilder, PtySize};

use crate::{
    programs::{BINARY, LARGEST, SCRATCH, Usage, classwatch, measured},
    screen::Screen,
    timing::{row, table, time},
};

pub fn memory() {
    table(&["job, on two threads", "peak memory"]);
    peak_memory("`compute 10^14+99`", &["compute", "10^14+99"]);
    // Every odd prime up to 47 splits for this p, which makes the pairing zone as full as it gets.
    let densest = "2417845007503162382745599";
    peak_memory(
        "`compute` near 2^81, in a dense pairing zone",
        &["compute", densest, "--shard", "9999/10000"],
    );
    peak_memory("`prove 2^81-10^4..2^81`", &["prove", "2^81-10^4..2^81"]);

    let path = format!("{SCRATCH}/input.txt");
    let with_input = |name: &str, text: String| {
        fs::write(&path, text).unwrap();
        peak_memory(name, &["compute", "--input", &path]);
    };
    with_input("a file of ten million rows", "7\n".repeat(10_000_000));
    with_input("as many primes on one line", "7, ".repeat(10_000_000));
    let items = "\"eighteen letters..\",".repeat(490_000);
    let largest_object = format!("{{\"p\":7,\"other\":[{items}0]}}");
    with_input("one JSON object at both its limits", largest_object);

    // This prime has nearly the most j that an export lists.
    let p = "3000000000631";
    peak_memory(
        &format!("`talk {p} --export talk.html`"),
        &["talk", p, "--export", &format!("{SCRATCH}/talk.html")],
    );
}

fn peak_memory(name: &str, arguments: &[&str]) {
    let mut command = measured(arguments, 2);
    command.stdout(Stdio::null()).stderr(Stdio::null());
    let Ok(status) = command.status() else {
        return row(&[name, "not available"]);
    };
    assert!(status.success(), "{arguments:?} failed");
    row(&[name, &Usage::read().memory()]);
}

pub fn screens() {
    table(&["screen", "cost"]);
    let large = PtySize {
        cols: 200,
        rows: 50,
        ..PtySize::default()
    };
    for size in [PtySize::default(), large] {
        let name = format!("the slowest of 100 keys, at {}×{}", size.cols, size.rows);
        row(&[&name, &time(slowest_key(size))]);
    }
    for size in [PtySize::default(), large] {
        let name = format!("the same in the step view, at {}×{}", size.cols, size.rows);
        row(&[&name, &time(slowest_line(size))]);
    }
    let cost = watching_cost().unwrap_or("not available".into());
    row(&["`watch` on 1,000 checkpoints, each saved every 3 s", &cost]);
    for (name, window) in [
        ("a talk at rest, with its file and its notes", Window::Talk),
        ("`talk --notes` at rest", Window::Notes),
    ] {
        row(&[
            name,
            &resting_cost(window).unwrap_or("not available".into()),
        ]);
    }
}

/// Opens and closes the help while the dashboard counts at full speed.
fn slowest_key(size: PtySize) -> Option<f64> {
    let mut command = CommandBuilder::new(BINARY);
    command.args([LARGEST, "--threads", "2", "--no-checkpoint"]);
    let mut screen = Screen::open(command, size)?;
    screen.wait_for("Dashboard");
    let mut slowest = 0.0_f64;
    for press in 0..100 {
        let opens_help = press % 2 == 0;
        thread::sleep(Duration::from_millis(30));
        let start = Instant::now();
        screen.press("?");
        screen.wait_until(|shown| shown.contains("play or pause") == opens_help);
        slowest = slowest.max(start.elapsed().as_secs_f64());
    }
    screen.quit();
    Some(slowest)
}

/// Takes the last line of a discriminant back and forth. Its prime has a screenful of triangles by
/// then, and both states draw them.
fn slowest_line(size: PtySize) -> Option<f64> {
    let mut command = CommandBuilder::new(BINARY);
    command.args(["step", "366791", "--no-checkpoint"]);
    let mut screen = Screen::open(command, size)?;
    screen.wait_for("Algorithm 3");
    screen.press("g1320\r");
    screen.wait_until(|shown| shown.contains("counted at") && shown.contains("j = "));
    let mut slowest = 0.0_f64;
    for press in 0..100 {
        let goes_back = press % 2 == 0;
        thread::sleep(Duration::from_millis(30));
        let start = Instant::now();
        screen.press(if goes_back { "\x7f" } else { "\r" });
        screen.wait_until(|shown| shown.contains("counted at") != goes_back);
        slowest = slowest.max(start.elapsed().as_secs_f64());
    }
    screen.quit();
    Some(slowest)
}

/// Watches half of the shards of a run, whose checkpoints are written again and again.
fn watching_cost() -> Option<String> {
    const SAVES: u32 = 7;
    let folder = format!("{SCRATCH}/shards");
    fs::remove_dir_all(&folder).ok();
    fs::create_dir(&folder).unwrap();
    let path = |shard: u32| format!("{folder}/{shard}.checkpoint");
    for shard in 1..=1000 {
        let part = format!("{shard}/2000");
        let mut command = classwatch(&["compute", "10^18+3", "--shard", &part], 1);
        let output = command.args(["--checkpoint", &path(shard)]).output();
        assert!(output.unwrap().status.success());
    }

    let mut command = CommandBuilder::new("time");
    command.args(Usage::arguments());
    command.args(["watch", &folder]);
    let mut screen = Screen::open(command, PtySize::default())?;
    screen.wait_for("shards");
    let draft = format!("{SCRATCH}/draft");
    for _ in 0..SAVES {
        thread::sleep(Duration::from_secs(3));
        for shard in 1..=1000 {
            fs::copy(path(shard), &draft).unwrap();
            fs::rename(&draft, path(shard)).unwrap();
        }
    }
    screen.quit();
    Some(last_cost())
}

#[derive(Clone, Copy, PartialEq)]
enum Window {
    Talk,
    Notes,
}

/// Leaves a talk and its speaker's window alone, and measures one of them.
fn resting_cost(measured: Window) -> Option<String> {
    let captions = format!("{SCRATCH}/talk.txt");
    let printed = classwatch(&["talk", "--print-captions"], 1).output();
    fs::write(&captions, printed.unwrap().stdout).unwrap();
    let open = |window: Window, options: &[&str]| {
        let mut command = CommandBuilder::new(BINARY);
        if window == measured {
            command = CommandBuilder::new("time");
            command.args(Usage::arguments());
        }
        command.arg("talk");
        command.args(options);
        command.env("XDG_STATE_HOME", SCRATCH);
        Screen::open(command, PtySize::default())
    };
    let mut talk = open(Window::Talk, &["--captions", &captions])?;
    let mut notes = open(Window::Notes, &["--notes"])?;
    notes.wait_for("0:30");
    notes.quit();
    talk.press("qy");
    talk.quit();
    Some(last_cost())
}

/// The memory and the share of a processor that the last measured screen took.
fn last_cost() -> String {
    let usage = Usage::read();
    let percent = 100.0 * usage.processor_seconds / usage.seconds;
    format!("{}, and {percent:.1}% of a core", usage.memory())
}
