//! A progress bar on stderr, shown only when that is a terminal, or the lines of a log in its
//! place.

use std::{sync::Arc, time::Duration};

use indicatif::{ProgressDrawTarget, ProgressFinish, ProgressStyle};

use super::{
    messages::{Verbosity, say},
    progress_log::{ProgressLog, describe},
};
use crate::{
    arith::Prime,
    cluster::shard::Shard,
    figure::{
        formula::to_ascii,
        phrases::{counted, fine_percentage, percentage, time_left},
    },
    notation::{clock_time, compact},
    run::Progress,
};

const STEPS: u64 = 10_000;

/// A batch or an export that is over sooner than this shows no bar.
const QUIET_START: Duration = Duration::from_millis(300);

/// The bar clears itself when its last copy is dropped.
#[derive(Clone)]
pub(super) struct ProgressBar {
    bar: indicatif::ProgressBar,
    log: Option<Arc<ProgressLog>>,
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template)
        .expect("the template is valid")
        .progress_chars("=> ")
}

impl ProgressBar {
    pub fn new(p: Prime, verbosity: Verbosity) -> Self {
        Self::with_prefix(format!("p = {} ", to_ascii(&compact(p))), verbosity)
    }

    pub fn of_shard(p: Prime, shard: Shard) -> Self {
        Self::with_prefix(
            format!("p = {}, shard {shard} ", to_ascii(&compact(p))),
            Verbosity::Normal,
        )
    }

    /// A bar for a batch of primes.
    pub fn of_batch(verbosity: Verbosity) -> Self {
        Self::with_prefix(String::new(), verbosity)
    }

    fn with_prefix(prefix: String, verbosity: Verbosity) -> Self {
        let bar = if verbosity == Verbosity::Quiet {
            indicatif::ProgressBar::hidden()
        } else {
            indicatif::ProgressBar::new(STEPS)
        };
        let bar = bar.with_style(style("{prefix}[{wide_bar}] {percent:>3}% {msg}"));
        Self {
            bar: bar
                .with_prefix(prefix)
                .with_finish(ProgressFinish::AndClear),
            log: None,
        }
    }

    /// Sends the progress to `log` in place of the bar, if there is a log.
    pub fn or_log(mut self, log: Option<Arc<ProgressLog>>) -> Self {
        if log.is_some() {
            self.bar.set_draw_target(ProgressDrawTarget::hidden());
        }
        self.log = log;
        self
    }

    fn log(&self, status: impl FnOnce() -> String) {
        if let Some(log) = &self.log {
            log.write_if_due(|| match self.bar.prefix().trim_end() {
                "" => status(),
                subject => format!("{subject}: {}", status()),
            });
        }
    }

    pub fn show_share(&self, share: f64) {
        self.log(|| format!("{} counted", percentage(share)));
        self.move_to(share);
    }

    fn move_to(&self, share: f64) {
        let position = (share * STEPS as f64) as u64;
        if position != self.bar.position() {
            self.bar.set_position(position);
        }
    }

    pub fn show(&self, progress: &Progress) {
        self.log(|| describe(progress));
        let share = fine_percentage(progress.p, progress.share());
        let remaining = progress
            .remaining
            .map(|time| format!(", ETA {}", time_left(time)));
        if self.bar.message().is_empty() {
            // From here on the message has the share, with more digits than the first template
            // gives.
            self.bar.set_style(style("{prefix}[{wide_bar}] {msg}"));
        }
        self.move_to(progress.share());
        self.bar.set_message(format!(
            "{share:>7} {}{}",
            clock_time(progress.elapsed),
            remaining.unwrap_or_default()
        ));
    }

    /// Shows what is being done at once, as its first share may take a while.
    pub fn begin_task(&self, task: &str) {
        self.bar.set_message(task.to_owned());
    }

    /// Shows what is being done, and which share of that is done.
    pub fn show_task(&self, task: &str, share: f64) {
        if self.bar.elapsed() >= QUIET_START {
            self.show_share(share);
            self.bar
                .set_message(format!("{task}, {}", clock_time(self.bar.elapsed())));
        }
    }

    /// Shows how many primes are answered, and which share of them that is if it is known.
    pub fn show_count(&self, count: u64, share: Option<f64>) {
        self.log(|| {
            let part = share.map(|share| format!(", {} of the input", percentage(share)));
            format!(
                "{} answered{}",
                counted(count, "prime"),
                part.unwrap_or_default()
            )
        });
        // Drawing is held to a few times a second anyway, and a row may take only a microsecond.
        let is_due = count < 1000 || count.is_multiple_of(32);
        if is_due && count > 1 && !self.bar.is_hidden() && self.bar.elapsed() >= QUIET_START {
            let template = if share.is_some() {
                "[{wide_bar}] {percent:>3}% {msg}"
            } else {
                "{msg}"
            };
            self.bar.set_style(style(template));
            self.bar
                .update(|state| state.set_pos((share.unwrap_or(0.0) * STEPS as f64) as u64));
            self.bar.set_message(format!(
                "{}, {}",
                counted(count, "prime"),
                clock_time(self.bar.elapsed())
            ));
        }
    }

    /// Takes the bar off the screen until it next moves.
    pub fn clear(&self) {
        if !self.bar.message().is_empty() {
            self.bar.set_style(style(""));
            self.bar.set_message("");
        }
    }

    /// Keeps the bar out of the way while `write` writes to the terminal.
    pub fn suspend<T>(&self, write: impl FnOnce() -> T) -> T {
        // Suspending would also draw a bar that has not appeared yet.
        if self.bar.message().is_empty() && self.bar.position() == 0 {
            write()
        } else {
            self.bar.suspend(write)
        }
    }

    /// Writes a message above the bar.
    pub fn say(&self, message: &str) {
        self.suspend(|| say(message));
    }
}
