//! Taking times, and printing them as Markdown tables.

use std::{process::Command, time::Instant};

/// Something to time. It returns its seconds, or `None` if it cannot be run here.
pub type Contender<'a> = &'a dyn Fn() -> Option<f64>;

/// The status with which a shell reports a missing program.
const NOT_FOUND: i32 = 127;

/// The time of a whole process, whose output must end with the right answer.
pub fn timed(command: &mut Command, answer: &str) -> Option<f64> {
    let start = Instant::now();
    let output = command.output().ok()?;
    let seconds = start.elapsed().as_secs_f64();
    if output.status.code() == Some(NOT_FOUND) {
        return None;
    }
    let printed = String::from_utf8_lossy(&output.stdout);
    assert!(
        output.status.success() && printed.trim_end().ends_with(answer),
        "{command:?} did not answer {answer}"
    );
    Some(seconds)
}

/// Runs the contenders in turn and keeps the best time of each, as other load only ever adds.
pub fn best_times<const N: usize>(rounds: usize, contenders: [Contender; N]) -> [Option<f64>; N] {
    best_of_each(rounds, &contenders).try_into().unwrap()
}

/// The same for any number of contenders.
pub fn best_of_each(rounds: usize, contenders: &[Contender]) -> Vec<Option<f64>> {
    let mut best: Vec<Option<f64>> = vec![None; contenders.len()];
    for _ in 0..rounds {
        for (best, contender) in best.iter_mut().zip(contenders) {
            if let Some(seconds) = contender() {
                *best = Some(best.map_or(seconds, |best| best.min(seconds)));
            }
        }
    }
    best
}

/// Prints a row with the best times of the two and their ratio.
pub fn compare(name: &str, rounds: usize, first: Contender, second: Contender) {
    let [first, second] = best_times(rounds, [first, second]);
    row(&[name, &time(first), &time(second), &ratio(first, second)]);
}

pub fn table(headings: &[&str]) {
    println!();
    row(headings);
    println!("{}|", "|---".repeat(headings.len()));
}

pub fn row(cells: &[&str]) {
    println!("| {} |", cells.join(" | "));
}

pub fn time(seconds: Option<f64>) -> String {
    let Some(seconds) = seconds else {
        return "not available".into();
    };
    match seconds {
        ..1e-6 => format!("{} ns", rounded(1e9 * seconds)),
        1e-6..1.0 => format!("{} ms", rounded(1e3 * seconds)),
        1.0..120.0 => format!("{} s", rounded(seconds)),
        _ => format!("{} min", rounded(seconds / 60.0)),
    }
}

pub fn ratio(first: Option<f64>, second: Option<f64>) -> String {
    match (first, second) {
        (Some(first), Some(second)) => rounded(first / second),
        _ => String::new(),
    }
}

/// Keeps about two digits, as further ones change from run to run.
fn rounded(value: f64) -> String {
    match value {
        ..1.0 => format!("{value:.2}"),
        1.0..10.0 => format!("{value:.1}"),
        _ => format!("{value:.0}"),
    }
}
