//! A progress bar on stderr, shown only when that is a terminal.

use std::time::Duration;

use indicatif::{ProgressFinish, ProgressStyle};

use super::messages::say;
use crate::{
    arith::Prime,
    notation::{clock, compact, to_ascii},
    run::Progress,
};

const STEPS: u64 = 10_000;

/// A batch or an export that is over sooner than this shows no bar.
const QUIET_START: Duration = Duration::from_millis(300);

/// It clears itself when the last copy is dropped.
#[derive(Clone)]
pub(super) struct ProgressBar(indicatif::ProgressBar);

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).expect("the template is valid").progress_chars("=> ")
}

impl ProgressBar {
    pub fn new(p: Prime, quiet: bool) -> Self {
        Self::with_prefix(format!("p = {} ", to_ascii(&compact(p))), quiet)
    }

    /// For many primes.
    pub fn of_batch(quiet: bool) -> Self {
        Self::with_prefix(String::new(), quiet)
    }

    fn with_prefix(prefix: String, quiet: bool) -> Self {
        let bar = if quiet { indicatif::ProgressBar::hidden() } else { indicatif::ProgressBar::new(STEPS) };
        let bar = bar.with_style(style("{prefix}[{wide_bar}] {percent:>3}% {msg}"));
        Self(bar.with_prefix(prefix).with_finish(ProgressFinish::AndClear))
    }

    pub fn show_share(&self, share: f64) {
        let position = (share * STEPS as f64) as u64;
        if position != self.0.position() {
            self.0.set_position(position);
        }
    }

    pub fn show(&self, progress: &Progress) {
        let remaining = progress.remaining.map(|time| format!(", ETA {}", clock(time)));
        self.show_share(progress.share());
        self.0.set_message(format!("{}{}", clock(progress.elapsed), remaining.unwrap_or_default()));
    }

    /// Shows what is being done at once, as its first share may take a while.
    pub fn begin_task(&self, task: &str) {
        self.0.set_message(task.to_owned());
    }

    /// Shows what is being done, and which share of that is done.
    pub fn show_task(&self, task: &str, share: f64) {
        if self.0.elapsed() >= QUIET_START {
            self.show_share(share);
            self.0.set_message(format!("{task}, {}", clock(self.0.elapsed())));
        }
    }

    /// Shows how many primes are answered, and which share of them that is if it is known.
    pub fn show_count(&self, count: u64, share: Option<f64>) {
        // Drawing is held to a few times a second anyway, and a row may take only a microsecond.
        let is_due = count < 1000 || count.is_multiple_of(32);
        if is_due && count > 1 && !self.0.is_hidden() && self.0.elapsed() >= QUIET_START {
            let template = if share.is_some() { "[{wide_bar}] {percent:>3}% {msg}" } else { "{msg}" };
            self.0.set_style(style(template));
            self.0.update(|state| state.set_pos((share.unwrap_or(0.0) * STEPS as f64) as u64));
            self.0.set_message(format!("{count} primes, {}", clock(self.0.elapsed())));
        }
    }

    /// Takes the bar off the screen until it next moves.
    pub fn clear(&self) {
        if !self.0.message().is_empty() {
            self.0.set_style(style(""));
            self.0.set_message("");
        }
    }

    /// Keeps the bar out of the way while `write` writes to the terminal.
    pub fn suspend<T>(&self, write: impl FnOnce() -> T) -> T {
        // Suspending would also draw a bar that has not appeared yet.
        if self.0.message().is_empty() && self.0.position() == 0 { write() } else { self.0.suspend(write) }
    }

    /// Writes a message above the bar.
    pub fn say(&self, message: &str) {
        self.suspend(|| say(message));
    }
}
