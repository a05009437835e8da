//! A progress bar on stderr, shown only when that is a terminal.

use indicatif::{ProgressFinish, ProgressStyle};

use super::messages::say;
use crate::{
    arith::Prime,
    notation::{clock, compact, to_ascii},
    run::Progress,
};

const STEPS: u64 = 10_000;

/// It clears itself when dropped.
pub(super) struct ProgressBar(indicatif::ProgressBar);

impl ProgressBar {
    pub fn new(p: Prime, quiet: bool) -> Self {
        let bar = if quiet { indicatif::ProgressBar::hidden() } else { indicatif::ProgressBar::new(STEPS) };
        let style = ProgressStyle::with_template("p = {prefix} [{wide_bar}] {percent:>3}% {msg}");
        let bar = bar.with_style(style.expect("the template is valid").progress_chars("=> "));
        Self(bar.with_prefix(to_ascii(&compact(p))).with_finish(ProgressFinish::AndClear))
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

    /// Writes a message above the bar.
    pub fn say(&self, message: &str) {
        self.0.suspend(|| say(message));
    }
}
